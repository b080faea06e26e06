// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/texture_store.h"

#include "basics/failure.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The pixel of `image` that lies under pixel (x, y) of `over`, if both are stretched to one size.
Rgba pixel_under(const Image& image, const Image& over, std::uint64_t x, std::uint64_t y) {
  if (image.width != over.width || image.height != over.height) {
    x = x * image.width / over.width;
    y = y * image.height / over.height;
  }
  return texel_of(image, std::size_t(x), std::size_t(y));
}

void fill_by_rule(Image& result, const Image& image, const Opacity_rule& rule) {
  std::array<std::uint8_t, 256> opacities{};
  for (int given = 0; given < 256; ++given) {
    const double opacity = given * std::clamp(rule.factor, 0.0, 1.0);
    opacities[given] = std::uint8_t(!rule.cutoff                    ? std::lround(opacity)
                                    : opacity >= 255 * *rule.cutoff ? 255
                                                                    : 0);
  }
  const Image& mask = rule.mask != nullptr ? *rule.mask : image;
  const int mask_channel = rule.mask != nullptr && least_opacity(mask) == 255 ? 1 : 3;
  result.pixels.resize(std::size_t(4) * result.width * result.height);
  std::uint8_t* pixel = result.pixels.data();
  for (std::uint32_t y = 0; y < result.height; ++y)
    for (std::uint32_t x = 0; x < result.width; ++x, pixel += 4) {
      Rgba color = pixel_under(image, result, x, y);
      color[3] = opacities[pixel_under(mask, result, x, y)[mask_channel]];
      std::copy_n((rule.backdrop ? laid_over(color, *rule.backdrop) : rgb_of(color)).data(), 3,
                  pixel);
      pixel[3] = rule.backdrop ? 255 : color[3];
    }
}

bool is_too_dim(const Rgb& color) {
  constexpr std::uint8_t darkest_grey = 40; // a fiftieth of white's light
  return *std::max_element(color.begin(), color.end()) < darkest_grey;
}

} // namespace

Texture_store::Shared_image Texture_store::decode(const std::string& name,
                                                  const std::function<std::string()>& bytes) {
  const auto [entry, is_new] = m_decoded.try_emplace(name);
  try {
    if (is_new)
      entry->second = std::make_shared<Image>(decode_image(bytes(), m_pixels_left));
  } catch (const Failure& failure) {
    m_companions.note_unused(name, failure.what());
  }
  return entry->second;
}

Texture_store::Shared_image Texture_store::decode(const std::string& path) {
  return path.empty() ? nullptr : decode(path, [&] { return m_companions.read(path); });
}

bool Texture_store::take_pixels(const Image& blank) {
  const std::uint64_t pixels = std::uint64_t(blank.width) * blank.height;
  if (pixels > m_pixels_left) {
    m_companions.note_unused("transparency", "the images have too many pixels");
    return false;
  }
  m_pixels_left -= pixels;
  return true;
}

Texture_store::Shared_image Texture_store::with_clear_border(const Shared_image& image,
                                                             const std::array<bool, 2>& axes) {
  const auto [entry, is_new] = m_bordered.try_emplace({image, axes});
  const std::uint32_t left = axes[0] ? 1 : 0, top = axes[1] ? 1 : 0;
  Image result{image->width + 2 * left, image->height + 2 * top, {}, {}};
  if (!is_new || !take_pixels(result))
    return entry->second;
  result.pixels.resize(std::size_t(4) * result.width * result.height);
  for (std::size_t y = 0; y < image->height; ++y)
    std::copy_n(&image->pixels[4 * y * image->width], 4 * image->width,
                &result.pixels[4 * ((y + top) * result.width + left)]);
  return entry->second = std::make_shared<Image>(std::move(result));
}

bool Texture_store::is_nearly_black(const Rgb& tint, const Shared_image& image) {
  const auto [entry, is_new] = m_brightest.try_emplace(image ? image : m_white);
  for (std::size_t at = 0; is_new && at < entry->first->pixels.size(); at += 4)
    for (int k = 0; k < 3; ++k)
      entry->second[k] = std::max(entry->second[k], entry->first->pixels[at + k]);
  return is_too_dim(tinted(entry->second, tint));
}

Texture_store::Shared_image Texture_store::with_opacity(const Shared_image& image,
                                                        const Opacity_rule& rule) {
  if (rule.factor >= 1 && rule.mask == nullptr &&
      ((!rule.cutoff && !rule.backdrop) || least_opacity(*image) == 255))
    return image;
  const Image& mask = rule.mask != nullptr ? *rule.mask : *image;
  Image result;
  result.width = std::max(image->width, mask.width);
  result.height = std::max(image->height, mask.height);
  if (!take_pixels(result))
    return image;
  fill_by_rule(result, *image, rule);
  return std::make_shared<Image>(std::move(result));
}

std::optional<Texture> Texture_store::add(Shared_image image, const Opacity_rule& rule) {
  if (!image && rule.mask == nullptr && rule.factor >= rule.cutoff.value_or(1))
    return std::nullopt;
  if (!image)
    image = m_white;
  const auto [entry, is_new] = m_places.try_emplace({std::uintptr_t(image.get()), rule.key()},
                                                    std::uint32_t(m_paint.images.size()));
  if (is_new)
    m_paint.images.push_back(with_opacity(image, rule));
  return Texture{entry->second, image != m_white};
}

bool is_visible_glow(const Rgb& glow, const std::optional<Rgb>& base) {
  return !is_too_dim(glow) || (glow != Rgb{} && base == Rgb{});
}

void set_texture(Parsed_model& parsed, std::size_t face, const Texture& texture,
                 const std::vector<Uv>& corners) {
  constexpr double farthest = 1e9; // repeats of the image
  parsed.face_textures.resize(parsed.model.faces.size());
  parsed.face_textures[face] = {texture.image, std::uint32_t(parsed.corner_uvs.size()),
                                texture.wrapping};
  for (const auto& [u, v] : corners) {
    Uv& mapped = parsed.corner_uvs.emplace_back();
    for (int i = 0; i < 2; ++i) {
      const auto& [by_u, by_v, shift] = texture.to_image[i];
      const double value = by_u * u + by_v * v + shift;
      mapped[i] = std::isnan(value) ? 0 : std::clamp(value, -farthest, farthest);
    }
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
