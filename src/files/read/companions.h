// SPDX-License-Identifier: GPL-3.0-or-later
// The files that a model names: materials, images and buffers.
// A model may come from anywhere, so only regular files of those kinds are opened, and only in or
// below the folder above its own.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_COMPANIONS_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_COMPANIONS_H

#include <cstdint>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

enum class Companion_kind { MATERIALS, IMAGE, BUFFER };

class Companions {
public:
  explicit Companions(const std::string& model_path);

  // The path of the file that `name` most likely means, or an empty one. The name stands in the
  // model, or in the companion at `named_in`. The last resort is the model's own name, if allowed.
  std::string find(const std::string& name, Companion_kind kind, bool may_take_namesake = false,
                   const std::string& named_in = {});
  // The file of that kind with the model's own name, or an empty path.
  std::string find_namesake(Companion_kind kind);
  // Throws if a file that was found cannot be read within the limits.
  std::string read(const std::string& path);

  // Colours are not worth refusing a model for, so a file that is of no use only leaves a note.
  void note_unused(const std::string& name, const std::string& reason);
  void note_missing(const std::string& name, Companion_kind kind);
  void note_substitute(const std::string& name, const std::string& path);

  const std::set<std::string>& found() const { return m_found; }
  std::vector<std::string> notes() const;

private:
  using Path = std::filesystem::path;
  using Path_parts = std::vector<std::string>;

  bool is_within_reach(const Path& path) const;
  Path entry_of(const Path& folder, const std::string& name);
  std::string follow(Path folder, const Path_parts& parts, Companion_kind kind, bool is_guess);
  std::string search(const Path& start, const Path_parts& parts, Companion_kind kind,
                     bool is_guess);

  Path m_folder, m_reach;
  std::string m_stem;                                     // empty for standard input
  std::map<Path, std::map<std::string, Path>> m_listings; // entries by their names in lower case
  std::set<std::string> m_found, m_drawings;
  std::vector<std::string> m_notes;
  std::uint64_t m_searches = 0, m_bytes = 0;
};

// The name in a URI, whose `%20` is a space.
std::string percent_decoded(std::string_view uri);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
