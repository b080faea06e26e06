// SPDX-License-Identifier: GPL-3.0-or-later
// The file formats of a drawing, but for SVG.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_FORMATS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_FORMATS_H

#include "basics/monitor.h"
#include "picture/picture.h"
#include "plan/scaled_net.h"

#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Throws UNWRITABLE if this build cannot write PDF and PNG.
void require_cairo();

// Each gives the bytes of a file.
std::string dxf_of(const Page& page, Monitor& monitor);
std::string pdf_of(const std::vector<Page>& pages, const std::string& title, Monitor& monitor);
// The pages side by side; `resolution` is in pixels per inch.
std::string png_of(const std::vector<Page>& pages, std::optional<double> resolution, bool in_pairs,
                   Monitor& monitor);
// With the options of a kit it shows that, and records it in `figures`.
std::string html_of(const Scaled_net& flat, const Drawing_options& options, Drawing_result& figures,
                    Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
