// SPDX-License-Identifier: GPL-3.0-or-later
// From FOLD text to what each of its frames says.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_FRAMES_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_FRAMES_H

#include "basics/monitor.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// The value of cgal:netVersion that is written, and the highest that is read.
inline constexpr int net_version = 1;

// What one frame of a FOLD file says, before anything is inherited or compared.
struct Fold_frame {
  std::vector<Point_3> points;
  bool has_exact_points = false;
  bool is_folded_form = false;
  bool is_called_3d = false;
  std::size_t parent = 0;
  std::vector<std::array<std::uint32_t, 2>> edges;
  std::string assignments;    // a capital letter for each edge, or empty
  std::vector<Number> angles; // for each edge, or empty
  Net rest;                   // faces, and all that our own keys give but points
};

// The key frame comes first. Throws UNREADABLE or TOO_LARGE, naming the line.
std::vector<Fold_frame> parse_fold_frames(std::string_view text, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
