// SPDX-License-Identifier: GPL-3.0-or-later
// A face that came in is repeated, lies on the boundary one way or the other, is buried, or is
// loose. Each of these is measured on the result, whichever way that was reached.
#include "solid/assembly.h"

#include "basics/wording.h"
#include "soup/welding.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

void report_readings(const std::vector<Body>& bodies, std::vector<std::string>& repairs) {
  std::size_t cavities = 0, inward = 0, others = 0;
  for (const Body& body : bodies)
    if (body.kind == Body::Kind::CAVITY) {
      ++cavities;
    } else if (!is_empty(body.boundary)) {
      const Facing facing = facing_of(body.directed.walls, body.boundary);
      ++(facing.is_one_sided() && facing.sense() < 0 ? inward : others);
    }
  if (std::any_of(bodies.begin(), bodies.end(), [](const Body& body) { return body.is_tangled; }))
    repairs.emplace_back(
        "could not tell some parts apart, and took the inside from their faces together");
  if (cavities > 0)
    repairs.push_back("took " + counted(cavities, "enclosed part") + " as hollow");
  if (inward > 0 && others > 0)
    repairs.push_back("took " + counted(inward, "inside-out part") +
                      " as mirrored and solid, not as cut out of another");
}

void report_directions_and_buried_faces(const Assembly& assembly,
                                        std::vector<std::string>& repairs) {
  Walls directed;
  bool is_filled = false, has_turned_triangles = false;
  for (const Body& body : assembly.bodies) {
    append(directed, body.directed.walls, 1);
    is_filled |= !body.flooded.empty();
    has_turned_triangles |= body.directed.slanted.size() > body.support.slanted.size();
  }
  const Facing facing = facing_of(directed, assembly.boundary);
  if (has_turned_triangles || (facing.inward > 0 && facing.outward > 0))
    repairs.emplace_back("corrected the winding of faces that pointed the wrong way");
  else if (facing.inward > 0)
    repairs.emplace_back(inside_out_repair);

  const double shown = rank_area(assembly.boundary) - rank_area(assembly.openings);
  if (is_filled)
    repairs.emplace_back("removed inner faces, taking all that they enclose as solid");
  else if (assembly.has_overlaps())
    repairs.emplace_back("united parts that overlap, and removed the faces inside");
  else if (rank_area(uncovered(assembly.support, assembly.loose)) > shown ||
           facing.outward + facing.inward < shown)
    repairs.emplace_back("removed inner and back-to-back faces, uniting parts that abut");
}

} // namespace

void report_difference(const Soup& soup, const Assembly& assembly, Reading_result& result) {
  std::vector<std::string>& repairs = result.repairs;
  const Face_list& faces = soup.all_faces();
  report_faces_without_area(soup.ranked().model, faces.size(), repairs);
  if (const auto repeats = faces.size() - soup.without_repeats(faces, Soup::Count::SIGNED).size())
    repairs.push_back("removed " + counted(repeats, "duplicate face"));
  report_readings(assembly.bodies, repairs);
  report_directions_and_buried_faces(assembly, repairs);
  if (soup.widest_crack() > 0)
    repairs.push_back("closed cracks between triangles, up to " + roughly(soup.widest_crack()) +
                      " wide");
  report_sheets(assembly.loose_faces, "", result);
  const Face_list flat = assembly.flat_faces();
  if (const auto merged = std::count_if(flat.begin(), flat.end(), [&](std::uint32_t face) {
        return !std::binary_search(result.sheets.begin(), result.sheets.end(), face);
      }))
    repairs.push_back("merged " + counted(merged, "flat face") + " that lay on or in the solid");
}

} // namespace CGAL::Epsilon_unfolding::internal
