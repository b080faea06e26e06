// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/parsed.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>
#include <CGAL/Epsilon_unfolding/unfold.h>

#include <gtest/gtest.h>

#include <filesystem>
#include <set>

namespace {

using namespace files;

const Pixels red_pixel = {255, 0, 0, 255}, red_and_blue = {255, 0, 0, 255, 0, 0, 255, 255};

// Only its first face has texture coordinates.
std::string painted_cube(const std::string& library = "m.mtl") {
  return "mtllib " + library + "\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nusemtl skin\n" +
         replaced(obj_text(cube()), "f 1 3 4 2\n", "f 1/1 3/2 4/3 2/4\nusemtl sky blue\n");
}

// With these lines for its first face's material, and two images to choose from.
Parsed_model parse_material(const std::string& lines, const Pixels& a = red_and_blue,
                            const Pixels& b = red_pixel) {
  const Folder folder;
  folder.write("m.mtl", "newmtl sky blue\nKd 0 0.2 1\nnewmtl skin\n" + lines + '\n');
  folder.write("a.png", png_of(a));
  folder.write("2 b.png", png_of(b));
  return parse_path(folder.write("m.obj", painted_cube()));
}

TEST(Materials, ComeFromSeveralLibraries) {
  const Folder folder;
  folder.write("my colours.mtl", "newmtl sky blue\r\nKd 0 0.2 1\r\n");
  folder.write("more.mtl", "newmtl skin\nKd 255 0 0\n");
  const Reading reading = read_path(folder.write("m.obj", painted_cube("my colours.mtl more.mtl")));
  EXPECT_EQ(areas_by_color(reading.model), Areas({{0x0033FF, 5}, {0xFF0000, 1}}));
  EXPECT_EQ(reading.repairs, Names());
  EXPECT_TRUE(read_path(folder.write("m.obj", painted_cube("more.mtl"))).says("first 'sky blue'"));
  folder.write("more.mtl", "");
  EXPECT_TRUE(read_path(folder / "m.obj").says("2 materials that no MTL file has"));
}

TEST(Materials, OfBlenderAreInLinearLight) {
  const Folder folder;
  const std::string path = folder.write("m.obj", "mtllib m.mtl\n" + obj_text(cube()));
  const std::string material = " MTL File\nnewmtl a\nKd 0.258183 0.059511 0.006512\n";
  folder.write("m.mtl", "# Blender 3.4.1" + material);
  EXPECT_EQ(areas_by_color(read_path(path).model), Areas({{0x8B4513, 6}}));
  folder.write("m.mtl", "# Another" + material);
  EXPECT_EQ(areas_by_color(read_path(path).model), Areas({{0x420F02, 6}}));
}

TEST(Materials, ShowThroughWhiteVerticesOnly) {
  const Folder folder;
  folder.write("m.mtl", "newmtl a\nKd 1 0 0\n");
  const auto areas = [&](const std::string& color) {
    const std::string text =
        replaced(obj_text(box({0, 0, 9}, {1, 1, 19})), "9\n", "9 " + color + '\n');
    return areas_by_color(read_path(folder.write("m.obj", "mtllib m.mtl\n" + text)).model);
  };
  EXPECT_EQ(areas("1 1 1"), Areas({{0xFF0000, 42}}));
  EXPECT_EQ(areas("0 1 0"), Areas({{0x00FF00, 42}}));
}

TEST(Materials, ThatAreDarkTakeTheirGlow) {
  EXPECT_EQ(parse_material("Kd 0.1 0 0\nKe 0 1 0").model.colors[0], Rgb({0, 255, 0}));
  EXPECT_EQ(parse_material("Kd 0 0 0\nKe 20 4 0").model.colors[0], Rgb({255, 51, 0}));
  EXPECT_EQ(parse_material("Kd 0 0 0\nKe 0 0 0.12").model.colors[0], Rgb({0, 0, 31}));
  EXPECT_EQ(pixels_of(parse_material("Kd 0 0 0\nKe 0 0 0\nmap_Ke a.png")), red_and_blue);
  const std::string both = "map_Kd a.png\nmap_Ke 2 b.png";
  EXPECT_EQ(pixels_of(parse_material(both, {0, 0, 0, 255})), red_pixel);
  EXPECT_EQ(pixels_of(parse_material(both)), red_and_blue);
  EXPECT_TRUE(notes(parse_material(both), "left out the emissive paint"));
  for (const char* lines :
       {"Kd 1 0 0\nKe 0 0 0", "Kd 1 0 0\nKe 1 0 0", "map_Kd a.png\nmap_Ke a.png"})
    EXPECT_EQ(parse_material(lines).notes, Names()) << lines;
}

TEST(Textures, AreMovedScaledAndClamped) {
  const Parsed_model plain = parse_material("Kd 0 0 0\nmap_Kd a.png");
  EXPECT_EQ(pixels_of(plain), red_and_blue);
  EXPECT_EQ(uvs_of(plain), Uvs({{0, 0}, {1, 0}, {1, 1}, {0, 1}}));
  EXPECT_EQ(plain.model.colors[0], Rgb({255, 255, 255}));
  EXPECT_EQ(plain.face_textures[0].value().wrapping[0], Wrapping::REPEAT);
  EXPECT_EQ(pixels_of(plain, 1), Pixels());
  const Parsed_model moved = parse_material("map_Kd -clamp on -o 0.5 -mm 0 1 -s -2 3 1 2 b.png");
  EXPECT_EQ(pixels_of(moved), red_pixel);
  EXPECT_EQ(uvs_of(moved), Uvs({{0.5, 0}, {-1.5, 0}, {-1.5, 3}, {0.5, 3}}));
  EXPECT_EQ(moved.face_textures[0].value().wrapping[1], Wrapping::CLAMP);
}

TEST(Textures, TakeTheirOpacityFromTheMaterial) {
  const Pixels half_clear = {9, 9, 9, 255, 7, 7, 7, 0},
               white_and_black = {255, 255, 255, 255, 0, 0, 0, 255};
  const Pixels half_red = {255, 0, 0, 255, 255, 0, 0, 0};
  EXPECT_EQ(pixels_of(parse_material("map_Kd a.png", half_clear)), half_clear);
  EXPECT_EQ(pixels_of(parse_material("d 0\nmap_Kd a.png\nmap_d a.png")), red_and_blue);
  EXPECT_EQ(pixels_of(parse_material("map_Kd 2 b.png\nmap_d a.png", half_clear)), half_red);
  EXPECT_EQ(pixels_of(parse_material("map_Kd 2 b.png\nmap_d a.png", white_and_black)), half_red);
  EXPECT_EQ(pixels_of(parse_material("d 0.2\nmap_Kd 2 b.png")), Pixels({255, 0, 0, 51}));
  EXPECT_EQ(pixels_of(parse_material("Kd 1 0 0\nd 0")), Pixels({255, 255, 255, 0}));
  EXPECT_EQ(pixels_of(parse_material("Kd 1 0 0\nTr 1")), Pixels());
}

TEST(Textures, OfPlyLieOnVerticesOrCorners) {
  const Folder folder;
  folder.write("a.png", png_of(red_pixel));
  const std::string header = "ply\nformat ascii 1.0\ncomment TextureFile a.png\nelement vertex 3\n"
                             "property float x\nproperty float y\nproperty float z\n";
  const std::string faces = "element face 1\nproperty list uchar int vertex_indices\n";
  for (const std::string& rest : {"property float s\nproperty float t\n" + faces +
                                      "end_header\n0 0 0 1 2\n1 0 0 3 4\n0 1 0 5 6\n3 0 1 2\n",
                                  faces + "property list uchar float texcoord\nend_header\n0 0 "
                                          "0\n1 0 0\n0 1 0\n3 0 1 2 6 1 2 3 4 5 6\n"}) {
    const std::string path = folder.write("m.ply", header + rest);
    EXPECT_EQ(pixels_of(parse_path(path)), red_pixel);
    EXPECT_EQ(uvs_of(parse_path(path)), Uvs({{1, 2}, {3, 4}, {5, 6}}));
    EXPECT_EQ(companion_files(path), Names({folder / "a.png"}));
  }
}

TEST(Companions, AreFoundWhereExportersLeaveThem) {
  const std::vector<std::tuple<std::string, std::string, bool>> cases = {
      {"C:\\art\\crate\\maps\\old\\a.png", "models/maps/old/a.png", false},
      {"/home/someone/a.png", "models/a.png", false},
      {"../skins/a.png", "skins/a.png", false},
      {"../../../skins/a.png", "skins/a.png", false},
      {"\"a b.png\"", "Textures/a b.png", false},
      {"SKINS/A.PNG", "models/skins/a.png", true},
      {"mod:block/a", "models/a.png", true},
      {"a.psd", "models/a.png", true},
      {"old name.png", "models/m.png", true}};
  for (const auto& [name, place, is_noted] : cases) {
    const Folder folder;
    const std::string library =
        folder.write("models/m.mtl", "newmtl sky blue\nnewmtl skin\nmap_Kd " + name);
    const std::string image = folder.write(place, png_of(red_pixel));
    const std::string path = folder.write("models/m.obj", painted_cube());
    EXPECT_EQ(pixels_of(parse_path(path)), red_pixel) << name;
    EXPECT_EQ(notes(parse_path(path), "for the missing"), is_noted) << name;
    std::set<std::filesystem::path> found;
    for (const std::string& file : companion_files(path))
      found.insert(std::filesystem::canonical(file));
    EXPECT_EQ(found,
              std::set({std::filesystem::canonical(library), std::filesystem::canonical(image)}));
  }
}

TEST(Companions, OfTheModelsOwnNameStandInForMissingOnes) {
  const Folder folder;
  const std::string path = folder.write("house.obj", painted_cube("old.mtl"));
  EXPECT_TRUE(notes(parse_path(path), "took no colours from 'old.mtl'"));
  folder.write("house.png", png_of(red_and_blue));
  EXPECT_EQ(pixels_of(parse_path(path)), red_and_blue);
  EXPECT_TRUE(notes(parse_path(path), "took 'house.png' for the missing 'old.mtl'"));
  EXPECT_TRUE(notes(parse_path(path), "no texture coordinates"));
  folder.write("house.mtl", "newmtl skin\nmap_Kd a.png\nnewmtl sky blue\nmap_Kd b.png");
  EXPECT_TRUE(notes(parse_path(path), "took 'house.mtl' for the missing 'old.mtl'"));
  EXPECT_EQ(pixels_of(parse_path(path)), Pixels()); // it cannot be both images
}

TEST(Companions, AreNeverOurOwnDrawings) {
  const Folder folder;
  Net net;
  ASSERT_TRUE(unfold(cube(), net));
  if (check_drawing_options("house.png", {}))
    ASSERT_TRUE(draw_net(folder / "house.png", net));
  else // a build without Cairo
    folder.write("house.png", internal::marked_as_drawing(png_of(red_pixel)));
  folder.write("other.mtl", "newmtl skin\nmap_Kd other.png");
  folder.write("converted.mtl", "newmtl skin\nmap_Kd house.jpg");
  folder.write("named.mtl", "newmtl skin\nmap_Kd house.png");
  for (const char* library : {"lost.mtl", "other.mtl", "converted.mtl", "named.mtl"}) {
    const std::string path = folder.write("house.obj", painted_cube(library));
    EXPECT_EQ(pixels_of(parse_path(path)), Pixels()) << library;
    EXPECT_TRUE(notes(parse_path(path), "'house.png': it is a drawing of a net")) << library;
    EXPECT_FALSE(notes(parse_path(path), "'house.png': it is not in")) << library;
  }
}

TEST(Companions, AreNotTheUnmarkedDrawingsOfOlderReleases) {
  const auto is_taken = [](const std::string& name, std::uint32_t width) {
    // As Cairo starts a file. The decoder checks no sums, and misses no pixel of a narrower kind.
    std::string png = internal::encode_png({width, 1, Pixels(4 * width), {}});
    png[25] = 2;
    png.insert(33, std::string("\0\0\0\6bKGD\0\xFF\0\xFF\0\xFF\xA0\xBD\xA7\x93", 18));
    const Folder folder;
    folder.write("house.png", png);
    folder.write("m.mtl", "newmtl skin\nmap_Kd " + name);
    return !pixels_of(parse_path(folder.write("house.obj", painted_cube()))).empty();
  };
  EXPECT_FALSE(is_taken("lost.png", 300));
  EXPECT_FALSE(is_taken("house.jpg", 300));
  EXPECT_FALSE(is_taken("house.png", 2000));
  EXPECT_TRUE(is_taken("house.png", 300));
}

TEST(Companions, AreOnlyImagesAndMaterialsNearTheModel) {
  const Folder folder;
  const std::string path = folder.write("pack/models/m.obj", painted_cube());
  const std::string far = folder.write("far.png", png_of(red_pixel));
  folder.write("pack/models/notes.txt", png_of(red_pixel));
  folder.write("pack/models/folder.png/x", "");
  std::filesystem::create_symlink(far, folder / "pack/models/link.png");
  for (const std::string& name :
       Names{far, "../../far.png", "notes.txt", "folder.png", "link.png"}) {
    const std::string library = folder.write("pack/models/m.mtl", "newmtl skin\nmap_Kd " + name);
    EXPECT_EQ(pixels_of(parse_path(path)), Pixels()) << name;
    EXPECT_TRUE(notes(parse_path(path), "took no colours from '")) << name;
    EXPECT_EQ(companion_files(path), Names({library}));
  }
}

TEST(Companions, ThatAreOfNoUseLeaveTheModelItsColours) {
  const Folder folder;
  const std::string path = folder.write("m.obj", painted_cube());
  folder.write("m.mtl", "newmtl skin\nKd 1 0 0\nmap_Kd a.png\nnewmtl sky blue\n");
  const std::map<std::string, std::string> images = {
      {"damaged", png_of(red_pixel).substr(0, 50)},
      {"too many pixels", png_of(red_pixel).replace(16, 8, std::string("\0\0\x40\0\0\0\x40\0", 8))},
      {"Git LFS", "version https://git-lfs.github.com/spec/v1\n"}};
  for (const auto& [words, bytes] : images) {
    folder.write("a.png", bytes);
    EXPECT_TRUE(read_path(path).says(words)) << words;
    EXPECT_EQ(areas_by_color(read_path(path).model), Areas({{0xFF0000, 1}, {no_color, 5}}));
  }
}

} // namespace
