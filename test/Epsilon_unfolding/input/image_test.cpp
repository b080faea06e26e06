// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "input/parsed.h"

#include <gtest/gtest.h>

namespace {

using namespace files;

Image decoded(const std::string& file) {
  std::uint64_t pixels_left = 1000;
  return internal::decode_image(internal::read_bytes(Folder().write("m.image", file)), pixels_left);
}

Status status_of_decoding(const std::string& file) {
  return internal::guarded<Outcome>([&](Outcome&) { decoded(file); }).status;
}

std::string brown_jpeg() {
  return internal::encode_jpeg({1, 1, {139, 69, 19, 255}, {}});
}

TEST(Image, KeepsThePixelsOfAPngAndNothingElse) {
  const Pixels pixels = {1, 2, 3, 4, 250, 251, 252, 253};
  const std::string png = png_of(pixels), empty_data("\0\0\0\0IDAT\x35\xAF\x06\x1E", 12);
  const std::string gamma("\0\0\0\4gAMA\0\1\x86\xA0\x31\xE8\x96\x5F", 16);
  const Image image = decoded(std::string(png).insert(33, gamma + empty_data));
  EXPECT_EQ(image.pixels, pixels);
  EXPECT_EQ(image.file, png);
  EXPECT_STREQ(internal::media_type_of(image.file), "image/png");
}

TEST(Image, TakesAJpegWithoutItsExif) {
  const Image image = decoded(brown_jpeg().insert(2, std::string("\xFF\xE1\0\6Exif", 8)));
  EXPECT_NEAR(image.pixels.at(0), 139, 2);
  EXPECT_NEAR(image.pixels.at(2), 19, 2);
  EXPECT_EQ(image.file, brown_jpeg());
  EXPECT_STREQ(internal::media_type_of(image.file), "image/jpeg");
}

TEST(Image, TakesATgaFromTheRightIfItSaysSo) {
  const std::string header("\0\0\2\0\0\0\0\0\0\0\0\0\2\0\1\0\x18\x10", 18);
  EXPECT_EQ(decoded(header + "\1\2\3\4\5\6").pixels, Pixels({6, 5, 4, 255, 3, 2, 1, 255}));
  EXPECT_EQ(status_of_decoding(header + "\1\2\3\4\5"), Status::UNREADABLE);
}

TEST(Image, TakesATgaFromTheBottomUp) {
  const std::string header("\0\0\2\0\0\0\0\0\0\0\0\0\1\0\2\0\x18\0", 18);
  EXPECT_EQ(decoded(header + "\1\2\3\4\5\6").pixels, Pixels({6, 5, 4, 255, 3, 2, 1, 255}));
}

TEST(Image, RefusesWhatIsDamagedOrTooLarge) {
  EXPECT_EQ(status_of_decoding(png_of(Pixels(4004))), Status::TOO_LARGE);
  EXPECT_EQ(status_of_decoding(png_of(Pixels(8)).substr(0, 50)), Status::UNREADABLE);
  EXPECT_EQ(status_of_decoding("GIF89a"), Status::UNREADABLE);
  std::string too_many_codes = brown_jpeg();
  too_many_codes.replace(too_many_codes.find("\xFF\xC4") + 5, 16, 16, '\xFF');
  EXPECT_EQ(status_of_decoding(too_many_codes), Status::UNREADABLE);
  EXPECT_EQ(status_of_decoding("\xFF" + too_many_codes), Status::UNREADABLE);
}

} // namespace
