// SPDX-License-Identifier: GPL-3.0-or-later
// Looks for a short curve that goes from rim to rim over every band without crossing itself, by
// heading for the nearest band not yet crossed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_STEERING_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_STEERING_H

#include "spiral/route.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

// How long steering may take: steps in proportion to the graph, or as many for each new band.
enum class Patience { QUICK, WHILE_IT_GAINS };

// Gives up when it has used its steps, or when the curve would have more than `maximum_strands`.
std::optional<std::vector<Crossing>> steer(const Band_graph& graph, std::uint64_t seed,
                                           Patience patience, std::size_t maximum_strands,
                                           Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
