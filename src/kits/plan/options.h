// SPDX-License-Identifier: GPL-3.0-or-later
// What the options come to for one net in one format. No later step reads `marks` or `numbers`.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_OPTIONS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_OPTIONS_H

#include "picture/pens.h"
#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

enum class Drawing_format { SVG, PDF, PNG, DXF, HTML };

// Colour runs this far past a cut, so that a cut that wanders shows no white.
inline constexpr Length bleed_width = mm;

// How far ticks and numbers stand off a piece.
inline Length reach_of_marks(const Drawing_options& options) {
  return options.marks == Marks::OUTSIDE ? 4 * mm : 0;
}

struct Resolved_options : Drawing_options {
  // `given` must state the size, if it is not the default.
  Resolved_options(const Drawing_options& given, Drawing_format format, const Scaled_net& flat);

  // What makes a drawing a kit, and not a bare figure of the net.
  bool wants_numbers;
  bool is_planned;   // it has seams, solids and an order of building
  bool moves_pieces; // from where the net has them
  bool has_bleed;
  bool has_cover;
  bool has_lines_to_cut;     // which keep their width, however large the net is
  bool has_sheets_on_screen; // in HTML

  // What is inked.
  bool has_paint;
  bool has_ticks;       // and numbers beside the faces
  bool is_denied_ticks; // by the shape of the net
  bool inks_for_back;   // shadows of tabs, names in faces, and numbers that need not be small

  // What is written of that.
  std::vector<Layer> written_layers;
  bool has_back_pages;
  bool has_fold_lines; // from end to end
  bool shows_folds;    // by lines or by ticks

  bool writes(Layer layer) const {
    return std::count(written_layers.begin(), written_layers.end(), layer) != 0;
  }
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
