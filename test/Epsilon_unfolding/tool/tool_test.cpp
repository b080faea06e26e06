// SPDX-License-Identifier: GPL-3.0-or-later
// The command as a process: usage, exit codes, files, signals and the terminal.
#include "tool/command.h"

#include <fcntl.h>
#include <sys/stat.h>

namespace {

const char* const tetrahedron = "OFF\n4 4 0\n0 0 0\n3 0 0\n0 4 0\n0 0 3\n"
                                "3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n";

} // namespace

TEST_F(Tool, UnfoldsABoxAndChecksEveryNetFile) {
  const Ended ended = run("box.off -o a.fold -o a.off -o a.OBJ -o a.svg --json");
  EXPECT_EQ(ended.code, 0);
  EXPECT_EQ(ended.err, "");
  EXPECT_EQ(ended["/method"], "grid");
  EXPECT_EQ(ended["/pieces"], "1");
  EXPECT_EQ(ended["/faces"], "6");
  EXPECT_EQ(ended["/valid"], "true");
  EXPECT_EQ(ended["/files"], R"(["a.fold","a.off","a.OBJ","a.svg"])");
  for (const std::string net : {"a.fold", "a.off", "a.OBJ"}) {
    const Ended checked = run("check " + net + " --model box.off --json");
    EXPECT_EQ(checked.code, 0) << checked.err;
    EXPECT_EQ(checked["/cut"], ended["/cut"]);
    EXPECT_EQ(checked["/checks_not_run"],
              net == "a.fold" ? "[]" : R"(["rigidity","closure","coverage"])");
  }
  EXPECT_EQ(run("box.off -q").out, "");
}

TEST_F(Tool, EachMethodGivesTheSameBytesOnAnyThreadCount) {
  add("cup.off", shapes::cup());
  for (const std::string method : {"epsilon", "winding", "grid"}) {
    const std::string common = "cup.off --method auto --seed 7 --json --method " + method;
    EXPECT_EQ(run(common + " --threads 1 -o a.fold -o a.off")["/method"], method);
    EXPECT_EQ(run(common + " --threads 3 -o b.fold").code, 0);
    EXPECT_EQ(folder.read("a.fold"), folder.read("b.fold"));
    EXPECT_EQ(run("check a.off --json")["/pieces"], "1");
  }
  EXPECT_EQ(run("cup.off --method epsilon --slicer sweep --axes zx --json")["/slicer"], "sweep");
}

TEST_F(Tool, PipesAModelInAndANetOut) {
  const Ended ended = run("- -o - <box.off");
  EXPECT_EQ(ended["/cgal:netVersion"], "1");
  EXPECT_TRUE(holds(ended.err, "standard input: valid grid net: 1 piece, 6 faces"));
  folder.write("piped", ended.out);
  EXPECT_TRUE(holds(run("check - --model box.off <piped").out, "coverage     passed"));
  EXPECT_EQ(run("check piped --model - <box.off").code, 0);
}

TEST_F(Tool, InfoDescribes) {
  add("ring.off", shapes::plate_with_holes(1, 2));
  const Ended ended = run("--json info ring.off");
  EXPECT_EQ(ended["/shells"], "1");
  EXPECT_EQ(ended["/genus"], "1");
  EXPECT_TRUE(holds(run("info box.off").out, "size     1 x 2 x 3"));
}

TEST_F(Tool, HelpAndVersion) {
  for (const std::string verb : {"", "check", "info"})
    EXPECT_TRUE(holds(run(verb + " --help").out, "Examples:\n  epsilon-unfold " + verb));
  EXPECT_EQ(run("--version").out.find("epsilon-unfold 1."), 0U);
}

TEST_F(Tool, TheManualNamesEveryOption) {
  const std::string manual =
      Folder::content_of(PROJECT_DIR "/doc/Epsilon_unfolding/command_line.md");
  const std::string help = run("--help").out + run("check --help").out;
  for (std::size_t at = 0; (at = help.find("--", at + 2)) != std::string::npos;) {
    const std::string option =
        help.substr(at, help.find_first_not_of("-abcdefghijklmnopqrstuvwxyz", at) - at);
    EXPECT_NE(manual.find(option), std::string::npos) << option;
  }
}

TEST_F(Tool, WrongUsageIsTwo) {
  expect_failure("", 2, "name a model");
  expect_failure("check", 2, "name a net");
  expect_failure("box.off --nonsense", 2, "--nonsense");
  expect_failure("box.off --method fast", 2, "one of auto|epsilon|winding|grid");
  expect_failure("box.off --seed -1", 2, "--seed takes a whole number");
  expect_failure("box.off --seed 4294967296", 2, "--seed takes a whole number");
  expect_failure("box.off --scale nan", 2, "--scale takes a positive number");
  expect_failure("box.off --scale 2 --size 3", 2, "excludes");
  expect_failure("box.off --paper B99", 2, "--paper takes");
  expect_failure("box.off --axes xx", 2, "--axes takes");
  expect_failure("absent.off -o net.txt", 2, "an output ends in");
  expect_failure("box.off -o -", 2, "standard output");
  expect_failure("box.off -o a.svg -o ./a.svg", 2, "twice");
  expect_failure("box.off net.svg", 2, "-o net.svg writes it");
  expect_failure("- -", 2, "only once");
  EXPECT_EQ(folder.names(), Names{"box.off"});
}

TEST_F(Tool, BadInputIsThreeALimitFourAndAnOutputFive) {
  add("ring.off", shapes::plate_with_holes(1, 2));
  folder.write("slanted.off", tetrahedron);
  folder.write("kept.fold", "old");
  expect_failure("absent.off -o kept.fold", 3, "absent.off");
  expect_failure("info slanted.off", 3, "slanted.off: ");
  expect_failure("check box.off", 3, "no flat net");
  expect_failure("ring.off --method epsilon -o kept.fold", 3, "genus");
  expect_failure("ring.off --max-faces 5 -o kept.fold", 4, "any net has at least");
  expect_failure("box.off --max-faces 5", 4, "any net has at least 6 faces");
  expect_failure("absent.off -o no/a.fold", 5, "cannot write no/a.fold");
  const Ended no_room = run("ring.off -o kept.fold --json", "ulimit -f 1;");
  EXPECT_EQ(no_room.code, 5);
  EXPECT_EQ(no_room["/status"], "unwritable");
  EXPECT_EQ(run("box.off --json >&-").code, 5);
  EXPECT_EQ(folder.read("kept.fold"), "old");
  EXPECT_EQ(folder.names().size(), 4U);
}

TEST_F(Tool, NeverReplacesAnInput) {
  const std::string box = folder.read("box.off");
  std::filesystem::create_symlink("box.off", folder / "link.off");
  expect_failure("box.off -o box.off", 2, "would replace the input");
  expect_failure("box.off -o {name}.off", 2, "would replace the input");
  expect_failure("box.off -o link.off", 2, "would replace the input");
  expect_failure("- -o box.off <box.off", 2, "would replace the input");
  EXPECT_EQ(folder.read("box.off"), box);

  folder.write("my art.obj", "mtllib my art.mtl\nusemtl palette\n");
  folder.write("my art.mtl", "newmtl palette\r\nmap_Kd my art.png\r\n");
  folder.write("my art.png", "palette");
  expect_failure("'my art.obj' -o {name}.png", 2, "would replace a texture");
  add("my art.off", {{0, 0, 0}});
  std::filesystem::rename(folder / "my art.obj", folder / "other.obj");
  expect_failure("'my art.off' other.obj -o {name}.png", 2, "that other.obj needs");
  EXPECT_EQ(folder.read("my art.png"), "palette");
}

TEST_F(Tool, APageNeverReplacesAnotherOutputOrAnInput) {
  add("a.off", block({0, 0, 0}, {1, 1, 1}));
  add("a-2.off", block({0, 0, 0}, {1, 1, 2}));
  const std::string kit = " --size 150 --paper A4";
  const Ended ended = run("a.off a-2.off -o {name}.svg --json" + kit);
  EXPECT_EQ(ended.code, 2);
  EXPECT_TRUE(holds(ended["/results/0/message"], "its page a-2.svg would replace another output"));
  EXPECT_EQ(ended["/results/1/valid"], "true");
  EXPECT_EQ(folder.names().count("a.svg"), 0U);
  EXPECT_EQ(run("a.off a-2.off -o {name}.kit.svg" + kit).code, 0);

  expect_failure("a.off -o b.svg -o b-cover.svg" + kit, 2, "b-cover.svg would replace another");
  const std::string box = folder.read("box.off");
  std::filesystem::create_symlink("box.off", folder / "c-2.dxf");
  expect_failure("box.off -o c.dxf --size 250 --paper A4", 2, "would replace the input, box.off");
  EXPECT_EQ(folder.read("box.off"), box);
  std::filesystem::create_symlink("d.fold", folder / "e.fold");
  expect_failure("box.off -o d.fold -o e.fold", 2, "named twice");
}

TEST_F(Tool, TheVerbMayFollowOptions) {
  ASSERT_EQ(run("box.off -o a.fold").code, 0);
  EXPECT_EQ(run("--threads 1 check a.fold --json")["/faults"], "[]");
  EXPECT_EQ(run("--model box.off --title check check a.fold --json")["/checks_not_run"], "[]");
  EXPECT_EQ(run("--snap 0 info box.off --json")["/corners"], "8");
  EXPECT_EQ(run("--title info box.off --json")["/method"], "grid");
  expect_failure("--seed 1 check a.fold", 2, "see epsilon-unfold check --help");
  expect_failure("./check", 3, "./check");
}

TEST_F(Tool, NamesStayText) {
  add("a\"\\\n\033\xFF\xC3\xA9.off", {{0, 0, 0}});
  EXPECT_EQ(run("a* --json")["/input"], "a\"\\\n\033\xEF\xBF\xBD\xC3\xA9.off");
  EXPECT_EQ(run("a*").out.find("a\"\\??"), 0U);
}

TEST_F(Tool, SeveralInputsAreAnsweredInOrder) {
  add("cup.off", shapes::cup());
  const Ended ended = run("cup.off absent.off box.off -o {name}.fold --json");
  EXPECT_EQ(ended.code, 3);
  EXPECT_EQ(ended["/valid"], "false");
  EXPECT_EQ(ended["/results/1/status"], "unreadable");
  EXPECT_EQ(ended["/results/2/faces"], "6");
  EXPECT_EQ(folder.names(), (Names{"box.fold", "box.off", "cup.fold", "cup.off"}));
  EXPECT_EQ(run("check box.fold cup.fold").code, 0);
  expect_failure("cup.off box.off -o one.fold", 2, "{name}");
}

TEST_F(Tool, AnInterruptLeavesNoPartialFile) {
  // The net is too large for a pipe, so the command is caught in the middle of its outputs.
  add("maze.off", shapes::maze(25, 1));
  ASSERT_EQ(::mkfifo((folder / "pipe.fold").c_str(), 0600), 0);
  const pid_t child = start("maze.off --method winding -o pipe.fold -o a.fold --json");
  const int pipe = ::open((folder / "pipe.fold").c_str(), O_RDONLY);
  ::kill(child, SIGINT);
  for (std::array<char, 4096> block{}; ::read(pipe, block.data(), block.size()) > 0;) {
  }
  ::close(pipe);
  const Ended ended = finish(child);
  EXPECT_EQ(ended.code, -SIGINT);
  EXPECT_EQ(ended["/status"], "cancelled");
  EXPECT_EQ(folder.names(), (Names{"box.off", "maze.off", "pipe.fold"}));
}

TEST_F(Tool, ProgressShowsOnATerminalOnly) {
  const int terminal = ::posix_openpt(O_RDWR | O_NOCTTY);
  if (terminal < 0 || ::grantpt(terminal) != 0 || ::unlockpt(terminal) != 0)
    GTEST_SKIP() << "no pseudo-terminal";
  // A model too large for a pipe, whose end comes late, makes any run a long one.
  folder.write("slow.off", folder.read("box.off") + std::string(200'000, '\n'));
  const std::string slowly = "export TERM=xterm; { cat slow.off; sleep 0.3; } |";
  EXPECT_EQ(run("-", slowly).err, "");
  const pid_t child = start("- 2>" + std::string(::ptsname(terminal)), slowly);
  EXPECT_EQ(finish(child).code, 0);
  std::string shown(4096, '\0');
  EXPECT_GT(::read(terminal, shown.data(), shown.size()), 0);
  ::close(terminal);
  EXPECT_TRUE(holds(shown, "%  standard input"));
}

TEST_F(Tool, RunningOutOfMemoryIsAStatus) {
  const std::string limit = "ulimit -v 40000;";
  if (run("--version", limit).code != 0)
    GTEST_SKIP() << "a sanitizer needs more address space";
  add("terrain.off", shapes::terrain(220, 1));
  const Ended ended = run("terrain.off --method winding -o a.fold --json", limit);
  EXPECT_EQ(ended.code, 5);
  EXPECT_EQ(ended["/status"], "out_of_memory");
  EXPECT_EQ(folder.names(), (Names{"box.off", "terrain.off"}));
}

TEST_F(Tool, AnIgnoredOptionGetsANote) {
  EXPECT_TRUE(holds(run("box.off --method winding --max-piece 9x9 --json")["/notes"], "ignores"));
  EXPECT_EQ(run("box.off --method winding --no-steering --json")["/notes"], "[]");
}

TEST_F(Tool, StraightLineIsASynonymOfNoSteering) {
  add("ring.off", shapes::plate_with_holes(2, 2));
  const std::string winding = "ring.off --method winding -o - ";
  EXPECT_EQ(run(winding + "--straight-line").out, run(winding + "--no-steering").out);
  EXPECT_NE(run(winding + "--straight-line").out, run(winding).out);
}

TEST_F(Tool, RefusesNoNetThatHasJustTheMostFaces) {
  for (const shapes::Voxels& voxels :
       {shapes::random_carving(6, 8, 2), shapes::terrain(6, 3), shapes::plate_with_holes(3, 2),
        block({0, 0, 0}, {1, 2, 3})}) {
    add("m.off", voxels);
    const int faces = std::stoi(run("m.off --method grid --json")["/faces"]);
    EXPECT_EQ(run("m.off --method grid --max-faces " + std::to_string(faces)).code, 0);
    expect_failure("m.off --method grid --max-faces " + std::to_string(faces - 1), 4, "faces");
  }
}
