// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/body.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Count = Soup::Count;

class Body_finder {
public:
  Body_finder(const Soup& soup, const Face_list& faces, Monitor& monitor)
      : m_soup(soup), m_faces(faces), m_distinct(soup.without_repeats(faces, Count::SIGNED)),
        m_signed(soup.walls_of(m_distinct, Count::SIGNED)),
        m_once(soup.walls_of(soup.without_repeats(faces, Count::UNSIGNED), Count::UNSIGNED)),
        m_support(m_once ? m_once : soup.walls_of(faces, Count::UNSIGNED)), m_monitor(monitor) {
    // A polygon that crosses itself covers some of its plane a negative number of times.
    for (int axis = 0; m_support && axis < 3; ++axis)
      for (Wall& wall : (*m_support)[axis])
        m_has_crossed_face |= std::exchange(wall.rectangle.weight, 1) < 0;
    if (m_support)
      m_support = merged(std::move(*m_support));
  }

  std::optional<Body> find(Evidence evidence) {
    std::optional<Body> body = by_winding(m_signed);
    // Boxes that overlap may each need their own copy of a face.
    if (!body && m_distinct.size() < m_faces.size())
      body = by_winding(m_soup.walls_of(m_faces, Count::SIGNED));
    if (body || evidence == Evidence::WINDING || !m_support || m_has_crossed_face)
      return body;
    body = by_parity(m_soup.walls_of(m_faces, Count::UNSIGNED));
    if (!body)
      body = by_parity(m_once);
    if (!body)
      body = by_parity(m_support);
    return body ? body : by_enclosure();
  }

private:
  bool accounts_for_all_faces(const Walls& solid) const {
    return !solid[0].empty() && (!m_support || is_empty(outside_of(solid, *m_support, m_monitor)));
  }

  std::optional<Body> by_winding(const std::optional<Walls>& walls) const {
    if (!walls || !is_closed(*walls))
      return std::nullopt;
    int least = 0, most = 0;
    const auto is_inside = [&](int winding) {
      least = std::min(least, winding);
      most = std::max(most, winding);
      return winding != 0;
    };
    Walls solid = boundary_where(*walls, is_inside, m_monitor);
    if ((least < 0 && most > 0) || !accounts_for_all_faces(solid))
      return std::nullopt;
    return Body{std::move(solid), most > 0 ? 1 : -1, most - least > 1};
  }

  std::optional<Body> by_parity(const std::optional<Walls>& walls) const {
    if (!walls)
      return std::nullopt;
    Walls solid = boundary_where(
        *walls, [](int crossings) { return crossings % 2 != 0; }, m_monitor);
    if (!is_closed(solid) || !accounts_for_all_faces(solid))
      return std::nullopt;
    return Body{std::move(solid)};
  }

  std::optional<Body> by_enclosure() const {
    std::optional<Walls> solid = enclosed_by(*m_support, m_monitor);
    if (!solid || !accounts_for_all_faces(*solid))
      return std::nullopt;
    const auto [outward, inward, neither] = facing_areas(*solid);
    // Where the directions can be trusted, faces that lie back to back are inner ones: if they
    // can be reached, it is through a hole.
    const bool is_consistent = (outward == 0) != (inward == 0);
    if (is_consistent && neither > 0)
      return std::nullopt;
    return Body{std::move(*solid), !is_consistent ? 0 : outward > 0 ? 1 : -1, false, true};
  }

  // How much of a boundary has faces that point outward, inward, or both ways.
  std::array<double, 3> facing_areas(const Walls& solid) const {
    if (!m_signed)
      return {};
    // The sum's sign is the solid's; the remainder is the faces' own weight.
    constexpr int mark = 1 << 20; // more than any number of faces that coincide
    Walls sum = *m_signed;
    append(sum, solid, mark);
    std::array<double, 3> areas{};
    for (const std::vector<Wall>& list : merged(std::move(sum)))
      for (const auto& [plane, box] : list)
        if (const int size = std::abs(box.weight); size > mark / 2)
          areas[size > mark   ? 0
                : size < mark ? 1
                              : 2] += double(box.u1 - box.u0) * (box.v1 - box.v0);
    return areas;
  }

  const Soup& m_soup;
  const Face_list& m_faces;
  Face_list m_distinct;
  std::optional<Walls> m_signed;  // of the distinct faces
  std::optional<Walls> m_once;    // unsigned, of one face for each outline
  std::optional<Walls> m_support; // 1 wherever there is a face
  bool m_has_crossed_face = false;
  Monitor& m_monitor;
};

} // namespace

std::optional<Body> body_bounded_by(const Soup& soup, const Face_list& faces, Evidence evidence,
                                    Monitor& monitor) {
  return Body_finder(soup, faces, monitor).find(evidence);
}

} // namespace CGAL::Epsilon_unfolding::internal
