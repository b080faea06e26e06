// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/welding.h"

#include "basics/sorted_by_ranks.h"
#include "basics/wording.h"
#include "soup/soup.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Keeps the given faces, and one point for each name that they use.
void rebuild(Model& model, const Face_list& faces, const std::vector<std::uint32_t>& names,
             bool reverse) {
  Model result;
  std::vector<std::uint32_t> numbers(names.size(), UINT32_MAX), cycle;
  for (const std::uint32_t face : faces) {
    cycle.clear();
    for (const std::uint32_t vertex : model.faces[face]) {
      std::uint32_t& number = numbers[names[vertex]];
      if (number == UINT32_MAX) {
        number = std::uint32_t(result.points.size());
        result.points.push_back(std::move(model.points[vertex]));
      }
      cycle.push_back(number);
    }
    if (reverse)
      std::reverse(cycle.begin(), cycle.end());
    result.faces.push_back(cycle);
    if (!model.colors.empty())
      result.colors.push_back(model.colors[face]);
  }
  model.points = std::move(result.points);
  model.faces = std::move(result.faces);
  model.colors = std::move(result.colors);
}

// For each point, the first one at its place; and how many points are not that first one.
std::pair<std::vector<std::uint32_t>, std::size_t>
first_at_each_place(const std::vector<Rank_3>& points) {
  const auto list = [&](const auto& add) {
    for (std::uint32_t point = 0; point < points.size(); ++point)
      add(point);
  };
  const std::vector<std::uint32_t> order =
      sorted_by_ranks<std::uint32_t>(list, [&](std::uint32_t point) {
        return std::tuple(points[point][0], points[point][1], points[point][2], point);
      });
  std::vector<std::uint32_t> firsts = first_numbers(points.size());
  std::size_t repeats = 0;
  for (std::size_t i = 1; i < order.size(); ++i)
    if (points[order[i]] == points[order[i - 1]]) {
      firsts[order[i]] = firsts[order[i - 1]];
      ++repeats;
    }
  return {std::move(firsts), repeats};
}

} // namespace

void remove_unused_vertices(Model& model, std::vector<std::string>& repairs) {
  std::vector<bool> is_used(model.points.size());
  for (std::uint32_t face = 0; face < model.faces.size(); ++face)
    for (const std::uint32_t vertex : model.faces[face])
      is_used[vertex] = true;
  if (const auto unused = std::count(is_used.begin(), is_used.end(), false)) {
    leave_out(model, {});
    repairs.push_back("removed " + counted(unused, "unused vertex", "unused vertices"));
  }
}

void report_faces_without_area(const Model& model, std::size_t with_area,
                               std::vector<std::string>& repairs) {
  std::size_t count = 0;
  for (std::size_t face = 0; face < model.faces.size(); ++face)
    count += std::size_t(model.faces[face].size() > 0); // else it was left out, and reported
  if (count > with_area)
    repairs.push_back("removed " + counted(count - with_area, "face") + " with zero area");
}

void weld(Model& model, bool is_inside_out, bool reports_welding, std::vector<std::string>& repairs,
          unsigned threads) {
  const Ranked_model ranked(model, threads);
  const auto [places, repeats] = first_at_each_place(ranked.points);
  Face_list faces;
  for (const Plane_faces& plane : ranked.planes)
    faces.insert(faces.end(), plane.faces.begin(), plane.faces.end());

  const Face_list all = first_numbers(model.faces.size());
  if (reports_welding && repeats > 0 &&
      !edges_pair_up(model.faces, all, first_numbers(places.size())))
    repairs.push_back("welded " + counted(repeats, "repeated vertex", "repeated vertices"));
  if (!model.is_open && !edges_pair_up(model.faces, all, places))
    repairs.emplace_back("joined faces across T-junctions");
  report_faces_without_area(model, faces.size(), repairs);
  if (is_inside_out)
    repairs.emplace_back(inside_out_repair);

  if (repeats > 0 || is_inside_out || faces.size() < model.faces.size()) {
    std::sort(faces.begin(), faces.end());
    rebuild(model, faces, places, is_inside_out);
  }
}

std::string line_on_sheets(const Face_list& faces, const std::string& kind) {
  const std::string first = "face " + std::to_string(*std::min_element(faces.begin(), faces.end()));
  return faces.size() == 1 ? "left out a " + kind + "sheet with no thickness: " + first
                           : "left out " + kind + "sheets with no thickness: " + first + " and " +
                                 std::to_string(faces.size() - 1) + " more";
}

} // namespace CGAL::Epsilon_unfolding::internal
