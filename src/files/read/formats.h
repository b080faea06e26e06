// SPDX-License-Identifier: GPL-3.0-or-later
// The parser of each format, and what they all share.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_FORMATS_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_FORMATS_H

#include "read/companions.h"
#include "read/parse.h"

namespace CGAL::Epsilon_unfolding::internal {

// What a parser has beside the file's bytes.
struct Parsing_context {
  const Reading_options& options;
  Monitor& monitor;
  Companions companions;
  std::vector<Model_object>& objects; // filled as soon as they are known
};

// The named objects of a file, and which of them the user asks for.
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
  // chooses, and empties all other faces.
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

// Empties the faces whose object is Object_list::none, so that the others keep the file's numbers,
// and removes the vertices that only they had.
void empty_faces_of_no_object(Parsed_model& parsed);

Parsed_model parse_off(std::string_view text, Monitor& monitor);
Parsed_model parse_obj(std::string_view text, Parsing_context& context);
Parsed_model parse_stl(std::string bytes, Parsing_context& context);
Parsed_model parse_ply(std::string bytes, Parsing_context& context);
Parsed_model parse_vox(std::string_view bytes, Parsing_context& context);
Parsed_model parse_gltf(std::string bytes, Parsing_context& context);
Parsed_model parse_3mf(std::string_view bytes, Parsing_context& context);
Parsed_model parse_fold(std::string_view text, Monitor& monitor);

// These only find the companions that the parser would open.
void find_obj_companions(std::string_view text, Parsing_context& context);
void find_ply_companions(std::string_view text, Parsing_context& context);
void find_gltf_companions(std::string bytes, Parsing_context& context);

// Whether the size of a file is what it would be if its header were that of a binary STL.
bool has_binary_stl_size(std::string_view bytes);

// Throws if the bytes only stand for a file that Git LFS keeps.
void refuse_lfs_pointer(std::string_view bytes);

// Adds a line to the notes, unless it is there.
void note_once(std::vector<std::string>& notes, std::string_view line);
// For extensions that a file requires and that are not read, if there are any.
void note_ignored_extensions(std::vector<std::string>& notes,
                             const std::vector<std::string_view>& names);

using Colors = std::vector<std::optional<Rgb>>;

// A colour whose components run from 0 to `full`; values outside are clamped.
Rgb to_rgb(const std::array<double, 3>& components, double full);

// A colour whose components run from 0 to 1 in proportion to the light, as sRGB.
Rgb linear_to_rgb(const std::array<double, 3>& components);

// Colours of a format that does not say whether they run to 1 or to 255.
class Unscaled_colors {
public:
  void set(std::size_t item, const std::array<double, 3>& components);
  // One entry for each of `count` items, or none at all if no colour was set.
  Colors scaled(std::size_t count) const;

private:
  std::vector<std::optional<std::array<float, 3>>> m_colors;
  bool m_some_pass_one = false;
};

// Gives each face that has no colour the mean of its vertices' colours, if they all have one.
void color_faces_by_vertices(Parsed_model& parsed, const Colors& vertex_colors);

// The one colour of a face whose corners have these. Notes if they differ.
Rgb mean_color(const std::vector<Rgb>& corners, std::vector<std::string>& notes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
