// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include "snap/decimals.h"
#include "snap/snap.h"
#include "straighten/tolerance.h"

#include <gtest/gtest.h>

#include <cmath>

namespace {

using namespace faults;
using shapes::model_of;

Model from_origin(const Model& model) {
  Point_3 low = model.points.at(0);
  for (const Point_3& p : model.points)
    low = {std::min(low[0], p[0]), std::min(low[1], p[1]), std::min(low[2], p[2])};
  return mapped(model, [&](const Point_3& p) {
    return Point_3{p[0] - low[0], p[1] - low[1], p[2] - low[2]};
  });
}

TEST(Noise, DoesNotMoveAnExactModel) {
  const Model cube = slab("0", "1");
  for (const Model& model : {
           slab("0.1", "0.30000000000000004"),
           slab("0.100000001", "123.400002"),
           slab("0", "1e-30"),
           slab("0", "1e-15"),
           slab("1", "1.0000001"),
           slab("-1e30", "0") + slab("1e-30", "1") + slab("2", "1e30"),
           cube + slab("1.000000000000000000000000000001", "2"),
           cube + slab("1.0001", "2"),
           box({0, 0, 0}, {number("1e-30"), number("1e-30"), number("1e-30")}) +
               box({1, 1, 1}, {number("1e30"), number("1e30"), number("1e30")}),
           mapped(model_of(shapes::box_on_box()),
                  [](Point_3 p) { return p[2] = p[2] <= 1 ? p[2] : 1 + p[2] / 1000000000, p; }),
           shapes::cad_part(300, 1),
           shapes::staircase(3000),
       }) {
    const Reading reading = read_off(model);
    EXPECT_FALSE(reading.says("snap"));
    EXPECT_EQ(reading.largest_move, 0);
    EXPECT_EQ(reading.outline(), outline(model));
  }
}

TEST(Noise, JoinsBoxesThatMissByRounding) {
  for (const char* near :
       {"0.30000000000000004", "0.29999999999999993", "0.30000001", "0.2999999"}) {
    const Reading reading = read_off(slab("0", "0.3") + slab(near, "0.7"));
    EXPECT_EQ(reading.outline(), outline(slab("0", "0.7")));
    EXPECT_EQ(reading.largest_move, abs(number(near) - number("0.3")).to_double());
    EXPECT_TRUE(reading.says("the largest move was"));
    EXPECT_TRUE(reading.says("unit"));
  }
}

TEST(Noise, SaysSoWhenItClosesUpAFace) {
  const Model step = mapped(model_of(shapes::operator+(shapes::block({0, 0, 0}, {2, 1, 1}),
                                                       shapes::block({0, 0, 1}, {1, 1, 2}))),
                            [](Point_3 p) {
                              p[2] =
                                  p[2] == 0 ? 0 : number(p[2] == 1 ? "0.3" : "0.30000000000000004");
                              return p;
                            });
  const Reading reading = read_off(step);
  EXPECT_EQ(reading.outline(), outline(box({0, 0, 0}, {2, 1, number("0.3")})));
  EXPECT_TRUE(reading.says("snapping closed up 4 faces"));
  EXPECT_EQ(read_off(step, with_tolerance("0")).outline(), outline(step));
}

TEST(Noise, SparesAThinFeatureOfANoisyModel) {
  const Model model = slab("0", "1") + slab("2", "2.000001");
  const Reading reading = read_off(jittered(model, "1e-12", 1));
  EXPECT_EQ(reading.outline(), outline(model));
}

TEST(Noise, RecoversTheLattice) {
  for (const char* step : {"1", "0.1", "2.54", "0.0625", "1/3", "10/7"})
    for (unsigned seed = 0; seed < 6; ++seed) {
      const Model model = scaled(model_of(shapes::random_carving(7, 6, seed)), number(step));
      const Reading reading = read_off(jittered(model, seed % 2 == 0 ? "1e-7" : "1e-15", seed));
      EXPECT_EQ(reading.outline(), outline(model)) << step << ", seed " << seed;
      EXPECT_TRUE(reading.says("lattice"));
      EXPECT_LE(reading.largest_move, seed % 2 == 0 ? 1e-7 : 1e-15);
    }
}

TEST(Noise, RecoversDecimalDimensions) {
  for (unsigned seed = 0; seed < 5; ++seed) {
    const Model part = shapes::cad_part(20, seed);
    EXPECT_EQ(read_off(jittered(part, "1e-6", seed)).outline(), outline(part));
  }
}

TEST(Noise, RemovesAllThatIsWithinTheDefaultTolerance) {
  for (unsigned seed = 0; seed < 20; ++seed)
    EXPECT_EQ(read_off(jittered(slab("0", "1"), "0.99e-5", seed)).outline(),
              outline(slab("0", "1")));
  EXPECT_EQ(read_off(jittered(slab("0", "1"), "1e-4", 0)).status, Status::NOT_ORTHOGONAL);
}

TEST(Noise, FollowsTheToleranceGiven) {
  const Model cup = model_of(shapes::cup()), rough = jittered(cup, "0.01", 2);
  EXPECT_EQ(read_off(rough).status, Status::NOT_ORTHOGONAL);
  EXPECT_EQ(read_off(rough, with_tolerance("0.05")).outline(), outline(cup));
  EXPECT_EQ(read_off(jittered(cup, "1e-15", 2), with_tolerance("0")).status,
            Status::NOT_ORTHOGONAL);
  EXPECT_EQ(read_off(cup, with_tolerance("-1")).status, Status::INVALID_OPTION);
  EXPECT_EQ(read_off(slab("0", "1") + slab("1.01", "2.26"), with_tolerance("0.02")).outline(),
            outline(slab("0", "2.26")));
}

TEST(Noise, ClosesTheCrackAtARoundedTJunction) {
  const Model cuboid = box({0, 0, 0}, {1, 2, 1});
  const std::string text =
      replaced(obj_text(cuboid), "f 5 6 8 7", "v 0.333333 0.666667 1\nf 5 6 9\nf 9 6 8\nf 5 8 7");
  const Reading reading = read("m.obj", text);
  EXPECT_EQ(reading.outline(), outline(cuboid));
  EXPECT_TRUE(reading.says("closed cracks"));
  EXPECT_EQ(read("m.obj", text, with_tolerance("0")).status, Status::OPEN);
  EXPECT_EQ(read("m.obj", replaced(text, "0.333333", "0.34")).status, Status::OPEN);
}

TEST(Noise, TakesTheLastDigitAsNoiseAtAnySize) {
  for (const char* const unit : {"1000", "1", "0.1", "0.01", "0.001"}) {
    SCOPED_TRACE(unit);
    const Number side = number(unit), digit = number(side > 1 ? "0.01" : "0.000001");
    const Model apart = box({0, 0, 0}, {2 * side - digit, side, side}) +
                        box({2 * side, 0, 0}, {4 * side - digit, side, side});
    const Model whole = box({0, 0, 0}, {4 * side, side, side});
    EXPECT_EQ(read_off(apart).outline(), outline(whole));
    Model dented = whole;
    dented.points[7][2] -= digit;
    EXPECT_EQ(read_off(dented).outline(), outline(whole));
  }
}

TEST(Noise, TakesAFourthDecimalAsNoiseIfTheModelIsElseOpen) {
  const Reading reading =
      read_off(without_face(slab("0", "0.1999"), 5) + without_face(slab("0.2", "0.5"), 4));
  EXPECT_EQ(reading.outline(), outline(slab("0", "0.5")));
}

TEST(Noise, KnowsAZeroThatWasComputed) {
  for (const char* const zero : {"-2.98023e-08", "1.49012e-08", "6.123233995736766e-17"})
    EXPECT_EQ(read_off(slab(zero, "0.1")).outline(), outline(slab("0", "0.1"))) << zero;
  EXPECT_EQ(read_off(slab("0", "2.98023e-08")).outline(), outline(slab("0", "2.98023e-08")));
}

// Of a box that reaches from 0 to 1, and has planes at these places too.
internal::Axis_rankings planes_at(const std::vector<std::string>& places) {
  Model model = slab("0", "1");
  for (const std::string& place : places)
    model.points.push_back({number(place), 0, 0});
  return internal::rank_coordinates(model);
}

std::vector<internal::Gap> gaps_at(const std::vector<std::string>& places) {
  return internal::sorted_gaps(planes_at(places));
}

TEST(Detector, OfDoubleRoundingWantsTheLastBitsWrittenOut) {
  const auto finds = [](const char* low, const char* high) {
    return internal::is_double_rounding(internal::gap_between(number(low), number(high)), 1);
  };
  EXPECT_TRUE(finds("0.3", "0.30000000000000004"));
  EXPECT_TRUE(finds("0", "6.123233995736766e-17"));
  EXPECT_FALSE(finds("0", "1e-16"));
  EXPECT_FALSE(finds("0.3", "0.300000000001234"));
  EXPECT_FALSE(finds("0", "1.234567890123456e-30"));
}

TEST(Detector, OfIsolatedGapsWantsAJumpWithinReach) {
  EXPECT_NEAR(internal::isolated_gap(gaps_at({"0.3", "0.3000001"}), 1e-6), 1e-7, 1e-12);
  EXPECT_EQ(internal::isolated_gap(gaps_at({"0.3", "0.3000001"}), 1e-8), 0);
  EXPECT_EQ(internal::isolated_gap(gaps_at({"0.3", "0.3000001", "0.30001"}), 1e-6), 0);
}

TEST(Detector, OfLastDigitsWantsOnesThatNobodyTypes) {
  EXPECT_NEAR(internal::last_digit_gap(gaps_at({"0.39999", "0.4"}), 1e-6), 1e-5, 1e-12);
  EXPECT_EQ(internal::last_digit_gap(gaps_at({"0.399", "0.4"}), 1e-6), 0);
  EXPECT_EQ(internal::last_digit_gap(gaps_at({"0.39997", "0.4"}), 1e-6), 0);
  EXPECT_EQ(internal::last_digit_gap(gaps_at({"0.39999", "0.4", "0.4001"}), 1e-6), 0);
}

TEST(Detector, OfComputedZerosWantsManyDigits) {
  EXPECT_EQ(internal::computed_zero(gaps_at({"-2.98023e-08"}), 1), 2.98023e-08);
  EXPECT_EQ(internal::computed_zero(gaps_at({"-3e-08"}), 1), 0);
  EXPECT_EQ(internal::computed_zero(gaps_at({"0.00298023"}), 1), 0);
}

TEST(Detector, OfPrintingFindsTheUnitOfTheLastDigit) {
  EXPECT_EQ(internal::last_printed_digit(planes_at({"0.707107"}), 0.9), 1e-6);
  EXPECT_EQ(internal::last_printed_digit(planes_at({"0.707107", "70.7107"}), 71), 1e-4);
  EXPECT_EQ(internal::last_printed_digit(planes_at({"0.25"}), 1), 0);
  EXPECT_TRUE(internal::is_fourth_decimal(slab("0", "0.1999"), number("0.0001")));
  EXPECT_FALSE(internal::is_fourth_decimal(slab("0", "0.1999"), number("0.001")));
  EXPECT_FALSE(internal::is_fourth_decimal(slab("0", "0.19999"), number("0.0001")));
}

TEST(Snap, MovesDecalsAndPlacementsAlong) {
  Model model = slab("0", "1") + slab("2", "3");
  const Number off = number("1.0001");
  model.points[1][0] = off;
  model.paint.decals.push_back({{{off, 0, 0}, {off, 1, 0}, {off, 1, 1}}, {}, {}});
  model.placements.push_back({"", {0, 0, 0}, {off, 1, 1}});
  EXPECT_EQ(internal::snap_coordinates(model, number("0.001")), number("0.0001"));
  EXPECT_EQ(model.paint.decals[0].corners[1], (Point_3{1, 1, 0}));
  EXPECT_EQ(model.placements[0].high, (Point_3{1, 1, 1}));
}

TEST(Snap, KeepsOrderAndMovesNothingFurtherThanTheTolerance) {
  int moved = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Model before;
    for (int i = 0; i < 30; ++i)
      before.points.push_back(
          {Number(random.below(1000)) / 100, Number(random.below(9999)) / 7, i});
    const Number tolerance = Number(1 + random.below(400)) / 300;
    Model after = before;
    const Number reported = internal::snap_coordinates(after, tolerance);
    Number largest;
    for (int i = 0; i < 30; ++i)
      for (int k = 0; k < 3; ++k) {
        largest = std::max(largest, abs(after.points[i][k] - before.points[i][k]));
        for (int j = 0; j < 30; ++j)
          ASSERT_TRUE(before.points[i][k] > before.points[j][k] ||
                      after.points[i][k] <= after.points[j][k]);
      }
    EXPECT_EQ(reported, largest);
    moved += int(largest > 0);
    EXPECT_LE(largest, tolerance);
  }
  EXPECT_GT(moved, 150);
}

TEST(Snap, ChoosesSimpleNumbers) {
  EXPECT_EQ(internal::simplest_decimal(number("0.2999"), number("0.3102")), number("0.3"));
  EXPECT_EQ(internal::simplest_decimal(number("-1e-9"), number("4e-9")), 0);
  EXPECT_EQ(internal::simplest_fraction(number("0.33"), number("0.34")), number("1/3"));
  EXPECT_EQ(internal::simplest_fraction(number("3.1415"), number("3.1416")), number("333/106"));
}

TEST(Rotation, RecoversTheModelAtAnyPrecision) {
  for (const int digits : {17, 9, 7, 6, -6, -4})
    for (unsigned seed = 0; seed < 12; ++seed) {
      SCOPED_TRACE(std::to_string(digits) + " digits, seed " + std::to_string(seed));
      Random random(seed);
      const auto angle = [&] { return (random.below(900) - 450.0) / 1000; };
      const Model model =
          scaled(model_of(shapes::random_carving(8, 6, seed)), number(seed % 3 == 0 ? "2.5" : "1"));
      const Vector angles = {seed < 4 ? 0 : angle(), seed < 4 ? 0 : angle(), angle()};
      const Reading reading =
          read_off(turned(shapes::triangulated(model), angles, digits, seed % 2 * 3.3));
      ASSERT_TRUE(reading) << reading.message;
      EXPECT_EQ(outline(from_origin(reading.model)), outline(from_origin(model)));
      EXPECT_TRUE(reading.says("rotated the model by"));
    }
}

TEST(Rotation, StoresTheWayBackForAnyAngle) {
  for (const double angle : {1e-4, 0.01, std::atan(1.0), std::atan(0.75), 2.0, 4.0}) {
    const Model saved = turned(model_of(shapes::cup()), {angle, 0, 3 * angle}, 9, 10);
    const Reading reading = read_off(saved);
    ASSERT_TRUE(reading.rotation) << angle << reading.message;
    EXPECT_EQ(reading.rotation, reading.model.rotation);
    for (std::size_t i = 0; i < saved.points.size(); ++i)
      for (int row = 0; row < 3; ++row) {
        double back = 0;
        for (int k = 0; k < 3; ++k)
          back += (*reading.rotation)[row][k] * reading.model.points[i][k].to_double();
        ASSERT_NEAR(back, saved.points[i][row].to_double(), 2 * reading.largest_move + 1e-12);
      }
  }
}

TEST(Rotation, SeesThroughAsMuchNoiseAsTheToleranceAllows) {
  const Model sponge = model_of(shapes::menger_sponge(2));
  for (unsigned seed = 0; seed < 4; ++seed) {
    const Model rough =
        jittered(turned(shapes::triangulated(sponge), {0.3, -0.2, 0.4}, 9), "0.03", seed);
    EXPECT_EQ(read_off(rough, with_tolerance("0.1")).outline(), outline(sponge));
  }
}

TEST(Rotation, IsNotFittedToAFaceThatIsAskew) {
  const Model meant = box_of({0, 0, 0}, {1, 1, 1}) + box_of({1, 0, 0}, {2, 1, 2});
  int read = 0;
  for (int millionths = 10; millionths < 120; millionths += 3) {
    Model askew = meant;
    askew.points[4][2] = askew.points[6][2] = 1 - Number(millionths) / 1'000'000;
    const Reading reading = read_off(askew);
    EXPECT_FALSE(reading.says("rotated") || reading.says("turned differently")) << millionths;
    read += int(bool(reading));
    Reading_options options;
    options.snapping_tolerance = reading.suggested_snapping_tolerance;
    EXPECT_EQ(outline(from_origin(read_off(askew, options).model)), read_off(meant).outline())
        << millionths;
  }
  EXPECT_GT(read, 11); // as many are within the default tolerance
}

TEST(Rotation, OnlySnapsAQuarterTurn) {
  const Reading reading = read_off(turned(slab("0", "2"), {0, 0, 2 * std::atan(1.0)}, 17));
  EXPECT_EQ(reading.outline(), outline(box({-1, 0, 0}, {0, 2, 1})));
  EXPECT_FALSE(reading.rotation);
}

TEST(Refusal, NamesTheSlantedFaceEvenInATurnedModel) {
  Model wedge = box({0, 0, 0}, {4, 4, 1});
  wedge.points[5][2] = wedge.points[7][2] = 2;
  const Reading reading = read_off(wedge);
  EXPECT_EQ(reading.status, Status::NOT_ORTHOGONAL);
  EXPECT_TRUE(reading.says("face 1 at (0, 0, 1), (4, 0, 2), (4, 4, 2), (0, 4, 1) is slanted"));
  EXPECT_TRUE(reading.says("remove bevels"));
  EXPECT_TRUE(read_off(turned(wedge, {0.3, 0.2, 0.1}, 9)).says("face 1 at"));
  wedge.points[5][2] = wedge.points[7][2] = number("1.001");
  EXPECT_EQ(read_off(wedge).status, Status::NOT_ORTHOGONAL);
}

TEST(Refusal, NamesAHoleWhereTheFileHasIt) {
  const std::string text = obj_text(turned(box({0, 0, 0}, {5, 5, 5}), {0, 0, std::atan(0.75)}, 9));
  const Reading reading = read("m.obj", replaced(text, "f 5 6 8 7\n", ""));
  EXPECT_TRUE(reading.says("from (0, 0, 5) to (4, 3, 5)")) << reading.message;
}

} // namespace
