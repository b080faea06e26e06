// SPDX-License-Identifier: GPL-3.0-or-later
// From FOLD text to what each of its frames says.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_FRAMES_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_FRAMES_H

#include "basics/monitor.h"
#include "fold/fold_records.h"
#include "io/image.h"

#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// The value of cgal:netVersion that is written, and the highest that is read.
inline constexpr int net_version = 1;

// The values of frame_unit, with their lengths in millimetres.
inline constexpr std::array<std::pair<std::string_view, std::string_view>, 7> fold_units{
    {{"in", "25.4"},
     {"pt", "127/360"},
     {"m", "1000"},
     {"cm", "10"},
     {"mm", "1"},
     {"um", "1e-3"},
     {"nm", "1e-6"}}};

using Fold_edges = std::vector<std::array<std::uint32_t, 2>>;

// What one frame of a FOLD file says, before anything is inherited or compared.
struct Fold_frame {
  std::map<std::string, bool> keys; // all that it has, and whether each has been used
  std::vector<Point_3> points;
  bool has_exact_points = false;
  std::vector<std::array<double, 3>> rounded_points; // those that stand beside exact ones
  bool is_folded_form = false;
  bool is_called_3d = false;
  std::size_t parent = 0;
  std::optional<bool> inherits;
  std::optional<Number> unit; // in millimetres
  Fold_edges edges;
  std::string assignments;        // a capital letter for each edge, or empty
  std::vector<Number> angles;     // for each edge, or empty
  std::vector<Number> old_angles; // those under their name in the first version of FOLD
  Net rest;                       // faces, and all that our own keys give but points
};

// Where the values of a key go. It throws UNREADABLE with a phrase that can follow the key's name.
struct Field_target {
  Fold_frame* frame = nullptr;
  std::size_t rows = 0;               // so far, under this key
  std::vector<std::uint32_t> indices; // of the current row
  std::vector<Number> numbers;        // likewise
  Fold_record record;
  std::uint64_t pixels_left = maximum_image_pixels;
};

struct Fold_field {
  std::string_view key;
  int arrays; // how many lie round each value, or round each record
  // Takes the text of a value; null if the values are records.
  void (*take)(Field_target&, std::string_view) = nullptr;
  // Follows each record, or each innermost array.
  void (*end_row)(Field_target&) = nullptr;
  // Precedes each array that lies directly in the outermost one.
  void (*begin_group)(Field_target&) = nullptr;
};

// Null for a key that is to be skipped in `frame`. Of two keys that state one thing, `key` becomes
// the usual name.
const Fold_field* field_named(std::string_view& key, const Fold_frame& frame);

// The key frame comes first. Throws UNREADABLE or TOO_LARGE, naming the line.
std::vector<Fold_frame> parse_fold_frames(std::string_view text, Monitor& monitor);

inline void contradict(Net& net, const std::string& contradiction) {
  if (net.remarks.contradiction.empty())
    net.remarks.contradiction = contradiction;
}

// Gives a net with points and faces the creases that a frame states, and notes what does not fit.
void add_creases(Net& net, const Fold_edges& edges, const std::string& assignments,
                 const std::vector<Number>& angles);
// FOLD lets both sides of a cut share an edge; in a Net each side has vertices of its own.
void open_cuts(Net& net, const Fold_edges& edges, const std::string& assignments);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
