// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/patches.h"

#include "basics/chunks.h"
#include "basics/failure.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Patch patch_of(Direction normal, Rank plane, const Rectangle& rectangle) {
  Patch patch{{plane, plane, plane}, {plane, plane, plane}, normal};
  const int u = u_axis(normal.axis()), v = v_axis(normal.axis());
  patch.low[u] = rectangle.u0;
  patch.high[u] = rectangle.u1;
  patch.low[v] = rectangle.v0;
  patch.high[v] = rectangle.v1;
  return patch;
}

void require_single_cover(const Ranked_model& ranked, const Plane_faces& plane,
                          const std::vector<Rectangle>& rectangles) {
  for (const Rectangle& rectangle : rectangles)
    if (rectangle.weight != 1)
      throw Failure(Status::SELF_INTERSECTING,
                    "the surface covers itself: " +
                        faces_at(ranked, plane.normal.axis(),
                                 patch_of(plane.normal, plane.plane, rectangle).low));
}

// Whether planes[i] is the other side of the plane before it.
bool is_other_side(const std::vector<Plane_faces>& planes, std::size_t i) {
  return i > 0 && planes[i - 1].normal == -planes[i].normal &&
         planes[i - 1].plane == planes[i].plane;
}

std::vector<Patch> patches_in(const Ranked_model& ranked, std::size_t first, std::size_t last) {
  std::vector<Patch> patches;
  std::vector<Rectangle> previous;
  for (std::size_t i = first; i < last; ++i) {
    const Plane_faces& plane = ranked.planes[i];
    Cover cover = cover_of(ranked, plane);
    if (const auto edge = cover.loose_edge)
      fail_open(ranked.model, ranked.model.points[edge->source], ranked.model.points[edge->target],
                "face " + std::to_string(edge->face));
    require_single_cover(ranked, plane, cover.rectangles);
    if (is_other_side(ranked.planes, i)) {
      std::vector<Corner> both_sides;
      for (const auto* side : {&previous, &cover.rectangles})
        for (const Rectangle& rectangle : *side)
          append_corners(rectangle, both_sides);
      require_single_cover(ranked, plane, rectangles_from_corners(std::move(both_sides)));
    }
    for (const Rectangle& rectangle : cover.rectangles)
      patches.push_back(patch_of(plane.normal, plane.plane, rectangle));
    previous = std::move(cover.rectangles);
  }
  return patches;
}

} // namespace

std::vector<Patch> find_patches(const Ranked_model& ranked, Monitor& monitor) {
  std::vector<std::size_t> starts{0}; // of runs of planes that each have a chunk of faces
  for (std::size_t i = 0, faces = 0; i < ranked.planes.size();
       faces += ranked.planes[i++].faces.size())
    if (faces > chunk_size && !is_other_side(ranked.planes, i)) {
      starts.push_back(i);
      faces = 0;
    }
  std::vector<std::vector<Patch>> found(starts.size());
  starts.push_back(ranked.planes.size());
  parallel_for(found.size(), monitor.threads(), [&](std::size_t run) {
    monitor.report("surface", 0.4 * double(run) / double(found.size()));
    found[run] = patches_in(ranked, starts[run], starts[run + 1]);
  });
  std::size_t count = 0;
  for (const std::vector<Patch>& some : found)
    count += some.size();
  std::vector<Patch> patches;
  patches.reserve(count);
  for (const std::vector<Patch>& some : found)
    patches.insert(patches.end(), some.begin(), some.end());
  return patches;
}

std::string faces_at(const Ranked_model& ranked, int axis, const Rank_3& cell) {
  Point_3 point = ranked.grid.point(cell);
  for (const int k : {u_axis(axis), v_axis(axis)})
    point[k] = (point[k] + ranked.grid.planes[k][cell[k] + 1]) / 2;
  std::vector<std::string> names;
  for (const Plane_faces& plane : ranked.planes)
    if (plane.normal.axis() == axis && plane.plane == cell[axis])
      for (const std::uint32_t f : plane.faces)
        if (face_holds(ranked.model, f, axis, point[u_axis(axis)], point[v_axis(axis)]))
          names.push_back(std::to_string(f));
  const std::string faces = names.empty()       ? "a face"
                            : names.size() == 1 ? "face " + names[0]
                                                : "faces " + names[0] + " and " + names[1];
  return faces + " at " + show(point);
}

void fail_open(const Model& model, const Point_3& from, const Point_3& to,
               const std::string& face) {
  throw Failure(Status::OPEN,
                "the surface is open along the edge from " + show(from) + " to " + show(to) +
                    " of " + face +
                    (model.is_open ? "; a rim must run along the axes" : "; close the hole there"));
}

} // namespace CGAL::Epsilon_unfolding::internal
