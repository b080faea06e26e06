// SPDX-License-Identifier: GPL-3.0-or-later
// The theorem of the manual's proof, claim by claim, on the linear curve.
#include "bands/band_graph.h"
#include "net/assemble.h"
#include "spiral/closed_curves.h"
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
using internal::Rim_index;
using internal::Rim_tree;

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

// For each band that a tour crosses, how often it does so from rim 0 and from rim 1.
using Tour = std::map<std::size_t, std::array<std::size_t, 2>>;

Tour tour_of(const Band_graph& graph, const Rim_tree& tree, Rim_index chosen) {
  Tour tour;
  ++tour[chosen / 2][chosen % 2];
  for (const bool going : {true, false})
    for (Port_index door = tree.doors[going ? chosen : opposite(chosen)]; door != tree.cap;) {
      const Rim_index parent = opposite(rim_of(graph, twin(door)));
      ++tour[parent / 2][(going ? parent : opposite(parent)) % 2];
      door = tree.doors[parent];
    }
  return tour;
}

// Lemma 5, and that the curve has two strands wherever a tour has one, and no others.
void expect_tours(const Band_graph& graph, const Rim_tree& tree,
                  const std::vector<Rim_index>& switches, const std::vector<std::size_t>& strands) {
  ASSERT_EQ(switches.size(), tree.chosen.size());
  std::vector<std::size_t> rails(graph.bands.size());
  for (std::size_t i = 0; i < switches.size(); ++i) {
    const Tour tour = tour_of(graph, tree, tree.chosen[i]);
    for (const auto& [band, ways] : tour)
      rails[band] += 2 * (ways[0] + ways[1]);
    const auto [up, down] = tour.at(switches[i] / 2);
    ASSERT_LE(std::max(up, down), 1U);
    ASSERT_EQ(strands[switches[i] / 2], 2 * (up + down)) << "the switch is not private";
  }
  ASSERT_EQ(strands, rails);
}

// The bands on which the curve does not go on as the rails do, but for that of the cap.
std::set<std::size_t> rejoined_bands(const Band_graph& graph, const Rim_tree& tree,
                                     const std::vector<Crossing>& curve) {
  const internal::Closed_curves tours(graph, tree);
  const auto rails = tours.repeated(std::vector<std::uint32_t>(tours.number_of_lanes(), 2));
  std::set<std::size_t> bands;
  for (std::size_t i = 1; i < curve.size(); ++i)
    if (const std::size_t band = graph.ports[curve[i].from].band;
        band != graph.ports[tree.cap].band) {
      const Crossing straight_on = rails.next(curve[i - 1]);
      if (straight_on.from != curve[i].from || straight_on.lane != curve[i].lane)
        bands.insert(band);
    }
  return bands;
}

std::size_t beams_with_height(const Band_graph& graph) {
  std::size_t beams = 0;
  for (internal::Beam_index beam(0); beam < graph.beams.size(); ++beam)
    beams += std::size_t(graph.has_height(beam));
  return beams;
}

// Asserts the theorem on models, and counts the cases that it has met.
class Theorem : public testing::Test {
protected:
  // Does nothing where the proof claims nothing.
  void expect_theorem(const Model& model, Axes axes, unsigned cap_number) {
    const internal::Surface surface = internal::build_surface(model, monitor);
    const bool touches_along_z =
        std::any_of(surface.pinches.begin(), surface.pinches.end(),
                    [&](const internal::Pinch& pinch) { return pinch.axis == axes.z; });
    std::vector<internal::Piece> pieces;
    for (const internal::Shell& shell : surface.shells) {
      Band_graph graph = make_band_graph(shell, axes, Slicer::SWEEP, monitor);
      const bool needs_x_beams = !is_connected(graph);
      ASSERT_TRUE(!needs_x_beams || (touches_along_z && shell.touches_itself)) << "lemma 2";
      if (needs_x_beams && !connect_by_x_beams(shell, graph, monitor))
        return;
      const std::vector<Port_index> caps = list_caps(graph);
      const std::optional<Rim_tree> tree =
          caps.empty() ? std::nullopt : grow_rim_tree(graph, caps[cap_number % caps.size()]);
      if (needs_x_beams && !tree)
        return;
      ASSERT_TRUE(tree) << "lemma 3";
      if (!needs_x_beams)
        expect_counts(shell, graph, *tree);
      ASSERT_NO_FATAL_FAILURE(expect_piece(surface.grid, graph, *tree, pieces.emplace_back()));
      with_handles += int(shell.genus > 0);
      touching += int(shell.touches_itself);
      with_x_beams += int(needs_x_beams);
    }
    net = assemble_net(std::move(pieces), {surface.grid}, surface.pinches,
                       internal::Input_faces(model, surface.was_inside_out, 1), monitor);
    const Report report = check(net, &model);
    ASSERT_TRUE(report) << report.message;
    ASSERT_EQ(report.pieces, surface.shells.size());
    ++checked;
  }

  void expect_theorem_on_shapes(unsigned first_seed, int count);

  internal::Monitor monitor;
  Net net; // the last one
  int checked = 0, with_handles = 0, touching = 0, with_x_beams = 0, with_dropped_tours = 0;
  std::map<std::size_t, int> thrown; // by the strands of the switch

private:
  // What is bounded by the number of vertices.
  static void expect_counts(const internal::Shell& shell, const Band_graph& graph,
                            const Rim_tree& tree) {
    const std::size_t n = shell.corners;
    EXPECT_LE(tree.chosen.size(), shell.touches_itself ? 2 * n : n) << "lemma 4";
    EXPECT_LT(count_band_sides(shell, graph.axes.y), n * n);
    EXPECT_LE(beams_with_height(graph), 2 * n);
  }

  void expect_piece(const internal::Grid& grid, const Band_graph& graph, Rim_tree tree,
                    internal::Piece& piece) {
    const auto [length, curve] = linear_curve(graph, tree, SIZE_MAX, monitor);
    ASSERT_EQ(length + 1, curve.size());
    const std::vector<std::size_t> strands = strands_of_good_curve(graph, curve);
    ASSERT_EQ(strands.size(), graph.bands.size()) << "the curve is not good";

    const std::size_t at_first = tree.chosen.size();
    const std::vector<Rim_index> switches = keep_needed_tours(tree);
    const std::size_t k = tree.chosen.size();
    with_dropped_tours += int(k < at_first);
    ASSERT_NO_FATAL_FAILURE(expect_tours(graph, tree, switches, strands));
    ASSERT_LE(*std::max_element(strands.begin(), strands.end()), 8 * k);
    for (const std::size_t band : rejoined_bands(graph, tree, curve)) {
      ASSERT_TRUE(std::any_of(switches.begin(), switches.end(),
                              [&](Rim_index rim) { return rim / 2 == band; }));
      ++thrown[strands[band]];
    }

    piece = lay_flat(grid, graph, wind(grid, graph, curve), false, monitor);
    std::size_t most_faces = beams_with_height(graph) + 1;
    for (std::size_t band = 0; band < strands.size(); ++band)
      most_faces += 6 * strands[band] * graph.bands[band].corners.size();
    ASSERT_LE(piece.tiles.size(), most_faces);
  }
};

// Of any genus; most of the dense ones are manifolds.
Model seeded_shape(unsigned seed) {
  const int side = 3 + int(seed / 4 % 4);
  return unevenly_spaced(model_of(seed % 4 == 0   ? random_carving(8, 14, seed)
                                  : seed % 4 == 1 ? random_voxels(side, 85 + int(seed % 11), seed)
                                  : seed % 4 == 2 ? random_voxels(side, 50 + int(seed % 35), seed)
                                                  : random_branches(10 + int(seed % 40), seed)),
                         seed);
}

void Theorem::expect_theorem_on_shapes(unsigned first_seed, int count) {
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    ASSERT_NO_FATAL_FAILURE(expect_theorem(seeded_shape(seed), all_axes[seed / 16 % 6], seed));
  }
  EXPECT_GT(checked, count * 9 / 10);
  EXPECT_GT(with_handles, count / 5);
  EXPECT_GT(touching, count / 5);
  EXPECT_GT(with_x_beams, count / 200);
  EXPECT_GT(with_dropped_tours, count / 10);
  EXPECT_GT(thrown[2], count / 200);
  EXPECT_GT(thrown[4], count / 200);
}

TEST_F(Theorem, HoldsOnRandomShapes) {
  expect_theorem_on_shapes(0, 96);
}

using LongTheorem = Theorem;

TEST_F(LongTheorem, HoldsOnThousandsOfRandomShapes) {
  expect_theorem_on_shapes(96, 5000);
}

TEST_F(Theorem, HoldsWhereSwitchesOfBothKindsAreThrown) {
  for (unsigned cap = 0; cap < 4; ++cap)
    for (const Axes axes : all_axes)
      for (const Model& model : {scaffold(2), model_of(plate_with_holes(3, 2))})
        ASSERT_NO_FATAL_FAILURE(expect_theorem(model, axes, 5 * cap));
  EXPECT_EQ(checked, 48);
  EXPECT_GT(thrown[2], 10);
  EXPECT_GT(thrown[4], 10);
}

TEST_F(Theorem, HoldsWithXBeamsOnAllAxes) {
  for (const Axes axes : all_axes)
    expect_theorem(model_of(pinched_along_all_axes()), axes, 0);
  EXPECT_EQ(with_x_beams, 6);
}

TEST_F(Theorem, HoldsOnCrossedCombsWhoseBeamsOutnumberAllElse) {
  constexpr int teeth = 64, side = 2 * teeth;
  Voxels combs = block({0, 0, 0}, {side, 1, 1}) + block({0, 1, 0}, {1, 2, side});
  for (int at = 1; at < side; at += 2)
    combs = combs + block({at, 0, 0}, {at + 1, 1, side}) + block({0, 1, at}, {side, 2, at + 1});
  expect_theorem(model_of(combs), Axes(), 0);
  EXPECT_GT(net.faces.size(), 2U * teeth * teeth);
}

TEST_F(Theorem, DenominatorsDoNotPileUpAlongTheCurve) {
  constexpr int depth = 24; // so k is 25 at most, and the beams have many different lane counts
  expect_theorem(model_of(skewed_tree(depth)), Axes(), 0);
  Number largest;
  for (const Point_2& point : net.flat_points)
    largest = std::max({largest, point[0].denominator(), point[1].denominator()});
  constexpr int k = depth + 1;
  EXPECT_GE(largest, k);
  EXPECT_LE(largest, 8 * k * 8 * k * 40 * k);
}

TEST_F(Theorem, TheTestOfGoodCurvesRefusesSwappedLanes) {
  const internal::Surface surface = internal::build_surface(model_of(menger_sponge(1)), monitor);
  const Band_graph graph = make_band_graph(surface.shells.at(0), {}, Slicer::SWEEP, monitor);
  std::vector<Crossing> curve =
      shortest_curve(internal::linear_curve, graph, SIZE_MAX, monitor).value().crossings;
  ASSERT_EQ(strands_of_good_curve(graph, curve).size(), graph.bands.size());
  // The curve begins and ends in the cap, and passes it in between.
  const auto passage = std::find_if(curve.begin() + 1, curve.end() - 1, [&](Crossing crossing) {
    return beam_of(crossing.from) == beam_of(curve[0].from);
  });
  std::swap(passage->lane, curve.back().lane);
  EXPECT_TRUE(strands_of_good_curve(graph, curve).empty());
}

} // namespace
