// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/folded/space.h"

#include "basics/parallel.h"
#include "basics/vectors.h"
#include "basics/wide_integer.h"
#include "containers/counting_sort.h"

#include <tuple>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

Space::Space(const Net& net, const Model* model, unsigned threads) {
  m_surfaces.push_back({net.folded_points, net.faces, {}, {}});
  if (model != nullptr)
    m_surfaces.push_back({model->points, model->faces, {}, {}});
  const std::vector<Point_3>&front = m_surfaces.front().points, &back = m_surfaces.back().points;
  const std::size_t count = front.size() + (model != nullptr ? back.size() : 0);
  parallel_for(3, threads, [&](std::size_t k) {
    Ranking ranking = rank_numbers(count, [&](std::size_t i) {
      return i < front.size() ? front[i][k] : back[i - front.size()][k];
    });
    m_values[k] = std::move(ranking.values);
    m_lengths[k] = Axis_lengths(m_values[k]);
    m_point_ranks[k] = std::move(ranking.ranks);
  });
}

void Space::find_locations_and_facings() {
  find_locations();
  for (const Point_3& axis : {Point_3{1, 0, 0}, Point_3{0, 1, 0}, Point_3{0, 0, 1}})
    facing_of(axis);
  for (Located_surface& surface : m_surfaces) {
    surface.facings.reserve(surface.faces.size());
    for (std::size_t f = 0; f < surface.faces.size(); ++f) {
      const std::optional<Facing> axial = axial_facing(surface, surface.faces[f]);
      surface.facings.push_back(axial ? *axial : any_facing(surface, surface.faces[f]));
    }
  }
}

// Sorting reads memory in order, as a hash table would not.
void Space::find_locations() {
  struct Ranked_point {
    std::array<Rank, 3> ranks;
    std::uint32_t number;
  };
  std::vector<Ranked_point> points(m_point_ranks[0].size());
  for (std::uint32_t i = 0; i < points.size(); ++i)
    points[i] = {{m_point_ranks[0][i], m_point_ranks[1][i], m_point_ranks[2][i]}, i};
  m_point_ranks = {};
  for (const int k : {2, 1, 0})
    sort_by_counting(points, m_values[k].size(), [&](const Ranked_point& p) { return p.ranks[k]; });
  for (Located_surface& surface : m_surfaces)
    surface.locations.resize(surface.points.size());
  const std::size_t in_net = net().points.size();
  for (const auto& [at, number] : points) {
    if (m_ranks.empty() || std::tie(at[2], at[1], at[0]) !=
                               std::tie(m_ranks.back()[2], m_ranks.back()[1], m_ranks.back()[0]))
      m_ranks.push_back(at);
    (number < in_net ? m_surfaces[0].locations[number] : m_surfaces[1].locations[number - in_net]) =
        std::uint32_t(m_ranks.size() - 1);
  }
}

// Ranks keep the sense of a polygon whose sides run along the axes, and of a triangle with one
// such side.
std::optional<Facing> Space::axial_facing(const Located_surface& surface,
                                          Polygons::Cycle face) const {
  std::array<bool, 3> varies{};
  std::size_t slanted = 0;
  for (std::size_t i = 0; i < face.size(); ++i) {
    const std::array<Rank, 3>&a = ranks(surface.locations[face[i]]),
                           &b = ranks(surface.locations[face.after(i)]);
    const bool x = a[0] != b[0], y = a[1] != b[1], z = a[2] != b[2];
    slanted += int(x) + int(y) + int(z) > 1;
    varies = {varies[0] || x, varies[1] || y, varies[2] || z};
  }
  const int k = !varies[0] ? 0 : !varies[1] ? 1 : 2, u = (k + 1) % 3, v = (k + 2) % 3;
  if (varies[k] || (slanted > 0 && (face.size() != 3 || slanted == 3)))
    return std::nullopt;
  Int128 twice_area = 0;
  for (std::size_t i = 0; i < face.size(); ++i) {
    const std::array<Rank, 3>&a = ranks(surface.locations[face[i]]),
                           &b = ranks(surface.locations[face.after(i)]);
    twice_area += std::int64_t(a[u]) * b[v] - std::int64_t(a[v]) * b[u];
  }
  return twice_area == 0 ? std::nullopt : std::optional(Facing(2 * k) + Facing(twice_area < 0));
}

Facing Space::any_facing(const Located_surface& surface, Polygons::Cycle face) {
  const Point_3 area = area_vector(surface.points, face);
  if (leading_axis(area) == 3)
    return without_area;
  const Point_3 normal = direction_of(area);
  for (std::size_t i = 1; face.size() > 3 && i < face.size(); ++i)
    if (dot(normal, surface.points[face[i]] - surface.points[face[0]]) != 0)
      return not_planar;
  return facing_of(normal);
}

Facing Space::facing_of(const Point_3& normal) {
  const auto [entry, is_new] = m_facings.emplace(normal, Facing(m_normals.size()));
  if (is_new) {
    m_normals.push_back(normal);
    m_normals.push_back(normal * -1);
    m_facings.emplace(m_normals.back(), entry->second + 1);
  }
  return entry->second;
}

// Among faces along the axes, the farthest in x looks outward. That spares a sum of volumes, whose
// denominators could grow without bound.
bool Space::is_inside_out(const Located_surface& surface) const {
  std::array<Rank, 2> farthest{-1, -1};
  bool is_axial = true;
  for (std::size_t f = 0; f < surface.faces.size(); ++f) {
    const Facing facing = surface.facings[f];
    is_axial = is_axial && (facing < axial_facings || facing == without_area);
    if (facing < 2)
      farthest[facing] =
          std::max(farthest[facing], ranks(surface.locations[surface.faces[f][0]])[0]);
  }
  return is_axial && farthest[0] != farthest[1] ? farthest[1] > farthest[0]
                                                : has_negative_volume(surface);
}

bool Space::has_negative_volume(const Located_surface& surface) {
  Number volume;
  const Point_3* apex = nullptr; // on the surface: from afar, a small gap spans a large volume
  for (std::size_t f = 0; f < surface.faces.size(); ++f)
    if (surface.facings[f] != without_area) {
      const Point_3& corner = surface.points[surface.faces[f][0]];
      apex = apex != nullptr ? apex : &corner;
      volume += dot(area_vector(surface.points, surface.faces[f]), corner - *apex);
    }
  return volume < 0;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
