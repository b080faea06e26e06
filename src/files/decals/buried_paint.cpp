// SPDX-License-Identifier: GPL-3.0-or-later
// Finds what shows through a face that is partly clear.
#include "decals/face_decals.h"
#include "io/limits.h"
#include "soup/walls.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Moves each side of `inner` out to `outer` that only a rim parts from it: one not much wider than
// the two are apart, or narrow beside `inner`.
Flat_box grown_over_rim(Flat_box inner, const Flat_box& outer, const Number& depth) {
  for (int k = 0; k < 2; ++k) {
    const Number size = inner.high[k] - inner.low[k];
    const Number rim = std::clamp(2 * depth, size / 8, size);
    if (outer.low[k] < inner.low[k] && inner.low[k] - outer.low[k] <= rim)
      inner.low[k] = outer.low[k];
    if (outer.high[k] > inner.high[k] && outer.high[k] - inner.high[k] <= rim)
      inner.high[k] = outer.high[k];
  }
  return inner;
}

bool box_holds(const Flat_box& outer, const Flat_box& inner) {
  return outer.low[0] <= inner.low[0] && outer.low[1] <= inner.low[1] &&
         inner.high[0] <= outer.high[0] && inner.high[1] <= outer.high[1];
}

// Adds what some faces of one plane show in `window`, below what `buried` has.
void add_below(const Painted_soup& source, const Face_list& faces, const Flat_box& window,
               const Number& depth, Buried_paint& buried) {
  std::vector<Flat_decal> rims, centres;
  const auto add = [&](Flat_decal decal, std::vector<Flat_decal>& list) {
    decal.corners = clipped(std::move(decal.corners), window);
    if (!decal.corners.empty())
      list.push_back(std::move(decal));
  };
  for (const Face_decals& behind : decals_of(source, faces)) {
    const bool is_opaque = source.texturing[behind.face].opacity == Opacity::FULL;
    buried.is_empty = buried.is_empty && behind.decals.empty();
    for (const Flat_decal& decal : behind.decals) {
      const Flat_box own = bounding_box(decal.corners);
      const Flat_box grown = is_opaque && depth > 0 ? grown_over_rim(own, window, depth) : own;
      if (is_opaque && behind.is_rectangle && box_holds(grown, window))
        buried.color = source.colors[behind.face];
      if (depth == 0) // it is drawn in its own right
        continue;
      if (!box_holds(own, grown))
        add(stretched(decal, grown), rims);
      add(decal, centres);
    }
  }
  rims.insert(rims.end(), centres.begin(), centres.end());
  buried.decals.insert(buried.decals.begin(), rims.begin(), rims.end());
}

} // namespace

Buried_paint_finder::Buried_paint_finder(const Painted_soup& source, const Walls& boundary)
    : m_source(source), m_boundary(boundary) {
  for (const std::uint32_t face : source.soup.all_faces())
    if (source.colors[face])
      m_faces[source.soup.axis_of(face)].push_back(face);
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<Box_index::Bounds> faces, walls;
    for (const std::uint32_t face : m_faces[axis])
      faces.push_back(seen_along_axis(source.soup.bounds_of(face)));
    for (const Wall& wall : boundary[axis])
      walls.push_back(seen_along_axis(wall));
    m_face_index[axis] = Box_index(faces);
    m_boundary_index[axis] = Box_index(walls);
  }
}

std::map<Rank, Face_list> Buried_paint_finder::buried_behind(const Face_decals& overlay,
                                                             Direction outward) const {
  const Wall& bounds = overlay.bounds;
  const int axis = outward.axis();
  const auto depth_of = [&](Rank plane) { return outward.sign() * (bounds.plane - plane); };
  Rank far_side = INT32_MAX; // where the solid ends
  for (const std::uint32_t at : m_boundary_index[axis].overlapping(seen_along_axis(bounds)))
    if (const Wall& wall = m_boundary[axis][at];
        wall.rectangle.weight != outward.sign() && depth_of(wall.plane) > 0)
      far_side = std::min(far_side, depth_of(wall.plane));
  // A box that is painted on one side only, as the brim of a hat may be, shows that from both.
  const Rank deepest = far_side - int(m_source.texturing[overlay.face].opacity != Opacity::NONE);
  std::map<Rank, Face_list> layers;
  for (const std::uint32_t at : m_face_index[axis].overlapping(seen_along_axis(bounds))) {
    const std::uint32_t face = m_faces[axis][at];
    const Rank depth = depth_of(m_source.soup.plane_of(face));
    if (depth == 0 ? m_source.texturing[face].opacity == Opacity::FULL
                   : 0 < depth && depth <= deepest)
      layers[depth].push_back(face);
  }
  for (auto& [depth, faces] : layers)
    std::stable_partition(faces.begin(), faces.end(), [&](std::uint32_t face) {
      return m_source.soup.normal_of(face) != outward;
    });
  return layers;
}

Buried_paint Buried_paint_finder::beneath(const Face_decals& overlay, Direction outward) {
  // More than any figure has layers; it bounds the work behind a wall of glass blocks.
  constexpr int most_layers = 6;
  const Grid& grid = m_source.soup.ranked().grid;
  const Flat_box window = flat_box_of(grid, outward.axis(), overlay.bounds.rectangle);
  const Rank plane = overlay.bounds.plane;
  Buried_paint buried;
  int layers = 0;
  for (const auto& [depth, faces] : buried_behind(overlay, outward)) {
    if (buried.color || ++layers > most_layers)
      break;
    add_below(m_source, faces, window,
              abs(grid.length(outward.axis(), plane, plane - outward.sign() * depth)), buried);
  }
  m_decal_count += buried.decals.size();
  check_limit(m_decal_count, 2'000'000, "pieces of paint that show through transparent faces");
  return buried;
}

} // namespace CGAL::Epsilon_unfolding::internal
