// SPDX-License-Identifier: GPL-3.0-or-later
// The bands of a shell and the z-beams between them: the paper's graph G.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BANDS_BAND_GRAPH_H
#define CGAL_EPSILON_UNFOLDING_SRC_BANDS_BAND_GRAPH_H

#include "bands/bands.h"

namespace CGAL::Epsilon_unfolding::internal {

using Beam_index = Index<struct Beam>;
using Port_index = Index<struct Port>;

// A z-beam, as wide as it can be: the beams tile the front and back faces, and those of height
// zero tile the lines where rims coincide.
struct Beam {
  Rank x0, x1;
  // An x-beam runs between vertical rim edges. For it and its ports, x and z trade places.
  bool is_x_beam;
};

// Where a beam meets a rim. The ports of a rim tile its horizontal edges.
struct Port {
  Band_index band;
  std::uint32_t side;
  std::uint8_t rim;
  std::int8_t heading; // +1 if the band runs forward towards +x here, else -1
  Rank z;
  // How far forward the port starts, in ranks and counting horizontal sides only.
  std::int64_t start;
};

// Beam b has port 2b at its lower end and 2b + 1 at its upper end.
constexpr Port_index port_of(Beam_index beam, bool upper) {
  return Port_index(2 * beam + int(upper));
}
constexpr Beam_index beam_of(Port_index port) {
  return Beam_index(port / 2);
}
constexpr Port_index twin(Port_index port) {
  return Port_index(port ^ 1U);
}

struct Band_graph {
  Axes axes;
  std::vector<Band> bands;
  std::vector<Beam> beams;
  std::vector<Port> ports;
  std::vector<std::array<std::vector<Port_index>, 2>> rims; // each rim's ports, in forward order

  std::int64_t end_of(Port_index port) const {
    return ports[port].start + beams[beam_of(port)].x1 - beams[beam_of(port)].x0;
  }
  // The length of a band in the measure of Port::start.
  std::int64_t lap(Band_index band) const { return end_of(rims[band][0].back()); }
  // The model's axes that a beam has its width and its height along.
  int width_axis(Beam_index beam) const { return beams[beam].is_x_beam ? axes.z : x_axis(axes); }
  int height_axis(Beam_index beam) const { return 3 - axes.y - width_axis(beam); }
  bool has_height(Beam_index beam) const {
    return ports[port_of(beam, false)].z != ports[port_of(beam, true)].z;
  }
};

// Slices by Nef if `slicer` is NEF, else by the sweep, and finds the z-beams.
Band_graph make_band_graph(const Shell& shell, const Axes& axes, Slicer slicer, Monitor& monitor);

// The last steps of make_band_graph(), which finds no x-beams.
void append_beams(Band_graph& graph, bool x_beams, Monitor& monitor);
void list_rims(Band_graph& graph);

// Always true for a manifold. Where a shell touches itself along z, it may not be.
bool is_connected(const Band_graph& graph);

// Where a shell touches itself along z, a part of it may be joined to the rest by vertical edges
// alone, which no z-beam crosses. In the net a horizontal strip between two rims serves as well.
// Cuts a few flat faces into such x-beams. Says whether that connects the graph.
bool connect_by_x_beams(const Shell& shell, Band_graph& graph, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
