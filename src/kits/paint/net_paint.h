// SPDX-License-Identifier: GPL-3.0-or-later
// The paint of a net on paper: what each face shows over its own colour.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PAINT_NET_PAINT_H
#define CGAL_EPSILON_UNFOLDING_SRC_PAINT_NET_PAINT_H

#include "paint/print_image.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

class Net_paint {
public:
  // Adds a line to `warnings` for paint that cannot be drawn. Throws INVALID_NET.
  Net_paint(const Scaled_net& flat, const Drawing_options& options,
            std::vector<std::string>& warnings, Monitor& monitor);

  bool is_painted(std::size_t face) const {
    return face < m_patches.size() && !m_patches[face].empty();
  }
  // What a face shows at a point; on its edge and beyond, what it shows just inside.
  Rgb color_at(std::size_t face, Point point) const;

  // The paint of a face within a convex, counter-clockwise window, in the order of drawing.
  std::vector<Area> areas(std::size_t face, const Path& window);
  // The same without images, and so only roughly where texels are fine.
  std::vector<Area> rough_areas(std::size_t face, const Path& window) const;

private:
  bool needs_image(const Paint_patch& patch) const;
  void append_images(const Paint_patch& patch, const Path& polygon, std::vector<Area>& areas);

  const Scaled_net& m_flat;
  double m_pixels_per_inch;
  std::vector<std::vector<Paint_patch>> m_patches;
  std::vector<Image_use> m_uses; // by image, where its texels are fine
  std::map<std::uint32_t, Print_image> m_prints;
  double m_pixels_made = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
