// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/assembly.h"

#include "soup/edge_lines.h"

#include <algorithm>
#include <cstdlib>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Walls whose winding number tells the inside, once the rim is capped.
struct Open_walls : Squared_walls {
  Open_walls(Squared_walls cover, bool directed)
      : Squared_walls(std::move(cover)), is_directed(directed), rim(rim_of(walls, directed)) {}

  bool has_rim() const { return !slanted.empty() || !rim.empty(); }
  std::pair<std::size_t, std::int64_t> openness() const {
    std::int64_t length = 0;
    for (const auto& [from, to] : rim)
      length += std::abs(to[0] - from[0] + to[1] - from[1] + to[2] - from[2]);
    return {slanted.size(), length};
  }

  bool is_directed; // else only the parity counts
  std::vector<Ranked_edge> rim;
};

// The directions of the faces count, unless they leave more open than ignoring them does. Repeated
// faces count if that closes the walls: boxes that overlap each need their own copy.
Open_walls plainest_walls(const Soup& soup, const Body& body) {
  const auto is_closed = [](const Open_walls& one) {
    return !is_empty(one.walls) && !one.has_rim();
  };
  Open_walls directed(body.directed, true);
  if (is_closed(directed))
    return directed;
  if (Open_walls all({soup.walls_of(body.faces, Soup::Count::SIGNED).value_or(Walls()), {}}, true);
      is_closed(all))
    return all;
  Open_walls undirected(body.support, false);
  return is_empty(directed.walls) || undirected.openness() < directed.openness() ? undirected
                                                                                 : directed;
}

Ranked_edge lowest_edge(const Rim_loop& loop) {
  std::vector<std::pair<Line_place, Rank_3>> edges;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const auto [low, high] = std::minmax(loop[i], loop[(i + 1) % loop.size()]);
    edges.emplace_back(line_place(axis_of_edge(low, high), low), high);
  }
  const auto& [low, high] = *std::min_element(edges.begin(), edges.end());
  return {point_at(low), high};
}

struct Capped_walls {
  std::vector<Cap> caps; // their edges have no face yet
  Walls boundary;
  bool winds_both_ways = false;
};

Capped_walls capped(const Open_walls& open, const Grid& grid, Monitor& monitor) {
  Capped_walls result;
  Walls closed = open.walls;
  if (!open.rim.empty()) {
    const Wall_index own(open.walls);
    for (const Rim_loop& loop : loops_of(open.rim, open.is_directed)) {
      result.caps.push_back({cap_of(loop, own, grid), {lowest_edge(loop), 0}});
      append(closed, result.caps.back().walls, 1);
    }
    closed = merged(std::move(closed));
  }
  int least = 0, most = 0;
  const auto is_inside = [&](int winding) {
    least = std::min(least, winding);
    most = std::max(most, winding);
    return (open.is_directed ? winding : winding % 2) != 0;
  };
  result.boundary = boundary_where(closed, is_inside, monitor);
  result.winds_both_ways = open.is_directed && least < 0 && most > 0;
  return result;
}

// Inner walls and mirrored boxes mislead any count of the faces crossed, but not a flood from
// outside. Nothing if the flood gets in, and so leaves out more than flat sheets.
std::optional<Walls> watertight_enclosure(const Soup& soup, const Face_list& faces, bool has_rim,
                                          Monitor& monitor) {
  const Walls support = soup.covered_by(faces).walls;
  std::optional<Walls> solid = enclosed_by(support, monitor);
  if (!solid || is_empty(*solid))
    return std::nullopt;
  const Open_walls loose({support_of(outside_of(*solid, support, monitor)), {}}, false);
  if (!is_empty(capped(loose, soup.ranked().grid, monitor).boundary))
    return std::nullopt;
  // Where all else points one way, faces that lie back to back are reached through a hole.
  const Facing facing = facing_of(soup.directed_sum(faces).walls, *solid);
  if (has_rim && facing.is_one_sided() && facing.outward + facing.inward < rank_area(*solid))
    return std::nullopt;
  return solid;
}

void describe_holes(const Soup& soup, const Open_walls& open, Body& body) {
  const Edge_lines lines(soup, body.faces);
  const Grid& grid = soup.ranked().grid;
  double bent_area = 0;
  for (auto& [walls, edge] : body.caps) {
    edge.face = lines.face_along(edge);
    if (int(walls[0].empty()) + int(walls[1].empty()) + int(walls[2].empty()) < 2)
      bent_area += rounded_area(walls, grid);
  }
  body.is_mostly_caps = bent_area > rounded_area(body.support.walls, grid);
  const Wall_index boundary(body.boundary);
  for (const Slanted_edge& edge : open.slanted)
    if (!body.slanted_rim && !boundary.overlapping(edge.axis, edge.bounds()).empty())
      body.slanted_rim = {edge, lines.face_along(edge)};
}

} // namespace

Body classify(const Soup& soup, Face_group group, Monitor& monitor) {
  Body body{Body::Kind::SOLID, std::move(group.faces), {}, {}};
  body.support = soup.covered_by(body.faces);
  body.directed = soup.directed_sum(body.faces);
  const Open_walls open = plainest_walls(soup, body);
  Capped_walls closed = capped(open, soup.ranked().grid, monitor);
  body.boundary = std::move(closed.boundary);

  const bool is_in_doubt =
      !group.surroundings.empty() && (open.has_rim() || closed.winds_both_ways);
  if (is_in_doubt || (!group.surroundings.empty() &&
                      !is_empty(outside_of(body.boundary, body.support.walls, monitor))))
    if (auto all = watertight_enclosure(soup, group.surroundings, open.has_rim(), monitor);
        all && *all != body.boundary) {
      body.boundary = std::move(*all);
      body.flooded = std::move(group.surroundings);
      std::sort(body.flooded.begin(), body.flooded.end());
      return body;
    }
  if (is_empty(body.boundary)) {
    body.kind = Body::Kind::SHEET;
    return body;
  }
  body.is_tangled = is_in_doubt || (!group.surroundings.empty() &&
                                    rank_area(body.support.walls) > rank_area(body.boundary));
  if (open.has_rim()) {
    body.kind = Body::Kind::OPEN_BOX;
    body.caps = std::move(closed.caps);
    describe_holes(soup, open, body);
  }
  return body;
}

} // namespace CGAL::Epsilon_unfolding::internal
