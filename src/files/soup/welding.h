// SPDX-License-Identifier: GPL-3.0-or-later
// Repairs that keep a model's own faces.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_WELDING_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_WELDING_H

#include "soup/face_lists.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

namespace CGAL::Epsilon_unfolding::internal {

inline constexpr const char* inside_out_repair = "turned the model the right way out";

// Each of these adds a line to `repairs` for what it does.

void remove_unused_vertices(Model& model, std::vector<std::string>& repairs);

// For a model that build_surface() accepts: removes faces without area, welds vertices that are
// at one place, and turns the faces outward. Welding goes unreported unless `reports_welding`.
void weld(Model& model, bool is_inside_out, bool reports_welding, std::vector<std::string>& repairs,
          unsigned threads);

void report_faces_without_area(const Model& model, std::size_t with_area,
                               std::vector<std::string>& repairs);

// For faces, if any, that are left out for having no solid on either side.
void report_sheets(const Face_list& faces, const std::string& kind, Reading_result& result);

// The same, in the place of what was said of sheets before.
void report_sheets_anew(const Face_list& faces, Reading_result& result);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
