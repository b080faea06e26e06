// SPDX-License-Identifier: GPL-3.0-or-later
// Places and inks the numbers of the seams.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_LABELS_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_LABELS_H

#include "ink/inking.h"
#include "ink/tiling.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Numbers below this size are hard to read.
inline constexpr Length legible_size = 6 * mm / 5;

struct Label_counts {
  std::size_t illegible = 0;
  std::size_t missing = 0; // for want of any room outside the faces
};

// Prints each seam's number on both of its sides: on a tab, inside the face or beside it, standing
// on the edge, and clear of the other numbers and of the borders between tiles. `parts` and
// `tilings` have an entry for each piece, or one for the whole net.
Label_counts add_labels(const Inking& inking, const std::vector<std::optional<Tiling>>& tilings,
                        std::vector<Picture>& parts, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
