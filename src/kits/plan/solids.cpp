// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/solids.h"

#include "basics/standing.h"
#include "containers/disjoint_sets.h"
#include "straighten/placement.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// I and O look like digits, and S names a strip.
std::string letters_for(std::size_t place) {
  constexpr std::string_view alphabet = "ABCDEFGHJKLMNPQRTUVWXYZ";
  std::string letters;
  for (std::size_t rest = place + 1; rest != 0; rest = (rest - 1) / alphabet.size())
    letters.insert(letters.begin(), alphabet[(rest - 1) % alphabet.size()]);
  return letters;
}

// A face across x that no other is beyond; null if there is none.
const Patch* last_along_x(const Orthogonal_net& flat, const Lettered_solid& solid) {
  const Patch* last = nullptr;
  for (const std::uint32_t face : solid.faces)
    if (const Patch& patch = flat.patches[face];
        patch.normal.axis() == 0 && (last == nullptr || patch.low[0] > last->low[0]))
      last = &patch;
  return last;
}

// A solid lies in a cavity if a ray from it leaves more cavities than it enters.
void mark_optional(const Orthogonal_net& flat, std::vector<Lettered_solid>& solids) {
  std::vector<const Patch*> walls;
  std::vector<Box> shadows;
  for (Lettered_solid& solid : solids) {
    const Patch* last = last_along_x(flat, solid);
    solid.is_cavity = !solid.has_rim && last != nullptr && !last->normal.is_positive();
    for (const std::uint32_t face : solid.faces)
      if (const Patch& wall = flat.patches[face]; solid.is_cavity && wall.normal.axis() == 0) {
        walls.push_back(&wall);
        shadows.push_back({{wall.low[1], wall.low[2]}, {wall.high[1], wall.high[2]}});
      }
  }
  const Box_index index(shadows);
  for (Lettered_solid& solid : solids) {
    int depth = 0;
    if (const Patch* last = last_along_x(flat, solid)) {
      const Point cell = {last->low[1], last->low[2]};
      for (const std::uint32_t wall : index.overlapping(Box{cell, cell + Point{1, 1}}))
        depth -= walls[wall]->low[0] > last->low[0] ? walls[wall]->normal.sign() : 0;
    }
    solid.is_optional = solid.is_cavity || depth > 0;
  }
}

void measure(const Orthogonal_net& flat, Lettered_solid& solid) {
  solid.pose = pose_of(flat, solid.faces[0]);
  for (const std::uint32_t face : solid.faces) {
    solid.area += area_in_mm(flat.boxes[face]);
    for (const Coordinates& corner : posed_corners(flat, face, solid.pose))
      solid.bounds.add(corner);
  }
}

} // namespace

Solids find_solids(const Orthogonal_net& flat, const Seams& seams) {
  Disjoint_sets glued(flat.piece_count);
  for (const Seam& seam : seams.list)
    glued.unite(seam.sides[0].piece, seam.sides[1].piece);
  Solids solids = {{}, glued.labels(), std::vector<std::uint32_t>(flat.pieces.size())};
  std::vector<Lettered_solid>& list = solids.list;
  list.resize(*std::max_element(solids.of_piece.begin(), solids.of_piece.end()) + std::size_t(1));
  for (std::uint32_t face = 0; face < flat.pieces.size(); ++face)
    list[solids.of_piece[flat.pieces[face]]].faces.push_back(face);
  for (const Rim_corner& corner : seams.rim)
    list[solids.of_piece[corner.piece]].has_rim = true;
  for (Lettered_solid& solid : list)
    measure(flat, solid);
  mark_optional(flat, list);
  std::stable_sort(list.begin(), list.end(), [](const Lettered_solid& a, const Lettered_solid& b) {
    return std::pair(a.is_optional, -a.area) < std::pair(b.is_optional, -b.area);
  });
  for (std::uint32_t place = 0; place < list.size(); ++place) {
    list[place].name = letters_for(place);
    for (const std::uint32_t face : list[place].faces)
      solids.of_face[face] = solids.of_piece[flat.pieces[face]] = place;
  }
  return solids;
}

Model_pose pose_of(const Orthogonal_net& flat, std::size_t face) {
  const Net& net = flat.net;
  const Model_pose upright = {upright_rotation(net), {}};
  if (net.placements.empty())
    return upright;
  const Placement placement = placement_at(net, net.folded_points[net.faces[face][0]]);
  Coordinates origin = placed(placement, flat.grid.point({0, 0, 0}));
  for (double& coordinate : origin)
    coordinate *= flat.scale.mm_per_unit();
  return upright * Model_pose{placement.rotation, origin};
}

std::array<Coordinates, 4> posed_corners(const Orthogonal_net& flat, std::size_t face,
                                         const Model_pose& pose) {
  const Patch& patch = flat.patches[face];
  const int u = u_axis(patch.normal.axis());
  Rank_3 second = patch.low, fourth = patch.high;
  std::swap(second[u], fourth[u]);
  return {pose(flat.in_millimetres(patch.low)), pose(flat.in_millimetres(second)),
          pose(flat.in_millimetres(patch.high)), pose(flat.in_millimetres(fourth))};
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
