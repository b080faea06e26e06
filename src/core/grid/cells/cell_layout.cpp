// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/cells/cell_layout.h"

#include "grid/cells/exact_layout.h"
#include "grid/cells/recut_faces.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

template <class Coord>
std::unique_ptr<Cell_layout> make_exact_layout(const Shell& shell, const Scaled_shell& scaled,
                                               std::size_t most_cells, Monitor& monitor) {
  Cell_mesh<Coord> mesh(shell, scaled);
  Face_recutter<Coord>(mesh).run(monitor);
  Cut_rules<Coord>(scaled).cut_to_sheet(mesh, most_cells, monitor);
  return std::make_unique<Exact_layout<Coord>>(std::move(mesh), scaled);
}

} // namespace

void Cell_layout::form_ring(Cell first) {
  if (m_states[first].welded.is_valid())
    return;
  m_states[first].welded = first;
  for_welded(first, [&](Cell cell) {
    for (const Link link : m_graph.links(cell))
      if (Cell_state& other = m_states[m_graph.target(link)];
          m_graph[link].is_welded && !other.welded.is_valid())
        other.welded = std::exchange(m_states[cell].welded, m_graph.target(link));
  });
}

void Cell_layout::form_rings_after_split(Cell cell, Cell beyond) {
  std::vector<Cell> ring{beyond};
  for_welded(cell, [&](Cell part) { ring.push_back(part); });
  for (const Cell part : ring)
    m_states[part].welded = {};
  for (const Cell part : ring)
    form_ring(part);
}

void Cell_layout::enter(Cell cell, Piece_index piece, int turn) {
  m_states[cell].piece = piece;
  m_states[cell].turn = std::uint8_t(turn);
  m_pieces += m_piece_sizes[piece]++ == 0 ? 1 : 0;
  ++m_placed;
  m_steps += 1 + m_graph.degree(cell) / 8;
}

void Cell_layout::leave(Cell cell) {
  for (const Link link : m_graph.links(cell))
    if (m_graph[link].is_joined)
      set_joined(link, false);
  m_pieces -= --m_piece_sizes[m_states[cell].piece] == 0 ? 1 : 0;
  m_states[cell].piece = {};
  --m_placed;
  m_steps += 1 + m_graph.degree(cell) / 8;
}

void Cell_layout::set_joined(Link link, bool is_joined) {
  m_graph[link].is_joined = m_graph[reversed(link)].is_joined = is_joined;
  m_cut_length += is_joined ? -m_graph[link].length : m_graph[link].length;
}

void Cell_layout::set_length(Link link, std::int32_t length, bool can_hinge) {
  if (!m_graph[link].is_joined)
    m_cut_length += length - m_graph[link].length;
  for (const Link way : {link, reversed(link)}) {
    m_graph[way].length = length;
    m_graph[way].can_hinge = can_hinge;
  }
}

std::unique_ptr<Cell_layout> make_layout(const Shell& shell, const Scaled_shell& scaled,
                                         std::size_t most_cells, Monitor& monitor) {
  if (scaled.fits_integers(Coordinates<std::int64_t>::shell_bits))
    return make_exact_layout<std::int64_t>(shell, scaled, most_cells, monitor);
  if (scaled.fits_integers(Coordinates<Int128>::shell_bits))
    return make_exact_layout<Int128>(shell, scaled, most_cells, monitor);
  return make_exact_layout<Number>(shell, scaled, most_cells, monitor);
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
