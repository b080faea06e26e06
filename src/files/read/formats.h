// SPDX-License-Identifier: GPL-3.0-or-later
// The parser of each format.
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

// The length of an OFF keyword, such as `COFF`, at the start of `word`; 0 if there is none.
std::size_t off_keyword_length(std::string_view word);

// Whether the size of a file is what it would be if its header were that of a binary STL.
bool has_binary_stl_size(std::string_view bytes);

// Throws if the bytes only stand for a file that Git LFS keeps.
void refuse_lfs_pointer(std::string_view bytes);

// Adds a line to the notes, unless it is there.
void note_once(std::vector<std::string>& notes, std::string_view line);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
