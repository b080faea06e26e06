// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/file_text.h"
#include "io/limits.h"
#include "read/formats.h"
#include "read/obj/obj_paint.h"
#include "read/text_reader.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Statements that say nothing about the faces or their colours.
bool is_harmless(std::string_view keyword) {
  constexpr std::array<std::string_view, 14> keywords = {
      "vn",    "s",      "l",      "p",        "vp",       "mg",         "lod",
      "bevel", "usemap", "maplib", "c_interp", "d_interp", "shadow_obj", "trace_obj"};
  return std::find(keywords.begin(), keywords.end(), keyword) != keywords.end();
}

class Obj_parser {
public:
  Obj_parser(std::string_view text, Parsing_context& context)
      : m_in(text, context.monitor), m_context(context) {
    m_parsed.exporter = exporter_of(text);
  }

  Parsed_model parse() {
    while (m_in.next_line())
      read_statement(m_in.word());
    Model& model = m_parsed.model;
    if (!m_unknown.empty() && model.faces.empty())
      throw Failure(Status::UNREADABLE, m_unknown + ", and the file has no faces");
    if (!m_unknown.empty())
      m_parsed.notes.push_back(m_unknown + "; ignored such lines");
    if (m_vertices_needed > model.points.size())
      throw Failure(Status::UNREADABLE, "line " + std::to_string(m_neediest_line) +
                                            ": there is no vertex " +
                                            std::to_string(m_vertices_needed) + ": the file has " +
                                            std::to_string(model.points.size()));
    m_in.settle_commas(m_parsed.notes);
    paint_obj_faces(m_parsed, m_paint, m_context);
    keep_chosen_objects();
    return std::move(m_parsed);
  }

private:
  void read_statement(std::string_view word) {
    const std::string keyword = lower_case(word);
    if (keyword == "v")
      read_vertex();
    else if (keyword == "f" || keyword == "fo")
      read_face();
    else if (keyword == "vt")
      m_paint.texture_points.push_back({texture_coordinate(), texture_coordinate()});
    else if (keyword == "usemtl")
      start_run(m_paint.materials);
    else if (keyword == "o" || keyword == "g")
      start_run(keyword == "o" ? m_objects : m_groups);
    else if (keyword == "mtllib")
      m_paint.libraries.push_back(m_in.rest_of_line());
    else if (keyword == "surf")
      m_in.fail("free-form surfaces are not read; export the model as polygons");
    else if (m_unknown.empty() && !is_harmless(keyword))
      m_unknown =
          "line " + std::to_string(m_in.line()) + ": " + quote(word) + " is no OBJ statement";
  }

  void start_run(std::vector<Face_run>& runs) {
    if (runs.back().first_face != m_parsed.model.faces.size())
      runs.push_back({m_parsed.model.faces.size(), {}});
    runs.back().name = m_in.rest_of_line();
  }

  double texture_coordinate() {
    return m_in.has_word() ? m_in.real(m_in.word(), "a texture coordinate") : 0;
  }

  // A fourth number is a weight, which only curves use; three more are a colour.
  void read_vertex() {
    add_point(m_parsed.model, m_in.point());
    const std::string_view red = m_in.word(), green = m_in.word(), blue = m_in.word();
    if (!blue.empty())
      m_paint.vertex_colors.set(
          m_parsed.model.points.size() - 1,
          {m_in.real(red, "a colour"), m_in.real(green, "a colour"), m_in.real(blue, "a colour")});
    else if (!red.empty() && (!green.empty() || Number::parse(red) != Number(1)))
      m_in.note_surplus(m_parsed.notes);
  }

  // Numbers run from 1, or back from -1; the result runs from 0, and is negative if neither.
  std::int64_t index(std::string_view word, std::size_t count, const char* what) const {
    const std::int64_t number = m_in.integer(word, what);
    return number < 0 ? std::int64_t(count) + number : number - 1;
  }

  std::uint32_t vertex_number(std::string_view word) {
    const std::int64_t vertex = index(word, m_parsed.model.points.size(), "a vertex number");
    if (vertex < 0)
      m_in.fail("there is no vertex " + quote(word) + ": OBJ numbers them from 1, or back from -1");
    if (std::uint64_t(vertex) >= m_vertices_needed) { // it may yet follow
      m_vertices_needed = std::uint64_t(vertex) + 1;
      m_neediest_line = m_in.line();
    }
    return std::uint32_t(vertex);
  }

  void read_face() {
    m_cycle.clear();
    for (std::string_view word; !(word = m_in.word()).empty();) {
      const std::size_t slash = std::min(word.find('/'), word.size());
      m_cycle.push_back(vertex_number(word.substr(0, slash)));
      word.remove_prefix(std::min(slash + 1, word.size()));
      word = word.substr(0, word.find('/'));
      if (word.empty())
        continue;
      const std::int64_t at =
          index(word, m_paint.texture_points.size(), "a texture point's number");
      m_paint.corner_points.resize(m_parsed.model.faces.number_of_corners() + m_cycle.size(),
                                   UINT32_MAX);
      m_paint.corner_points.back() = std::uint32_t(std::min<std::uint64_t>(at, UINT32_MAX));
    }
    if (m_cycle.empty())
      m_in.fail("a face has no vertices");
    add_face(m_parsed.model, m_cycle);
  }

  // Each `o` is an object of its own. Without several, groups are the objects, and a group may
  // be taken up again.
  void keep_chosen_objects() {
    const bool by_groups =
        m_objects.size() == 1 && (m_groups.size() > 1 || m_objects[0].name.empty());
    const std::vector<Face_run>& runs = by_groups ? m_groups : m_objects;
    if (runs.size() == 1 && runs[0].name.empty())
      return;
    Object_list objects;
    const std::uint32_t whole = by_groups ? objects.add(m_objects[0].name) : Object_list::none;
    std::map<std::string_view, std::uint32_t> entries;
    for (std::size_t i = 0; i < runs.size(); ++i) {
      const auto [entry, is_new] = entries.try_emplace(runs[i].name);
      if (is_new || !by_groups)
        entry->second = objects.add(runs[i].name, whole);
      m_parsed.face_objects.resize(end_of_run(runs, i, m_parsed.model), entry->second);
    }
    objects.keep_chosen(m_parsed, m_context);
  }

  Text_reader m_in;
  Parsing_context& m_context;
  Parsed_model m_parsed;
  Obj_paint m_paint;
  std::vector<Face_run> m_objects = {{}}, m_groups = {{}};
  std::vector<std::uint32_t> m_cycle;
  std::uint64_t m_vertices_needed = 0;
  std::size_t m_neediest_line = 0;
  std::string m_unknown; // the first line that is not understood
};

} // namespace

Parsed_model parse_obj(std::string_view text, Parsing_context& context) {
  return Obj_parser(text, context).parse();
}

void find_obj_companions(std::string_view text, Parsing_context& context) {
  Material_references references;
  for (Text_reader in(text, context.monitor); in.next_line();) {
    const std::string keyword = lower_case(in.word());
    if (keyword == "mtllib")
      references.libraries.push_back(in.rest_of_line());
    else if (keyword == "usemtl" && in.has_word())
      references.names.insert(in.rest_of_line());
    references.has_texture_points |= keyword == "vt";
  }
  std::vector<std::string> notes;
  find_materials(references, context, notes);
}

} // namespace CGAL::Epsilon_unfolding::internal
