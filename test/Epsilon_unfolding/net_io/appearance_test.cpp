// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/file_text.h"
#include "io/image.h"
#include "net_io/texts.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <cmath>

using namespace nets;

namespace {

const char* const painted_file = PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/painted.fold";

Net painted_net() {
  Net net = cube_net();
  net.paint.images = {
      std::make_shared<const Image>(Image{2, 1, {255, 0, 0, 255, 1, 2, 3, 128}, {}})};
  Decal plain, picture;
  plain.corners = {{0, 0, 1}, {1, 0, 1}, {Number(1) / 3, 1, 1}};
  plain.color = {10, 20, 30};
  picture.corners = {{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {1, 0, 1}};
  picture.image = 0;
  picture.to_image = {{{0, 0.1, 0, 1e-7}, {0, 0, -1.0 / 3, 2}}};
  picture.wrapping = {Wrapping::MIRROR, Wrapping::CLAMP};
  net.paint.decals = {plain, picture};
  net.placements = {{"\"arm\"\n\xC3\xA9",
                     {-1, -1, -1},
                     {2, 2, number("7/3")},
                     {{{0.6, -0.8, 0}, {0.8, 0.6, 0}, {0, 0, 1}}},
                     {0.1, 2, -3}}};
  net.up = 1;
  net.is_open = true;
  return net;
}

template <class Shape>
void expect_painted(const Shape& shape) {
  const Net net = painted_net();
  EXPECT_EQ(shape.up, 1);
  ASSERT_EQ(shape.paint.images.size(), 1U);
  EXPECT_EQ(shape.paint.images[0]->width, 2U);
  EXPECT_EQ(shape.paint.images[0]->pixels, net.paint.images[0]->pixels);
  ASSERT_EQ(shape.paint.decals.size(), 2U);
  const auto members = [](const Decal& decal) {
    return std::tie(decal.corners, decal.color, decal.image, decal.to_image, decal.wrapping);
  };
  for (std::size_t i = 0; i < 2; ++i)
    EXPECT_EQ(members(shape.paint.decals[i]), members(net.paint.decals[i]));
  const Placement &a = shape.placements.at(0), &b = net.placements[0];
  EXPECT_EQ(std::tie(a.name, a.low, a.high, a.rotation, a.translation),
            std::tie(b.name, b.low, b.high, b.rotation, b.translation));
}

} // namespace

TEST(Appearance, IsKeptByTheNetFile) {
  const std::string text = text_of(painted_net(), Net_format::FOLD);
  for (const Net& net : {net_from(text), net_from(Folder::content_of(painted_file))}) {
    expect_painted(net);
    EXPECT_TRUE(net.is_open);
  }
}

TEST(Appearance, IsKeptWhenTheFileIsReadAsAModel) {
  Model model;
  ASSERT_TRUE(read_model(painted_file, model));
  expect_painted(model);
}

TEST(Appearance, ThatIsUnsoundIsRefusedOnReading) {
  const std::string text = Folder::content_of(painted_file);
  const std::vector<std::array<const char*, 3>> changes{
      {R"("image":0)", R"("image":1)", "decal 1 names an image that does not exist"},
      {R"("image":0)", R"("image":-1)", "in place of an index"},
      {"data:image/png;base64,", "picture.png#", "in place of an embedded PNG or JPEG"},
      {"base64,iVBO", "base64,AAAA", "cgal:images has an image that is refused"},
      {R"(["1/3","1","1"])", R"(["1/3","1","2"])", "decal 0 is perpendicular to no axis"},
      {R"(,["1/3","1","1"])", "", "decal 0 has fewer than three corners"},
      {R"("1/3",)", "", R"("corners" is not 6 values)"},
      {"\"1/3\"", "\"1e300\"", "too large"},
      {"\"mirror\"", "\"wrap\"", "repeat, mirror or clamp"},
      {"#0a141e", "#0a141g", "in place of a colour"},
      {"[0.6,", "[60,", "placement 0 has no rotation"},
      {"\"low\"", "\"lo\"", R"("low" is not 3 values)"},
      {R"({"name")", R"(1,{"name")", "cgal:placements is not laid out"},
      {R"("cgal:up":"y")", R"("cgal:up":"w")", "in place of x, y or z"},
      {R"("cgal:up":"y")", R"("cgal:front":"w")", "in place of a direction"},
      {R"("cgal:up":"y")", R"("cgal:front":"-z")", "an axis that is not up"},
      {R"("cgal:open":true)", R"("cgal:open":2)", "in place of true or false"}};
  for (const auto& [old, with, cause] : changes)
    expect_refused(replaced_once(text, old, with), cause);
}

TEST(Appearance, AnImagePastTheLimitIsRefusedUnpacked) {
  std::string png = internal::encode_png(*painted_net().paint.images[0]);
  png[18] = png[22] = 0x30; // the width and the height become over 12,000
  std::istringstream in(R"({"cgal:images": ["data:image/png;base64,)" + internal::to_base64(png) +
                        "\"]}");
  Net net;
  EXPECT_EQ(read_net(in, net).status, Status::TOO_LARGE);
}

TEST(Appearance, ThatIsUnsoundIsNotWritten) {
  std::vector<Net> unsound(4, painted_net());
  unsound[0].paint.images[0] = nullptr;
  unsound[1].paint.images[0] = std::make_shared<const Image>(Image{9, 9, {1, 2, 3, 4}, {}});
  unsound[2].paint.decals[1].to_image[0][0] = HUGE_VAL;
  unsound[3].up = 3;
  for (const Net& net : unsound) {
    std::ostringstream out;
    EXPECT_EQ(write_net(out, net, Net_format::FOLD).status, Status::INVALID_NET);
  }
}

TEST(Base64, IsThatOfTheStandard) {
  for (const auto& [bytes, text] : {std::pair("", ""),
                                    {"f", "Zg=="},
                                    {"fo", "Zm8="},
                                    {"foobar", "Zm9vYmFy"},
                                    {"\xFB\xFF", "+/8="}}) {
    EXPECT_EQ(internal::to_base64(bytes), text);
    EXPECT_EQ(internal::from_base64(text), bytes);
  }
  EXPECT_FALSE(internal::from_base64("Zg=a"));
}
