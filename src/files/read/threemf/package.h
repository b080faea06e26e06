// SPDX-License-Identifier: GPL-3.0-or-later
// What a 3MF package is made of: a ZIP archive, through libzip, of XML texts, through Expat.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_PACKAGE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_PACKAGE_H

#include "basics/monitor.h"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace CGAL::Epsilon_unfolding::internal {

// Holds what its files unpack to within a limit.
class Zip_archive {
public:
  // `bytes` must outlast the archive.
  explicit Zip_archive(std::string_view bytes);

  // A name is taken in any letter case, with or without a leading slash and URI escapes.
  bool contains(std::string_view name) const { return m_entries.count(plain_name(name)) != 0; }
  // Throws UNREADABLE, or TOO_LARGE before anything is unpacked.
  std::string read(std::string_view name);

  static std::string plain_name(std::string_view name);

private:
  std::unique_ptr<::zip, void (*)(::zip*)> m_archive;
  std::map<std::string, std::uint64_t> m_entries;
  std::uint64_t m_unpacked = 0;
};

using Xml_namespaces = std::map<std::string, std::string, std::less<>>; // by prefix

// Names come without their prefixes, since writers are careless with namespaces. But a name whose
// prefix is declared for something other than 3MF or a slicer is never seen.
struct Xml_element {
  std::string_view name, parent;
  const std::vector<std::pair<std::string_view, std::string_view>>& attributes; // names and values
  const Xml_namespaces& namespaces;

  // The value of an attribute; empty if there is none.
  std::string_view operator[](std::string_view attribute) const;
  // The same as a number from 0, or `otherwise`. Throws if it is none, or has no default.
  std::uint32_t index(std::string_view attribute,
                      std::optional<std::uint32_t> otherwise = {}) const;
};

// Visits each element as it starts, and each piece of text. A failure names `file` and the line. A
// document type is refused, and with it all entities.
void read_xml(std::string_view text, std::string_view file, Monitor& monitor,
              const std::function<void(const Xml_element&)>& visit,
              const std::function<void(std::string_view)>& visit_text = {});

} // namespace CGAL::Epsilon_unfolding::internal

#endif
