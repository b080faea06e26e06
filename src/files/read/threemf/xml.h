// SPDX-License-Identifier: GPL-3.0-or-later
// The elements of an XML text, one by one, through Expat.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_XML_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_XML_H

#include "basics/monitor.h"

#include <functional>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// Names come without their prefixes, since writers are careless with namespaces.
struct Xml_element {
  std::string_view name, parent;
  const char* const* attributes; // name and value in turn, up to a null

  // The value of an attribute; empty if there is none.
  std::string_view operator[](std::string_view attribute) const;
  // The same as a number from 0, or `otherwise`. Throws if it is none, or has no default.
  std::uint32_t index(std::string_view attribute,
                      std::optional<std::uint32_t> otherwise = {}) const;
};

// Visits each element as it starts. A failure names `file` and the line. A document type is
// refused, and with it all entities.
void read_xml(std::string_view text, std::string_view file, Monitor& monitor,
              const std::function<void(const Xml_element&)>& visit);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
