// SPDX-License-Identifier: GPL-3.0-or-later
// Draws a texture whose texels are too many for plain areas as images at print resolution.
//
// There is one rule: a texture is brought towards that resolution by a whole factor, as far as a
// budget of pixels allows. It is magnified because viewers blur what they magnify themselves,
// whatever a file asks. A photograph has no edges to keep sharp, so it gets no budget.
#include "io/image.h"
#include "paint/net_paint.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double most_magnified_pixels = 2'000'000; // of one texture
// XML parsers refuse an attribute of 10 MB. A file of this size, or an image of this side, stays
// below that in Base64.
constexpr std::size_t largest_embedded_file = 7'000'000;
constexpr double longest_image_side = 2048;
// Past this many pixels, packing a photograph without loss takes seconds.
constexpr double most_lossless_pixels = 1'000'000;
// Copies of an image that are shorter than this are gathered, so that they need few areas.
constexpr double shortest_copy = 20 * mm;
constexpr std::int64_t pixels_of_gathered_copies = 512; // 300 an inch on twice that length
// Each takes some hundred bytes of its own in a file.
constexpr std::size_t most_crops = 2000;
// Poppler unpacks all of an image for each patch, and takes seconds for this many pixels. Past
// that, a texture of which each patch shows little is cut into so many parts along each side.
constexpr double most_unpacked_pixels = 50'000'000;
constexpr std::int64_t scattered_parts = 8;
constexpr double maximum_made_pixels = 250'000'000;

bool has_many_colors(const Image& image) {
  constexpr std::uint64_t samples = 64;
  std::set<Rgb> colors;
  for (std::uint64_t i = 0; i < samples * samples; ++i) {
    const std::uint64_t row = i / samples * image.height / samples,
                        column = i % samples * image.width / samples;
    colors.insert(rgb_of(texel_of(image, std::size_t(column), std::size_t(row))));
  }
  return colors.size() > samples * samples / 4;
}

bool has_few_translucent_texels(const Image& image) {
  std::size_t visible = 0, translucent = 0;
  for (std::size_t at = 3; at < image.pixels.size(); at += 4) {
    visible += image.pixels[at] != 0;
    translucent += image.pixels[at] != 0 && image.pixels[at] != 255;
  }
  return translucent <= visible / 8;
}

// It is stored as a JPEG, which has no opacity, and would smear flat colours.
bool is_photograph(const Image& image, bool is_opaque, double texels_to_pack) {
  return is_jpeg(image) ||
         (is_opaque && texels_to_pack > most_lossless_pixels && has_many_colors(image));
}

double whole_factor_near(double factor) {
  return factor >= 1 ? std::floor(factor) : 1 / std::floor(1 / factor);
}

// The columns or rows of the image itself that a patch shows; all, if it runs over a border.
Texel_range crop_of(const Paint_patch& patch, int axis) {
  const std::int64_t size = axis == 0 ? patch.image->width : patch.image->height;
  const Wrapping wrapping = patch.decal->wrapping[axis];
  const Texel_range shown = texels_under(patch, axis, patch.polygon);
  const std::int64_t copy = floor_divide(shown.first, size), first = shown.first - copy * size,
                     end = shown.end - copy * size;
  if (end > size || (wrapping == Wrapping::CLAMP && copy != 0))
    return {0, size};
  return wrapping == Wrapping::MIRROR && copy % 2 != 0 ? Texel_range{size - end, size - first}
                                                       : Texel_range{first, end};
}

// The columns or rows after which the images of a patch repeat. It shows `all` of them.
std::int64_t period_of(const Paint_patch& patch, int axis, Texel_range all, std::int64_t size) {
  while (patch.decal->wrapping[axis] != Wrapping::CLAMP && all.end - all.first > 2 * size &&
         double(size) < shortest_copy * patch.to_texel[axis].slope())
    size *= 2;
  return size;
}

// Infinite if they are too many to be worth cutting out.
double texels_of_crops(const Image_use& use) {
  double texels = use.crops.size() <= most_crops ? 0 : HUGE_VAL;
  for (const auto& [left, right, top, bottom] : use.crops)
    texels += double((right - left) * (bottom - top));
  return texels;
}

Point point_at_texel(const Paint_patch& patch, double column, double row) {
  const auto& [u, v] = patch.to_texel;
  const double determinant = u.per_x * v.per_y - u.per_y * v.per_x;
  const double right = column - u.value, down = row - v.value;
  return u.origin + Point{std::llround((right * v.per_y - down * u.per_y) / determinant),
                          std::llround((down * u.per_x - right * v.per_x) / determinant)};
}

std::vector<Texel_picks> picks_for_pixels(const Paint_patch& patch, int axis, Texel_range source,
                                          std::int64_t pixels) {
  const auto start = [&](std::int64_t pixel) {
    return source.first + pixel * (source.end - source.first) / pixels;
  };
  std::vector<Texel_picks> picks;
  for (std::int64_t pixel = 0; pixel < pixels; ++pixel)
    picks.emplace_back(patch, axis,
                       Texel_range{start(pixel), std::max(start(pixel) + 1, start(pixel + 1))});
  return picks;
}

Image resampled(const Paint_patch& patch, const std::vector<Texel_picks>& columns,
                const std::vector<Texel_picks>& rows) {
  Image image = {std::uint32_t(columns.size()), std::uint32_t(rows.size()), {}, {}};
  image.pixels.resize(4 * columns.size() * rows.size());
  auto next = image.pixels.begin();
  for (const Texel_picks& row : rows)
    for (const Texel_picks& column : columns) {
      const Rgba color = mean_color(patch, column, row);
      next = std::copy(color.begin(), color.end(), next);
    }
  return image;
}

// The last columns and rows are drawn again by the next image, and must not show through it.
void clear_translucent_laps(Image& image, std::int64_t columns, std::int64_t rows) {
  for (std::int64_t y = 0; y < image.height; ++y)
    for (std::int64_t x = y < image.height - rows ? image.width - columns : 0; x < image.width; ++x)
      if (std::uint8_t& opacity = image.pixels[4 * std::size_t(y * image.width + x) + 3];
          opacity != 255)
        opacity = 0;
}

} // namespace

void Image_use::add(const Paint_patch& patch) {
  for (const int axis : {0, 1})
    widest[axis] = std::max(widest[axis], 1 / patch.to_texel[axis].slope());
  patches += 1;
  texels += texels_shown(patch);
  const Texel_range columns = crop_of(patch, 0), rows = crop_of(patch, 1);
  if (crops.size() <= most_crops)
    crops.insert({columns.first, columns.end, rows.first, rows.end});
}

Print_image::Print_image(std::shared_ptr<const Image> source, const Image_use& use,
                         double pixels_per_inch)
    : m_source(std::move(source)), m_is_opaque(least_opacity(*m_source) == 255),
      m_is_solid(m_is_opaque || has_few_translucent_texels(*m_source)) {
  const double pixel = 25.4 * mm / pixels_per_inch;
  const double whole = double(m_source->width) * m_source->height, parts = texels_of_crops(use);
  const bool texels_show = std::max(use.widest[0], use.widest[1]) >= pixel;
  // A large atlas of pixel art has many colours too, but a model shows little of it.
  m_is_photograph =
      is_photograph(*m_source, m_is_opaque, texels_show ? std::min(parts, whole) : whole);
  m_is_crisp = texels_show && !m_is_photograph;
  // A viewer lets the texels round a part of an atlas bleed into it, unless they are cut off. But
  // parts that overlap much would cost more than the whole.
  m_is_cropped = m_is_crisp && parts <= 4 * whole;
  const double budget = m_is_photograph ? 0 : most_magnified_pixels,
               most = std::max(1.0, std::sqrt(budget / (m_is_cropped ? parts : whole)));
  for (const int axis : {0, 1})
    m_zoom[axis] = whole_factor_near(std::min(use.widest[axis] / pixel, most));
  m_is_scattered = use.patches * whole * m_zoom[0] * m_zoom[1] > most_unpacked_pixels &&
                   use.texels / use.patches < whole / (scattered_parts * scattered_parts);
  const std::size_t bytes = m_source->file.size();
  m_keeps_file = m_zoom[0] == 1 && m_zoom[1] == 1 && is_jpeg(*m_source) == m_is_photograph &&
                 bytes != 0 && bytes <= largest_embedded_file && !m_is_scattered;
}

void Print_image::Band::lengthen() {
  const std::int64_t length = source.end - source.first, more = 3 * length / pixels + 1;
  source.end += more;
  to += double(more);
  lap = more * pixels / length;
  pixels += lap;
}

std::vector<Print_image::Band> Print_image::bands_of_one_copy(const Paint_patch& patch,
                                                              int axis) const {
  const std::int64_t whole = axis == 0 ? m_source->width : m_source->height;
  const Texel_range crop = m_is_cropped ? crop_of(patch, axis) : Texel_range{0, whole};
  const std::int64_t size = crop.end - crop.first;
  auto count =
      m_keeps_file ? 1 : std::int64_t(std::ceil(double(size) * m_zoom[axis] / longest_image_side));
  if (m_is_scattered && size == whole)
    count = std::max(count, std::min(scattered_parts, size));
  std::vector<Band> bands;
  for (std::int64_t i = 0; i < count; ++i) {
    const std::int64_t first = crop.first + size * i / count,
                       end = crop.first + size * (i + 1) / count;
    bands.push_back({{first, end},
                     std::int64_t(std::ceil(double(end - first) * m_zoom[axis])),
                     double(first),
                     double(end)});
  }
  return bands;
}

std::vector<Print_image::Band> Print_image::bands_over(const Paint_patch& patch, int axis,
                                                       const Path& polygon) const {
  const std::int64_t size = axis == 0 ? m_source->width : m_source->height;
  const Wrapping wrapping = patch.decal->wrapping[axis];
  const Texel_range shown = texels_under(patch, axis, polygon),
                    all = texels_under(patch, axis, patch.polygon);
  const std::int64_t period = period_of(patch, axis, all, size);
  std::vector<Band> bands, copy = bands_of_one_copy(patch, axis);
  if (period != size)
    copy = {{{0, period},
             std::min(pixels_of_gathered_copies, period * std::int64_t(std::ceil(m_zoom[axis]))),
             0,
             double(period)}};
  // Images that lap over the next leave no hairline between them.
  const bool laps =
      m_is_solid && !m_keeps_file &&
      (copy.size() > 1 || floor_divide(all.first, size) != floor_divide(all.end - 1, size));
  if (laps)
    std::for_each(copy.begin(), copy.end(), std::mem_fn(&Band::lengthen));
  const auto add = [&](const Band& band) {
    if (std::min(band.from, band.to) < double(shown.end) &&
        std::max(band.from, band.to) > double(shown.first))
      bands.push_back(band);
  };
  if (wrapping == Wrapping::CLAMP) {
    std::for_each(copy.begin(), copy.end(), add);
    if (const std::int64_t end = laps && m_is_opaque ? 1 : 0; shown.first < 0)
      add({{0, 1}, 1, double(shown.first), double(std::min(end, shown.end))});
    if (shown.end > size)
      add({{size - 1, size}, 1, double(std::max(size, shown.first)), double(shown.end)});
    return bands;
  }
  for (std::int64_t i = floor_divide(shown.first, period); i * period < shown.end; ++i) {
    const bool is_mirrored = wrapping == Wrapping::MIRROR && period == size && i % 2 != 0;
    const auto start = double((is_mirrored ? i + 1 : i) * period), way = is_mirrored ? -1.0 : 1.0;
    for (const Band& band : copy)
      add({band.source, band.pixels, start + way * band.from, start + way * band.to, band.lap});
  }
  return bands;
}

std::shared_ptr<const Image> Print_image::image_of(const Paint_patch& patch, const Band& columns,
                                                   const Band& rows, double& pixels_made) {
  const auto is_whole = [](const Band& band, std::int64_t size) {
    return band.source.first == 0 && band.source.end == size && band.pixels == size;
  };
  if (m_keeps_file && patch.decal->color == white && is_whole(columns, m_source->width) &&
      is_whole(rows, m_source->height))
    return m_source;
  const bool wraps = columns.source.end > m_source->width || rows.source.end > m_source->height;
  std::shared_ptr<const Image>& made =
      m_made[{{columns.source.first, columns.source.end, columns.pixels, columns.lap,
               rows.source.first, rows.source.end, rows.pixels, rows.lap},
              patch.decal->color,
              wraps ? patch.decal->wrapping : std::array<Wrapping, 2>{}}];
  if (made)
    return made;
  pixels_made += double(columns.pixels * rows.pixels);
  require_at_most(maximum_made_pixels, pixels_made, "pixels of textures", "choose a smaller size");
  Image image = resampled(patch, picks_for_pixels(patch, 0, columns.source, columns.pixels),
                          picks_for_pixels(patch, 1, rows.source, rows.pixels));
  clear_translucent_laps(image, columns.lap, rows.lap);
  if (m_is_photograph)
    image.file = encode_jpeg(image);
  return made = std::make_shared<const Image>(std::move(image));
}

std::vector<Area> Print_image::areas(const Paint_patch& patch, const Path& polygon,
                                     double& pixels_made) {
  const auto part_in = [&](const Path& whole, int axis, const Band& band) {
    const auto [low, high] = std::minmax(band.from, band.to);
    return where_at_most(where_at_least(whole, patch.to_texel[axis], low), patch.to_texel[axis],
                         high);
  };
  std::vector<Area> found;
  for (const Band& rows : bands_over(patch, 1, polygon)) {
    const Path strip = part_in(polygon, 1, rows);
    for (const Band& columns : strip.empty() ? std::vector<Band>() : bands_over(patch, 0, strip))
      if (Path part = part_in(strip, 0, columns); !part.empty())
        found.push_back(Area::showing(std::move(part),
                                      {image_of(patch, columns, rows, pixels_made),
                                       point_at_texel(patch, columns.from, rows.from),
                                       point_at_texel(patch, columns.to, rows.from),
                                       point_at_texel(patch, columns.from, rows.to), m_is_crisp}));
  }
  return found;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
