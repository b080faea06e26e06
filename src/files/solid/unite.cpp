// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/unite.h"

#include "basics/wording.h"
#include "soup/welding.h"

#include <algorithm>
#include <climits>
#include <map>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Empty unless every group bounds a body.
std::vector<Body> bodies_of(const Soup& soup, const std::vector<Face_list>& groups,
                            Evidence evidence, Monitor& monitor) {
  std::vector<Body> bodies;
  for (const Face_list& group : groups) {
    std::optional<Body> body = body_bounded_by(soup, group, evidence, monitor);
    if (!body)
      return {};
    bodies.push_back(std::move(*body));
  }
  return bodies;
}

// The file's own vertex numbers tell overlapping boxes apart best, so they are tried first.
std::vector<Body> find_bodies(const Soup& soup, Monitor& monitor) {
  std::vector<Body> bodies = bodies_of(soup, {soup.all_faces()}, Evidence::WINDING, monitor);
  if (!bodies.empty())
    return bodies;
  const Polygons& faces = soup.ranked().model.faces;
  const std::vector<Face_list> as_saved =
      connected_at_vertices(faces, soup.all_faces(), first_numbers(soup.places().size()));
  const std::vector<Face_list> welded =
      connected_at_vertices(faces, soup.all_faces(), soup.places());
  bodies = bodies_of(soup, as_saved, Evidence::ENCLOSURE, monitor);
  if (bodies.empty() && welded.size() < as_saved.size())
    bodies = bodies_of(soup, welded, Evidence::ENCLOSURE, monitor);
  return bodies;
}

double rank_volume(const Body& body) {
  double volume = 0;
  for (const auto& [plane, box] : body.boundary[0])
    volume += double(plane) * (box.u1 - box.u0) * (box.v1 - box.v0) * box.weight;
  return volume;
}

// Smallest first, and one of each set of equal bodies.
void sort_by_volume(std::vector<Body>& bodies) {
  using Key = std::pair<double, std::vector<std::array<Rank, 6>>>;
  std::map<Key, Body> sorted;
  for (Body& body : bodies) {
    Key key{rank_volume(body), {}};
    for (const auto& [plane, box] : body.boundary[0])
      key.second.push_back({plane, box.u0, box.u1, box.v0, box.v1, box.weight});
    sorted.emplace(std::move(key), std::move(body));
  }
  bodies.clear();
  for (auto& entry : sorted)
    bodies.push_back(std::move(entry.second));
}

// For each body, the least number of bodies round any place just outside it. In one plane the
// small bodies are entered first and left last, so a body that is flush with another is not inside.
std::vector<int> nesting_depths(const std::vector<Body>& bodies, Monitor& monitor) {
  std::vector<int> depths(bodies.size(), INT_MAX);
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<std::pair<Wall, int>> owned;
    for (std::size_t body = 0; body < bodies.size(); ++body)
      for (const Wall& wall : bodies[body].boundary[axis])
        owned.emplace_back(wall, int(body));
    const auto key = [](const std::pair<Wall, int>& item) {
      const int weight = item.first.rectangle.weight;
      return std::tuple(item.first.plane, -weight, -weight * item.second);
    };
    std::stable_sort(owned.begin(), owned.end(),
                     [&](const auto& a, const auto& b) { return key(a) < key(b); });
    std::vector<Wall> steps;
    steps.reserve(owned.size());
    for (const auto& item : owned)
      steps.push_back({Rank(steps.size()), item.first.rectangle});
    sweep_winding_numbers(steps, monitor, [&](const Wall& step, int before) {
      int& depth = depths[owned[step.plane].second];
      depth = std::min({depth, before, before - step.rectangle.weight});
    });
  }
  return depths;
}

} // namespace

// A body inside others is a cavity if its faces say so; if faces cannot be trusted, then if an
// odd number of bodies is round it.
Body combine_bodies(std::vector<Body> bodies, std::vector<std::string>& repairs, Monitor& monitor) {
  if (bodies.size() == 1)
    return std::move(bodies.front());
  sort_by_volume(bodies);
  const std::vector<int> depths = nesting_depths(bodies, monitor);
  const bool is_trusted =
      std::none_of(bodies.begin(), bodies.end(), [](const Body& body) { return body.sense == 0; });
  Body whole{{}, bodies.back().sense};
  Walls sum;
  std::size_t cavities = 0;
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    const bool is_cavity =
        is_trusted ? depths[i] > 0 && bodies[i].sense != bodies.back().sense : depths[i] % 2 == 1;
    cavities += std::size_t(is_cavity);
    append(sum, bodies[i].boundary, is_cavity ? -1 : 1);
    if (bodies[i].sense != (is_cavity ? -whole.sense : whole.sense))
      whole.sense = 0;
    whole.overlaps = whole.overlaps || bodies[i].overlaps;
    whole.is_filled = whole.is_filled || bodies[i].is_filled;
  }
  if (!is_trusted && cavities > 0)
    repairs.push_back("took " + counted(cavities, "enclosed part") +
                      " as hollow, since the winding does not tell");
  const auto is_inside = [&](int winding) {
    whole.overlaps = whole.overlaps || winding > 1;
    return winding > 0;
  };
  whole.boundary = boundary_where(merged(std::move(sum)), is_inside, monitor);
  return whole;
}

void report_union(const Soup& soup, const Body& solid, bool had_inner_faces,
                  std::vector<std::string>& repairs) {
  const Face_list distinct = soup.without_repeats(soup.all_faces(), Soup::Count::SIGNED);
  if (const std::size_t repeats = soup.all_faces().size() - distinct.size())
    repairs.push_back("removed " + counted(repeats, "duplicate face"));
  if (solid.sense == 0)
    repairs.emplace_back("corrected the winding of faces that pointed the wrong way");
  else if (solid.sense < 0)
    repairs.emplace_back(inside_out_repair);
  if (solid.is_filled) {
    repairs.emplace_back("removed inner faces, taking all that they enclose as solid");
  } else if (solid.overlaps) {
    repairs.emplace_back("united parts that overlap, and removed the faces inside");
  } else if (had_inner_faces) {
    repairs.emplace_back("removed inner and back-to-back faces, uniting parts that abut");
  }
  if (soup.widest_crack() > 0)
    repairs.push_back("closed cracks between triangles, up to " + roughly(soup.widest_crack()) +
                      " wide");
}

std::optional<Walls> unite(const Soup& soup, std::vector<std::string>& repairs, Monitor& monitor) {
  std::vector<Body> bodies = find_bodies(soup, monitor);
  if (bodies.empty())
    return std::nullopt;
  Body solid = combine_bodies(std::move(bodies), repairs, monitor);
  const std::optional<Walls> cover = soup.walls_of(
      soup.without_repeats(soup.all_faces(), Soup::Count::SIGNED), Soup::Count::UNSIGNED);
  report_union(soup, solid, !cover || rank_area(*cover) > rank_area(solid.boundary), repairs);
  return std::move(solid.boundary);
}

} // namespace CGAL::Epsilon_unfolding::internal
