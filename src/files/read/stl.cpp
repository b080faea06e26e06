// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/wording.h"
#include "containers/numbering.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/formats.h"
#include "read/text_reader.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::size_t header_size = 80, triangle_size = 50, point_size = 12;

// Five bits each, in the two spare bytes of a triangle. VisCAM puts blue lowest, and sets the top
// bit of a face that has a colour. Materialise names a default colour in the header, puts red
// lowest, and clears the bit. MeshLab copies that header and order, but sets the bit.
Colors stl_colors(std::string_view header, const std::vector<std::uint16_t>& attributes) {
  const std::size_t at = header.find("COLOR=");
  const bool has_default = at != std::string_view::npos && at + 9 <= header.size();
  const bool is_materialise = has_default && header.rfind("COLOR=\x7F\x7F\x7F MATERIAL=", 0) != 0;
  const bool all_are_zero = std::all_of(attributes.begin(), attributes.end(), std::logical_not<>());
  Colors colors;
  for (std::size_t face = 0; face < attributes.size(); ++face) {
    const bool has_own = !all_are_zero && (attributes[face] >> 15 != 0) != is_materialise;
    if (!has_own && !is_materialise)
      continue;
    const auto field = [&](int i) { return double((attributes[face] >> (5 * i)) & 31); };
    const auto byte = [&](int i) { return std::uint8_t(header[at + 6 + i]); };
    const int red = has_default ? 0 : 2;
    colors.resize(attributes.size());
    colors[face] = has_own ? to_rgb({field(red), field(1), field(2 - red)}, 31)
                           : Rgb{byte(0), byte(1), byte(2)};
  }
  return colors;
}

std::size_t read_triangle_count(Binary_reader& in) {
  std::size_t count = in.uint32();
  if (count == 0 && in.bytes_left() % triangle_size == 0) // a writer that could not seek back
    count = in.bytes_left() / triangle_size;
  check_limit(count, maximum_faces, "triangles in the header of a binary STL");
  if (count * triangle_size > in.bytes_left())
    in.fail("the header counts " + counted(count, "triangle", "triangles") +
            ", but the file is cut short after " + std::to_string(in.bytes_left() / triangle_size));
  return count;
}

Parsed_model parse_binary(std::string_view bytes, Monitor& monitor) {
  Parsed_model parsed;
  Model& model = parsed.model;
  Binary_reader in(bytes);
  const std::string_view header = in.take(header_size);
  const std::size_t count = read_triangle_count(in);
  Numbering<std::string_view> vertices;
  std::vector<std::uint16_t> attributes(count);
  for (std::size_t face = 0; face < count; ++face) {
    monitor.step("read", face, count);
    in.take(point_size); // the normal
    std::array<std::uint32_t, 3> triangle{};
    for (std::uint32_t& vertex : triangle) {
      Binary_reader point = in;
      const auto [number, is_new] = vertices.insert(in.take(point_size));
      vertex = number;
      if (is_new)
        add_point(model, {point.coordinate(4), point.coordinate(4), point.coordinate(4)});
    }
    add_face(model, triangle);
    attributes[face] = std::uint16_t(in.unsigned_integer(2));
  }
  model.colors = stl_colors(header, attributes);
  if (in.bytes_left() >= triangle_size)
    parsed.notes.push_back("ignored the bytes after the " +
                           counted(count, "triangle", "triangles") + " that the header counts");
  return parsed;
}

bool is_keyword(std::string_view word, std::string_view keyword) {
  return word.size() == keyword.size() && (word == keyword || lower_case(word) == keyword);
}

class Text_stl_parser {
public:
  Text_stl_parser(std::string_view text, Monitor& monitor) : m_in(text, monitor) {}

  Parsed_model parse(Parsing_context& context) {
    for (std::string_view word; !(word = m_in.word_on_any_line()).empty();) {
      if (is_keyword(word, "facet"))
        read_facet();
      else if (is_keyword(word, "solid"))
        m_solid = m_solids.add(read_name());
      else if (is_keyword(word, "endsolid") || is_keyword(word, "end"))
        read_name();
      else
        m_in.fail("expected 'solid', 'facet' or 'endsolid', found " + quote(word));
    }
    m_in.settle_commas(m_parsed.notes);
    m_solids.keep_chosen(m_parsed, context);
    return std::move(m_parsed);
  }

private:
  // A name runs to the end of its line, unless the whole file is on that line.
  std::string read_name() {
    std::string name;
    while (m_in.has_word()) {
      Text_reader ahead = m_in;
      if (is_keyword(ahead.word(), "facet") && is_keyword(ahead.word(), "normal"))
        break;
      name.append(name.empty() ? "" : " ").append(m_in.word());
    }
    return name;
  }

  std::string_view word_in_facet() {
    const std::string_view word = m_in.word_on_any_line();
    if (word.empty())
      m_in.fail("the file is cut short inside a facet");
    return word;
  }

  void read_facet() {
    // Writers put anything in the normal, NaN included.
    for (int skipped = 0; !is_keyword(word_in_facet(), "loop"); ++skipped)
      if (skipped > 4)
        m_in.fail("expected 'outer loop' after the facet's normal");
    m_cycle.clear();
    std::string_view word;
    while (is_keyword(word = word_in_facet(), "vertex"))
      m_cycle.push_back(read_vertex());
    if (!is_keyword(word, "endloop") || m_cycle.empty())
      m_in.fail("expected 'vertex' or 'endloop', found " + quote(word));
    if (!is_keyword(word = word_in_facet(), "endfacet"))
      m_in.fail("expected 'endfacet', found " + quote(word));
    add_face(m_parsed.model, m_cycle);
    m_parsed.face_objects.push_back(m_solid);
  }

  // Each vertex is written about six times; its text is converted once.
  std::uint32_t read_vertex() {
    const std::string_view x = word_in_facet(), y = word_in_facet(), z = word_in_facet();
    const auto [number, is_new] =
        m_vertices.insert({x.data(), std::size_t(z.data() + z.size() - x.data())});
    if (is_new)
      add_point(m_parsed.model, {m_in.coordinate(x), m_in.coordinate(y), m_in.coordinate(z)});
    return number;
  }

  Text_reader m_in;
  Numbering<std::string_view> m_vertices;
  std::vector<std::uint32_t> m_cycle;
  Parsed_model m_parsed;
  Object_list m_solids;
  std::uint32_t m_solid = m_solids.add({});
};

// The word "solid" does not tell: many binary files start with it too.
bool is_text(std::string_view bytes) {
  const std::string start = decode_text(std::string(bytes.substr(0, 512)));
  return std::none_of(start.begin(), start.end() - (start.empty() ? 0 : 1),
                      [](char character) { return character >= 0 && character < '\t'; });
}

} // namespace

bool has_binary_stl_size(std::string_view bytes) {
  if (bytes.size() < header_size + 4)
    return false;
  Binary_reader in(bytes.substr(header_size));
  const std::uint64_t count = in.uint32();
  return count * triangle_size == in.bytes_left();
}

Parsed_model parse_stl(std::string bytes, Parsing_context& context) {
  Monitor& monitor = context.monitor;
  Parsed_model parsed =
      has_binary_stl_size(bytes) || !is_text(bytes)
          ? parse_binary(bytes, monitor)
          : Text_stl_parser(decode_text(std::move(bytes)), monitor).parse(context);
  parsed.shares_vertices = false;
  return parsed;
}

} // namespace CGAL::Epsilon_unfolding::internal
