// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/lay_flat.h"

#include "spiral/lanes.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A thickened strand in the plane.
struct Course {
  Point_2 entry, exit; // the middles of its two lanes, on the rims
  std::vector<std::uint32_t> tiles;
};

Number east_side(const Tile& tile) {
  return tile.flat[0] + tile.width;
}

// The height at which to pass from one tile to the next: `y` if the hinge has room there.
Number passage(const Tile& from, const Tile& to, const Number& y) {
  const Number low = std::max(from.flat[1], to.flat[1]);
  const Number high = std::min(from.flat[1] + from.height, to.flat[1] + to.height);
  return low < y && y < high ? y : (low + high) / 2;
}

void draw_course(const std::vector<Tile>& tiles, const Course& course,
                 std::vector<Route_point>& line) {
  std::size_t t = 0;
  const auto tile = [&](std::size_t i) -> const Tile& { return tiles[course.tiles[i]]; };
  const auto line_to = [&](const Number& x, const Number& y) {
    if (line.empty() || line.back().flat != Point_2{x, y})
      line.push_back({{x, y}, tile(t).fold(x, y)});
  };
  while (east_side(tile(t)) <= course.entry[0])
    ++t;
  line_to(course.entry[0], course.entry[1]);
  Number step_at = course.entry[0], y = course.entry[1];
  const auto step_to = [&](const Number& height) {
    if (height == y)
      return;
    line_to(step_at, y);
    y = height;
    line_to(step_at, y);
  };
  while (east_side(tile(t)) < course.exit[0]) {
    step_to(passage(tile(t), tile(t + 1), y));
    line_to(east_side(tile(t)), y);
    ++t;
    step_at = tile(t).flat[0] + tile(t).width / 2;
  }
  step_to(passage(tile(t), tile(t), y));
  line_to(course.exit[0], y);
  line_to(course.exit[0], course.exit[1]);
}

// A route as a line for drawing: it stays inside each strand in turn, with a point on every fold.
std::vector<Route_point> draw_route(const std::vector<Tile>& tiles, std::vector<Course> courses) {
  std::vector<Route_point> line;
  for (Course& course : courses) {
    std::sort(course.tiles.begin(), course.tiles.end(), [&](std::uint32_t a, std::uint32_t b) {
      return tiles[a].flat[0] < tiles[b].flat[0];
    });
    draw_course(tiles, course, line);
  }
  return line;
}

// Takes a strand's band, unrolled, to the plane.
struct Strand_frame {
  bool forward;
  Direction north; // along y
  Point_2 origin;  // the place of the band's first corner in the arc's lap 0, at y = 0

  Number x(const Number& along) const { return forward ? origin[0] + along : origin[0] - along; }
  Number y(const Number& across) const {
    return north.is_positive() ? origin[1] + across : origin[1] - across;
  }
};

class Staircase {
public:
  Staircase(const Grid& grid, const Band_graph& graph, const Route& route, bool keep_route)
      : m_grid(grid), m_graph(graph), m_axes(graph.axes), m_lanes(grid, graph, route.crossings),
        m_arcs(graph.bands.size()), m_courses(keep_route ? route.strands.size() : 0) {
    Point_2 at; // the west end of the rim where the next strand is entered
    for (std::uint32_t s = 0; s < route.strands.size(); ++s)
      at = place_strand(s, route.strands[s], route.crossings[s], route.crossings[s + 1], at);
  }

  void thicken_band(Band_index band) {
    const Thickened_band thickened = thicken(m_grid, m_graph, m_lanes, band, m_arcs[band]);
    for (const Share& share : thickened.shares) {
      if (!m_courses.empty())
        m_courses[share.strand].tiles.push_back(std::uint32_t(m_tiles.size()));
      m_tiles.push_back(tile_of(band, share));
    }
    for (const auto& [port, strand, lap] : thickened.hooks)
      hang(port, m_lanes.span(port, 0), m_frames[strand], lap);
  }

  Piece take() {
    std::vector<Route_point> line = draw_route(m_tiles, std::move(m_courses));
    return {std::move(m_tiles), std::move(line)};
  }

private:
  Point_2 place_strand(std::uint32_t s, Strand strand, Crossing in, Crossing out,
                       const Point_2& at) {
    const Port_index entry = twin(in.from), exit = out.from;
    const Port &first = m_graph.ports[entry], &last = m_graph.ports[exit];
    const Band_span from = m_lanes.span(entry, in.lane), to = m_lanes.span(exit, out.lane);
    const std::uint32_t entry_lap = strand.forward ? 0 : strand.wraps;
    m_arcs[first.band].push_back(
        strand.forward ? Arc{s, {from.start, to.end}, strand.wraps, {first.rim, last.rim}}
                       : Arc{s, {to.start, from.end}, strand.wraps, {last.rim, first.rim}});

    // On a top face the outward normal is +z, and forward is +x.
    Strand_frame& frame = m_frames.emplace_back(Strand_frame{
        strand.forward, cross({m_axes.z, true}, {x_axis(m_axes), strand.forward}), {}});
    frame.origin = {at[0] - west_end(first.band, from, frame, entry_lap),
                    at[1] - frame.y(y_of(first))};
    if (s == 0)
      hang(entry, from, frame, entry_lap);
    Point_2 next = hang(exit, to, frame, strand.wraps - entry_lap);
    if (!m_courses.empty()) {
      m_courses[s].entry = {at[0] + (from.end - from.start) / 2, at[1]};
      m_courses[s].exit = {next[0] + (to.end - to.start) / 2, frame.y(y_of(last))};
    }
    return next;
  }

  const Number& y_of(const Port& port) const {
    return m_grid.planes[m_axes.y][m_graph.bands[port.band].y[port.rim]];
  }

  Number west_end(Band_index band, const Band_span& span, const Strand_frame& frame,
                  std::uint32_t lap) const {
    return frame.x((frame.forward ? span.start : span.end) + m_lanes.corners(band).back() * lap);
  }

  // A tile that starts at the west end of `span` and at height `y`, and has no height yet.
  Tile tile_along(Band_index band, std::uint32_t side, const Band_span& span, const Number& y,
                  const Strand_frame& frame, std::uint32_t lap) const {
    const Section_point &from = m_graph.bands[band].corners[side],
                        &to = m_graph.bands[band].corner_after(side);
    const Direction ahead = from.z == to.z ? Direction(x_axis(m_axes), from.x < to.x)
                                           : Direction(m_axes.z, from.z < to.z);
    Tile tile;
    tile.flat = {west_end(band, span, frame, lap), frame.y(y)};
    tile.folded[x_axis(m_axes)] = m_grid.planes[x_axis(m_axes)][from.x];
    tile.folded[m_axes.y] = y;
    tile.folded[m_axes.z] = m_grid.planes[m_axes.z][from.z];
    tile.folded[ahead.axis()] +=
        ((frame.forward ? span.start : span.end) - m_lanes.corners(band)[side]) * ahead.sign();
    tile.width = span.end - span.start;
    tile.east = frame.forward ? ahead : -ahead;
    return tile;
  }

  Tile tile_of(Band_index band, const Share& share) const {
    const Strand_frame& frame = m_frames[share.strand];
    const Number& south = frame.north.is_positive() ? share.across.start : share.across.end;
    Tile tile = tile_along(band, share.side, share.along, south, frame, share.lap);
    tile.height = share.across.end - share.across.start;
    tile.north = frame.north;
    tile.band = std::int32_t(band);
    return tile;
  }

  // Attaches the strip of a beam over `span` to a strand's rim. Gives the west end of its far side.
  Point_2 hang(Port_index port, const Band_span& span, const Strand_frame& frame,
               std::uint32_t lap) {
    const Port& at = m_graph.ports[port];
    Tile tile = tile_along(at.band, at.side, span, y_of(at), frame, lap);
    const int z = m_graph.height_axis(beam_of(port));
    const Number rise = m_grid.length(z, at.z, m_graph.ports[twin(port)].z);
    const bool northward = (at.rim == 1) == frame.north.is_positive();
    tile.height = abs(rise);
    tile.north = Direction(z, (rise > 0) == northward);
    Point_2 far{tile.flat[0], northward ? tile.flat[1] + tile.height : tile.flat[1] - tile.height};
    if (!northward) {
      tile.flat = far;
      tile.folded[z] += rise;
    }
    if (rise != 0)
      m_tiles.push_back(std::move(tile));
    return far;
  }

  const Grid& m_grid;
  const Band_graph& m_graph;
  Axes m_axes;
  Lanes m_lanes;
  std::vector<std::vector<Arc>> m_arcs;
  std::vector<Strand_frame> m_frames;
  std::vector<Course> m_courses;
  std::vector<Tile> m_tiles;
};

} // namespace

Piece lay_flat(const Grid& grid, const Band_graph& graph, const Route& route, bool keep_route,
               Monitor& monitor) {
  monitor.report("net", 0);
  Staircase staircase(grid, graph, route, keep_route);
  for (Band_index band(0); band < graph.bands.size(); ++band) {
    if (band % 16 == 0)
      monitor.report("net", 0.2 * band / double(graph.bands.size()));
    staircase.thicken_band(band);
  }
  return staircase.take();
}

} // namespace CGAL::Epsilon_unfolding::internal
