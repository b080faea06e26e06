// SPDX-License-Identifier: GPL-3.0-or-later
// What both spirals make, and the number of faces that it will take.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_ROUTE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_ROUTE_H

#include "bands/band_graph.h"

namespace CGAL::Epsilon_unfolding::internal {

// A passage along a beam, from one port to its twin. The crossings of a beam share its width
// evenly, in lanes that are numbered towards +x.
struct Crossing {
  Port_index from;
  std::uint32_t lane = 0;
};

// A passage round a band, from the end of one crossing to the start of the next.
struct Strand {
  bool forward;
  std::uint32_t wraps; // how often it passes the band's first corner
};

// A curve on the surface that does not cross itself, and whose strands go all the way round every
// band between them. It runs east along each strand, and north or south along each crossing.
struct Route {
  std::vector<Crossing> crossings;
  std::vector<Strand> strands; // strand i joins crossings i and i + 1
};

// Makes a route of a curve that goes from rim to rim over every band without crossing itself.
// A whole lap added to all strands of a band crosses nothing, so each band gets the fewest laps
// with which no strand steps west and no part of the band is left out.
Route wind(const Grid& grid, const Band_graph& graph, std::vector<Crossing> crossings);

// The most faces that a strand adds to the net, with the crossing that follows it.
double faces_of_strand(const Band_graph& graph, Port_index entry, Port_index exit, Strand strand);

// The most faces that the net has apart from those: the strips that hang from the route.
double faces_of_beams(const Band_graph& graph);

// The most faces that the route's net has.
double predict_faces(const Band_graph& graph, const Route& route);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
