// SPDX-License-Identifier: GPL-3.0-or-later
// Letters the solids of an exploded view.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_CALLOUTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_CALLOUTS_H

#include "picture/picture.h"
#include "views/face_buffer.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Gives each solid that shows its letter, within `frame`, and a line to where it belongs. The
// buffer is printed in `box`. A letter for which there is no room is left out.
void add_callouts(const Scaled_net& flat, const Solids& solids, const Face_buffer& buffer,
                  const Box& box, const Box& frame, Length size, Picture& picture);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
