// SPDX-License-Identifier: GPL-3.0-or-later
// Voxels, and the surface that they show.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOXEL_SET_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOXEL_SET_H

#include "basics/direction.h"
#include "basics/monitor.h"
#include "containers/numbering.h"

#include <CGAL/Epsilon_unfolding/Model.h>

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

} // namespace CGAL::Epsilon_unfolding::internal

#endif
