// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/assembly.h"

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
  Numbering<std::uint64_t> sums;      // since the last run
  std::vector<std::size_t> last_seen; // for each, before which face
  std::uint64_t sum = 0;
  for (std::size_t end = 0; end < faces.size(); ++end) {
    const std::uint32_t before = sums.insert(sum).first;
    last_seen.resize(sums.keys().size());
    last_seen[before] = end;
    const std::uint32_t after = sums.find(sum ^= checksum_of_edges(soup, faces[end]));
    // A face with only slanted edges leaves the sum as it was.
    if (after != sums.none && after != before) {
      runs.emplace_back(&faces[last_seen[after]], faces.data() + end + 1);
      sums = {};
    }
  }
  return runs;
}

// The box round some faces, which is empty at first.
struct Ranked_box {
  Rank_3 low{INT32_MAX, INT32_MAX, INT32_MAX}, high{};

  void extend(const Soup& soup, std::uint32_t face) {
    for (const std::uint32_t vertex : soup.ranked().model.faces[face])
      for (int k = 0; k < 3; ++k) {
        low[k] = std::min(low[k], soup.ranked().points[vertex][k]);
        high[k] = std::max(high[k], soup.ranked().points[vertex][k]);
      }
  }
  bool overlaps(const Ranked_box& other) const {
    return std::equal(low.begin(), low.end(), other.high.begin(), std::less<>()) &&
           std::equal(high.begin(), high.end(), other.low.begin(), std::greater<>());
  }
};

// The box of six rectangles or twelve triangles, if they all point out of it (1) or into it (-1).
std::optional<Ranked_box> plain_box(const Soup& soup, const Face_list& faces, int sense) {
  const Polygons& polygons = soup.ranked().model.faces;
  Ranked_box box;
  std::size_t corners = 0;
  for (const std::uint32_t face : faces) {
    box.extend(soup, face);
    corners += polygons[face].size();
  }
  const auto is_side = [&](std::uint32_t face) {
    const Rank_3& corner = soup.normal_of(face).sign() == sense ? box.high : box.low;
    return soup.plane_of(face) == corner[soup.axis_of(face)];
  };
  const bool is_plain = corners <= 36 && box.overlaps(box) &&
                        std::all_of(faces.begin(), faces.end(), is_side) &&
                        edges_pair_up(polygons, faces, soup.places());
  return is_plain ? std::optional(box) : std::nullopt;
}

// False, and nothing is claimed, if the box is large or one of its cells is taken.
bool claim_cells(const Ranked_box& box, Numbering<Rank_3>& taken) {
  constexpr std::size_t most_cells = 64;
  std::vector<Rank_3> cells;
  for (Rank x = box.low[0]; x < box.high[0]; ++x)
    for (Rank y = box.low[1]; y < box.high[1]; ++y)
      for (Rank z = box.low[2]; z < box.high[2]; ++z)
        if (cells.size() == most_cells ||
            taken.find(cells.emplace_back(Rank_3{x, y, z})) != taken.none)
          return false;
  for (const Rank_3& cell : cells)
    taken.insert(cell);
  return true;
}

// Voxels that are saved cube by cube are too many to be a body each. Boxes that face one way and
// overlap nothing else neither have a cavity nor are one, so their sum will do.
Face_list find_voxels(const Soup& soup, const std::vector<Face_list>& runs) {
  const Model& model = soup.ranked().model;
  std::vector<bool> is_voxel(model.faces.size()), is_of_box(model.faces.size());
  if (!model.placements.empty()) // a body lies in one part
    return {};
  const bool is_inside_out = std::all_of(
      runs.begin(), runs.end(), [&](const Face_list& run) { return plain_box(soup, run, -1); });
  std::vector<std::pair<Ranked_box, const Face_list*>> boxes;
  for (const Face_list& run : runs)
    if (const std::optional<Ranked_box> box = plain_box(soup, run, is_inside_out ? -1 : 1)) {
      boxes.emplace_back(*box, &run);
      for (const std::uint32_t face : run)
        is_of_box[face] = true;
    }
  Ranked_box others;
  for (const std::uint32_t face : soup.all_faces())
    if (!is_of_box[face])
      others.extend(soup, face);
  Numbering<Rank_3> taken;
  for (const auto& [box, faces] : boxes)
    if (!box.overlaps(others) && claim_cells(box, taken))
      for (const std::uint32_t face : *faces)
        is_voxel[face] = true;
  return faces_where(soup.all_faces(), [&](std::uint32_t face) { return bool(is_voxel[face]); });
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
  std::vector<bool> is_open(polygons.size());
  const auto still_open = [&](std::uint32_t face) { return bool(is_open[face]); };
  for (const std::uint32_t face : soup.all_faces())
    is_open[face] = true;
  const Face_list in_file = faces_where(first_numbers(polygons.size()), still_open);
  const std::vector<Face_list> objects =
      connected_at_vertices(polygons, in_file, first_numbers(soup.places().size()));
  const std::vector<Face_list> runs = closed_runs(soup, joined(objects));

  std::vector<Face_group> groups;
  std::vector<bool> is_in_shell(2 * polygons.size()); // by identity
  const auto add_closed = [&](const Face_list& faces, bool is_branching) {
    groups.push_back({faces, is_branching ? faces : Face_list()});
    for (const std::uint32_t face : faces) {
      is_open[face] = false;
      is_in_shell[soup.identity_of(face, Soup::Count::SIGNED)] = true;
    }
  };
  if (const Face_list voxels = find_voxels(soup, runs); !voxels.empty())
    add_closed(voxels, false);
  // An object that repeats some face has no closed run, and may yet be a shell.
  for (const std::vector<Face_list>* candidates : {&runs, &objects})
    for (const Face_list& candidate : *candidates)
      if (const Face_list shell = soup.by_planes(faces_where(candidate, still_open));
          shell.size() >= 6 && is_shell(soup, shell))
        for (const Face_list& faces : Edge_lines(soup, shell).connected_faces())
          add_closed(faces, branches(soup, faces));
  for (const std::uint32_t face : in_file)
    is_open[face] = !is_in_shell[soup.identity_of(face, Soup::Count::SIGNED)];
  if (std::any_of(in_file.begin(), in_file.end(), still_open))
    pool_open_faces(soup, is_open, groups);
  return groups;
}

} // namespace CGAL::Epsilon_unfolding::internal
