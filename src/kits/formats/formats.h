// SPDX-License-Identifier: GPL-3.0-or-later
// The bytes of DXF, PDF and PNG files.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FORMATS_FORMATS_H
#define CGAL_EPSILON_UNFOLDING_SRC_FORMATS_FORMATS_H

#include "basics/monitor.h"
#include "picture/picture.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Throws UNWRITABLE if this build cannot write PDF and PNG.
void require_cairo();

std::string dxf_of(const Page& page, Monitor& monitor);
// Names the characters of a title that DXF cannot hold, if there are any.
void warn_of_title_in_dxf(const std::string& title, std::vector<std::string>& warnings);
// These two add a warning that names the characters which they cannot print.
std::string pdf_of(const std::vector<Page>& pages, const std::string& title,
                   std::vector<std::string>& warnings, Monitor& monitor);
// `resolution` is in pixels per inch.
std::string png_of(const std::vector<Page>& pages, const Page_spread& spread,
                   std::optional<double> resolution, std::vector<std::string>& warnings,
                   Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
