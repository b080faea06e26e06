// SPDX-License-Identifier: GPL-3.0-or-later
// glTF's two ways to write a transform.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_TRANSFORM_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_TRANSFORM_H

#include "read/scene.h"

#include <tiny_gltf.h>

namespace CGAL::Epsilon_unfolding::internal {

// From the sixteen entries of a matrix.
Affine_map map_of_columns(const std::vector<double>& matrix);
// A part that has the wrong number of entries changes nothing.
Affine_map map_of_parts(const std::vector<double>& translation, const std::vector<double>& rotation,
                        const std::vector<double>& scale);
Affine_map transform_of_node(const tinygltf::Node& node);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
