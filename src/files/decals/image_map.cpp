// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the affine map that a face's texture coordinates stand for.
#include "decals/flat_decal.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// From the first corner, in units of the polygon's size: no product then leaves the doubles.
std::vector<Uv> unit_offsets(const Flat_polygon& corners, const Number& size) {
  std::vector<Uv> offsets;
  for (const auto& [u, v] : corners)
    offsets.push_back(
        {((u - corners[0][0]) / size).to_double(), ((v - corners[0][1]) / size).to_double()});
  return offsets;
}

// From the unit square to pixels. A coordinate that does not vary goes to the middle of its pixel.
void to_pixels(std::vector<Uv>& uvs, int k, double size) {
  const double first = uvs[0][k];
  const bool is_constant = std::all_of(
      uvs.begin(), uvs.end(), [&](const Uv& uv) { return std::abs(uv[k] - first) * size < 0.01; });
  for (Uv& uv : uvs)
    uv[k] = is_constant ? std::floor(first * size) + 0.5 : uv[k] * size;
}

// A face whose texture is a line or a point is spread over a sliver of a pixel.
void make_regular(Image_map& map) {
  constexpr double sliver = 0.02;
  const double a = map[0][0], b = map[0][1], c = map[1][0], d = map[1][1];
  const double size = std::sqrt(a * a + b * b + c * c + d * d);
  if (size == 0) {
    map[0][0] = map[1][1] = sliver;
  } else if (std::abs(a * d - b * c) < size * sliver / 100) {
    const double part = sliver / size;
    map = {{{a + part * d, b - part * c, map[0][2]}, {c - part * b, d + part * a, map[1][2]}}};
  }
}

} // namespace

Fitted_map fit_image_map(const Flat_polygon& corners, std::vector<Uv> uvs, const Image& image) {
  const auto [low, high] = bounding_box(corners);
  const Number size = std::max(high[0] - low[0], high[1] - low[1]);
  const std::vector<Uv> at = unit_offsets(corners, size);
  const Uv pixels{double(image.width), double(image.height)};
  const auto reach = [&](std::size_t i) { return std::abs(at[i][0]) + std::abs(at[i][1]); };
  std::size_t far = 0, wide = 0;
  for (std::size_t i = 1; i < at.size(); ++i)
    far = reach(i) > reach(far) ? i : far;
  const auto area = [&](std::size_t i) { return at[far][0] * at[i][1] - at[far][1] * at[i][0]; };
  for (std::size_t i = 1; i < at.size(); ++i)
    wide = std::abs(area(i)) > std::abs(area(wide)) ? i : wide;

  Fitted_map fit{{}, true};
  for (int k = 0; k < 2; ++k) {
    to_pixels(uvs, k, pixels[k]);
    const double to_far = uvs[far][k] - uvs[0][k], to_wide = uvs[wide][k] - uvs[0][k];
    std::array<double, 3>& row = fit.map[k] = {0, 0, uvs[0][k]};
    if (std::abs(area(wide)) > 1e-12) { // else it is too thin to show more than a pixel
      row[0] = (to_far * at[wide][1] - to_wide * at[far][1]) / area(wide);
      row[1] = (to_wide * at[far][0] - to_far * at[wide][0]) / area(wide);
    }
    for (std::size_t i = 0; i < at.size(); ++i)
      fit.fits_all_corners &=
          std::abs(row[0] * at[i][0] + row[1] * at[i][1] + row[2] - uvs[i][k]) <= 0.1;
  }
  make_regular(fit.map);
  for (int k = 0; k < 2; ++k) {
    const double along_u = fit.map[k][0] / pixels[k] / size.to_double();
    const double along_v = fit.map[k][1] / pixels[k] / size.to_double();
    fit.map[k] = {along_u, along_v,
                  fit.map[k][2] / pixels[k] - along_u * corners[0][0].to_double() -
                      along_v * corners[0][1].to_double()};
  }
  return fit;
}

} // namespace CGAL::Epsilon_unfolding::internal
