// SPDX-License-Identifier: GPL-3.0-or-later
// Image files to pixels and back.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_IMAGE_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_IMAGE_H

#include <CGAL/Epsilon_unfolding/Paint.h>

#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// The most pixels of all images of one model or net. The manual's page on formats states it.
inline constexpr std::uint64_t maximum_image_pixels = 1U << 26;

// Decodes a PNG, JPEG or TGA file, and takes its pixels from `pixels_left`. Throws UNREADABLE, or
// TOO_LARGE before anything is unpacked. A PNG or a JPEG that is not CMYK is kept as `file`,
// without its metadata.
Image decode_image(std::string_view file, std::uint64_t& pixels_left);

// A PNG file of the image's pixels, of which there must be some. It ignores `image.file`.
std::string encode_png(const Image& image);

// The same as a JPEG file, without opacity. No side may have more than 65,535 pixels.
std::string encode_jpeg(const Image& image);

// A PNG file with a mark by which it is known as a drawing of ours.
std::string marked_as_drawing(std::string png);
// Older drawings have no mark, and look like any opaque picture from Cairo. Such a picture counts
// if it has their usual size, or if nothing but a guess has led to it.
bool is_drawing(const std::string& path, bool is_guess);

// "image/png" or "image/jpeg", for a `file` of an Image.
const char* media_type_of(std::string_view file);

// The image's own file, or else a PNG, as a `data:` URI.
std::string data_uri_of(const Image& image);

// What a zlib stream holds, if that is exactly `size` bytes.
std::optional<std::string> inflate_exactly(std::string_view stream, std::size_t size);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
