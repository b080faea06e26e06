// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/color_finder.h"

#include "basics/vectors.h"
#include "io/texels.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Rgb painted_over(const Rgb& color, const Paint& paint, const Decal& decal, const Point_3& point) {
  if (!decal.image)
    return decal.color;
  Uv uv{decal.to_image[0][3], decal.to_image[1][3]};
  for (int row = 0; row < 2; ++row)
    for (int axis = 0; axis < 3; ++axis)
      uv[row] += decal.to_image[row][axis] * point[axis].to_double();
  const Image& image = *paint.images[*decal.image];
  const Rgba texel = texel_at(image, decal.wrapping, texel_number(uv[0] * image.width),
                              texel_number(uv[1] * image.height));
  return laid_over(tinted(texel, decal.color), color);
}

bool decal_holds(const Decal& decal, const Point_3& point, Direction normal) {
  const auto flat = [&](const Point_3& p) {
    return Point_2{p[u_axis(normal.axis())], p[v_axis(normal.axis())]};
  };
  const std::vector<Point_3>& corners = decal.corners;
  for (std::size_t i = 0; i < corners.size(); ++i)
    if (vectors::turn(flat(corners[i]), flat(corners[(i + 1) % corners.size()]), flat(point)) ==
        -normal.sign())
      return false;
  return true;
}

} // namespace

Color_finder::Color_finder(const Soup& soup) : m_soup(soup), m_index(soup.bounds_of_faces()) {
  for (const std::uint32_t face : soup.all_faces())
    m_faces[soup.axis_of(face)].push_back(face);
  const Paint& paint = soup.ranked().model.paint;
  // A caller may have made decals that cannot be looked at.
  for (const Decal& decal : paint.decals)
    if (decal.corners.size() >= 3 && (!decal.image || image_of(paint, decal) != nullptr))
      for (int axis = 0; axis < 3; ++axis)
        if (const Number& plane = decal.corners[0][axis];
            std::all_of(decal.corners.begin(), decal.corners.end(),
                        [&](const Point_3& p) { return p[axis] == plane; }))
          m_decals[{axis, plane}].push_back(&decal);
}

std::optional<Rgb> Color_finder::at(const Point_3& point, Direction normal) const {
  const Model& model = m_soup.ranked().model;
  const int axis = normal.axis(), u = u_axis(axis), v = v_axis(axis);
  Rank_3 cell{};
  for (int k = 0; k < 3; ++k) {
    const std::vector<Number>& planes = m_soup.ranked().grid.planes[k];
    cell[k] = Rank(std::upper_bound(planes.begin(), planes.end(), point[k]) - planes.begin()) - 1;
  }
  std::optional<Rgb> color;
  for (const std::uint32_t at :
       m_index.overlapping(axis, {cell[axis], {cell[u], cell[u] + 1, cell[v], cell[v] + 1, 1}}))
    if (!model.colors.empty() && face_holds(model, m_faces[axis][at], axis, point[u], point[v]))
      color = model.colors[m_faces[axis][at]];
  if (const auto decals = m_decals.find({axis, point[axis]}); decals != m_decals.end())
    for (const Decal* const decal : decals->second)
      if (decal_holds(*decal, point, normal))
        color = painted_over(color.value_or(Decal().color), model.paint, *decal, point);
  return color;
}

} // namespace CGAL::Epsilon_unfolding::internal
