// SPDX-License-Identifier: GPL-3.0-or-later
// Which cells border which. Links are kept in lists, so that cells can be split in place.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CELL_GRAPH_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CELL_GRAPH_H

#include "containers/index.h"

#include <cstdint>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

// A rectangle of the surface that moves as one.
using Cell = Index<struct Cell_tag>;
// One way across the segment that two cells share.
using Link = Index<struct Link_tag>;

// A rounded length. It guides the search, and decides nothing about whether a net is valid.
using Rough_length = std::int64_t;
// The length of a shell's small features: for voxel art, about a voxel.
constexpr Rough_length unit_length = 64;

inline Link reversed(Link link) {
  return Link(link ^ 1U);
}

struct Link_data {
  Cell target;
  Link next, previous; // among the links that leave the same cell
  std::int32_t length = 0;
  std::uint8_t side = 0;  // of the cell that it leaves
  bool is_flat : 1;       // both cells are in one face
  bool is_welded : 1;     // it must not be cut
  bool can_hinge = true;  // it is wide enough to hold a net together
  bool is_joined = false; // the cells are neighbours in the plane too

  Link_data() : is_flat(false), is_welded(false) {}
};

class Cell_graph {
public:
  class Links {
  public:
    Links(const Cell_graph& graph, Link at) : m_graph(&graph), m_at(at) {}
    Links begin() const { return *this; }
    Links end() const { return {*m_graph, Link()}; }
    Link operator*() const { return m_at; }
    void operator++() { m_at = (*m_graph)[m_at].next; }
    bool operator!=(const Links& other) const { return m_at != other.m_at; }

  private:
    const Cell_graph* m_graph;
    Link m_at;
  };

  std::size_t number_of_cells() const { return m_cells.size(); }
  std::size_t number_of_links() const { return m_links.size(); }
  Links links(Cell cell) const { return {*this, m_cells[cell].first}; }
  std::uint32_t degree(Cell cell) const { return m_cells[cell].degree; }
  Cell source(Link link) const { return m_links[reversed(link)].target; }
  Cell target(Link link) const { return m_links[link].target; }
  const Link_data& operator[](Link link) const { return m_links[link]; }
  Link_data& operator[](Link link) { return m_links[link]; }

  // Visits the cells that `start` is connected to, in an order that keeps neighbours close.
  template <class Visit>
  void visit_in_clusters(Cell start, const Visit& visit) const {
    constexpr std::size_t cluster_size = 512; // with their links, about a first-level cache
    std::vector<Cell> seeds{start}, queue;
    std::vector<bool> is_visited(m_cells.size());
    while (!seeds.empty()) {
      queue.assign(1, seeds.back());
      seeds.pop_back();
      for (std::size_t i = 0, visited = 0; i < queue.size(); ++i) {
        if (is_visited[queue[i]])
          continue;
        is_visited[queue[i]] = true;
        visit(queue[i]);
        ++visited;
        for (const Link link : links(queue[i]))
          if (!is_visited[target(link)])
            (visited < cluster_size ? queue : seeds).push_back(target(link));
      }
    }
  }

  void reserve(std::size_t cells, std::size_t links) {
    m_cells.reserve(cells);
    m_links.reserve(links);
  }

  Cell add_cell() {
    m_cells.emplace_back();
    return Cell(m_cells.size() - 1);
  }

  // Adds the links both ways, and gives the one from `a` to `b`.
  Link connect(Cell a, const Link_data& from_a, Cell b, const Link_data& from_b) {
    const Link link(m_links.size());
    for (const Link_data& data : {from_a, from_b})
      m_links.push_back(data);
    m_links[link].length = m_links[reversed(link)].length = 0; // not measured yet
    attach(link, a);
    attach(reversed(link), b);
    return link;
  }

  // The links keep their numbers, but no cell lists them.
  void disconnect(Link link) {
    detach(link);
    detach(reversed(link));
  }

  void change_source(Link link, Cell cell) {
    detach(link);
    attach(link, cell);
  }

private:
  struct Cell_data {
    Link first;
    std::uint32_t degree = 0;
  };

  void attach(Link link, Cell cell) {
    Link& first = m_cells[cell].first;
    m_links[reversed(link)].target = cell;
    m_links[link].previous = Link();
    m_links[link].next = first;
    if (first.is_valid())
      m_links[first].previous = link;
    first = link;
    ++m_cells[cell].degree;
  }

  void detach(Link link) {
    const Link_data& data = m_links[link];
    Cell_data& cell = m_cells[source(link)];
    (data.previous.is_valid() ? m_links[data.previous].next : cell.first) = data.next;
    if (data.next.is_valid())
      m_links[data.next].previous = data.previous;
    --cell.degree;
  }

  std::vector<Cell_data> m_cells;
  std::vector<Link_data> m_links;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
