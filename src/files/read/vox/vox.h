// SPDX-License-Identifier: GPL-3.0-or-later
// A MagicaVoxel file, and the voxels that it places.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOX_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOX_H

#include "basics/direction.h"
#include "containers/numbering.h"
#include "read/scene.h"

#include <deque>

namespace CGAL::Epsilon_unfolding::internal {

// Voxels with palette indices, held in small dense bricks so that empty space costs nothing.
class Voxel_set {
public:
  using Position = std::array<std::int32_t, 3>;
  using Palette = std::array<Rgb, 256>;

  void set(const Position& voxel, std::uint8_t color);
  std::size_t number_of_squares() const;
  // The exposed unit squares; equal points share a vertex.
  Model surface(const Palette& palette, Monitor& monitor) const;

private:
  static constexpr int side = 8, volume = side * side * side;
  // A word for each x, with the bit 8 y + z.
  using Bits = std::array<std::uint64_t, side>;
  struct Brick {
    Bits filled{};
    std::array<std::uint8_t, volume> colors{};
  };

  // The voxels of a brick that have no neighbour in a direction.
  Bits exposed(std::uint32_t brick, Direction out) const;

  // Calls visit(brick, outward direction, x, the exposed voxels with that x).
  template <class Visit>
  void for_each_layer(const Visit& visit) const;

  Numbering<Position> m_origins;
  std::deque<Brick> m_bricks;
  std::uint32_t m_last_brick = 0;
};

using Voxel_vector = Eigen::Matrix<std::int64_t, 3, 1>;

struct Voxel_model {
  Voxel_vector size;
  std::string_view listed; // x, y, z and colour of each voxel, a byte each
  std::string dense;       // or the colour of every cell, x first, with 0 for none

  std::size_t number_of_cells() const { return listed.size() / 4 + dense.size(); }
};

struct Vox_file {
  std::uint32_t version;
  std::vector<Voxel_model> models;
  Voxel_set::Palette palette;
  Scene_graph scene = {}; // at one frame; it places models by their centres, and may be empty
  std::size_t frames = 1;
};

// The result refers to `bytes`.
Vox_file read_vox_file(std::string_view bytes, std::size_t frame);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
