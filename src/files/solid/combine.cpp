// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/assembly.h"

#include "soup/walls.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Eight at a time: n boxes cut each other into up to n^3 cells, of which their union keeps few.
Walls sum_in_rounds(std::vector<Walls> terms, const std::function<Walls(Walls)>& simplify) {
  while (terms.size() > 1) {
    std::vector<Walls> sums((terms.size() + 7) / 8);
    for (std::size_t i = 0; i < terms.size(); ++i)
      append(sums[i / 8], terms[i], 1);
    for (Walls& sum : sums)
      sum = simplify(std::move(sum));
    terms = std::move(sums);
  }
  return terms.empty() ? Walls() : std::move(terms.front());
}

Walls where_positive(Walls sum, Monitor& monitor) {
  return boundary_where(
      merged(std::move(sum)), [](int winding) { return winding > 0; }, monitor);
}

Walls union_of(std::vector<Walls> solids, Monitor& monitor) {
  return sum_in_rounds(std::move(solids),
                       [&](Walls sum) { return where_positive(std::move(sum), monitor); });
}

// Smallest first. Of bodies that fill the same space, the first takes over the others' faces, and
// what was assumed of them.
std::vector<Body*> distinct_by_volume(const std::vector<Body*>& bodies) {
  std::map<std::pair<double, std::vector<Wall>>, Body*> sorted;
  for (Body* body : bodies) {
    const auto [entry, is_new] =
        sorted.emplace(std::pair(rank_volume(body->boundary), body->boundary[0]), body);
    if (is_new)
      continue;
    Walls& directed = entry->second->directed.walls;
    append(directed, body->directed.walls, 1);
    directed = merged(std::move(directed));
    entry->second->is_tangled |= body->is_tangled;
    if (body->flooded.size() > entry->second->flooded.size())
      entry->second->flooded = std::move(body->flooded);
    *body = {Body::Kind::DUPLICATE, std::move(body->faces), std::move(body->support), {}};
  }
  std::vector<Body*> distinct;
  distinct.reserve(sorted.size());
  for (const auto& entry : sorted)
    distinct.push_back(entry.second);
  return distinct;
}

// For each body, those that it is the smallest to hold well inside: flush is not inside.
std::vector<std::vector<std::uint32_t>> find_contents(const std::vector<Body*>& ascending,
                                                      Monitor& monitor) {
  std::vector<std::array<Rank_3, 2>> boxes;
  std::vector<Box_index::Bounds> corners;
  for (const Body* body : ascending) {
    const Rank_3& low = boxes.emplace_back(box_round(body->boundary))[0];
    corners.push_back({low[0], low[1], low[0], low[1]});
  }
  const Box_index index(corners);
  std::vector<std::vector<std::uint32_t>> contents(ascending.size());
  std::vector<bool> is_held(ascending.size());
  for (std::size_t outer = 0; outer < ascending.size(); ++outer) {
    monitor.step("repair", outer, ascending.size());
    const auto& [low, high] = boxes[outer];
    std::vector<std::uint32_t> candidates;
    Walls probes;
    for (const std::uint32_t inner : index.overlapping({low[0], low[1], high[0], high[1]}))
      if (const auto& [from, to] = boxes[inner];
          !is_held[inner] && inner < outer && from[2] > low[2] &&
          std::equal(to.begin(), to.end(), high.begin(), std::less<>())) {
        candidates.push_back(inner);
        append(probes, ascending[inner]->boundary, 1);
      }
    if (candidates.empty())
      continue;
    Walls exposed = outside_of(ascending[outer]->boundary, probes, monitor);
    append(exposed, ascending[outer]->boundary, 1);
    const Wall_index not_inside(exposed);
    for (const std::uint32_t inner : candidates)
      if (!not_inside.overlaps(ascending[inner]->boundary)) {
        is_held[inner] = true;
        contents[outer].push_back(inner);
      }
  }
  return contents;
}

// A body is a cavity of the solid round it if it faces the other way, or if the solid's own faces
// do not agree on a way. Marks the cavities, and gives those of each body.
std::vector<std::vector<Walls>> find_cavities(const std::vector<Body*>& ascending,
                                              Monitor& monitor) {
  std::vector<Facing> facings;
  facings.reserve(ascending.size());
  for (const Body* body : ascending)
    facings.push_back(facing_of(body->directed.walls, body->boundary));
  std::vector<std::vector<Walls>> cavities(ascending.size());
  if (std::all_of(facings.begin(), facings.end(), [&](const Facing& facing) {
        return facing.is_one_sided() && facing.sense() == facings.front().sense();
      }))
    return cavities;
  const auto contents = find_contents(ascending, monitor);
  // The innermost solid that fills the space round each body, and the space within each cavity.
  const std::size_t none = ascending.size();
  std::vector<std::size_t> round(ascending.size(), none), within(ascending.size(), none);
  for (std::size_t outer = ascending.size(); outer-- > 0;) {
    const std::size_t solid = ascending[outer]->kind == Body::Kind::CAVITY ? within[outer] : outer;
    if (solid == none)
      continue;
    const Face_list& flooded = ascending[solid]->flooded;
    for (const std::uint32_t inner : contents[outer]) {
      round[inner] = solid;
      if ((!facings[solid].is_one_sided() || facings[inner].sense() == -facings[solid].sense()) &&
          !std::binary_search(flooded.begin(), flooded.end(), ascending[inner]->faces.front())) {
        ascending[inner]->kind = Body::Kind::CAVITY;
        within[inner] = round[solid];
        cavities[solid].push_back(ascending[inner]->boundary);
      }
    }
  }
  return cavities;
}

// What is left of each solid, in the order of the file, which keeps neighbours together.
std::vector<Walls> hollow_out(const std::vector<Body*>& ascending, Monitor& monitor) {
  std::vector<std::vector<Walls>> cavities = find_cavities(ascending, monitor);
  std::vector<std::uint32_t> order = first_numbers(ascending.size());
  std::sort(order.begin(), order.end(),
            [&](auto a, auto b) { return ascending[a] < ascending[b]; });
  std::vector<Walls> solids;
  for (const std::uint32_t body : order) {
    if (ascending[body]->kind == Body::Kind::CAVITY)
      continue;
    Walls& solid = solids.emplace_back(ascending[body]->boundary);
    if (!cavities[body].empty()) {
      append(solid, union_of(std::move(cavities[body]), monitor), -1);
      solid = where_positive(std::move(solid), monitor);
    }
  }
  return solids;
}

// Two faces at a right angle are a box that lacks four if the solid hides those, else a sheet.
void add_hidden_boxes(const std::vector<Body*>& doubtful, Assembly& assembly, Monitor& monitor) {
  Walls all;
  for (const Body* body : doubtful)
    append(all, body->boundary, 1);
  const Wall_index bare(outside_of(
      assembly.boundary, uncovered(support_of(std::move(all)), assembly.support), monitor));
  std::vector<Walls> solids{std::move(assembly.boundary)};
  for (Body* body : doubtful)
    if (bare.overlaps(body->boundary) && !is_empty(solids.front()))
      *body = {Body::Kind::SHEET, std::move(body->faces), std::move(body->support),
               std::move(body->directed)};
    else
      solids.push_back(body->boundary);
  assembly.boundary = union_of(std::move(solids), monitor);
}

void find_loose_faces(const Soup& soup, Assembly& assembly, Monitor& monitor) {
  Walls all = assembly.support;
  for (const Body& body : assembly.bodies)
    for (const Slanted_edge& edge : body.support.slanted)
      all[edge.axis].push_back(edge.bounds());
  assembly.loose = support_of(outside_of(assembly.boundary, all, monitor));
  const Wall_index loose(assembly.loose);
  for (const std::uint32_t face : soup.all_faces())
    if (!loose.overlapping(soup.axis_of(face), soup.bounds_of(face)).empty())
      assembly.loose_faces.push_back(face);
}

} // namespace

Face_list Assembly::flat_faces() const {
  Face_list faces;
  for (const Body& body : bodies)
    if (body.kind == Body::Kind::SHEET)
      faces.insert(faces.end(), body.faces.begin(), body.faces.end());
  return faces;
}

bool Assembly::has_overlaps() const {
  double volume = 0;
  for (const Body& body : bodies)
    volume += (body.kind == Body::Kind::CAVITY ? -1 : 1) * rank_volume(body.boundary);
  return volume > rank_volume(boundary);
}

Assembly combine(const Soup& soup, Monitor& monitor) {
  Assembly assembly;
  for (Face_group& group : group_faces(soup))
    assembly.bodies.push_back(classify(soup, std::move(group), monitor));
  std::vector<Walls> supports;
  std::vector<Body*> sure, doubtful;
  for (Body& body : assembly.bodies) {
    supports.push_back(body.support.walls);
    if (body.kind != Body::Kind::SHEET)
      (body.is_mostly_caps ? doubtful : sure).push_back(&body);
  }
  assembly.support = sum_in_rounds(std::move(supports), support_of);
  assembly.boundary = union_of(hollow_out(distinct_by_volume(sure), monitor), monitor);
  if (!doubtful.empty())
    add_hidden_boxes(doubtful, assembly, monitor);
  assembly.openings = uncovered(assembly.boundary, assembly.support);
  find_loose_faces(soup, assembly, monitor);
  return assembly;
}

} // namespace CGAL::Epsilon_unfolding::internal
