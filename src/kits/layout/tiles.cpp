// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts the picture of a part into tiles.
#include "layout/packing.h"
#include "picture/limits.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Orders cells as one reads: by rows from the top.
struct Reading_order {
  bool operator()(Point a, Point b) const { return a.y != b.y ? a.y > b.y : a.x < b.x; }
};

// Cuts a picture along the grid of the given size through the origin.
class Tiler {
public:
  Tiler(Point size, bool has_back, std::size_t sheets_before)
      : m_size(size), m_flap(has_back ? tile_border : 0), m_sheets_before(sheets_before) {}

  // Only paper makes a tile.
  void add(const Area& area) {
    for_each_cell(Box::around(area.polygon), [&](Point cell) {
      Area part = area;
      part.polygon = clipped(area.polygon, area.is_on_back() ? back_of(cell) : box_of(cell));
      if (part.polygon.empty())
        return;
      if (area.role == Area::PAPER)
        tile_at(cell);
      m_areas[cell].push_back(std::move(part));
    });
  }

  // A line along a border shows on both tiles, but makes no tile of its own.
  void add(Point from, Point to, std::size_t pen) {
    for_each_cell(Box::spanning(from, to).grown(1), [&](Point cell) {
      const auto tile = m_tiles.find(cell);
      const Path inside = tile != m_tiles.end() ? clip_segment(from, to, back_of(cell)) : Path();
      if (inside.empty())
        return;
      std::vector<Path>& paths = tile->second.lines[pen];
      if (pen == CUT_PEN && !paths.empty() && paths.back().back() == inside[0])
        paths.back().push_back(inside[1]);
      else
        paths.push_back(inside);
    });
  }

  void add(const Text& text) {
    tile_at(cell_of(text.at)).texts.push_back(text);
    if (m_flap == 0 || !text.on_back)
      return;
    const Point half = turned({text_width(text.words, text.size), text.size}, text.quarter_turns);
    const Box box = Box::spanning(text.at - Point{half.x / 2, half.y / 2},
                                  text.at + Point{half.x / 2, half.y / 2});
    for_each_cell(box, [&](Point cell) {
      if (cell != cell_of(text.at) && m_tiles.count(cell) != 0 && back_of(cell).overlaps(box))
        m_tiles[cell].texts.push_back(text);
    });
  }

  std::vector<Piece_on_sheet> move_to(std::vector<Picture>& sheets, std::uint32_t piece,
                                      const Motion& upright) {
    std::vector<Piece_on_sheet> places;
    std::map<Point, std::size_t, Reading_order> numbers;
    for (const auto& [cell, picture] : m_tiles)
      numbers.emplace(cell, m_sheets_before + numbers.size() + 1);
    for (auto& [cell, picture] : m_tiles) {
      picture.areas = std::move(m_areas[cell]);
      for (int side = 0; side < 4; ++side)
        if (const auto next = numbers.find(cell + turned({0, 1}, side)); next != numbers.end())
          add_marks(box_of(cell), side, next->second, picture);
      if (m_flap != 0)
        picture.lines[TILE_PEN].push_back(back_of(cell).grown(mm / 10).outline());
      const Point shift = Point{tile_border, tile_border} - box_of(cell).low;
      picture.shift(shift);
      places.push_back({piece, sheets.size(), upright, box_of(cell)});
      places.back().shift(shift);
      sheets.push_back(std::move(picture));
    }
    return places;
  }

private:
  Point cell_of(Point p) const {
    return {floor_divide(p.x, m_size.x), floor_divide(p.y, m_size.y)};
  }
  Box box_of(Point cell) const {
    const Point low = {cell.x * m_size.x, cell.y * m_size.y};
    return {low, low + m_size};
  }
  // With the flaps that are glued behind the neighbours to the right and below.
  Box back_of(Point cell) const {
    const Box box = box_of(cell);
    return {box.low - Point{0, m_flap}, box.high + Point{m_flap, 0}};
  }

  Picture& tile_at(Point cell) {
    Picture& tile = m_tiles[cell];
    require_few_sheets(double(m_sheets_before + m_tiles.size()));
    return tile;
  }

  template <class Visit>
  void for_each_cell(const Box& box, const Visit& visit) const {
    const Point low = cell_of(box.low - Point{m_flap, 0}),
                high = cell_of(box.high + Point{0, m_flap});
    for (Length y = low.y; y <= high.y; ++y)
      for (Length x = low.x; x <= high.x; ++x)
        visit(Point{x, y});
  }

  static Path clip_segment(Point from, Point to, const Box& box) {
    double enter = 0, leave = 1;
    for (const auto axis : {&Point::x, &Point::y}) {
      const auto way = double(to.*axis - from.*axis);
      const auto low = double(box.low.*axis - from.*axis),
                 high = double(box.high.*axis - from.*axis);
      if (way == 0 && (low > 0 || high < 0))
        return {};
      if (way != 0) {
        enter = std::max(enter, std::min(low / way, high / way));
        leave = std::min(leave, std::max(low / way, high / way));
      }
    }
    return enter < leave ? Path{between(from, to, enter), between(from, to, leave)} : Path();
  }

  // Side 0 is the top, and they go on counter-clockwise. The crosses at its ends match those
  // of the neighbour.
  void add_marks(const Box& tile, int side, std::size_t neighbour, Picture& picture) const {
    const Path corners = tile.corners();
    const Point from = corners[(side + 2) % 4], to = corners[(side + 3) % 4];
    const Point out = turned({0, 1}, side), along = turned({-1, 0}, side);
    const Length reach = tile_border * 3 / 4;
    // Wholly in the border, so that it is trimmed off or covered. Flaps get a frame instead.
    if (m_flap == 0)
      picture.lines[TILE_PEN].push_back({from + out * (mm / 10), to + out * (mm / 10)});
    for (const Point corner : {from, to}) {
      picture.lines[INK_PEN].push_back({corner - along * reach, corner + along * reach});
      picture.lines[INK_PEN].push_back({corner - out * reach, corner + out * reach});
    }
    const std::string words =
        (side < 2 ? "trim; lay on sheet " : "glue under sheet ") + std::to_string(neighbour);
    const Length size =
        std::min(5 * mm / 2, Length(distance(from, to)) * 3 / 4 * mm / text_width(words, mm));
    picture.texts.push_back({words, between(from, to, 0.5) + out * (tile_border / 2), size,
                             Text::CENTRED, ink, side % 2});
  }

  Point m_size;
  Length m_flap;
  std::size_t m_sheets_before;
  std::map<Point, Picture, Reading_order> m_tiles;
  std::map<Point, std::vector<Area>> m_areas; // by cell
};

} // namespace

std::optional<Tile_grid> tile_grid_for(const Box& bounds, Point room) {
  const Point size = bounds.high - bounds.low;
  if (std::min(size.x, size.y) <= std::min(room.x, room.y) &&
      std::max(size.x, size.y) <= std::max(room.x, room.y))
    return std::nullopt;
  const auto counts = [&](Point tile) { return Point{size.x / tile.x + 1, size.y / tile.y + 1}; };
  const auto total = [&](Point tile) { return counts(tile).x * counts(tile).y; };
  const Point upright = room - Point{tile_border, tile_border} * 2,
              sideways = {upright.y, upright.x};
  const bool turn = total(sideways) < total(upright);
  const Point tile = turn ? sideways : upright, count = counts(tile);
  require_few_sheets(double(std::max(count.x, count.y)));
  return Tile_grid{bounds.centre() - Point{count.x * tile.x / 2, count.y * tile.y / 2}, tile,
                   int(turn)};
}

std::vector<Piece_on_sheet> add_tiles(Picture part, std::uint32_t piece, const Tile_grid& grid,
                                      bool mirror, bool has_back, std::vector<Picture>& sheets) {
  Motion upright = {mirror, grid.quarter_turns, {}};
  upright.shift = Point{} - upright(grid.origin);
  part.move(upright);
  Tiler tiler(grid.quarter_turns == 0 ? grid.tile : Point{grid.tile.y, grid.tile.x}, has_back,
              sheets.size());
  for (const Area& area : part.areas)
    tiler.add(area);
  for (const Text& text : part.texts)
    tiler.add(text);
  for (std::size_t pen = 0; pen < PEN_COUNT; ++pen)
    for (const Path& path : part.lines[pen])
      for (std::size_t i = 1; i < path.size(); ++i)
        tiler.add(path[i - 1], path[i], pen);
  return tiler.move_to(sheets, piece, upright);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
