// SPDX-License-Identifier: GPL-3.0-or-later
#include "paint/net_paint.h"

#include "basics/wording.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double print_pixels_per_inch = 300;
// Plain areas are crisp in every viewer, but take some 50 bytes each. So a net has them for only so
// many of its texels, the largest first, and for patches that would be no smaller as images.
constexpr double most_plain_texels = 40'000, texels_worth_an_image = 16;
// Paint is looked up this far inside a face, clear of the rounding at its edge.
constexpr Length inside_face = mm / 10;
// The plain colours under an image are blocks of at least this width, and so many along a side.
constexpr Length finest_under_image = 8 * mm, most_blocks_under_image = 6;

// A map that is all but degenerate cannot place an image; it shows only a line of it.
bool suits_an_image(const Paint_patch& patch) {
  return patch.texels_per_area() > patch.to_texel[0].slope() * patch.to_texel[1].slope() / 1000 &&
         texels_shown(patch) > texels_worth_an_image;
}

// The texels per area at which the plain ones run out; a little less, so that patches which differ
// only by rounding are drawn alike.
double least_image_density(const std::vector<std::vector<Paint_patch>>& by_face) {
  std::vector<std::pair<double, double>> coarsest_first;
  for (const std::vector<Paint_patch>& patches : by_face)
    for (const Paint_patch& patch : patches)
      if (suits_an_image(patch))
        coarsest_first.emplace_back(patch.texels_per_area(), texels_shown(patch));
  std::sort(coarsest_first.begin(), coarsest_first.end());
  double plain = 0;
  for (const auto& [density, texels] : coarsest_first)
    if (plain += texels; plain > most_plain_texels)
      return 0.99 * density;
  return HUGE_VAL;
}

// Viewers smooth the edges of an image, and on a screen a hairline of what is under it shows there.
void append_ground(const Paint_patch& patch, const Path& polygon, std::vector<Area>& areas) {
  const Box box = Box::around(polygon);
  const auto blocks = [](Length side) {
    return std::clamp<Length>(side / finest_under_image, 1, most_blocks_under_image);
  };
  const Length columns = blocks(box.width()), rows = blocks(box.height());
  const auto corner = [&](Length column, Length row) {
    return box.low + Point{box.width() * column / columns, box.height() * row / rows};
  };
  for (Length row = 0; row < rows; ++row)
    for (Length column = 0; column < columns; ++column) {
      Path block = clipped(polygon, {corner(column, row), corner(column + 1, row + 1)});
      if (block.empty())
        continue;
      const Rgba color = mean_color(patch, {patch, 0, texels_under(patch, 0, block)},
                                    {patch, 1, texels_under(patch, 1, block)});
      areas.push_back({std::move(block), rgb_of(color), Area::PAINT});
    }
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
  m_image_density = least_image_density(m_patches);
  for (const std::vector<Paint_patch>& of_face : m_patches)
    for (const Paint_patch& patch : of_face)
      if (needs_image(patch))
        m_uses[*patch.decal->image].add(patch);
}

Rgb Net_paint::color_at(std::size_t face, Point point) const {
  Rgb color = m_flat.colors[face];
  if (!is_painted(face))
    return color;
  const Box& box = m_flat.boxes[face];
  const Box inner = box.grown(-std::min({inside_face, box.width() / 2, box.height() / 2}));
  point = {std::clamp(point.x, inner.low.x, inner.high.x),
           std::clamp(point.y, inner.low.y, inner.high.y)};
  for (const Paint_patch& patch : m_patches[face])
    if (holds_point(patch, point))
      color = laid_over(patch.color_of(patch.texel_at(point)), color);
  return color;
}

bool Net_paint::needs_image(const Paint_patch& patch) const {
  return patch.texels_per_area() >= m_image_density && suits_an_image(patch);
}

void Net_paint::append_images(const Paint_patch& patch, const Path& polygon,
                              std::vector<Area>& areas) {
  const std::uint32_t index = *patch.decal->image;
  Print_image& print =
      m_prints.try_emplace(index, m_flat.net.paint.images[index], m_uses[index], m_pixels_per_inch)
          .first->second;
  if (print.is_opaque())
    append_ground(patch, polygon, areas);
  for (Area& image : print.areas(patch, polygon, m_pixels_made))
    areas.push_back(std::move(image));
}

std::vector<Area> Net_paint::areas(std::size_t face, const Path& window) {
  if (!is_painted(face))
    return {};
  const Box box = Box::around(window);
  std::vector<Area> areas;
  std::uint32_t level = 0;
  for (const Paint_patch& patch : m_patches[face]) {
    Path polygon = patch.box.overlaps(box) ? clipped_to_convex(patch.polygon, window) : Path();
    if (polygon.empty())
      continue;
    const std::size_t first = areas.size();
    if (patch.image == nullptr)
      areas.push_back({std::move(polygon), patch.decal->color, Area::PAINT});
    else if (needs_image(patch))
      append_images(patch, polygon, areas);
    else
      append_texels(patch, polygon, areas);
    level += 2;
    for (std::size_t i = first; i < areas.size(); ++i)
      areas[i].level = areas[i].image ? level + 1 : level;
  }
  return areas;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
