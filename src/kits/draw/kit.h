// SPDX-License-Identifier: GPL-3.0-or-later
// From a net and the options to the pages of a kit.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_KIT_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_KIT_H

#include "layout/pages.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The format that `path` names. Throws INVALID_OPTION, or UNWRITABLE if it needs a missing Cairo.
Drawing_format checked_format(std::string_view path, const Drawing_options& options);

// Lays a net out on pages, and records what it did in `figures`.
Kit make_kit(const Scaled_net& flat, const Resolved_options& options, Drawing_result& figures,
             Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
