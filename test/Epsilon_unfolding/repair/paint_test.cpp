// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include "basics/vectors.h"
#include "io/image.h"
#include "simplify/simplify.h"
#include "surface/plane_cover.h"

#include <gtest/gtest.h>

namespace {

using namespace faults;

using Rgba = std::array<std::uint8_t, 4>;
using Uv_map = std::function<std::array<double, 2>(const Vector&, std::size_t face)>;
constexpr Rgb pure_red{255, 0, 0}, pure_blue{0, 0, 255}, pure_white{255, 255, 255};

// pixel(column, row from the bottom).
Image image_of(std::uint32_t side, const std::function<Rgba(int, int)>& pixel) {
  Image image{side, side, {}, {}};
  for (int row = int(side) - 1; row >= 0; --row)
    for (int column = 0; column < int(side); ++column)
      for (const std::uint8_t channel : pixel(column, row))
        image.pixels.push_back(channel);
  return image;
}

// Each pixel tells where it is.
Image chart(std::uint32_t side) {
  return image_of(side, [](int column, int row) {
    return Rgba{std::uint8_t(column), std::uint8_t(row), 7, 255};
  });
}

Vector doubles(const Point_3& point) {
  return {point[0].to_double(), point[1].to_double(), point[2].to_double()};
}

// The corners of `saved` get the texture points that `uv` gives for the same corners of `model`.
Reading read_textured(const Model& model, const Image& image, const Uv_map& uv,
                      const Model* saved = nullptr, const Reading_options& options = {}) {
  std::string text = "mtllib m.mtl\nusemtl m\n" +
                     obj_text({(saved != nullptr ? *saved : model).points, {}, {}, {}});
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    std::string face = "f";
    int back = -int(model.faces[f].size());
    for (const std::uint32_t vertex : model.faces[f]) {
      const auto [u, v] = uv(doubles(model.points[vertex]), f);
      text += "vt " + std::to_string(u) + ' ' + std::to_string(v) + '\n';
      face += ' ' + std::to_string(vertex + 1) + '/' + std::to_string(back++);
    }
    text += face + '\n';
  }
  const Folder folder;
  folder.write("m.mtl", "newmtl m\nmap_Kd m.png\n");
  folder.write("m.png", internal::encode_png(image));
  return read_path(folder.write("m.obj", text), options);
}

// What Paint.h says that a point shows, on a face that looks along +z.
Rgb shown_on_top(const Model& model, double x, double y, const Number& z) {
  const Point_2 at{Number::from_double(x), Number::from_double(y)};
  Rgb color = pure_white;
  for (std::uint32_t f = 0; f < model.faces.size(); ++f)
    if (model.points[model.faces[f][0]][2] == z &&
        internal::vectors::is_flat_along(2, model.points, model.faces[f]) &&
        internal::face_holds(model, f, 2, at[0], at[1]))
      color = model.colors.at(f).value_or(pure_white);
  for (const Decal& decal : model.paint.decals) {
    bool holds = true;
    for (std::size_t i = 0; i < decal.corners.size(); ++i) {
      const Point_3 &p = decal.corners[i], &q = decal.corners[(i + 1) % decal.corners.size()];
      holds = holds && p[2] == z && internal::vectors::turn({p[0], p[1]}, {q[0], q[1]}, at) >= 0;
    }
    if (!holds || !decal.image) {
      color = holds ? decal.color : color;
      continue;
    }
    const Image& image = *model.paint.images.at(*decal.image);
    const auto pixel = [&](int k) {
      const auto& row = decal.to_image[k];
      const double place = row[0] * x + row[1] * y + row[2] * z.to_double() + row[3];
      return std::size_t((place - std::floor(place)) * image.width);
    };
    const std::uint8_t* const texel =
        &image.pixels[4 * ((image.height - 1 - pixel(1)) * image.width + pixel(0))];
    for (int k = 0; k < 3; ++k)
      color[k] = std::uint8_t((texel[k] * texel[3] + color[k] * (255 - texel[3])) / 255);
  }
  return color;
}

// Lays an image of side 8 over every 8 units, and varies along each axis.
std::array<double, 2> projected(const Vector& p, std::size_t /*face*/) {
  return {(p[0] + p[2]) / 8, (p[1] + p[2]) / 8};
}

TEST(Paint, FollowsTurnedMirroredAndRepeatedTexturePoints) {
  const Model cube = box_of({0, 0, -8}, {8, 8, 0});
  for (const Model& model :
       {cube, shapes::triangulated(cube), reversed(shapes::triangulated(cube))}) {
    const Reading reading = read_textured(model, chart(8), [](const Vector& p, std::size_t) {
      return std::array<double, 2>{(3 - p[1] + p[2]) / 8, (2 * p[0] + p[2]) / 8 - 5};
    });
    EXPECT_EQ(reading.model.paint.decals.size(), 6U);
    for (int x = 0; x < 8; ++x)
      for (int y = 0; y < 8; ++y)
        EXPECT_EQ(shown_on_top(reading.model, x + 0.25, y + 0.5, 0),
                  (Rgb{std::uint8_t((10 - y) % 8), std::uint8_t(2 * x % 8), 7}));
  }
}

TEST(Paint, StaysInPlaceOnASimplifiedModelAndReachesTheNewEdges) {
  // The top sinks to the larger one beside it, and its side at 0.2 moves out to 0.
  Model model = read_textured(box({number("0.2"), 0, 0}, {8, 4, number("8.1")}) +
                                  box_of({0, 4, 0}, {8, 16, 8}) + box_of({0, 16, 0}, {8, 20, 12}),
                              chart(8),
                              [](const Vector& p, std::size_t) {
                                return std::array<double, 2>{p[0] / 8, p[1] / 8};
                              })
                    .model;
  internal::Monitor monitor;
  internal::Surface surface = internal::build_surface(model, monitor);
  internal::simplify(model, surface, 1, monitor);
  for (int x = 0; x < 8; ++x)
    for (int y = 0; y < 8; ++y)
      EXPECT_EQ(shown_on_top(model, x + 0.1, y + 0.5, 8),
                (Rgb{std::uint8_t(x), std::uint8_t(y), 7}));
}

TEST(Paint, KeepsAPaletteAsPlainColours) {
  const Reading reading = read_textured(
      shapes::model_of(shapes::block({0, 0, 0}, {2, 1, 1})), chart(4),
      [](const Vector& p, std::size_t face) {
        return std::array<double, 2>{(double(face % 2) + 0.1 + p[0] / 3) / 4, 0.1 + p[1] / 8};
      });
  EXPECT_EQ(areas_by_color(reading.model), (Areas{{0x000007, 5}, {0x010007, 5}}));
  EXPECT_TRUE(reading.model.paint.decals.empty());
  EXPECT_TRUE(reading.model.paint.images.empty());
}

TEST(Paint, GivesAFlatAreaOneColourHoweverItIsMeshed) {
  const Image image = image_of(8, [](int column, int) {
    return column < 3 ? Rgba{255, 0, 0, 255} : Rgba{0, 0, 255, 255};
  });
  const Model model = scaled(shapes::model_of(shapes::block({0, 0, -1}, {4, 4, 0})), 2);
  const Reading reading = read_textured(model + box_of({1, 1, -1}, {2, 2, 0}), image, projected);
  EXPECT_EQ(reading.model.faces.size(), 6U);
  for (int x = 0; x < 8; ++x)
    EXPECT_EQ(shown_on_top(reading.model, x + 0.5, 5.5, 0), x < 3 ? pure_red : pure_blue);
}

TEST(Paint, PaintsAConcaveFaceAndNothingBesideIt) {
  const Model steps = shapes::staircase(4);
  const Reading reading = read_textured(steps, chart(64), projected);
  Number twice;
  for (const Decal& decal : reading.model.paint.decals)
    for (const Number& along :
         internal::vectors::area_vector(decal.corners, polygon(decal.corners).faces[0]))
      twice += abs(along);
  EXPECT_EQ(twice / 2, area_of(steps));
}

TEST(Paint, ShowsTheLaterOfFlushFacesAndNoHiddenOne) {
  const Model boxes =
      box_of({0, 0, 0}, {4, 4, 8}) + box_of({2, 2, 1}, {6, 6, 8}) + box_of({1, 1, 1}, {2, 2, 2});
  const Reading reading = read_textured(boxes, chart(32), [](const Vector& p, std::size_t face) {
    const std::size_t box = face / 6;
    return std::array<double, 2>{(p[0] + 8 * double(box)) / 32, (p[1] + p[2]) / 32};
  });
  EXPECT_EQ(shown_on_top(reading.model, 1.5, 1.5, 8), (Rgb{1, 9, 7}));
  EXPECT_EQ(shown_on_top(reading.model, 3.5, 3.5, 8), (Rgb{11, 11, 7}));
  EXPECT_EQ(reading.model.paint.decals.size(), 12U);
}

TEST(Paint, PrintsASlantedBorderOfColours) {
  Model cube = colored(shapes::triangulated(box_of({0, 0, 0}, {4, 4, 4})), pure_red);
  cube.colors[2] = pure_blue;
  for (const Model& model : {cube, cube + colored(box_of({1, 1, 1}, {2, 2, 2}), pure_white)}) {
    const Reading reading = read_off(model);
    EXPECT_EQ(shown_on_top(reading.model, 2.1, 2, 4), pure_blue);
    EXPECT_EQ(shown_on_top(reading.model, 1.9, 2, 4), pure_red);
  }
}

// A head of side 8 from the left half of an image, in an overlay from the right half.
Reading read_head(const std::function<Rgba(int, int)>& overlay) {
  const Number half = number("0.5"), far = 8 + half;
  const Image skin = image_of(32, [&](int column, int row) {
    return column < 16 ? Rgba{std::uint8_t(column), std::uint8_t(row), 7, 255}
                       : overlay(column - 16, row);
  });
  return read_textured(box({-half, -half, -half}, {far, far, far}) + box_of({0, 0, 0}, {8, 8, 8}),
                       skin, [](const Vector& p, std::size_t face) {
                         const double u = p[face % 6 < 4 ? 0 : 1], v = p[face % 6 < 2 ? 1 : 2];
                         return face < 6 ? std::array<double, 2>{(16.5 + u) / 32, (0.5 + v) / 32}
                                         : std::array<double, 2>{u / 32, v / 32};
                       });
}

TEST(Paint, LeavesOutAClearOverlay) {
  const Reading reading = read_head([](int, int) { return Rgba{}; });
  EXPECT_EQ(area_of(reading.model), 384);
  EXPECT_EQ(shown_on_top(reading.model, 2.5, 5.5, 8), (Rgb{2, 5, 7}));
  EXPECT_EQ(reading.repairs,
            std::vector<std::string>{"left out 1 wholly transparent box or sheet"});
}

TEST(Paint, DoesNotSnapAModelWithASheetToAClearOverlay) {
  const Model model = box_of({-1, -1, -1}, {21, 21, 21}) + box_of({0, 0, 0}, {20, 20, 20}) +
                      polygon({{5, 20, 10}, {15, 20, 10}, {15, 40, 10}, {5, 40, 10}});
  const Image image = image_of(2, [](int column, int) {
    return column == 0 ? Rgba{} : Rgba{255, 0, 0, 255};
  });
  const auto uv = [](const Vector&, std::size_t face) {
    return std::array<double, 2>{face < 6 ? 0.25 : 0.75, 0.25};
  };
  Reading_options options;
  options.simplify = 1;
  options.snapping_tolerance = 2;
  const Reading reading = read_textured(model, image, uv, nullptr, options);
  EXPECT_TRUE(reading.says("left out 1 wholly transparent") && !reading.says("snapped"));
  EXPECT_EQ(area_of(reading.model), 2400 + 440); // the fin is 1 thick
  EXPECT_EQ(reading.model.colors.at(0), pure_red);
}

TEST(Paint, ShowsWhatLiesUnderAPartlyClearOverlay) {
  const Reading reading = read_head([](int, int row) {
    return row >= 7 ? Rgba{255, 0, 0, 255} : Rgba{};
  });
  const Number top = number("8.5");
  EXPECT_EQ(area_of(reading.model), 486);
  EXPECT_EQ(shown_on_top(reading.model, 2.5, 7, top), pure_red);
  EXPECT_EQ(shown_on_top(reading.model, 0.9, 5.1, top), (Rgb{0, 5, 7}));
  EXPECT_EQ(shown_on_top(reading.model, 8.4, -0.4, top), (Rgb{7, 0, 7}));
  EXPECT_TRUE(reading.says("showed what lies under the transparent parts of 6 faces"));
}

TEST(Paint, BlendsATranslucentOverlay) {
  const Reading reading = read_head([](int, int) { return Rgba{255, 255, 255, 51}; });
  EXPECT_EQ(shown_on_top(reading.model, 5.5, 0.5, number("8.5")), (Rgb{55, 51, 56}));
}

TEST(Paint, SaysWhatBecomesOfTransparencyOverNothing) {
  const Model cube = box_of({0, 0, -8}, {8, 8, 0});
  const auto read_with = [&](const std::function<int(int)>& alpha) {
    return read_textured(cube,
                         image_of(8,
                                  [&](int column, int) {
                                    return Rgba{255, 0, 0, std::uint8_t(alpha(column))};
                                  }),
                         projected);
  };
  const Reading leaves = read_with([](int column) { return column < 4 ? 255 : 0; });
  EXPECT_EQ(shown_on_top(leaves.model, 3.5, 1, 0), pure_red);
  EXPECT_EQ(shown_on_top(leaves.model, 4.5, 1, 0), pure_white);
  EXPECT_TRUE(leaves.says("left blank the transparent parts of 6 faces"));
  const Reading glass = read_with([](int) { return 100; }),
                ghost = read_with([](int) { return 0; });
  EXPECT_EQ(areas_by_color(glass.model), (Areas{{0xFF0000, 384}}));
  EXPECT_TRUE(glass.says("ignored the translucency of 6 faces"));
  EXPECT_EQ(areas_by_color(ghost.model), (Areas{{0xFF0000, 384}}));
  EXPECT_TRUE(ghost.says("would hide the whole model"));
}

TEST(Paint, ShowsABoxThatIsPaintedOnOneSideFromBoth) {
  const Image image = image_of(16, [](int column, int row) {
    return column < 8 ? Rgba{std::uint8_t(column), std::uint8_t(row), 7, 255} : Rgba{};
  });
  const Reading brim =
      read_textured(box_of({0, 0, 0}, {8, 8, 1}), image, [](const Vector& p, std::size_t face) {
        return std::array<double, 2>{(p[0] + (face == 0 ? 0 : 8)) / 16, p[1] / 16};
      });
  EXPECT_EQ(shown_on_top(brim.model, 2.5, 5.5, 1), (Rgb{2, 5, 7}));
}

TEST(Paint, KeepsAnEyeThatFloatsJustAboveAFace) {
  for (const char* const height : {"8", "8.01", "9"}) {
    const Number z = number(height);
    const Reading reading =
        read_off(colored(polygon({{1, 1, z}, {3, 1, z}, {2, 3, z}}), pure_blue) +
                 colored(box_of({0, 0, 0}, {8, 8, 8}), pure_red));
    EXPECT_EQ(area_of(reading.model), 384);
    EXPECT_EQ(shown_on_top(reading.model, 2, 2, 8), z < 9 ? pure_blue : pure_red);
    EXPECT_EQ(shown_on_top(reading.model, 1.1, 2.9, 8), pure_red);
  }
}

TEST(Paint, TurnsWithItsPart) {
  const Model body = box_of({0, 0, 0}, {8, 8, 8}), arm = box_of({0, 0, -8}, {4, 6, 0});
  const Model saved = body + turned(arm, {0.3, 0.1, 0.2}, -6, 20);
  const Model model = read_textured(body + arm, chart(8), projected, &saved).model;
  ASSERT_EQ(model.placements.size(), 2U);
  const Vector low = doubles(model.placements[1].low);
  EXPECT_EQ(shown_on_top(model, low[0] + 3.5, low[1] + 4.5, model.placements[1].high[2]),
            (Rgb{3, 4, 7}));
}

} // namespace
