// SPDX-License-Identifier: GPL-3.0-or-later
// Reading the pixels of an image that lies on a surface, and mixing colours.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_TEXELS_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_TEXELS_H

#include <CGAL/Epsilon_unfolding/Paint.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

using Uv = std::array<double, 2>; // as in Decal
using Rgba = std::array<std::uint8_t, 4>;

// From `#RRGGBB` or `#RRGGBBAA`.
inline std::optional<Rgba> hex_color(std::string_view text) {
  std::uint32_t bits = 0;
  const char* const end = text.data() + text.size();
  if ((text.size() != 7 && text.size() != 9) || text[0] != '#' ||
      std::from_chars(text.data() + 1, end, bits, 16).ptr != end)
    return std::nullopt;
  bits = text.size() == 7 ? bits << 8 | 255 : bits;
  return Rgba{std::uint8_t(bits >> 24), std::uint8_t(bits >> 16), std::uint8_t(bits >> 8),
              std::uint8_t(bits)};
}

inline Rgb rgb_of(const Rgba& color) {
  return {color[0], color[1], color[2]};
}

inline Rgb laid_over(const Rgba& top, Rgb below) {
  for (int k = 0; k < 3; ++k)
    below[k] = std::uint8_t((top[k] * top[3] + below[k] * (255 - top[3]) + 127) / 255);
  return below;
}

// Only the first three channels of `color` change.
template <class Color>
Color tinted(Color color, const Rgb& tint) {
  for (int k = 0; k < 3; ++k)
    color[k] = std::uint8_t((color[k] * tint[k] + 127) / 255);
  return color;
}

// The column or row of the image that shows at one which is counted on past its border.
inline std::uint32_t wrapped_texel(std::int64_t texel, std::int64_t size, Wrapping wrapping) {
  if (wrapping == Wrapping::CLAMP || (0 <= texel && texel < size))
    return std::uint32_t(std::clamp<std::int64_t>(texel, 0, size - 1));
  const std::int64_t period = wrapping == Wrapping::MIRROR ? 2 * size : size;
  const std::int64_t at = (texel % period + period) % period;
  return std::uint32_t(at < size ? at : period - 1 - at);
}

// Rows are counted from the top.
inline Rgba texel_of(const Image& image, std::size_t column, std::size_t row) {
  const std::uint8_t* const at = &image.pixels[4 * (row * image.width + column)];
  return {at[0], at[1], at[2], at[3]};
}

// The column or row at a place that is measured in texels.
inline std::int64_t texel_number(double at) {
  constexpr double most = 1e15;
  return std::int64_t(std::floor(at < most ? std::max(at, -most) : most));
}

// Rows are counted from the bottom, as v is, and both run on past the border.
inline Rgba texel_at(const Image& image, const std::array<Wrapping, 2>& wrapping,
                     std::int64_t column, std::int64_t row) {
  return texel_of(image, wrapped_texel(column, image.width, wrapping[0]),
                  image.height - 1 - wrapped_texel(row, image.height, wrapping[1]));
}

inline std::uint8_t least_opacity(const Image& image) {
  std::uint8_t least = 255;
  for (std::size_t at = 3; at < image.pixels.size() && least > 0; at += 4)
    least = std::min(least, image.pixels[at]);
  return least;
}

// The mean of up to 256 texels, each weighted by its opacity.
class Texel_mean {
public:
  void add(const Rgba& texel) {
    for (int k = 0; k < 3; ++k)
      m_sums[k] += std::uint32_t(texel[k] * texel[3]);
    m_weight += texel[3];
    ++m_count;
  }
  // White if all are clear.
  Rgb color() const {
    Rgb mean = {255, 255, 255};
    for (int k = 0; k < 3 && m_weight > 0; ++k)
      mean[k] = std::uint8_t((m_sums[k] + m_weight / 2) / m_weight);
    return mean;
  }
  // With the mean opacity, and rounded only once; all zero if all are clear.
  Rgba times(const Rgb& tint) const {
    if (m_weight == 0)
      return {};
    const auto channel = [&](int k) {
      return std::uint8_t((m_sums[k] * tint[k] + 127 * m_weight) / (255 * m_weight));
    };
    return {channel(0), channel(1), channel(2), std::uint8_t(m_weight / m_count)};
  }

private:
  std::array<std::uint32_t, 3> m_sums = {};
  std::uint32_t m_weight = 0, m_count = 0;
};

inline bool has_its_pixels(const Image* image) {
  return image != nullptr && !image->pixels.empty() && image->pixels.size() % 4 == 0 &&
         image->pixels.size() / 4 == std::uint64_t(image->width) * image->height;
}

// Null if the decal names no image, or one that is not there or lacks pixels.
inline const Image* image_of(const Paint& paint, const Decal& decal) {
  const bool is_there = decal.image && *decal.image < paint.images.size();
  const Image* const image = is_there ? paint.images[*decal.image].get() : nullptr;
  return has_its_pixels(image) ? image : nullptr;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
