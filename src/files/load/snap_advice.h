// SPDX-License-Identifier: GPL-3.0-or-later
// Looks for a snapping tolerance with which a model that was refused can be read.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LOAD_SNAP_ADVICE_H
#define CGAL_EPSILON_UNFOLDING_SRC_LOAD_SNAP_ADVICE_H

#include <CGAL/Epsilon_unfolding/Model.h>

#include <functional>

namespace CGAL::Epsilon_unfolding::internal {

// The least of a few round tolerances, above `given`, for which read(tolerance) gives the snapped
// faces, and these have about the model's own area. It tries fewer the larger the model is.
std::optional<Number>
find_working_tolerance(const Model& model, const std::optional<Number>& given,
                       const std::function<std::optional<Model>(const Number&)>& read);

// A larger model gets no try.
inline constexpr std::size_t most_faces_for_advice = 400'000;

} // namespace CGAL::Epsilon_unfolding::internal

#endif
