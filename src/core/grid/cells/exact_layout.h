// SPDX-License-Identifier: GPL-3.0-or-later
// The geometry of a Cell_layout, in one type of coordinate.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_EXACT_LAYOUT_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_EXACT_LAYOUT_H

#include "grid/cells/box_forest.h"
#include "grid/cells/cell_layout.h"
#include "grid/cells/closing_cell.h"
#include "grid/cells/pose.h"
#include "grid/cells/sliver_limits.h"
#include "grid/cells/welds.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

// A base class, so that the mesh is made before the Cell_layout that refers to its graph.
template <class Coord>
struct Mesh_owner {
  Cell_mesh<Coord> m_mesh;
};

template <class Coord>
class Exact_layout final : private Mesh_owner<Coord>, public Cell_layout {
public:
  Exact_layout(Cell_mesh<Coord> mesh, const Scaled_shell& scaled)
      : Mesh_owner<Coord>{std::move(mesh)}, Cell_layout(m_mesh.graph), m_scaled(scaled),
        m_rules(scaled), m_limits(m_mesh, m_rules) {
    // With room for splits, so that the first does not copy everything.
    const std::size_t cells = m_graph.number_of_cells(), room = cells + cells / 4;
    m_states.reserve(room);
    m_boxes.reserve(room);
    m_forest.reserve(room);
    m_boxes.resize(cells);
    weld(m_limits.narrowed(4));
  }

  void undo(std::size_t kept) override {
    for (; m_changes.size() > kept; m_changes.pop_back()) {
      if (is_placed(m_changes.back())) {
        take(m_changes.back());
      } else {
        put(m_changes.back(), m_lifted.back().first, m_lifted.back().second);
        m_lifted.pop_back();
      }
    }
  }

  void commit() override {
    m_changes.clear();
    m_lifted.clear();
  }

  void start_piece(Cell cell) override {
    m_piece_sizes.push_back(0);
    place(cell, Piece_index(m_piece_sizes.size() - 1), {m_mesh.box(cell), 0});
  }

  bool try_place(Link link) override {
    const Pose<Coord> pose = pose_by(link);
    if (is_obstructed(link, pose, [](Cell) { return true; }))
      return false;
    place(m_graph.target(link), m_states[m_graph.source(link)].piece, pose);
    return true;
  }

  void lift(Cell cell) override {
    for_welded(cell, [&](Cell part) {
      m_changes.push_back(part);
      m_lifted.emplace_back(m_states[part].piece, pose_of(part));
      take(part);
    });
  }

  bool find_blockers(Link link, std::vector<Cell>& blockers) override {
    constexpr std::size_t most_blockers = 200; // no eviction of more would be accepted
    blockers.clear();
    return !is_obstructed(link, pose_by(link), [&](Cell cell) {
      blockers.push_back(cell);
      return blockers.size() > most_blockers;
    });
  }

  Cell split(Cell cell, int axis, int fineness) override {
    const std::optional<Coord> at = m_limits.split_plane(cell, axis, fineness);
    if (!at || cell == m_closing.cell)
      return {};
    commit();
    const Reach_box<Coord> whole = m_mesh.box(cell);
    const Pose<Coord> pose = pose_of(cell);
    const Piece_index piece = m_states[cell].piece;
    if (piece.is_valid())
      take(cell);
    const Cell beyond = m_mesh.split(cell, axis, *at);
    m_states.emplace_back();
    m_boxes.emplace_back();
    form_rings_after_split(cell, beyond);
    measure(cell);
    measure(beyond);
    if (piece.is_valid())
      for (const Cell part : {cell, beyond})
        put(part, piece, pose_beside(whole, pose, m_mesh.box(part)));
    return beyond;
  }

  void allow_narrower() override {
    m_limits.narrow(4);
    weld(m_rules.minimum_width());
  }

  void reserve_closing_face(const Rotation& upright) override {
    m_closing = best_closing_cell(m_mesh, upright);
    if (m_closing.cell.is_valid())
      measure(m_closing.cell);
  }

  int clearance(Link link) override {
    constexpr int most_doublings = 20; // a million units is as good as empty
    const Pose<Coord> source = pose_of(m_graph.source(link));
    Coord size = m_limits.unit();
    int doublings = 0;
    for (; doublings < most_doublings; ++doublings, size += size) {
      Reach_box<Coord> ahead = strip_outside<Coord>(m_mesh, link, source, size + size, size / 2);
      ahead.reach[opposite(heading(link))] -= size;
      if (is_taken(m_graph.source(link), ahead, Cell()))
        break;
    }
    return doublings;
  }

  bool has_room_ahead(Link link, int forward, int units) override {
    const Cell cell = m_graph.target(link);
    Reach_box<Coord> ahead = m_boxes[cell].grown(m_limits.unit() * units);
    ahead.reach[opposite(forward)] = -m_boxes[cell].reach[forward];
    return !is_taken(cell, ahead, m_graph.source(link));
  }

  std::array<Rough_length, 2> extent(Piece_index piece) const override {
    const Reach_box<Coord> bounds = m_forest.bounds(piece);
    return {m_limits.rounded(bounds.size(0)), m_limits.rounded(bounds.size(1))};
  }

  bool is_tab_blocked(Link link) override {
    const Cell cell = m_graph.source(link);
    return cell == m_closing.cell ||
           is_taken(cell, strip_outside(m_mesh, link, pose_of(cell), m_limits.half_unit(), Coord{}),
                    Cell());
  }

  void find_cells_near_changes(std::size_t kept, std::vector<Cell>& cells) override {
    const auto add_near = [&](Piece_index piece, const Reach_box<Coord>& box) {
      ++m_steps;
      m_forest.for_overlaps(piece, box.grown(m_limits.half_unit()),
                            [&](auto item) { cells.emplace_back(item); });
    };
    for (std::size_t i = kept; i < m_changes.size(); ++i)
      add_near(m_states[m_changes[i]].piece, m_boxes[m_changes[i]]);
    // With every cell placed before and after, half of the changes were lifts.
    for (std::size_t i = m_lifted.size() - (m_changes.size() - kept) / 2; i < m_lifted.size(); ++i)
      add_near(m_lifted[i].first, m_lifted[i].second.box);
  }

  std::vector<Piece> pieces() const override {
    std::vector<Piece> all(m_piece_sizes.size());
    for (std::size_t piece = 0; piece < all.size(); ++piece)
      all[piece].tiles.reserve(m_piece_sizes[piece]);
    for (Cell cell(0); cell < m_states.size(); ++cell)
      all[m_states[cell].piece].tiles.push_back(
          tile_of(m_mesh.shape(cell), pose_of(cell), m_scaled));
    const auto is_gone = [](const Piece& piece) { return piece.tiles.empty(); };
    all.erase(std::remove_if(all.begin(), all.end(), is_gone), all.end());
    return all;
  }

private:
  using Mesh_owner<Coord>::m_mesh;

  void weld(const Coord& width) {
    Welder<Coord>(m_mesh, m_rules, width).run();
    m_states.assign(m_graph.number_of_cells(), {});
    for (Cell cell(0); cell < m_states.size(); ++cell) {
      form_ring(cell);
      measure(cell);
    }
  }

  void measure(Cell cell) {
    for (int axis = 0; axis < 2; ++axis)
      m_states[cell].size[axis] = m_limits.rounded(m_mesh.box(cell).size(axis));
    for (const Link link : m_graph.links(cell))
      set_length(link, m_limits.rounded(m_mesh.length(link)),
                 m_limits.can_hinge(link) && !is_glued_side_of_closing_face(link) &&
                     !is_glued_side_of_closing_face(reversed(link)));
  }

  bool is_glued_side_of_closing_face(Link link) const {
    return m_graph.source(link) == m_closing.cell && m_graph[link].side != m_closing.side;
  }

  Pose<Coord> pose_of(Cell cell) const { return {m_boxes[cell], m_states[cell].turn}; }

  Pose<Coord> pose_by(Link link) const {
    const Cell from = m_graph.source(link);
    return pose_across(m_mesh, link, m_boxes[from], m_states[from].turn);
  }

  bool lie_joined(Link link) const {
    const Cell from = m_graph.source(link), to = m_graph.target(link);
    const int out = heading(link);
    return m_states[from].piece == m_states[to].piece && heading(reversed(link)) == opposite(out) &&
           m_boxes[from].reach[out] == -m_boxes[to].reach[opposite(out)] &&
           m_boxes[to].reach[turned(out, 1)] == far_end(m_mesh, link, m_boxes[from], out);
  }

  bool is_taken(Cell near, const Reach_box<Coord>& box, Cell ignored) {
    ++m_steps;
    return m_forest.any_overlap(near, box, [&](auto item) { return item != ignored; });
  }

  template <class Predicate>
  bool is_obstructed(Link link, const Pose<Coord>& pose, const Predicate& obstructs) {
    const Cell from = m_graph.source(link), to = m_graph.target(link);
    Reach_box<Coord> bounds =
        m_rules.has_sheet() ? m_forest.bounds(m_states[from].piece) : pose.box;
    bool found = !Coordinates<Coord>::in_range(pose.box.reach[heading(link)]);
    for_welded(to, [&](Cell part) {
      if (found)
        return;
      ++m_steps;
      const Reach_box<Coord> box =
          part == to ? pose.box : pose_beside(m_mesh.box(to), pose, m_mesh.box(part)).box;
      bounds.include(box);
      found = !m_rules.fits_sheet(bounds) ||
              m_forest.any_overlap(from, box, [&](auto item) { return obstructs(Cell(item)); });
    });
    return found;
  }

  void place(Cell cell, Piece_index piece, const Pose<Coord>& pose) {
    for_welded(cell, [&](Cell part) {
      m_changes.push_back(part);
      put(part, piece, part == cell ? pose : pose_beside(m_mesh.box(cell), pose, m_mesh.box(part)));
    });
  }

  void put(Cell cell, Piece_index piece, const Pose<Coord>& pose) {
    m_boxes[cell] = pose.box;
    enter(cell, piece, pose.turn);
    Cell near;
    for (const Link link : m_graph.links(cell))
      if (lie_joined(link)) {
        set_joined(link, true);
        near = m_graph.target(link);
      }
    m_forest.insert(piece, cell, pose.box, near);
  }

  void take(Cell cell) {
    m_forest.erase(m_states[cell].piece, cell);
    leave(cell);
  }

  const Scaled_shell& m_scaled;
  Cut_rules<Coord> m_rules;
  Sliver_limits<Coord> m_limits;
  std::vector<Reach_box<Coord>> m_boxes; // in the plane
  Box_forest<Coord> m_forest;
  Closing_cell m_closing;
  std::vector<std::pair<Piece_index, Pose<Coord>>> m_lifted; // where the lifted cells were
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
