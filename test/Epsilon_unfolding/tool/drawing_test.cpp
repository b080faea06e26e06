// SPDX-License-Identifier: GPL-3.0-or-later
// The options for drawings and kits reach the library, and their effect the answer.
#include "tool/command.h"

TEST_F(Tool, AKitNamesItsSolidsOrJoinsThem) {
  add("pair.off", {{0, 0, 0}, {1, 1, 0}});
  const Ended apart = run("pair.off --paper A4 --tabs -o a.svg --json");
  ASSERT_EQ(apart.code, 0);
  EXPECT_EQ(apart["/drawings/0/plan/contacts"], R"([{"solids":["A","B"],"touch":"edge"}])");
  EXPECT_TRUE(holds(apart["/warnings"], "--join"));
  const Ended joined = run("pair.off --join -o a.fold --json");
  EXPECT_EQ(joined["/shells"], "1");
  EXPECT_EQ(joined["/area"], "14");
  EXPECT_EQ(run("check a.fold --model pair.off --join").code, 0);
}

TEST_F(Tool, DoesNotAdviseJoiningAnOpenSurface) {
  const shapes::Model pair = shapes::model_of({{0, 0, 0}, {1, 1, 0}, {2, 1, 0}});
  shapes::Model open{pair.points, {}, {}, {}};
  for (std::size_t face = 1; face < pair.faces.size(); ++face)
    open.faces.push_back(pair.faces[face]);
  folder.write("m.off", off_of(open));
  const Ended kit = run("m.off --holes keep --join --paper A4 --tabs -o a.svg --json");
  EXPECT_TRUE(holds(kit["/warnings"], "glue will not hold"));
  EXPECT_FALSE(holds(kit["/warnings"], "--join"));
}

TEST_F(Tool, DoesNotClaimThatAFilmCanBeBuilt) {
  shapes::Model film = shapes::model_of({{0, 0, 0}});
  for (auto& point : film.points)
    point[2] /= 100000;
  folder.write("m.off", off_of(film));
  const Ended kit = run("m.off --size auto --paper 70x70 --tabs -o a.svg --json");
  EXPECT_TRUE(holds(kit["/warnings"], "sheets; --kit simplifies it"));
  EXPECT_FALSE(holds(kit["/warnings"], "to be built"));
}

TEST_F(Tool, ChoosesASize) {
  add("cup.off", shapes::cup());
  const Ended automatic = run("cup.off --size auto --paper A4 --tabs -o a.svg --json");
  ASSERT_EQ(automatic.code, 0);
  EXPECT_EQ(automatic["/warnings"], "[]");
  EXPECT_GE(std::stod(automatic["/drawings/0/narrowest"]), 5);
  EXPECT_EQ(run("box.off --sheets 1 --paper A4 -o b.svg --json")["/drawings/0/sheets"], "1");
  EXPECT_EQ(run("box.off --size auto --size 30 -o c.svg --json")["/drawings/0/scale"], "10");
  expect_failure("box.off --sheets 2", 2, "--paper");
  expect_failure("box.off --sheets 2 --paper A4 --size 9", 2, "excludes");
  expect_failure("box.off --size large", 2, "or auto");
}

TEST_F(Tool, WritesOnlyTheNamedLayers) {
  ASSERT_EQ(run("box.off --layers cut,Mountain -o a.svg").code, 0);
  EXPECT_TRUE(holds(folder.read("a.svg"), R"(id="mountain")"));
  EXPECT_FALSE(holds(folder.read("a.svg"), R"(id="print")"));
  expect_failure("box.off --layers cut,glue", 2, "--layers takes");
  expect_failure("box.off --back-offset 1", 2, "--back-offset takes");
}
