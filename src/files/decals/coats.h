// SPDX-License-Identifier: GPL-3.0-or-later
// Stacks the decals of the faces that share a flat area of the boundary.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_COATS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_COATS_H

#include "decals/underlay.h"
#include "soup/wall_index.h"

namespace CGAL::Epsilon_unfolding::internal {

// What one side of a flat area shows.
struct Coat {
  std::vector<Flat_decal> below; // what shows through
  std::vector<Flat_decal> above; // the faces' own paint
  double largest = 0;            // of the faces' boxes
  std::optional<Rgb> color;      // of that face
  bool shows_paper = false;
};

class Coat_maker {
public:
  Coat_maker(const Painted_soup& source, const Walls& boundary, const Wall_index& index)
      : m_source(source), m_boundary(boundary), m_index(index) {}

  // Of those of the faces that lie where the boundary faces `outward`.
  Coat coat_of(const std::vector<Face_decals>& faces, Direction outward);
  // Adds a line for each way in which paint was changed.
  void report(std::vector<std::string>& repairs) const;

private:
  void add_face(const Face_decals& face, Direction outward, Coat& coat);
  // Gives the colour that stands for it all, unless paper shows.
  std::optional<Rgb> add_clear_face(const Face_decals& face, Direction outward, Coat& coat);

  const Painted_soup& m_source;
  const Walls& m_boundary;
  const Wall_index& m_index;
  std::optional<Underlay_finder> m_underlays;
  std::size_t m_overlays = 0, m_blanks = 0, m_panes = 0, m_simplified = 0, m_pressed = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
