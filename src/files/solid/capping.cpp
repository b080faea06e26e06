// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/capping.h"

#include "solid/rims.h"
#include "soup/edge_lines.h"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Open_walls {
  Walls walls;
  std::vector<Slanted_edge> slanted;
  std::vector<Ranked_edge> rim;
  bool is_directed = true; // else only the parity of the weights counts
};

Open_walls open_walls(const Soup& soup, const Face_list& faces, Soup::Count count) {
  Open_walls open;
  open.is_directed = count == Soup::Count::SIGNED;
  open.walls = soup.squared_off(faces, count, open.slanted);
  if (!open.is_directed)
    open.walls = reweighted(std::move(open.walls), [](int weight) { return std::abs(weight % 2); });
  open.rim = rim_of(open.walls, open.is_directed);
  return open;
}

// Two faces that run the same way along an edge disagree on the outside, unless they overlap.
bool has_mixed_winding(const Open_walls& open) {
  const auto is_double = [](const Wall& wall) { return std::abs(wall.rectangle.weight) > 1; };
  const auto is_same = [](const Ranked_edge& a, const Ranked_edge& b) {
    return a.from == b.from && a.to == b.to;
  };
  return std::adjacent_find(open.rim.begin(), open.rim.end(), is_same) != open.rim.end() &&
         std::none_of(open.walls.begin(), open.walls.end(), [&](const std::vector<Wall>& list) {
           return std::any_of(list.begin(), list.end(), is_double);
         });
}

// By the directions of the faces if these can be trusted, else by the count that leaves least open.
Open_walls plainest_reading(const Soup& soup, const Face_list& faces) {
  const Face_list distinct = soup.without_repeats(faces, Soup::Count::SIGNED);
  Open_walls best = open_walls(soup, distinct, Soup::Count::SIGNED);
  // Faces that are there from both sides cancel.
  bool is_doubted = is_empty(best.walls) || has_mixed_winding(best);
  if (!is_doubted && best.slanted.empty())
    return best;
  for (const Face_list& list : {distinct, soup.without_repeats(faces, Soup::Count::UNSIGNED)}) {
    Open_walls other = open_walls(soup, list, Soup::Count::UNSIGNED);
    const bool is_plainer = other.slanted.size() != best.slanted.size()
                                ? other.slanted.size() < best.slanted.size()
                                : !best.is_directed && other.rim.size() < best.rim.size();
    if (!is_empty(other.walls) && (std::exchange(is_doubted, false) || is_plainer))
      best = std::move(other);
  }
  return best;
}

Ranked_edge lowest_edge(const Rim_loop& loop) {
  std::vector<std::pair<Line_place, Rank_3>> edges;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const auto [low, high] = std::minmax(loop[i], loop[(i + 1) % loop.size()]);
    edges.emplace_back(line_place(low[0] != high[0] ? 0 : low[1] != high[1] ? 1 : 2, low), high);
  }
  const auto& [low, high] = *std::min_element(edges.begin(), edges.end());
  return {point_at(low), high};
}

Body body_within(const Walls& closed, bool is_directed, Monitor& monitor) {
  int least = 0, most = 0;
  const auto is_inside = [&](int winding) {
    least = std::min(least, winding);
    most = std::max(most, winding);
    return (is_directed ? winding : winding % 2) != 0;
  };
  Body body{boundary_where(closed, is_inside, monitor)};
  if (is_directed && (least == 0 || most == 0))
    body = {std::move(body.boundary), most > 0 ? 1 : -1, most - least > 1};
  return body;
}

std::optional<Capped_body> capped(const Soup& soup, const Face_list& faces, const Edge_lines& lines,
                                  Monitor& monitor) {
  const Grid& grid = soup.ranked().grid;
  Open_walls open = plainest_reading(soup, faces);
  Capped_body result{{}, faces, support_of(open.walls)};
  const Wall_index own(result.support);
  double bent_area = 0;
  for (const Rim_loop& loop : loops_of(open.rim, open.is_directed)) {
    const Ranked_edge edge = lowest_edge(loop);
    const Walls& cap =
        result.caps.emplace_back(Cap{cap_of(loop, own, grid), {edge, lines.face_along(edge)}})
            .walls;
    append(open.walls, cap, 1);
    if (int(cap[0].empty()) + int(cap[1].empty()) + int(cap[2].empty()) < 2)
      bent_area += rounded_area(cap, grid);
  }
  result.is_folded_sheet = bent_area > rounded_area(result.support, grid);
  result.body = body_within(merged(std::move(open.walls)), open.is_directed, monitor);
  if (open.is_directed && open.rim.empty() && result.body.sense == 0)
    return std::nullopt;
  const Wall_index boundary(result.body.boundary);
  for (const Slanted_edge& edge : open.slanted) {
    result.slanted[edge.axis].push_back(edge.bounds());
    if (!result.slanted_rim && !boundary.overlapping(edge.axis, edge.bounds()).empty())
      result.slanted_rim = {edge, lines.face_along(edge)};
  }
  return result;
}

bool add_if_closed(const Soup& soup, const Face_list& faces, std::vector<Capped_body>& bodies,
                   Monitor& monitor) {
  std::optional<Body> body =
      faces.size() < 6 ? std::nullopt : body_bounded_by(soup, faces, Evidence::ENCLOSURE, monitor);
  if (body)
    bodies.push_back({*body, faces, support_of(body->boundary)});
  return body.has_value();
}

} // namespace

std::optional<std::vector<Capped_body>> cap_all_faces(const Soup& soup, Monitor& monitor) {
  const Polygons& polygons = soup.ranked().model.faces;
  std::vector<Capped_body> bodies;
  std::vector<bool> is_open(polygons.size());
  for (const Face_list& faces :
       connected_at_vertices(polygons, soup.all_faces(), first_numbers(soup.places().size())))
    if (!add_if_closed(soup, faces, bodies, monitor))
      for (const std::uint32_t face : faces)
        is_open[face] = true;
  Face_list rest;
  std::copy_if(soup.all_faces().begin(), soup.all_faces().end(), std::back_inserter(rest),
               [&](std::uint32_t face) { return is_open[face]; });
  const Edge_lines lines(soup, rest);
  for (const Face_list& faces : lines.connected_faces()) {
    if (add_if_closed(soup, faces, bodies, monitor))
      continue;
    std::optional<Capped_body> body = capped(soup, faces, lines, monitor);
    if (!body)
      return std::nullopt;
    bodies.push_back(std::move(*body));
  }
  return bodies;
}

} // namespace CGAL::Epsilon_unfolding::internal
