// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/welding.h"

#include "basics/wording.h"
#include "soup/soup.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

constexpr const char* no_thickness = " with no thickness: ";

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
  const std::vector<std::uint32_t> places = number_places(ranked.points);
  const std::size_t repeats = places.size() - 1 - *std::max_element(places.begin(), places.end());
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
    keep_faces(model, faces, places);
  }
  if (!is_inside_out)
    return;
  const Polygons inward = std::exchange(model.faces, {});
  for (std::size_t face = 0; face < inward.size(); ++face)
    model.faces.push_back(std::vector(std::reverse_iterator(inward[face].end()),
                                      std::reverse_iterator(inward[face].begin())));
}

void report_sheets(const Face_list& faces, const std::string& kind, Reading_result& result) {
  if (faces.empty())
    return;
  const std::string first = "face " + std::to_string(*std::min_element(faces.begin(), faces.end()));
  result.repairs.push_back(faces.size() == 1
                               ? "left out a " + kind + "sheet" + no_thickness + first
                               : "left out " + kind + "sheets" + no_thickness + first + " and " +
                                     std::to_string(faces.size() - 1) + " more");
  result.sheets.insert(result.sheets.end(), faces.begin(), faces.end());
  std::sort(result.sheets.begin(), result.sheets.end());
}

void report_sheets_anew(const Face_list& faces, Reading_result& result) {
  std::vector<std::string>& lines = result.repairs;
  lines.erase(std::remove_if(lines.begin(), lines.end(),
                             [](const std::string& line) {
                               return line.find(no_thickness) != std::string::npos;
                             }),
              lines.end());
  result.sheets.clear();
  report_sheets(faces, "", result);
}

} // namespace CGAL::Epsilon_unfolding::internal
