// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/options.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

Resolved_options::Resolved_options(const Drawing_options& given, Drawing_format format,
                                   const Scaled_net& flat)
    : Drawing_options(given) {
  const bool is_dxf = format == Drawing_format::DXF;
  const bool takes_all_layers = layers.empty() || !(is_dxf || format == Drawing_format::SVG);
  for (const Layer layer : {Layer::PRINT, Layer::VALLEY, Layer::MOUNTAIN, Layer::CUT})
    if (takes_all_layers || std::count(layers.begin(), layers.end(), Drawing_layer(layer)) != 0)
      written_layers.push_back(layer);
  if (registration_marks)
    written_layers.push_back(Layer::REGISTRATION);

  // Ticks need folds that are known, and parallel to the axes.
  const bool is_orthogonal = flat.orthogonal() != nullptr;
  is_denied_ticks = marks == Marks::OUTSIDE && !is_orthogonal;
  const Marks inked = is_denied_ticks ? Marks::FACE : marks;
  has_ticks = inked == Marks::OUTSIDE;
  inks_for_back = inked == Marks::BACK;
  has_paint = !flat.net.paint.decals.empty() && !(color_by_band && !flat.net.bands.empty());

  // A cutter needs whole folds, as seen from the printed side; and DXF has no colour for a front.
  const Marks written = !writes(Layer::PRINT) || (is_dxf && inks_for_back) ? Marks::FACE : inked;
  has_back_pages = written == Marks::BACK;
  has_fold_lines = written == Marks::FACE || has_back_pages;
  shows_folds = written != Marks::NONE;

  const bool is_cut_out = paper || tabs, is_valid = faults.empty();
  const bool is_kit = is_valid && (is_cut_out || inked != Marks::FACE);
  wants_numbers = marks != Marks::NONE && numbers.value_or(is_cut_out || marks != Marks::FACE);
  is_planned = is_valid && is_orthogonal && (is_cut_out || wants_numbers);
  moves_pieces = is_valid && is_cut_out;
  has_bleed = is_kit && flat.is_rectangular;
  has_cover = is_planned && writes(Layer::PRINT) && !is_dxf && format != Drawing_format::HTML &&
              (paper || (tabs && format == Drawing_format::PDF));
  has_lines_to_cut = is_cut_out || real_dashes;
  has_sheets_on_screen = is_kit && is_orthogonal;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
