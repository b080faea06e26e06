// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/eviction_search.h"
#include "grid/trunk_search.h"

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

// A connected set of cells that are not placed.
struct Cell_region {
  std::size_t size = 0;
  std::vector<Link> ways_in; // the hinges from placed cells
};

// A total order, so that every library's heap gives the same net.
bool is_smaller(const Cell_region& a, const Cell_region& b) {
  return std::pair(a.size, a.ways_in[0]) < std::pair(b.size, b.ways_in[0]);
}

// A long cell with many neighbours would line them all up in the plane, as close as they are on the
// surface, and be a wall to everything else.
void split_long_cells(Cell_layout& layout) {
  constexpr std::uint32_t most_links = 12; // about twice what a cell has on average
  for (Cell cell(0); cell < layout.number_of_cells(); ++cell)
    while (layout.graph().degree(cell) > most_links) {
      const auto size = layout[cell].size;
      const int axis = size[0] < size[1] ? 1 : 0;
      if (size[axis] <= Rough_length(3) * size[1 - axis] || !layout.split(cell, axis, 1).is_valid())
        break;
    }
}

class Trunk_layer {
public:
  Trunk_layer(Search_context& context, Trunk_style style)
      : m_context(context), m_layout(context.layout), m_graph(context.graph), m_search(context),
        m_cut_off(context.layout, Loose_parts::Among::UNPLACED), m_style(style) {}

  // Large regions go first, while there is most room.
  void run(Cell root) {
    divide({m_layout.number_of_cells(), {}}, {root});
    std::vector<Cell> trunk;
    while (!m_regions.empty()) {
      std::pop_heap(m_regions.begin(), m_regions.end(), is_smaller);
      Cell_region region = std::move(m_regions.back());
      m_regions.pop_back();
      if (!lay_trunk(region))
        continue;
      trunk.clear();
      for (const Link link : m_search.trunk())
        trunk.push_back(m_graph.target(link));
      divide(std::move(region), trunk);
    }
  }

private:
  // Growth alone fills a region this small.
  static constexpr std::size_t largest_without_trunk = 16;

  // Each try is content with a shorter trunk than the one before, and the last with any.
  bool lay_trunk(Cell_region& region) {
    const auto width = std::size_t(std::sqrt(double(region.size)));
    const std::size_t tries = m_style.is_patient ? 30 : std::clamp<std::size_t>(width / 3, 1, 6);
    const std::size_t hoped_for = m_style.is_patient ? 6 * width : 2 * width;
    for (std::size_t tried = 0; tried < tries; ++tried) {
      Trunk_search::Demands demands;
      demands.margin = int(width);
      demands.least_length = 1 + hoped_for * (tries - 1 - tried) / tries;
      demands.takes_long_strides = m_style.takes_long_strides;
      demands.is_thorough = tried > 0;
      demands.persistence = m_style.is_hasty ? 2 : 20;
      const Link start =
          roomiest_way_in(region.ways_in, (m_style.is_hasty ? width / 5 : width) + 4);
      if (start.is_valid() && m_search.lay(start, demands))
        return true;
    }
    return false;
  }

  // Queues what a trunk leaves of its region. Walking over the largest part each time would cost
  // more than laying the trunks.
  void divide(Cell_region region, const std::vector<Cell>& trunk) {
    m_cut_off.find(trunk, Cell(), INT64_MAX);
    const std::vector<Cell>& gone = m_cut_off.cells();
    m_seen.clear(m_layout.number_of_cells());
    for (const Cell cell : gone)
      if (m_seen.insert(cell) && !m_layout.is_placed(cell))
        enqueue(region_around(cell));
    std::vector<Link>& ways = region.ways_in;
    for (std::size_t i = 0; i < m_cut_off.number_lifted(); ++i)
      for (const Link link : m_graph.links(gone[i]))
        if (m_graph[link].can_hinge && !m_layout.is_placed(m_graph.target(link)))
          ways.push_back(link);
    ways.erase(std::remove_if(ways.begin(), ways.end(),
                              [&](Link way) { return m_seen.contains(m_graph.target(way)); }),
               ways.end());
    region.size -= gone.size();
    enqueue(std::move(region));
  }

  Cell_region region_around(Cell seed) {
    Cell_region region;
    m_cells.assign(1, seed);
    for (; region.size < m_cells.size(); ++region.size)
      for (const Link link : m_graph.links(m_cells[region.size])) {
        if (!m_graph[link].can_hinge)
          continue;
        if (m_layout.is_placed(m_graph.target(link)))
          region.ways_in.push_back(reversed(link));
        else if (m_seen.insert(m_graph.target(link)))
          m_cells.push_back(m_graph.target(link));
      }
    return region;
  }

  void enqueue(Cell_region region) {
    if (region.size <= largest_without_trunk || region.ways_in.empty())
      return;
    m_regions.push_back(std::move(region));
    std::push_heap(m_regions.begin(), m_regions.end(), is_smaller);
  }

  Link roomiest_way_in(std::vector<Link>& ways, std::size_t samples) {
    Link best;
    int best_room = -1;
    for (std::size_t i = 0; i < std::min(ways.size(), samples); ++i) {
      std::swap(ways[i], ways[i + m_context.random.below(ways.size() - i)]);
      const int room = m_layout.clearance(ways[i]);
      if (room > best_room && m_layout.find_blockers(ways[i], m_blockers) && m_blockers.empty()) {
        best = ways[i];
        best_room = room;
      }
    }
    return best;
  }

  Search_context& m_context;
  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  Trunk_search m_search;
  Loose_parts m_cut_off;
  Trunk_style m_style;
  Index_set m_seen;
  std::vector<Cell_region> m_regions; // a heap
  std::vector<Cell> m_cells, m_blockers;
};

} // namespace

void lay_out_by_trunks(Search_context& context, Eviction_search& eviction, Cell root,
                       Trunk_style style) {
  split_long_cells(context.layout);
  context.layout.start_piece(root);
  Trunk_layer(context, style).run(root);
  for (Cell cell(0); cell < context.layout.number_of_cells(); ++cell)
    if (!context.layout.is_placed(cell)) {
      context.growth.offer_links_to(cell);
      eviction.grow();
      context.layout.commit();
      context.report();
    }
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
