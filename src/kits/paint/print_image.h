// SPDX-License-Identifier: GPL-3.0-or-later
// Draws a texture whose texels are too many for plain areas as images at print resolution.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PAINT_PRINT_IMAGE_H
#define CGAL_EPSILON_UNFOLDING_SRC_PAINT_PRINT_IMAGE_H

#include "paint/texels.h"

#include <map>
#include <set>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What the faces of a net show of an image.
struct Image_use {
  void add(const Paint_patch& patch);

  double texels = 0;
  std::array<double, 2> widest = {};           // column and row, on paper
  std::set<std::array<std::int64_t, 4>> crops; // the columns and rows of each patch
};

// Makes each image once, however many faces show it.
class Print_image {
public:
  Print_image(std::shared_ptr<const Image> source, const Image_use& use, double pixels_per_inch);

  bool is_opaque() const { return m_is_opaque; }

  // Areas that show `polygon`, a convex part of a patch of the source. Adds the pixels that it
  // makes to `pixels_made`. Throws TOO_LARGE.
  std::vector<Area> areas(const Paint_patch& patch, const Path& polygon, double& pixels_made);

private:
  // So many pixels show some columns or rows of the source, and lie from one level of the patch's
  // map to another.
  struct Band {
    Texel_range source;
    std::int64_t pixels;
    double from, to;
  };

  std::vector<Band> bands_over(const Paint_patch& patch, int axis, const Path& polygon) const;
  std::vector<Band> bands_of_one_copy(const Paint_patch& patch, int axis) const;
  std::shared_ptr<const Image> image_of(const Paint_patch& patch, const Band& columns,
                                        const Band& rows, double& pixels_made);

  std::shared_ptr<const Image> m_source;
  bool m_is_opaque = true;
  bool m_is_photograph;
  bool m_is_crisp;
  bool m_stays_whole;
  bool m_is_cropped;
  std::array<double, 2> m_zoom = {}; // pixels for each column and row
  std::map<std::tuple<std::array<std::int64_t, 6>, Rgb, std::array<Wrapping, 2>>,
           std::shared_ptr<const Image>>
      m_made;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
