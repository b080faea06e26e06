// SPDX-License-Identifier: GPL-3.0-or-later
// Reads the colours of a patch's image, and draws them as plain areas, which no viewer blurs.
#include "paint/paint_patches.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Five decimals of a texture coordinate are this exact on an image of 2,000 texels.
constexpr double texel_sliver = 0.02;
constexpr double finest_block = 0.1 * mm;

// Calls visit(block) for the parts of a range between the multiples of `step`.
template <class Visit>
void for_each_block(Texel_range range, std::int64_t step, const Visit& visit) {
  for (std::int64_t at = floor_divide(range.first, step) * step; at < range.end; at += step)
    visit(Texel_range{std::max(at, range.first), std::min(at + step, range.end)});
}

// The outermost texels of `whole` also take the slivers beyond them.
Path part_showing(Path polygon, const Linear_function& to_texel, Texel_range part,
                  Texel_range whole) {
  if (part.first != whole.first)
    polygon = where_at_least(polygon, to_texel, double(part.first));
  return part.end != whole.end ? where_at_most(polygon, to_texel, double(part.end)) : polygon;
}

void append_row(const Paint_patch& patch, const Path& strip, const Texel_picks& rows,
                std::int64_t step, std::vector<Area>& areas) {
  const Texel_range columns = texels_under(patch, 0, strip);
  std::vector<std::pair<Texel_range, Rgba>> runs;
  for_each_block(columns, step, [&](Texel_range block) {
    const Rgba color = mean_color(patch, {patch, 0, block}, rows);
    if (!runs.empty() && runs.back().second == color)
      runs.back().first.end = block.end;
    else
      runs.emplace_back(block, color);
  });
  for (const auto& [run, color] : runs)
    if (Path part = color[3] == 0 ? Path() : part_showing(strip, patch.to_texel[0], run, columns);
        !part.empty())
      areas.push_back({std::move(part), rgb_of(color), Area::PAINT, color[3]});
}

} // namespace

Rgba Paint_patch::color_of(Point texel) const {
  return tinted(image == nullptr
                    ? Rgba{255, 255, 255, 255}
                    : texel_of(*image, wrapped_texel(texel.x, image->width, decal->wrapping[0]),
                               wrapped_texel(texel.y, image->height, decal->wrapping[1])),
                decal->color);
}

Texel_range texels_under(const Paint_patch& patch, int axis, const Path& polygon) {
  const auto [least, greatest] = patch.to_texel[axis].range_on(polygon);
  const auto first = std::int64_t(std::floor(least + texel_sliver)),
             end = std::int64_t(std::ceil(greatest - texel_sliver)),
             middle = std::int64_t(std::floor((least + greatest) / 2));
  return first < end ? Texel_range{first, end} : Texel_range{middle, middle + 1};
}

double texels_shown(const Paint_patch& patch) {
  const Texel_range columns = texels_under(patch, 0, patch.polygon),
                    rows = texels_under(patch, 1, patch.polygon);
  return double(columns.end - columns.first) * double(rows.end - rows.first);
}

Texel_picks::Texel_picks(const Paint_patch& patch, int axis, Texel_range range)
    : count(std::uint32_t(std::min<std::int64_t>(range.end - range.first, 4))) {
  const std::int64_t size = axis == 0 ? patch.image->width : patch.image->height,
                     length = range.end - range.first;
  // Over several copies of the image, even steps could meet the same place of each.
  const std::int64_t spread =
      patch.decal->wrapping[axis] == Wrapping::CLAMP ? length : std::min(length, size);
  count = std::uint32_t(std::min<std::int64_t>(count, spread));
  for (std::uint32_t i = 0; i < count; ++i)
    places[i] = wrapped_texel(range.first + (2 * i + 1) * spread / (2 * std::int64_t(count)), size,
                              patch.decal->wrapping[axis]);
}

Rgba mean_color(const Paint_patch& patch, const Texel_picks& columns, const Texel_picks& rows) {
  Texel_mean mean;
  for (std::uint32_t i = 0; i < rows.count; ++i)
    for (std::uint32_t k = 0; k < columns.count; ++k)
      mean.add(texel_of(*patch.image, columns.places[k], rows.places[i]));
  return mean.times(patch.decal->color);
}

void append_texels(const Paint_patch& patch, const Path& polygon, std::vector<Area>& areas) {
  const auto step = [&](int axis) {
    return std::max<std::int64_t>(1, std::int64_t(finest_block * patch.to_texel[axis].slope()));
  };
  const Texel_range rows = texels_under(patch, 1, polygon);
  for_each_block(rows, step(1), [&](Texel_range row) {
    if (const Path strip = part_showing(polygon, patch.to_texel[1], row, rows); !strip.empty())
      append_row(patch, strip, {patch, 1, row}, step(0), areas);
  });
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
