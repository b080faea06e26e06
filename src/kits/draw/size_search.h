// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the size of a kit where the options leave it open, by trying sizes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_SIZE_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_SIZE_SEARCH_H

#include "plan/scaled_net.h"

#include <functional>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Folds and cuts this far apart are comfortable to build; in millimetres.
inline constexpr double comfortable_width = 5;

inline bool leaves_size_open(const Drawing_options& options) {
  return options.auto_size || options.maximum_sheets;
}
Drawing_options at_size(Drawing_options options, double size);

// How a kit turns out.
struct Size_trial {
  std::size_t sheets = SIZE_MAX; // that many if it passes a limit
  std::optional<double> narrowest;
  std::size_t illegible_numbers = 0;
};

// `options` are those that leave the size open.
Size_trial try_kit(const Net& net, const Drawing_options& options, double size, Monitor& monitor);

// The size at which the narrowest flat part of a surface is comfortable. No net's is wider.
double least_comfortable_size(const Surface& surface, bool with_cavities, const Point_3& extents);
// The size at which a surface would cover all of the sheets. `area` is in units of its longest
// side.
double size_that_fills(double area, const Drawing_options& options);

// The size, in whole millimetres, that `auto_size` or `maximum_sheets` asks for. `bound` is the
// least or the most that it can be, and a net has about so many `faces`. try_size(size) is told of
// each size in turn, and keep() is called when the latest is the best so far. Throws TOO_LARGE.
double search_size(const Drawing_options& options, double bound, std::size_t faces,
                   const std::function<Size_trial(double)>& try_size,
                   const std::function<void()>& keep);

// The options, with the size that they ask for of this net.
Drawing_options with_size_for(const Net& net, const Drawing_options& options, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
