// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/wording.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "read/formats.h"
#include "soup/face_lists.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

[[noreturn]] void fail_to_find_object(const std::string& name,
                                      const std::vector<Model_object>& objects) {
  constexpr std::size_t most_shown = 20;
  std::vector<std::string> known;
  for (std::size_t i = 0; i < std::min(objects.size(), most_shown); ++i)
    known.push_back(quote(objects[i].name));
  if (objects.size() > most_shown)
    known.push_back(std::to_string(objects.size() - most_shown) + " more");
  throw Failure(Status::INVALID_OPTION, "there is no object " + quote(name) + ": the file has " +
                                            (known.empty() ? "no named objects" : listed(known)));
}

} // namespace

void empty_faces_of_no_object(Parsed_model& parsed) {
  Face_list unwanted;
  for (std::uint32_t face = 0; face < parsed.face_objects.size(); ++face)
    if (parsed.face_objects[face] == Object_list::none)
      unwanted.push_back(face);
  leave_out(parsed.model, unwanted);
}

std::uint32_t Object_list::add(std::string_view name, std::uint32_t group) {
  check_limit(m_entries.size() + 1, maximum_scene_nodes, "objects");
  std::string shown = valid_utf8(name.substr(0, longest_object_name));
  if (shown.empty())
    shown = group == none ? "object" : m_entries[group].name;
  m_entries.push_back({std::move(shown), group, 0});
  return std::uint32_t(m_entries.size() - 1);
}

// Objects of one name are numbered: cube#1, cube#2.
std::vector<std::uint32_t> Object_list::list(std::vector<Model_object>& objects) const {
  struct Name_use {
    std::size_t objects = 0, last_number = 0;
  };
  std::map<std::string_view, Name_use> uses;
  for (const Entry& entry : m_entries)
    if (entry.faces > 0)
      ++uses[entry.name].objects;
  std::vector<std::uint32_t> places;
  objects.clear();
  for (const Entry& entry : m_entries) {
    places.push_back(entry.faces == 0 ? none : std::uint32_t(objects.size()));
    if (entry.faces == 0)
      continue;
    std::string name = entry.name;
    for (Name_use& use = uses[entry.name]; use.objects > 1 && uses.count(name) != 0;)
      name = entry.name + '#' + std::to_string(++use.last_number);
    objects.push_back({name, std::size_t(std::min<std::uint64_t>(entry.faces, SIZE_MAX))});
  }
  return places;
}

std::vector<std::uint32_t> Object_list::choose(Parsing_context& context) const {
  std::vector<std::uint32_t> places = list(context.objects);
  if (context.options.objects.empty())
    return places;
  std::vector<std::uint32_t> chosen(places.size(), none);
  for (const std::string& asked : context.options.objects) {
    const std::string name = valid_utf8(asked);
    const auto has_name = [&](const Model_object& object) { return object.name == name; };
    const bool is_listed = std::any_of(context.objects.begin(), context.objects.end(), has_name);
    // Any other name stands for all objects that share it, and for all in a group that has it.
    std::vector<bool> is_meant(places.size());
    bool means_some = false;
    for (std::size_t i = 0; i < places.size(); ++i) {
      const Entry& entry = m_entries[i];
      is_meant[i] = entry.name == name || (entry.group != none && is_meant[entry.group]);
      if (places[i] != none &&
          (is_listed ? has_name(context.objects[places[i]]) : bool(is_meant[i]))) {
        chosen[i] = places[i];
        means_some = true;
      }
    }
    if (!means_some)
      fail_to_find_object(name, context.objects);
  }
  return chosen;
}

void Object_list::keep_chosen(Parsed_model& parsed, Parsing_context& context) {
  for (const std::uint32_t entry : parsed.face_objects)
    count_faces(entry, 1);
  const std::vector<std::uint32_t> places = choose(context);
  for (std::uint32_t& object : parsed.face_objects)
    object = places[object];
  if (!context.options.objects.empty())
    empty_faces_of_no_object(parsed);
}

} // namespace CGAL::Epsilon_unfolding::internal
