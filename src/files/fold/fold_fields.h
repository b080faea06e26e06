// SPDX-License-Identifier: GPL-3.0-or-later
// The keys of a FOLD frame that are read, and what their values mean.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_FIELDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_FIELDS_H

#include "fold/fold_frames.h"
#include "fold/fold_records.h"

#include "io/image.h"

namespace CGAL::Epsilon_unfolding::internal {

// Where the values of a key go. It throws UNREADABLE with a phrase that can follow the key's name.
struct Field_target {
  Fold_frame* frame = nullptr;
  std::size_t rows = 0;               // so far, under this key
  std::vector<std::uint32_t> indices; // of the current row
  std::vector<Number> numbers;        // likewise
  Fold_record record;
  std::uint64_t pixels_left = maximum_image_pixels;
};

struct Fold_field {
  std::string_view key;
  int arrays; // how many lie round each value, or round each record
  // Takes the text of a value; null if the values are records.
  void (*take)(Field_target&, std::string_view) = nullptr;
  // Follows each record, or each innermost array.
  void (*end_row)(Field_target&) = nullptr;
  // Precedes each array that lies directly in the outermost one.
  void (*begin_group)(Field_target&) = nullptr;
};

// Null for a key that is to be skipped in `frame`.
const Fold_field* field_named(std::string_view key, const Fold_frame& frame);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
