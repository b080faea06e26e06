// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/curved.h"
#include "check/solids.h"

using namespace nets;

namespace {

constexpr int board = 12;
using Cover = std::array<std::array<int, board>, board>;

// By trying every square of cells.
int widest_double_square(const Cover& cover) {
  int widest = 0;
  for (int x = 0; x < board; ++x)
    for (int y = 0; y < board; ++y)
      for (int side = widest + 1; std::max(x, y) + side <= board; ++side) {
        bool is_double = true;
        for (int cell = 0; cell < side * side; ++cell)
          is_double = is_double && cover[x + cell / side][y + cell % side] > 1;
        widest = is_double ? side : widest;
      }
  return widest;
}

// Two cubes side by side, whose long faces meet the short ones in T-junctions.
Model bar_with_one_long_face() {
  Model bar = shapes::model_of({{0, 0, 0}, {1, 0, 0}});
  bar.faces = edited(bar.faces, [&](auto& cycles) {
    const auto is_on_top = [&](const auto& cycle) {
      return bar.points[cycle[0]][2] == 1 && bar.points[cycle[2]][2] == 1;
    };
    cycles.erase(std::remove_if(cycles.begin(), cycles.end(), is_on_top), cycles.end());
    const auto first = std::uint32_t(bar.points.size());
    cycles.push_back({first, first + 1, first + 2, first + 3});
  });
  bar.points.insert(bar.points.end(), {{0, 0, 1}, {2, 0, 1}, {2, 1, 1}, {0, 1, 1}});
  return bar;
}

} // namespace

TEST(Tolerance, ForgivesAnOverlapExactlyUpToTheWidestSquareInIt) {
  internal::Random random(3);
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<Polygon> polygons;
    Cover cover{};
    while (polygons.size() < 7) {
      const int x = int(random.below(7)), y = int(random.below(7));
      const int width = 1 + int(random.below(6)), height = 1 + int(random.below(6));
      polygons.push_back(rectangle(x, y, x + width, y + height));
      for (int cell = 0; cell < width * height; ++cell)
        ++cover[x + cell / height][y + cell % height];
    }
    const Number widest = widest_double_square(cover), less = widest - number("1e-30");
    EXPECT_TRUE(check(net_of(polygons), nullptr, {}, {widest})) << trial;
    if (widest == 0)
      continue;
    const Point_2 centre =
        check(net_of(polygons), nullptr, {}, {less}).faults.at(0).flat_point.value();
    for (const int dx : {-1, 1})
      for (const int dy : {-1, 1})
        EXPECT_GT(cover.at(*(centre[0] + less * dx / 2).floor().to_integer())
                      .at(*(centre[1] + less * dy / 2).floor().to_integer()),
                  1)
            << trial;
  }
}

TEST(Tolerance, MeasuresSlantedOverlapsByTheSameSquare) {
  const std::vector<std::pair<Polygon, const char*>> shapes_and_squares{
      {{{0, -3}, {3, 0}, {0, 3}, {-3, 0}}, "3"},
      {{{0, 0}, {6, 0}, {0, 3}}, "2"},
      {{{0, 0}, {6, 3}, {0, 3}}, "2"},
      {{{0, 0}, {2, 0}, {8, 6}, {6, 6}}, "1"}};
  for (const auto& [shape, side] : shapes_and_squares) {
    const Net net = net_of({rectangle(-9, -9, 9, 9), shape});
    EXPECT_TRUE(check_within(side, net));
    EXPECT_FALSE(check(net, nullptr, {}, {number(side) - number("1e-30")}));
  }
}

TEST(Tolerance, ThinFacesDoNotHideAWideOverlap) {
  std::vector<Polygon> strips{rectangle(0, 0, 40, 40)};
  for (int x = 0; x < 40; ++x)
    strips.push_back(rectangle(x, 0, x + 1, 40));
  EXPECT_FALSE(check_within("39", net_of(strips)));
}

TEST(Tolerance, ASliverDoesNotHideATrueOverlap) {
  const Net net = net_of({rectangle(0, 0, number("1.000001"), 1), rectangle(1, 0, 2, 1),
                          rectangle(5, 0, 7, 1), rectangle(6, 0, 8, 1)});
  for (const char* tolerance : {"0", "1e-9", "1e-5"}) {
    const Report report = check_within(tolerance, net);
    EXPECT_EQ(report.faults.at(0).faces, (std::vector<std::size_t>{2, 3}));
    EXPECT_FALSE(report.suggested_tolerance);
  }
}

TEST(Tolerance, ForgivesAStretchOrALiftExactlyUpToItself) {
  Net stretched = cube_net(), lifted = net_of({rectangle(0, 0, 100, 100)});
  for (Point_2& point : stretched.flat_points)
    if (point[0] == 2)
      point[0] += number("0.01");
  EXPECT_TRUE(check_within("0.01", stretched));
  EXPECT_EQ(failed(check_within("0.0099999999999999999999", stretched)),
            std::vector{Check::RIGIDITY});
  lifted.folded_points = {{0, 0, 0}, {100, 0, 0}, {100, 100, 0}, {0, 100, number("0.01")}};
  lifted.is_open = true;
  EXPECT_TRUE(check_within("0.01", lifted));
  EXPECT_EQ(failed(check_within("0.0099", lifted)), std::vector{Check::RIGIDITY});
}

TEST(Tolerance, ForgivesAGapOrAShiftExactlyUpToItself) {
  const Model model = cube();
  Net loose = exploded(model), shifted = loose;
  for (std::size_t vertex = 0; vertex < 4; ++vertex)
    loose.folded_points[vertex][2] += number("0.01");
  for (Point_3& point : shifted.folded_points)
    point[1] -= number("0.01");
  EXPECT_TRUE(check_within("0.01", loose, &model));
  EXPECT_TRUE(check_within("0.01", shifted, &model));
  EXPECT_EQ(failed(check_within("0.0099", loose)), std::vector{Check::CLOSURE});
  EXPECT_EQ(failed(check_within("0.0099", shifted, &model)), std::vector{Check::COVERAGE});
}

TEST(Tolerance, TheOneThatIsSuggestedPassesARoundedNet) {
  internal::Random random(5);
  for (unsigned seed = 0; seed < 6; ++seed) {
    const Model exact =
        seed < 2 ? bar_with_one_long_face() : shapes::model_of(shapes::random_voxels(2, 70, seed));
    Net net = turned_and_rounded(exploded(exact));
    Model model = seed % 3 == 0 ? shapes::triangulated(exact) : exact;
    if (seed % 2 == 1) {
      turn(net.folded_points);
      turn(model.points);
      shake(model.points, number("1e-7"), random);
    }
    shake(net.folded_points, number("1e-7"), random);
    const Report report = check(net, &model);
    ASSERT_EQ(report.status, Status::INVALID_NET);
    ASSERT_LE(report.suggested_tolerance.value(), number("1e-5"));
    EXPECT_NE(report.message.find("; try --tolerance 1e-0"), std::string::npos) << report.message;
    const Report second = check(net, &model, {}, {*report.suggested_tolerance});
    EXPECT_TRUE(second) << seed << ": " << second.message;
    EXPECT_EQ(second.checks_run.size(), 5U);
    EXPECT_TRUE(check_within("1e-5", net)) << seed;
  }
}

TEST(Tolerance, ForgivesNoFaceThatIsLostRepeatedOrMirrored) {
  internal::Random random(7);
  const Model model = bar_with_one_long_face();
  const auto rounded_net_of = [&](const auto& edit) {
    Model changed = model;
    changed.faces = edited(model.faces, edit);
    Net net = turned_and_rounded(exploded(changed));
    shake(net.folded_points, number("1e-7"), random);
    return net;
  };
  for (std::size_t f = 0; f < model.faces.size(); ++f)
    for (const Net& net : {rounded_net_of([&](auto& all) { all.erase(all.begin() + f); }),
                           rounded_net_of([&](auto& all) { all.push_back(all[f]); }),
                           rounded_net_of([&](auto& all) { std::swap(all[f][0], all[f][2]); })})
      EXPECT_EQ(failed(check_within("0.001", net, &model)),
                (std::vector{Check::CLOSURE, Check::COVERAGE}))
          << f;

  const Net twice = rounded_net_of([](auto& all) {
    const auto copy = all;
    all.insert(all.end(), copy.begin(), copy.end());
  });
  EXPECT_EQ(failed(check_within("0.001", twice, &model)), std::vector{Check::COVERAGE});
  Net mirrored = rounded_net_of([](auto&) {});
  mirror(mirrored);
  EXPECT_EQ(failed(check_within("0.001", mirrored)), std::vector{Check::RIGIDITY});
  EXPECT_FALSE(check_within("0.001", mirrored, &model));
}

TEST(Tolerance, AppliesToTheAreaOfAFlatNet) {
  Net net = cube_net();
  net.folded_points.clear();
  for (Point_2& point : net.flat_points)
    point[0] *= number("1.000001");
  const Model model = cube();
  EXPECT_EQ(check(net, &model).suggested_tolerance, number("1e-6"));
  EXPECT_TRUE(check_within("1e-6", net, &model));
}

TEST(LongTolerance, TooManyCrossingsAreRefused) {
  std::vector<Polygon> weave;
  for (int i = 0; i < 1000; i += 2) {
    weave.push_back(rectangle(-1, i, 1000, i + 1));
    weave.push_back(rectangle(i, -1, i + 1, 1000));
  }
  EXPECT_EQ(check_within("0.1", net_of(weave)).status, Status::TOO_LARGE);
}
