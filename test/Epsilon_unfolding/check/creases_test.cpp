// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/solids.h"

using namespace nets;

namespace {

// States the same angle of every hinge, in place of any 3D points.
Net creased(Net net, const Number& angle) {
  net.folded_points.clear();
  const Edge_kind kind = angle < 0 ? Edge_kind::MOUNTAIN : Edge_kind::VALLEY;
  for (const Edge& edge : net.edges())
    if (edge.kind != Edge_kind::CUT)
      net.creases.push_back({edge.target, edge.source, kind, angle});
  return net;
}

const std::vector all_but_coverage{Check::FACES, Check::NON_OVERLAP, Check::RIGIDITY,
                                   Check::CLOSURE};

} // namespace

TEST(Creases, FoldTheCrossIntoACube) {
  for (const int angle : {-90, 90}) {
    Net net = creased(cube_net(), angle);
    const Report report = check(net, nullptr);
    EXPECT_TRUE(report) << report.message;
    EXPECT_EQ(report.checks_run, all_but_coverage);
    ASSERT_EQ(net.folds().size(), 5U);
    EXPECT_EQ(net.folds()[0].kind, net.creases[0].kind);

    ASSERT_TRUE(fold_by_creases(net));
    const Edge_kind stated = net.creases[0].kind;
    net.creases.clear();
    for (const Edge& fold : net.folds())
      EXPECT_EQ(fold.kind, stated);
    const Model solid = shapes::model_of({{0, -1, -1}});
    EXPECT_EQ(bool(check(net, &solid)), angle < 0);
  }
}

TEST(Creases, AnyOneFoldedWronglyLeavesAGap) {
  for (std::size_t i = 0; i < 5; ++i) {
    Net net = creased(cube_net(), -90);
    net.creases[i].angle = 90;
    EXPECT_EQ(failed(check(net, nullptr)), (std::vector{Check::RIGIDITY, Check::CLOSURE}));
    net.creases[i].kind = Edge_kind::VALLEY;
    EXPECT_EQ(failed(check(net, nullptr)), std::vector{Check::CLOSURE});
    EXPECT_EQ(failed(check_within("0.1", net)), std::vector{Check::CLOSURE});
    net.is_open = true;
    const Model model = cube();
    EXPECT_EQ(failed(check(net, &model)), std::vector{Check::CLOSURE});
  }
}

TEST(Creases, MustAgreeRoundAVertex) {
  Net net = creased(net_of({rectangle(0, 0, 1, 1), rectangle(1, 0, 2, 1), rectangle(0, 1, 1, 2),
                            rectangle(1, 1, 2, 2)},
                           true),
                    -90);
  net.is_open = true;
  EXPECT_EQ(failed(check(net, nullptr)), std::vector{Check::RIGIDITY});
  for (Crease& crease : net.creases)
    if (net.flat_points[crease.source][1] == net.flat_points[crease.target][1])
      crease = {crease.source, crease.target, Edge_kind::FLAT, 0};
  EXPECT_TRUE(check(net, nullptr));
  EXPECT_EQ(check(net, nullptr).checks_run.back(), Check::RIGIDITY);
  for (std::size_t i = 0; i < 4; ++i) {
    Net wrong = net;
    wrong.creases[i].kind = Edge_kind::VALLEY;
    wrong.creases[i].angle = 90;
    EXPECT_EQ(failed(check(wrong, nullptr)), std::vector{Check::RIGIDITY}) << i;
  }
}

TEST(Creases, AreExactWhereTheyAreRational) {
  Net net = creased(cube_net(), -90);
  net.faces =
      edited(net.faces, [](auto& cycles) { std::reverse(cycles[1].begin(), cycles[1].end()); });
  for (Point_2& p : net.flat_points)
    p = {(5 * p[0] - 12 * p[1]) / 13, (12 * p[0] + 5 * p[1]) / 13};
  const Report report = check(net, nullptr);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.checks_run, all_but_coverage);
}

TEST(Creases, ThatAreRoundedCloseWithinATolerance) {
  const Net cross = turned_and_rounded(creased(cube_net(), -90));
  EXPECT_EQ(failed(check(cross, nullptr)), std::vector{Check::CLOSURE});
  EXPECT_TRUE(check_within("1e-5", cross));

  const Number h = number("1.732050807568877");
  const Net triangles = net_of({{{0, 0}, {2, 0}, {1, h}},
                                {{2, 0}, {4, 0}, {3, h}},
                                {{1, h}, {3, h}, {2, 2 * h}},
                                {{2, 0}, {3, h}, {1, h}}},
                               true);
  const Net tetrahedron = creased(triangles, number("-109.47122063449069"));
  EXPECT_LE(check(tetrahedron, nullptr).suggested_tolerance.value(), number("1e-14"));
  EXPECT_TRUE(check_within("1e-14", tetrahedron));
  EXPECT_FALSE(check_within("0.001", creased(triangles, -109)));
}

TEST(Creases, AreNotGuessed) {
  Net net = creased(cube_net(), -90);
  net.creases[2].angle.reset();
  EXPECT_EQ(check(net, nullptr).checks_run, (std::vector{Check::FACES, Check::NON_OVERLAP}));
  EXPECT_EQ(net.folds().size(), 5U);
  EXPECT_EQ(fold_by_creases(net).status, Status::INVALID_NET);

  Net pieces = creased(
      net_of({rectangle(0, 0, 1, 1), rectangle(1, 0, 2, 1), rectangle(5, 0, 6, 1)}, true), 90);
  EXPECT_EQ(check(pieces, nullptr).checks_run.back(), Check::RIGIDITY);
  EXPECT_EQ(fold_by_creases(pieces).status, Status::INVALID_NET);
  EXPECT_TRUE(pieces.folded_points.empty());
}
