// SPDX-License-Identifier: GPL-3.0-or-later
#include "tool/outputs.h"

#include "basics/failure.h"
#include "io/file_text.h"
#include "tool/answer.h"

#include <sys/stat.h>
#include <unistd.h>

#include <utility>

namespace CGAL::Epsilon_unfolding::tool {

void File_claims::claim(const std::string& output) {
  if (const std::optional<std::string> victim = take(output))
    throw internal::Failure(
        Status::INVALID_OPTION,
        "writing " + output + " would replace " + *victim +
            (m_request.inputs.size() > 1 ? "; {name} in -o stands for each input's name" : ""));
}

Outcome File_claims::claim_pages(const std::vector<std::string>& files) {
  for (std::size_t i = 1; i < files.size(); ++i)
    if (const std::optional<std::string> victim = take(files[i]))
      return {Status::INVALID_OPTION,
              "its page " + files[i] + " would replace " + *victim +
                  "; none of its pages was written. Choose another name, such as {name}.kit." +
                  internal::extension_of(files[i])};
  return {};
}

std::optional<File_claims::Identity> File_claims::identity_of(const std::string& path,
                                                              int standard_stream) {
  struct stat status {};
  const int result =
      path == "-" ? ::fstat(standard_stream, &status) : ::stat(path.c_str(), &status);
  if (result != 0 || !S_ISREG(status.st_mode))
    return std::nullopt;
  return Identity(status.st_dev, status.st_ino);
}

// Voxel editors export knight.obj with its palette in knight.png, the obvious name for a picture.
void File_claims::protect_inputs() {
  for (const std::string& input : m_request.inputs)
    protect(input, "the input, " + display_name(input));
  protect(m_request.model, "the input, " + display_name(m_request.model));
  for (const std::string& model :
       m_request.verb == Verb::CHECK ? std::vector{m_request.model} : m_request.inputs)
    for (const std::string& companion : companion_files(model, m_request.reading))
      protect(companion, "a texture or another file that " + model + " needs");
}

void File_claims::protect(const std::string& path, std::string description) {
  if (const std::optional<Identity> identity = identity_of(path, STDIN_FILENO))
    m_inputs.emplace(*identity, std::move(description));
}

std::optional<std::string> File_claims::take(const std::string& output) {
  namespace fs = std::filesystem;
  const std::lock_guard lock(m_mutex);
  if (const std::optional<Identity> identity = identity_of(output, STDOUT_FILENO)) {
    // Only now, since finding a model's other files means reading it.
    if (!std::exchange(m_knows_inputs, true))
      protect_inputs();
    if (const auto input = m_inputs.find(*identity); input != m_inputs.end())
      return input->second;
  }
  std::error_code error;
  fs::path target = fs::absolute(output, error);
  // A link is written through, even to a file that is not there yet. 40 is Linux's limit.
  for (int hops = 0; hops < 40 && output != "/dev/stdout" && fs::is_symlink(target, error); ++hops)
    target = target.parent_path() / fs::read_symlink(target, error);
  const fs::path canonical = fs::weakly_canonical(target, error);
  if (!m_outputs.insert(error ? target : canonical).second)
    return "another output, as it is named twice";
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::tool
