// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/parsed.h"

#include <CGAL/Epsilon_unfolding/net_io.h>
#include <CGAL/Epsilon_unfolding/unfold.h>

#include <gtest/gtest.h>

#include <clocale>
#include <cstdio>
#include <filesystem>
#include <locale>

namespace {

using namespace files;
using shapes::triangulated;

Model brick() {
  return box({0, number("-1.5"), 0}, {number("0.1"), 2, number("123.4")});
}

std::map<std::string, std::string> text_files() {
  return {{"m.off", off_text(brick())},
          {"m.obj", obj_text(brick())},
          {"m.stl", stl_text(triangulated(brick()))},
          {"m.ply", ply_text(brick())}};
}

std::map<std::string, std::string> all_files() {
  std::map<std::string, std::string> all = text_files();
  all["binary.stl"] = stl_binary(triangulated(brick()));
  all["little.ply"] = ply_binary(brick(), false);
  all["big.ply"] = ply_binary(brick(), true);
  return all;
}

std::string widened(const std::string& text, int width, bool big_endian, bool mark) {
  std::string wide;
  const auto add = [&](unsigned code) {
    const std::string unit = little_endian(code, width);
    wide += big_endian ? std::string(unit.rbegin(), unit.rend()) : unit;
  };
  if (mark)
    add(0xFEFF);
  for (const char character : text)
    add(static_cast<unsigned char>(character));
  return wide;
}

TEST(Formats, AllGiveTheSameExactSurfaceUnderAnyName) {
  for (const auto& [name, bytes] : all_files())
    for (const std::string& saved_as :
         {name, std::string("pi\xC3\xA8\x63\x65 no 1.OFF"), name + "~"}) {
      const Reading reading = read(saved_as, bytes);
      EXPECT_EQ(reading.outline(), outline(brick())) << name << " as " << saved_as;
      EXPECT_TRUE(reading.repairs.empty());
    }
}

TEST(Formats, TextMayBeSavedInAnyWay) {
  for (const auto& [name, text] : text_files())
    for (const std::string& variant : {
             "\xEF\xBB\xBF" + text,
             widened(text, 2, false, true),
             widened(replaced(text, "\n", "\r\n"), 2, true, true),
             widened(text, 2, false, false),
             widened(text, 4, false, true),
             widened(text, 4, true, false),
             replaced(text, "\n", "\r"),
             replaced(text, "\n", " \r\n\r\n\t"),
             replaced(text, " ", "\t "),
             replaced(text, " ", "\xC2\xA0"),
             replaced(text, "-1", "\xE2\x88\x92\x31"),
             replaced(replaced(text, "123.4", "+1.234E+02"), "0.1", ".1"),
             replaced(text, ".", ","),
             "\n# caf\xE9\n" + text + "\x1A",
             text.substr(0, text.size() - 1),
         })
      EXPECT_EQ(read(name, variant).outline(), outline(brick())) << variant;
}

TEST(Formats, ADoubtfulCommaIsNamed) {
  const std::string text = off_text(box({0, 0, 0}, {1, 1, 1500}));
  EXPECT_TRUE(read("m.off", replaced(text, "1500", "1,500")).says("line 7: the comma in '1,500'"));
  EXPECT_TRUE(read("m.off", replaced(text, "1500", "1,5")).says("read commas as decimal points"));
  EXPECT_TRUE(read("m.off", replaced(text, "0 0 0", "0,0,0")).says("not commas"));
  EXPECT_TRUE(read("m.off", replaced(text, "0 0 0", "0, 0, 0")).says("not commas"));
  EXPECT_TRUE(read("m.off", replaced(off_text(brick()), "0.1", "0,1")).says("decimal comma"));
}

TEST(Formats, SurplusNumbersAreNotDroppedSilently) {
  const Model tall = box({0, 0, 0}, {1, 1, 1500});
  EXPECT_TRUE(read("m.off", replaced(off_text(tall), "1500", "1 500")).says("first on line 7"));
  EXPECT_TRUE(read("m.obj", replaced(obj_text(tall), "1500", "1 500")).says("first on line 5"));
  const Reading weighted = read("m.obj", replaced(obj_text(tall), "1500", "1500 1.0"));
  EXPECT_EQ(weighted.outline(), outline(tall));
  EXPECT_EQ(weighted.repairs, Names());
}

TEST(Formats, TheLocaleDoesNotMatter) {
  struct Commas : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\1"; }
  };
  const std::string expected = outline(brick());
  const std::locale before = std::locale::global(std::locale(std::locale::classic(), new Commas));
  std::setlocale(LC_ALL, "de_DE.UTF-8"); // where it is installed
  for (const auto& [name, bytes] : all_files())
    EXPECT_EQ(read(name, bytes).outline(), expected);
  std::locale::global(before);
}

TEST(Formats, StandardInputIsAFileLikeAnyOther) {
  const Folder folder;
  for (const auto& [name, bytes] : all_files()) {
    ASSERT_NE(std::freopen(folder.write(name, bytes).c_str(), "rb", stdin), nullptr);
    EXPECT_EQ(read_path("-").outline(), outline(brick())) << name;
  }
  const std::string bare = off_text(cube()).substr(4);
  ASSERT_NE(std::freopen(folder.write("bare", bare).c_str(), "rb", stdin), nullptr);
  Reading_options options;
  options.format = "OFF";
  EXPECT_EQ(read_path("-", options).outline(), outline(cube()));
  options.format = "step";
  EXPECT_EQ(read("m.off", bare, options).status, Status::INVALID_OPTION);
}

TEST(Formats, KnowWhichWayIsUp) {
  Reading_options sideways;
  sideways.up = 0;
  for (const auto& [name, bytes] : all_files()) {
    EXPECT_EQ(read(name, bytes).model.up, name == "m.obj" ? 1 : 2) << name;
    const Reading reading = read(name, bytes, sideways);
    EXPECT_EQ(reading.model.up, 0);
    EXPECT_EQ(reading.outline(), outline(brick()));
  }
  sideways.up = 3;
  EXPECT_EQ(read("m.off", off_text(cube()), sideways).status, Status::INVALID_OPTION);
}

TEST(Formats, StandAsTheirExporterHasThem) {
  const auto model_after = [](const std::string& comment, const Reading_options& options = {}) {
    return read("m.obj", comment + "\n" + obj_text(cube()), options).model;
  };
  for (const char* comment :
       {"# Object Export From Tinkercad Server 2015", "# OpenSCAD obj exporter",
        "# Created by FreeCAD <https://www.freecad.org>", "# FreeCAD v0.21 build2 Arch module"}) {
    EXPECT_EQ(model_after(comment).up, 2) << comment;
    EXPECT_EQ(model_after(comment).front, (std::array{0, -1, 0})) << comment;
  }
  const Model unknown = model_after("# Blender v2.93 OBJ File: 'Made in Blockbench.blend'");
  EXPECT_EQ(unknown.up, 1);
  EXPECT_FALSE(unknown.front);
  EXPECT_EQ(model_after("# Made in Blockbench 5.0.0").front, (std::array{0, 0, -1}));
  Reading_options lying;
  lying.up = 2;
  EXPECT_EQ(model_after("# Made in Blockbench 5.0.0", lying).up, 2);
  EXPECT_FALSE(model_after("# Made in Blockbench 5.0.0", lying).front);
}

TEST(Off, TakesEveryFormOfHeader) {
  const std::string text = off_text(cube());
  for (const char* header :
       {"OFF 8 6 0\n", "OFF8 6 0\n", "OFF\n8 6\n", "8 6 12\n", "off\n8\n6\n0\n",
        "# by hand\nOFF # counts:\n\n8 6 0#\n", "nOFF\n3\n8 6 0\n"})
    EXPECT_EQ(read("m.off", replaced(text, "OFF\n8 6 0\n", header)).outline(), outline(cube()))
        << header;
  EXPECT_EQ(read("m.off", replaced(text, "\n", " ")).outline(), outline(cube()));
}

TEST(Off, ReadsALargeFileAlikeOnAnyNumberOfThreads) {
  const std::string padding(1U << 20, ' ');
  const std::string text = off_text(colored(cube(), {1, 2, 3})) + padding;
  for (const unsigned threads : {1U, 2U}) {
    Reading_options options;
    options.threads = threads;
    EXPECT_EQ(off_text(read("m.off", text, options).model) + padding, text);
    const std::string two_faults = replaced(replaced(text, "1 1 1", "1 x 1"), "7 5", "8 5");
    EXPECT_TRUE(read("m.off", two_faults, options).says("line 10: expected a coordinate"));
  }
}

TEST(Off, TakesColoursOfFacesAndVertices) {
  const auto areas = [](const std::string& text) {
    return areas_by_color(read("m.off", text).model);
  };
  const std::string text = off_text(colored(cube(), {255, 51, 0}));
  for (const char* color : {"255 51 0", "255 51 0 255", "1.0 0.2 0.0 1.0", "1 .2 0"})
    EXPECT_EQ(areas(replaced(text, "255 51 0", color)), Areas({{0xFF3300, 6}}));
  EXPECT_EQ(areas(replaced(text, "255 51 0", "1 0 0")), Areas({{0xFF0000, 6}}));
  EXPECT_EQ(areas(replaced(text, "3 1 255 51 0", "3 1 1 0 0")),
            Areas({{0x010000, 1}, {0xFF3300, 5}}));
  EXPECT_EQ(areas(replaced(text, "3 1 255 51 0", "3 1 7")), Areas({{0xFF3300, 5}, {no_color, 1}}));

  const std::string plain = off_text(box({0, 0, 8}, {1, 1, 9}));
  const auto with = [&](const char* keyword, const std::string& extra) {
    return replaced(replaced(replaced(plain, "OFF", keyword), "8\n", "8 " + extra + '\n'), "9\n",
                    "9 " + extra + '\n');
  };
  EXPECT_EQ(areas(with("COFF", "10 20 30 255")), Areas({{0x0A141E, 6}}));
  EXPECT_EQ(areas(with("NOFF", "0 0 1")), Areas({{no_color, 6}}));
  EXPECT_EQ(areas(with("CNOFF", "0 0 1 10 20 30 255")), Areas({{0x0A141E, 6}}));
  EXPECT_EQ(areas(with("CNOFF", "1.0 0.0 0.0 1.0")), Areas({{0xFF0000, 6}}));
  EXPECT_TRUE(read("m.off", with("CNOFF", "0 0 1")).says("colours that some vertices lack"));
  EXPECT_TRUE(read("m.off", replaced(text, "3 1 255 51 0", "3 1 7")).says("colour map"));
  EXPECT_TRUE(
      read("m.off", replaced(with("COFF", "9 9 9"), "0 0 8 9", "0 0 8 99")).says("the mean"));
  EXPECT_EQ(areas(with("4OFF", "2")), Areas({{no_color, number("3/2")}}));
}

TEST(Obj, TakesEveryFormOfIndex) {
  const std::string text = "o part\nvt 0 0\nvn 0 0 1\n" + obj_text(cube()) + "l 1 2\n";
  for (const char* face : {"f -4 -3 -1 -2", "f 5/1 6/1 8/1 7/1", "f 5//1 6//1 8//1 7//1",
                           "g top\ns off\nf 5/1/1 -3/-1/-1 8/1/1 7/1/1", "f 5 6 \\\n8 7 # top"}) {
    const Reading reading = read("m.obj", replaced(text, "f 5 6 8 7", face));
    EXPECT_EQ(reading.outline(), outline(cube())) << face;
    EXPECT_TRUE(reading.repairs.empty());
  }
}

TEST(Stl, TakesEachKindOfColour) {
  const auto areas = [](unsigned bits, const std::string& header) {
    return areas_by_color(read("m.stl", stl_binary(triangulated(cube()), bits, header)).model);
  };
  EXPECT_EQ(areas(0, ""), Areas({{no_color, 6}}));
  EXPECT_EQ(areas(0x801F, ""), Areas({{0x0000FF, 6}}));
  EXPECT_EQ(areas(0x001F, "COLOR=ABCD"), Areas({{0xFF0000, 6}}));
  EXPECT_EQ(areas(0x8000, "COLOR=ABCD"), Areas({{0x414243, 6}}));
  EXPECT_EQ(areas(0, "COLOR=ABCD"), Areas({{0x414243, 6}}));
  const std::string meshlab = "COLOR=\x7F\x7F\x7F MATERIAL=";
  EXPECT_EQ(areas(0, meshlab), Areas({{no_color, 6}}));
  EXPECT_EQ(areas(0x801F, meshlab), Areas({{0xFF0000, 6}}));
}

TEST(Stl, TakesWhatWritersGetWrong) {
  const Model model = triangulated(box({0, 0, 0}, {number("1025/1024"), 1, 1}));
  const std::string text = stl_text(model), binary = stl_binary(model);
  for (const std::string& bytes :
       {binary + "\n", std::string(binary).replace(80, 4, little_endian(0)),
        replaced(text, "normal 0 0 0", "NORMAL nan -1.#IND nan"), replaced(text, "\n", " "),
        replaced(text, "endsolid a part\n", ""), "solid empty\nendsolid\n" + text})
    EXPECT_EQ(read("m.stl", bytes).outline(), outline(model));
}

TEST(Ply, TakesColoursAndSkipsWhatItDoesNotKnow) {
  const Model model = colored(cube(), {1, 0, 1});
  for (const std::string& bytes : {ply_text(model), ply_binary(model, true)})
    EXPECT_EQ(areas_by_color(read("m.ply", bytes).model), Areas({{0x010001, 6}}));
  const std::string extra = "element material 2\nproperty list uchar short x\nelement vertex";
  const std::string text = replaced(replaced(ply_text(cube()), "element vertex", extra),
                                    "end_header\n", "end_header\n2 5 5\n0\n");
  EXPECT_EQ(read("m.ply", text).outline(), outline(cube()));
}

TEST(Fold, ReadsAModelAndOurOwnNets) {
  EXPECT_EQ(read("m.fold", R"({"vertices_coords": [[0,0,0], [0.1,0,0], [0,1,0], [0.1,1,0], [0,0,1],
                [0.1,0,1], [0,1,1], [0.1,1,1]], "faces_vertices": [[0,2,3,1], [4,5,7,6], [0,1,5,4],
                [2,6,7,3], [0,4,6,2], [1,3,7,5]]})")
                .outline(),
            outline(box({0, 0, 0}, {number("0.1"), 1, 1})));
  EXPECT_TRUE(read("m.fold", R"({"vertices_coords": [[0,0], [1,0], [0,1]],
                                 "faces_vertices": [[0,1,2]]})")
                  .says("holds no model"));
  const Model model =
      colored(shapes::unevenly_spaced(shapes::model_of(shapes::cup()), 1), {1, 2, 3});
  Net net;
  ASSERT_TRUE(unfold(model, net));
  const Folder folder;
  ASSERT_TRUE(write_net(folder / "net.fold", net));
  const Reading reading = read_path(folder / "net.fold");
  EXPECT_EQ(reading.outline(), outline(model));
  EXPECT_EQ(areas_by_color(reading.model), areas_by_color(model));
}

TEST(Refusal, NamesTheCauseAndThePlace) {
  const std::string off = off_text(cube()), obj = obj_text(cube()), ply = ply_text(cube());
  const std::string stl = stl_binary(triangulated(cube()));
  const std::vector<std::tuple<std::string, std::string, Status, std::string>> cases = {
      {"m.off", "", Status::EMPTY, "m.off: the file is empty"},
      {"m.off", "OFF\n0 0 0\n", Status::EMPTY, "no faces"},
      {"m.off", "OFF\n3 1 0\n0 0 0\n1 1 1\n2 2 2\n3 0 1 2\n", Status::EMPTY,
       "no face with an area"},
      {"m.xyz", "1 2 3", Status::UNREADABLE, "export the model as OFF"},
      {"m.zip", "PK\3\4", Status::UNREADABLE, "an archive; unpack it"},
      {"m.obj", "Kaydara FBX Binary  ", Status::UNREADABLE, "an FBX file"},
      {"m.qb", "\1\1", Status::UNREADABLE, "a Qubicle file"},
      {"m.json", R"({"elements": []})", Status::UNREADABLE, "Blockbench"},
      {"m.mtl", "# colours\nnewmtl a\n", Status::UNREADABLE, "give its OBJ file"},
      {"m.stl", "\n<!DOCTYPE html>", Status::UNREADABLE, "a web page"},
      {"m.glb", "version https://git-lfs.github.com/spec/v1\n", Status::UNREADABLE, "Git LFS"},
      {"m.off", "<mesh>\x1B", Status::UNREADABLE, "expected the keyword OFF, found '<mesh>'"},
      {"m.off", "OFF BINARY\n", Status::UNREADABLE, "binary OFF"},
      {"m.off", "OFF\n1000000000 1 0\n", Status::TOO_LARGE, "the limit is 20000000"},
      {"m.off", "OFF\n10000000 1 0\n", Status::UNREADABLE, "cut short"},
      {"m.off", replaced(off, "1 1 1", "1 nan 1"), Status::NOT_FINITE, "line 10: 'nan'"},
      {"m.off", replaced(off, "1 1 1", "1 -1.#INF 1"), Status::NOT_FINITE, "line 10"},
      {"m.off", replaced(off, "1 1 1", "1e999999999 1 1"), Status::TOO_LARGE, "line 10"},
      {"m.off", replaced(off, "1 1 1", "1e101 1 1"), Status::TOO_LARGE, "1e100"},
      {"m.off", replaced(off, "1 1 1", "1 1 0." + std::string(3000, '1')), Status::TOO_LARGE,
       "2000"},
      {"m.off", replaced(off, "1 1 1", "1 1 1/0"), Status::UNREADABLE, "found '1/0'"},
      {"m.off", replaced(off, "1 1 1", "1 1"), Status::UNREADABLE,
       "line 10: expected a coordinate"},
      {"m.off", replaced(off, "7 5", "8 5"), Status::UNREADABLE, "line 16: there is no vertex 8"},
      {"m.off", replaced(off, "4 1 3", "4000000000 1 3"), Status::UNREADABLE, "line 16"},
      {"m.obj", replaced(obj, "8 6", "9 6"), Status::UNREADABLE, "line 14: there is no vertex 9"},
      {"m.obj", replaced(obj, "8 6", "0 6"), Status::UNREADABLE, "numbers them from 1"},
      {"m.obj", replaced(obj, "8 6", "-9 6"), Status::UNREADABLE, "no vertex '-9'"},
      {"m.obj", "\x7F\x45LF", Status::UNREADABLE, "'\\x7fELF' is no OBJ statement"},
      {"m.ply", replaced(ply, "vertex 8", "vertex 1000000000"), Status::TOO_LARGE, "vertices"},
      {"m.ply", replaced(ply, "float z", "float w"), Status::UNREADABLE, "x, y and z"},
      {"m.ply", replaced(ply, "7 5", "-1 5"), Status::UNREADABLE, "line 24"},
      {"m.stl", stl.substr(0, 400), Status::UNREADABLE, "12 triangles, but the file is cut short"},
      {"m.stl", std::string(stl).replace(80, 4, little_endian(1000000000)), Status::TOO_LARGE,
       "limit"},
      {"m.stl", std::string(stl).replace(96, 4, little_endian(0x7FC00000)), Status::NOT_FINITE,
       "byte 96"},
  };
  for (const auto& [name, bytes, status, words] : cases) {
    const Reading reading = read(name, bytes);
    EXPECT_EQ(reading.status, status) << reading.message;
    EXPECT_TRUE(reading.says(words)) << reading.message << " lacks " << words;
  }
}

TEST(Refusal, NeverMisreadsATruncatedFile) {
  const Folder folder;
  for (const auto& [name, bytes] : all_files())
    for (std::size_t size = 0; size <= bytes.size(); ++size) {
      const Reading reading = read_path(folder.write(name, bytes.substr(0, size)));
      ASSERT_NE(reading.status, Status::INTERNAL_ERROR) << reading.message;
      if (reading || size == bytes.size()) {
        ASSERT_EQ(reading.outline(), outline(brick())) << name << ' ' << size;
      }
    }
}

TEST(Refusal, LeavesTheModelAlone) {
  const Folder folder;
  const std::string huge = folder.write("huge.stl", "");
  std::filesystem::resize_file(huge, (1U << 30) + 1);
  Reading_options cancelling;
  cancelling.visitor = [](const Progress& progress) { return progress.stage != "repair"; };
  Model model = cube();
  EXPECT_EQ(read_model(folder / "missing.off", model).status, Status::UNREADABLE);
  EXPECT_EQ(read_model(folder / "", model).status, Status::UNREADABLE);
  EXPECT_EQ(read_model(huge, model).status, Status::TOO_LARGE);
  EXPECT_EQ(read_model(folder.write("m.off", off_text(brick())), model, cancelling).status,
            Status::CANCELLED);
  EXPECT_EQ(off_text(model), off_text(cube()));
}

} // namespace
