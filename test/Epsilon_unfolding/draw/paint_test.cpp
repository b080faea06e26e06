// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/painted_cube.h"
#include "draw/rendering.h"
#include "io/file_text.h"
#include "paint/net_paint.h"

#include <gtest/gtest.h>

#include <random>

namespace drawings {
namespace {

using Vector_3 = std::array<double, 3>;

std::size_t texel_at(double share, std::uint32_t size, Wrapping wrapping) {
  if (wrapping == Wrapping::REPEAT)
    share -= std::floor(share);
  if (wrapping == Wrapping::MIRROR)
    share = std::abs(share - 2 * std::round(share / 2));
  return std::size_t(std::clamp(share * size, 0.0, size - 0.5));
}

bool covers(const Decal& decal, const Vector_3& point) {
  int axis = 0;
  while (decal.corners[0][axis] != decal.corners[1][axis] ||
         decal.corners[0][axis] != decal.corners[2][axis])
    ++axis;
  const int s = (axis + 1) % 3, t = (axis + 2) % 3;
  std::set<bool> sides;
  for (std::size_t i = 0; i < decal.corners.size(); ++i) {
    const Point_3 &a = decal.corners[i], &b = decal.corners[(i + 1) % decal.corners.size()];
    sides.insert((b[s] - a[s]).to_double() * (point[t] - a[t].to_double()) >
                 (b[t] - a[t]).to_double() * (point[s] - a[s].to_double()));
  }
  return sides.size() == 1 && std::abs(point[axis] - decal.corners[0][axis].to_double()) < 1e-9;
}

// Straight from the definition of a decal.
Rgb color_of_model(const Paint& paint, Rgb color, const Vector_3& point) {
  for (const Decal& decal : paint.decals) {
    if (!covers(decal, point))
      continue;
    std::array<double, 4> over = {255, 255, 255, 255};
    if (decal.image) {
      const Image& image = *paint.images[*decal.image];
      const auto along = [&](const std::array<double, 4>& row) {
        return row[0] * point[0] + row[1] * point[1] + row[2] * point[2] + row[3];
      };
      const std::size_t x = texel_at(along(decal.to_image[0]), image.width, decal.wrapping[0]),
                        y = image.height - 1 -
                            texel_at(along(decal.to_image[1]), image.height, decal.wrapping[1]);
      std::copy_n(&image.pixels[4 * (y * image.width + x)], 4, over.begin());
    }
    for (int k = 0; k < 3; ++k)
      color[k] = std::uint8_t(std::lround(
          (over[k] * decal.color[k] / 255 * over[3] + color[k] * (255 - over[3])) / 255));
  }
  return color;
}

// The model's colour at a point of a face, unless it changes within a pixel and a half.
std::optional<Rgb> steady_color(const Sheet_finder& finder, std::size_t face, Point point) {
  const auto color_at = [&](Point at) {
    return color_of_model(finder.flat.net.paint, finder.flat.colors[face], finder.folded(face, at));
  };
  const Rgb color = color_at(point);
  for (int i = 0; i < 9; ++i)
    if (color_distance(color_at(point + Point{i % 3 - 1, i / 3 - 1} * (3 * Rendering::pixel / 2)),
                       color) > 12)
      return std::nullopt;
  return color;
}

Drawing_options clean_options(double size) {
  Drawing_options options;
  options.size = size;
  options.marks = Marks::NONE;
  options.resolution = Rendering::resolution;
  return options;
}

// Each side has 4 by 4 squares, and each of those shows a small part of the image that is its own.
Net cube_of_patches(const std::shared_ptr<const Image>& image, const Drawing_options& options) {
  Net net = cube_net(options);
  net.paint.images = {image};
  for (int i = 0; i < 6 * 16; ++i) {
    const int side = i / 16;
    paint_side(net.paint, side, 0, {{{0.4, 0, 0.37 * i}, {0, 0.4, 0.23 * i}}});
    for (auto decal = net.paint.decals.end() - 2; decal != net.paint.decals.end(); ++decal)
      for (Point_3& corner : decal->corners)
        for (const auto& [step, place] : {std::pair(1, i % 4), {2, i / 4 % 4}}) {
          Number& coordinate = corner[(side / 2 + step) % 3];
          coordinate = Number::from_double((coordinate.to_double() + place) / 4);
        }
  }
  return net;
}

class Painted : public testing::TestWithParam<const char*> {
protected:
  void SetUp() override {
    if (!can_render(GetParam()))
      GTEST_SKIP() << "this needs Cairo, pdftoppm or rsvg-convert";
  }

  std::vector<Rendering> render(const Net& net, const Drawing_options& options) {
    const std::string extension = GetParam();
    const Drawing_result result = drawn(m_folder / ("net." + extension), net, options);
    std::vector<Rendering> sheets;
    for (std::size_t i = 0; i < result.sheets; ++i)
      sheets.emplace_back(result.files.at(extension == "svg" ? i : 0),
                          result.pages - result.sheets + i + 1);
    return sheets;
  }

  void expect_the_model(const Net& net, const Drawing_options& options) {
    const std::vector<Rendering> sheets = render(net, options);
    const Sheet_finder finder(net, options, std::string(GetParam()) == "png");
    std::mt19937 random(1);
    std::size_t compared = 0;
    for (int trial = 0; trial < 600; ++trial) {
      const std::size_t face = random() % net.faces.size();
      const Box box = finder.flat.boxes[face].grown(-mm / 2);
      if (box.width() <= 0 || box.height() <= 0)
        continue;
      const Point point =
          box.low + Point{Length(random()) % box.width(), Length(random()) % box.height()};
      const std::optional<Rgb> expected = steady_color(finder, face, point);
      if (const auto spot = finder.find(face, point); spot && expected) {
        ++compared;
        const Rgb shown = sheets.at(spot->sheet).at(spot->from_top_left);
        ASSERT_LE(color_distance(shown, *expected), 12)
            << "at " << testing::PrintToString(finder.folded(face, point));
      }
    }
    EXPECT_GE(compared, 60U);
  }

  // Turned, mirrored and offset, repeated, mirrored in turn, clamped, and slanted with a tint.
  static void paint_every_way(Paint& paint, std::uint32_t image) {
    paint_side(paint, 0, image, {{{0, 1, 0}, {-1, 0, 1}}});
    paint_side(paint, 1, image, {{{-0.5, 0, 0.75}, {0, 0.5, 7.25}}});
    paint_side(paint, 2, image, {{{1.5, 0, -0.25}, {0, 1.25, -3}}});
    paint_side(paint, 3, image, {{{1.5, 0, -0.25}, {0, 1.25, 0.5}}}, Wrapping::MIRROR);
    paint_side(paint, 4, image, {{{1.5, 0, -0.25}, {0, 1.5, -0.25}}}, Wrapping::CLAMP);
    paint_side(paint, 5, image, {{{0.8, 0.6, 0}, {-0.6, 0.8, 0}}}, Wrapping::REPEAT,
               {255, 128, 200});
  }

  Folder m_folder;
};

TEST_P(Painted, PixelArtIsWhereTheModelHasIt) {
  Drawing_options options = clean_options(40);
  options.mirror = true;
  Net net = cube_net(options, Method::SPIRAL);
  net.paint.images = {pixel_art(8, 6)};
  paint_every_way(net.paint, 0);
  expect_the_model(net, options);
}

TEST_P(Painted, PixelArtTooFineForAreasIsCrisp) {
  const Drawing_options options = clean_options(100);
  Net net = cube_net(options);
  net.paint.images = {pixel_art(90, 90)};
  paint_every_way(net.paint, 0);
  expect_the_model(net, options);
}

TEST_P(Painted, APhotographIsWhereTheModelHasIt) {
  const Drawing_options options = clean_options(30);
  Net net = cube_net(options);
  net.paint.images = {photograph(900)};
  paint_every_way(net.paint, 0);
  paint_side(net.paint, 0, 0, {{{7, 0, 0.2}, {0, 1, 0}}}, Wrapping::MIRROR);
  expect_the_model(net, options);
}

TEST_P(Painted, ManySmallPatchesAreWhereTheModelHasThem) {
  const Drawing_options options = clean_options(30);
  expect_the_model(cube_of_patches(photograph(768), options), options);
}

TEST_P(Painted, WhatIsUnderAClearTexelShows) {
  const Drawing_options options = clean_options(40);
  Net net = cube_net(options);
  const std::shared_ptr<Image> veil = photograph(300);
  for (std::size_t texel = 0; texel < 90'000; ++texel)
    veil->pixels[4 * texel + 3] = std::uint8_t(texel % 300 < 100 ? 0 : 130);
  net.paint.images = {pixel_art(4, 4), pixel_art(5, 5, {0, 255, 100}), veil};
  for (int side = 0; side < 6; ++side) {
    if (side < 4)
      paint_side(net.paint, side, 0);
    paint_side(net.paint, side, 1 + std::uint32_t(side % 2));
  }
  // Two colours that meet along a diagonal.
  paint_side(net.paint, 0, 0);
  net.paint.decals.pop_back();
  net.paint.decals.back().image.reset();
  net.paint.decals.back().color = {0, 160, 0};
  expect_the_model(net, options);
}

TEST_P(Painted, NoHairlineOrNeighbouringTexelShows) {
  // The sides show two dark colours from the middle of a white atlas, by a map that is rounded.
  for (const std::uint32_t side : {12U, 180U, 270U}) {
    auto atlas = std::make_shared<Image>(
        Image{side, side, std::vector<std::uint8_t>(std::size_t(4) * side * side, 255), {}});
    for (std::size_t y = side / 3; y < side * 2 / 3; ++y)
      for (std::size_t x = side / 3; x < side * 2 / 3; ++x)
        std::fill_n(&atlas->pixels[4 * (y * side + x)], 3, (x + y) % 2 == 0 ? 60 : 70);
    const Drawing_options options = clean_options(20.07);
    Net net = cube_net(options);
    net.colors.assign(6, Rgb{255, 255, 255});
    net.paint.images = {atlas};
    for (int i = 0; i < 6; ++i)
      paint_side(net.paint, i, 0, {{{0.33334, 0, 0.33333}, {0, 0.33334, 0.33333}}});
    const Rendering sheet = render(net, options).at(0);
    const Sheet_finder finder(net, options);
    int lightest = 0;
    for (std::size_t face = 0; face < 6; ++face) {
      // Along a diagonal and on into the bleed or the next face.
      const Box box = finder.flat.boxes[face];
      for (Length way = -mm / 2; way < box.width() - mm / 2; way += Rendering::pixel / 2)
        lightest = std::max<int>(
            lightest,
            sheet.at(finder.find(face, box.low + Point{way, way / 2 + 3 * mm})->from_top_left)[0]);
    }
    EXPECT_NEAR(lightest, 70, 10) << side;
  }
}

// Black, and half clear in its top tenth.
std::shared_ptr<Image> black_with_a_veil(std::uint32_t side) {
  const std::size_t texels = std::size_t(side) * side;
  auto image =
      std::make_shared<Image>(Image{side, side, std::vector<std::uint8_t>(4 * texels), {}});
  for (std::size_t texel = 0; texel < texels; ++texel)
    image->pixels[4 * texel + 3] = texel < texels / 10 ? 128 : 255;
  return image;
}

TEST_P(Painted, CopiesOfAnImageThatIsNotOpaqueMeetWithoutAGap) {
  const Drawing_options options = clean_options(70);
  Net net = cube_net(options);
  net.colors.assign(6, Rgb{255, 255, 255});
  net.paint.images = {black_with_a_veil(300)};
  paint_side(net.paint, 0, 0, {{{3.4, 0, 0.13}, {0, 0.8, 0}}});
  const Rendering sheet = render(net, options).at(0);
  const Sheet_finder finder(net, options);
  std::vector<int> shades;
  for (std::size_t face = 0; face < 6; ++face) {
    const Box box = finder.flat.boxes[face].grown(-mm);
    for (Length way = 0; way < box.width(); way += Rendering::pixel)
      if (const Point point = box.low + Point{way, way}; finder.folded(face, point)[0] == 0)
        shades.push_back(sheet.at(finder.find(face, point)->from_top_left)[0]);
  }
  ASSERT_GT(shades.size(), 300U);
  EXPECT_LE(*std::max_element(shades.begin(), shades.end()), 12);
}

TEST_P(Painted, TabsAndBleedCarryThePictureOn) {
  Drawing_options options = clean_options(40);
  options.tabs = true;
  const Net net = cube_with(pixel_art(5, 5), options);
  const std::vector<Rendering> sheets = render(net, options);
  const Sheet_finder finder(net, options);
  const Kit_plan& plan = finder.kit.plan;
  ASSERT_EQ(plan.seams.side_count(), 14U);
  for (std::size_t s = 0; s < 14; ++s)
    for (const Length along : {12 * mm, 20 * mm, 28 * mm}) {
      const Seam_side& side = plan.seams.side(s);
      const Length out = plan.joints.tabs[s].empty() ? 6 * mm / 10 : 3 * mm;
      EXPECT_EQ(sheets[0].at(finder.find(side.face, side.at(along, out))->from_top_left),
                steady_color(finder, side.face, side.at(along, -3 * mm)));
    }
}

TEST_P(Painted, TilesHoldTheirPartsOfThePicture) {
  Drawing_options options = clean_options(40);
  options.paper = {110, 120};
  options.tile = options.mirror = true;
  Net net = cube_net(options);
  net.paint.images = {pixel_art(8, 6), photograph(300)};
  for (int side = 0; side < 6; ++side)
    paint_side(net.paint, side, std::uint32_t(side % 2));
  expect_the_model(net, options);
}

INSTANTIATE_TEST_SUITE_P(In, Painted, testing::Values("svg", "pdf", "png"),
                         [](const auto& format) { return std::string(format.param); });

TEST(Paint, APhotographIsEmbeddedOnceAtPrintResolution) {
  const Folder folder;
  Drawing_options options = kit_options(20);
  const Net net = cube_with(photograph(1000), options);
  ASSERT_TRUE(draw_net(folder / "a.svg", net, options));
  const std::string svg = folder.read("a.svg");
  EXPECT_EQ(occurrences(svg, "<image id="), 1U);
  EXPECT_EQ(occurrences(svg, "<use"), 6U + 7U + 14U); // faces, tabs, and the bleed of each cut side
  // Four texels make a pixel: 317 of them an inch.
  EXPECT_EQ(Svg::attribute(svg.substr(svg.find("<image id=")), "width"), "250");
  if (!has_cairo())
    return;
  ASSERT_TRUE(draw_net(folder / "a.pdf", net, options));
  EXPECT_EQ(occurrences(folder.read("a.pdf"), "/Width 250\n"), 1U);
}

TEST(Paint, OnlyWhatShowsOfALargeImageMakesItAPhotograph) {
  const Folder folder;
  Net net = cube_net({});
  net.paint.images = {photograph(1024)};
  for (const double share : {1.0, 1.0 / 8}) {
    net.paint.decals.clear();
    for (int side = 0; side < 6; ++side)
      paint_side(net.paint, side, 0, {{{share, 0, 0}, {0, share, 0}}});
    drawn(folder / "a.svg", net);
    const std::string svg = folder.read("a.svg");
    EXPECT_EQ(occurrences(svg, "data:image/jpeg"), share == 1 ? 1U : 0U);
    // A texel of 0.78 mm is nine pixels of print.
    EXPECT_EQ(Svg::attribute(svg.substr(svg.find("<image id=")), "width"),
              share == 1 ? "1024" : "1152");
  }
}

TEST(Paint, AJpegFileIsEmbeddedAsItIs) {
  if (!has_cairo())
    GTEST_SKIP() << "this build has no Cairo";
  const Folder folder;
  const std::shared_ptr<Image> image = photograph(400);
  image->file = internal::encode_jpeg(*image);
  const Drawing_options options = kit_options(90);
  const Drawing_result result = drawn(folder / "a.pdf", cube_with(image, options), options);
  EXPECT_GT(result.sheets, 1U);
  EXPECT_EQ(occurrences(folder.read("a.pdf"), image->file), 1U);
}

TEST(Paint, ALineSaysWhatIsLeftOut) {
  const Folder folder;
  Net net = cube_with(pixel_art(2, 2), {});
  EXPECT_TRUE(drawn(folder / "a.svg", net).warnings.empty());
  EXPECT_EQ(occurrences(drawn(folder / "a.dxf", net).warnings.at(0), "DXF cannot hold"), 1U);
  net.paint.decals[0].to_image[0][3] = NAN;
  net.paint.decals[2].corners[0][0] = 5;
  for (const char* name : {"a.svg", "a.html"})
    EXPECT_EQ(occurrences(drawn(folder / name, net).warnings.at(0), "2 decals"), 1U);
  net.paint.decals[4].image = 1;
  EXPECT_EQ(draw_net(folder / "a.svg", net).status, Status::INVALID_NET);
  net.folded_points.clear();
  EXPECT_EQ(occurrences(drawn(folder / "a.svg", net).warnings.at(0), "paint is left out"), 1U);
}

TEST(Paint, RepeatsCostAsMuchAsThePaperTheyCover) {
  const Folder folder;
  Net net = cube_net({});
  net.paint.images = {pixel_art(16, 16)};
  for (const double repeats : {8, 32, 128, 4096}) {
    net.paint.decals.clear();
    for (int side = 0; side < 6; ++side)
      paint_side(net.paint, side, 0, {{{repeats, 0, 0}, {0, repeats, 0}}});
    drawn(folder / "a.svg", net, clean_options(800));
    EXPECT_LT(folder.read("a.svg").size(), 3'000'000U) << repeats;
    EXPECT_EQ(occurrences(folder.read("a.svg"), "<image id="), 1U) << repeats;
  }
}

TEST(Paint, ManySmallPatchesDoNotEachUseTheWholeImage) {
  const Folder folder;
  const auto image = photograph(768);
  image->file = internal::encode_jpeg(*image);
  const Drawing_options options = clean_options(30);
  drawn(folder / "a.svg", cube_of_patches(image, options), options);
  const std::string svg = folder.read("a.svg");
  EXPECT_GT(occurrences(svg, "<image id="), 1U);
  // An eighth, and four texels that lap over the next.
  EXPECT_EQ(occurrences(svg, "width=\"100\" height=\"100\""), occurrences(svg, "<image id="));
}

TEST(Paint, ATranslucentTexelIsNotPrintedTwiceWhereCopiesOverlap) {
  Net net = cube_net({});
  net.paint.images = {black_with_a_veil(300)};
  paint_side(net.paint, 0, 0, {{{2, 0, 0}, {0, 1, 0}}});
  const Folder folder;
  drawn(folder / "a.svg", net, clean_options(50));
  const std::string svg = folder.read("a.svg");
  const std::size_t start = svg.find("base64,") + 7;
  std::uint64_t pixels = internal::maximum_image_pixels;
  const Image image = internal::decode_image(
      internal::from_base64(svg.substr(start, svg.find('"', start) - start)).value(), pixels);
  ASSERT_EQ(image.width, 304U);
  EXPECT_EQ(internal::texel_of(image, 299, 0)[3], 128);
  EXPECT_EQ(internal::texel_of(image, 300, 0)[3], 0);
  EXPECT_EQ(internal::texel_of(image, 303, 30)[3], 255);
}

TEST(Paint, TheLargestTexelsArePlainAreasAndTheRestImages) {
  const Folder folder;
  Net net = cube_net({});
  net.paint.images = {pixel_art(190, 190)};
  paint_side(net.paint, 0, 0);
  drawn(folder / "a.svg", net);
  EXPECT_EQ(occurrences(folder.read("a.svg"), "<use"), 0U);
  paint_side(net.paint, 1, 0, {{{0.5, 0, 0}, {0, 0.5, 0}}});
  drawn(folder / "a.svg", net);
  const std::string svg = folder.read("a.svg");
  EXPECT_EQ(occurrences(svg, "<use"), 1U);
  // A texel of 0.53 mm is six pixels of print.
  EXPECT_EQ(Svg::attribute(svg.substr(svg.find("<image id=")), "width"), "1140");
}

TEST(Paint, ATranslucentTexelIsRoundedAsElsewhere) {
  Net net = cube_with(std::make_shared<Image>(Image{1, 1, {255, 255, 255, 128}, {}}), {});
  net.paint.decals.resize(2);
  internal::Monitor monitor;
  const auto flat = scale_net(net, {}, monitor);
  std::vector<std::string> warnings;
  const Net_paint paint(*flat, {{}, Drawing_format::SVG, *flat}, warnings, monitor);
  std::set<Rgb> colors;
  for (std::size_t face = 0; face < 6; ++face)
    colors.insert(paint.color_at(face, flat->boxes[face].centre()));
  // 227.6, 187.8 and 147.9 over the cube's own colour.
  EXPECT_EQ(colors, (std::set<Rgb>{{200, 120, 40}, {228, 188, 148}}));
}

TEST(Paint, WildMapsGiveASmallFile) {
  const Folder folder;
  Net net = cube_net({});
  net.paint.images = {pixel_art(16, 16)};
  paint_side(net.paint, 0, 0, {{{0, 0, 0.5}, {0, 0, 0.5}}});
  paint_side(net.paint, 1, 0, {{{1e6, 0, 0}, {0, 1e6, 0}}});
  paint_side(net.paint, 2, 0, {{{1e6, 1e6, 0}, {1e6, 1e6, 0}}});
  paint_side(net.paint, 3, 0, {{{1e9, 0, -5e8}, {0, 1e9, -5e8}}}, Wrapping::CLAMP);
  paint_side(net.paint, 4, 0, {{{1e-9, 0, 0}, {0, 1e5, 0}}}, Wrapping::MIRROR);
  paint_side(net.paint, 5, 0, {{{1e3, 1e3, 0}, {1e3, 1e3 + 1e-3, 0}}});
  const Drawing_result result = drawn(folder / "a.svg", net);
  EXPECT_TRUE(result.warnings.empty());
  EXPECT_LT(folder.read("a.svg").size(), 2'000'000U);
  EXPECT_EQ(bool(draw_net(folder / "a.png", net)), has_cairo());
}

} // namespace
} // namespace drawings
