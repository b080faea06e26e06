// SPDX-License-Identifier: GPL-3.0-or-later
// What a painted model shows at points of its surface.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_COLOR_FINDER_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_COLOR_FINDER_H

#include "soup/soup.h"
#include "soup/walls.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal {

class Color_finder {
public:
  explicit Color_finder(const Soup& soup);

  std::optional<Rgb> at(const Point_3& point, Direction normal) const;

private:
  const Soup& m_soup;
  std::array<Face_list, 3> m_faces; // in the order of the index
  Wall_index m_index;
  std::map<std::pair<int, Number>, std::vector<const Decal*>> m_decals; // by axis and plane
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
