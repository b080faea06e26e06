// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the size of a kit where the options leave it open, by trying sizes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_SIZE_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_SIZE_SEARCH_H

#include "plan/scaled_net.h"

#include <cmath>
#include <functional>
#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Of folds and cuts, in millimetres: how far apart they are comfortable to build, mostly leave room
// for a seam's number, and can be folded in stiff paper.
inline constexpr double comfortable_width = 5, fair_width = 4, narrowest_to_build = 3;
// In millimetres: the shortest model that is worth building.
inline constexpr double least_kit_size = 40;
// Pieces seldom cover more of their sheets.
inline constexpr double best_filling = 0.6;
// A kit of more sheets is more than most people finish.
inline constexpr std::size_t most_sheets_to_build = 12;

inline bool leaves_size_open(const Drawing_options& options) {
  return options.auto_size || options.maximum_sheets;
}
Drawing_options at_size(Drawing_options options, double size);

// A product that is a rounding error over a whole number is meant to be that number.
inline double whole_size_from(double size) {
  return std::ceil(size * (1 - 1e-12));
}

// How a kit turns out.
struct Size_trial {
  std::size_t sheets = SIZE_MAX; // that many if it passes a limit
  double narrowest = 0;          // infinite if the faces are not rectangles
  std::size_t illegible_numbers = 0;
};

// `options` are those that leave the size open.
Size_trial try_kit(const Net& net, const Drawing_options& options, double size, Monitor& monitor);

// What the size of a kit depends on. Lengths are in units of the model's longest side.
struct Proportions {
  // For each distance across a flat area, along either of its axes, the area that is so wide.
  std::map<Number, double> widths;
  double area = 0;
  std::size_t faces = 0; // about as many as a net has

  // At which the narrowest of them is comfortable.
  double comfortable_size() const { return comfortable_width / widths.begin()->first.to_double(); }
};
Proportions proportions_of(const Solid& solid, bool with_cavities);

// The size at which an area, as above, would cover so many whole sheets.
double size_that_fills(double area, double sheets, const Drawing_options& options);

// What a size is sought for.
struct Size_subject {
  const Drawing_options& options;
  const Proportions& shape;
  std::function<Size_trial(double)> try_size;
  std::function<void()> keep; // is called when the latest size is the best so far
};

// The size that `auto_size` or `maximum_sheets` asks for. Throws TOO_LARGE.
double search_size(const Size_subject& subject, const Point_3& extents);

// Whether a size near `size` gives a kit that can be built from so many sheets.
bool search_buildable_size(const Size_subject& subject, double size, std::size_t sheets);

// The options, with the size that they ask for of this net.
Drawing_options with_size_for(const Net& net, const Drawing_options& options, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
