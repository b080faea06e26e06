// SPDX-License-Identifier: GPL-3.0-or-later
// Finds axis-parallel rectangles by place. Boost's R-tree does the work, behind this light header.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_BOX_INDEX_H
#define CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_BOX_INDEX_H

#include <cstdint>
#include <memory>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

class Box_index {
public:
  // Coordinates are below 2^62 in size. Bounds with x0 > x1 or y0 > y1 overlap nothing.
  struct Bounds {
    std::int64_t x0, y0, x1, y1;
  };

  explicit Box_index(const std::vector<Bounds>& boxes = {});
  // Of anything that converts to Bounds.
  template <class Item>
  explicit Box_index(const std::vector<Item>& items)
      : Box_index(std::vector<Bounds>(items.begin(), items.end())) {}

  // The places in the list of the boxes that overlap `area`, ascending. Touching is not
  // overlapping; a segment or a point overlaps a box whose interior it meets.
  std::vector<std::uint32_t> overlapping(const Bounds& area) const;

private:
  struct Tree;
  std::shared_ptr<const Tree> m_tree;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
