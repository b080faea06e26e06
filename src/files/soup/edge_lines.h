// SPDX-License-Identifier: GPL-3.0-or-later
// The edges of some faces, sorted along their lines, so that T-junctions hide no neighbour.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_EDGE_LINES_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_EDGE_LINES_H

#include "soup/soup.h"

namespace CGAL::Epsilon_unfolding::internal {

// A point of a line along `axis`: the axis, the two ranks that name the line, and the one along it.
using Line_place = std::array<Rank, 4>;

// The axis that an edge runs along, or 3.
int axis_of_edge(const Rank_3& p, const Rank_3& q);
Line_place line_place(int axis, const Rank_3& point);
Rank_3 point_at(const Line_place& place);

class Edge_lines {
public:
  Edge_lines(const Soup& soup, const Face_list& faces);

  // The faces, grouped by the stretches of edges that they share.
  std::vector<Face_list> connected_faces() const;
  // Whether three faces share a stretch.
  bool branches() const;
  // A face with an edge that overlaps `edge` or starts with it; else one that is near.
  std::uint32_t face_along(const Ranked_edge& edge) const;

private:
  struct Stretch {
    Line_place low;
    Rank high;
    std::uint32_t owner; // a place in the list of faces
  };

  const Face_list& m_faces;
  std::vector<Stretch> m_stretches; // sorted; a slanted edge has a line of its own
  Numbering<std::array<Rank_3, 2>> m_slanted;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
