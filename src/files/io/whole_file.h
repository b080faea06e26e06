// SPDX-License-Identifier: GPL-3.0-or-later
// Writing a file so that it appears whole or not at all.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_WHOLE_FILE_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_WHOLE_FILE_H

#include <functional>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Lets `write` fill a temporary file beside `path` (binary, classic locale), then renames it into
// place. If anything throws, what was at `path` stays. Throws UNWRITABLE, with the cause.
void write_whole_file(const std::string& path, const std::function<void(std::ostream&)>& write);

// The same for several paths, each with its bytes. None is renamed until all are complete.
void write_whole_files(const std::vector<std::pair<std::string, std::string>>& files);

// Begins the write of a whole file and drops it, so as to throw early what it would throw.
void rehearse_write(const std::string& path);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
