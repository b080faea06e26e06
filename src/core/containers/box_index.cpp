// SPDX-License-Identifier: GPL-3.0-or-later
#include "containers/box_index.h"

// Boost 1.74's geometry headers forget this one, and include deprecated ones of their own.
#include <string>
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

namespace geometry = boost::geometry;
using Closed_box =
    geometry::model::box<geometry::model::point<std::int64_t, 2, geometry::cs::cartesian>>;
using Numbered_box = std::pair<Closed_box, std::uint32_t>;

bool holds_a_point(const Box_index::Bounds& box) {
  return box.x0 <= box.x1 && box.y0 <= box.y1;
}

Closed_box closed_box(const Box_index::Bounds& box) {
  return {{box.x0, box.y0}, {box.x1, box.y1}};
}

} // namespace

struct Box_index::Tree : geometry::index::rtree<Numbered_box, geometry::index::linear<8>> {
  using rtree::rtree;
};

Box_index::Box_index(const std::vector<Bounds>& boxes) {
  std::vector<Numbered_box> entries;
  entries.reserve(boxes.size());
  for (std::uint32_t i = 0; i < boxes.size(); ++i)
    if (holds_a_point(boxes[i]))
      entries.emplace_back(closed_box(boxes[i]), i);
  m_tree = std::make_shared<const Tree>(entries.begin(), entries.end());
}

std::vector<std::uint32_t> Box_index::overlapping(const Bounds& area) const {
  std::vector<std::uint32_t> found;
  const auto keep_unless_touching = [&](const Numbered_box& entry) {
    const auto &low = entry.first.min_corner(), &high = entry.first.max_corner();
    if (low.get<0>() < area.x1 && area.x0 < high.get<0>() && low.get<1>() < area.y1 &&
        area.y0 < high.get<1>())
      found.push_back(entry.second);
  };
  if (holds_a_point(area))
    m_tree->query(geometry::index::intersects(closed_box(area)),
                  boost::make_function_output_iterator(keep_unless_touching));
  // The tree's own order depends on the standard library.
  std::sort(found.begin(), found.end());
  return found;
}

} // namespace CGAL::Epsilon_unfolding::internal
