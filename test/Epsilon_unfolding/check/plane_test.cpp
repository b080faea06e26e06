// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/random.h"
#include "check/nets.h"

#include <cmath>

using namespace nets;
using internal::Random;

namespace {

int turn(const Point_2& a, const Point_2& b, const Point_2& c) {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).sign();
}

// These two take convex polygons, either way round.
bool is_strictly_inside(const Point_2& point, const Polygon& polygon) {
  for (std::size_t i = 0; i < polygon.size(); ++i)
    if (turn(polygon[i], polygon[(i + 1) % polygon.size()], point) !=
        turn(polygon[0], polygon[1], polygon[2]))
      return false;
  return true;
}

bool a_side_separates(const Polygon& a, const Polygon& b) {
  for (std::size_t i = 0; i < a.size(); ++i)
    if (std::none_of(b.begin(), b.end(), [&](const Point_2& point) {
          return turn(a[i], a[(i + 1) % a.size()], point) == turn(a[0], a[1], a[2]);
        }))
      return true;
  return false;
}

bool overlaps_any(const Polygon& one, const std::vector<Polygon>& others) {
  return std::any_of(others.begin(), others.end(), [&](const Polygon& other) {
    return !a_side_separates(one, other) && !a_side_separates(other, one);
  });
}

void expect_overlap(const std::vector<Polygon>& polygons, bool welded = false) {
  const Report report = check(net_of(polygons, welded), nullptr);
  ASSERT_EQ(report.status, Status::INVALID_NET) << report.message;
  const Fault& fault = report.faults.back();
  ASSERT_EQ(fault.check, Check::NON_OVERLAP);
  ASSERT_GE(fault.faces.size(), 2U);
  for (const std::size_t face : fault.faces)
    EXPECT_TRUE(is_strictly_inside(fault.flat_point.value(), polygons[face])) << fault.message;
}

Polygon random_polygon(Random& random, bool is_rectangle) {
  Polygon polygon;
  do {
    const int x = int(random.below(6)), y = int(random.below(6));
    const auto near = [&] { return Point_2{x + int(random.below(3)), y + int(random.below(3))}; };
    polygon = {near(), near(), near()};
    if (is_rectangle)
      polygon = rectangle(x, y, polygon[0][0], polygon[1][1]);
  } while (turn(polygon[0], polygon[1], polygon[2]) == 0);
  if (random.below(2) == 0)
    std::reverse(polygon.begin(), polygon.end());
  return polygon;
}

Fault face_fault(const Polygon& polygon) {
  const Report report = check(net_of({rectangle(-9, -9, -8, -8), polygon}), nullptr);
  EXPECT_EQ(report.checks_run, std::vector{Check::FACES});
  EXPECT_EQ(report.faults.at(0).faces, std::vector<std::size_t>{1});
  return report.faults.at(0);
}

} // namespace

TEST(Overlap, TouchingIsAllowedAndJoinsNothing) {
  const Report report =
      check(net_of({rectangle(0, 0, 2, 2), rectangle(2, 1, 3, 5), rectangle(3, 5, 4, 6)}), nullptr);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.pieces, 3U);
  EXPECT_FALSE(report.neck);
  EXPECT_EQ(report.checks_run, (std::vector{Check::FACES, Check::NON_OVERLAP}));
  EXPECT_EQ(check(net_of({rectangle(0, 0, 1, 1), rectangle(1, 1, 2, 2)}, true), nullptr).pieces,
            2U);
}

TEST(Overlap, CoincidentNestedAndCrossingFaces) {
  for (const bool welded : {false, true}) {
    expect_overlap({rectangle(0, 0, 1, 1), rectangle(0, 0, 1, 1)}, welded);
    expect_overlap({rectangle(0, 0, 9, 9), rectangle(3, 3, 4, 4)}, welded);
    expect_overlap({rectangle(0, 0, 9, 9), {{3, 3}, {5, 4}, {4, 5}}}, welded);
    expect_overlap({rectangle(0, 1, 3, 2), rectangle(1, 0, 2, 3)}, welded);
    expect_overlap({{{0, 0}, {4, 0}, {2, 3}}, {{0, 0}, {4, 0}, {2, 1}}}, welded);
  }
}

TEST(Overlap, TenToTheMinusThirty) {
  const Number tiny = number("1e-30"), huge = number("1e30");
  for (const Number& edge : {Number(1), huge}) {
    expect_overlap({rectangle(0, 0, edge + tiny, 1), rectangle(edge, 0, 2 * huge, 1)});
    EXPECT_TRUE(
        check(net_of({rectangle(0, 0, edge, 1), rectangle(edge, 0, 2 * huge, 1)}), nullptr));
  }
  const Polygon below{{0, 0}, {3, 0}, {0, 3}};
  EXPECT_TRUE(check(net_of({below, {{1, 2}, {5, 5}, {4, 6}}}), nullptr));
  expect_overlap({below, {{1, 2 - tiny}, {5, 5}, {4, 6}}});
  const Report sliver = check(net_of({below, {{1, 2 - tiny}, {5, 5}, {4, 6}}}), nullptr);
  EXPECT_NE(sliver.message.find("rounded coordinates"), std::string::npos) << sliver.message;
}

TEST(Overlap, ThreeSidesMayCrossWhereThreeCornersMeet) {
  std::vector<Polygon> fan{
      {{0, 0}, {1, 0}, {1, 1}}, {{0, 0}, {0, 1}, {-1, 0}}, {{0, 0}, {-1, -1}, {0, -1}}};
  EXPECT_TRUE(check(net_of(fan), nullptr));
}

TEST(Overlap, AgreesWithComparingAllPairs) {
  Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<Polygon> apart;
    const bool welded = trial % 4 < 2;
    for (int attempt = 0; attempt < 30; ++attempt) {
      const Polygon next = random_polygon(random, trial % 2 == 0 || attempt % 4 == 0);
      const bool overlaps = overlaps_any(next, apart);
      apart.push_back(next);
      if (overlaps && attempt % 3 == 0)
        expect_overlap(apart, welded);
      if (overlaps)
        apart.pop_back();
    }
    const Report report = check(net_of(apart, welded), nullptr);
    ASSERT_TRUE(report) << "trial " << trial << ": " << report.message;
  }
}

TEST(Overlap, IsFoundInEverySlabOfALargeNet) {
  std::vector<Polygon> comb{rectangle(0, -3, 1500, 0), rectangle(0, 9, 1500, 10)};
  for (int x = 0; x < 1500; ++x)
    comb.push_back(rectangle(x, 0, x + 1, 1 + x % 7));
  EXPECT_TRUE(check(net_of(comb), nullptr));
  for (const int x : {0, 509, 510, 511, 512, 1023, 1499}) {
    comb.push_back(rectangle(x, -2, x + 1, -1));
    expect_overlap(comb);
    comb.pop_back();
  }
}

TEST(Overlap, StopsAtTheFirstOfAHundredMillionCrossings) {
  std::vector<Polygon> weave;
  for (int i = 0; i < 10'000; i += 2) {
    weave.push_back(rectangle(-1, i, 10'000, i + 1));
    weave.push_back(rectangle(i, -1, i + 1, 10'000));
  }
  expect_overlap(weave);
}

TEST(Faces, AnySimplePolygonEitherWayRound) {
  const Polygon hook{{0, 0}, {3, 0}, {6, 0}, {6, 6}, {4, 5}, {4, 1}, {1, 2}, {0, 6}};
  const Polygon within{{1, 2}, {4, 1}, {4, 5}};
  const Report report = check(net_of({hook, {within.rbegin(), within.rend()}}, true), nullptr);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.pieces, 1U);
  EXPECT_DOUBLE_EQ(report.neck.value(), 4 + std::sqrt(10));
  EXPECT_DOUBLE_EQ(report.area, 25.5);
}

TEST(Faces, ThatAreNotSimpleAreShownWhere) {
  EXPECT_EQ(face_fault({{0, 0}, {2, 2}, {2, 0}, {0, 2}}).flat_point, (Point_2{1, 1}));
  EXPECT_EQ(face_fault({{0, 0}, {4, 0}, {4, 4}, {2, 0}, {0, 4}}).flat_point, (Point_2{2, 0}));
  EXPECT_EQ(face_fault({{0, 0}, {4, 0}, {3, 0}, {3, 3}}).flat_point, (Point_2{4, 0}));
  EXPECT_EQ(face_fault({{0, 0}, {1, 0}, {1, 0}, {1, 1}}).flat_point, (Point_2{1, 0}));
  EXPECT_EQ(face_fault({{0, 0}, {1, 1}, {2, 2}}).flat_point, (Point_2{0, 0}));
  EXPECT_TRUE(face_fault({{0, 3}, {6, 3}, {1, 0}, {3, 5}, {5, 0}}).flat_point);
  EXPECT_TRUE(
      face_fault({{0, 0}, {9, 0}, {9, 3}, {6, 0}, {3, 0}, {0, 3}}).flat_point); // along a side
  EXPECT_FALSE(face_fault({{0, 0}, {1, 1}}).flat_point);
}

TEST(Faces, BrokenTablesAreFaults) {
  EXPECT_EQ(check(Net(), nullptr).message, "the net has no face");
  Net net = cube_net();
  net.faces.push_back({0, 1, 99});
  EXPECT_EQ(check(net, nullptr).message, "face 6 lists vertex 99, which does not exist");
  net = cube_net();
  net.folded_points.pop_back();
  EXPECT_EQ(check(net, nullptr).status, Status::INVALID_NET);
}

TEST(Faces, ThreeOnOneEdge) {
  const Polygon right = rectangle(1, 0, 2, 2);
  const Report report = check(net_of({rectangle(0, 0, 1, 2), right, right}, true), nullptr);
  EXPECT_EQ(report.message, "faces 0, 1 and 2 all share the edge at (1, 1)");
  EXPECT_EQ(report.faults.at(1).message.find("faces 1 and 2 overlap"), 0U);
}

TEST(Figures, TheNeckIsTheNarrowestHingeThatIsNeeded) {
  const Number far = number("1e30"), thin = number("1e-30");
  const Polygon tall{{0, 0}, {1, 0}, {1, 1}, {1, 2}, {1, 5}, {0, 5}};
  const Polygon middle{{1, 0}, {9, 0}, {9, 2}, {1, 2}, {1, 1}};
  EXPECT_EQ(check(net_of({tall, middle}, true), nullptr).neck, 2);
  EXPECT_EQ(check(net_of({tall, middle, rectangle(1, 2, 9, 5)}, true), nullptr).neck, 3);
  const Net slivers =
      net_of({rectangle(far, 0, far + thin, 1), rectangle(far, 1, far + thin, 2)}, true);
  EXPECT_EQ(check(slivers, nullptr).neck, 1e-30);
}
