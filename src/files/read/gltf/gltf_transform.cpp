// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/gltf/gltf_transform.h"

#include "read/binary_reader.h"

#include <cfloat>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Exporters hold floats, and print them as doubles: 0.10000000149011612 is 0.1.
std::vector<double> intended_values(std::vector<double> values, std::vector<double> otherwise) {
  if (values.size() != otherwise.size())
    return otherwise;
  for (double& value : values)
    if (std::abs(value) <= FLT_MAX && double(float(value)) == value)
      value = intended_coordinate(value, true).to_double();
  return values;
}

} // namespace

Affine_map map_of_columns(const std::vector<double>& matrix) {
  Affine_map map;
  for (int i = 0; i < 12; ++i)
    map.rows[i % 3][i / 3] = matrix[4 * (i / 3) + i % 3];
  return map;
}

Affine_map map_of_parts(const std::vector<double>& translation, const std::vector<double>& rotation,
                        const std::vector<double>& scale) {
  const std::vector<double> shift = intended_values(translation, {0, 0, 0}),
                            turn = intended_values(rotation, {0, 0, 0, 1}),
                            factors = intended_values(scale, {1, 1, 1});
  // Divided by the norm, a quarter turn is exact however its quaternion was rounded.
  const double x = turn[0], y = turn[1], z = turn[2], w = turn[3];
  const double norm = (x * x + y * y) + (z * z + w * w);
  const std::array<std::array<double, 3>, 3> turned = {
      {{(w * w + x * x) - (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w)},
       {2 * (x * y + z * w), (w * w + y * y) - (x * x + z * z), 2 * (y * z - x * w)},
       {2 * (x * z - y * w), 2 * (y * z + x * w), (w * w + z * z) - (x * x + y * y)}}};
  Affine_map map;
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j)
      map.rows[i][j] = (norm > 0 ? turned[i][j] / norm : map.rows[i][j]) * factors[j];
    map.rows[i][3] = shift[i];
  }
  return map;
}

Affine_map transform_of_node(const tinygltf::Node& node) {
  return node.matrix.size() == 16 ? map_of_columns(intended_values(node.matrix, node.matrix))
                                  : map_of_parts(node.translation, node.rotation, node.scale);
}

} // namespace CGAL::Epsilon_unfolding::internal
