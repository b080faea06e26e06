// SPDX-License-Identifier: GPL-3.0-or-later
// Colours as files write them, and as faces take them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_COLORS_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_COLORS_H

#include "read/parse.h"

namespace CGAL::Epsilon_unfolding::internal {

using Colors = std::vector<std::optional<Rgb>>;

// A colour whose components run from 0 to `full`; values outside are clamped.
Rgb to_rgb(const std::array<double, 3>& components, double full);

// A colour whose components run from 0 to 1 in proportion to the light, as sRGB.
Rgb linear_to_rgb(const std::array<double, 3>& components);

// Colours of a format that does not say whether they run to 1 or to 255.
class Unscaled_colors {
public:
  void set(std::size_t item, const std::array<double, 3>& components);
  // One entry for each of `count` items, or none at all if no colour was set.
  Colors scaled(std::size_t count) const;

private:
  std::vector<std::optional<std::array<float, 3>>> m_colors;
  bool m_some_pass_one = false;
};

// Gives each face that has no colour the mean of its vertices' colours, if they all have one.
void color_faces_by_vertices(Parsed_model& parsed, const Colors& vertex_colors);

// The one colour of a face whose corners have these. Notes if they differ.
Rgb mean_color(const std::vector<Rgb>& corners, std::vector<std::string>& notes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
