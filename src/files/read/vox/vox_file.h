// SPDX-License-Identifier: GPL-3.0-or-later
// The chunks of a MagicaVoxel file.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOX_FILE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOX_FILE_H

#include "read/vox/vox_scene.h"
#include "read/vox/voxel_set.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Voxel_model {
  Voxel_transform::Vector size;
  std::string_view listed; // x, y, z and colour of each voxel, a byte each
  std::string dense;       // or the colour of every cell, x first, with 0 for none

  std::size_t number_of_cells() const { return listed.size() / 4 + dense.size(); }
};

struct Vox_file {
  std::uint32_t version;
  std::vector<Voxel_model> models;
  Voxel_set::Palette palette;
  Vox_scene scene;
};

// The result refers to `bytes`.
Vox_file read_vox_file(std::string_view bytes, std::size_t frame);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
