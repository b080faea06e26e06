// SPDX-License-Identifier: GPL-3.0-or-later
// The command `check`.
#include "tool/command.h"

TEST_F(Tool, AFaultIsOneWithAWitnessAndADrawing) {
  folder.write("theirs.obj",
               "v 0 0 0\nv 2 0 0\nv 0 2 0\nv 1 0.5 0\nv 3 3 0\nv 3 4 0\nf 1 2 3\nf 4 5 6\n");
  const Ended ended = run("check theirs.obj -o fault.svg --json");
  EXPECT_EQ(ended.code, 1);
  EXPECT_EQ(ended["/faults/0/check"], "non_overlap");
  EXPECT_EQ(ended["/faults/0/faces"], "[0,1]");
  EXPECT_TRUE(holds(ended["/faults/0/exact_flat_point"], "/"));
  EXPECT_TRUE(holds(folder.read("fault.svg"), "<svg"));
  EXPECT_TRUE(holds(run("check theirs.obj").out, "FAILED: faces 0 and 1 overlap at"));
}

TEST_F(Tool, ChecksAgainstAModelThatIsNotOrthogonal) {
  // A prism over the triangle with sides 3, 4 and 5.
  folder.write("prism.off", "OFF\n6 5 0\n0 0 0\n3 0 0\n0 4 0\n0 0 1\n3 0 1\n0 4 1\n"
                            "3 0 2 1\n3 3 4 5\n4 0 1 4 3\n4 1 2 5 4\n4 2 0 3 5\n");
  const auto write_net = [&](const std::string& height) {
    folder.write("net.fold", R"({"vertices_coords": [[0,0],[3,0],[8,0],[12,0],[0,1],[3,1],[8,1],
      [12,1],[0,-4],[0,)" + height +
                                 R"(]],
      "faces_vertices": [[0,1,5,4],[1,2,6,5],[2,3,7,6],[0,8,1],[4,5,9]],
      "file_frames": [{"vertices_coords": [[0,0,0],[3,0,0],[0,4,0],[0,0,0],[0,0,1],[3,0,1],[0,4,1],
      [0,0,1],[0,4,0],[0,4,1]]}]})");
  };
  write_net("5");
  EXPECT_EQ(run("check net.fold --model prism.off --json")["/checks_not_run"], "[]");
  EXPECT_EQ(run("check net.fold --model prism.off").code, 0);
  EXPECT_EQ(run("check net.fold --model box.off").code, 1);
  write_net("5.000000000000001");
  expect_failure("check net.fold --model prism.off", 1, "rounded coordinates");
  EXPECT_EQ(run("check net.fold --flat").code, 0);
}

TEST_F(Tool, ANetWithoutCavitiesIsCheckedAsSuch) {
  // The cavity holds an island.
  const shapes::Voxels gap = block({1, 1, 1}, {4, 4, 4}) - shapes::Voxels{{2, 2, 2}};
  add("hollow.off", block({0, 0, 0}, {5, 5, 5}) - gap);
  ASSERT_EQ(run("hollow.off --no-cavities -o a.fold").code, 0);
  EXPECT_EQ(run("check a.fold --model hollow.off --no-cavities").code, 0);
  const Ended strict = run("check a.fold --model hollow.off");
  EXPECT_EQ(strict.code, 1);
  EXPECT_TRUE(holds(strict.err, "--no-cavities accepts that"));
}

TEST_F(Tool, SuggestsAToleranceForANetOfAModelThatIsTurned) {
  const std::string tower = "'" PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/tower";
  const std::string command = "check " + tower + ".fold' --model " + tower + ".off' --json";
  const Ended exact = run(command);
  EXPECT_EQ(exact.code, 1);
  const Ended forgiving = run(command + " --tolerance " + exact["/suggested_tolerance"]);
  EXPECT_EQ(forgiving.code, 0) << exact.out;
  EXPECT_EQ(forgiving["/checks_not_run"], "[]");
}

TEST_F(Tool, NamesTheUnitOfANetAndWhatIsUnchecked) {
  folder.write("a.fold", R"({"vertices_coords": [[0,0],[1,0],[0,1]], "faces_vertices": [[0,1,2]],
    "frame_unit": "in", "edges_length": [1]})");
  const Ended ended = run("check a.fold --json");
  EXPECT_EQ(ended["/millimeters_per_unit"], "25.4");
  EXPECT_EQ(ended["/unchecked/0"], "'edges_length'");
  EXPECT_TRUE(
      holds(run("check a.fold").out, "unchecked    'edges_length'\n  unit         25.4 mm"));
}

TEST_F(Tool, NeverAdvisesToOverwriteADrawing) {
  folder.write("theirs.svg", "<svg/>");
  folder.write("theirs.png", "\x89PNG");
  expect_failure("check theirs.svg", 2, "give the net as FOLD, OFF or OBJ");
  expect_failure("theirs.png", 2, "give the model as OFF, OBJ, STL");
  expect_failure("box.off theirs.svg", 2, "give the model as");
  expect_failure("box.off new.svg", 2, "-o new.svg writes it");
}
