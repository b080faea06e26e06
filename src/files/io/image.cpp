// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/image.h"

#include "basics/failure.h"
#include "io/file_text.h"
#include "io/texels.h"

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <fstream>
#include <new>

namespace {

// A few bytes can inflate to gigabytes whatever size the image claims, and the decoder's only
// hook is its allocator. This is the largest block that the image being decoded can need.
thread_local std::uint64_t largest_image_block = 0;

// Cleared, since a JPEG that is cut short leaves some pixels unwritten.
void* allocate_image_block(std::size_t size) {
  return size > largest_image_block ? nullptr : std::calloc(std::max<std::size_t>(size, 1), 1);
}

void* resize_image_block(void* block, std::size_t size) {
  return size > largest_image_block ? nullptr : std::realloc(block, std::max<std::size_t>(size, 1));
}

} // namespace

#define STBI_MALLOC(size) allocate_image_block(size)
#define STBI_REALLOC(block, size) resize_image_block(block, size)
#define STBI_FREE(block) std::free(block)
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD // the same pixels on every processor
#define STBI_ASSERT(condition) static_cast<void>(0)
// In a damaged JPEG, sums of coefficients wrap around. That spoils only pixels.
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("signed-integer-overflow", "shift"))),     \
                             apply_to = function)
#endif
#include <stb_image.h>
#ifdef __clang__
#pragma clang attribute pop
#endif
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::string_view png_mark = "\x89PNG\r\n\x1A\n", jpeg_mark = "\xFF\xD8";

// A chunk of text, with its length and checksum, that follows the header.
constexpr std::string_view drawing_mark("\0\0\0\x1AtEXtSoftware\0Epsilon_unfolding\x77\x42\x9F\x02",
                                        38);
constexpr std::size_t png_header_size = 33;

[[noreturn]] void fail_as_damaged_image() {
  throw Failure(Status::UNREADABLE, "the image is damaged, or of a rare kind that is not read");
}

std::uint64_t big_endian_field(std::string_view file, std::size_t at, std::size_t size) {
  if (at + size > file.size())
    fail_as_damaged_image();
  std::uint64_t value = 0;
  for (const char byte : file.substr(at, size))
    value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

// Only the chunks that hold pixels: viewers would act on the others, as the decoder does not.
std::string bare_png(std::string_view file) {
  std::string bare(png_mark);
  for (std::size_t at = png_mark.size(); at < file.size();) {
    const std::uint64_t size = big_endian_field(file, at, 4);
    if (size + 12 > file.size() - at)
      fail_as_damaged_image();
    const std::string_view chunk = file.substr(at, std::size_t(size) + 12),
                           type = chunk.substr(4, 4);
    const bool is_critical = type[0] >= 'A' && type[0] <= 'Z';
    if (type == "IEND")
      return bare.append(chunk);
    if ((is_critical || type == "tRNS") && size > 0)
      bare += chunk;
    at += chunk.size();
  }
  return bare;
}

// Some versions of the decoder write past a Huffman table that has too many codes.
void check_huffman_tables(std::string_view tables) {
  while (!tables.empty()) {
    std::size_t codes = 0;
    for (std::size_t length = 1; length <= 16; ++length)
      codes += std::size_t(big_endian_field(tables, length, 1));
    if (codes > 256 || 17 + codes > tables.size())
      fail_as_damaged_image();
    tables.remove_prefix(17 + codes);
  }
}

// Without Exif and the like, by which viewers would turn the picture or change its colours.
std::string bare_jpeg(std::string_view file, bool& is_cmyk) {
  std::string bare(jpeg_mark);
  for (std::size_t at = file.find(jpeg_mark) + jpeg_mark.size(); at + 1 < file.size();) {
    const auto marker = static_cast<unsigned char>(file[at + 1]);
    if (file[at] == '\xFF' && marker == 0xFF) {
      ++at; // padding, which would make a marker of what follows a segment that is left out
      continue;
    }
    if (file[at] != '\xFF' || marker == 0 || (marker >= 0xD0 && marker <= 0xD8)) {
      bare += file[at++]; // coded pixels
      continue;
    }
    if (marker == 0xD9)
      break;
    const auto size = std::size_t(big_endian_field(file, at + 2, 2));
    if (size < 2 || size > file.size() - at - 2)
      fail_as_damaged_image();
    if (marker >= 0xC0 && marker <= 0xC2)
      is_cmyk = big_endian_field(file, at + 9, 1) == 4;
    if (marker == 0xC4)
      check_huffman_tables(file.substr(at + 4, size - 2));
    if (marker <= 0xE0 || marker == 0xEE) // those two say how colours are coded
      bare += file.substr(at, size + 2);
    at += size + 2;
  }
  return bare + "\xFF\xD9";
}

// The decoder misses that a TGA file is cut short, that its palette starts past 0, and that its
// rows run from the right.
void finish_tga(std::string_view file, Image& image) {
  const auto byte = [&](std::size_t at) { return big_endian_field(file, at, 1); };
  const bool has_palette = byte(1) != 0, is_packed = (byte(2) & 8) != 0;
  const std::uint64_t palette_size = (byte(5) + 256 * byte(6)) * ((byte(7) + 7) / 8),
                      start = 18 + byte(0) + (has_palette ? palette_size : 0);
  if ((has_palette && byte(3) + byte(4) != 0) ||
      (!is_packed && file.size() < start + image.pixels.size() / 4 * ((byte(16) + 7) / 8)))
    fail_as_damaged_image();
  if ((byte(17) & 0x10) == 0)
    return;
  for (std::size_t y = 0; y < image.height; ++y) {
    std::uint8_t* const row = &image.pixels[4 * y * image.width];
    for (std::size_t left = 0, right = image.width - 1; left < right; ++left, --right)
      std::swap_ranges(row + 4 * left, row + 4 * left + 4, row + 4 * right);
  }
}

void ensure_encodable(const Image& image) {
  ensure(has_its_pixels(&image) && image.pixels.size() <= 4 * maximum_image_pixels,
         "an image with as many pixels as its size says");
}

} // namespace

Image decode_image(std::string_view file, std::uint64_t& pixels_left) {
  Image image;
  bool is_cmyk = false;
  if (file.substr(0, png_mark.size()) == png_mark)
    file = image.file = bare_png(file);
  else if (file.substr(0, 2) == jpeg_mark || file.substr(0, 2) == "\xFF\xFF") // it may be padded
    file = image.file = bare_jpeg(file, is_cmyk);
  const auto* const bytes = reinterpret_cast<const stbi_uc*>(file.data());
  const int size = int(std::min<std::size_t>(file.size(), INT_MAX));
  constexpr std::uint64_t decoder_state = 1U << 16;
  largest_image_block = decoder_state;
  int width = 0, height = 0, channels = 0;
  if (stbi_info_from_memory(bytes, size, &width, &height, &channels) == 0 || width < 1 ||
      height < 1) {
    if (!image.file.empty())
      fail_as_damaged_image();
    throw Failure(Status::UNREADABLE, "it is not a PNG, JPEG or TGA image");
  }
  const std::uint64_t pixels = std::uint64_t(width) * std::uint64_t(height);
  if (pixels > pixels_left)
    throw Failure(Status::TOO_LARGE, "too many pixels: " + std::to_string(pixels) +
                                         ", and the limit leaves " + std::to_string(pixels_left));
  pixels_left -= pixels;

  // Up to eight bytes a pixel and one a row, in buffers that grow by doubling. JPEG pads each side
  // to whole blocks.
  const std::uint64_t padded = (std::uint64_t(width) + 32) * (std::uint64_t(height) + 32);
  largest_image_block = 2 * (9 * padded + file.size()) + decoder_state;
  const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
      stbi_load_from_memory(bytes, size, &width, &height, &channels, 4), stbi_image_free);
  if (!decoded || std::uint64_t(width) * std::uint64_t(height) != pixels)
    fail_as_damaged_image();
  image.width = std::uint32_t(width);
  image.height = std::uint32_t(height);
  image.pixels.assign(decoded.get(), decoded.get() + 4 * pixels);
  if (image.file.empty())
    finish_tga(file, image);
  if (is_cmyk) // viewers disagree on whether its values are inverted
    image.file.clear();
  return image;
}

std::string encode_png(const Image& image) {
  // Left alone, the encoder tries five filters on each row. The setting is private to this file,
  // and is written only once, so that threads do not race for it.
  constexpr int minus_the_row_above = 2;
  [[maybe_unused]] static const int filter = stbi_write_force_png_filter = minus_the_row_above;
  ensure_encodable(image);
  int size = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> file(
      stbi_write_png_to_mem(image.pixels.data(), 0, int(image.width), int(image.height), 4, &size),
      std::free);
  if (!file)
    throw std::bad_alloc();
  return {reinterpret_cast<const char*>(file.get()), std::size_t(size)};
}

std::string encode_jpeg(const Image& image) {
  constexpr int quality = 90; // no loss shows in print
  ensure_encodable(image);
  ensure(std::max(image.width, image.height) <= 0xFFFF, "an image whose size JPEG can hold");
  std::string file;
  const auto append = [](void* text, void* bytes, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), std::size_t(size));
  };
  stbi_write_jpg_to_func(append, &file, int(image.width), int(image.height), 4, image.pixels.data(),
                         quality);
  return file;
}

std::string marked_as_drawing(std::string png) {
  png.insert(png_header_size, drawing_mark);
  return png;
}

bool is_drawing(const std::string& path, bool is_guess) {
  std::string start(png_header_size + drawing_mark.size(), '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::streamsize(start.size()));
  // Cairo writes RGB in bytes, then a white background, and then at once the pixels.
  const bool is_from_cairo =
      start.compare(24, 2, "\x08\x02") == 0 &&
      start.compare(png_header_size + 4, 10, std::string("bKGD\0\xFF\0\xFF\0\xFF", 10)) == 0 &&
      start.compare(png_header_size + 22, 4, "IDAT") == 0;
  constexpr std::uint64_t usual_side = 2000;
  const std::uint64_t side =
      std::max(big_endian_field(start, 16, 4), big_endian_field(start, 20, 4));
  return start.substr(png_header_size) == drawing_mark ||
         (is_from_cairo && (is_guess || side == usual_side));
}

const char* media_type_of(std::string_view file) {
  return file.substr(0, jpeg_mark.size()) == jpeg_mark ? "image/jpeg" : "image/png";
}

std::optional<std::string> inflate_exactly(std::string_view stream, std::size_t size) {
  if (size > INT_MAX || stream.size() > INT_MAX)
    return std::nullopt;
  std::string bytes(size, '\0');
  if (stbi_zlib_decode_buffer(bytes.data(), int(size), stream.data(), int(stream.size())) !=
      int(size))
    return std::nullopt;
  return bytes;
}

std::string data_uri_of(const Image& image) {
  const std::string file = image.file.empty() ? encode_png(image) : image.file;
  return std::string("data:") + media_type_of(file) + ";base64," + to_base64(file);
}

} // namespace CGAL::Epsilon_unfolding::internal
