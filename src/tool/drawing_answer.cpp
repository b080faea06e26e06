// SPDX-License-Identifier: GPL-3.0-or-later
// What the command says of a drawing, for people and as JSON.
#include "tool/answer.h"

namespace CGAL::Epsilon_unfolding::tool {

namespace {

void write_solid(Json_writer& json, const Kit_solid& solid) {
  json.StartObject();
  json.key("name").text(solid.name);
  json.key("cavity").Bool(solid.is_cavity);
  json.key("optional").Bool(solid.is_optional);
  json.key("floats").Bool(solid.floats);
  if (solid.closing_face)
    json.key("first_closing_seam").Uint64(solid.closing_face->first_seam + 1);
  json.EndObject();
}

void write_seam(Json_writer& json, const Kit_seam& seam, const Build_plan& plan) {
  json.StartObject();
  json.key("pieces").array(seam.pieces,
                           [&](std::size_t piece) { json.text(plan.pieces[piece].name); });
  json.key("ends").array(seam.ends, [&](const Point_3& end) {
    json.array(end, [&](const Number& value) { json.number(value.to_double()); });
  });
  json.key("has_tab").array(seam.has_tab, [&](bool has_tab) { json.Bool(has_tab); });
  json.key("has_strip").Bool(seam.has_strip);
  json.EndObject();
}

void write_plan(Json_writer& json, const Build_plan& plan) {
  const auto solid_name = [&](std::size_t solid) { json.text(plan.solids[solid].name); };
  json.StartObject();
  json.key("solids").array(plan.solids, [&](const Kit_solid& solid) { write_solid(json, solid); });
  json.key("contacts").array(plan.contacts, [&](const Kit_contact& contact) {
    json.StartObject();
    json.key("solids").array(contact.solids, solid_name);
    json.key("touch").text(to_string(contact.touch));
    json.EndObject();
  });
  json.key("pieces").array(plan.pieces, [&](const Kit_piece& piece) {
    json.StartObject();
    json.key("name").text(piece.name);
    json.key("solid").text(plan.solids[piece.solid].name);
    json.key("sheets").array(piece.sheets, [&](std::size_t sheet) { json.Uint64(sheet); });
    json.EndObject();
  });
  json.key("seams").array(plan.seams, [&](const Kit_seam& seam) { write_seam(json, seam, plan); });
  json.EndObject();
}

} // namespace

std::string drawing_summary(const Drawing_result& drawing) {
  std::string text =
      drawing.files.size() > 1 ? " and " + counted(drawing.files.size() - 1, "more file") : "";
  text += ": " + rounded(drawing.scale) + " mm per unit, finished size";
  for (int k = 0; k < 3; ++k)
    if (k < 2 || drawing.finished_size[k] > 0)
      text += (k == 0 ? " " : " x ") + rounded(drawing.finished_size[k]);
  text += " mm, " + counted(drawing.sheets, "sheet");
  if (drawing.tabs + drawing.strips > 0)
    text += ", " + counted(drawing.tabs, "tab") + ", " + counted(drawing.strips, "loose strip");
  return text;
}

void write_drawing(Json_writer& json, const Drawing_result& drawing) {
  json.StartObject();
  write_text(json.key("file"), drawing.files.front());
  json.key("scale").number(drawing.scale);
  json.key("finished_size").array(drawing.finished_size, [&](double side) { json.number(side); });
  json.key("narrowest").number(drawing.narrowest);
  json.key("sheets").Uint64(drawing.sheets);
  json.key("pages").Uint64(drawing.pages);
  json.key("seams").Uint64(drawing.seams);
  json.key("tabs").Uint64(drawing.tabs);
  json.key("strips").Uint64(drawing.strips);
  json.key("tabbed_share").number(drawing.tabbed_share);
  if (!drawing.plan.solids.empty())
    write_plan(json.key("plan"), drawing.plan);
  json.EndObject();
}

} // namespace CGAL::Epsilon_unfolding::tool
