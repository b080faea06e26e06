// SPDX-License-Identifier: GPL-3.0-or-later
// What a part of an image holds.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_TEXELS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_TEXELS_H

#include "io/texels.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal {

enum class Opacity : std::uint8_t { FULL, PARTIAL, NONE };

struct Texel_summary {
  bool is_uniform = true;
  Opacity opacity = Opacity::FULL;
  Rgb mean = {}; // of a sample of the pixels, each by its opacity
};

// The pixel that shows at a place.
Rgba texel_at(const Image& image, const std::array<Wrapping, 2>& wrapping, const Uv& uv);

class Texel_reader {
public:
  explicit Texel_reader(const std::vector<std::shared_ptr<const Image>>& images);

  // Of the box from `low` to `high`. Past a budget of work a box is taken to be neither uniform nor
  // clear, which costs decals but never paints it wrong.
  Texel_summary summary(std::uint32_t image, const std::array<Wrapping, 2>& wrapping, const Uv& low,
                        const Uv& high);

private:
  using Pixel_box = std::array<std::int64_t, 4>; // the first and last column, then row

  Texel_summary scan(std::uint32_t image, const std::array<Wrapping, 2>& wrapping,
                     const Pixel_box& box);

  const std::vector<std::shared_ptr<const Image>>& m_images;
  std::vector<bool> m_is_opaque;
  std::map<std::pair<std::array<std::uint32_t, 3>, Pixel_box>, Texel_summary> m_known;
  std::int64_t m_budget = std::int64_t(1) << 28; // pixels: about a second
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
