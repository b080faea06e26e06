// SPDX-License-Identifier: GPL-3.0-or-later
// The colours of a view of the assembled model.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_PAINTED_VIEW_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_PAINTED_VIEW_H

#include "paint/paint_patches.h"
#include "views/face_buffer.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Painted_model {
  const Scaled_net& flat;
  const Solids& solids;
  Paint_patches paint;

  // The share of the light that falls on a face.
  double light_on(std::uint32_t face) const;
};

inline constexpr Rgb edge_color = {45, 45, 45};

// The colour of each sample of a buffer: painted, lit, and with a line along each edge.
std::vector<Rgb> shade(const Painted_model& model, const Face_buffer& buffer);

// A colour that is `share` of the way from one to another.
Rgb blended(const Rgb& from, const Rgb& to, double share);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
