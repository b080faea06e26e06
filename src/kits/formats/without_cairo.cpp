// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the place of cairo.cpp in a build without Cairo.
#include "basics/failure.h"
#include "formats/formats.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

void require_cairo() {
  throw Failure(Status::UNWRITABLE, "this build has no Cairo, which PDF and PNG need: write SVG, "
                                    "or install Cairo (libcairo2-dev on Debian) and build again");
}

std::string pdf_of(const std::vector<Page>&, const std::string&, std::vector<std::string>&,
                   Monitor&) {
  require_cairo();
  return {};
}

std::string png_of(const std::vector<Page>&, const Page_spread&, std::optional<double>,
                   std::vector<std::string>&, Monitor&) {
  require_cairo();
  return {};
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
