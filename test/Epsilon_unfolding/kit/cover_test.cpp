// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/standing.h"
#include "guide/guide.h"
#include "kit/laid_out.h"

#include <gtest/gtest.h>

namespace drawings {
namespace {

using namespace shapes;

Kit kit_with_cover(const Net& net, const Drawing_options& options) {
  internal::Monitor monitor;
  return laid_out(*scale_net(net, options, monitor), options, Drawing_format::SVG);
}

std::vector<Image> images_on(const Page& page) {
  std::vector<Image> images;
  for (const Area& area : page.picture.areas)
    if (area.image)
      images.push_back(*area.image->image);
  return images;
}

// The view from above is the last picture on a cover but one.
Image main_view(const Model& model) {
  const std::vector<Image> images =
      images_on(kit_with_cover(net_of(model), kit_options(10)).pages.at(0).page);
  return images.at(images.size() - 2);
}

// Around the pixels in which one channel is far above the others, in hundredths of the image.
Box where_strong(const Image& image, std::size_t channel) {
  Box box;
  for (std::size_t i = 0; 4 * i < image.pixels.size(); ++i)
    if (const std::uint8_t* pixel = &image.pixels[4 * i];
        pixel[channel] > 100 + std::max(pixel[(channel + 1) % 3], pixel[(channel + 2) % 3])) {
      const Point at = {Length(i % image.width * 100 / image.width),
                        Length(i / image.width * 100 / image.height)};
      box.add({at, at});
    }
  return box;
}

std::size_t count_of(const Page& page, const std::string& words) {
  return std::size_t(std::count_if(page.picture.texts.begin(), page.picture.texts.end(),
                                   [&](const Text& text) { return text.words == words; }));
}

TEST(Cover, StandsTheRightWayUp) {
  for (const int up : {0, 1, 2}) {
    Voxel top = {1, 1, 1};
    top[up] = 5;
    Model tower = model_of(block({0, 0, 0}, top));
    tower.up = up;
    for (std::size_t f = 0; f < tower.faces.size(); ++f)
      tower.colors.push_back(
          tower.points[tower.faces[f][0]][up] + tower.points[tower.faces[f][2]][up] > 8
              ? std::optional(Rgb{255, 0, 0})
              : std::nullopt);
    const Image view = main_view(tower);
    EXPECT_GT(view.height, 3 * view.width);
    EXPECT_NEAR(double(where_strong(view, 0).high.y), 29, 1); // (0.91 + 0.59) / (5 * 0.91 + 0.59)
  }
}

TEST(Cover, ShowsTheFrontFirst) {
  for (int up = 0; up < 3; ++up)
    for (const int axis : {(up + 1) % 3, (up + 2) % 3})
      for (const int sign : {-1, 1}) {
        Model cube = model_of({{0, 0, 0}});
        cube.up = up;
        cube.front.emplace()[axis] = sign;
        for (std::size_t f = 0; f < cube.faces.size(); ++f)
          cube.colors.push_back(
              cube.points[cube.faces[f][0]][axis] + cube.points[cube.faces[f][2]][axis] == 1 + sign
                  ? std::optional(Rgb{255, 0, 0})
                  : std::nullopt);
        const Box red = where_strong(main_view(cube), 0);
        EXPECT_EQ(red.low.x, 0) << up << axis << sign;
        EXPECT_NEAR(double(red.high.x), 58, 1) << up << axis << sign;
      }
}

TEST(Cover, TheFrontOfATurnedModelIsThatOfItsFile) {
  Model cube = model_of({{0, 0, 0}});
  cube.rotation = {{{0.6, -0.8, 0}, {0.8, 0.6, 0}, {0, 0, 1}}};
  cube.front = {0, 1, 0};
  // The file's +y is nearest to the model's +x, so its back is at -x.
  EXPECT_EQ(internal::upright_rotation(cube), (Rotation{{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}}}));
}

TEST(Cover, TheClosingFaceIsTheOnlyColourOnItsCardWhateverTheModels) {
  for (const Rgb& color : {Rgb{0, 150, 110}, Rgb{150, 0, 170}, Rgb{255, 120, 0}}) {
    Model cube = model_of({{0, 0, 0}});
    cube.colors.assign(6, color);
    const Image card =
        images_on(kit_with_cover(net_of(cube, kit_options(10)), kit_options(10)).pages.at(0).page)
            .at(0);
    std::size_t grey = 0, hatching = 0, as_in_key = 0;
    for (std::size_t i = 0; i < card.pixels.size(); i += 4) {
      const std::uint8_t* pixel = &card.pixels[i];
      grey += std::size_t(pixel[0] == pixel[1] && pixel[1] == pixel[2]);
      hatching += std::size_t(pixel[1] < pixel[0] && pixel[0] <= pixel[2]);
      as_in_key += std::size_t(Rgb{pixel[0], pixel[1], pixel[2]} == hatching_color);
    }
    EXPECT_EQ(4 * (grey + hatching), card.pixels.size());
    // The underside takes a fifth of the card, and a little over half of that is stripes.
    EXPECT_NEAR(double(hatching) / double(grey + hatching), 0.11, 0.02);
    // They are wide enough that few pixels are on their edges, and no shadow dims them.
    EXPECT_GT(as_in_key, hatching * 2 / 3);
  }
}

TEST(Cover, TheKeyLooksLikeTheFolds) {
  const Page cover = kit_with_cover(net_of(model_of({{0, 0, 0}})), kit_options(10)).pages[0].page;
  for (const auto& [key, fold] :
       {std::pair(MOUNTAIN_KEY_PEN, MOUNTAIN_PEN), std::pair(VALLEY_KEY_PEN, VALLEY_PEN)}) {
    EXPECT_EQ(cover.picture.lines[key].size(), 2U); // among the steps, and at the foot
    EXPECT_EQ(cover.styles[key].dashes, cover.styles[fold].dashes);
    for (std::size_t k = 0; k < 3; ++k)
      EXPECT_NEAR(cover.styles[key].color[k], cover.styles[fold].color[k], 45);
  }
}

TEST(Cover, ShowsPaintWhereItIs) {
  Model cube = model_of({{0, 0, 0}});
  cube.paint.images = {std::make_shared<Image>(Image{2, 1, {255, 0, 0, 255, 0, 0, 255, 255}, {}})};
  cube.paint.decals = {{{{0, 0, 0}, {1, 0, 0}, {1, 0, 1}, {0, 0, 1}},
                        {255, 255, 255},
                        0,
                        {{{1, 0, 0, 0}, {0, 0, 1, 0}}}}};
  const Image view = main_view(cube);
  // The front takes 0.82 of the view's width of 0.82 + 0.57.
  EXPECT_NEAR(double(where_strong(view, 0).high.x), 29, 1);
  EXPECT_NEAR(double(where_strong(view, 2).low.x), 29, 1);
  EXPECT_NEAR(double(where_strong(view, 2).high.x), 58, 1);
}

TEST(Cover, ShowsPartsInTheirPlaces) {
  Model model = model_of({{0, 0, 0}, {20, 0, 0}});
  EXPECT_GT(main_view(model).width, 2 * main_view(model).height);
  model.placements = {{"below", {0, 0, 0}, {1, 1, 1}}, {"above", {20, 0, 0}, {21, 1, 1}}};
  model.placements[1].translation = {-20, 0, 4};
  EXPECT_GT(main_view(model).height, 3 * main_view(model).width);
}

TEST(Guide, LettersEachSolidAndPicturesEachPiece) {
  const Drawing_options options = kit_options(12, parse_paper("A5"));
  const Kit kit = kit_with_cover(
      net_of(model_of(block({0, 0, 0}, {6, 5, 4}) + Voxels{{6, 0, 4}}), options), options);
  const Page& guide = kit.pages.at(1).page;
  ASSERT_GT(kit.plan.piece_names.size(), 2U);
  EXPECT_EQ(images_on(guide).size(), 2 + kit.plan.piece_names.size());
  EXPECT_EQ(count_of(guide, "A"), 3U); // in both views, and in the list
  EXPECT_EQ(count_of(guide, "touches A along an edge."), 1U);
  ASSERT_EQ(kit.places.size(), kit.plan.piece_names.size());
  for (const Piece_on_sheet& place : kit.places) {
    const std::string& name = kit.plan.piece_names[place.piece];
    EXPECT_EQ(count_of(guide, name), name == "B" ? 3U : 1U); // B is hidden in one view
    EXPECT_GE(count_of(kit.pages[page_of_sheet(kit, place.sheet)].page, name), 1U);
  }
}

TEST(Guide, IsNotNeededForOneSolidOfFewPieces) {
  const Kit kit = kit_with_cover(net_of(model_of(box_on_box())), kit_options(5));
  EXPECT_EQ(page_of_sheet(kit, 0), 1U);
  EXPECT_EQ(images_on(kit.pages.at(0).page).size(), 3U);
}

} // namespace
} // namespace drawings
