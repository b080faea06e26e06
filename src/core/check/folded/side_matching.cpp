// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/folded/side_matching.h"

#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/nearness.h"
#include "check/messages.h"
#include "containers/numbering.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

// Sides are looked up by their shadows in a plane. The light is oblique, so that no wall along the
// axes falls on one line. Points that are near cast shadows at most `shadow_scale` times as far.
constexpr int shadow_scale = 4;
Number shadow_of(const Point_3& point, std::size_t axis) {
  return (shadow_scale - 1) * point[axis] + point[2];
}

// Where the side from `c` to `d`, which runs the same way, needs a mate as well: it passes within
// half the tolerance, and no end of either side is within the tolerance.
std::optional<Part_of_segment> contested_part(const Point_3& a, const Point_3& b, const Point_3& c,
                                              const Point_3& d, const Number& tolerance) {
  std::optional<Part_of_segment> part = part_near(a, b, c, d, tolerance / 2);
  const std::array ends{&a, &c, &b, &d};
  for (std::size_t i = 0; part && i < ends.size(); ++i) {
    const std::optional<Part_of_segment> near = part_near(a, b, *ends[i], *ends[i], tolerance);
    if (near && i < 2)
      part->low = std::max(part->low, near->high);
    else if (near)
      part->high = std::min(part->high, near->low);
    if (part->low >= part->high)
      part.reset();
  }
  if (part)
    part->weight = -1;
  return part;
}

} // namespace

Side_matching::Side_matching(const Net& net, const Space& space) : m_net(net), m_space(space) {
  add_sides(space.net(), false, false);
  index_sides();
}

Side_matching::Side_matching(const Net& net, const Space& space, Listing listing)
    : m_net(net), m_space(space), m_listing(listing) {
  add_sides(space.net(), listing.net_is_inside_out, listing.net_is_inside_out);
  add_sides(space.model(), listing.model_is_inside_out, !listing.model_is_inside_out);
  index_sides();
}

void Side_matching::add_sides(const Skin& skin, bool is_inside_out, bool is_backwards) {
  for (std::uint32_t f = 0; f < skin.faces.size(); ++f) {
    const Polygons::Cycle face = skin.faces[f];
    const Facing facing = skin.facings[f];
    if (m_listing) {
      const Point_3 normal =
          facing < not_planar ? m_space.normal(facing) : area_vector(skin.points, face);
      m_normals[&skin == &m_space.net() ? 0 : 1].push_back(is_inside_out ? normal * -1 : normal);
    }
    for (std::size_t i = 0; i < face.size() && (!m_listing || facing != without_area); ++i)
      if (skin.spots[face[i]] != skin.spots[face.after(i)])
        m_sides.push_back(is_backwards ? Loose_side{&skin, f, face.after(i), face[i]}
                                       : Loose_side{&skin, f, face[i], face.after(i)});
  }
}

// Sides that cancel from end to end are set aside first. They are most.
void Side_matching::index_sides() {
  Numbering<std::array<std::uint32_t, 3>> edges;
  Numbering<Point_3> normals;
  std::vector<std::pair<std::uint32_t, int>> places; // each side's edge, and its sense on that
  std::vector<int> surplus;
  for (const Loose_side& side : m_sides) {
    const std::uint32_t from = side.skin->spots[side.from], to = side.skin->spots[side.to];
    const std::uint32_t group = m_listing ? normals.insert(normal_of(side)).first : 0;
    const std::uint32_t edge = edges.insert({std::min(from, to), std::max(from, to), group}).first;
    surplus.resize(edges.keys().size());
    surplus[edge] += places.emplace_back(edge, from < to ? 1 : -1).second;
  }
  std::size_t kept = 0;
  for (std::size_t s = 0; s < places.size(); ++s)
    if (const auto [edge, sense] = places[s]; surplus[edge] * sense > 0) {
      surplus[edge] -= sense;
      m_sides[kept++] = m_sides[s];
    }
  m_sides.resize(kept);

  std::array<std::vector<Rank>, 2> ranks;
  for (std::size_t k = 0; k < 2; ++k) {
    Ranking ranking = rank_numbers(2 * kept, [&](std::size_t i) {
      return shadow_of(i % 2 == 0 ? m_sides[i / 2].start() : m_sides[i / 2].end(), k);
    });
    m_shadow_values[k] = std::move(ranking.values);
    ranks[k] = std::move(ranking.ranks);
  }
  std::vector<Box_index::Bounds> boxes;
  for (std::size_t i = 0; i < 2 * kept; i += 2) {
    const auto [x0, x1] = std::minmax(ranks[0][i], ranks[0][i + 1]);
    const auto [y0, y1] = std::minmax(ranks[1][i], ranks[1][i + 1]);
    boxes.push_back({x0, y0, x1 + 1, y1 + 1});
  }
  m_shadows = Box_index(boxes);
}

// And some that are farther.
std::vector<std::uint32_t> Side_matching::sides_near(const Loose_side& side,
                                                     const Number& distance) const {
  std::array<std::int64_t, 2> low{}, high{};
  for (std::size_t k = 0; k < 2; ++k) {
    const Number a = shadow_of(side.start(), k), b = shadow_of(side.end(), k);
    const auto begin = m_shadow_values[k].begin(), end = m_shadow_values[k].end();
    low[k] = std::lower_bound(begin, end, std::min(a, b) - shadow_scale * distance) - begin;
    high[k] = std::upper_bound(begin, end, std::max(a, b) + shadow_scale * distance) - begin;
  }
  return m_shadows.overlapping({low[0], low[1], high[0], high[1]});
}

const Point_3& Side_matching::normal_of(const Loose_side& side) const {
  return m_normals[side.skin == &m_space.net() ? 0 : 1][side.face];
}

// Whether two faces look the same way, and one lies within the tolerance of the other's plane.
bool Side_matching::are_flush(const Loose_side& a, const Loose_side& b,
                              const Number& tolerance) const {
  if (!m_listing || (a.skin == b.skin && a.face == b.face))
    return true;
  const auto lies_along = [&](const Loose_side& side, const Loose_side& base) {
    const Point_3 &normal = normal_of(base),
                  &origin = base.skin->points[base.skin->faces[base.face][0]];
    const Number reach = (abs(normal[0]) + abs(normal[1]) + abs(normal[2])) * tolerance;
    const Polygons::Cycle face = side.skin->faces[side.face];
    const bool is_parallel =
        normal == normal_of(side) && side.skin->facings[side.face] != not_planar;
    return std::all_of(face.begin(), is_parallel ? face.begin() + 1 : face.end(), [&](auto vertex) {
      return abs(dot(normal, side.skin->points[vertex] - origin)) <= reach;
    });
  };
  return dot(normal_of(a), normal_of(b)) > 0 && (lies_along(a, b) || lies_along(b, a));
}

std::optional<Number> Side_matching::unmatched_part(std::uint32_t s,
                                                    const Number& tolerance) const {
  const Loose_side& side = m_sides[s];
  const Point_3 &a = side.start(), &b = side.end(), along = b - a;
  Point_3 low, high;
  for (int k = 0; k < 3; ++k) {
    low[k] = std::min(a[k], b[k]) - tolerance;
    high[k] = std::max(a[k], b[k]) + tolerance;
  }
  std::vector<Part_of_segment> parts;
  for (const std::uint32_t o : sides_near(side, tolerance)) {
    const Loose_side& other = m_sides[o];
    if (o == s || !boxes_meet(low, high, other.start(), other.end()))
      continue;
    const int sense = dot(along, other.end() - other.start()).sign();
    const std::optional<Part_of_segment> part =
        sense < 0   ? part_near(a, b, other.start(), other.end(), tolerance)
        : sense > 0 ? contested_part(a, b, other.start(), other.end(), tolerance)
                    : std::nullopt;
    if (part && are_flush(side, other, sense < 0 ? tolerance : tolerance / 2))
      parts.push_back(*part);
  }
  return find_shortfall(parts);
}

Fault Side_matching::fault_at(const Loose_side& side, const Number& part,
                              const Number& tolerance) const {
  Fault fault{m_listing ? Check::COVERAGE : Check::CLOSURE, {}, {}, {}, {}};
  fault.folded_point = side.start() + (side.end() - side.start()) * part;
  const bool is_of_net = side.skin == &m_space.net();
  if (is_of_net) {
    const Point_2& start = m_net.flat_points[side.from];
    fault.flat_point = start + (m_net.flat_points[side.to] - start) * part;
    fault.faces = {side.face};
  }
  fault.message =
      m_listing ? "net and model differ" : "the net does not fold into a closed surface";
  fault.message += (is_of_net ? ": the edge of " : ": the edge of the model's ") +
                   name_faces({side.face}) + " at " + show(*fault.folded_point) +
                   " has no mate within " + show_length(tolerance);
  return fault;
}

std::optional<Fault> Side_matching::find_unmatched(const Number& tolerance,
                                                   Monitor& monitor) const {
  for (std::uint32_t s = 0; s < m_sides.size(); ++s) {
    if (s % 256 == 0)
      monitor.report("check", last_progress);
    if (const std::optional<Number> part = unmatched_part(s, tolerance))
      return fault_at(m_sides[s], *part, tolerance);
  }
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
