// SPDX-License-Identifier: GPL-3.0-or-later
// The named objects of a file, and which of them the user asks for.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_OBJECTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_OBJECTS_H

#include "read/formats.h"

namespace CGAL::Epsilon_unfolding::internal {

// Entries are numbered from 0 as they are added. One without faces is a group, and is not listed.
class Object_list {
public:
  static constexpr std::uint32_t none = UINT32_MAX;

  std::uint32_t add(std::string_view name, std::uint32_t group = none);
  void count_faces(std::uint32_t entry, std::uint64_t faces) { m_entries[entry].faces += faces; }

  // Lists the objects in `context`, and gives each entry's place there, or `none` if it is not
  // asked for. Throws INVALID_OPTION for an unknown name.
  std::vector<std::uint32_t> choose(Parsing_context& context) const;

  // For a model that is read whole, with an entry for each face in `face_objects`: counts and
  // chooses, and removes all else.
  void keep_chosen(Parsed_model& parsed, Parsing_context& context);

private:
  struct Entry {
    std::string name;
    std::uint32_t group;
    std::uint64_t faces;
  };

  std::vector<std::uint32_t> list(std::vector<Model_object>& objects) const;

  std::vector<Entry> m_entries;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
