// SPDX-License-Identifier: GPL-3.0-or-later
// A model's images, each decoded once and with its final opacity, and their place on faces.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_TEXTURE_STORE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_TEXTURE_STORE_H

#include "io/image.h"
#include "io/texels.h"
#include "read/formats.h"

#include <functional>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

// How a material makes a pixel's opacity.
struct Opacity_rule {
  double factor = 1;
  std::optional<double> cutoff = {}; // clear below this, else opaque
  std::optional<Rgb> backdrop = {};  // the picture lies on this colour, and so is opaque
  const Image* mask = nullptr;       // its opacity, or else its brightness, replaces the image's

  static Opacity_rule opaque() { return {1, 0.0}; }
  auto key() const { return std::tuple(factor, cutoff, backdrop, std::uintptr_t(mask)); }
};

// An image of the model, and how a file's texture coordinates lie on it.
struct Texture {
  std::uint32_t image = 0;
  bool is_picture = true; // else it only makes the colour of a face clear or translucent
  std::array<Wrapping, 2> wrapping = {};
  std::array<std::array<double, 3>, 2> to_image = {{{1, 0, 0}, {0, 1, 0}}}; // from (u, v, 1)
};

class Texture_store {
public:
  using Shared_image = std::shared_ptr<const Image>;

  Texture_store(Paint& paint, Companions& companions) : m_paint(paint), m_companions(companions) {}

  // The image in `bytes()`, which is called once for a name. If that fails, null and a note.
  Shared_image decode(const std::string& name, const std::function<std::string()>& bytes);
  // The same for a companion; null for an empty path.
  Shared_image decode(const std::string& path);

  // With a clear pixel beyond both ends of u, of v, or of both. Past the limit, null and a note.
  Shared_image with_clear_border(const Shared_image& image, const std::array<bool, 2>& axes);

  // Whether all of an image, times `tint`, would print as black or nearly so. A null one is white.
  bool is_nearly_black(const Rgb& tint, const Shared_image& image);

  // Adds an image to the model. For a null one, white stands in if the rule lets light through.
  std::optional<Texture> add(Shared_image image, const Opacity_rule& rule);

private:
  bool take_pixels(const Image& blank);
  Shared_image with_opacity(const Shared_image& image, const Opacity_rule& rule);

  Paint& m_paint;
  Companions& m_companions;
  Shared_image m_white = std::make_shared<Image>(Image{1, 1, {255, 255, 255, 255}, {}});
  std::map<std::string, Shared_image> m_decoded;
  std::map<std::pair<Shared_image, std::array<bool, 2>>, Shared_image> m_bordered;
  std::map<Shared_image, Rgb> m_brightest; // each channel on its own
  std::map<std::pair<std::uintptr_t, decltype(Opacity_rule().key())>, std::uint32_t> m_places;
  std::uint64_t m_pixels_left = maximum_image_pixels;
};

// Lays a texture on a face, by one of the file's texture coordinates for each corner.
void set_texture(Parsed_model& parsed, std::size_t face, const Texture& texture,
                 const std::vector<Uv>& corners);

// For a face that has none of those.
inline constexpr std::string_view no_uv_note =
    "left a texture off the faces that have no texture coordinates";

// A faint glow shows only on pure black.
bool is_visible_glow(const Rgb& glow, const std::optional<Rgb>& base);

// Unlit models often are black, and glow in their colours. Others keep their own, with this line.
inline constexpr std::string_view glow_note =
    "left out the emissive paint of materials that have other colours too";

} // namespace CGAL::Epsilon_unfolding::internal

#endif
