// SPDX-License-Identifier: GPL-3.0-or-later
#include "net/input_faces.h"

#include "basics/failure.h"
#include "surface/whole_grid.h"

#include <algorithm>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Trying so few in turn is quicker than an index.
constexpr std::size_t most_unindexed_faces = 4;

struct Tile_bounds {
  Point_3 low, high;
};

Tile_bounds bounds_of(const Tile& tile) {
  Tile_bounds box{tile.folded, tile.folded};
  for (const auto& [direction, length] :
       {std::tie(tile.east, tile.width), std::tie(tile.north, tile.height)}) {
    if (direction.is_positive())
      box.high[direction.axis()] += length;
    else
      box.low[direction.axis()] -= length;
  }
  return box;
}

Tile part_of(const Tile& tile, const Tile_bounds& part) {
  Tile result = tile;
  const auto cut = [&](Direction direction, Number& flat, Number& length) {
    const int axis = direction.axis();
    result.folded[axis] = (direction.is_positive() ? part.low : part.high)[axis];
    flat += abs(result.folded[axis] - tile.folded[axis]);
    length = part.high[axis] - part.low[axis];
  };
  cut(tile.east, result.flat[0], result.width);
  cut(tile.north, result.flat[1], result.height);
  return result;
}

} // namespace

Input_faces::Input_faces(const Model& model, bool is_inside_out, const Number& scale)
    : m_ranked(model), m_is_inside_out(is_inside_out), m_scale(scale),
      m_doubled(enlarged(m_ranked.grid, 2 * scale)) {
  for (int code = 0; code < 6; ++code)
    m_plane_at[code].assign(m_doubled.planes[code / 2].size(), UINT32_MAX);
  for (std::uint32_t p = 0; p < m_ranked.planes.size(); ++p) {
    const auto& [normal, rank, faces] = m_ranked.planes[p];
    m_plane_at[normal.code()][rank] = p;
    if (faces.size() > most_unindexed_faces)
      index_faces(p);
    const auto differ = [&](std::uint32_t a, std::uint32_t b) {
      return model.colors[a] != model.colors[b];
    };
    if (!model.colors.empty() &&
        std::adjacent_find(faces.begin(), faces.end(), differ) != faces.end())
      index_colors(p);
  }
}

void Input_faces::index_faces(std::uint32_t plane) {
  const auto& [normal, rank, faces] = m_ranked.planes[plane];
  std::vector<Box_index::Bounds> bounds;
  bounds.reserve(faces.size());
  for (const std::uint32_t f : faces) {
    Box_index::Bounds box{INT32_MAX, INT32_MAX, 0, 0};
    for (const std::uint32_t vertex : model().faces[f]) {
      const Rank_3& at = m_ranked.points[vertex];
      const std::int64_t u = at[u_axis(normal.axis())], v = at[v_axis(normal.axis())];
      box = {std::min(box.x0, u), std::min(box.y0, v), std::max(box.x1, u), std::max(box.y1, v)};
    }
    bounds.push_back(box);
  }
  m_faces.emplace(plane, bounds);
}

void Input_faces::index_colors(std::uint32_t plane) {
  Cover cover = cover_of(m_ranked, m_ranked.planes[plane], [&](std::uint32_t f) {
    const std::optional<Rgb>& color = model().colors[f];
    return color ? 2 + ((*color)[0] << 16 | (*color)[1] << 8 | (*color)[2]) : 1;
  });
  if (cover.loose_edge) {
    m_has_slanted_colors = true;
    return;
  }
  std::sort(cover.rectangles.begin(), cover.rectangles.end(),
            [](const Rectangle& a, const Rectangle& b) {
              return std::tie(a.u0, a.v0) < std::tie(b.u0, b.v0);
            });
  std::vector<Box_index::Bounds> bounds;
  for (const Rectangle& region : cover.rectangles)
    bounds.push_back({region.u0, region.v0, region.u1, region.v1});
  m_colors.emplace(plane, Color_regions{std::move(cover.rectangles), Box_index(bounds)});
}

// The grid cell that starts at or before a coordinate.
Rank Input_faces::cell_of(int axis, const Number& doubled) const {
  const std::vector<Number>& planes = m_doubled.planes[axis];
  return Rank(std::upper_bound(planes.begin(), planes.end(), doubled) - planes.begin()) - 1;
}

std::uint32_t Input_faces::plane_of(const Tile& tile) const {
  const Direction normal = m_is_inside_out ? -tile.normal() : tile.normal();
  const Rank rank = cell_of(normal.axis(), 2 * tile.folded[normal.axis()]);
  ensure(rank >= 0 && m_plane_at[normal.code()][rank] != UINT32_MAX,
         "every tile to lie in a plane of the model");
  return m_plane_at[normal.code()][rank];
}

// None if the tile is of one colour.
std::vector<Tile> Input_faces::parts_by_color(const Tile& tile) const {
  const auto colors = m_colors.find(plane_of(tile));
  if (colors == m_colors.end())
    return {};
  const Tile_bounds box = bounds_of(tile);
  const int u = u_axis(tile.normal().axis()), v = v_axis(tile.normal().axis());
  const auto end_of = [&](int axis) {
    const Rank cell = cell_of(axis, 2 * box.high[axis]);
    return m_doubled.planes[axis][cell] == 2 * box.high[axis] ? cell : cell + 1;
  };
  const std::vector<Rectangle>& regions = colors->second.rectangles;
  const std::vector<std::uint32_t> met = colors->second.index.overlapping(
      {cell_of(u, 2 * box.low[u]), cell_of(v, 2 * box.low[v]), end_of(u), end_of(v)});
  if (std::all_of(met.begin(), met.end(),
                  [&](std::uint32_t r) { return regions[r].weight == regions[met[0]].weight; }))
    return {};
  std::vector<Tile> parts;
  for (const std::uint32_t r : met) {
    Tile_bounds part = box;
    const auto clip = [&](int axis, Rank low, Rank high) {
      part.low[axis] = std::max(box.low[axis], m_doubled.planes[axis][low] / 2);
      part.high[axis] = std::min(box.high[axis], m_doubled.planes[axis][high] / 2);
    };
    clip(u, regions[r].u0, regions[r].u1);
    clip(v, regions[r].v0, regions[r].v1);
    parts.push_back(part_of(tile, part));
  }
  return parts;
}

bool Input_faces::split_by_color(std::vector<Tile>& tiles) const {
  if (m_colors.empty())
    return false;
  std::vector<Tile> split;
  split.reserve(tiles.size());
  for (Tile& tile : tiles)
    if (std::vector<Tile> parts = parts_by_color(tile); parts.empty())
      split.push_back(std::move(tile));
    else
      std::move(parts.begin(), parts.end(), std::back_inserter(split));
  tiles.swap(split);
  return tiles.size() > split.size();
}

std::uint32_t Input_faces::face_under(const Tile& tile) const {
  const std::uint32_t plane = plane_of(tile);
  const std::vector<std::uint32_t>& faces = m_ranked.planes[plane].faces;
  if (faces.size() == 1)
    return faces[0];
  const int axis = tile.normal().axis(), u = u_axis(axis), v = v_axis(axis);
  const Tile_bounds box = bounds_of(tile);
  const Number twice_u = box.low[u] + box.high[u], twice_v = box.low[v] + box.high[v];
  std::vector<std::uint32_t> candidates;
  if (faces.size() > most_unindexed_faces) {
    const Rank cell_u = cell_of(u, twice_u), cell_v = cell_of(v, twice_v);
    candidates = m_faces.at(plane).overlapping({cell_u, cell_v, cell_u + 1, cell_v + 1});
  } else {
    candidates.resize(faces.size());
    std::iota(candidates.begin(), candidates.end(), 0U);
  }
  ensure(!candidates.empty(), "every tile to lie on an input face");
  return faces[*std::find_if(candidates.begin(), candidates.end() - 1, [&](std::uint32_t i) {
    return face_holds(model(), faces[i], axis, twice_u / (2 * m_scale), twice_v / (2 * m_scale));
  })];
}

} // namespace CGAL::Epsilon_unfolding::internal
