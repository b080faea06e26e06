// SPDX-License-Identifier: GPL-3.0-or-later
// Where a cell lies in the plane.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_POSE_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_POSE_H

#include "grid/cells/cell_mesh.h"
#include "net/tile.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
struct Pose {
  Reach_box<Coord> box;
  int turn = 0; // its side k faces direction k + turn
};

// The pose of `cell`, when `shape`, a box in the same face, has the given pose.
template <class Coord>
Pose<Coord> pose_beside(const Reach_box<Coord>& shape, Pose<Coord> pose,
                        const Reach_box<Coord>& cell) {
  for (int side = 0; side < 4; ++side)
    pose.box.reach[turned(side, pose.turn)] += cell.reach[side] - shape.reach[side];
  return pose;
}

// How far a link's target reaches when joined, going counter-clockwise along the source's side.
// Both cells measure along that side on one axis of the model, from opposite ends.
template <class Coord>
Coord far_end(const Cell_mesh<Coord>& mesh, Link link, const Reach_box<Coord>& source,
              int heading) {
  const Cell_graph& graph = mesh.graph;
  return mesh.box(graph.source(link)).reach[turned(graph[link].side, 3)] +
         mesh.box(graph.target(link)).reach[turned(graph[reversed(link)].side, 3)] -
         source.reach[turned(heading, 3)];
}

// The pose that joins a link's target to its source, given the source's box and turn.
template <class Coord>
Pose<Coord> pose_across(const Cell_mesh<Coord>& mesh, Link link, const Reach_box<Coord>& source,
                        int turn) {
  const Reach_box<Coord>& shape = mesh.box(mesh.graph.target(link));
  const int heading = turned(mesh.graph[link].side, turn);
  const int entry = mesh.graph[reversed(link)].side;
  Pose<Coord> pose{{}, turned(opposite(heading), -entry)};
  auto& reach = pose.box.reach;
  reach[opposite(heading)] = -source.reach[heading];
  reach[heading] = source.reach[heading] + shape.size(entry);
  reach[turned(heading, 1)] = far_end(mesh, link, source, heading);
  reach[turned(heading, 3)] = shape.size(turned(entry, 1)) - reach[turned(heading, 1)];
  return pose;
}

// A box that stands outside a link of a placed cell, and passes each end of it by `margin`.
template <class Coord>
Reach_box<Coord> strip_outside(const Cell_mesh<Coord>& mesh, Link link, Pose<Coord> source,
                               const Coord& depth, const Coord& margin) {
  const Reach_box<Coord>& shape = mesh.box(mesh.graph.source(link));
  const int side = mesh.graph[link].side, along = 1 - side % 2;
  const auto reach = [&](int k) -> Coord& { return source.box.reach[turned(k, source.turn)]; };
  reach(opposite(side)) = -reach(side);
  reach(side) += depth;
  reach(along) += margin + mesh.span(link).high - shape.high(along);
  reach(opposite(along)) += margin + shape.low(along) - mesh.span(link).low;
  return source.box;
}

// A placed cell in the model's own units.
template <class Coord>
Tile tile_of(const typename Cell_mesh<Coord>::Cell_shape& shape, const Pose<Coord>& pose,
             const Scaled_shell& scaled) {
  Tile tile;
  const auto length = [&](const Coord& value) {
    return scaled.model_length(Coordinates<Coord>::to_number(value));
  };
  const auto locate = [&](int axis, const Coord& at) {
    tile.folded[axis] = scaled.origin[axis] + length(at);
  };
  locate(shape.normal.axis(), shape.level);
  for (int heading = 0; heading < 2; ++heading) {
    const int side = turned(heading, -pose.turn);
    (heading == 0 ? tile.east : tile.north) = direction_of_side(shape.normal, side);
    (heading == 0 ? tile.width : tile.height) = length(shape.box.size(side));
    tile.flat[heading] = length(pose.box.low(heading));
    locate(shape.model_axis(side % 2), side < 2 ? shape.box.low(side) : shape.box.high(side % 2));
  }
  return tile;
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
