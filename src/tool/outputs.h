// SPDX-License-Identifier: GPL-3.0-or-later
// The three commands, and naming, vetting and writing the files that -o asks of them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_TOOL_OUTPUTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_TOOL_OUTPUTS_H

#include "tool/answer.h"
#include "tool/request.h"

#include <filesystem>
#include <map>
#include <mutex>
#include <set>

namespace CGAL::Epsilon_unfolding::tool {

// Keeps any file that a run writes from replacing one that it reads, or another that it writes.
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

bool is_standard_output(const std::string& path);

// The files to write for one input.
std::vector<std::string> outputs_for(const Request& request, const std::string& input);

// Throws whatever can be known before any work: an unknown format, a path that cannot be written,
// an output that would replace an input or another output.
void require_sound_outputs(const Request& request, File_claims& claims);

// Writes each file, and says so in the answer.
void write_outputs(const Request& request, const Net& net, Answer& answer);

// Each works on `answer.input`, adds to the answer as it goes, and throws if it cannot go on.
void run_unfold(Request request, Answer& answer);
void run_check(Request request, Answer& answer);
void run_info(const Request& request, Answer& answer);

} // namespace CGAL::Epsilon_unfolding::tool

#endif
