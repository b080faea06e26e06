// SPDX-License-Identifier: GPL-3.0-or-later
// Unites the bodies of a soup into one solid.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_UNITE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_UNITE_H

#include "solid/body.h"

#include <string>

namespace CGAL::Epsilon_unfolding::internal {

// The outward boundary of the solid that a soup is meant to bound, with a line in `repairs` for
// each kind of fault overcome; nothing if there is no such solid.
std::optional<Walls> unite(const Soup& soup, std::vector<std::string>& repairs, Monitor& monitor);

// Its two last steps. There is at least one body.
Body combine_bodies(std::vector<Body> bodies, std::vector<std::string>& repairs, Monitor& monitor);
void report_union(const Soup& soup, const Body& solid, bool had_inner_faces,
                  std::vector<std::string>& repairs);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
