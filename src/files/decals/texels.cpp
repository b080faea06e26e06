// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/texels.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Lossy tools leave opacities a little off.
Opacity opacity_of(std::uint8_t alpha) {
  return alpha >= 250 ? Opacity::FULL : alpha <= 5 ? Opacity::NONE : Opacity::PARTIAL;
}

std::int64_t pixel_number(double at) {
  constexpr double far = 1e15;
  return std::int64_t(std::floor(at < far ? std::max(at, -far) : far));
}

Rgba pixel_of(const Image& image, const std::array<Wrapping, 2>& wrapping, std::int64_t column,
              std::int64_t row) {
  return texel_of(image, wrapped_texel(column, image.width, wrapping[0]),
                  image.height - 1 - wrapped_texel(row, image.height, wrapping[1]));
}

// The first and the last pixel that a range shows; no more than one period of them.
std::array<std::int64_t, 2> pixel_range(double low, double high, std::int64_t size,
                                        Wrapping wrapping) {
  // A range that ends at a pixel's border is printed with few digits, and may pass it a little.
  const double pixels = double(size), margin = std::min((high - low) * pixels / 2, 0.05);
  const std::int64_t first = pixel_number(low * pixels + margin);
  const std::int64_t last = std::max(first, pixel_number(high * pixels - margin));
  if (wrapping == Wrapping::CLAMP)
    return {wrapped_texel(first, size, wrapping), wrapped_texel(last, size, wrapping)};
  if (last - first + 1 >= (wrapping == Wrapping::MIRROR ? 2 * size : size))
    return {0, size - 1};
  return {first, last};
}

Rgb mean_color(const Image& image, const std::array<Wrapping, 2>& wrapping,
               const std::array<std::int64_t, 4>& box) {
  const std::int64_t width = box[1] - box[0] + 1, height = box[3] - box[2] + 1;
  const std::int64_t across = std::min<std::int64_t>(width, 8),
                     up = std::min<std::int64_t>(height, 8);
  Texel_mean mean;
  for (std::int64_t i = 0; i < across * up; ++i)
    mean.add(pixel_of(image, wrapping, box[0] + (2 * (i % across) + 1) * width / (2 * across),
                      box[2] + (2 * (i / across) + 1) * height / (2 * up)));
  return mean.color();
}

} // namespace

Rgba texel_at(const Image& image, const std::array<Wrapping, 2>& wrapping, const Uv& uv) {
  return pixel_of(image, wrapping, pixel_number(uv[0] * image.width),
                  pixel_number(uv[1] * image.height));
}

Texel_reader::Texel_reader(const std::vector<std::shared_ptr<const Image>>& images)
    : m_images(images) {
  for (const std::shared_ptr<const Image>& image : images)
    m_is_opaque.push_back(opacity_of(least_opacity(*image)) == Opacity::FULL);
}

Texel_summary Texel_reader::summary(std::uint32_t image, const std::array<Wrapping, 2>& wrapping,
                                    const Uv& low, const Uv& high) {
  const auto [left, right] = pixel_range(low[0], high[0], m_images[image]->width, wrapping[0]);
  const auto [bottom, top] = pixel_range(low[1], high[1], m_images[image]->height, wrapping[1]);
  const Pixel_box box{left, right, bottom, top};
  if ((right - left) * (top - bottom) < 64) // quicker to read than to look up
    return scan(image, wrapping, box);
  const auto [known, is_new] =
      m_known.try_emplace({{image, std::uint32_t(wrapping[0]), std::uint32_t(wrapping[1])}, box});
  if (is_new)
    known->second = scan(image, wrapping, box);
  return known->second;
}

Texel_summary Texel_reader::scan(std::uint32_t image, const std::array<Wrapping, 2>& wrapping,
                                 const Pixel_box& box) {
  const Image& picture = *m_images[image];
  const Rgba first = pixel_of(picture, wrapping, box[0], box[2]);
  Texel_summary summary{true, opacity_of(first[3]), mean_color(picture, wrapping, box)};
  const Opacity mixed = m_is_opaque[image] ? Opacity::FULL : Opacity::PARTIAL;
  for (std::int64_t row = box[2]; row <= box[3] && (summary.is_uniform || summary.opacity != mixed);
       ++row) {
    m_budget -= box[1] - box[0] + 1;
    if (m_budget < 0 && (box[0] < box[1] || box[2] < box[3]))
      return {false, mixed, summary.mean};
    for (std::int64_t column = box[0]; column <= box[1]; ++column) {
      const Rgba texel = pixel_of(picture, wrapping, column, row);
      if (texel == first)
        continue;
      summary.is_uniform = false;
      if (opacity_of(texel[3]) != summary.opacity)
        summary.opacity = Opacity::PARTIAL;
    }
  }
  return summary;
}

} // namespace CGAL::Epsilon_unfolding::internal
