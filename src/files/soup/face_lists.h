// SPDX-License-Identifier: GPL-3.0-or-later
// Picks faces of a model, and finds which hang together.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_FACE_LISTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_FACE_LISTS_H

#include "containers/numbering.h"

#include <CGAL/Epsilon_unfolding/Model.h>

#include <algorithm>
#include <functional>

namespace CGAL::Epsilon_unfolding::internal {

using Face_list = std::vector<std::uint32_t>;

// 0, 1, 2 and so on.
std::vector<std::uint32_t> first_numbers(std::size_t count);

// For each point, a number that it shares with exactly the points at the same place.
template <class Point>
std::vector<std::uint32_t> number_places(const std::vector<Point>& points) {
  Numbering<Point> numbering;
  std::vector<std::uint32_t> places;
  places.reserve(points.size());
  for (const Point& point : points)
    places.push_back(numbering.insert(point).first);
  return places;
}

// Groups `list` by the label of each of its places. Labels run from 0 in the order of first use.
std::vector<Face_list> grouped_by(const Face_list& list, const std::vector<std::uint32_t>& labels);

// Groups faces by the vertices they share; `names` says which vertices are the same.
std::vector<Face_list> connected_at_vertices(const Polygons& faces, const Face_list& list,
                                             const std::vector<std::uint32_t>& names);

// Groups faces as their author made them: boxes that only meet, even along an edge, stay apart,
// whether or not the format lets faces share vertices.
std::vector<Face_list> connected_as_made(const Polygons& faces, const Face_list& list,
                                         const std::vector<std::uint32_t>& places);

// An edge and its reverse cancel in this, if `names` says which vertices are the same.
std::uint64_t directed_checksum(Polygons::Cycle face, const std::vector<std::uint32_t>& names);

// Whether each edge has its reverse, by those checksums.
bool edges_pair_up(const Polygons& faces, const Face_list& list,
                   const std::vector<std::uint32_t>& names);

template <class Predicate>
Face_list faces_where(Face_list faces, const Predicate& is_wanted) {
  faces.erase(std::remove_if(faces.begin(), faces.end(), std::not_fn(is_wanted)), faces.end());
  return faces;
}

// The faces that have three corners or more.
Face_list proper_faces(const Polygons& faces);

// Just these faces, with their colours and the points that they use. If there are `names`, vertices
// of one name become one.
Model model_of_faces(const Model& model, const Face_list& list,
                     const std::vector<std::uint32_t>& names = {});

// The same in place, which leaves the rest of the model as it is.
void keep_faces(Model& model, const Face_list& list, const std::vector<std::uint32_t>& names = {});

// Takes all corners from some faces, which so drop out while the others keep their numbers, and
// removes the points that no face uses then.
void leave_out(Model& model, const Face_list& list);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
