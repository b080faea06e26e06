// SPDX-License-Identifier: GPL-3.0-or-later
// Phrases for the messages of faults.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_MESSAGES_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_MESSAGES_H

#include "basics/wording.h"

#include <CGAL/Epsilon_unfolding/Number.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

// "face 3", "faces 3 and 5", "faces 1, 2, 3, 4 and 9 more".
std::string name_faces(const std::vector<std::size_t>& faces);

// A tolerance, as the command line takes it: "0.01", "1e-05".
std::string show_length(const Number& length);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
