// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/face_decals.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Counter-clockwise in (u, v).
struct Mapped_polygon {
  std::uint32_t face;
  std::vector<std::uint32_t> vertices;
  std::vector<Uv> uvs; // all zero without a texture
};

Mapped_polygon polygon_of(const Painted_soup& source, std::uint32_t face) {
  const Polygons::Cycle cycle = source.soup.ranked().model.faces[face];
  Mapped_polygon polygon{face, {cycle.begin(), cycle.end()}, std::vector<Uv>(cycle.size())};
  if (const std::optional<Face_texture>& texture = source.texturing[face].texture)
    std::copy_n(&source.texturing.corner_uvs[texture->first_uv], cycle.size(), polygon.uvs.begin());
  if (!source.soup.normal_of(face).is_positive()) {
    std::reverse(polygon.vertices.begin() + 1, polygon.vertices.end());
    std::reverse(polygon.uvs.begin() + 1, polygon.uvs.end());
  }
  return polygon;
}

Flat_polygon flat_corners(const Soup& soup, const Mapped_polygon& polygon) {
  const int axis = soup.axis_of(polygon.face);
  Flat_polygon corners;
  for (const std::uint32_t vertex : polygon.vertices) {
    const Point_3& point = soup.ranked().model.points[vertex];
    corners.push_back({point[u_axis(axis)], point[v_axis(axis)]});
  }
  return corners;
}

const Image& image_of(const Painted_soup& source, const Face_texture& texture) {
  return *source.soup.ranked().model.paint.images[texture.image];
}

bool look_alike(const Painted_soup& source, std::uint32_t one, std::uint32_t other) {
  const Face_look &a = source.texturing[one], &b = source.texturing[other];
  if (source.soup.normal_of(one) != source.soup.normal_of(other) ||
      source.sheets.count(one) != source.sheets.count(other) || a.opacity != b.opacity)
    return false;
  if (!a.texture || !b.texture)
    return !a.texture && !b.texture && source.colors[one] == source.colors[other];
  return a.texture->image == b.texture->image && a.texture->wrapping == b.texture->wrapping &&
         a.tint == b.tint;
}

// Adds to a triangle the one across its edge `at`, which is that one's edge `other_at`, if the two
// make a convex polygon with one map.
bool absorb(const Painted_soup& source, Mapped_polygon& triangle, std::size_t at,
            const Mapped_polygon& other, std::size_t other_at) {
  if (triangle.vertices.size() != 3 || !look_alike(source, triangle.face, other.face))
    return false;
  Mapped_polygon both = triangle;
  both.vertices.insert(both.vertices.end(), other.vertices.begin(), other.vertices.end());
  both.uvs.insert(both.uvs.end(), other.uvs.begin(), other.uvs.end());
  if (const std::optional<Face_texture>& texture = source.texturing[other.face].texture)
    if (!fit_image_map(flat_corners(source.soup, both), both.uvs, image_of(source, *texture))
             .fits_all_corners)
      return false;
  Mapped_polygon quad = triangle;
  const auto place = std::ptrdiff_t(at + 1);
  quad.vertices.insert(quad.vertices.begin() + place, other.vertices[(other_at + 2) % 3]);
  quad.uvs.insert(quad.uvs.begin() + place, other.uvs[(other_at + 2) % 3]);
  if (!is_convex(flat_corners(source.soup, quad)))
    return false;
  triangle = std::move(quad);
  return true;
}

std::vector<Mapped_polygon> paired_polygons(const Painted_soup& source, const Face_list& faces) {
  const Soup& soup = source.soup;
  std::vector<Mapped_polygon> polygons;
  std::map<std::array<std::uint32_t, 2>, std::array<std::size_t, 2>> diagonals; // polygon and edge
  for (const std::uint32_t face : faces) {
    Mapped_polygon polygon = polygon_of(source, face);
    const int u = u_axis(soup.axis_of(face)), v = v_axis(soup.axis_of(face));
    std::vector<std::pair<std::array<std::uint32_t, 2>, std::size_t>> own;
    for (std::size_t i = 0; i < 3 && polygon.vertices.size() == 3; ++i) {
      const std::uint32_t from = polygon.vertices[i], to = polygon.vertices[(i + 1) % 3];
      if (const Rank_3& p = soup.ranked().points[from], &q = soup.ranked().points[to];
          p[u] != q[u] && p[v] != q[v])
        own.push_back({{soup.places()[from], soup.places()[to]}, i});
    }
    const auto joins = [&](const auto& edge) {
      const auto mate = diagonals.find({edge.first[1], edge.first[0]});
      return mate != diagonals.end() &&
             absorb(source, polygons[mate->second[0]], mate->second[1], polygon, edge.second);
    };
    if (std::any_of(own.begin(), own.end(), joins))
      continue;
    for (const auto& [ends, at] : own)
      diagonals[ends] = {polygons.size(), at};
    polygons.push_back(std::move(polygon));
  }
  return polygons;
}

void add_decal(Flat_decal decal, const Flat_polygon& corners, Face_decals& result) {
  decal.corners = without_straight_corners(corners);
  if (!decal.corners.empty())
    result.decals.push_back(std::move(decal));
}

void add_decals(const Painted_soup& source, const Mapped_polygon& polygon,
                const Flat_polygon& corners, Face_decals& result) {
  const Face_look& look = source.texturing[polygon.face];
  Flat_decal decal{{}, look.texture ? look.tint : *source.colors[polygon.face]};
  bool is_affine = true;
  if (look.texture) {
    const Fitted_map fit = fit_image_map(corners, polygon.uvs, image_of(source, *look.texture));
    decal = {{}, look.tint, look.texture->image, fit.map, look.texture->wrapping};
    is_affine = fit.fits_all_corners || look.is_uniform;
  }
  if (!is_convex(corners)) {
    for (const Flat_polygon& part : convex_parts(corners))
      add_decal(decal, part, result);
    result.is_simplified = !is_affine;
  } else if (is_affine) {
    add_decal(decal, corners, result);
  } else { // as a fan, which is what viewers do
    const std::vector<Uv>& uvs = polygon.uvs;
    for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
      const Flat_polygon triangle{corners[0], corners[i], corners[i + 1]};
      if (without_straight_corners(triangle).empty())
        continue;
      decal.to_image =
          fit_image_map(triangle, {uvs[0], uvs[i], uvs[i + 1]}, image_of(source, *look.texture))
              .map;
      add_decal(decal, triangle, result);
    }
  }
}

} // namespace

std::vector<Face_decals> decals_of(const Painted_soup& source, const Face_list& faces) {
  std::vector<Face_decals> all;
  for (const Mapped_polygon& polygon : paired_polygons(source, faces)) {
    const int axis = source.soup.axis_of(polygon.face);
    const Flat_polygon corners = flat_corners(source.soup, polygon);
    Face_decals& one = all.emplace_back(Face_decals{
        polygon.face,
        source.soup.bounds_of(
            axis, {polygon.vertices.data(), polygon.vertices.data() + polygon.vertices.size()}),
        {}});
    one.bounds.plane = source.bounds_of(polygon.face).plane;
    const Flat_box box = bounding_box(corners);
    const auto is_corner = [&](const Number& u, const Number& v) {
      return std::find(corners.begin(), corners.end(), Point_2{u, v}) != corners.end();
    };
    one.is_rectangle = is_convex(corners) && is_corner(box.low[0], box.low[1]) &&
                       is_corner(box.low[0], box.high[1]) && is_corner(box.high[0], box.low[1]) &&
                       is_corner(box.high[0], box.high[1]);
    if (source.colors[polygon.face])
      add_decals(source, polygon, corners, one);
  }
  return all;
}

Flat_box flat_box_of(const Grid& grid, int axis, const Rectangle& rectangle) {
  const std::vector<Number>&us = grid.planes[u_axis(axis)], &vs = grid.planes[v_axis(axis)];
  return {{us[rectangle.u0], vs[rectangle.v0]}, {us[rectangle.u1], vs[rectangle.v1]}};
}

} // namespace CGAL::Epsilon_unfolding::internal
