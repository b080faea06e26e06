// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include "decals/color_finder.h"
#include "join/join.h"
#include "straighten/placement.h"

#include <gtest/gtest.h>

namespace {

using namespace faults;
using internal::Direction;

Reading_options simplifying(const Number& length) {
  Reading_options options;
  options.simplify = length;
  return options;
}

Model box_at(const std::array<const char*, 6>& sides) {
  return box({number(sides[0]), number(sides[2]), number(sides[4])},
             {number(sides[1]), number(sides[3]), number(sides[5])});
}

// The rectangles of a model's surface, to measure by.
struct Measured {
  struct Face {
    Point_3 low, high;
    Direction normal;

    Number distance(const Point_3& point) const {
      Number most;
      for (int k = 0; k < 3; ++k)
        most = std::max({most, low[k] - point[k], point[k] - high[k]});
      return most;
    }
    Point_3 random_point(Random& random) const {
      Point_3 point;
      for (int k = 0; k < 3; ++k)
        point[k] = low[k] + (high[k] - low[k]) * (1 + random.below(100)) / 101;
      return point;
    }
  };

  explicit Measured(const Model& model) {
    internal::Monitor monitor;
    surface = internal::build_surface(model, monitor);
    for (const internal::Shell& shell : surface.shells)
      for (const auto& [low, high, normal] : shell.patches)
        faces.push_back({surface.grid.point(low), surface.grid.point(high), normal});
  }

  // Along the axis on which it is greatest; 0 inside. The point is on no edge.
  Number distance(const Point_3& point) const {
    Number least = faces.front().distance(point);
    bool is_inside = false;
    for (const Face& face : faces) {
      least = std::min(least, face.distance(point));
      is_inside ^= face.normal.axis() == 0 && face.low[0] < point[0] && face.low[1] <= point[1] &&
                   point[1] < face.high[1] && face.low[2] <= point[2] && point[2] < face.high[2];
    }
    return is_inside ? 0 : least;
  }

  internal::Surface surface;
  std::vector<Face> faces;
};

// Blocks, plates, rods and specks, in tenths, each in its own colour.
Model random_boxes(Random& random) {
  Model model = colored(box_of({4, 4, 4}, {8, 8, 8}), {0, 0, 0});
  for (std::uint8_t i = 1; i < 9; ++i) {
    Point_3 low, high;
    for (int k = 0; k < 3; ++k) {
      low[k] = Number(random.below(80)) / 10;
      high[k] = low[k] + Number(1 + random.below(random.below(3) == 0 ? 4 : 60)) / 10;
    }
    model = model + colored(box(low, high), {i, 9, 9});
  }
  return model;
}

template <class Check>
void for_random_models(const Check& check) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model model =
        seed % 8 == 7 ? colored(shapes::model_of(shapes::random_voxels(6, 30, seed)), {1, 2, 3})
                      : random_boxes(random);
    const Number length = Number(seed % 8 == 7 ? 15 + random.below(8) : 5 + random.below(15)) / 10;
    const Reading fine = read_off(model), coarse = read_off(model, simplifying(length));
    ASSERT_TRUE(fine && coarse) << coarse.message;
    check(fine.model, coarse.model, length, random);
  }
}

TEST(Simplify, LeavesNothingNarrowerThanTheLengthInTheSameBox) {
  for_random_models([](const Model& fine, const Model& coarse, const Number& length, Random&) {
    const internal::Surface before = Measured(fine).surface, after = Measured(coarse).surface;
    for (int k = 0; k < 3; ++k) {
      const std::vector<Number>& planes = after.grid.planes[k];
      for (std::size_t i = 1; i < planes.size(); ++i)
        EXPECT_GE(planes[i] - planes[i - 1], length);
      EXPECT_EQ(planes.front(), before.grid.planes[k].front());
      EXPECT_EQ(planes.back(), before.grid.planes[k].back());
    }
    EXPECT_TRUE(after.pinches.empty());
    EXPECT_LE(internal::count_solids(after), internal::count_solids(before));
    EXPECT_EQ(read_off(coarse, simplifying(length)).outline(), outline(coarse));
  });
}

TEST(Simplify, LosesNoPartAndMovesNothingFar) {
  for_random_models(
      [](const Model& fine, const Model& coarse, const Number& length, Random& random) {
        const Measured before(fine), after(coarse);
        for (const Measured::Face& face : before.faces)
          EXPECT_LT(after.distance(face.random_point(random)), length);
        for (const Measured::Face& face : after.faces)
          EXPECT_LT(before.distance(face.random_point(random)), 2 * length);
      });
}

TEST(Simplify, ShowsThePaintOfTheOutermostFaceThatCameToAPlace) {
  int compared = 0, others = 0;
  for_random_models(
      [&](const Model& fine, const Model& coarse, const Number& length, Random& random) {
        const internal::Soup old_soup(fine, 0), new_soup(coarse, 0);
        const internal::Color_finder had(old_soup), has(new_soup);
        const Measured before(fine);
        for (const Measured::Face& face : Measured(coarse).faces) {
          const Point_3 point = face.random_point(random);
          const int axis = face.normal.axis();
          ASSERT_TRUE(has.at(point, face.normal));
          std::vector<Point_3> sources;
          for (const Measured::Face& old : before.faces) {
            Point_3 source = point;
            source[axis] = old.low[axis];
            if (old.normal == face.normal && old.distance(source) == 0 &&
                abs(source[axis] - point[axis]) < 3 * length)
              sources.push_back(source);
          }
          if (sources.size() == 1 && 2 * abs(sources[0][axis] - point[axis]) < length) {
            ++compared;
            // A face that is merely near may have gone the other way, and a new one come here.
            const bool is_same = has.at(point, face.normal) == had.at(sources[0], face.normal);
            others += int(!is_same);
            EXPECT_TRUE(is_same || sources[0] != point);
          }
        }
      });
  EXPECT_GT(compared, 500);
  EXPECT_LT(200 * others, compared);
}

TEST(Simplify, ClosesLedgesAndCracksAndLeavesTheLargerFacesInPlace) {
  const Model body = box_of({-4, 10, -2}, {4, 24, 2});
  const Reading reading =
      read_off(body + box_at({"-3.9", "3.9", "0", "9.95", "-2", "2"}), simplifying(1));
  EXPECT_EQ(reading.outline(), outline(box_of({-4, 0, -2}, {4, 24, 2})));
  EXPECT_TRUE(reading.says("simplified to 1: moved faces by up to 0.1 and made 1 solid of 2"));
  EXPECT_TRUE(read_off(body, simplifying(4)).says("simplified nothing"));
  EXPECT_EQ(read_off(body, simplifying(0)).status, Status::INVALID_OPTION);
  EXPECT_TRUE(read_off(body, simplifying(14)));
  EXPECT_EQ(read_off(body, simplifying(15)).status, Status::INVALID_OPTION);
}

TEST(Simplify, WidensThinWallsInward) {
  const auto tray = [](const char* near, const char* far) {
    return box_at({"0", "20", "0", "20", "0", near}) + box_at({"0", near, "0", "20", "0", "8"}) +
           box_at({far, "20", "0", "20", "0", "8"}) + box_at({"0", "20", "0", near, "0", "8"}) +
           box_at({"0", "20", far, "20", "0", "8"});
  };
  const Reading reading = read_off(tray("0.1", "19.9"), simplifying(2));
  EXPECT_EQ(reading.outline(), read_off(tray("2", "18")).outline());
  EXPECT_TRUE(reading.says("widened thin parts"));
}

TEST(Simplify, GivesAHollowModelTheOutsideOfASolidOne) {
  shapes::Voxels ball, core;
  for (const auto& [x, y, z] : shapes::block({-8, -8, -8}, {9, 9, 9}))
    if (const int square = x * x + y * y + z * z; square < 72)
      (square < 45 ? core : ball).push_back({x, y, z});
  const auto outside = [](const shapes::Voxels& voxels) {
    const Reading reading = read_off(shapes::model_of(voxels), simplifying(3));
    return area_of(internal::without_cavities(Measured(reading.model).surface));
  };
  EXPECT_EQ(outside(ball), outside(shapes::operator+(ball, core)));
}

TEST(Simplify, KeepsASheetAsAPlateWithEachSidesColour) {
  const Model wing = polygon({{4, 1, 2}, {12, 1, 2}, {12, 3, 2}, {4, 3, 2}});
  const Reading reading =
      read_off(colored(box_of({0, 0, 0}, {4, 4, 4}), {0, 0, 1}) + colored(wing, {0, 0, 2}) +
                   colored(reversed(wing), {0, 0, 3}),
               simplifying(1));
  ASSERT_TRUE(reading) << reading.message;
  EXPECT_TRUE(reading.says("gave a thickness") && reading.sheets.empty());
  EXPECT_EQ(count_shells(reading.model), 1U);
  Areas areas = areas_by_color(reading.model);
  EXPECT_GE(areas[2], 15);
  EXPECT_GE(areas[3], 15);
  EXPECT_TRUE(read_off(wing, simplifying(1)));
}

TEST(Simplify, DoesNotThickenASheetByTheSnappingTolerance) {
  const Model body = box_of({0, 0, 0}, {20, 20, 20}) + box_of({0, 0, 20}, {19, 20, 30});
  Reading_options options = simplifying(1);
  options.snapping_tolerance = 2;
  for (const Model& fin : {polygon({{5, 20, 30}, {15, 20, 30}, {15, 40, 30}, {5, 40, 30}}),
                           polygon({{5, 20, 30}, {15, 20, 30}, {15, 40, 30}})}) {
    const Reading reading = read_off(body + fin, options);
    ASSERT_TRUE(reading) << reading.message;
    EXPECT_TRUE(reading.says("snapped coordinates") && reading.says("gave a thickness"));
    const auto planes = Measured(reading.model).surface.grid.planes;
    EXPECT_EQ(planes[1].back(), 40);
    EXPECT_LT(planes[2].back(), 31);
    EXPECT_GT(planes[2][1], 27);
  }
}

TEST(Simplify, KeepsATurnedSheetOfAModelThatIsSnapped) {
  const Model diamond = polygon({{10, 20, 10}, {17, 27, 10}, {10, 34, 10}, {3, 27, 10}});
  Reading_options options = simplifying(1);
  options.snapping_tolerance = number("0.2");
  const Reading reading = read_off(box_of({0, 0, 0}, {20, 20, 20}) + diamond, options);
  EXPECT_TRUE(reading.says("gave a thickness") && reading.sheets.empty());
  EXPECT_EQ(reading.model.placements.size(), 2U);
}

TEST(Simplify, ClosesTheCracksOfAModelThatIsSnappedAndHasASheet) {
  const Point_3 joint{7, number("6.99"), 0};
  const Model model = without_face(box_of({0, 0, 0}, {20, 20, 20}), 0) +
                      polygon({{0, 0, 0}, {0, 20, 0}, {20, 20, 0}}) +
                      polygon({{0, 0, 0}, joint, {20, 20, 0}, {20, 0, 0}}) +
                      polygon({{5, 20, 10}, {15, 20, 10}, {15, 40, 10}, {5, 40, 10}});
  Reading_options options = simplifying(1);
  options.snapping_tolerance = number("0.2");
  for (const Holes holes : {Holes::REFUSE, Holes::FILL}) {
    options.holes = holes;
    const Reading reading = read_off(model, options);
    EXPECT_TRUE(reading.says("closed cracks") && !reading.says("hole"));
    EXPECT_EQ(area_of(reading.model), 2400 + 440); // the fin is 1 thick
  }
}

TEST(Simplify, KeepsAPointedSheetWhateverTheDigitsOfItsFile) {
  for (const int tip : {25, 30, 40, 80, 400}) {
    const Model fin = polygon({{20, 10, 2}, {tip, 10, 2}, {20, 10, 10}});
    const Reading reading = read_off(box_of({0, 0, 0}, {20, 20, 20}) + fin, simplifying(1));
    ASSERT_TRUE(reading) << reading.message;
    EXPECT_EQ(Measured(reading.model).surface.grid.planes[0].back(), tip);
  }
}

TEST(Simplify, KeepsAPointedSheetOfAPosedFigure) {
  const Model fin = polygon({{20, 5, 2}, {35, 5, 9}, {34, 5, 10}});
  for (const int decimals : {2, 3, 4, 6}) {
    const Model limb = turned(box_of({-8, 2, 2}, {1, 8, 8}), {0.5, 0.3, 0}, -decimals);
    const Reading reading = read_off(box_of({0, 0, 0}, {20, 20, 20}) + limb + fin, simplifying(1));
    ASSERT_TRUE(reading) << reading.message;
    EXPECT_FALSE(reading.says("left out")) << decimals;
    EXPECT_EQ(reading.model.placements.at(0).high[0], 35) << decimals;
  }
}

TEST(Simplify, DoesNotCallAFlapLeftOutThatItKeepsAsAPart) {
  const Model flap = polygon({{4, 0, 0}, {4, 0, 4}, {24, 0, 24}, {26, 0, 22}});
  const Reading reading = read_off(welded(box_of({0, 0, 0}, {4, 4, 4}) + flap), simplifying(1));
  ASSERT_EQ(reading.model.placements.size(), 2U) << reading.message;
  EXPECT_TRUE(reading.says("gave a thickness to sheets that had none: 1 face, from face 6"));
  EXPECT_FALSE(reading.says("left out"));
  EXPECT_TRUE(reading.sheets.empty());
}

TEST(Simplify, KeepsATongueOfTheFloorThatIsElseListedAsLeftOut) {
  const Model model =
      without_face(box_of({0, 0, 0}, {10, 10, 10}), 0) +
      polygon({{0, 0, 0}, {0, 10, 0}, {10, 10, 0}, {14, 7, 0}, {14, 3, 0}, {10, 0, 0}}) +
      polygon({{10, 0, 0}, {14, 3, 0}, {14, 7, 0}, {10, 10, 0}});
  for (const Model& form : {welded(model), welded(remade(model, fan_of))}) {
    const Reading plain = read_off(form), kept = read_off(form, simplifying(1));
    EXPECT_EQ(plain.outline(), outline(box_of({0, 0, 0}, {10, 10, 10})));
    EXPECT_TRUE(plain.says("left out sheets"));
    EXPECT_EQ(Measured(kept.model).surface.grid.planes[0].back(), 14);
  }
}

TEST(Simplify, KeepsAPointedSheetBesideASlantedDetail) {
  const Model fin = polygon({{0, 8, 8}, {8, 8, 8}, {8, 11, 8}});
  const Model ramp = mapped(box_of({1, 1, 8}, {3, 3, 9}),
                            [](Point_3 p) { return p[2] += int(p[0] == 1 && p[2] == 9), p; });
  Reading_options options = simplifying(1);
  const Reading alone = read_off(box_of({0, 0, 0}, {8, 8, 8}) + fin, options);
  EXPECT_TRUE(alone.says("slanted details: 1 face, from face 6 on"));
  options.box_slanted = true;
  options.holes = Holes::FILL;
  const Reading reading = read_off(box_of({0, 0, 0}, {8, 8, 8}) + ramp + fin, options);
  ASSERT_TRUE(reading) << reading.message;
  EXPECT_TRUE(reading.sheets.empty());
  EXPECT_EQ(Measured(reading.model).surface.grid.planes[1].back(), 11);
}

// Two faces at a right angle pass for an open box only while there is no other solid.
TEST(Simplify, KeepsTheSheetsThatAPlateSetsLoose) {
  const Model angle = polygon({{0, 0, 0}, {8, 0, 0}, {8, 8, 0}, {0, 8, 0}}) +
                      polygon({{0, 0, 0}, {0, 8, 0}, {0, 8, 8}, {0, 0, 8}});
  const Model model = angle + polygon({{20, 0, 0}, {20, 8, 0}, {20, 8, 8}, {20, 0, 8}});
  Reading_options options = with_holes(Holes::FILL);
  EXPECT_EQ(read_off(model, options).sheets, std::vector<std::uint32_t>{2});
  options.simplify = 1;
  const Reading reading = read_off(model, options);
  EXPECT_TRUE(reading.says("gave a thickness to sheets that had none: 3 faces, from face 0 on"));
  EXPECT_FALSE(reading.says("left out"));
  EXPECT_EQ(count_shells(reading.model), 2U);
}

TEST(Simplify, SaysWhenItClosesAnOpening) {
  using shapes::block;
  using shapes::operator-;
  const shapes::Voxels cube = block({0, 0, 0}, {12, 12, 12});
  const auto simplified = [](const shapes::Voxels& voxels) {
    return read_off(shapes::model_of(voxels), simplifying(3));
  };
  const shapes::Voxels window = block({5, 5, 0}, {6, 6, 3});
  EXPECT_TRUE(simplified(cube - block({3, 3, 3}, {9, 9, 12}) - window).says("closed 1 opening"));
  EXPECT_TRUE(simplified(cube - block({3, 3, 3}, {9, 9, 9}) - window).says("closed 1 opening"));
  const Reading dent = simplified(cube - window);
  EXPECT_TRUE(dent.says("narrow faces") && !dent.says("opening"));
}

TEST(Simplify, SaysThatItLeavesAnOpenSurfaceAsItIs) {
  Reading_options options = simplifying(2);
  options.holes = Holes::KEEP;
  const Reading reading = read_off(without_face(box_of({0, 0, 0}, {9, 9, 1}), 1), options);
  EXPECT_TRUE(reading.says("simplified nothing: the surface is open"));
  EXPECT_EQ(area_of(reading.model), 81 + 4 * 9);
}

TEST(Simplify, KeepsASlantedSheetAsAPartWhereTheFileHasIt) {
  const Model wing =
      turned(polygon({{4, 1, 2}, {12, 1, 2}, {12, 3, 2}, {4, 3, 2}}), {0, 0.5, 0}, 9);
  const Reading reading = read_off(box_of({0, 0, 0}, {4, 4, 4}) + wing, simplifying(1));
  ASSERT_EQ(reading.model.placements.size(), 2U) << reading.message;
  EXPECT_LT(reading.model.placements[0].high[0], reading.model.placements[1].low[0]);
  for (const Point_3& corner : wing.points) {
    double nearest = HUGE_VAL;
    for (const Point_3& point : reading.model.points) {
      const auto [x, y, z] = internal::as_saved(reading.model, point);
      nearest = std::min(nearest, std::hypot(x - corner[0].to_double(), y - corner[1].to_double(),
                                             z - corner[2].to_double()));
    }
    EXPECT_NEAR(nearest, 0.5, 0.01);
  }
}

TEST(Simplify, RefusesAGridPastItsLimit) {
  Model stairs;
  for (int i = 0; i < 60; ++i)
    stairs = stairs + box_of({20 * i, 20 * i, 20 * i}, {20 * i + 10, 20 * i + 10, 20 * i + 10});
  EXPECT_EQ(read_off(stairs + box_of({-9, -9, -9}, {-8, -8, -8}), simplifying(2)).status,
            Status::TOO_LARGE);
}

TEST(BoxSlanted, PutsABoxInThePlaceOfAKnob) {
  const Model cabinet = box_of({0, 0, 0}, {20, 20, 20});
  Model knob{{{8, 10, 20}, {10, 8, 20}, {12, 10, 20}, {10, 12, 20}, {10, 10, 23}}, {}, {}, {}};
  knob.faces.push_back({3, 2, 1, 0});
  for (std::uint32_t i = 0; i < 4; ++i)
    knob.faces.push_back({i, (i + 1) % 4, 4});
  EXPECT_EQ(read_off(cabinet + knob).status, Status::NOT_ORTHOGONAL);
  Reading_options options;
  options.box_slanted = true;
  const Reading reading = read_off(cabinet + knob, options);
  EXPECT_EQ(reading.outline(), read_off(cabinet + box_of({8, 8, 20}, {12, 12, 23})).outline());
  EXPECT_TRUE(reading.says("5 faces, from face 6"));
  EXPECT_EQ(read_off(turned(cabinet, {0.3, 0.2, 0}, 9), options).outline(),
            read_off(turned(cabinet, {0.3, 0.2, 0}, 9)).outline());
}

} // namespace
