// SPDX-License-Identifier: GPL-3.0-or-later
// Solids that stand in for sheets and slanted details. They are found in floating point, like the
// rotations; straightening makes them exact.
#include "basics/vectors.h"
#include "basics/wording.h"
#include "io/limits.h"
#include "simplify/simplify.h"
#include "snap/decimals.h"
#include "straighten/rotation.h"
#include "straighten/tolerance.h"

#include <iterator>
#include <set>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// With no more digits than the file has, as they tell how much noise to expect.
Point_3 as_printed(const Rounded_point& point, double unit) {
  const Number digit = power_of_ten(leading_exponent(unit * 1.5));
  const auto cut = [&](int k) {
    return nearest_integer(Number::from_double(point[k]) / digit) * digit;
  };
  return {cut(0), cut(1), cut(2)};
}

// Each of `vertices` gets the place in the picture that the same of `corners` has on the old face.
void add_face_like(std::uint32_t face, const std::vector<std::size_t>& corners,
                   const std::vector<std::size_t>& vertices, Parsed_model& parsed) {
  const auto repeat = [&](auto& list) {
    if (!list.empty())
      list.push_back(list[face]);
  };
  add_face(parsed.model, vertices);
  repeat(parsed.model.colors);
  repeat(parsed.face_objects);
  repeat(parsed.face_textures);
  if (parsed.face_textures.empty() || !parsed.face_textures[face])
    return;
  parsed.face_textures.back()->first_uv = std::uint32_t(parsed.corner_uvs.size());
  for (const std::size_t corner : corners)
    parsed.corner_uvs.push_back(parsed.corner_uvs[parsed.face_textures[face]->first_uv + corner]);
}

// For faces that point one way. The front stands out further than the back, so each side of a
// two-sided sheet shows its own paint.
void add_plate(const Face_list& faces, const Point_3& offset,
               const std::vector<std::uint32_t>& places, Parsed_model& parsed, Face_list& sources) {
  using namespace vectors;
  Model& model = parsed.model;
  const std::size_t first = model.points.size();
  Numbering<std::uint32_t> used;
  std::set<std::pair<std::size_t, std::size_t>> edges;
  std::vector<std::vector<std::size_t>> fronts;
  for (const std::uint32_t face : faces) {
    std::vector<std::size_t>& front = fronts.emplace_back();
    for (const std::uint32_t vertex : model.faces[face]) {
      const auto [number, is_new] = used.insert(places[vertex]);
      front.push_back(first + 2 * std::size_t(number));
      for (int side = 0; side < 2 && is_new; ++side)
        add_point(model, model.points[vertex] + offset * Number(side == 0 ? 2 : -1));
    }
    for (std::size_t i = 0; i < front.size(); ++i)
      edges.emplace(front[i], front[(i + 1) % front.size()]);
  }
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const std::size_t count = model.faces.size();
    std::vector<std::size_t> corners, back;
    for (std::size_t i = 0; i < fronts[f].size(); ++i) {
      const std::size_t next = (i + 1) % fronts[f].size(), a = fronts[f][i], b = fronts[f][next];
      if (edges.count({b, a}) == 0)
        add_face_like(faces[f], {next, i, i, next}, {b, a, a + 1, b + 1}, parsed);
      corners.push_back(i);
      back.push_back(a + 1);
    }
    add_face_like(faces[f], corners, fronts[f], parsed);
    add_face_like(faces[f], {corners.rbegin(), corners.rend()}, {back.rbegin(), back.rend()},
                  parsed);
    sources.insert(sources.end(), model.faces.size() - count, faces[f]);
  }
}

Rounded_point unit_normal(const Model& model, std::uint32_t face) {
  const Point_3 area = vectors::area_vector(model.points, model.faces[face]);
  const double size = vectors::rounded_length(area);
  const auto [x, y, z] = rounded(area);
  return size > 0 ? Rounded_point{x / size, y / size, z / size} : Rounded_point();
}

// Faces that hang together, in the frame that leaves the least of them slanted.
class Framed_object {
public:
  Framed_object(const Model& model, const Face_list& faces, const Precision& precision)
      : m_faces(faces), m_own(model_of_faces(model, faces)), m_points(rounded_points(m_own)),
        m_thickness(2 * precision.turned), m_digit(precision.digit) {
    const double upright = measure_alignment(m_points, m_own.faces, m_thickness).slanted_area;
    const std::optional<Rotation> rotation = find_rotation(m_points, m_own.faces, precision.turned);
    if (!rotation)
      return;
    std::vector<Rounded_point> turned = unrotated(m_points, *rotation);
    if (measure_alignment(turned, m_own.faces, m_thickness).slanted_area <= upright / 2 &&
        upright > 0) {
      m_rotation = rotation;
      m_points = std::move(turned);
    }
  }

  // Adds the boxes to `parsed`, the faces that they replace to `replaced`, and what changes to
  // `area`.
  void box_details(Parsed_model& parsed, Face_list& replaced, double& area) const {
    if (lie_flat(m_points, m_own.faces, m_thickness))
      return;
    const std::vector<std::uint32_t> places = number_places(m_own.points);
    Face_list slanted;
    std::vector<Face_list> straight_at(places.size());
    for (const std::uint32_t face : proper_faces(m_own.faces))
      if (measure_alignment(m_points, polygons_of({face}), m_thickness).slanted_face)
        slanted.push_back(face);
      else
        for (const std::uint32_t vertex : m_own.faces[face])
          straight_at[places[vertex]].push_back(face);
    for (const Face_list& group : connected_at_vertices(m_own.faces, slanted, places)) {
      std::set<std::uint32_t> neighbors;
      for (const std::uint32_t face : group)
        for (const std::uint32_t vertex : m_own.faces[face])
          for (const std::uint32_t other : std::exchange(straight_at[places[vertex]], {}))
            neighbors.insert(other);
      const Face_list detail = with_lids(group, neighbors);
      // The bevels round a part get a box each, or they would fill the part's hollows.
      const bool is_compact = area_of_box(detail) <= 3 * total_area(m_points, polygons_of(detail));
      for (const Face_list& faces : is_compact ? std::vector<Face_list>{detail}
                                               : grouped_by(group, first_numbers(group.size()))) {
        add_box(faces, parsed);
        // Lids stay where they are. A thin diagonal has little area, but grows into a large box.
        const double own = total_area(m_points, polygons_of(faces));
        area += std::max((area_of_box(faces) - own) / (is_compact ? 3 : 6),
                         is_compact ? total_area(m_points, polygons_of(group)) : own);
      }
      for (const std::uint32_t face : is_compact ? detail : group)
        replaced.push_back(m_faces[face]);
    }
  }

private:
  Polygons polygons_of(const Face_list& faces) const {
    Polygons polygons;
    for (const std::uint32_t face : faces)
      polygons.push_back(m_own.faces[face]);
    return polygons;
  }

  // For each axis, the lowest vertex and the highest.
  std::array<std::array<std::uint32_t, 2>, 3> extremes_of(const Face_list& faces) const {
    const std::uint32_t first = m_own.faces[faces.front()][0];
    std::array<std::array<std::uint32_t, 2>, 3> ends{
        {{first, first}, {first, first}, {first, first}}};
    for (const std::uint32_t face : faces)
      for (const std::uint32_t vertex : m_own.faces[face])
        for (int k = 0; k < 3; ++k) {
          ends[k][0] = m_points[vertex][k] < m_points[ends[k][0]][k] ? vertex : ends[k][0];
          ends[k][1] = m_points[vertex][k] > m_points[ends[k][1]][k] ? vertex : ends[k][1];
        }
    return ends;
  }

  double area_of_box(const Face_list& faces) const {
    const auto ends = extremes_of(faces);
    const auto side = [&](int k) { return m_points[ends[k][1]][k] - m_points[ends[k][0]][k]; };
    return 2 * (side(0) * side(1) + side(1) * side(2) + side(2) * side(0));
  }

  // Adds the neighbours that lie in the group's box, such as the ends of a cylinder.
  Face_list with_lids(Face_list group, const std::set<std::uint32_t>& neighbors) const {
    const auto ends = extremes_of(group);
    const auto is_inside = [&](std::uint32_t vertex) {
      bool holds = true;
      for (int k = 0; k < 3; ++k)
        holds = holds && m_points[vertex][k] >= m_points[ends[k][0]][k] - m_thickness &&
                m_points[vertex][k] <= m_points[ends[k][1]][k] + m_thickness;
      return holds;
    };
    for (const std::uint32_t face : neighbors)
      if (std::all_of(m_own.faces[face].begin(), m_own.faces[face].end(), is_inside))
        group.push_back(face);
    return group;
  }

  void add_box(const Face_list& faces, Parsed_model& parsed) const {
    const auto ends = extremes_of(faces);
    const std::size_t first = parsed.model.points.size();
    for (int corner = 0; corner < 8; ++corner) {
      Point_3 point;
      Rounded_point turned{};
      for (int k = 0; k < 3; ++k) {
        const std::uint32_t vertex = ends[k][corner >> k & 1];
        point[k] = m_own.points[vertex][k];
        for (int row = 0; row < 3 && m_rotation; ++row)
          turned[row] += (*m_rotation)[row][k] * m_points[vertex][k];
      }
      add_point(parsed.model,
                m_rotation ? as_printed(turned, std::max(m_digit, m_thickness / 1e6)) : point);
    }
    for (std::vector<std::size_t> cycle : std::initializer_list<std::vector<std::size_t>>{
             {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
      for (std::size_t& vertex : cycle)
        vertex += first;
      add_face_like(m_faces[faces.front()], {0, 1, 2, 2}, cycle, parsed);
    }
  }

  const Face_list& m_faces;
  Model m_own;
  std::vector<Rounded_point> m_points;
  std::optional<Rotation> m_rotation;
  double m_thickness, m_digit;
};

} // namespace

bool is_flat(const Model& model, const Face_list& faces) {
  const Model object = model_of_faces(model, faces);
  return are_parallel(rounded_points(object), object.faces);
}

Face_list faces_of_flat_objects(const Model& model) {
  Face_list flat;
  for (const Face_list& faces :
       connected_as_made(model.faces, proper_faces(model.faces), number_places(model.points)))
    if (is_flat(model, faces))
      flat.insert(flat.end(), faces.begin(), faces.end());
  std::sort(flat.begin(), flat.end());
  return flat;
}

std::optional<Number> thicken_sheets(Parsed_model& parsed, const Face_list& sheets,
                                     const std::optional<Number>& tolerance, Face_list& sources) {
  const Axis_rankings rankings = rank_coordinates(parsed.model);
  const Precision precision(rankings, tolerance);
  const bool is_exact = is_exactly_orthogonal(parsed.model.faces, rankings);
  const double digit = is_exact ? 0 : precision.digit;
  Face_list replaced;
  const Face_list flat = faces_of_flat_objects(parsed.model);
  std::set_intersection(sheets.begin(), sheets.end(), flat.begin(), flat.end(),
                        std::back_inserter(replaced));
  // Where some face is slanted, even an upright plate is measured as one that is turned.
  const double least_step =
      std::max({Model_size(rankings).extent / 4000, digit, is_exact ? 0 : precision.turned});
  const std::vector<std::uint32_t> places = number_places(parsed.model.points);
  for (Face_list rest : connected_at_vertices(parsed.model.faces, sheets, places))
    while (!rest.empty()) {
      Rounded_point normal = unit_normal(parsed.model, rest.back());
      const auto parallel = std::stable_partition(rest.begin(), rest.end() - 1, [&](auto face) {
        const auto [x, y, z] = unit_normal(parsed.model, face);
        return x * normal[0] + y * normal[1] + z * normal[2] < 0.999;
      });
      const bool is_upright = std::count(normal.begin(), normal.end(), 0) == 2;
      const double step =
          std::max(least_step, 3 * (is_upright ? precision.upright : precision.turned));
      for (double& coordinate : normal)
        coordinate *= step;
      if (normal != Rounded_point())
        add_plate({parallel, rest.end()},
                  as_printed(normal, std::max(digit, step / (is_upright ? 2 : 1e6))), places,
                  parsed, sources);
      rest.erase(parallel, rest.end());
    }
  leave_out(parsed.model, replaced); // a flap of a solid is needed to close that
  return tolerance || digit > 0 ? tolerance : Number::from_double(precision.upright);
}

Boxed_details box_slanted_details(Parsed_model& parsed, const std::optional<Number>& tolerance) {
  Model& model = parsed.model;
  const Face_list faces = proper_faces(model.faces);
  if (faces.empty())
    return {};
  const Precision precision(rank_coordinates(model), tolerance);
  const double whole = total_area(rounded_points(model), model.faces);
  Face_list replaced;
  double area = 0;
  for (const Face_list& object : connected_as_made(model.faces, faces, number_places(model.points)))
    Framed_object(model, object, precision).box_details(parsed, replaced, area);
  if (replaced.empty())
    return {};
  leave_out(model, replaced);
  return {replaced, replaced.size() == faces.size() ? 1 : area / whole};
}

} // namespace CGAL::Epsilon_unfolding::internal
