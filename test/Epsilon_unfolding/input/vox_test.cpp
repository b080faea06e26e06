// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/parsed.h"

#include <CGAL/Epsilon_unfolding/unfold.h>

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace {

using namespace files;
using shapes::block;
using Dictionary = std::map<std::string, std::string>;

std::string bytes_of(const Dictionary& dictionary) {
  std::string bytes = little_endian(dictionary.size());
  for (const auto& [key, value] : dictionary)
    bytes.append(little_endian(key.size()))
        .append(key)
        .append(little_endian(value.size()))
        .append(value);
  return bytes;
}

std::string transform(int id, int child, const std::vector<Dictionary>& keys = {{}}, int layer = -1,
                      const Dictionary& attributes = {}) {
  std::string bytes = little_endian(id) + bytes_of(attributes) + little_endian(child) +
                      little_endian(-1) + little_endian(layer) + little_endian(keys.size());
  for (const Dictionary& key : keys)
    bytes += bytes_of(key);
  return vox_chunk("nTRN", bytes);
}

std::string group(int id, const std::vector<int>& children) {
  std::string bytes = little_endian(id) + bytes_of({}) + little_endian(children.size());
  for (const int child : children)
    bytes += little_endian(child);
  return vox_chunk("nGRP", bytes);
}

// Shows model i from frame 10 i on.
std::string shape(int id, const std::vector<int>& models) {
  std::string bytes = little_endian(id) + bytes_of({}) + little_endian(models.size());
  for (std::size_t i = 0; i < models.size(); ++i)
    bytes += little_endian(models[i]) + bytes_of({{"_f", std::to_string(10 * i)}});
  return vox_chunk("nSHP", bytes);
}

std::string rod() {
  return vox_model({3, 1, 1}, block({0, 0, 0}, {3, 1, 1}));
}

std::string dot() {
  return vox_model({1, 1, 1}, {{0, 0, 0}});
}

Reading read_vox(const std::string& chunks, std::size_t frame = 0) {
  Reading_options options;
  options.frame = frame;
  return read("m.vox", vox_file(chunks), options);
}

TEST(Vox, AVoxelFillsTheUnitCubeAtItsCoordinates) {
  for (unsigned seed = 0; seed < 5; ++seed) {
    const shapes::Voxels voxels =
        shapes::operator+(shapes::random_voxels(10, 50, seed), {{255, 255, 255}});
    const std::string model = vox_model({256, 256, 256}, voxels);
    const std::string scene = transform(0, 1, {{{"_t", "5 6 7"}}}) + shape(1, {0});
    const Reading reading = read_vox(seed == 0 ? model + scene : model);
    EXPECT_EQ(reading.outline(), outline(shapes::model_of(voxels)));
    EXPECT_TRUE(reading.repairs.empty());
  }
}

TEST(Vox, TakesThePaletteOrTheDefaultOne) {
  const auto areas = [](int color, const std::string& palette) {
    return areas_by_color(read_vox(vox_model({1, 1, 1}, {{0, 0, 0}}, color) + palette).model);
  };
  EXPECT_EQ(areas(2, vox_chunk("RGBA", "....ABC." + std::string(1016, '\0'))),
            Areas({{0x414243, 6}}));
  for (const auto& [color, expected] : std::map<int, int>{{1, 0xFFFFFF},
                                                          {2, 0xFFFFCC},
                                                          {37, 0xCCFFFF},
                                                          {215, 0x000033},
                                                          {216, 0xEE0000},
                                                          {228, 0x00BB00},
                                                          {245, 0x000011},
                                                          {255, 0x111111}})
    EXPECT_EQ(areas(color, ""), Areas({{expected, 6}}));
}

TEST(Vox, PlacesTheModelsOfAScene) {
  // 17 is a quarter turn about z. The rod's pivot is (1, 0, 0).
  const std::string scene = transform(0, 1, {{{"_t", "0 0 10"}}}) + group(1, {2, 4}) +
                            transform(2, 3, {{{"_r", "17"}, {"_t", "5 0 0"}}}) + shape(3, {0}) +
                            transform(4, 5, {{{"_t", "4 2 0"}}}) + shape(5, {1});
  EXPECT_EQ(read_vox(rod() + dot() + scene).outline(), outline(box({4, -1, 10}, {5, 3, 11})));
  EXPECT_EQ(read_vox(rod() + dot() + transform(0, 1, {{{"_r", "17"}}}) +
                     replaced(scene, transform(0, 1, {{{"_t", "0 0 10"}}}), ""))
                .outline(),
            outline(box({-3, 4, 0}, {1, 5, 1})));
}

TEST(Vox, TurnsALoneModelWithinItsBox) {
  const std::string hook = vox_model({3, 2, 1}, {{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 1, 0}});
  const auto turned = [&](const char* rotation) {
    return read_vox(hook + transform(0, 1, {{{"_r", rotation}}}) + shape(1, {0})).outline();
  };
  EXPECT_EQ(turned("17"), outline(shapes::model_of({{1, 0, 0}, {1, 1, 0}, {1, 2, 0}, {0, 2, 0}})));
  EXPECT_EQ(turned("20"), outline(shapes::model_of({{2, 0, 0}, {1, 0, 0}, {0, 0, 0}, {0, 1, 0}})));
}

TEST(Vox, ShowsTheFirstOfOverlappingObjectsFromVersion200) {
  std::string file =
      vox_file(vox_model({1, 1, 1}, {{0, 0, 0}}, 1) + vox_model({1, 1, 1}, {{0, 0, 0}}, 216) +
               group(0, {1, 2}) + shape(1, {0}) + shape(2, {1}));
  EXPECT_EQ(areas_by_color(read("m.vox", file).model), Areas({{0xEE0000, 6}}));
  file.replace(4, 4, little_endian(200));
  EXPECT_EQ(areas_by_color(read("m.vox", file).model), Areas({{0xFFFFFF, 6}}));
}

TEST(Vox, NamesObjectsAndGroups) {
  const std::string file =
      vox_file(rod() + dot() + transform(0, 1, {{}}, -1, {{"_name", "tools"}}) + group(1, {2, 4}) +
               transform(2, 3, {{}}, -1, {{"_name", "rod"}}) + shape(3, {0}) +
               transform(4, 5, {{{"_t", "400 0 0"}}}, -1, {{"_name", "dot"}}) + shape(5, {1}));
  const Reading all = read("m.vox", file, with_objects({"tools"}));
  EXPECT_EQ(names_of(all), Names({"rod", "dot"}));
  EXPECT_EQ(all.objects.at(0).faces, 14U);
  EXPECT_EQ(describe(all.model).area, 20);
  EXPECT_EQ(read("m.vox", file, with_objects({"dot"})).outline(),
            outline(box({400, 0, 0}, {401, 1, 1})));
}

TEST(Vox, TakesTeardownsPackedVoxels) {
  const std::string size = little_endian(2) + little_endian(2) + little_endian(1);
  const std::string stored("\x78\1\1\4\0\xFB\xFF\1\1\0\0\0\x0B\0\3", 15);
  EXPECT_EQ(read_vox(vox_chunk("TDCZ", size + stored)).outline(),
            outline(box({0, 0, 0}, {2, 1, 1})));
  EXPECT_TRUE(read_vox(vox_chunk("TDCZ", size + "junk")).says("TDCZ"));
  EXPECT_EQ(read_vox(vox_chunk("TDCZ", std::string(12, '\x7F') + stored)).status,
            Status::TOO_LARGE);
}

TEST(Vox, LeavesOutWhatIsHidden) {
  const Reading reading = read_vox(
      rod() + dot() + transform(0, 1) + group(1, {2, 3, 4}) + transform(2, 5, {{}}, 7) +
      transform(3, 5, {{}}, 0, {{"_hidden", "1"}}) + transform(4, 6) + shape(5, {0}) +
      shape(6, {1}) +
      vox_chunk("LAYR", little_endian(7) + bytes_of({{"_hidden", "1"}}) + little_endian(-1)));
  EXPECT_EQ(reading.outline(), outline(box({0, 0, 0}, {1, 1, 1})));
  EXPECT_TRUE(reading.says("left out 2 hidden objects"));
}

TEST(Vox, TakesOneFrameOfAnAnimation) {
  const std::string frames = vox_chunk("PACK", little_endian(2)) + dot() + rod();
  EXPECT_EQ(read_vox(frames).outline(), outline(box({0, 0, 0}, {1, 1, 1})));
  EXPECT_TRUE(read_vox(frames).says("took frame 0"));
  EXPECT_EQ(read_vox(frames, 1).outline(), outline(box({0, 0, 0}, {3, 1, 1})));
  EXPECT_EQ(read_vox(frames, 2).status, Status::INVALID_OPTION);
  const std::string keyed = dot() + rod() + shape(1, {0, 1}) +
                            transform(0, 1, {{{"_f", "5"}, {"_t", "0 0 4"}}, {{"_f", "0"}}});
  EXPECT_EQ(read_vox(keyed, 0).outline(), outline(box({0, 0, 0}, {1, 1, 1})));
  EXPECT_EQ(read_vox(keyed, 9).outline(), outline(box({0, 0, 4}, {1, 1, 5})));
  EXPECT_EQ(read_vox(keyed, 10).outline(), outline(box({-1, 0, 4}, {2, 1, 5})));
}

TEST(Vox, RefusesDamagedFilesAndEndlessScenes) {
  EXPECT_EQ(read_vox(vox_model({1, 1, 1}, {})).status, Status::EMPTY);
  EXPECT_EQ(read_vox(vox_chunk("XYZI", little_endian(1000000000))).status, Status::TOO_LARGE);
  EXPECT_TRUE(read("m.vox", vox_file(rod()).substr(0, 60)).says("cut short"));
  EXPECT_TRUE(read_vox(dot() + transform(0, 1) + group(1, {0})).says("contains itself"));
  EXPECT_TRUE(read_vox(dot() + transform(0, 1)).says("no node 1"));
  EXPECT_TRUE(read_vox(dot() + shape(0, {3})).says("no model 3"));
  EXPECT_TRUE(read_vox(dot() + transform(0, 1, {{{"_r", "0"}}})).says("impossible rotation"));
  std::string doubling = dot() + shape(60, {0});
  for (int level = 0; level < 60; ++level)
    doubling += group(level, {level + 1, level + 1});
  EXPECT_EQ(read_vox(doubling).status, Status::TOO_LARGE);
}

TEST(Vox, KeepsCavitiesHandlesAndContacts) {
  const auto without_centre = [](int height) {
    shapes::Voxels voxels;
    for (const shapes::Voxel& voxel : block({0, 0, 0}, {3, 3, height}))
      if (voxel != shapes::Voxel{1, 1, height / 2})
        voxels.insert(voxels.end(), voxel);
    return describe(read_vox(vox_model({3, 3, height}, voxels)).model);
  };
  const Description ring = without_centre(1), hollow = without_centre(3);
  EXPECT_EQ(ring.area, 32);
  EXPECT_EQ(ring.genus, 1U);
  EXPECT_FALSE(ring.touches_itself);
  EXPECT_EQ(hollow.area, 60);
  EXPECT_EQ(hollow.shells, 2U);
  const shapes::Voxels posts = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}};
  EXPECT_TRUE(describe(read_vox(vox_model({2, 2, 2}, posts)).model).touches_itself);
}

TEST(LongCorpus, ShellsAndGenusMatchTheIndex) {
  const char* const folder = std::getenv("EPSILON_UNFOLDING_CORPUS");
  const std::filesystem::path corpus = folder == nullptr ? "" : folder;
  std::ifstream index(corpus / ".." / "index.tsv");
  if (corpus.empty() || !index)
    GTEST_SKIP() << "no corpus with an index.tsv beside it";
  std::string name, manifold;
  std::getline(index, name);
  std::size_t models = 0;
  for (std::size_t squares = 0, shells = 0, genus = 0;
       index >> name >> squares >> shells >> genus >> manifold; ++models) {
    SCOPED_TRACE(name);
    const Reading reading = read_path(corpus / (name + ".vox"));
    ASSERT_TRUE(reading) << reading.message;
    const Description description = describe(reading.model);
    EXPECT_EQ(description.area, squares);
    EXPECT_EQ(description.shells, shells);
    EXPECT_EQ(description.genus, genus);
    EXPECT_EQ(description.touches_itself, manifold == "no");
  }
  EXPECT_TRUE(index.eof());
  EXPECT_GT(models, 0U);
}

} // namespace
