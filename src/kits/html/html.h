// SPDX-License-Identifier: GPL-3.0-or-later
// The HTML page, which shows a net flat and folded. `kit` is null for a bare net.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_HTML_HTML_H
#define CGAL_EPSILON_UNFOLDING_SRC_HTML_HTML_H

#include "formats/svg.h"
#include "layout/pages.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

std::string html_of(const Scaled_net& flat, const Resolved_options& options, const Kit* kit,
                    Drawing_result& figures, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
