// SPDX-License-Identifier: GPL-3.0-or-later
// The theorem of the manual's proof, claim by claim.
#include "spiral/lay_flat.h"
#include "spiral/proved_curve.h"
#include "spiral/unfolded.h"

#include <algorithm>
#include <map>
#include <set>

using namespace support;
using namespace shapes;

namespace {

using internal::Band_graph;
using internal::Crossing;
using internal::Port_index;

// The strands on each band, if the crossings are one curve that goes from rim to rim and does not
// cross itself; else nothing. It shares no code with the construction.
std::vector<std::size_t> strands_of_good_curve(const Band_graph& graph,
                                               const std::vector<Crossing>& curve) {
  std::set<std::pair<std::uint32_t, std::uint32_t>> lanes;
  for (const auto& [from, lane] : curve)
    if (!lanes.emplace(from / 2, lane).second)
      return {};
  using Lane_end = std::array<std::int64_t, 3>; // ordered forward along a rim
  const auto lane_end = [&](Port_index port, std::int64_t lane) {
    const internal::Port& at = graph.ports[port];
    return Lane_end{at.side, at.start, at.heading * lane};
  };
  std::vector<std::map<Lane_end, Lane_end>> strands(graph.bands.size()); // from rim 0 to rim 1
  for (std::size_t i = 0; i + 1 < curve.size(); ++i) {
    const internal::Port &in = graph.ports[twin(curve[i].from)],
                         &out = graph.ports[curve[i + 1].from];
    if (in.band != out.band || in.rim == out.rim)
      return {};
    const std::array ends{lane_end(twin(curve[i].from), curve[i].lane),
                          lane_end(curve[i + 1].from, curve[i + 1].lane)};
    strands[in.band][ends[in.rim]] = ends[out.rim];
  }
  std::vector<std::size_t> counts;
  for (const auto& band : strands) {
    int laps = 0; // that the ends on rim 1 make, while those on rim 0 make one
    for (auto strand = band.begin(); strand != band.end(); ++strand)
      laps += int((std::next(strand) == band.end() ? band.begin() : std::next(strand))->second <=
                  strand->second);
    if (laps != 1)
      return {};
    counts.push_back(band.size());
  }
  return counts;
}

struct Theorem_tally {
  int with_handles = 0, touching = 0, several_chosen = 0;
};

void expect_theorem(const internal::Surface& surface, const internal::Shell& shell,
                    const Band_graph& graph, unsigned seed, Theorem_tally& tally) {
  internal::Monitor monitor;
  const std::vector<Port_index> caps = list_caps(graph);
  ASSERT_FALSE(caps.empty());
  const auto tree = grow_rim_tree(graph, caps[seed % caps.size()]);
  ASSERT_TRUE(tree) << "a rim is not reached";
  const std::size_t k = tree->chosen;
  ASSERT_LE(k, graph.bands.size());
  ASSERT_LE(k, shell.touches_itself ? 2 * shell.corners : shell.corners);

  const std::vector<Crossing> curve = curve_of_tree(graph, *tree, SIZE_MAX, monitor).crossings;
  const std::vector<std::size_t> strands = strands_of_good_curve(graph, curve);
  ASSERT_EQ(strands.size(), graph.bands.size()) << "the curve is not good";
  ASSERT_LE(*std::max_element(strands.begin(), strands.end()), 4 * k * k);

  const internal::Route route = wind(surface.grid, graph, curve);
  const std::size_t faces = lay_flat(surface.grid, graph, route, false, monitor).tiles.size();
  const std::uint64_t sides = count_band_sides(shell, graph.axes.y);
  ASSERT_LE(sides, shell.corners * shell.corners);
  ASSERT_LE(faces, (24 * k * k + 4) * sides + 1);
  tally.with_handles += int(shell.genus > 0);
  tally.touching += int(shell.touches_itself);
  tally.several_chosen += int(k > 2);
}

// Of any genus; most of the dense ones are manifolds.
Model seeded_shape(unsigned seed) {
  const int side = 3 + int(seed / 4 % 4);
  return unevenly_spaced(model_of(seed % 4 == 0   ? random_carving(8, 14, seed)
                                  : seed % 4 == 1 ? random_voxels(side, 85 + int(seed % 11), seed)
                                  : seed % 4 == 2 ? random_voxels(side, 50 + int(seed % 35), seed)
                                                  : random_branches(10 + int(seed % 40), seed)),
                         seed);
}

void expect_theorem_on_shapes(unsigned first_seed, int count) {
  Theorem_tally tally;
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    const Model model = seeded_shape(seed);
    const Axes axes = all_axes[seed / 16 % 6];
    internal::Monitor monitor;
    const internal::Surface surface = internal::build_surface(model, monitor);
    const bool touches_along_z =
        std::any_of(surface.pinches.begin(), surface.pinches.end(),
                    [&](const internal::Pinch& pinch) { return pinch.axis == axes.z; });
    bool is_covered = true;
    for (const internal::Shell& shell : surface.shells) {
      const Band_graph graph = make_band_graph(shell, axes, Slicer::SWEEP, monitor);
      if (touches_along_z && shell.touches_itself && !is_connected(graph))
        is_covered = false;
      else
        ASSERT_NO_FATAL_FAILURE(expect_theorem(surface, shell, graph, seed, tally));
    }
    if (is_covered) {
      ASSERT_EQ(unfolded(model, without_steering(axes)).method, Method::WINDING);
    }
  }
  EXPECT_GT(tally.with_handles, count / 5);
  EXPECT_GT(tally.touching, count / 5);
  EXPECT_GT(tally.several_chosen, count / 5);
}

TEST(Theorem, HoldsOnRandomShapes) {
  expect_theorem_on_shapes(0, 96);
}

TEST(LongTheorem, HoldsOnThousandsOfRandomShapes) {
  expect_theorem_on_shapes(96, 5000);
}

TEST(Theorem, TheTestOfGoodCurvesRefusesSwappedLanes) {
  internal::Monitor monitor;
  const internal::Surface surface = internal::build_surface(model_of(menger_sponge(1)), monitor);
  const Band_graph graph = make_band_graph(surface.shells.at(0), {}, Slicer::SWEEP, monitor);
  std::vector<Crossing> curve = shortest_proved_curve(graph, SIZE_MAX, monitor).value().crossings;
  ASSERT_EQ(strands_of_good_curve(graph, curve).size(), graph.bands.size());
  // The curve begins and ends in the cap, and passes it in between.
  const auto passage = std::find_if(curve.begin() + 1, curve.end() - 1, [&](Crossing crossing) {
    return beam_of(crossing.from) == beam_of(curve[0].from);
  });
  std::swap(passage->lane, curve.back().lane);
  EXPECT_TRUE(strands_of_good_curve(graph, curve).empty());
}

TEST(Theorem, AStaircaseTakesFacesInProportionToItsSteps) {
  for (const std::size_t steps : {16, 64, 1024})
    EXPECT_LE(unfolded(staircase(int(steps)), without_steering(Axes())).faces, 16 * steps + 1);
}

TEST(Theorem, AChainOfFrontChildrenIsExponentialOnlyForThePaper) {
  Voxels chain;
  for (int bar = 0; bar < 48; ++bar)
    chain = chain + block({2 * bar, bar % 2, 0}, {2 * bar + 3, bar % 2 + 1, 1});
  Net net;
  const Result paper = unfold(model_of(chain), net, settings_for(Method::EPSILON, Axes()));
  EXPECT_EQ(paper.status, Status::TOO_LARGE);
  EXPECT_GT(paper.predicted_faces, 1 << 24);
  EXPECT_LT(unfolded(model_of(chain), without_steering(Axes())).faces, 10'000U);
}

TEST(Theorem, TheShortestCurveOfSeveralCapsIsKept) {
  internal::Monitor monitor;
  const internal::Surface surface =
      internal::build_surface(model_of(random_branches(30, 1)), monitor);
  const Band_graph graph = make_band_graph(surface.shells.at(0), {}, Slicer::SWEEP, monitor);
  std::set<std::uint64_t> lengths;
  for (const Port_index cap : list_caps(graph))
    lengths.insert(
        curve_of_tree(graph, grow_rim_tree(graph, cap).value(), SIZE_MAX, monitor).strands);
  ASSERT_GT(lengths.size(), 1U);
  const auto shortest = std::size_t(*lengths.begin());
  EXPECT_EQ(shortest_proved_curve(graph, shortest, monitor).value().crossings.size(), shortest + 1);
  EXPECT_TRUE(shortest_proved_curve(graph, shortest - 1, monitor).value().crossings.empty());
}

} // namespace
