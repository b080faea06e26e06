// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/packing.h"

#include "containers/shelves.h"
#include "picture/limits.h"

#include <bitset>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length gap = 2 * mm; // room for scissors between two parts
// A sheet is divided into this many rows and columns of cells, row 0 at the top.
constexpr int cells = 256;
// Only so many of the latest sheets are tried, which keeps the time linear.
constexpr std::size_t open_sheets = 24;

using Row = std::bitset<cells>;

Row bits(int from, int to) {
  return (~Row() >> (cells - (to - from))) << from;
}

// The cells that a part covers, when it is in the top left corner of a sheet.
struct Footprint {
  struct Run {
    int row, from, to;
  };
  Motion motion; // that takes it there
  std::vector<Run> runs;
  int columns = 0, rows = 0;
  Row columns_to_try;
  std::size_t area = 0;
};

class Occupancy_grid {
public:
  explicit Occupancy_grid(Point room) : m_room(room), m_cell{room.x / cells, room.y / cells} {}

  std::optional<Footprint> footprint(const std::vector<Box>& boxes, const Box& bounds,
                                     int quarter_turns) const {
    Footprint print;
    print.motion.quarter_turns = quarter_turns;
    const Box turned_bounds = print.motion(bounds);
    if (turned_bounds.width() > m_room.x || turned_bounds.height() > m_room.y)
      return std::nullopt;
    print.motion.shift = {-turned_bounds.low.x, m_room.y - turned_bounds.high.y};
    print.columns = index(turned_bounds.width(), m_cell.x) + 1;
    print.rows = index(turned_bounds.height(), m_cell.y) + 1;
    std::vector<Row> rows(print.rows);
    for (const Box& box : boxes)
      mark(print.motion(box), rows);
    for (int row = 0; row < print.rows; ++row) {
      print.area += rows[row].count();
      for (int column = 0; column < print.columns; ++column)
        if (rows[row][column] && column > 0 && rows[row][column - 1])
          ++print.runs.back().to;
        else if (rows[row][column])
          print.runs.push_back({row, column, column + 1});
    }
    // The longest are the likeliest to meet something.
    std::stable_sort(print.runs.begin(), print.runs.end(),
                     [](const auto& a, const auto& b) { return a.to - a.from > b.to - b.from; });
    print.columns_to_try = bits(0, cells - print.columns + 1);
    return print;
  }

  void mark(const Box& box, std::vector<Row>& rows) const {
    const Row covered = bits(index(box.low.x, m_cell.x), index(box.high.x, m_cell.x) + 1);
    for (int row = index(m_room.y - box.high.y, m_cell.y);
         row <= index(m_room.y - box.low.y, m_cell.y); ++row)
      rows[row] |= covered;
  }

  Point offset(int column, int row) const { return {column * m_cell.x, -row * m_cell.y}; }

private:
  // The last cell takes what is left over.
  static int index(Length at, Length cell) {
    return int(std::clamp<Length>(at / cell, 0, cells - 1));
  }

  Point m_room, m_cell;
};

struct Sheet {
  Picture picture;
  std::vector<Row> taken = std::vector<Row>(cells);
  std::size_t free_cells = std::size_t(cells) * cells;
  std::vector<int> widest_gaps = std::vector<int>(cells, cells); // of each row
  std::optional<Point> refused; // the size of the last part for which there was no place
};

// The first column and row at which a footprint meets nothing.
std::optional<std::pair<int, int>> first_place(const Sheet& sheet, const Footprint& print) {
  for (int row = 0; row + print.rows <= cells; ++row) {
    if (std::any_of(print.runs.begin(), print.runs.end(), [&](const Footprint::Run& run) {
          return sheet.widest_gaps[row + run.row] < run.to - run.from;
        }))
      continue;
    Row possible = print.columns_to_try;
    for (auto run = print.runs.begin(); run != print.runs.end() && possible.any(); ++run) {
      Row blocked = sheet.taken[row + run->row] >> run->from;
      for (int done = 1, length = run->to - run->from; done < length; done *= 2)
        blocked |= blocked >> std::min(done, length - done);
      possible &= ~blocked;
    }
    for (int column = 0; possible.any(); ++column)
      if (possible[column])
        return std::pair(column, row);
  }
  return std::nullopt;
}

// Of the ways to turn a part, takes the one that ends highest on the sheet.
std::optional<Motion> best_place(const Sheet& sheet, const std::vector<Footprint>& prints,
                                 const Occupancy_grid& raster) {
  std::optional<Motion> best;
  std::pair<int, int> least(cells + 1, 0);
  for (const Footprint& print : prints) {
    const auto place = print.area <= sheet.free_cells ? first_place(sheet, print) : std::nullopt;
    if (!place)
      continue;
    if (const std::pair end(place->second + print.rows, place->first + print.columns);
        end < least) {
      least = end;
      best = print.motion;
      best->shift = best->shift + raster.offset(place->first, place->second);
    }
  }
  return best;
}

void put_on(Sheet& sheet, Picture part, const Occupancy_grid& raster) {
  std::vector<Row> covered(cells);
  for (const Box& box : part.footprint())
    raster.mark(box.grown(gap), covered);
  for (int row = 0; row < cells; ++row) {
    if (covered[row].none())
      continue;
    sheet.free_cells -= (covered[row] & ~sheet.taken[row]).count();
    sheet.taken[row] |= covered[row];
    sheet.widest_gaps[row] = 0;
    for (Row free = ~sheet.taken[row]; free.any(); free &= free >> 1)
      ++sheet.widest_gaps[row];
  }
  sheet.picture.add(std::move(part));
}

Piece_on_sheet pack_part(Picture part, const Occupancy_grid& raster, std::vector<Sheet>& sheets) {
  const std::vector<Box> boxes = part.footprint();
  const Box bounds = part.bounds();
  std::vector<Footprint> prints;
  for (int quarter_turns = 0; quarter_turns < 4; ++quarter_turns)
    if (std::optional<Footprint> print = raster.footprint(boxes, bounds, quarter_turns))
      prints.push_back(std::move(*print));
  ensure(!prints.empty(), "a part that fits its sheet");
  const Point size = bounds.high - bounds.low;
  for (std::size_t i = sheets.size() - std::min(sheets.size(), open_sheets);; ++i) {
    Sheet& sheet = i < sheets.size() ? sheets[i] : sheets.emplace_back();
    // Strips come in runs of one size; this saves looking again for each.
    if (sheet.refused == size)
      continue;
    const std::optional<Motion> motion = best_place(sheet, prints, raster);
    if (!motion) {
      sheet.refused = size;
      continue;
    }
    part.move(*motion);
    put_on(sheet, std::move(part), raster);
    return {0, i, *motion, {}};
  }
}

// A tile is open to other parts, except for its border and where a neighbour's is glued behind it.
Sheet sheet_with_tile(Picture tile, Point room, const Occupancy_grid& raster) {
  Sheet sheet;
  const Path rim = Box{{}, room}.outline();
  for (std::size_t i = 1; i < rim.size(); ++i)
    raster.mark(Box::spanning(rim[i - 1], rim[i]).grown(2 * tile_border), sheet.taken);
  put_on(sheet, std::move(tile), raster);
  return sheet;
}

} // namespace

std::vector<Piece_on_sheet> pack_on_sheets(std::vector<Picture> parts, Point room,
                                           std::vector<Picture>& sheets, std::size_t first_open,
                                           Monitor& monitor) {
  std::vector<std::pair<double, std::size_t>> largest_first;
  for (std::size_t i = 0; i < parts.size(); ++i)
    largest_first.emplace_back(-area_in_mm(parts[i].bounds()), i);
  std::sort(largest_first.begin(), largest_first.end());
  const Occupancy_grid raster(room);
  std::vector<Sheet> packed;
  for (std::size_t i = first_open; i < sheets.size(); ++i)
    packed.push_back(sheet_with_tile(std::move(sheets[i]), room, raster));
  sheets.resize(first_open);
  std::vector<Piece_on_sheet> places(parts.size());
  for (std::size_t done = 0; done < parts.size(); ++done) {
    monitor.report("write", 0.5 + 0.1 * double(done) / double(parts.size()));
    const std::size_t next = largest_first[done].second;
    places[next] = pack_part(std::move(parts[next]), raster, packed);
    places[next].sheet += first_open;
    require_few_sheets(double(first_open + packed.size()));
  }
  for (Sheet& sheet : packed)
    sheets.push_back(std::move(sheet.picture));
  return places;
}

std::vector<Piece_on_sheet> pack_in_rows(std::vector<Picture> parts, Picture& sheet) {
  std::vector<Box> bounds;
  std::vector<std::array<Length, 2>> sizes;
  double area = 0;
  Length width = 0;
  for (const Picture& part : parts) {
    const Box& box = bounds.emplace_back(part.bounds().grown(gap / 2));
    sizes.push_back({box.width(), box.height()});
    area += area_in_mm(box);
    width = std::max(width, box.width());
  }
  width = std::max(width, from_mm(1.3 * std::sqrt(area))); // a little wider than high
  const auto corners = pack_on_shelves(sizes, Length(0), [&](Length x) { return x > width; });
  std::vector<Piece_on_sheet> places(parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    places[i].shift({corners[i][0] - bounds[i].low.x, -corners[i][1] - bounds[i].high.y});
    parts[i].move(places[i].motion);
    sheet.add(std::move(parts[i]));
  }
  return places;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
