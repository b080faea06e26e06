// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/companions.h"

#include "basics/wording.h"
#include "io/file_text.h"
#include "io/image.h"
#include "io/limits.h"
#include "read/formats.h"

#include <algorithm>
#include <charconv>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

namespace fs = std::filesystem;

std::vector<std::string> extensions_of(Companion_kind kind) {
  if (kind == Companion_kind::IMAGE)
    return {"png", "jpg", "jpeg", "tga"};
  if (kind == Companion_kind::BUFFER)
    return {"bin", "glbin", "glbuf"};
  return {"mtl"};
}

bool is_of_kind(const std::string& name, Companion_kind kind) {
  const std::vector<std::string> extensions = extensions_of(kind);
  return std::find(extensions.begin(), extensions.end(), extension_of(name)) != extensions.end();
}

// The last folders of a path of any system, without its root or drive, and then the file's name.
std::vector<std::string> parts_of_path(std::string_view name) {
  constexpr std::size_t most_parts = 12, most_bytes = 1024;
  if (name.size() > 2 && name.front() == '"' && name.back() == '"')
    name = name.substr(1, name.size() - 2);
  name.remove_prefix(name.size() - std::min(name.size(), most_bytes));
  std::vector<std::string> parts;
  for (std::size_t end = 0; (end = name.find_first_of("/\\")) != std::string_view::npos;
       name.remove_prefix(end + 1)) {
    const std::size_t start = name.rfind(':', end) + 1;
    if (const std::string_view part = name.substr(start, end - start); !part.empty() && part != ".")
      parts.emplace_back(part);
  }
  parts.emplace_back(name);
  parts.erase(parts.begin(), parts.end() - std::ptrdiff_t(std::min(parts.size(), most_parts)));
  return parts;
}

} // namespace

Companions::Companions(const std::string& model_path)
    : m_folder(fs::path(model_path).parent_path()),
      m_stem(model_path == "-" ? "" : fs::path(model_path).stem().string()) {
  if (m_folder.empty())
    m_folder = ".";
  std::error_code reaches_nothing;
  m_reach = fs::canonical(m_folder, reaches_nothing).parent_path();
}

bool Companions::is_within_reach(const Path& path) const {
  std::error_code error;
  const Path real = fs::canonical(path, error);
  return !error && !m_reach.empty() &&
         std::mismatch(m_reach.begin(), m_reach.end(), real.begin(), real.end()).first ==
             m_reach.end();
}

// In any letter case; empty if there is none.
fs::path Companions::entry_of(const Path& folder, const std::string& name) {
  std::error_code error;
  if (fs::exists(folder / name, error))
    return folder / name;
  const auto [listing, is_new] = m_listings.try_emplace(folder);
  if (is_new && is_within_reach(folder))
    for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
      Path& entry = listing->second[lower_case(at->path().filename().string())];
      if (entry.empty() || at->path() < entry) // the order of a listing must not show
        entry = at->path();
    }
  const auto entry = listing->second.find(lower_case(name));
  return entry == listing->second.end() ? Path() : entry->second;
}

std::string Companions::follow(Path folder, const Path_parts& parts, Companion_kind kind,
                               bool is_guess) {
  for (const std::string& part : parts)
    if ((folder = entry_of(folder, part)).empty())
      return {};
  std::error_code error;
  const Path real = fs::canonical(folder, error); // a link counts as what it leads to
  if (error || !fs::is_regular_file(real, error) || !is_of_kind(real.string(), kind) ||
      !is_within_reach(real))
    return {};
  if (is_drawing(real.string(), is_guess)) { // as after `knight.obj -o knight.png`
    if (m_drawings.insert(lower_case(parts.back())).second)
      note_unused(parts.back(), "it is a drawing of a net");
    return {};
  }
  return *m_found.insert(folder.string()).first;
}

// Exporters write the paths of the machine they ran on, and packs are rearranged afterwards.
std::string Companions::search(const Path& start, const Path_parts& parts, Companion_kind kind,
                               bool is_guess) {
  for (Path_parts tail = parts; !tail.empty(); tail.erase(tail.begin()))
    for (const Path& folder : {start, m_folder, m_folder / ".."}) {
      if (tail.size() == 1 && folder == m_folder / "..")
        continue; // a bare name up there is as likely another model's
      if (std::string path = follow(folder, tail, kind, is_guess); !path.empty())
        return path;
    }
  for (const Path& folder : {m_folder, m_folder / ".."})
    for (const char* usual : {"textures", "texture", "tex", "images", "maps", "materials"})
      if (std::string path = follow(folder, {usual, parts.back()}, kind, is_guess); !path.empty())
        return path;
  return {};
}

std::string Companions::find(const std::string& name, Companion_kind kind, bool may_take_namesake,
                             const std::string& named_in) {
  if (++m_searches > maximum_companion_files)
    return {};
  const Path start = named_in.empty() ? m_folder : Path(named_in).parent_path();
  Path_parts parts = parts_of_path(name);
  const std::string file = parts.back();
  std::string path = search(start, parts, kind, false);
  // Blockbench leaves the extension out, and packs convert their images without renaming them.
  for (const std::string& stem : {file, file.substr(0, file.rfind('.'))})
    for (const std::string& extension : extensions_of(kind))
      if (path.empty()) {
        (parts.back() = stem + '.') += extension;
        path = search(start, parts, kind, true);
      }
  if (path.empty() && may_take_namesake)
    path = find_namesake(kind);
  if (!path.empty() && Path(path).filename().string() != file)
    note_substitute(file, path);
  return path;
}

std::string Companions::find_namesake(Companion_kind kind) {
  std::string path;
  for (const std::string& extension : extensions_of(kind))
    if (path.empty() && !m_stem.empty())
      path = search(m_folder, {m_stem + '.' + extension}, kind, true);
  return path;
}

std::string Companions::read(const std::string& path) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(path, error);
  check_limit(m_bytes + (error ? 0 : size), maximum_companion_bytes,
              "bytes of materials, images and buffers");
  std::string bytes = read_bytes(path);
  m_bytes += bytes.size();
  refuse_lfs_pointer(bytes);
  return bytes;
}

void Companions::note_unused(const std::string& name, const std::string& reason) {
  m_notes.push_back("took no colours from " + quote(parts_of_path(name).back()) + ": " + reason);
}

void Companions::note_missing(const std::string& name, Companion_kind kind) {
  if (m_drawings.count(lower_case(parts_of_path(name).back())) != 0)
    return; // it is there, and has its line
  if (m_searches > maximum_companion_files)
    note_unused(name, "the limit is " + counted(maximum_companion_files, "file"));
  else if (is_of_kind(parts_of_path(name).back(), kind) || extension_of(name).empty())
    note_unused(name, "it is not in or beside the model's folder");
  else
    note_unused(name, "its name does not end in " + listed(extensions_of(kind), "or"));
}

void Companions::note_substitute(const std::string& name, const std::string& path) {
  m_notes.push_back("took " + quote(Path(path).filename().string()) + " for the missing " +
                    quote(name));
}

std::vector<std::string> Companions::notes() const {
  constexpr std::size_t most = 6; // a scene may lack hundreds of images
  std::vector<std::string> notes = m_notes;
  if (notes.size() > most) {
    notes.resize(most);
    notes.back() = "and " + std::to_string(m_notes.size() - most + 1) +
                   " more materials or images were missing or of no use";
  }
  return notes;
}

std::string percent_decoded(std::string_view uri) {
  std::string name;
  for (std::size_t at = 0; at < uri.size(); ++at) {
    const char* const digits = uri.data() + at + 1;
    unsigned char byte = 0;
    const bool is_escape = uri[at] == '%' && at + 2 < uri.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    name += is_escape ? char(byte) : uri[at];
    at += is_escape ? 2 : 0;
  }
  return name;
}

} // namespace CGAL::Epsilon_unfolding::internal
