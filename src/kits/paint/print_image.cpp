// SPDX-License-Identifier: GPL-3.0-or-later
// Draws a texture whose texels are too many for plain areas as images at print resolution.
#include "io/image.h"
#include "paint/net_paint.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Viewers blur what they magnify, whatever a file asks. So a texel that the eye can make out
// becomes several pixels, and the blur stays within half of one of those.
constexpr double visible_texel = 0.25 * mm, crisp_pixel = 0.125 * mm, greatest_zoom = 12;
// XML parsers refuse an attribute of 10 MB. A file of this size, or an image of this side, stays
// below that in Base64.
constexpr std::size_t largest_embedded_file = 7'000'000;
constexpr double longest_image_side = 2048;
// Past this many pixels, packing a photograph without loss takes seconds.
constexpr std::int64_t most_lossless_pixels = 1'000'000;
// Copies of an image that are shorter than this are gathered, so that they need few areas.
constexpr double shortest_copy = 10 * mm;
constexpr std::int64_t pixels_of_gathered_copies = 256; // 300 an inch on twice that length
// Each takes some hundred bytes of its own in a file.
constexpr std::size_t most_crops = 2000;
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

// A JPEG's are not: it was blurred when it was made.
bool has_distinct_texels(const Image& image, const Image_use& use) {
  return !is_jpeg(image) && std::max(use.widest[0], use.widest[1]) >= crisp_pixel;
}

// A texture is of the first of these kinds that fits it.
enum class Texture_kind { JPEG, LARGE_PHOTOGRAPH, PIXEL_ART, TOO_FINE_TO_SEE };

Texture_kind kind_of_texture(const Image& image, bool is_photograph, bool is_crisp) {
  if (is_jpeg(image))
    return Texture_kind::JPEG;
  if (is_photograph && std::int64_t(image.width) * image.height > most_lossless_pixels)
    return Texture_kind::LARGE_PHOTOGRAPH;
  return is_crisp ? Texture_kind::PIXEL_ART : Texture_kind::TOO_FINE_TO_SEE;
}

// Pixel art is magnified, so that it stays sharp. All else is at most reduced, by a whole factor,
// towards the resolution of print.
double pixels_per_texel(Texture_kind kind, double texel_width, double pixels_per_inch) {
  if (kind == Texture_kind::PIXEL_ART && texel_width >= visible_texel)
    return std::min(greatest_zoom, std::ceil(texel_width / crisp_pixel));
  return 1 / std::max(1.0, std::floor(25.4 * mm / pixels_per_inch / texel_width));
}

// A large photograph is much smaller as a JPEG than in its own file.
bool is_worth_embedding(Texture_kind kind, const std::string& file) {
  return kind != Texture_kind::LARGE_PHOTOGRAPH && !file.empty() &&
         file.size() <= largest_embedded_file;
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

// Parts that overlap much would cost more than the whole.
bool is_worth_cropping(const Image& image, const Image_use& use) {
  double texels = 0;
  for (const auto& [left, right, top, bottom] : use.crops)
    texels += double((right - left) * (bottom - top));
  return use.crops.size() <= most_crops && texels <= 4.0 * image.width * image.height;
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

} // namespace

void Image_use::add(const Paint_patch& patch) {
  texels += signed_area(patch.polygon) * patch.texels_per_area();
  for (const int axis : {0, 1})
    widest[axis] = std::max(widest[axis], 1 / patch.to_texel[axis].slope());
  const Texel_range columns = crop_of(patch, 0), rows = crop_of(patch, 1);
  if (crops.size() <= most_crops)
    crops.insert({columns.first, columns.end, rows.first, rows.end});
}

Print_method::Print_method(const Image& source, const Image_use& use, double pixels_per_inch)
    : is_opaque(least_opacity(source) == 255), is_crisp(has_distinct_texels(source, use)) {
  const bool is_photograph = has_many_colors(source);
  const Texture_kind kind = kind_of_texture(source, is_photograph, is_crisp);
  for (const int axis : {0, 1})
    zoom[axis] = pixels_per_texel(kind, use.widest[axis], pixels_per_inch);
  // A viewer lets the texels round a part of an atlas bleed into it, unless they are cut off.
  is_cropped = kind == Texture_kind::PIXEL_ART && is_worth_cropping(source, use);
  keeps_file = zoom[0] == 1 && zoom[1] == 1 && is_worth_embedding(kind, source.file);
  // JPEG has no opacity, and would smear flat colours and the edges of magnified texels.
  if (is_opaque && is_photograph && std::max(zoom[0], zoom[1]) <= 1)
    lossless_pixels = kind == Texture_kind::JPEG ? 0 : most_lossless_pixels;
}

Print_image::Print_image(std::shared_ptr<const Image> source, const Image_use& use,
                         double pixels_per_inch)
    : m_source(std::move(source)), m_method(*m_source, use, pixels_per_inch) {}

std::vector<Print_image::Band> Print_image::bands_of_one_copy(const Paint_patch& patch,
                                                              int axis) const {
  const Texel_range crop = m_method.is_cropped
                               ? crop_of(patch, axis)
                               : Texel_range{0, axis == 0 ? m_source->width : m_source->height};
  const std::int64_t size = crop.end - crop.first;
  const auto count =
      m_method.keeps_file
          ? 1
          : std::int64_t(std::ceil(double(size) * m_method.zoom[axis] / longest_image_side));
  std::vector<Band> bands;
  for (std::int64_t i = 0; i < count; ++i) {
    const std::int64_t first = crop.first + size * i / count,
                       end = crop.first + size * (i + 1) / count;
    bands.push_back({{first, end},
                     std::int64_t(std::ceil(double(end - first) * m_method.zoom[axis])),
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
  std::vector<Band> copy = bands_of_one_copy(patch, axis), bands;
  const auto add = [&](const Band& band) {
    if (std::min(band.from, band.to) < double(shown.end) &&
        std::max(band.from, band.to) > double(shown.first))
      bands.push_back(band);
  };
  if (wrapping == Wrapping::CLAMP) {
    std::for_each(copy.begin(), copy.end(), add);
    if (shown.first < 0)
      add({{0, 1}, 1, double(shown.first), double(std::min<std::int64_t>(0, shown.end))});
    if (shown.end > size)
      add({{size - 1, size}, 1, double(std::max(size, shown.first)), double(shown.end)});
    return bands;
  }
  std::int64_t period = size;
  while (all.end - all.first > 2 * period &&
         double(period) < shortest_copy * patch.to_texel[axis].slope())
    period *= 2;
  if (period != size)
    copy = {
        {{0, period},
         std::min(pixels_of_gathered_copies, period * std::int64_t(std::ceil(m_method.zoom[axis]))),
         0,
         double(period)}};
  for (std::int64_t i = floor_divide(shown.first, period); i * period < shown.end; ++i) {
    const bool is_mirrored = wrapping == Wrapping::MIRROR && period == size && i % 2 != 0;
    const auto start = double((is_mirrored ? i + 1 : i) * period), way = is_mirrored ? -1.0 : 1.0;
    for (const Band& band : copy)
      add({band.source, band.pixels, start + way * band.from, start + way * band.to});
  }
  return bands;
}

std::shared_ptr<const Image> Print_image::image_of(const Paint_patch& patch, const Band& columns,
                                                   const Band& rows, double& pixels_made) {
  const auto is_whole = [](const Band& band, std::int64_t size) {
    return band.source.first == 0 && band.source.end == size && band.pixels == size;
  };
  if (m_method.keeps_file && patch.decal->color == white && is_whole(columns, m_source->width) &&
      is_whole(rows, m_source->height))
    return m_source;
  const bool wraps = columns.source.end > m_source->width || rows.source.end > m_source->height;
  std::shared_ptr<const Image>& made =
      m_made[{{columns.source.first, columns.source.end, columns.pixels, rows.source.first,
               rows.source.end, rows.pixels},
              patch.decal->color,
              wraps ? patch.decal->wrapping : std::array<Wrapping, 2>{}}];
  if (made)
    return made;
  pixels_made += double(columns.pixels * rows.pixels);
  require_at_most(maximum_made_pixels, pixels_made, "pixels of textures", "choose a smaller size");
  Image image = resampled(patch, picks_for_pixels(patch, 0, columns.source, columns.pixels),
                          picks_for_pixels(patch, 1, rows.source, rows.pixels));
  if (columns.pixels * rows.pixels > m_method.lossless_pixels)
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
        found.push_back(Area::showing(
            std::move(part), {image_of(patch, columns, rows, pixels_made),
                              point_at_texel(patch, columns.from, rows.from),
                              point_at_texel(patch, columns.to, rows.from),
                              point_at_texel(patch, columns.from, rows.to), m_method.is_crisp}));
  }
  return found;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
