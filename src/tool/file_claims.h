// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps any file that a run writes from replacing one that it reads, or another that it writes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_TOOL_FILE_CLAIMS_H
#define CGAL_EPSILON_UNFOLDING_SRC_TOOL_FILE_CLAIMS_H

#include "tool/request.h"

#include <filesystem>
#include <map>
#include <mutex>
#include <set>

namespace CGAL::Epsilon_unfolding::tool {

// Safe from any thread.
class File_claims {
public:
  explicit File_claims(const Request& request) : m_request(request) {}

  // For a file that the user named. Throws INVALID_OPTION if it is taken.
  void claim(const std::string& output);
  // For all files of a drawing: the first is claimed already, and the others are named after it.
  Outcome claim_pages(const std::vector<std::string>& files);

private:
  // What makes two paths one file, whatever the links between them: its device and its inode.
  using Identity = std::pair<std::uint64_t, std::uint64_t>;
  static std::optional<Identity> identity_of(const std::string& path, int standard_stream);

  void protect_inputs();
  void protect(const std::string& path, std::string description);
  // Claims `output`, or says what it would replace.
  std::optional<std::string> take(const std::string& output);

  const Request& m_request;
  bool m_knows_inputs = false;
  std::map<Identity, std::string> m_inputs;
  std::set<std::filesystem::path> m_outputs;
  std::mutex m_mutex;
};

} // namespace CGAL::Epsilon_unfolding::tool

#endif
