// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/coats.h"

#include "basics/wording.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

std::optional<Rgb> Coat_maker::add_clear_face(const Face_decals& face, Direction outward,
                                              Coat& coat) {
  if (!m_underlays)
    m_underlays.emplace(m_source, m_boundary);
  const Underlay underlay = m_underlays->beneath(face, outward);
  const std::optional<Rgb>& own = m_source.colors[face.face];
  const bool is_pane = m_source.texturing[face.face].is_uniform && own; // as of tinted glass
  ++(!underlay.is_empty ? m_overlays : is_pane ? m_panes : m_blanks);
  if (is_pane && !underlay.color)
    for (const Flat_decal& decal : face.decals)
      coat.below.push_back({decal.corners, *own});
  coat.below.insert(coat.below.end(), underlay.decals.begin(), underlay.decals.end());
  if (!is_pane || !underlay.is_empty)
    coat.above.insert(coat.above.end(), face.decals.begin(), face.decals.end());
  return is_pane && !underlay.color ? own : underlay.color;
}

void Coat_maker::add_face(const Face_decals& face, Direction outward, Coat& coat) {
  std::optional<Rgb> color = m_source.colors[face.face];
  const bool is_sheet = m_source.sheets.count(face.face) > 0;
  if (is_sheet || m_source.texturing[face.face].opacity == Opacity::FULL)
    coat.above.insert(coat.above.end(), face.decals.begin(), face.decals.end());
  else
    color = add_clear_face(face, outward, coat);
  m_simplified += std::size_t(face.is_simplified);
  m_pressed += std::size_t(face.bounds.plane != m_source.soup.plane_of(face.face));
  if (is_sheet)
    return;
  coat.shows_paper = coat.shows_paper || !color;
  const auto [low, high] =
      flat_box_of(m_source.soup.ranked().grid, outward.axis(), face.bounds.rectangle);
  if (const double size = (high[0] - low[0]).to_double() * (high[1] - low[1]).to_double();
      size >= coat.largest) {
    coat.largest = size;
    coat.color = color;
  }
}

Coat Coat_maker::coat_of(const std::vector<Face_decals>& faces, Direction outward) {
  const auto faces_out = [&](std::uint32_t wall) {
    return m_boundary[outward.axis()][wall].rectangle.weight == outward.sign();
  };
  std::vector<std::tuple<Rank, bool, bool, std::size_t>> order;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const std::uint32_t face = faces[i].face;
    const Rank height = outward.sign() * (m_source.soup.plane_of(face) - faces[i].bounds.plane) +
                        Rank(m_source.sheets.count(face));
    const std::vector<std::uint32_t> walls = m_index.overlapping(outward.axis(), faces[i].bounds);
    if (std::any_of(walls.begin(), walls.end(), faces_out))
      order.emplace_back(height, m_source.texturing[face].opacity != Opacity::FULL,
                         m_source.soup.normal_of(face) == outward, i);
  }
  std::sort(order.begin(), order.end());
  Coat coat;
  for (const auto& key : order)
    add_face(faces[std::get<3>(key)], outward, coat);
  return coat;
}

void Coat_maker::report(std::vector<std::string>& repairs) const {
  const auto add = [&](const char* before, std::size_t count, const char* after) {
    if (count > 0)
      repairs.push_back(before + counted(count, "face") + after);
  };
  add("showed what lies under the transparent parts of ", m_overlays, "");
  add("left blank the transparent parts of ", m_blanks, " with nothing underneath");
  add("ignored the translucency of ", m_panes, " with nothing underneath");
  add("straightened the warped texture of ", m_simplified, " with inner corners");
  add("kept the paint of ", m_pressed, " of those sheets, on the surface just behind");
}

} // namespace CGAL::Epsilon_unfolding::internal
