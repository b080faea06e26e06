// SPDX-License-Identifier: GPL-3.0-or-later
// Some of a shell's cells, laid in the plane without overlap. All exact geometry is behind this
// interface: the search sees only cells and links, and cannot make an invalid net.
// To place by a link is to lay its target against its source, which must be placed already.
// Welded cells, which keep a minimum width, are placed and lifted together.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CELL_LAYOUT_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CELL_LAYOUT_H

#include "basics/monitor.h"
#include "grid/cells/cell_graph.h"
#include "grid/cells/reach_box.h"
#include "grid/cells/scaled_shell.h"
#include "net/tile.h"

#include <memory>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

using Piece_index = Index<struct Piece_tag>;

class Cell_layout {
public:
  struct Cell_state {
    Piece_index piece;     // none unless it is placed
    std::uint8_t turn = 0; // in the plane, its side k faces direction k + turn
    std::array<std::int32_t, 2> size{};
    Cell welded; // the next in its ring; mostly itself
  };

  explicit Cell_layout(Cell_graph& graph) : m_graph(graph) {}
  Cell_layout(const Cell_layout&) = delete;
  Cell_layout& operator=(const Cell_layout&) = delete;
  virtual ~Cell_layout() = default;

  const Cell_graph& graph() const { return m_graph; }
  const Cell_state& operator[](Cell cell) const { return m_states[cell]; }
  bool is_placed(Cell cell) const { return m_states[cell].piece.is_valid(); }
  // The direction in the plane of a link from a placed cell.
  int heading(Link link) const {
    return turned(m_graph[link].side, m_states[m_graph.source(link)].turn);
  }
  std::size_t number_of_cells() const { return m_states.size(); }
  std::size_t number_unplaced() const { return m_states.size() - m_placed; }
  std::size_t number_of_pieces() const { return m_pieces; }
  // The number of cells in each piece; pieces that have gone keep their index.
  const std::vector<std::uint32_t>& piece_sizes() const { return m_piece_sizes; }
  // The length of the links that are not joined.
  Rough_length cut_length() const { return m_cut_length; }
  // The work done so far, which is what budgets count.
  std::uint64_t steps() const { return m_steps; }
  void count_steps(std::uint64_t steps) { m_steps += steps; }

  // Each cell that was placed or lifted since the last commit(), in order.
  const std::vector<Cell>& changes() const { return m_changes; }
  // Takes back all but the first `kept` changes.
  virtual void undo(std::size_t kept) = 0;
  virtual void commit() = 0;

  virtual void start_piece(Cell cell) = 0;
  // False, and nothing changes, if the place is taken or off the sheet.
  virtual bool try_place(Link link) = 0;
  // The caller keeps each piece connected.
  virtual void lift(Cell cell) = 0;
  // The cells in the way of try_place(). False if lifting them would not help, or they are many.
  virtual bool find_blockers(Link link, std::vector<Cell>& blockers) = 0;
  // Cuts a cell near its middle, across its axis 0 or 1, and gives the new part; or nothing if no
  // plane of the grid will do. The parts may be `fineness` times narrower than usual. Commits.
  virtual Cell split(Cell cell, int axis, int fineness) = 0;
  // Lowers the width below which strips and hinges count as slivers, but not past the minimum.
  // Nothing may be placed yet.
  virtual void allow_narrower() = 0;
  // Lets the best cell to close a kit with hang by one side only, and take no tab. Nothing may be
  // placed yet.
  virtual void reserve_closing_face(const Rotation& upright) = 0;

  // How far a wedge outside a link is empty, on a logarithmic scale.
  virtual int clearance(Link link) = 0;
  // Whether so many units ahead of a link's target are free of all but its source.
  virtual bool has_room_ahead(Link link, int forward, int units) = 0;
  // The width and height of a piece.
  virtual std::array<Rough_length, 2> extent(Piece_index piece) const = 0;
  // Whether a glue tab along a link would meet a cell.
  virtual bool is_tab_blocked(Link link) = 0;
  // Appends the cells whose tabs the changes after the first `kept` may have blocked or freed.
  // The layout must be complete, as it was before those changes.
  virtual void find_cells_near_changes(std::size_t kept, std::vector<Cell>& cells) = 0;

  virtual std::vector<Piece> pieces() const = 0;

protected:
  template <class Visit>
  void for_welded(Cell cell, const Visit& visit) const {
    Cell part = cell;
    do {
      visit(part);
      part = m_states[part].welded;
    } while (part != cell);
  }
  // Chains the cells that are welded to this one, unless it is in a ring already.
  void form_ring(Cell first);
  void form_rings_after_split(Cell cell, Cell beyond);
  void enter(Cell cell, Piece_index piece, int turn);
  void leave(Cell cell);
  void set_joined(Link link, bool is_joined);
  void set_length(Link link, std::int32_t length, bool can_hinge);

  Cell_graph& m_graph;
  std::vector<Cell_state> m_states;
  std::vector<std::uint32_t> m_piece_sizes;
  std::vector<Cell> m_changes;
  std::uint64_t m_steps = 0;

private:
  std::size_t m_placed = 0;
  std::size_t m_pieces = 0;
  Rough_length m_cut_length = 0;
};

// An empty layout, whose cells each fit the sheet. Throws TOO_LARGE past `most_cells` for that.
std::unique_ptr<Cell_layout> make_layout(const Shell& shell, const Scaled_shell& scaled,
                                         std::size_t most_cells, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
