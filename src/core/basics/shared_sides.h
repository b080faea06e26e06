// SPDX-License-Identifier: GPL-3.0-or-later
// Gathers the sides of a net's faces that have the same two vertices.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_SHARED_SIDES_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_SHARED_SIDES_H

#include <CGAL/Epsilon_unfolding/Net.h>

#include <algorithm>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

// A side of a face, filed under the lower of its two vertices.
struct Filed_side {
  std::uint32_t higher;
  std::uint32_t face : 31;
  std::uint32_t ascends : 1; // as the face lists it
};

// Calls visit(lower, begin, end) with the sides of each edge, in the order of vertices and then of
// faces. Every vertex that a face lists must exist.
template <class Visit>
void for_each_edge(const Net& net, const Visit& visit) {
  std::vector<std::uint32_t> first(net.flat_points.size() + 2);
  for (std::size_t f = 0; f < net.faces.size(); ++f) {
    const Polygons::Cycle face = net.faces[f];
    for (std::size_t i = 0; i < face.size(); ++i)
      ++first[std::min(face[i], face.after(i)) + 2];
  }
  std::partial_sum(first.begin(), first.end(), first.begin());
  std::vector<Filed_side> sides(net.faces.number_of_corners());
  for (std::uint32_t f = 0; f < net.faces.size(); ++f) {
    const Polygons::Cycle face = net.faces[f];
    for (std::size_t i = 0; i < face.size(); ++i) {
      const std::uint32_t a = face[i], b = face.after(i);
      sides[first[std::min(a, b) + 1]++] = {std::max(a, b), f, a < b};
    }
  }
  for (std::uint32_t lower = 0; lower < net.flat_points.size(); ++lower) {
    Filed_side *next = sides.data() + first[lower], *const last = sides.data() + first[lower + 1];
    std::sort(next, last, [](const Filed_side& a, const Filed_side& b) {
      return a.higher != b.higher ? a.higher < b.higher : a.face < b.face;
    });
    while (next != last) {
      const Filed_side* edge = next;
      while (next != last && next->higher == edge->higher)
        ++next;
      visit(lower, edge, next);
    }
  }
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
