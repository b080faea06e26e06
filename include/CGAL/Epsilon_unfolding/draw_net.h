// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_DRAW_NET_H
#define CGAL_EPSILON_UNFOLDING_DRAW_NET_H

#include <CGAL/Epsilon_unfolding/Build_plan.h>
#include <CGAL/Epsilon_unfolding/Net.h>
#include <CGAL/Epsilon_unfolding/Report.h>
#include <CGAL/Epsilon_unfolding/Settings.h>
#include <CGAL/Epsilon_unfolding/Status.h>
#include <CGAL/Epsilon_unfolding/unfold.h>

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Epsilon_unfolding {

/// \addtogroup PkgEpsilonUnfoldingIO
/// @{

/// A sheet of paper; A4 unless set.
struct Paper {
  double width = 210;  ///< in millimetres
  double height = 297; ///< in millimetres
};

/// Reads `A0` to `A6`, `Letter`, `Legal`, `Tabloid`, or a width and a height such as `300x200`
/// (millimetres) or `12x12in`, in any case. Gives nothing for other text.
std::optional<Paper> parse_paper(std::string_view text);

/// Where the numbers of seams and the lines of folds are printed.
enum class Marks {
  FACE,    ///< on the faces
  OUTSIDE, ///< beside the faces, as numbers and short ticks
  BACK,    ///< on a mirrored back page, for two-sided printing
  NONE     ///< nowhere
};

/// A layer of an SVG or DXF file.
enum class Drawing_layer {
  PRINT,    ///< colours, numbers and all else that is only printed
  VALLEY,   ///< the valley folds
  MOUNTAIN, ///< the mountain folds
  CUT       ///< the outlines
};

/// How `draw_net()` draws. Lengths are in millimetres.
struct Drawing_options {
  /// Millimetres per model unit. With neither this nor `size`, the scale is the first round
  /// number that makes the model at least 100 mm long.
  std::optional<double> scale;
  /// The longest side of the finished model; of the net itself if that has no 3D points.
  std::optional<double> size;

  /// Packs the pieces on sheets of this paper, and tiles any that is too large over several.
  /// Without it there is one sheet, as large as the net needs.
  std::optional<Paper> paper;
  double margin = 10; ///< left blank on each side of a sheet
  /// Makes `adapt_algorithm()` leave the net in one piece, to be tiled. Needs `paper`.
  bool tile = false;

  bool tabs = false;    ///< gives each seam a glue tab, or else a loose joining strip
  double tab_width = 6; ///< how far a tab stands out where it has room
  /// Whether both sides of each seam bear its number. Unless set, they do with `tabs` or `paper`.
  std::optional<bool> numbers;
  bool mirror = false;      ///< draws the inside of the model, so that the print ends up hidden
  bool real_dashes = false; ///< draws each dash of a fold as a segment, for cutters

  bool color_by_band = false; ///< colours faces by `Net::bands`, not by `Net::colors`
  bool route = false;         ///< draws `Net::routes`
  std::vector<Fault> faults;  ///< marks these; the pieces then stay where the net has them

  std::string title; ///< printed on each sheet; UTF-8
  /// The pixels per inch of a PNG. Unless set, the picture is 2000 pixels on its longer side.
  std::optional<double> resolution;
  Visitor visitor; ///< progress, in the stage `write`, and cancelling

  /// In place of `scale` and `size`: a size that is comfortable to build, and fills the fewest
  /// sheets that allow that. Without paper it is at least the default size.
  bool auto_size = false;
  /// In place of `scale` and `size`: the largest size that fits this many sheets. Needs `paper`.
  std::optional<std::size_t> maximum_sheets = {};

  Marks marks = Marks::FACE; ///< where numbers and fold lines are printed
  /// Moves each back page right and up by this, for a printer that misregisters.
  std::array<double, 2> back_offset = {};
  std::vector<Drawing_layer> layers = {}; ///< SVG and DXF: only these are written; all if empty
  bool registration_marks = false;        ///< the same marks in each file, whatever its layers

  /// Is given the names of all files before any is written. A failure that it returns ends the
  /// call.
  std::function<Outcome(const std::vector<std::string>&)> approve_files = {};
  /// Set by the function that chose `size` for comfort, so that no warning advises `auto_size`.
  bool was_auto_size = false;
  bool was_kit = false; ///< set by `unfold_kit()`, so that no warning advises it
};

/// What `draw_net()` wrote. Lengths are in millimetres.
struct Drawing_result : Outcome {
  std::vector<std::string> files; ///< the files written, beginning with the path given
  std::size_t sheets = 0;         ///< the sheets with parts on them
  std::size_t pages = 0;          ///< the sheets, and the cover if there is one
  double scale = 0;               ///< millimetres per model unit
  /// The model's extent in x, y and z; the net's, and 0, if that has no 3D points.
  std::array<double, 3> finished_size = {};
  /// The least distance across a flat area between cuts or folds, if the faces are rectangles.
  std::optional<double> narrowest;
  std::size_t seams = 0;             ///< the straight runs to glue; counted with tabs or numbers
  std::size_t tabs = 0;              ///< the glue tabs
  std::size_t strips = 0;            ///< the loose joining strips
  double tabbed_share = 0;           ///< the share of the seams' length that has a tab, from 0 to 1
  std::vector<std::string> warnings; ///< one line for each thing that the builder should know
  /// SVG and DXF: the files in the order of printing; an empty name stands for a blank page.
  std::vector<std::string> page_files = {};
  /// The solids, the pieces and the order of gluing; filled with paper, tabs or numbers.
  Build_plan plan = {};
};

/// Whether `path` ends in `.svg`, `.pdf`, `.png`, `.dxf` or `.html`, in any case.
bool is_drawing_path(std::string_view path);

/// Finds what would stop `draw_net()` whatever the net: an unknown extension, an option out of
/// range, or a format that needs Cairo where Cairo is missing.
Outcome check_drawing_options(std::string_view path, const Drawing_options& options);

/// Sets those fields of `algorithm` that make a net of `model` suit a drawing at `path`:
/// `maximum_piece_size`, `room_for_tabs` and `keep_route`. Call it once for each drawing, before
/// unfolding. It fails as `check_drawing_options()` does, and if there would be too many sheets.
Outcome adapt_algorithm(std::string_view path, const Model& model, const Drawing_options& options,
                        Algorithm& algorithm);

/// Unfolds a solid into a net that suits drawings at all of `paths`, as `adapt_algorithm()` and
/// `unfold()` do. Where `options` leave the size to be chosen, it is chosen here and stored in
/// them.
Result unfold_for_drawing(const Solid& solid, Net& net, const std::vector<std::string>& paths,
                          Drawing_options& options, const Settings& settings = {});

/// Draws a net in the format that the extension of `path` names. Each file appears whole or not
/// at all. SVG and DXF hold one sheet each: those after the first go to `NAME-2.svg` and so on,
/// and the cover to `NAME-cover.svg`. A PNG shows all pages side by side.
Drawing_result draw_net(const std::string& path, const Net& net,
                        const Drawing_options& options = {});

/// @}

} // namespace CGAL::Epsilon_unfolding

#endif
