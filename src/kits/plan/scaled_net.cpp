// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/scaled_net.h"

#include "basics/ranking.h"
#include "basics/vertex_range.h"
#include "containers/disjoint_sets.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

using Rankings = std::array<Ranking, 2>;

Rgb face_color(const Net& net, std::size_t face, bool by_band) {
  constexpr std::array<Rgb, 10> palette = {{{141, 211, 199},
                                            {253, 180, 98},
                                            {190, 186, 218},
                                            {179, 222, 105},
                                            {251, 150, 140},
                                            {128, 177, 211},
                                            {255, 230, 110},
                                            {200, 150, 200},
                                            {200, 170, 130},
                                            {252, 205, 229}}};
  if (by_band && face < net.bands.size())
    return net.bands[face] < 0 ? Rgb{235, 235, 235} : palette[net.bands[face] % palette.size()];
  return face < net.colors.size() ? net.colors[face].value_or(plain_color) : plain_color;
}

// In quarter turns from east; -1 if the step is slanted or has no length.
int heading_of(const Rankings& ranked, std::uint32_t from, std::uint32_t to) {
  const Rank dx = ranked[0].ranks[to] - ranked[0].ranks[from];
  const Rank dy = ranked[1].ranks[to] - ranked[1].ranks[from];
  if ((dx == 0) == (dy == 0))
    return -1;
  return dx != 0 ? (dx > 0 ? 0 : 2) : (dy > 0 ? 1 : 3);
}

bool is_rectangle(const Rankings& ranked, Polygons::Cycle face) {
  if (face.size() < 4)
    return false;
  int corners = 0, before = heading_of(ranked, face[face.size() - 1], face[0]);
  for (std::size_t i = 0; i < face.size(); ++i) {
    const int heading = heading_of(ranked, face[i], face.after(i));
    if (heading < 0 || (heading != before && heading != (before + 1) % 4))
      return false;
    corners += int(heading != before);
    before = heading;
  }
  return corners == 4;
}

// The axis along which two points differ, if there is just one.
std::optional<int> only_axis(const Point_3& a, const Point_3& b) {
  const bool x = a[0] != b[0], y = a[1] != b[1], z = a[2] != b[2];
  return int(x) + int(y) + int(z) == 1 ? std::optional(int(y) + 2 * int(z)) : std::nullopt;
}

bool is_axis_parallel_copy(const Net& net, const Rankings& ranked, Polygons::Cycle face) {
  // For the plane's x and y: the axis of space that it runs along, and whether forwards.
  std::array<std::optional<std::pair<int, bool>>, 2> images;
  for (std::size_t i = 0; i < face.size(); ++i) {
    const std::uint32_t from = face[i], to = face.after(i);
    const std::optional<int> axis = only_axis(net.folded_points[from], net.folded_points[to]);
    if (!axis)
      return false;
    const int flat_axis = heading_of(ranked, from, to) % 2;
    const Number flat = net.flat_points[to][flat_axis] - net.flat_points[from][flat_axis];
    const Number folded = net.folded_points[to][*axis] - net.folded_points[from][*axis];
    const std::pair image(*axis, flat == folded);
    if ((!image.second && flat != -folded) || images[flat_axis].value_or(image) != image)
      return false;
    images[flat_axis] = image;
  }
  return images[0]->first != images[1]->first;
}

// A cut or a fold, as a sweep across it meets it.
struct Border {
  Rank level, low, high;
  std::uint32_t edge;
  bool ends_area, starts_area;
};

std::vector<Border> borders_across(const Scaled_net& flat, const Rankings& ranked, int axis) {
  std::vector<Border> borders;
  for (std::uint32_t e = 0; e < flat.edges.size(); ++e) {
    const Edge& edge = flat.edges[e];
    const int heading = heading_of(ranked, edge.source, edge.target);
    if (edge.kind == Edge_kind::FLAT || heading % 2 == axis)
      continue;
    const std::vector<Rank>& along = ranked[1 - axis].ranks;
    const bool is_fold = edge.kind != Edge_kind::CUT, face_ahead = heading == 0 || heading == 3;
    borders.push_back({ranked[axis].ranks[edge.source],
                       std::min(along[edge.source], along[edge.target]),
                       std::max(along[edge.source], along[edge.target]), e, is_fold || !face_ahead,
                       is_fold || face_ahead});
  }
  std::sort(borders.begin(), borders.end(), [](const Border& a, const Border& b) {
    return std::tie(a.level, a.low, a.edge) < std::tie(b.level, b.low, b.edge);
  });
  return borders;
}

// Calls facing(start, end) for each two borders that have only flat paper between them.
template <class Facing>
void sweep_borders(const std::vector<Border>& borders, const Facing& facing) {
  std::map<Rank, Border> open; // by their high ends
  const auto close = [&](const Border& end) {
    for (auto it = open.upper_bound(end.low); it != open.end() && it->second.low < end.high;) {
      Border start = it->second;
      facing(start, end);
      it->second.low = end.high;
      it = start.high > end.high ? std::next(it) : open.erase(it);
      start.high = end.low;
      if (start.low < start.high)
        open.emplace(start.high, start);
    }
  };
  for (std::size_t first = 0, last = 0; first < borders.size(); first = last) {
    for (; last < borders.size() && borders[last].level == borders[first].level; ++last)
      if (borders[last].ends_area)
        close(borders[last]);
    for (std::size_t i = first; i < last; ++i)
      if (borders[i].starts_area)
        open.emplace(borders[i].high, borders[i]);
  }
}

// Gives the depth of each edge, and sets `narrowest`.
std::vector<Length> measure_depths(Scaled_net& flat, const Rankings& ranked, Monitor& monitor) {
  std::vector<Length> depths(flat.edges.size(), Box::far);
  std::optional<Number> narrowest;
  for (const int axis : {0, 1}) {
    monitor.report("write", 0.2 + 0.05 * axis);
    const auto level = [&](const Border& border) {
      const Point point = flat.points[flat.edges[border.edge].source];
      return axis == 0 ? point.x : point.y;
    };
    sweep_borders(borders_across(flat, ranked, axis), [&](const Border& start, const Border& end) {
      for (const std::uint32_t edge : {start.edge, end.edge})
        depths[edge] = std::min(depths[edge], level(end) - level(start));
      Number width = ranked[axis].values[end.level] - ranked[axis].values[start.level];
      if (!narrowest || width < *narrowest)
        narrowest = std::move(width);
    });
  }
  if (narrowest)
    flat.narrowest = flat.scale.exact_millimetres(*narrowest);
  return depths;
}

Rankings place_points(Scaled_net& flat) {
  const std::vector<Point_2>& exact = flat.net.flat_points;
  Rankings ranked;
  flat.points.resize(exact.size());
  for (const int axis : {0, 1}) {
    ranked[axis] = rank_numbers(exact.size(), [&](std::size_t v) { return exact[v][axis]; });
    flat.origin[axis] = ranked[axis].values.front();
    std::vector<Length> lengths;
    for (const Number& value : ranked[axis].values)
      lengths.push_back(flat.scale(value - flat.origin[axis]));
    for (std::size_t v = 0; v < exact.size(); ++v)
      (axis == 0 ? flat.points[v].x : flat.points[v].y) = lengths[ranked[axis].ranks[v]];
  }
  return ranked;
}

Patch patch_of(const std::vector<Rank_3>& ranks, Polygons::Cycle rectangle) {
  Patch patch = {ranks[rectangle[0]], ranks[rectangle[0]], {}};
  const Direction first = direction_between(ranks[rectangle[0]], ranks[rectangle[1]]);
  for (std::size_t i = rectangle.size() - 1; i > 0; --i) {
    const Rank_3& corner = ranks[rectangle[i]];
    for (int axis = 0; axis < 3; ++axis) {
      patch.low[axis] = std::min(patch.low[axis], corner[axis]);
      patch.high[axis] = std::max(patch.high[axis], corner[axis]);
    }
    // Going backwards, the side that follows the first is the last to be met.
    if (const Direction next = direction_between(corner, ranks[rectangle.after(i)]);
        next.axis() != first.axis())
      patch.normal = cross(first, next);
  }
  return patch;
}

} // namespace

std::unique_ptr<const Scaled_net> scale_net(const Net& net, const Drawing_options& options,
                                            Monitor& monitor) {
  if (net.faces.number_of_corners() == 0)
    throw Failure(Status::EMPTY, "the net has no face to draw");
  require_vertices(net.faces, net.flat_points.size(), Status::INVALID_NET, "the net");
  Scaled_net flat(net, options);
  const Rankings ranked = place_points(flat);
  monitor.report("write", 0.05);
  flat.edges = net.edges();
  monitor.report("write", 0.15);
  Disjoint_sets joined_faces(net.faces.size());
  for (const Edge& edge : flat.edges)
    joined_faces.unite(edge.left, edge.right);
  flat.pieces = joined_faces.labels();
  flat.piece_count = *std::max_element(flat.pieces.begin(), flat.pieces.end()) + std::size_t(1);

  bool is_orthogonal = net.folded_points.size() == net.flat_points.size();
  for (std::size_t face = 0; face < net.faces.size(); ++face) {
    flat.colors.push_back(face_color(net, face, options.color_by_band));
    flat.boxes.push_back(Box::around(flat.polygon(face)));
    flat.is_rectangular = flat.is_rectangular && is_rectangle(ranked, net.faces[face]);
    is_orthogonal =
        is_orthogonal && flat.is_rectangular && is_axis_parallel_copy(net, ranked, net.faces[face]);
  }
  std::vector<Length> depths =
      flat.is_rectangular ? measure_depths(flat, ranked, monitor) : std::vector<Length>();
  if (is_orthogonal)
    return std::make_unique<Orthogonal_net>(std::move(flat), std::move(depths));
  return std::make_unique<Scaled_net>(std::move(flat));
}

Path Scaled_net::polygon(std::size_t face) const {
  Path path;
  path.reserve(net.faces[face].size());
  for (const std::uint32_t vertex : net.faces[face])
    path.push_back(points[vertex]);
  return path;
}

int Scaled_net::heading(std::uint32_t from, std::uint32_t to) const {
  const Point_2 &a = net.flat_points[from], &b = net.flat_points[to];
  return a[1] == b[1] ? (a[0] < b[0] ? 0 : 2) : (a[1] < b[1] ? 1 : 3);
}

Orthogonal_net::Orthogonal_net(Scaled_net&& flat, std::vector<Length> edge_depths)
    : Scaled_net(std::move(flat)), depths(std::move(edge_depths)) {
  const std::vector<Point_3>& folded = net.folded_points;
  ranks.resize(folded.size());
  for (int axis = 0; axis < 3; ++axis) {
    Ranking ranked = rank_numbers(folded.size(), [&](std::size_t v) { return folded[v][axis]; });
    for (std::size_t v = 0; v < folded.size(); ++v)
      ranks[v][axis] = ranked.ranks[v];
    for (const Number& value : ranked.values)
      plane_levels[axis].push_back(scale.millimetres(value - ranked.values[0]));
    grid.planes[axis] = std::move(ranked.values);
  }
  for (std::size_t face = 0; face < net.faces.size(); ++face)
    patches.push_back(patch_of(ranks, net.faces[face]));
}

std::array<Direction, 2> Orthogonal_net::paper_axes(std::size_t face) const {
  const Polygons::Cycle corners = net.faces[face];
  Direction east = direction_between(ranks[corners[0]], ranks[corners[1]]);
  for (int turns = heading(corners[0], corners[1]); turns > 0; --turns)
    east = cross(east, patches[face].normal);
  return {east, cross(patches[face].normal, east)};
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
