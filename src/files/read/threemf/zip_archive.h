// SPDX-License-Identifier: GPL-3.0-or-later
// The files in a ZIP archive, through libzip and within a limit on what they unpack to.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_ZIP_ARCHIVE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_ZIP_ARCHIVE_H

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace CGAL::Epsilon_unfolding::internal {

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

} // namespace CGAL::Epsilon_unfolding::internal

#endif
