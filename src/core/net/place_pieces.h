// SPDX-License-Identifier: GPL-3.0-or-later
// Moves the pieces into rows with gaps between them, starting at the origin.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_PLACE_PIECES_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_PLACE_PIECES_H

#include "net/tile.h"

namespace CGAL::Epsilon_unfolding::internal {

// The pieces are `scale` times as large as the model.
void place_pieces_apart(std::vector<Piece>& pieces, const Number& scale);

// About the origin, in the plane and in space.
void enlarge(Piece& piece, const Number& factor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
