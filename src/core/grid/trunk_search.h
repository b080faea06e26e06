// SPDX-License-Identifier: GPL-3.0-or-later
// A depth-first search for a long path of cells that never heads backward in the plane.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_TRUNK_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_TRUNK_SEARCH_H

#include "grid/search_context.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Trunk_search {
public:
  struct Demands {
    int margin = 0; // the units that it keeps from all that is ahead, once it is under way
    std::size_t least_length = 1;
    bool takes_long_strides = false; // prefers deep cells to wide hinges
    bool is_thorough = false;        // tries each cell in all four turns, not just once
    // It gives up after so many tries for each cell of its longest path, with no longer one.
    std::size_t persistence = 1;
  };

  explicit Trunk_search(Search_context& context)
      : m_context(context), m_layout(context.layout), m_graph(context.graph) {}

  // Places the longest path found that starts with the link, unless that is too short. Commits.
  bool lay(Link first, const Demands& demands);
  // The links by which the last lay() placed its cells.
  const std::vector<Link>& trunk() const { return m_best; }

private:
  struct Path_link {
    Link link;
    std::uint32_t options_before;
  };

  void search(Link first);
  int heading(Link link) const { return m_layout.heading(link); }
  std::size_t state_after(Link link) const;
  bool advance(Link link);
  void list_options();
  Rough_length appeal(Link link);
  void retreat();

  Search_context& m_context;
  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  Demands m_demands;
  int m_forward = 0;
  Index_set m_tried;
  std::vector<Path_link> m_path;
  std::vector<std::pair<Rough_length, Link>> m_options; // of all steps of the path, the best last
  std::vector<Link> m_best;
  std::size_t m_shared = 0; // the steps that the path has in common with the best one
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
