// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/plane_cover.h"

#include "basics/chunks.h"
#include "basics/failure.h"
#include "basics/vectors.h"
#include "basics/vertex_range.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

int exact_area_sign(const Model& model, Polygons::Cycle face, int axis) {
  return vectors::twice_area_along(axis, model.points, face).sign();
}

// Ranks keep the sign of the area if no edge is slanted, or the face is a triangle with one that is
// not.
int area_sign(const Ranked_model& ranked, Polygons::Cycle face, int axis) {
  const int u = u_axis(axis), v = v_axis(axis);
  std::int64_t area = 0;
  std::size_t slanted = 0;
  for (std::size_t i = 0; i < face.size(); ++i) {
    const Rank_3 &p = ranked.points[face[i]], &q = ranked.points[face.after(i)];
    area += std::int64_t(p[u] + q[u]) * (q[v] - p[v]);
    slanted += std::size_t(p[u] != q[u] && p[v] != q[v]);
  }
  if (area != 0 && (slanted == 0 || (face.size() == 3 && slanted < 3)))
    return int(area > 0) - int(area < 0);
  return exact_area_sign(ranked.model, face, axis);
}

std::optional<Direction> normal_of(const Ranked_model& ranked, std::size_t f) {
  const Polygons::Cycle face = ranked.model.faces[f];
  if (face.size() < 3)
    return std::nullopt;
  for (int axis = 0; axis < 3; ++axis) {
    const Rank plane = ranked.points[face[0]][axis];
    if (std::all_of(face.begin(), face.end(),
                    [&](std::uint32_t vertex) { return ranked.points[vertex][axis] == plane; })) {
      const int sign = area_sign(ranked, face, axis);
      return sign == 0 ? std::nullopt : std::optional(Direction(axis, sign > 0));
    }
  }
  for (int axis = 0; axis < 3; ++axis)
    if (exact_area_sign(ranked.model, face, axis) != 0)
      throw Failure(Status::NOT_ORTHOGONAL,
                    "face " + std::to_string(f) + " at " + show(ranked.model.points[face[0]]) +
                        " is slanted; every face must be perpendicular to an axis, so remove "
                        "bevels, slopes and curves, or voxelise the model");
  return std::nullopt;
}

std::vector<Plane_faces> sort_into_planes(const Ranked_model& ranked, unsigned threads) {
  // A slot for each side of each plane, and a last one for the faces without area.
  std::array<std::size_t, 4> first{};
  for (int axis = 0; axis < 3; ++axis)
    first[axis + 1] = first[axis] + 2 * ranked.grid.planes[axis].size();
  std::vector<std::uint32_t> slot_of(ranked.model.faces.size(), std::uint32_t(first[3])),
      slots(first[3] + 1);
  for_chunks(slot_of.size(), threads, [&](std::size_t from, std::size_t to) {
    for (std::size_t f = from; f < to; ++f)
      if (const std::optional<Direction> normal = normal_of(ranked, f)) {
        const Rank plane = ranked.points[ranked.model.faces[f][0]][normal->axis()];
        slot_of[f] = std::uint32_t(first[normal->axis()]) + 2 * plane + int(normal->is_positive());
      }
  });
  for (const std::uint32_t slot : slot_of)
    ++slots[slot];
  std::vector<Plane_faces> planes;
  planes.reserve(std::min(first[3], slot_of.size()));
  for (int axis = 0; axis < 3; ++axis)
    for (std::size_t slot = first[axis]; slot < first[axis + 1]; ++slot)
      if (const std::uint32_t count = std::exchange(slots[slot], std::uint32_t(planes.size()));
          count > 0) {
        planes.push_back({Direction(axis, slot % 2 == 1), Rank((slot - first[axis]) / 2), {}});
        planes.back().faces.reserve(count);
      }
  for (std::uint32_t f = 0; f < slot_of.size(); ++f)
    if (slot_of[f] < first[3])
      planes[slots[slot_of[f]]].faces.push_back(f);
  return planes;
}

struct Diagonal {
  std::array<Rank, 4> ends; // u and v of the lower end, then of the upper one
  int weight;
  Loose_edge edge;
};

// Equal diagonals cancel by their ranks. The rest may still cancel in parts, at T-junctions: they
// do if at every point as much weight starts as ends, slope by slope.
std::optional<Loose_edge> find_loose_edge(const Grid& grid, int axis,
                                          std::vector<Diagonal> diagonals) {
  std::stable_sort(diagonals.begin(), diagonals.end(),
                   [](const Diagonal& a, const Diagonal& b) { return a.ends < b.ends; });
  std::map<std::tuple<Rank, Rank, Number>, std::pair<int, Loose_edge>> balance;
  for (std::size_t i = 0; i < diagonals.size();) {
    const Diagonal& first = diagonals[i];
    int weight = 0;
    for (; i < diagonals.size() && diagonals[i].ends == first.ends; ++i)
      weight += diagonals[i].weight;
    if (weight == 0)
      continue;
    const auto [u0, v0, u1, v1] = first.ends;
    const Number slope = grid.length(v_axis(axis), v0, v1) / grid.length(u_axis(axis), u0, u1);
    balance.try_emplace({u0, v0, slope}, 0, first.edge).first->second.first += weight;
    balance.try_emplace({u1, v1, slope}, 0, first.edge).first->second.first -= weight;
  }
  for (const auto& entry : balance)
    if (entry.second.first != 0)
      return entry.second.second;
  return std::nullopt;
}

} // namespace

Ranked_model::Ranked_model(const Model& source, unsigned threads)
    : model(source), points(source.points.size()) {
  if (!model.colors.empty() && model.colors.size() != model.faces.size())
    throw Failure(Status::UNREADABLE, "the model has colours, but not one for each face");
  require_vertices(model.faces, points.size(), Status::UNREADABLE, "the model");
  std::array<Ranking, 3> rankings;
  parallel_for(3, threads_for(points.size(), threads), [&](std::size_t axis) {
    rankings[axis] =
        rank_numbers(points.size(), [&](std::size_t i) { return model.points[i][axis]; });
    grid.planes[axis] = std::move(rankings[axis].values);
  });
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = {rankings[0].ranks[i], rankings[1].ranks[i], rankings[2].ranks[i]};
  rankings = {};
  planes = sort_into_planes(*this, threads);
}

Cover cover_of(const Ranked_model& ranked, const Plane_faces& plane,
               const std::function<int(std::uint32_t)>& weight) {
  const int u = u_axis(plane.normal.axis()), v = v_axis(plane.normal.axis());
  std::vector<Corner> corners;
  corners.reserve(4 * plane.faces.size());
  std::vector<Diagonal> diagonals;
  for (const std::uint32_t f : plane.faces) {
    const Polygons::Cycle face = ranked.model.faces[f];
    const int count = plane.normal.sign() * (weight ? weight(f) : 1);
    for (std::size_t i = 0; i < face.size(); ++i) {
      const Rank_3 &p = ranked.points[face[i]], &q = ranked.points[face.after(i)];
      if (p[v] == q[v])
        continue;
      if (p[u] == q[u]) {
        corners.push_back({p[u], p[v], -count});
        corners.push_back({q[u], q[v], count});
      } else if (p[u] < q[u]) {
        diagonals.push_back({{p[u], p[v], q[u], q[v]}, count, {f, face[i], face.after(i)}});
      } else {
        diagonals.push_back({{q[u], q[v], p[u], p[v]}, -count, {f, face[i], face.after(i)}});
      }
    }
  }
  if (auto loose = find_loose_edge(ranked.grid, plane.normal.axis(), std::move(diagonals)))
    return {{}, loose};
  return {rectangles_from_corners(std::move(corners)), std::nullopt};
}

bool face_holds(const Model& model, std::uint32_t face, int axis, const Number& u,
                const Number& v) {
  const int ua = u_axis(axis), va = v_axis(axis);
  const Polygons::Cycle cycle = model.faces[face];
  bool inside = false;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    const Point_3 *p = &model.points[cycle[i]], *q = &model.points[cycle.after(i)];
    if (((*p)[va] > v) == ((*q)[va] > v))
      continue;
    if ((*p)[va] > v)
      std::swap(p, q);
    const bool crosses_to_the_right =
        (*p)[ua] == (*q)[ua]
            ? u < (*p)[ua]
            : (u - (*p)[ua]) * ((*q)[va] - (*p)[va]) < (v - (*p)[va]) * ((*q)[ua] - (*p)[ua]);
    inside = inside != crosses_to_the_right;
  }
  return inside;
}

} // namespace CGAL::Epsilon_unfolding::internal
