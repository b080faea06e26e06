// SPDX-License-Identifier: GPL-3.0-or-later
// The paint of a net on paper: what each face shows over its own colour.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PAINT_NET_PAINT_H
#define CGAL_EPSILON_UNFOLDING_SRC_PAINT_NET_PAINT_H

#include "paint/paint_patches.h"
#include "plan/options.h"

#include <map>
#include <set>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What the faces of a net show of an image.
struct Image_use {
  void add(const Paint_patch& patch);

  std::array<double, 2> widest = {};           // column and row, on paper
  std::set<std::array<std::int64_t, 4>> crops; // the columns and rows of each patch
  double patches = 0, texels = 0;              // their number, and what they show in all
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
    std::int64_t lap = 0; // the last of those pixels, which lie under the next band

    void lengthen(); // by whole texels, and at least three pixels
  };

  std::vector<Band> bands_over(const Paint_patch& patch, int axis, const Path& polygon) const;
  std::vector<Band> bands_of_one_copy(const Paint_patch& patch, int axis) const;
  std::shared_ptr<const Image> image_of(const Paint_patch& patch, const Band& columns,
                                        const Band& rows, double& pixels_made);

  std::shared_ptr<const Image> m_source;
  bool m_is_opaque, m_is_photograph = false;
  bool m_is_solid;                   // opaque or clear, but for a few texels
  bool m_is_crisp;                   // viewers are not to blend its pixels
  bool m_is_cropped;                 // to what each patch shows
  bool m_is_scattered;               // over many patches, of which each shows little
  bool m_keeps_file;                 // the source's own file stands for all of it
  std::array<double, 2> m_zoom = {}; // pixels for each column and row
  std::map<std::tuple<std::array<std::int64_t, 8>, Rgb, std::array<Wrapping, 2>>,
           std::shared_ptr<const Image>>
      m_made;
};

class Net_paint {
public:
  // Adds a line to `warnings` for paint that cannot be drawn. Throws INVALID_NET.
  Net_paint(const Scaled_net& flat, const Resolved_options& options,
            std::vector<std::string>& warnings, Monitor& monitor);

  bool is_painted(std::size_t face) const {
    return face < m_patches.size() && !m_patches[face].empty();
  }
  // What a face shows at a point; on its edge and beyond, what it shows just inside.
  Rgb color_at(std::size_t face, Point point) const;

  // The paint of a face within a convex, counter-clockwise window, in the order of drawing.
  std::vector<Area> areas(std::size_t face, const Path& window);

private:
  bool needs_image(const Paint_patch& patch) const;
  void append_images(const Paint_patch& patch, const Path& polygon, std::vector<Area>& areas);

  const Scaled_net& m_flat;
  double m_pixels_per_inch;
  std::vector<std::vector<Paint_patch>> m_patches;
  double m_image_density = HUGE_VAL; // the texels per area from which a patch needs an image
  std::vector<Image_use> m_uses;     // by image, of those patches
  std::map<std::uint32_t, Print_image> m_prints;
  double m_pixels_made = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
