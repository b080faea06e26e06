// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_UNFOLD_KIT_H
#define CGAL_EPSILON_UNFOLDING_UNFOLD_KIT_H

#include <CGAL/Epsilon_unfolding/draw_net.h>
#include <CGAL/Epsilon_unfolding/read_model.h>

namespace CGAL::Epsilon_unfolding {

/// \addtogroup PkgEpsilonUnfoldingIO
/// @{

/// The options of `unfold_kit()`. What is set here wins over what it would choose.
struct Kit_options {
  /// Leaves all to be chosen, and takes `Method::AUTOMATIC`.
  Kit_options() { settings.algorithm.method = Method::AUTOMATIC; }

  Reading_options reading;      ///< how to read and repair
  Drawing_options drawing;      ///< `auto_size` is the same as no size
  Settings settings;            ///< how to unfold
  bool may_choose_holes = true; ///< if false, `Holes::REFUSE` counts as set
  bool may_join = true;         ///< if false, parts are joined only if `reading.join` is set
  bool may_add_tabs = true;     ///< if false, there are tabs only if `drawing.tabs` is set
};

/// What `unfold_kit()` did. Converts to `true` on success.
struct Kit_result : Result {
  Reading_result reading;    ///< with a line for each change to the model
  Solid solid;               ///< what the net covers
  std::string plain_options; ///< the command's options that give the same kit without `--kit`
};

/// Reads the model file `path`, and unfolds it for a kit that a person can build. It chooses the
/// paper, the repairs, how much to simplify and the size, and stores them in `options`. Then
/// `draw_net()` with `options.drawing` writes the kit at each of `drawings`. On failure `net` and
/// `options` are unchanged.
Kit_result unfold_kit(const std::string& path, Net& net, const std::vector<std::string>& drawings,
                      Kit_options& options);

/// @}

} // namespace CGAL::Epsilon_unfolding

#endif
