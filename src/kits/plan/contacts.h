// SPDX-License-Identifier: GPL-3.0-or-later
// Which solids of a kit touch each other, and how.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_CONTACTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_CONTACTS_H

#include "plan/solids.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Exact, except between parts that are turned differently. Also marks the solids that float.
std::vector<Kit_contact> find_contacts(const Scaled_net& flat, Solids& solids);

// By how many the solids would get fewer if those were joined that touch only along an edge or at
// a corner. Parts that are turned differently cannot be.
std::size_t count_weakly_held(const Solids& solids, const std::vector<Kit_contact>& contacts);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
