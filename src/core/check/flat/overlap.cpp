// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/parallel.h"
#include "check/flat/arrangement.h"
#include "check/flat/flat_checks.h"
#include "check/witness.h"
#include "containers/counting_sort.h"

#include <algorithm>
#include <mutex>

namespace CGAL::Epsilon_unfolding::internal::checker {

namespace {

bool is_in_earlier_column(const Quadrant& a, const Quadrant& b) {
  return a.x != b.x ? a.x < b.x : a.y < b.y;
}

// Sums neighbours that coincide, and drops those that cancel.
void combine(std::vector<Quadrant>& corners) {
  std::size_t kept = 0;
  for (const Quadrant corner : corners) {
    if (kept == 0 || corners[kept - 1].x != corner.x || corners[kept - 1].y != corner.y)
      corners[kept++] = corner;
    else if ((corners[kept - 1].weight += corner.weight) == 0)
      --kept;
  }
  corners.resize(kept);
}

// An axis-parallel cover is a sum of quadrants at the ends of its horizontal sides.
std::vector<Quadrant> quadrants_by_column(const Surveyed_net& flat) {
  std::vector<Quadrant> corners;
  corners.reserve(flat.outline.size());
  for (const auto [source, target] : flat.outline)
    if (const Rank y = flat.rank(source, 1); y == flat.rank(target, 1)) {
      corners.push_back({flat.rank(source, 0), y, 1});
      corners.push_back({flat.rank(target, 0), y, -1});
    } else if (flat.rank(source, 0) != flat.rank(target, 0)) {
      return {};
    }
  sort_by_counting(corners, flat.axes[1].values.size(), [](const Quadrant& at) { return at.y; });
  sort_by_counting(corners, flat.axes[0].values.size(), [](const Quadrant& at) { return at.x; });
  combine(corners);
  return corners;
}

// By row, then column.
std::vector<std::uint32_t> order_of_rows(const std::vector<Quadrant>& by_column) {
  std::vector<std::uint64_t> keys;
  keys.reserve(by_column.size());
  for (const Quadrant& corner : by_column)
    keys.push_back(std::uint64_t(corner.y) << 32 | keys.size());
  std::sort(keys.begin(), keys.end());
  return {keys.begin(), keys.end()}; // their low halves
}

Weighted_outline outline_of(const std::vector<Quadrant>& slab) {
  Weighted_outline outline;
  std::vector<Weight_change> changes;
  for (const Quadrant& corner : slab) {
    changes.push_back({std::uint32_t(outline.points.size()), -corner.weight});
    outline.points.push_back({corner.x, corner.y});
  }
  add_lines(outline, changes);
  changes.clear();
  for (const std::uint32_t i : order_of_rows(slab))
    changes.push_back({i, slab[i].weight});
  add_lines(outline, changes);
  return outline;
}

// Works on ranks, which keep the order of coordinates and so every cell of the arrangement.
std::optional<Point_2> find_overlap_in_slabs(const Surveyed_net& flat, const Slabs& slabs,
                                             unsigned threads, Monitor& monitor) {
  std::mutex mutex; // for the three below
  std::size_t done = 0, first_at_fault = slabs.size();
  std::optional<Point_2> corner;
  parallel_for(slabs.size(), threads, [&](std::size_t s) {
    std::unique_lock lock(mutex);
    if (s > first_at_fault)
      return;
    monitor.report("check", 0.3 + 0.6 * double(done++) / double(slabs.size()));
    lock.unlock();
    const std::optional<Point_2> at = find_double_cover(outline_of(slabs[s]));
    lock.lock();
    if (at && s < first_at_fault) {
      first_at_fault = s;
      corner = {flat.axes[0].values.at((*at)[0].to_integer().value()),
                flat.axes[1].values.at((*at)[1].to_integer().value())};
    }
  });
  return corner;
}

Fault overlap_beside(const Surveyed_net& flat, const Point_2& corner) {
  Weighted_polygons polygons{flat.net.flat_points, flat.net.faces, {}};
  for (const bool is_clockwise : flat.is_clockwise)
    polygons.weights.push_back(is_clockwise ? -1 : 1);
  const Point_2 point = point_beside(polygons, corner, 1);
  Fault fault{Check::NON_OVERLAP, {}, faces_at(polygons, point), point, {}};
  ensure(fault.faces.size() > 1, "two faces at the witness of an overlap");
  fault.message = name_faces(fault.faces) + " overlap at " + show(point);
  return fault;
}

} // namespace

// Each slab is closed at its right, and the next is opened there on the same rows.
Slabs slabs_of(const Surveyed_net& flat) {
  constexpr std::size_t fewest_corners = 1024; // whose arrangement stays in the cache
  const std::vector<Quadrant> corners = quadrants_by_column(flat);
  Slabs slabs;
  std::vector<Quadrant> open_rows;
  for (auto next = corners.begin(); next != corners.end();) {
    // A slab takes in several times what it inherits, so that all slabs together stay linear.
    const std::size_t wanted = std::max(fewest_corners, 8 * open_rows.size());
    auto end = next + std::ptrdiff_t(std::min(wanted, std::size_t(corners.end() - next)));
    while (end != corners.end() && end->x == (end - 1)->x)
      ++end;
    std::vector<Quadrant>& slab = slabs.emplace_back();
    std::merge(open_rows.begin(), open_rows.end(), next, end, std::back_inserter(slab),
               is_in_earlier_column);
    combine(slab);
    next = end;
    open_rows.clear();
    for (const std::uint32_t i : order_of_rows(slab))
      open_rows.push_back({next == corners.end() ? 0 : next->x, slab[i].y, slab[i].weight});
    combine(open_rows);
    for (const Quadrant& row : open_rows)
      slab.push_back({row.x, row.y, -row.weight});
  }
  return slabs;
}

Weighted_outline outline_in_plane(const Surveyed_net& flat) {
  Boundary segments;
  for (const auto [source, target] : flat.outline)
    segments.push_back({flat.net.flat_points[source], flat.net.flat_points[target]});
  return merged_outline(segments);
}

// The number of faces over a point is the winding number of all their sides, and the two sides of
// a hinge cancel; so the outline alone tells whether that number ever passes 1.
std::optional<Fault> check_overlap(const Surveyed_net& flat, const Slabs& slabs, unsigned threads,
                                   Monitor& monitor) {
  const std::optional<Point_2> corner = slabs.empty()
                                            ? find_double_cover(outline_in_plane(flat))
                                            : find_overlap_in_slabs(flat, slabs, threads, monitor);
  return corner ? std::optional(overlap_beside(flat, *corner)) : std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
