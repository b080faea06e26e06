// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/face_lists.h"

#include "containers/disjoint_sets.h"

#include <algorithm>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Edge_use {
  std::pair<std::uint32_t, std::uint32_t> name; // of its ends, lower first
  std::uint32_t owner;                          // a place in the list of faces
};

// Unites the owners of each edge that has so many uses, and gives the other uses.
template <class Is_joint>
std::vector<Edge_use> join_along(std::vector<Edge_use> uses, Disjoint_sets& sets,
                                 const Is_joint& is_joint) {
  std::stable_sort(uses.begin(), uses.end(),
                   [](const Edge_use& a, const Edge_use& b) { return a.name < b.name; });
  std::vector<Edge_use> rest;
  for (std::size_t first = 0, last = 0; first < uses.size(); first = last) {
    while (last < uses.size() && uses[last].name == uses[first].name)
      ++last;
    for (std::size_t i = first; i < last; ++i)
      if (is_joint(last - first))
        sets.unite(uses[first].owner, uses[i].owner);
      else
        rest.push_back(uses[i]);
  }
  return rest;
}

} // namespace

std::vector<std::uint32_t> first_numbers(std::size_t count) {
  std::vector<std::uint32_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0U);
  return numbers;
}

std::vector<Face_list> grouped_by(const Face_list& list, const std::vector<std::uint32_t>& labels) {
  std::vector<Face_list> groups;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (labels[i] == groups.size())
      groups.emplace_back();
    groups[labels[i]].push_back(list[i]);
  }
  return groups;
}

std::vector<Face_list> connected_at_vertices(const Polygons& faces, const Face_list& list,
                                             const std::vector<std::uint32_t>& names) {
  Disjoint_sets sets(list.size());
  std::vector<std::uint32_t> first_user(names.size(), UINT32_MAX);
  for (std::uint32_t i = 0; i < list.size(); ++i)
    for (const std::uint32_t vertex : faces[list[i]]) {
      std::uint32_t& first = first_user[names[vertex]];
      first = std::min(first, i);
      sets.unite(first, i);
    }
  return grouped_by(list, sets.labels());
}

std::vector<Face_list> connected_as_made(const Polygons& faces, const Face_list& list,
                                         const std::vector<std::uint32_t>& places) {
  std::vector<Edge_use> uses;
  for (std::uint32_t i = 0; i < list.size(); ++i) {
    const Polygons::Cycle face = faces[list[i]];
    for (std::size_t k = 0; k < face.size(); ++k)
      if (const std::uint32_t from = face[k], to = face.after(k); places[from] != places[to])
        uses.push_back({std::minmax(from, to), i});
  }
  Disjoint_sets sets(list.size());
  uses = join_along(std::move(uses), sets, [](std::size_t count) { return count > 1; });
  for (Edge_use& use : uses)
    use.name = std::minmax(places[use.name.first], places[use.name.second]);
  join_along(std::move(uses), sets, [](std::size_t count) { return count == 2; });
  return grouped_by(list, sets.labels());
}

std::uint64_t directed_checksum(Polygons::Cycle face, const std::vector<std::uint32_t>& names) {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < face.size(); ++i) {
    const std::uint64_t a = names[face[i]], b = names[face.after(i)];
    sum += scramble(a << 32 | b) - scramble(b << 32 | a);
  }
  return sum;
}

bool edges_pair_up(const Polygons& faces, const Face_list& list,
                   const std::vector<std::uint32_t>& names) {
  std::uint64_t sum = 0;
  for (const std::uint32_t face : list)
    sum += directed_checksum(faces[face], names);
  return sum == 0;
}

Face_list proper_faces(const Polygons& faces) {
  Face_list list;
  for (std::uint32_t face = 0; face < faces.size(); ++face)
    if (faces[face].size() >= 3)
      list.push_back(face);
  return list;
}

Model model_of_faces(const Model& model, const Face_list& list,
                     const std::vector<std::uint32_t>& names) {
  Model result;
  Numbering<std::uint32_t> vertices;
  std::vector<std::uint32_t> cycle;
  for (const std::uint32_t face : list) {
    cycle.clear();
    for (const std::uint32_t vertex : model.faces[face]) {
      const auto [number, is_new] = vertices.insert(names.empty() ? vertex : names[vertex]);
      cycle.push_back(number);
      if (is_new)
        result.points.push_back(model.points[vertex]);
    }
    result.faces.push_back(cycle);
    if (!model.colors.empty())
      result.colors.push_back(model.colors[face]);
  }
  return result;
}

void keep_faces(Model& model, const Face_list& list, const std::vector<std::uint32_t>& names) {
  Model kept = model_of_faces(model, list, names);
  model.points = std::move(kept.points);
  model.faces = std::move(kept.faces);
  model.colors = std::move(kept.colors);
}

void leave_out(Model& model, const Face_list& list) {
  std::vector<bool> is_out(model.faces.size());
  for (const std::uint32_t face : list)
    is_out[face] = true;
  Polygons faces;
  for (std::uint32_t face = 0; face < model.faces.size(); ++face)
    faces.push_back(is_out[face] ? Polygons::Cycle(nullptr, nullptr) : model.faces[face]);
  model.faces = std::move(faces);
  // A parser may not have coloured the last faces yet.
  model.colors.resize(model.colors.empty() ? 0 : model.faces.size());
  keep_faces(model, first_numbers(model.faces.size()));
}

} // namespace CGAL::Epsilon_unfolding::internal
