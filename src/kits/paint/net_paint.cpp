// SPDX-License-Identifier: GPL-3.0-or-later
#include "paint/net_paint.h"

#include "basics/wording.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double print_pixels_per_inch = 300;
// Plain areas are crisp in every viewer, but take some 50 bytes each. Texels become areas if they
// are so large that a sheet holds few, or if they are few in all and not too small to see.
constexpr double large_texel = 1.5 * mm, small_texel = 0.4 * mm, few_texels = 40'000;
// How wide the blocks are in which finer texels are averaged: on a face, past a cut, under an
// image.
constexpr Length finest_on_face = mm / 10, finest_past_cut = mm / 2, finest_under_image = mm;
// Viewers smooth the edge of an image, and what is under it shows there for a pixel of the screen.
constexpr Length image_rim = mm / 2;

// A map that is all but degenerate cannot place an image; it shows only a line of it.
bool has_fine_texels(const Paint_patch& patch) {
  const double density = patch.texels_per_area();
  return density * large_texel * large_texel > 1 &&
         density > patch.to_texel[0].slope() * patch.to_texel[1].slope() / 1000;
}

// Calls append(patch, polygon, areas) for what is in the window of each patch, and stacks the
// areas.
template <class Append>
std::vector<Area> stacked_areas(const std::vector<Paint_patch>& patches, const Path& window,
                                const Append& append) {
  const Box box = Box::around(window);
  std::vector<Area> areas;
  std::uint32_t level = 0;
  for (const Paint_patch& patch : patches) {
    Path polygon = patch.box.overlaps(box) ? clipped_to_convex(patch.polygon, window) : Path();
    if (polygon.empty())
      continue;
    const std::size_t first = areas.size();
    if (patch.image == nullptr)
      areas.push_back({std::move(polygon), patch.decal->color, Area::PAINT});
    else
      append(patch, polygon, areas);
    level += 2;
    for (std::size_t i = first; i < areas.size(); ++i)
      areas[i].level = areas[i].image ? level + 1 : level;
  }
  return areas;
}

bool holds_point(const Paint_patch& patch, Point point) {
  if (!patch.box.grown(1).overlaps({point, point}))
    return false;
  const Path& polygon = patch.polygon;
  for (std::size_t i = 0; i < polygon.size(); ++i)
    if (cross(polygon[(i + 1) % polygon.size()] - polygon[i], point - polygon[i]) < 0)
      return false;
  return true;
}

} // namespace

Net_paint::Net_paint(const Scaled_net& flat, const Resolved_options& options,
                     std::vector<std::string>& warnings, Monitor& monitor)
    : m_flat(flat),
      m_pixels_per_inch(std::max(print_pixels_per_inch, options.resolution.value_or(0))),
      m_uses(flat.net.paint.images.size()) {
  if (!options.has_paint)
    return;
  if (flat.orthogonal() == nullptr) {
    warnings.emplace_back(
        "the paint is left out: it needs axis-parallel rectangles with 3D points");
    return;
  }
  Paint_patches patches = find_paint_patches(*flat.orthogonal(), monitor);
  if (patches.unusable_decals != 0)
    warnings.push_back("paint left out: " + counted(patches.unusable_decals, "decal") +
                       " with a slanted plane or with texture coordinates out of range");
  m_patches = std::move(patches.by_face);
  for (const std::vector<Paint_patch>& of_face : m_patches)
    for (const Paint_patch& patch : of_face)
      if (has_fine_texels(patch))
        m_uses[*patch.decal->image].add(patch);
}

Rgb Net_paint::color_at(std::size_t face, Point point) const {
  Rgb color = m_flat.colors[face];
  if (!is_painted(face))
    return color;
  const Box& box = m_flat.boxes[face];
  const Box inner = box.grown(-std::min({finest_on_face, box.width() / 2, box.height() / 2}));
  point = {std::clamp(point.x, inner.low.x, inner.high.x),
           std::clamp(point.y, inner.low.y, inner.high.y)};
  for (const Paint_patch& patch : m_patches[face]) {
    if (!holds_point(patch, point))
      continue;
    const Rgb& own = patch.decal->color;
    const Rgba over = patch.image == nullptr
                          ? Rgba{own[0], own[1], own[2], 255}
                          : mean_color(patch, {patch, 0, texels_under(patch, 0, {point})},
                                       {patch, 1, texels_under(patch, 1, {point})});
    for (std::size_t k = 0; k < 3; ++k)
      color[k] = std::uint8_t((over[k] * over[3] + color[k] * (255 - over[3])) / 255);
  }
  return color;
}

bool Net_paint::needs_image(const Paint_patch& patch) const {
  return has_fine_texels(patch) && (patch.texels_per_area() * small_texel * small_texel > 1 ||
                                    m_uses[*patch.decal->image].texels > few_texels);
}

void Net_paint::append_images(const Paint_patch& patch, const Path& polygon,
                              std::vector<Area>& areas) {
  const std::uint32_t index = *patch.decal->image;
  Print_image& print =
      m_prints.try_emplace(index, m_flat.net.paint.images[index], m_uses[index], m_pixels_per_inch)
          .first->second;
  const std::vector<Area> images = print.areas(patch, polygon, m_pixels_made);
  for (const Area& image : images)
    for (std::size_t i = 0; i < image.polygon.size() && print.is_opaque(); ++i) {
      const Linear_function inward =
          Linear_function::left_of(image.polygon[i], image.polygon[(i + 1) % image.polygon.size()]);
      if (const Path rim = where_at_most(image.polygon, inward, image_rim); !rim.empty())
        append_texels(patch, rim, finest_under_image, areas);
    }
  areas.insert(areas.end(), images.begin(), images.end());
}

std::vector<Area> Net_paint::areas(std::size_t face, const Path& window) {
  if (!is_painted(face))
    return {};
  return stacked_areas(
      m_patches[face], window,
      [&](const Paint_patch& patch, const Path& polygon, std::vector<Area>& found) {
        if (needs_image(patch))
          append_images(patch, polygon, found);
        else
          append_texels(patch, polygon, finest_on_face, found);
      });
}

std::vector<Area> Net_paint::rough_areas(std::size_t face, const Path& window) const {
  if (!is_painted(face))
    return {};
  return stacked_areas(
      m_patches[face], window,
      [&](const Paint_patch& patch, const Path& polygon, std::vector<Area>& found) {
        append_texels(patch, polygon, finest_past_cut, found);
      });
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
