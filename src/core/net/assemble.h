// SPDX-License-Identifier: GPL-3.0-or-later
// Places the pieces apart, merges tiles that continue each other, splits them where the model's
// colour changes, and joins them into a net.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_ASSEMBLE_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_ASSEMBLE_H

#include "net/input_faces.h"
#include "surface/whole_grid.h"

namespace CGAL::Epsilon_unfolding::internal {

// The pieces have the scale of `whole`, and the net has the model's.
Net assemble_net(std::vector<Piece> pieces, const Whole_grid& whole,
                 const std::vector<Pinch>& pinches, const Input_faces& input, Monitor& monitor);

// How many faces of such a net the tiles of one piece become.
std::size_t count_faces(std::vector<Tile> tiles, const Input_faces& input, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
