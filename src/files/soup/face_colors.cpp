// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/soup.h"

#include "containers/numbering.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Rectangles = std::vector<Rectangle>;

struct Color_layer {
  std::optional<Rgb> color;
  Rectangles region; // its rectangles may overlap
  std::pair<bool, std::uint32_t> priority;
};

// A layer for each list of faces of one colour, the top one first.
std::vector<Color_layer> layers_of(const Soup& soup, const std::vector<Face_list>& lists) {
  std::vector<Color_layer> layers;
  for (const Face_list& list : lists) {
    const std::optional<Walls> walls =
        soup.walls_of(soup.without_repeats(list, Soup::Count::UNSIGNED), Soup::Count::UNSIGNED);
    Color_layer& layer = layers.emplace_back(Color_layer{
        soup.ranked().model.colors[list.front()], {}, {walls.has_value(), list.back()}});
    if (walls)
      for (const Wall& wall : (*walls)[soup.axis_of(list.front())])
        layer.region.push_back(wall.rectangle);
    else
      for (const std::uint32_t face : list)
        layer.region.push_back(soup.bounds_of(face).rectangle);
  }
  std::sort(layers.begin(), layers.end(),
            [](const Color_layer& a, const Color_layer& b) { return a.priority > b.priority; });
  return layers;
}

// Faces of one colour that follow each other in the file are one layer. If that parts the
// triangles of a rectangle, all faces of a colour are, and it lies as high as its last.
std::vector<Color_layer> layers_in_plane(const Soup& soup, Face_list faces) {
  const std::vector<std::optional<Rgb>>& colors = soup.ranked().model.colors;
  std::sort(faces.begin(), faces.end());
  std::vector<Face_list> runs;
  std::map<std::optional<Rgb>, Face_list> by_color;
  for (const std::uint32_t face : faces) {
    if (runs.empty() || colors[runs.back().front()] != colors[face])
      runs.emplace_back();
    runs.back().push_back(face);
    by_color[colors[face]].push_back(face);
  }
  if (runs.size() == 1)
    return {{colors[faces.front()], {}, {}}};
  std::vector<Color_layer> layers = layers_of(soup, runs);
  if (layers.back().priority.first || runs.size() == by_color.size())
    return layers;
  runs.clear();
  for (auto& entry : by_color)
    runs.push_back(std::move(entry.second));
  return layers_of(soup, runs);
}

// The parts of a region that some layer covers, and the rest. Weights of 1 and -1 are kept.
std::array<Rectangles, 2> split(const Rectangles& region, const Color_layer* first,
                                const Color_layer* last) {
  std::vector<Corner> corners;
  for (const Rectangle& rectangle : region)
    append_corners(rectangle, corners);
  for (const Color_layer* layer = first; layer != last; ++layer)
    for (const auto& [u0, u1, v0, v1, weight] : layer->region)
      append_corners({u0, u1, v0, v1, 4}, corners);
  std::array<std::vector<Corner>, 2> parts;
  for (Rectangle piece : rectangles_from_corners(std::move(corners))) {
    const int layers = (piece.weight + 1) / 4;
    piece.weight -= 4 * layers;
    if (piece.weight != 0)
      append_corners(piece, parts[layers > 0 ? 0 : 1]);
  }
  return {rectangles_from_corners(std::move(parts[0])),
          rectangles_from_corners(std::move(parts[1]))};
}

// Halving the layers keeps the work near-linear however many colours a plane has.
template <class Emit>
void distribute(const Rectangles& region, const Color_layer* first, const Color_layer* last,
                const Emit& emit) {
  if (last - first == 1) {
    for (const Rectangle& rectangle : region)
      emit(rectangle, first->color);
  } else if (!region.empty()) {
    const Color_layer* const middle = first + (last - first) / 2;
    const std::array<Rectangles, 2> parts = split(region, first, middle);
    distribute(parts[0], first, middle, emit);
    distribute(parts[1], middle, last, emit);
  }
}

} // namespace

Colored_rectangles color_boundary(const Walls& boundary, const Soup& soup, Monitor& monitor) {
  const bool has_colors = !soup.ranked().model.colors.empty();
  Colored_rectangles colored;
  for (int axis = 0; axis < 3; ++axis)
    for (auto wall = boundary[axis].begin(); wall != boundary[axis].end();) {
      monitor.report("repair", axis / 3.0);
      const Rank plane = wall->plane;
      Rectangles region;
      for (; wall != boundary[axis].end() && wall->plane == plane; ++wall)
        region.push_back(wall->rectangle);
      const std::vector<Color_layer> layers =
          has_colors ? layers_in_plane(soup, soup.faces_in_plane(axis, plane))
                     : std::vector<Color_layer>(1);
      std::map<std::optional<Rgb>, std::vector<Corner>> by_color;
      distribute(region, layers.data(), layers.data() + layers.size(),
                 [&](const Rectangle& rectangle, const std::optional<Rgb>& color) {
                   append_corners(rectangle, by_color[color]);
                 });
      for (auto& [color, corners] : by_color) {
        for (const Rectangle& rectangle : rectangles_from_corners(std::move(corners)))
          colored.rectangles.push_back(corners_of(axis, {plane, rectangle}));
        colored.colors.resize(has_colors ? colored.rectangles.size() : 0, color);
      }
    }
  return colored;
}

void set_faces(Model& model, Colored_rectangles colored, const Grid& grid) {
  model.colors = std::move(colored.colors);
  model.faces = {};
  Numbering<Rank_3> vertices;
  const auto vertex = [&](const Rank_3& at) { return vertices.insert(at).first; };
  for (const auto& [a, b, c, d] : colored.rectangles)
    model.faces.push_back({vertex(a), vertex(b), vertex(c), vertex(d)});
  model.points.clear();
  for (const Rank_3& at : vertices.keys())
    model.points.push_back(grid.point(at));
}

} // namespace CGAL::Epsilon_unfolding::internal
