// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the face with which each solid is closed.
#include "containers/disjoint_sets.h"
#include "grid/closing_merit.h"
#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Of the merit of a face that would have to be glued on loose strips.
constexpr double share_if_crowded = 0.1;

struct Flat_area {
  std::uint32_t face = 0;                     // one of its own
  std::optional<std::pair<int, Length>> fold; // the heading and the level of the line it hangs by
  bool hangs_by_more = false;
  bool is_crowded = false;
  bool has_seam = false;
  Box bounds;
  double area = 0, outline = 0, ridges = 0;

  void add_to_outline(double length, Edge_kind kind) {
    outline += length;
    ridges += kind == Edge_kind::MOUNTAIN ? length : 0;
  }
};

void note_fold(const Orthogonal_net& flat, const Edge& edge, bool is_left, Flat_area& area) {
  const int heading = (flat.heading(edge) + (is_left ? 0 : 2)) % 4;
  const Point at = flat.points[edge.source];
  const std::pair line(heading, heading % 2 == 0 ? at.y : at.x);
  area.hangs_by_more = area.hangs_by_more || area.fold.value_or(line) != line;
  area.fold = line;
  area.add_to_outline(distance(at, flat.points[edge.target]), edge.kind);
}

std::vector<Flat_area> survey(const Orthogonal_net& flat, const Box_index& faces,
                              const Seams& seams, const std::vector<std::uint32_t>& area_of_face) {
  std::vector<Flat_area> areas(*std::max_element(area_of_face.begin(), area_of_face.end()) +
                               std::size_t(1));
  for (std::uint32_t face = 0; face < area_of_face.size(); ++face) {
    Flat_area& area = areas[area_of_face[face]];
    const Box& box = flat.boxes[face];
    area.face = face;
    area.area += area_in_mm(box);
    area.bounds.add(box);
  }
  for (const Edge& edge : flat.edges)
    if (edge.kind != Edge_kind::CUT && edge.kind != Edge_kind::FLAT) {
      note_fold(flat, edge, true, areas[area_of_face[edge.left]]);
      note_fold(flat, edge, false, areas[area_of_face[edge.right]]);
    }
  for (std::size_t s = 0; s < seams.side_count(); ++s) {
    Flat_area& area = areas[area_of_face[seams.side(s).face]];
    area.has_seam = true;
    area.add_to_outline(double(seams.side(s).length), seams.list[s / 2].fold);
    area.is_crowded = area.is_crowded ||
                      (!area.hangs_by_more && !has_room_for_tab(flat, faces, seams.side(s ^ 1U)));
  }
  return areas;
}

double closing_merit(const Orthogonal_net& flat, const Flat_area& area,
                     const Lettered_solid& solid) {
  if (area.hangs_by_more || !area.has_seam || area.area == 0 || solid.has_rim)
    return 0;
  const Coordinates normal = solid.pose(flat.patches[area.face].normal),
                    corner = posed_corners(flat, area.face, solid.pose)[0];
  bool is_outermost = false;
  for (int k = 0; k < 3; ++k)
    is_outermost =
        is_outermost || (std::abs(normal[k]) > 0.7 &&
                         corner[k] == (normal[k] > 0 ? solid.bounds.high : solid.bounds.low)[k]);
  const double width = area.area / to_mm(std::max(area.bounds.width(), area.bounds.height()));
  const Closing_candidate candidate = {width,     area.area, area.ridges / area.outline,
                                       normal[1], normal[2], is_outermost};
  return candidate.merit() * (area.is_crowded ? share_if_crowded : 1);
}

// Its first seam is not known yet.
Closing_face closing_face_of(const Orthogonal_net& flat, const Lettered_solid& solid) {
  Patch box = flat.patches[solid.closing_parts[0]];
  double area = 0;
  for (const std::uint32_t face : solid.closing_parts) {
    area += area_in_mm(flat.boxes[face]);
    for (int k = 0; k < 3; ++k) {
      box.low[k] = std::min(box.low[k], flat.patches[face].low[k]);
      box.high[k] = std::max(box.high[k], flat.patches[face].high[k]);
    }
  }
  const bool faces_down = solid.pose(box.normal)[2] < -0.7;
  return {flat.pieces[solid.closing_parts[0]], SIZE_MAX, flat.grid.point(box.low),
          flat.grid.point(box.high),           area,     faces_down};
}

} // namespace

void choose_closing_faces(const Orthogonal_net& flat, const Box_index& faces, Solids& solids,
                          Seams& seams) {
  Disjoint_sets coplanar(flat.boxes.size());
  for (const Edge& edge : flat.edges)
    if (edge.kind == Edge_kind::FLAT)
      coplanar.unite(edge.left, edge.right);
  const std::vector<std::uint32_t> area_of_face = coplanar.labels();
  const std::vector<Flat_area> areas = survey(flat, faces, seams, area_of_face);

  std::vector<std::pair<double, std::uint32_t>> best(solids.list.size(), {0, UINT32_MAX});
  for (std::uint32_t area = 0; area < areas.size(); ++area) {
    const std::uint32_t solid = solids.of_face[areas[area].face];
    best[solid] =
        std::max(best[solid], {closing_merit(flat, areas[area], solids.list[solid]), area});
  }
  const auto closes = [&](std::uint32_t face) {
    return best[solids.of_face[face]].second == area_of_face[face];
  };
  for (Lettered_solid& solid : solids.list) {
    std::copy_if(solid.faces.begin(), solid.faces.end(), std::back_inserter(solid.closing_parts),
                 closes);
    if (!solid.closing_parts.empty())
      solid.closing_face = closing_face_of(flat, solid);
  }
  for (std::size_t s = 0; s < seams.side_count(); ++s)
    if (closes(seams.side(s).face))
      seams.list[s / 2].closing_side = s % 2;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
