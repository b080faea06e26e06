// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/vox/vox.h"

#include "io/limits.h"

#include <bitset>

namespace CGAL::Epsilon_unfolding::internal {

void Voxel_set::set(const Position& voxel, std::uint8_t color) {
  const Position origin = {voxel[0] & -side, voxel[1] & -side, voxel[2] & -side};
  if (m_bricks.empty() || m_origins.keys()[m_last_brick] != origin)
    m_last_brick = m_origins.insert(origin).first;
  if (m_last_brick == m_bricks.size()) {
    check_limit(m_bricks.size() + 1, maximum_voxel_bricks, "occupied blocks of 8 x 8 x 8 voxels");
    m_bricks.emplace_back();
  }
  const int cell =
      ((voxel[0] - origin[0]) * side + voxel[1] - origin[1]) * side + voxel[2] - origin[2];
  m_bricks[m_last_brick].filled[cell / 64] |= std::uint64_t(1) << cell % 64;
  m_bricks[m_last_brick].colors[cell] = color;
}

Voxel_set::Bits Voxel_set::exposed(std::uint32_t brick, Direction out) const {
  Position next_origin = m_origins.keys()[brick];
  next_origin[out.axis()] += side * out.sign();
  const std::uint32_t next = m_origins.find(next_origin);
  const Bits& here = m_bricks[brick].filled;
  const Bits beyond = next == Numbering<Position>::none ? Bits{} : m_bricks[next].filled;
  const int step = out.axis() == 1 ? side : 1, across = (side - 1) * step;
  const std::uint64_t first_row = out.axis() == 1 ? 0xFF : 0x0101010101010101;
  Bits bare{};
  for (int x = 0; x < side; ++x) {
    std::uint64_t covered = 0;
    if (const int to = x + out.sign(); out.axis() == 0)
      covered = 0 <= to && to < side ? here[to] : beyond[side - 1 - x];
    else if (out.is_positive())
      covered = (here[x] & ~first_row) >> step | (beyond[x] & first_row) << across;
    else
      covered = (here[x] << step & ~first_row) | (beyond[x] >> across & first_row);
    bare[x] = here[x] & ~covered;
  }
  return bare;
}

template <class Visit>
void Voxel_set::for_each_layer(const Visit& visit) const {
  for (std::uint32_t brick = 0; brick < m_bricks.size(); ++brick)
    for (int code = 0; code < 6; ++code) {
      const Direction out(code / 2, code % 2 == 1);
      const Bits bare = exposed(brick, out);
      for (int x = 0; x < side; ++x)
        visit(brick, out, x, bare[x]);
    }
}

std::size_t Voxel_set::number_of_squares() const {
  std::size_t squares = 0;
  for_each_layer([&](std::uint32_t, Direction, int, std::uint64_t bits) {
    squares += std::bitset<64>(bits).count();
  });
  return squares;
}

Model Voxel_set::surface(const Palette& palette, Monitor& monitor) const {
  const std::size_t squares = number_of_squares();
  check_limit(squares, maximum_faces, "faces");

  Model model;
  Numbering<Position> vertices;
  const auto add_square = [&](Position corner, Direction out, int color) {
    monitor.step("read", model.faces.size(), squares);
    int u = u_axis(out.axis()), v = v_axis(out.axis());
    if (out.is_positive())
      ++corner[out.axis()];
    else
      std::swap(u, v);
    std::array<std::uint32_t, 4> square{};
    for (int i = 0; i < 4; ++i) {
      square[i] = vertices.insert(corner).first;
      corner[i % 2 == 0 ? u : v] += i < 2 ? 1 : -1;
    }
    model.faces.push_back(square);
    model.colors.emplace_back(palette[color]);
  };
  for_each_layer([&](std::uint32_t brick, Direction out, int x, std::uint64_t bits) {
    const Position& origin = m_origins.keys()[brick];
    for (; bits != 0; bits &= bits - 1) {
      const int bit = int(std::bitset<64>(~bits & (bits - 1)).count()); // the lowest that is set
      add_square({origin[0] + x, origin[1] + bit / side, origin[2] + bit % side}, out,
                 m_bricks[brick].colors[64 * x + bit]);
    }
  });
  model.points.reserve(vertices.keys().size());
  for (const Position& vertex : vertices.keys())
    add_point(model, {vertex[0], vertex[1], vertex[2]});
  return model;
}

} // namespace CGAL::Epsilon_unfolding::internal
