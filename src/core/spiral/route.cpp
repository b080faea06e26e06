// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

double faces_of_strand(const Band_graph& graph, Port_index entry, Port_index exit, Strand strand) {
  const auto sides = std::int64_t(graph.bands[graph.ports[entry].band].corners.size());
  const std::int64_t ahead = std::int64_t(graph.ports[exit].side) - graph.ports[entry].side;
  const std::int64_t corners = (strand.forward ? ahead : -ahead) + strand.wraps * sides;
  // Each end breaks a face of the strand beside it, and each lap may change tracks in two steps.
  const std::int64_t breaks = 2 + 2 * (corners / sides + 1);
  return double(corners + 1 + breaks + int(graph.has_height(beam_of(exit))));
}

double faces_of_beams(const Band_graph& graph) {
  std::size_t faces = 0;
  for (Beam_index beam(0); beam < graph.beams.size(); ++beam)
    faces += std::size_t(graph.has_height(beam));
  return double(faces + 1);
}

double predict_faces(const Band_graph& graph, const Route& route) {
  double faces = faces_of_beams(graph);
  for (std::size_t s = 0; s < route.strands.size(); ++s)
    faces += faces_of_strand(graph, twin(route.crossings[s].from), route.crossings[s + 1].from,
                             route.strands[s]);
  return faces;
}

} // namespace CGAL::Epsilon_unfolding::internal
