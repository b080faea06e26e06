// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/plan.h"
#include "spiral/unfolded.h"

using namespace support;
using namespace shapes;

namespace {

// A cube with a hollow that meets the outside only along one edge, which runs along z.
Voxels pinched_along_z() {
  return block({0, 0, 0}, {3, 3, 3}) - Voxels{{1, 1, 1}, {0, 0, 1}};
}

// Where a curve is not found another method takes over, and a net alone would not show that.
testing::AssertionResult winds(const Model& model, const Settings& settings) {
  const Result result = result_of(model, settings);
  if (!result.notes.empty())
    return testing::AssertionFailure() << result.notes[0];
  if (result.method != Method::WINDING || double(result.faces) > result.predicted_faces)
    return testing::AssertionFailure() << result.faces << " faces by " << to_string(result.method)
                                       << ", " << result.predicted_faces << " predicted";
  return testing::AssertionSuccess();
}

TEST(LongWinding, UnfoldsAMengerSponge) {
  EXPECT_TRUE(winds(model_of(menger_sponge(3)), settings_for(Method::WINDING)));
}

TEST(Winding, UnfoldsAHundredHolesAlongEachAxis) {
  for (int axis = 0; axis < 3; ++axis)
    for (const std::optional<Axes> axes : {std::optional<Axes>(), std::optional(Axes())})
      EXPECT_TRUE(winds(model_of(plate_with_holes(10, axis)), settings_for(Method::WINDING, axes)));
}

TEST(Winding, UnfoldsTheSkewedTree) {
  EXPECT_TRUE(winds(model_of(skewed_tree(100)), settings_for(Method::WINDING)));
  EXPECT_TRUE(winds(model_of(skewed_tree(60)), settings_for(Method::WINDING, Axes())));
}

TEST(LongWinding, UnfoldsAMaze) {
  const Model model = model_of(maze(58, 1));
  ASSERT_GE(model.faces.size(), 40'000U);
  EXPECT_TRUE(winds(model, settings_for(Method::WINDING)));
}

TEST(LongWinding, AHundredThousandLayersNeedNoDeepStack) {
  const Model model = staircase(100'000);
  EXPECT_TRUE(winds(model, settings_for(Method::WINDING, Axes())));
  Settings proved = without_steering(Axes());
  proved.maximum_number_of_faces = 2'500'000; // its predicted size
  EXPECT_TRUE(winds(model, proved));
}

void expect_winding_unfolds_random_shapes(unsigned count) {
  unsigned with_handles = 0, touching = 0;
  for (unsigned seed = 0; seed < count; ++seed) {
    const Voxels voxels = seed % 3 == 0 ? random_carving(7, 12, seed)
                                        : random_voxels(3 + seed % 2, 45 + seed % 40, seed);
    const Model model = unevenly_spaced(model_of(voxels), seed);
    Settings settings = settings_for(Method::WINDING);
    if (seed % 4 != 0)
      settings.algorithm.axes = all_axes[seed / 4 % 6];
    settings.random_seed = seed;
    const Description description = describe(model);
    settings.algorithm.no_steering = seed % 5 == 0;
    const bool may_fall_back = description.touches_itself && settings.algorithm.axes;
    ASSERT_TRUE(may_fall_back ? unfolds_in_one_piece(model, settings) : winds(model, settings))
        << "seed " << seed;
    with_handles += unsigned(description.genus > 0);
    touching += unsigned(description.touches_itself);
  }
  EXPECT_GT(with_handles, count / 6);
  EXPECT_GT(touching, count / 6);
}

TEST(Winding, UnfoldsRandomShapes) {
  expect_winding_unfolds_random_shapes(100);
}

TEST(LongWinding, UnfoldsThousandsOfRandomShapes) {
  expect_winding_unfolds_random_shapes(3000);
}

TEST(Winding, StraightLineIsASynonymOfNoSteering) {
  const Model model = model_of(menger_sponge(1));
  Settings settings = settings_for(Method::WINDING);
  const std::size_t steered = result_of(model, settings).faces;
  settings.algorithm.straight_line = true;
  EXPECT_EQ(result_of(model, settings).faces, result_of(model, without_steering()).faces);
  EXPECT_GT(result_of(model, settings).faces, steered);
}

TEST(Winding, BothRoutesHonourTheLimitAndTheVisitor) {
  const Model model = model_of(menger_sponge(2));
  for (Settings settings : {settings_for(Method::WINDING), without_steering()}) {
    Net net;
    settings.visitor = [](const Progress& progress) { return progress.stage != "route"; };
    EXPECT_EQ(unfold(model, net, settings).status, Status::CANCELLED);
    settings.visitor = {};
    settings.maximum_number_of_faces = 600;
    const Result result = unfold(model, net, settings);
    EXPECT_EQ(result.status, Status::TOO_LARGE);
    EXPECT_GT(result.predicted_faces, 600);
    EXPECT_TRUE(net.faces.empty());
  }
}

TEST(Winding, TakesOverWhereThePapersMethodFails) {
  Settings settings = settings_for(Method::SPIRAL, Axes());
  EXPECT_EQ(result_of(model_of(cup()), settings).method, Method::EPSILON);
  EXPECT_EQ(result_of(model_of(menger_sponge(1)), settings).method, Method::WINDING);
  settings.algorithm.paper_order = true; // too large
  EXPECT_EQ(result_of(model_of(skewed_tree(30)), settings).method, Method::WINDING);
}

TEST(Winding, StalledSteeringGivesUp) {
  using namespace internal;
  Monitor monitor;
  const Surface surface = build_surface(model_of(pinched_along_z()), monitor);
  const auto graph_on = [&](Axes axes) {
    return make_band_graph(surface.shells.at(0), axes, Slicer::SWEEP, monitor);
  };
  for (const Patience patience : {Patience::QUICK, Patience::WHILE_IT_GAINS}) {
    // No z-beam leads into the hollow, so only the budget of steps ends this.
    EXPECT_FALSE(steer(graph_on({1, 2}), 1, patience, SIZE_MAX, monitor));
    EXPECT_TRUE(steer(graph_on({1, 0}), 1, patience, SIZE_MAX, monitor));
    EXPECT_FALSE(steer(graph_on({1, 0}), 1, patience, 0, monitor));
  }
}

TEST(Winding, TheProvedCurveTakesOverWhereSteeringStalls) {
  using namespace internal;
  const Steer stall = [](const Band_graph&, std::uint64_t, Patience, std::size_t, Monitor&) {
    return std::optional<std::vector<Crossing>>();
  };
  Monitor monitor;
  const Surface surface = build_surface(model_of(menger_sponge(1)), monitor);
  const auto plan = [&](const Settings& settings, Steer by) {
    return plan_winding_spiral(
               surface.grid, surface.shells.at(0), settings, Slicer::SWEEP, monitor,
               [](const std::vector<Tile>& tiles) { return tiles.size(); }, by)
        .value();
  };
  EXPECT_TRUE(plan({}, stall).steering_stalled);
  EXPECT_EQ(plan({}, stall).faces, plan(without_steering(), steer).faces);
  EXPECT_FALSE(plan({}, steer).steering_stalled);
  EXPECT_FALSE(plan(without_steering(), stall).steering_stalled);
}

TEST(Winding, AShellPinchedAlongOneAxisTakesAnother) {
  Net net;
  const Model model = model_of(pinched_along_z());
  EXPECT_EQ(unfold(model, net, settings_for(Method::EPSILON, Axes{1, 2})).status,
            Status::NOT_APPLICABLE);
  for (const Method method : {Method::EPSILON, Method::WINDING})
    EXPECT_EQ(result_of(model, settings_for(method)).method, method);
}

TEST(Winding, AShellPinchedAlongAllAxesTakesXBeams) {
  for (const Settings& settings : {Settings(), without_steering()})
    EXPECT_EQ(result_of(model_of(pinched_along_all_axes()), settings).method, Method::WINDING);
}

TEST(Winding, WithNoSpiralLeftTheGridSearchTakesOver) {
  // On these axes, not even x-beams lead into one of its hollows.
  const Result result =
      result_of(model_of(random_voxels(6, 83, 323)), settings_for(Method::WINDING, Axes{2, 1}));
  EXPECT_EQ(result.method, Method::GRID);
  EXPECT_NE(result.notes.at(0).find("used the grid search"), std::string::npos);
}

TEST(Winding, TheRouteNeverStepsWestAndKeepsItsLength) {
  for (const Method method : {Method::EPSILON, Method::WINDING}) {
    Settings settings = settings_for(method);
    settings.algorithm.keep_route = true;
    Net net;
    ASSERT_TRUE(unfold(unevenly_spaced(model_of(notched_cube()), 1), net, settings));
    const std::vector<Route_point>& route = net.routes.at(0);
    ASSERT_GT(route.size(), 50U);
    for (std::size_t i = 0; i + 1 < route.size(); ++i) {
      const auto& [p, a] = route[i];
      const auto& [q, b] = route[i + 1];
      ASSERT_LE(p[0], q[0]);
      ASSERT_EQ(q[0] - p[0] + abs(q[1] - p[1]),
                abs(a[0] - b[0]) + abs(a[1] - b[1]) + abs(a[2] - b[2]));
    }
  }
}

} // namespace
