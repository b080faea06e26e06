// SPDX-License-Identifier: GPL-3.0-or-later
// Which curve is taken without steering, and how large its net is.
#include "net/assemble.h"
#include "spiral/lay_flat.h"
#include "spiral/proved_curve.h"
#include "spiral/unfolded.h"
#include "unfold/methods.h"

#include <set>

using namespace support;
using namespace shapes;

namespace {

using internal::Construction;
using internal::linear_curve;
using internal::twisted_curve;

struct Net_size {
  double predicted;
  std::size_t faces;
};

// For a model of one shell, with the default axes.
Net_size size_by(Construction construct, const Model& model) {
  internal::Monitor monitor;
  const internal::Surface surface = internal::build_surface(model, monitor);
  const auto graph = make_band_graph(surface.shells.at(0), {}, Slicer::SWEEP, monitor);
  const internal::Route route = wind(
      surface.grid, graph, shortest_curve(construct, graph, SIZE_MAX, monitor).value().crossings);
  const Net net =
      assemble_net({lay_flat(surface.grid, graph, route, false, monitor)}, {surface.grid},
                   surface.pinches, internal::Input_faces(model, false, 1), monitor);
  return {predict_faces(graph, route), net.faces.size()};
}

TEST(ProvedCurve, TheTwistedCurveIsTakenWhereItsNetIsSmaller) {
  const Model model = model_of(menger_sponge(1));
  const std::size_t twisted = size_by(twisted_curve, model).faces;
  ASSERT_LT(twisted, size_by(linear_curve, model).faces);
  EXPECT_EQ(result_of(model, without_steering(Axes())).faces, twisted);
}

TEST(ProvedCurve, TheLinearCurveIsTakenWhereItsNetIsSmaller) {
  const Model model = scaffold(8);
  const Net_size linear = size_by(linear_curve, model), twisted = size_by(twisted_curve, model);
  ASSERT_LT(linear.faces, twisted.faces);
  Settings settings = without_steering(Axes());
  settings.algorithm.slicer = Slicer::NEF;
  EXPECT_EQ(result_of(model, settings).faces, linear.faces);

  // A limit that only the linear curve keeps, and one that neither does.
  settings = without_steering(Axes());
  settings.maximum_number_of_faces = std::size_t(linear.predicted);
  EXPECT_EQ(result_of(model, settings).faces, linear.faces);
  --settings.maximum_number_of_faces;
  Net net;
  const Result refused = unfold(model, net, settings);
  EXPECT_EQ(refused.status, Status::TOO_LARGE);
  EXPECT_EQ(refused.predicted_faces, linear.predicted);
}

TEST(ProvedCurve, ALowerPredictionAloneDoesNotDecide) {
  const Model model = model_of(random_branches(100, 101));
  const Net_size linear = size_by(linear_curve, model), twisted = size_by(twisted_curve, model);
  ASSERT_LT(linear.predicted, twisted.predicted);
  ASSERT_GT(linear.faces, twisted.faces);
  EXPECT_EQ(result_of(model, without_steering(Axes())).faces, twisted.faces);
}

// Only its colours make the twisted curve's net the smaller.
Model spotted_branches() {
  Model model = model_of(random_branches(100, 52));
  model.colors.resize(model.faces.size());
  for (std::size_t face = 0; face < model.faces.size(); face += 32)
    model.colors[face] = Rgb{255, 0, 0};
  return model;
}

TEST(ProvedCurve, FacesThatColoursAddAreCounted) {
  Model model = spotted_branches();
  const std::size_t twisted = size_by(twisted_curve, model).faces;
  ASSERT_GT(size_by(linear_curve, model).faces, twisted);
  EXPECT_EQ(result_of(model, without_steering(Axes())).faces, twisted);
  EXPECT_EQ(result_of(inside_out(model), without_steering(Axes())).faces, twisted);
  model.colors.clear();
  EXPECT_LT(size_by(linear_curve, model).faces, size_by(twisted_curve, model).faces);
}

// The search fails only on thickets of thousands of voxels, so two empty pieces stand in for it.
TEST(ProvedCurve, AutoFallsBackOnTheSameCurveAtTheScaleOfTheSearch) {
  Model model = spotted_branches();
  for (Point_3& point : model.points)
    point = {point[0] / 2, point[1] / 2, point[2] / 2};
  Settings settings = without_steering(Axes());
  settings.algorithm.method = Method::AUTOMATIC;
  internal::Monitor monitor;
  const internal::Surface surface = internal::build_surface(model, monitor);
  const internal::Job job = make_job(model, surface, settings, monitor);
  const internal::Whole_grid whole = working_grid(job);
  ASSERT_EQ(whole.scale, 2);

  std::vector found(1, std::vector<internal::Piece>(2));
  Result result;
  replace_by_spirals(job, whole.scale, found, result);
  const Net net = assemble_net(found[0], whole, surface.pinches,
                               internal::Input_faces(model, false, whole.scale), monitor);
  EXPECT_EQ(net.faces.size(), size_by(twisted_curve, model).faces);
  EXPECT_TRUE(check(net, &model));
}

TEST(ProvedCurve, TheShortestCurveOfSeveralCapsIsKept) {
  internal::Monitor monitor;
  const internal::Surface surface =
      internal::build_surface(model_of(random_branches(30, 1)), monitor);
  const auto graph = make_band_graph(surface.shells.at(0), {}, Slicer::SWEEP, monitor);
  for (const Construction construct : {linear_curve, twisted_curve}) {
    std::set<std::uint64_t> lengths;
    for (const internal::Port_index cap : list_caps(graph))
      lengths.insert(
          construct(graph, grow_rim_tree(graph, cap).value(), SIZE_MAX, monitor).strands);
    ASSERT_GT(lengths.size(), 1U);
    const auto shortest = std::size_t(*lengths.begin());
    EXPECT_EQ(shortest_curve(construct, graph, shortest, monitor).value().crossings.size(),
              shortest + 1);
    EXPECT_TRUE(shortest_curve(construct, graph, shortest - 1, monitor).value().crossings.empty());
  }
}

TEST(ProvedCurve, AStaircaseTakesFacesInProportionToItsSteps) {
  for (const std::size_t steps : {16, 64, 1024})
    EXPECT_LE(result_of(staircase(int(steps)), without_steering(Axes())).faces, 16 * steps + 1);
}

TEST(ProvedCurve, AChainOfFrontChildrenIsExponentialOnlyForThePaper) {
  Voxels chain;
  for (int bar = 0; bar < 48; ++bar)
    chain = chain + block({2 * bar, bar % 2, 0}, {2 * bar + 3, bar % 2 + 1, 1});
  Net net;
  const Result paper = unfold(model_of(chain), net, settings_for(Method::EPSILON, Axes()));
  EXPECT_EQ(paper.status, Status::TOO_LARGE);
  EXPECT_GT(paper.predicted_faces, 1 << 24);
  EXPECT_LT(result_of(model_of(chain), without_steering(Axes())).faces, 10'000U);
}

} // namespace
