// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/threemf/package.h"

#include "io/file_text.h"
#include "io/limits.h"
#include "read/companions.h"

#include <zip.h>

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

std::string Zip_archive::plain_name(std::string_view name) {
  std::string plain = lower_case(percent_decoded(name));
  std::replace(plain.begin(), plain.end(), '\\', '/');
  return plain.erase(0, plain.find_first_not_of('/'));
}

Zip_archive::Zip_archive(std::string_view bytes) : m_archive(nullptr, zip_discard) {
  zip_source_t* const source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  if (source == nullptr)
    throw std::bad_alloc();
  m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!m_archive) {
    zip_source_free(source);
    throw Failure(Status::UNREADABLE, "the ZIP archive is damaged or cut short");
  }
  const auto entries = std::uint64_t(zip_get_num_entries(m_archive.get(), 0));
  for (std::uint64_t entry = 0; entry < entries; ++entry)
    if (const char* const name = zip_get_name(m_archive.get(), entry, ZIP_FL_ENC_RAW))
      m_entries.emplace(plain_name(name), entry);
}

std::string Zip_archive::read(std::string_view name) {
  const auto entry = m_entries.find(plain_name(name));
  zip_stat_t status;
  if (entry == m_entries.end() || zip_stat_index(m_archive.get(), entry->second, 0, &status) != 0)
    throw Failure(Status::UNREADABLE, "the archive has no " + quote(name));
  check_limit(std::max<std::uint64_t>(status.size, m_unpacked + status.size),
              maximum_unpacked_bytes, "bytes to unpack");
  m_unpacked += status.size;
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(m_archive.get(), entry->second, 0), zip_fclose);
  if (!file)
    throw Failure(Status::UNREADABLE,
                  quote(name) + " cannot be unpacked: " + zip_strerror(m_archive.get()));
  // The one byte more shows a size that is a lie, and has the checksum tested.
  std::string bytes(std::size_t(status.size), '\0');
  char more = 0;
  if (zip_fread(file.get(), bytes.data(), bytes.size()) != zip_int64_t(bytes.size()) ||
      zip_fread(file.get(), &more, 1) != 0)
    throw Failure(Status::UNREADABLE, quote(name) + " in the archive is damaged");
  return bytes;
}

} // namespace CGAL::Epsilon_unfolding::internal
