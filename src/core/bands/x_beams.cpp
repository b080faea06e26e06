// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/band_graph.h"

#include "containers/box_index.h"
#include "containers/disjoint_sets.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The two ways to cut one front or back face into beams.
struct Flat_face {
  std::vector<Beam_index> z_beams, x_beams;
};

// The faces with the fewest beams come first: they change the least.
std::vector<Flat_face> sort_into_faces(const Shell& shell, const Band_graph& graph) {
  // The front and back patches of all y-planes, side by side along x in one plane.
  const auto bounds = [](std::int64_t y, Section_point low, Section_point high) {
    return Box_index::Bounds{(y << 31) + low.x, low.z, (y << 31) + high.x, high.z};
  };
  const Axes& axes = graph.axes;
  std::vector<Box_index::Bounds> patches;
  for (const auto& [low, high, normal] : shell.patches)
    patches.push_back(normal.axis() == axes.y
                          ? bounds(low[axes.y], {low[x_axis(axes)], low[axes.z]},
                                   {high[x_axis(axes)], high[axes.z]})
                          : Box_index::Bounds{1, 1, 0, 0});
  const Box_index index(patches);
  Disjoint_sets flat(shell.patches.size());
  for (const Contact& contact : shell.contacts)
    if (contact.fold == Edge_kind::FLAT)
      flat.unite(contact.patches[0], contact.patches[1]);

  std::map<std::uint32_t, Flat_face> by_number;
  for (Beam_index b(0); b < graph.beams.size(); ++b) {
    if (!graph.has_height(b))
      continue;
    const Port& lower = graph.ports[port_of(b, false)];
    const bool is_x_beam = graph.beams[b].is_x_beam;
    const Rank x = is_x_beam ? lower.z : graph.beams[b].x0,
               z = is_x_beam ? graph.beams[b].x0 : lower.z;
    const Rank y = graph.bands[lower.band].y[lower.rim];
    Flat_face& face =
        by_number[flat.find(index.overlapping(bounds(y, {x, z}, {x + 1, z + 1})).at(0))];
    (is_x_beam ? face.x_beams : face.z_beams).push_back(b);
  }
  std::vector<Flat_face> faces;
  faces.reserve(by_number.size());
  for (auto& entry : by_number)
    faces.push_back(std::move(entry.second));
  std::stable_sort(faces.begin(), faces.end(), [](const Flat_face& a, const Flat_face& b) {
    return a.z_beams.size() < b.z_beams.size();
  });
  return faces;
}

std::array<std::uint32_t, 2> groups_at(const Band_graph& graph, Beam_index beam,
                                       Disjoint_sets& sets) {
  return {sets.find(graph.ports[port_of(beam, false)].band),
          sets.find(graph.ports[port_of(beam, true)].band)};
}

// Whether the face's x-beams, with the beams of height zero, connect all that its z-beams do.
bool loses_nothing(const Band_graph& graph, const Flat_face& face, Disjoint_sets& coinciding) {
  std::map<std::uint32_t, std::uint32_t> numbers;
  const auto number = [&](std::uint32_t group) {
    return numbers.emplace(group, std::uint32_t(numbers.size())).first->second;
  };
  Disjoint_sets joined(2 * (face.x_beams.size() + face.z_beams.size()));
  for (const Beam_index beam : face.x_beams) {
    const auto [a, b] = groups_at(graph, beam, coinciding);
    joined.unite(number(a), number(b));
  }
  return std::all_of(face.z_beams.begin(), face.z_beams.end(), [&](Beam_index beam) {
    const auto [a, b] = groups_at(graph, beam, coinciding);
    return joined.find(number(a)) == joined.find(number(b));
  });
}

// Says whether that joined anything.
bool join(const Band_graph& graph, Beam_index beam, Disjoint_sets& sets) {
  const auto [a, b] = groups_at(graph, beam, sets);
  return sets.unite(a, b);
}

std::vector<bool> choose_beams(const Shell& shell, const Band_graph& graph) {
  std::vector<bool> kept(graph.beams.size());
  Disjoint_sets coinciding(graph.bands.size()), connected(graph.bands.size());
  for (Beam_index beam(0); beam < graph.beams.size(); ++beam) {
    kept[beam] = !graph.has_height(beam) || !graph.beams[beam].is_x_beam;
    if (kept[beam])
      join(graph, beam, connected);
    if (!graph.has_height(beam))
      join(graph, beam, coinciding);
  }
  for (const Flat_face& face : sort_into_faces(shell, graph)) {
    if (!loses_nothing(graph, face, coinciding))
      continue;
    bool gains = false;
    for (const Beam_index beam : face.x_beams)
      gains = join(graph, beam, connected) || gains;
    for (const Beam_index beam : face.x_beams)
      kept[beam] = gains;
    for (const Beam_index beam : face.z_beams)
      kept[beam] = !gains;
  }
  return kept;
}

} // namespace

bool connect_by_x_beams(const Shell& shell, Band_graph& graph, Monitor& monitor) {
  append_beams(graph, true, monitor);
  const std::vector<bool> kept = choose_beams(shell, graph);
  std::size_t count = 0;
  for (std::size_t b = 0; b < kept.size(); ++b)
    if (kept[b]) {
      graph.beams[count] = graph.beams[b];
      graph.ports[2 * count] = graph.ports[2 * b];
      graph.ports[2 * count++ + 1] = graph.ports[2 * b + 1];
    }
  graph.beams.resize(count);
  graph.ports.resize(2 * count);
  list_rims(graph);
  return is_connected(graph) &&
         std::none_of(graph.rims.begin(), graph.rims.end(),
                      [](const auto& rims) { return rims[0].empty() || rims[1].empty(); });
}

} // namespace CGAL::Epsilon_unfolding::internal
