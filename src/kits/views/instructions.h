// SPDX-License-Identifier: GPL-3.0-or-later
// How to build a kit, in words.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_INSTRUCTIONS_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_INSTRUCTIONS_H

#include "picture/picture.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The steps that this kit needs, from the origin to the right and down, in type of this size.
Picture draw_instructions(const Drawing_options& options, const Drawing_result& figures,
                          Length size, Length width);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
