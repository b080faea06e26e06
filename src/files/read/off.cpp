// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/parallel.h"
#include "basics/wording.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "read/formats.h"
#include "read/text_reader.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The length of an OFF keyword, such as `COFF`, at the start of `word`; 0 if there is none.
std::size_t off_keyword_length(std::string_view word) {
  const std::size_t prefix = std::min(word.find_first_not_of("STCN4nc"), word.size());
  return lower_case(word.substr(prefix, 3)) == "off" ? prefix + 3 : 0;
}

class Off_parser {
public:
  // Where a line holds one vertex or face, whatever else is on it is a normal or a colour. The
  // format also lets plain numbers flow freely over lines; only trying tells the two apart.
  Off_parser(std::string_view text, bool flows_freely, Monitor& monitor)
      : m_in(text, monitor), m_threads(monitor.threads()), m_flows_freely(flows_freely) {}

  Parsed_model parse() {
    read_header();
    if (m_flows_freely) {
      read_vertices();
      read_faces();
    } else {
      read_both_at_once();
    }
    m_in.settle_commas(m_parsed.notes);
    color_faces_by_vertices(m_parsed, m_vertex_colors.scaled(m_vertices));
    return std::move(m_parsed);
  }

private:
  // Skipping the lines of the vertices is much quicker than reading them.
  void read_both_at_once() {
    constexpr std::size_t worth_a_thread = 1U << 20; // bytes
    Off_parser rest = *this;
    m_in.stop_reporting(); // the other passes all lines, so it tells the progress
    parallel_for(2, m_in.bytes_left() < worth_a_thread ? 1 : m_threads, [&](std::size_t job) {
      if (job == 0)
        return read_vertices();
      for (std::size_t vertex = 0; vertex < m_vertices; ++vertex)
        rest.m_in.next_line();
      rest.read_faces();
    });
    m_parsed.model.faces = std::move(rest.m_parsed.model.faces);
    m_parsed.model.colors = std::move(rest.m_parsed.model.colors);
    for (const std::string& line : rest.m_parsed.notes)
      note_once(m_parsed.notes, line);
  }

  void read_vertices() {
    m_parsed.model.points.reserve(m_vertices);
    for (std::size_t vertex = 0; vertex < m_vertices; ++vertex)
      read_vertex(vertex);
  }

  void read_faces() {
    for (std::size_t face = 0; face < m_faces; ++face)
      read_face(face);
    if (m_flows_freely ? !m_in.word_on_any_line().empty() : m_in.next_line()) {
      if (m_flows_freely)
        m_in.fail("more numbers than the header counts");
      m_parsed.notes.push_back("ignored the text after the " + counted(m_faces, "face") +
                               " that the header counts");
    }
    m_parsed.model.colors = m_face_colors.scaled(m_faces);
  }

  void read_header() {
    std::string_view word = m_in.word_on_any_line();
    if (word.empty())
      throw Failure(Status::EMPTY, "the file has nothing but comments");
    const std::size_t length = off_keyword_length(word);
    const std::string_view prefix = word.substr(0, length == 0 ? 0 : length - 3);
    m_has_colors = prefix.find_first_of("Cc") != std::string_view::npos;
    m_has_normals = prefix.find('N') != std::string_view::npos;
    m_is_textured = prefix.find('T') != std::string_view::npos;
    m_is_homogeneous = prefix.find('4') != std::string_view::npos;
    word = word.size() > length ? word.substr(length) : m_in.word_on_any_line();
    if (lower_case(word) == "binary")
      m_in.fail("binary OFF is not read; save the model as text OFF, or as PLY");
    if (prefix.find('n') != std::string_view::npos) {
      if (m_in.integer(word, "the dimension") != 3)
        m_in.fail("the dimension must be 3");
      word = m_in.word_on_any_line();
    }
    m_vertices = count(word, length == 0 ? "the keyword OFF" : "the number of vertices");
    check_limit(m_vertices, maximum_vertices, "vertices");
    m_faces = count(m_in.word_on_any_line(), "the number of faces");
    check_limit(m_faces, maximum_faces, "faces");
    if (m_flows_freely || m_in.has_word())
      count(next_word(), "the number of edges");
    if (5 * m_vertices + 3 * m_faces > m_in.bytes_left())
      m_in.fail("the header counts " + counted(m_vertices, "vertex", "vertices") + " and " +
                counted(m_faces, "face", "faces") + ", but the file is cut short");
  }

  std::size_t count(std::string_view word, const char* what) const {
    const std::int64_t value = m_in.integer(word, what);
    if (value < 0)
      m_in.fail(std::string(what) + " is negative");
    return std::size_t(std::min<std::int64_t>(value, UINT32_MAX)); // past every limit
  }

  std::string_view next_word() { return m_flows_freely ? m_in.word_on_any_line() : m_in.word(); }

  void start_item(const char* kind, std::size_t done, std::size_t total) {
    if (!m_flows_freely && !m_in.next_line())
      m_in.fail("the file is cut short: it ends after " + std::to_string(done) + " of " +
                std::to_string(total) + ' ' + kind);
  }

  // Some writers announce normals and colours, and then give the four numbers of a colour alone.
  int normal_size() const {
    if (!m_has_normals || !m_has_colors || m_flows_freely)
      return m_has_normals ? 3 : 0;
    int words = 0;
    for (Text_reader ahead = m_in; !ahead.word().empty();)
      ++words;
    return words == (m_is_textured ? 6 : 4) ? 0 : 3;
  }

  void read_vertex(std::size_t vertex) {
    start_item("vertices", vertex, m_vertices);
    Point_3& point = m_parsed.model.points.emplace_back();
    for (Number& coordinate : point)
      coordinate = m_in.coordinate(next_word());
    if (m_is_homogeneous) {
      const Number weight = m_in.coordinate(next_word());
      for (Number& coordinate : point) {
        if (weight == 0 || abs(coordinate / weight).to_double() > maximum_coordinate)
          m_in.fail("the vertex is at infinity", Status::NOT_FINITE);
        coordinate /= weight;
      }
    }
    for (int i = 0, size = normal_size(); i < size; ++i)
      next_word();
    if (m_has_colors && !m_flows_freely && !m_in.has_word())
      note_once(m_parsed.notes, "the header announces colours that some vertices lack");
    else if (m_has_colors)
      read_color(m_vertex_colors, vertex);
    else if (!m_flows_freely && !m_is_textured && m_in.has_word())
      m_in.note_surplus(m_parsed.notes);
  }

  void read_face(std::size_t face) {
    start_item("faces", face, m_faces);
    const std::size_t size = count(next_word(), "the number of a face's vertices");
    if (size == 0)
      m_in.fail("a face has no vertices; are the counts in the header right?");
    m_cycle.clear();
    while (m_cycle.size() < size) {
      const std::size_t vertex = count(next_word(), "a vertex number");
      if (vertex >= m_vertices)
        m_in.fail("there is no vertex " + std::to_string(vertex) + ": the file has " +
                  std::to_string(m_vertices) + ", numbered from 0");
      m_cycle.push_back(std::uint32_t(vertex));
    }
    add_face(m_parsed.model, m_cycle);
    read_color(m_face_colors, face);
  }

  // One number alone indexes a colour map that is not in the file.
  void read_color(Unscaled_colors& colors, std::size_t item) {
    if (m_flows_freely || !m_in.has_word())
      return;
    const std::string_view red = m_in.word(), green = m_in.word(), blue = m_in.word();
    if (!blue.empty())
      colors.set(item, {m_in.real(red, "a colour"), m_in.real(green, "a colour"),
                        m_in.real(blue, "a colour")});
    else
      note_once(m_parsed.notes, "took no colours from numbers that index a colour map");
  }

  Text_reader m_in;
  unsigned m_threads;
  bool m_flows_freely;
  bool m_has_colors = false, m_has_normals = false, m_is_homogeneous = false, m_is_textured = false;
  std::size_t m_vertices = 0, m_faces = 0;
  std::vector<std::uint32_t> m_cycle;
  Unscaled_colors m_vertex_colors, m_face_colors;
  Parsed_model m_parsed;
};

} // namespace

Parsed_model parse_off(std::string_view text, Monitor& monitor) {
  try {
    return Off_parser(text, false, monitor).parse();
  } catch (const Failure& by_lines) {
    if (by_lines.status() != Status::UNREADABLE)
      throw;
    try {
      return Off_parser(text, true, monitor).parse();
    } catch (const Failure& freely) {
      throw freely.status() == Status::UNREADABLE ? Failure(by_lines) : Failure(freely);
    }
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
