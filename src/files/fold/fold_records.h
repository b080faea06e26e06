// SPDX-License-Identifier: GPL-3.0-or-later
// The exact numbers, images, decals and placements of a net, as a net file holds them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_RECORDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_RECORDS_H

#include <CGAL/Epsilon_unfolding/Net.h>
#include <CGAL/Epsilon_unfolding/Status.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// Of images, of placements, and of the corners of one decal.
inline constexpr std::size_t maximum_records = 100'000;

// A JSON object: the text of the values under each key, however they are nested.
using Fold_record = std::map<std::string, std::vector<std::string>>;

// These throw UNREADABLE, saying what the record "has", or TOO_LARGE.
Rgb parse_hex_color(std::string_view text);
Image parse_image(std::string_view uri, std::uint64_t& pixels_left);
Decal parse_decal(const Fold_record& record);
Placement parse_placement(const Fold_record& record);

// Each of these appends one JSON value.
void append_hex_color(std::string& text, const Rgb& color);
void append_rotation(std::string& text, const Rotation& rotation);
void append_exact(std::string& text, const Number& value);
void append_record(std::string& text, const std::shared_ptr<const Image>& image);
void append_record(std::string& text, const Decal& decal);
void append_record(std::string& text, const Placement& placement);

// Throws `status` or TOO_LARGE, unless paint, placements, rotation, up and front are fit to draw.
void require_sound_appearance(const Net& net, Status status);

// RapidJSON counts in 32 bits.
inline constexpr std::uint64_t maximum_net_bytes = UINT32_MAX;
// Of a numerator or a denominator. Sums of a model's numbers have more digits than those may.
inline constexpr std::size_t maximum_net_digits = 100'000;

// Throws TOO_LARGE for a number that could not be read back.
std::string exact_text(const Number& value);
// Throws UNREADABLE, saying what something "has".
Number parse_exact(std::string_view text);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
