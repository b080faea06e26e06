// SPDX-License-Identifier: GPL-3.0-or-later
// Carries paint from the old surface to the coarse one.
#include "containers/numbering.h"
#include "simplify/coarse_solid.h"
#include "soup/soup.h"

#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

class Repainter {
public:
  explicit Repainter(const Coarse_solid& solid) : m_solid(solid) {
    for (const Cell_face& face : solid.boundary())
      m_faces.insert(face);
    m_looks.resize(m_faces.keys().size());
  }

  // A cell's face takes the colour of the old face that covers the most of it.
  void vote(const Stain& stain) {
    const Flat_box box = bounding_box(stain.decal.corners);
    for (const std::uint32_t face : faces_under(stain, box)) {
      double area = 1;
      for (int i = 0; i < 2; ++i) {
        const int k = (stain.normal.axis() + 1 + i) % 3;
        const Number* const planes = &m_solid.axis(k).planes[m_faces.keys()[face][k]];
        area *= (std::min(box.high[i], planes[1]) - std::max(box.low[i], planes[0])).to_double();
      }
      if (area >= m_looks[face].area.value_or(0))
        m_looks[face] = {stain.has_color ? std::optional(stain.decal.color) : std::nullopt, area};
    }
  }

  void color_new_faces() {
    for (std::uint32_t face = 0; face < m_looks.size(); ++face)
      if (!m_looks[face].area)
        m_looks[face] = {nearest_color(m_faces.keys()[face]), 0};
  }

  // Where a face has grown, a stretched copy of its paint shows round that. Specks are left out.
  void stretch(const Stain& stain) {
    const Flat_box own = bounding_box(stain.decal.corners);
    if (std::max(own.high[0] - own.low[0], own.high[1] - own.low[1]) < m_solid.length())
      return;
    Flat_box box = own;
    for (int i = 0; i < 2; ++i) {
      const Coarse_axis& axis = m_solid.axis((stain.normal.axis() + 1 + i) % 3);
      for (const Number& side : {own.low[i], own.high[i]})
        if (const auto to = axis.goes_to.find(side); to != axis.goes_to.end()) {
          box.low[i] = std::min(box.low[i], axis.planes[to->second]);
          box.high[i] = std::max(box.high[i], axis.planes[to->second]);
        }
    }
    if (box.low != own.low || box.high != own.high)
      lay({stain.normal, stain.plane, stretched(stain.decal, box)});
  }

  // As a decal, in each plane where it would make a difference.
  void lay(const Stain& stain) {
    const int axis = stain.normal.axis();
    const std::vector<std::uint32_t> faces = faces_under(stain, bounding_box(stain.decal.corners));
    std::vector<Rank> layers;
    for (const std::uint32_t face : faces)
      if (const Rank layer = m_faces.keys()[face][axis];
          (stain.decal.image || m_looks[face].has_decal ||
           m_looks[face].color != stain.decal.color) &&
          (layers.empty() || layers.back() != layer))
        layers.push_back(layer);
    for (const std::uint32_t face : faces)
      m_looks[face].has_decal = m_looks[face].has_decal || !layers.empty();
    for (const Rank layer : layers)
      m_decals.push_back(
          in_space(stain.decal, stain.normal,
                   m_solid.axis(axis).planes[layer + Rank(stain.normal.is_positive())]));
  }

  Model take_model() {
    std::map<std::tuple<int, Rank, std::optional<Rgb>>, std::vector<Corner>> areas;
    for (std::uint32_t face = 0; face < m_looks.size(); ++face) {
      const Cell_face& at = m_faces.keys()[face];
      const int axis = at[3] / 2, is_up = at[3] % 2;
      const Rank u = at[u_axis(axis)], v = at[v_axis(axis)];
      append_corners({u, u + 1, v, v + 1, 2 * is_up - 1},
                     areas[{axis, at[axis] + is_up, m_looks[face].color}]);
    }
    Colored_rectangles colored;
    for (auto& [key, corners] : areas)
      for (const Rectangle& rectangle : rectangles_from_corners(std::move(corners))) {
        colored.rectangles.push_back(corners_of(std::get<0>(key), {std::get<1>(key), rectangle}));
        colored.colors.push_back(std::get<2>(key));
      }
    Model model;
    set_faces(model, std::move(colored),
              {{m_solid.axis(0).planes, m_solid.axis(1).planes, m_solid.axis(2).planes}});
    model.paint.decals = std::move(m_decals);
    return model;
  }

private:
  using Cell_face = std::array<Rank, 4>;

  struct Look {
    std::optional<Rgb> color;
    std::optional<double> area; // that has it in the old surface
    bool has_decal = false;
  };

  // Those in the plane that a stain goes to, then those of cells that were added in front of it.
  std::vector<std::uint32_t> faces_under(const Stain& stain, const Flat_box& box) const {
    const int axis = stain.normal.axis(), u = u_axis(axis), v = v_axis(axis);
    const auto cells = [&](int k, int i) {
      const std::vector<Number>& planes = m_solid.axis(k).planes;
      return std::pair(
          Rank(std::upper_bound(planes.begin(), planes.end(), box.low[i]) - planes.begin()) - 1,
          Rank(std::lower_bound(planes.begin(), planes.end(), box.high[i]) - planes.begin()));
    };
    const auto [u0, u1] = cells(u, 0);
    const auto [v0, v1] = cells(v, 1);
    const auto plane = m_solid.axis(axis).goes_to.find(stain.plane);
    std::vector<std::uint32_t> faces;
    Cell_face at{0, 0, 0, stain.normal.code()};
    for (int ahead = 0; ahead < 2 && plane != m_solid.axis(axis).goes_to.end(); ++ahead) {
      at[axis] = plane->second - Rank(stain.normal.is_positive()) + ahead * stain.normal.sign();
      for (at[u] = u0; at[u] < u1; ++at[u])
        for (at[v] = v0; at[v] < v1; ++at[v])
          if (const std::uint32_t face = m_faces.find(at);
              face != m_faces.none && (ahead == 0 || m_solid.is_added({at[0], at[1], at[2]})))
            faces.push_back(face);
    }
    return faces;
  }

  std::optional<Rgb> nearest_color(const Cell_face& at) const {
    std::tuple<int, double, std::optional<Rgb>> best{-4, 0, std::nullopt};
    for (int i = 0; i < 27 * 6; ++i) {
      const int x = i % 3 - 1, y = i / 3 % 3 - 1, z = i / 9 % 3 - 1;
      if (const std::uint32_t face = m_faces.find({at[0] + x, at[1] + y, at[2] + z, i / 27});
          face != m_faces.none && m_looks[face].area)
        best = std::max(best, {-x * x - y * y - z * z, *m_looks[face].area, m_looks[face].color});
    }
    return std::get<2>(best);
  }

  const Coarse_solid& m_solid;
  Numbering<Cell_face> m_faces;
  std::vector<Look> m_looks;
  std::vector<Decal> m_decals;
};

} // namespace

Model painted_boundary(const Coarse_solid& solid, std::vector<Stain> stains, Monitor& monitor) {
  // Of faces that come to lie in one plane, the outermost shows.
  std::stable_sort(stains.begin(), stains.end(), [](const Stain& a, const Stain& b) {
    return a.normal != b.normal ? a.normal.code() < b.normal.code()
                                : a.normal.sign() * compare(a.plane, b.plane) < 0;
  });
  Repainter repainter(solid);
  for (const Stain& stain : stains)
    if (stain.is_face)
      repainter.vote(stain);
  if (!stains.empty())
    repainter.color_new_faces();
  for (const Stain& stain : stains)
    if (stain.has_color)
      repainter.stretch(stain);
  for (std::size_t i = 0; i < stains.size(); ++i) {
    monitor.step("repair", i, stains.size());
    if (stains[i].has_color)
      repainter.lay(stains[i]);
  }
  return repainter.take_model();
}

} // namespace CGAL::Epsilon_unfolding::internal
