// SPDX-License-Identifier: GPL-3.0-or-later
// The options for reading reach the library, and their effect the answer.
#include "tool/command.h"

namespace {

// An OBJ object of five or six sides; a box without its last side has no bottom.
std::string obj_box(const std::string& name, int x, int side, int sides = 6) {
  std::ostringstream text;
  text << "o " << name << '\n';
  for (int corner = 0; corner < 8; ++corner)
    text << "v " << x + side * (corner & 1) << ' ' << side * (corner >> 1 & 1) << ' '
         << side * (corner >> 2) << '\n';
  const std::array faces{"-8 -6 -5 -7", "-4 -3 -1 -2", "-8 -4 -2 -6",
                         "-7 -5 -1 -3", "-6 -2 -1 -5", "-8 -7 -3 -4"};
  for (int face = 0; face < sides; ++face)
    text << "f " << faces[face] << '\n';
  return text.str();
}

} // namespace

TEST_F(Tool, EveryAnswerThatReadAModelSaysWhichWayIsUp) {
  folder.write("cube.obj", obj_box("cube", 0, 1));
  EXPECT_EQ(run("cube.obj -o a.fold --json")["/up"], "y");
  EXPECT_EQ(run("info box.off --json")["/up"], "z");
  EXPECT_EQ(run("check a.fold --model cube.obj --up x --json")["/up"], "x");
  expect_failure("box.off --up w", 2, "one of x|y|z");
}

TEST_F(Tool, TheFrontIsTheExportersOrTheUsersAndANetRemembersIt) {
  folder.write("cube.obj", obj_box("cube", 0, 1));
  folder.write("mob.obj", "# Made in Blockbench 5.0.0\n" + obj_box("mob", 0, 1));
  EXPECT_EQ(run("cube.obj --json")["/front"], "+z");
  EXPECT_EQ(run("info box.off --json")["/front"], "-y");
  EXPECT_EQ(run("mob.obj -o a.fold --json")["/front"], "-z");
  EXPECT_EQ(run("info a.fold --json")["/front"], "-z");
  EXPECT_NE(run("check a.fold").out.find("and the front"), std::string::npos);
  EXPECT_EQ(run("mob.obj --front -X --json")["/front"], "-x");
  EXPECT_EQ(run("mob.obj --front y --up z --json")["/front"], "+y");
  expect_failure("mob.obj --front -y", 2, "other than y, which is up");
  expect_failure("mob.obj --front north", 2, "such as -z");
}

TEST_F(Tool, CheckDrawsANetStandingAsAsked) {
  const auto page = [&](const std::string& options) {
    EXPECT_EQ(run("check a.fold -o a.html " + options).code, 0);
    return folder.read("a.html");
  };
  run("box.off -o a.fold");
  const std::string usual = page("");
  EXPECT_TRUE(page("--up z --front -y") == usual);
  EXPECT_FALSE(page("--front +x") == usual);
  EXPECT_FALSE(page("--up y") == usual);
  EXPECT_EQ(run("check a.fold -o a.html --front z --json")["/status"], "invalid_option");
}

TEST_F(Tool, ListsAndPicksObjects) {
  folder.write("two.obj", obj_box("頭", 0, 1) + obj_box("tray", 5, 2, 5));
  const Ended refused = run("info two.obj --json");
  EXPECT_EQ(refused.code, 3);
  EXPECT_EQ(refused["/objects"], R"(["頭","tray"])");
  EXPECT_EQ(run("two.obj --object 頭 --json")["/area"], "6");
  expect_failure("two.obj --object tray", 3, "of face 6;"); // as the file counts
  expect_failure("two.obj --object leg", 2, "頭");
}

TEST_F(Tool, RefusesFillsOrKeepsAHole) {
  folder.write("open.obj", obj_box("house", 0, 2, 5));
  expect_failure("open.obj", 3, "--holes");
  EXPECT_EQ(run("open.obj --holes fill --json")["/area"], "24");
  EXPECT_EQ(run("open.obj --holes keep -o a.fold --json")["/area"], "20");
  EXPECT_EQ(run("info open.obj --holes keep --json")["/rims"], "1");
  EXPECT_EQ(run("check a.fold --model open.obj --holes keep").code, 0);
  EXPECT_EQ(run("check a.fold --model open.obj --holes fill").code, 1);
  EXPECT_EQ(run("a.fold --json")["/area"], "20");
  EXPECT_EQ(run("a.fold --holes fill --json")["/area"], "24");
}

TEST_F(Tool, NotesTheSnappingThatClosesAGap) {
  folder.write("two.obj", obj_box("left", 0, 20) + obj_box("right", 21, 20));
  EXPECT_TRUE(holds(run("two.obj --json")["/notes"], "--snap 1 makes them 1 solid"));
  EXPECT_EQ(run("two.obj --snap 1 --json")["/shells"], "1");
}
