// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/assembly.h"

#include "solid/rims.h"
#include "soup/edge_lines.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Cancels, under exclusive or, over the faces of a closed surface, however these are wound and
// whatever T-junctions they have.
std::uint64_t checksum_of_edges(const Soup& soup, std::uint32_t face) {
  const Polygons::Cycle cycle = soup.ranked().model.faces[face];
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    const Rank_3 &p = soup.ranked().points[cycle[i]], &q = soup.ranked().points[cycle.after(i)];
    if (const int axis = axis_of_edge(p, q); axis < 3)
      sum ^= scramble(hash_of(line_place(axis, p))) ^ scramble(hash_of(line_place(axis, q)));
  }
  return sum;
}

// Exporters write one object after another, so the order of the faces tells boxes apart even where
// they are welded or the format has no vertex numbers. These are the stretches that seem closed.
std::vector<Face_list> closed_runs(const Soup& soup, const Face_list& faces) {
  std::vector<Face_list> runs;
  Numbering<std::uint64_t> sums;
  std::vector<std::size_t> last_seen; // for each sum, before which face
  std::uint64_t sum = 0;
  std::size_t free_from = 0;
  for (std::size_t end = 0; end < faces.size(); ++end) {
    const std::uint32_t before = sums.insert(sum).first;
    last_seen.resize(sums.keys().size());
    last_seen[before] = end;
    const std::uint32_t after = sums.find(sum ^= checksum_of_edges(soup, faces[end]));
    // A face with only slanted edges leaves the sum as it was.
    if (after != sums.none && after != before && last_seen[after] >= free_from) {
      free_from = end + 1;
      runs.emplace_back(&faces[last_seen[after]], faces.data() + free_from);
    }
  }
  return runs;
}

bool is_shell(const Soup& soup, const Face_list& faces) {
  const Squared_walls support = soup.covered_by(faces);
  return support.slanted.empty() && rim_of(support.walls, false).empty();
}

Face_list joined(const std::vector<Face_list>& lists) {
  Face_list all;
  for (const Face_list& list : lists)
    all.insert(all.end(), list.begin(), list.end());
  return all;
}

bool branches(const Soup& soup, const Face_list& faces) {
  return Edge_lines(soup, soup.without_repeats(faces, Soup::Count::UNSIGNED)).branches();
}

// Adds the faces that belong to no shell, as they hang together. An object that is open may be
// just a patch of a surface, so only their edges count.
void pool_open_faces(const Soup& soup, const std::vector<bool>& is_open,
                     std::vector<Face_group>& groups) {
  for (Face_list& all : Edge_lines(soup, soup.all_faces()).connected_faces()) {
    Face_list open = faces_where(all, [&](std::uint32_t face) { return is_open[face]; });
    if (branches(soup, open))
      groups.push_back({std::move(open), std::move(all)});
    else
      for (Face_list& faces : Edge_lines(soup, open).connected_faces())
        groups.push_back({std::move(faces), {}});
  }
}

} // namespace

std::vector<Face_group> group_faces(const Soup& soup) {
  const Polygons& polygons = soup.ranked().model.faces;
  Face_list in_file = soup.all_faces();
  std::sort(in_file.begin(), in_file.end());
  const std::vector<Face_list> objects =
      connected_at_vertices(polygons, in_file, first_numbers(soup.places().size()));

  std::vector<Face_group> groups;
  Numbering<std::uint64_t> in_shells;
  std::vector<bool> is_open(polygons.size(), true);
  const auto still_open = [&](std::uint32_t face) { return bool(is_open[face]); };
  // An object that repeats some face has no closed run, and may yet be a shell.
  for (const std::vector<Face_list>& candidates : {closed_runs(soup, joined(objects)), objects})
    for (const Face_list& candidate : candidates) {
      const Face_list shell = soup.by_planes(faces_where(candidate, still_open));
      if (shell.size() < 6 || !is_shell(soup, shell))
        continue;
      for (const Face_list& faces : Edge_lines(soup, shell).connected_faces())
        groups.push_back({faces, branches(soup, faces) ? faces : Face_list()});
      for (const std::uint32_t face : shell) {
        is_open[face] = false;
        in_shells.insert(soup.identity_of(face, Soup::Count::SIGNED));
      }
    }
  for (const std::uint32_t face : in_file)
    is_open[face] = in_shells.find(soup.identity_of(face, Soup::Count::SIGNED)) == in_shells.none;
  if (std::any_of(in_file.begin(), in_file.end(), still_open))
    pool_open_faces(soup, is_open, groups);
  return groups;
}

} // namespace CGAL::Epsilon_unfolding::internal
