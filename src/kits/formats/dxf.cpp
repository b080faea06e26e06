// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/wording.h"
#include "formats/formats.h"
#include "picture/text.h"

#include <numeric>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// In AutoCAD's numbering: grey, blue, red, black on white, and green.
constexpr std::array layer_colors = {"8", "5", "1", "7", "3"};

// A character is escaped as four hexadecimal digits, and readers do not join surrogates.
constexpr char32_t last_dxf_character = 0xFFFF;

// Text in ASCII, in which nothing is read as a formatting code.
std::string escaped_for_dxf(std::string_view text) {
  std::string escaped;
  for (const char32_t character : characters_of(text)) {
    if (character < 0x7F && character != '\\' && character != '%' && character != '^') {
      escaped += char(character);
    } else if (character == '%') {
      escaped += "%%%";
    } else if (character == '^') {
      escaped += "^ ";
    } else {
      escaped += character > last_dxf_character ? "?" : "\\U+" + hexadecimal(character, 4, true);
    }
  }
  return escaped;
}

// Writes release 12, which every cutter's software reads.
class Dxf_writer {
public:
  Dxf_writer(const Page& page, Monitor& monitor) : m_page(page), m_monitor(monitor) {}

  std::string write() {
    write_header();
    put({{0, "SECTION"}, {2, "TABLES"}});
    write_line_types();
    write_layers();
    put({{0, "ENDSEC"}, {0, "SECTION"}, {2, "ENTITIES"}});
    if (m_page.layers.front() == Layer::PRINT)
      for (const Text& text : m_page.picture.texts)
        write_text(text);
    // Halos only serve colours, which this format does not hold.
    for (std::size_t pen = GUIDE_PEN; pen < PEN_COUNT; ++pen)
      if (std::count(m_page.layers.begin(), m_page.layers.end(), m_page.styles[pen].layer) != 0)
        for (const Path& path : m_page.picture.lines[pen])
          write_path(path, pen);
    put({{0, "ENDSEC"}, {0, "EOF"}});
    return std::move(m_text);
  }

private:
  void put(std::initializer_list<std::pair<int, std::string_view>> groups) {
    for (const auto& [code, value] : groups)
      m_text.append(std::to_string(code)).append("\n").append(value).append("\n");
  }

  void put_length(int code, Length length) {
    m_text.append(std::to_string(code)).append("\n");
    append_mm(m_text, length);
    m_text += '\n';
  }

  void put_point(int code, Point point) {
    put_length(code, point.x);
    put_length(code + 10, point.y);
    if (++m_points % 65536 == 0)
      m_monitor.report("write", 0.8);
  }

  std::string line_type(std::size_t pen) const {
    return m_page.styles[pen].dashes.empty() ? "CONTINUOUS" : "DASHES_" + std::to_string(pen);
  }

  void write_header() {
    put({{0, "SECTION"}, {2, "HEADER"}, {9, "$ACADVER"}, {1, "AC1009"}});
    put({{9, "$INSUNITS"}, {70, "4"}, {9, "$MEASUREMENT"}, {70, "1"}, {9, "$EXTMIN"}});
    put_point(10, {});
    put({{9, "$EXTMAX"}});
    put_point(10, m_page.size);
    put({{0, "ENDSEC"}});
  }

  void write_line_types() {
    put({{0, "TABLE"}, {2, "LTYPE"}, {70, std::to_string(PEN_COUNT)}});
    for (std::size_t pen = 0; pen < PEN_COUNT; ++pen) {
      const std::vector<Length>& dashes = m_page.styles[pen].dashes;
      if (dashes.empty() && pen != CUT_PEN)
        continue;
      put({{0, "LTYPE"},
           {2, line_type(pen)},
           {70, "0"},
           {3, ""},
           {72, "65"},
           {73, std::to_string(dashes.size())}});
      put_length(40, std::accumulate(dashes.begin(), dashes.end(), Length(0)));
      for (std::size_t i = 0; i < dashes.size(); ++i)
        put_length(49, i % 2 == 0 ? dashes[i] : -dashes[i]);
    }
    put({{0, "ENDTAB"}});
  }

  void write_layers() {
    put({{0, "TABLE"}, {2, "LAYER"}, {70, std::to_string(m_page.layers.size())}});
    for (const Layer layer : m_page.layers)
      put({{0, "LAYER"},
           {2, name_of(layer)},
           {70, "0"},
           {62, layer_colors[std::size_t(layer)]},
           {6, "CONTINUOUS"}});
    put({{0, "ENDTAB"}});
  }

  void write_path(const Path& path, std::size_t pen) {
    const char* layer = name_of(m_page.styles[pen].layer);
    put({{0, path.size() == 2 ? "LINE" : "POLYLINE"}, {8, layer}, {6, line_type(pen)}});
    if (path.size() == 2) {
      put_point(10, path[0]);
      put_point(11, path[1]);
      return;
    }
    const bool is_closed = path.front() == path.back();
    put({{66, "1"}, {70, is_closed ? "1" : "0"}});
    put_point(10, {});
    for (std::size_t i = 0; i + std::size_t(is_closed) < path.size(); ++i) {
      put({{0, "VERTEX"}, {8, layer}});
      put_point(10, path[i]);
    }
    put({{0, "SEQEND"}, {8, layer}});
  }

  void write_text(const Text& text) {
    const char* alignment = text.role == Text::LEFT ? "0" : text.role == Text::RIGHT ? "2" : "1";
    put({{0, "TEXT"}, {8, name_of(Layer::PRINT)}});
    put_point(10, text.at);
    put_length(40, std::max<Length>(1, Length(digit_height * double(text.size))));
    put({{1, escaped_for_dxf(text.words)},
         {50, std::to_string(90 * text.quarter_turns)},
         {72, alignment},
         {73, "2"}});
    put_point(11, text.at);
  }

  const Page& m_page;
  Monitor& m_monitor;
  std::string m_text;
  std::size_t m_points = 0;
};

} // namespace

void warn_of_title_in_dxf(const std::string& title, std::vector<std::string>& warnings) {
  std::u32string lost;
  for (const char32_t character : characters_of(title))
    if (character > last_dxf_character && lost.find(character) == lost.npos)
      lost += character;
  if (!lost.empty())
    warnings.push_back("DXF cannot hold these characters, and has ? in their place: " +
                       to_utf8(lost) + "; give another --title, or write SVG");
}

std::string dxf_of(const Page& page, Monitor& monitor) {
  return Dxf_writer(page, monitor).write();
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
