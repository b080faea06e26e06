// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/standing.h"
#include "fold/flatten.h"
#include "fold/fold_records.h"
#include "io/image.h"
#include "io/limits.h"
#include "io/texels.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Turning a model, and laying its parts apart, can take it somewhat past the limit on its file.
constexpr double farthest_place = 1e10 * maximum_coordinate;

bool is_within(double value, double limit) {
  return std::abs(value) <= limit;
}

bool is_within(const Number& value, double limit) {
  return is_within(value.to_double(), limit);
}

template <class Range>
bool is_within(const Range& items, double limit) {
  return std::all_of(items.begin(), items.end(),
                     [&](const auto& item) { return is_within(item, limit); });
}

// The entries of a rotation are at most 1, but for rounding.
bool may_be_rotation(const Rotation& rotation) {
  return is_within(rotation, 1.01);
}

const char* flaw_of(const Decal& decal, std::size_t images) {
  check_limit(decal.corners.size(), maximum_records, "corners of a decal");
  if (decal.corners.size() < 3)
    return "has fewer than three corners";
  if (!constant_axis(decal.corners))
    return "is perpendicular to no axis";
  if (decal.image && *decal.image >= images)
    return "names an image that does not exist";
  const bool is_near = is_within(decal.corners, farthest_place);
  return is_near && is_within(decal.to_image, DBL_MAX) ? nullptr : "has a number that is too large";
}

const char* flaw_of(const Placement& placement) {
  if (!may_be_rotation(placement.rotation))
    return "has no rotation";
  const bool is_near = is_within(std::array{placement.low, placement.high}, farthest_place) &&
                       is_within(placement.translation, farthest_place);
  return is_near ? nullptr : "has a number that is too large";
}

} // namespace

void require_sound_appearance(const Net& net, Status status) {
  const auto require = [&](const char* thing, std::size_t index, const char* flaw) {
    if (flaw != nullptr)
      throw Failure(status, thing + (' ' + std::to_string(index)) + ' ' + flaw);
  };
  check_limit(net.paint.images.size(), maximum_records, "images");
  check_limit(net.paint.decals.size(), maximum_faces, "decals");
  check_limit(net.placements.size(), maximum_records, "placements");
  std::uint64_t all_pixels = 0;
  for (std::size_t i = 0; i < net.paint.images.size(); ++i) {
    const Image* image = net.paint.images[i].get();
    const std::uint64_t pixels = image ? std::uint64_t(image->width) * image->height : 0;
    check_limit(all_pixels += pixels, maximum_image_pixels, "pixels");
    if (!has_its_pixels(image))
      require("image", i, "is empty, or has not the pixels that its size says");
  }
  for (std::size_t i = 0; i < net.paint.decals.size(); ++i)
    require("decal", i, flaw_of(net.paint.decals[i], net.paint.images.size()));
  for (std::size_t i = 0; i < net.placements.size(); ++i)
    require("placement", i, flaw_of(net.placements[i]));
  if (net.rotation && !may_be_rotation(*net.rotation))
    throw Failure(status, "the net's rotation is none");
  if (net.up < 0 || net.up > 2)
    throw Failure(status, "the axis that is up must be 0, 1 or 2");
  if (net.front && !level_direction(*net.front, net.up))
    throw Failure(status, "the front must lie along an axis that is not up");
}

} // namespace CGAL::Epsilon_unfolding::internal
