// SPDX-License-Identifier: GPL-3.0-or-later
// How to build a kit, in words.
#include "guide/guide.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

struct Instruction {
  std::string name, words;
  std::optional<Pen> sample = {};
  bool shows_hatching = false;
};
using Instructions = std::vector<Instruction>;

void add_preparation(const Resolved_options& options, const Build_plan& plan, Instructions& steps) {
  steps.push_back(
      {"Print", std::string("at actual size, not fitted to the page, ") +
                    (options.has_back_pages ? "on both sides of stiff paper, flipped on the long "
                                              "edge. Page 2 tells whether the sides match."
                                            : "on one side of stiff paper.") +
                    " Check the scale bar with a ruler."});
  if (std::any_of(plan.pieces.begin(), plan.pieces.end(),
                  [](const Kit_piece& piece) { return piece.sheets.size() > 1; }))
    steps.push_back({"Join", std::string("the sheets that name each other: ") +
                                 (options.has_back_pages ? "cut each out along its grey frame"
                                                         : "trim the edges marked \"trim\"") +
                                 ", and glue each over its neighbour so that the crosses meet."});
  if (!options.shows_folds)
    steps.push_back({"Fold", "as the pictures show: no folds or numbers are printed."});
  else if (options.has_ticks)
    steps.push_back({"Score", "between each pair of ticks, with a ruler and a blunt point. Pencil "
                              "the numbers on the back before you cut them off."});
  else
    steps.push_back({"Score", std::string("the broken lines") +
                                  (options.has_back_pages ? " on the back" : "") +
                                  ", with a ruler and a blunt point, before you cut."});
  steps.push_back(
      {"Cut",
       std::string("along every solid black line, also where it runs into a piece.") +
           (plan.pieces.size() > 1 ? " Take the pieces in the order of their names." : ""),
       INK_PEN});
}

template <class Predicate>
bool any_seam(const Build_plan& plan, const Predicate& holds) {
  return std::any_of(plan.seams.begin(), plan.seams.end(), holds);
}

void add_folding(const Resolved_options& options, const Build_plan& plan, Instructions& steps) {
  if (!options.shows_folds)
    return;
  const std::string seen = options.has_back_pages ? " as you look at the back" : "";
  steps.push_back(
      {"Mountain",
       "folds are red dashes and dots, and go away from you" + seen + ": the line is on a ridge.",
       MOUNTAIN_KEY_PEN});
  steps.push_back({"Valley",
                   "folds are blue dashes, and come towards you: the line is in a groove.",
                   VALLEY_KEY_PEN});
  if (options.tabs &&
      any_seam(plan, [](const Kit_seam& seam) { return seam.fold == Edge_kind::FLAT; }))
    steps.push_back({"No fold",
                     "where a tab has a line of fine dots: it is glued flat, up to that line.",
                     GUIDE_PEN});
}

std::string closing_words(const Resolved_options& options, const Build_plan& plan) {
  const Closing_face& face = *plan.solids[0].closing_face;
  std::size_t end = face.first_seam;
  while (end < plan.seams.size() && plan.seams[end].closing_side &&
         plan.pieces[plan.seams[end].pieces[0]].solid == 0)
    ++end;
  std::string words = std::string(plan.solids.size() > 1 ? "each solid" : "the model") +
                      " with the face that is hatched on its grey picture";
  if (plan.solids.size() == 1 && options.wants_numbers)
    words += ", " + seam_range(face.first_seam, end);
  return words +
         (options.tabs
              ? ". It has no tabs: put glue on those around the opening, and press it down on them."
              : ", from outside.");
}

void add_gluing(const Resolved_options& options, const Drawing_result& figures,
                Instructions& steps) {
  std::string glue = options.wants_numbers
                         ? "each edge to the one with the same number, in the order of the "
                           "numbers: then you can reach in to press it."
                         : "the edges that meet as you fold.";
  glue += !options.tabs            ? " Use tape on the inside."
          : options.has_back_pages ? " A tab goes inside the model, on its grey shadow."
                                   : " A tab goes inside the model, behind the other edge.";
  if (options.mirror)
    glue += " The printed side is the inside.";
  steps.push_back({options.tabs ? "Glue" : "Join", glue});
  const bool closes_on_strip = any_seam(
      figures.plan, [](const Kit_seam& seam) { return seam.has_strip && seam.closing_side; });
  if (figures.strips != 0)
    steps.push_back(
        {"Strips",
         std::string("are loose tabs. Glue one behind both edges of the seam that it names after "
                     "the S, where that seam has no tab.") +
             (closes_on_strip ? " Beside a hatched face, glue it to the other edge first." : "")});
  if (figures.plan.solids[0].closing_face)
    steps.push_back({"Close", closing_words(options, figures.plan), {}, true});
}

} // namespace

Picture draw_instructions(const Resolved_options& options, const Drawing_result& figures,
                          Length size, Length width) {
  Instructions steps;
  add_preparation(options, figures.plan, steps);
  add_folding(options, figures.plan, steps);
  add_gluing(options, figures, steps);
  Picture picture;
  Length y = 0;
  for (const Instruction& step : steps) {
    if (step.sample)
      picture.lines[*step.sample].push_back({{0, y}, {size * 7 / 2, y}});
    for (Length x = 0; step.shows_hatching && x < 3 * size; x += size * 2 / 3) {
      const Point foot = {x, y - size / 2}, across = {size / 3, 0}, along = {size, size};
      picture.areas.push_back(
          {{foot, foot + across, foot + across + along, foot + along}, hatching_color});
    }
    picture.texts.push_back({step.name, {10 * size, y}, size, Text::RIGHT});
    y -= picture.add_paragraph(step.words, {11 * size, y}, size, width - 11 * size) + size / 2;
  }
  return picture;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
