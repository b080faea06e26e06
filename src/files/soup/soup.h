// SPDX-License-Identifier: GPL-3.0-or-later
// A model's faces, plane by plane, before anything is known of what they bound.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_SOUP_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_SOUP_H

#include "soup/face_lists.h"
#include "soup/walls.h"
#include "surface/plane_cover.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Ranked_edge {
  Rank_3 from, to;
};

// An edge across a plane of `axis` that no other edge of that plane cancels.
struct Slanted_edge : Ranked_edge {
  int axis;

  Wall bounds() const;
};

// What some faces cover, with each slanted edge that is in the way made a step.
struct Squared_walls {
  Walls walls;
  std::vector<Slanted_edge> slanted;
};

// How much of a boundary, in ranks, has faces that point out of it and into it.
struct Facing {
  double outward = 0, inward = 0;

  bool is_one_sided() const { return (outward > 0) != (inward > 0); }
  int sense() const { return int(outward > inward) - int(outward < inward); }
};

Facing facing_of(const Walls& directed, const Walls& boundary);

// Orthogonal faces that need not bound anything. Lists of faces keep the order of all_faces(). For
// one thread at a time.
class Soup {
public:
  enum class Count {
    SIGNED,  // a face counts 1 or -1, as it points along its axis or against it
    UNSIGNED // every face counts 1
  };

  // Slanted cracks up to `crack_width` wide, between coplanar faces, are taken as closed.
  Soup(const Model& model, double crack_width);

  const Ranked_model& ranked() const { return m_ranked; }
  const std::vector<std::uint32_t>& places() const { return m_places; }
  // The faces with an area, plane by plane.
  const Face_list& all_faces() const { return m_faces; }
  int axis_of(std::uint32_t face) const { return m_normals[face].axis(); }
  Direction normal_of(std::uint32_t face) const { return m_normals[face]; }
  Rank plane_of(std::uint32_t face) const {
    return m_ranked.points[m_ranked.model.faces[face][0]][axis_of(face)];
  }
  // Of weight 1.
  Wall bounds_of(int axis, Polygons::Cycle vertices) const;
  Wall bounds_of(std::uint32_t face) const {
    return bounds_of(axis_of(face), m_ranked.model.faces[face]);
  }
  Walls bounds_of_faces() const;
  Face_list faces_in_plane(int axis, Rank plane) const;
  // In the order of all_faces(), as far as the planes go.
  Face_list by_planes(Face_list faces) const;

  // Equal for faces with the same corners; if `SIGNED`, they must also have the same direction.
  std::uint64_t identity_of(std::uint32_t face, Count count) const {
    return 2 * std::uint64_t(m_outlines[face]) +
           int(count == Count::SIGNED && m_normals[face].is_positive());
  }
  // Leaves out each face that has the identity of an earlier one.
  Face_list without_repeats(const Face_list& faces, Count count) const;
  // What the faces cover, or nothing if that is no union of rectangles.
  std::optional<Walls> walls_of(const Face_list& faces, Count count) const;
  // The same at any rate, with weight 1. Throws SELF_INTERSECTING for a face that crosses itself.
  Squared_walls covered_by(const Face_list& faces) const;
  // The signed sum of the faces that repeat no other.
  Squared_walls directed_sum(const Face_list& faces) const {
    return squared_off(without_repeats(faces, Count::SIGNED), Count::SIGNED);
  }
  // The widest crack that walls_of() has closed.
  double widest_crack() const { return m_widest_crack; }

private:
  Squared_walls squared_off(const Face_list& faces, Count count) const;
  // A vertex in the middle of a slanted edge is rounded off it, which leaves a thin crack that no
  // snapping closes. This is cover_of() with every loop of unmatched slanted edges filled in. If
  // they do not form loops, or enclose more than a sliver, they are squared off.
  std::vector<Rectangle> cover_across_cracks(const Plane_faces& plane,
                                             const std::function<int(std::uint32_t)>& weight,
                                             std::vector<Slanted_edge>& slanted) const;
  void number_outlines();

  Ranked_model m_ranked;
  double m_crack_width;
  mutable double m_widest_crack = 0;
  std::vector<std::uint32_t> m_places;
  Face_list m_faces;
  std::vector<Direction> m_normals;
  std::vector<std::uint32_t> m_outlines; // equal for faces with the same corners
  mutable std::vector<bool> m_is_seen;   // by identity; all false between calls
};

// Rectangles with their corners in ranks, counter-clockwise seen from outside.
struct Colored_rectangles {
  std::vector<std::array<Rank_3, 4>> rectangles;
  std::vector<std::optional<Rgb>> colors; // empty if the soup has none
};

// Cuts a boundary that lies on the soup's faces where their colour changes. Where faces overlap,
// the later one wins; where colours meet along a slanted line, one of them takes the rectangle.
Colored_rectangles color_boundary(const Walls& boundary, const Soup& soup, Monitor& monitor);

// Replaces the faces of a model by rectangles whose corners are ranks of `grid`.
void set_faces(Model& model, Colored_rectangles colored, const Grid& grid);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
