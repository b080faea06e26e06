// SPDX-License-Identifier: GPL-3.0-or-later
// Prints a line each for the linear and the twisted curve on a model's first shell, with axes yz:
// all its strands, and the most on one band. The command shows only the curve that it takes.
#include "spiral/proved_curve.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <algorithm>
#include <iostream>

using namespace CGAL::Epsilon_unfolding;
using namespace CGAL::Epsilon_unfolding::internal;

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: benchmark_curves MODEL\n";
    return 2;
  }
  Model model;
  if (const Reading_result reading = read_model(argv[1], model); !reading) {
    std::cerr << reading.message << '\n';
    return 1;
  }
  Monitor monitor;
  const Surface surface = build_surface(model, monitor);
  const Band_graph graph = make_band_graph(surface.shells.front(), Axes(), Slicer::SWEEP, monitor);
  for (const Construction construct : {linear_curve, twisted_curve}) {
    const std::optional<Counted_curve> curve = shortest_curve(construct, graph, SIZE_MAX, monitor);
    if (!curve) {
      std::cerr << "no z-beams connect the bands\n";
      return 1;
    }
    std::vector<std::size_t> strands(graph.bands.size());
    for (std::size_t i = 1; i < curve->crossings.size(); ++i)
      ++strands[graph.ports[curve->crossings[i].from].band];
    std::cout << curve->strands << ' ' << *std::max_element(strands.begin(), strands.end()) << '\n';
  }
}
