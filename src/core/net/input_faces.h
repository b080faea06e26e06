// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the faces of the input that tiles lie on.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_INPUT_FACES_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_INPUT_FACES_H

#include "containers/box_index.h"
#include "net/tile.h"
#include "surface/plane_cover.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal {

// It needs no tile to be made, so that can be done while a method runs.
class Input_faces {
public:
  // The tiles will be `scale` times as large as the model.
  Input_faces(const Model& model, bool is_inside_out, const Number& scale);

  const Model& model() const { return m_ranked.model; }
  // Splits tiles where the model's colour changes, and says whether there was such a place. In a
  // plane where colours meet along a slanted line tiles stay whole.
  bool split_by_color(std::vector<Tile>& tiles) const;
  bool has_slanted_colors() const { return m_has_slanted_colors; }
  // The face that holds a tile's centre.
  std::uint32_t face_under(const Tile& tile) const;

private:
  struct Color_regions {
    std::vector<Rectangle> rectangles; // lowest first
    Box_index index;
  };

  void index_faces(std::uint32_t plane);
  void index_colors(std::uint32_t plane);
  std::uint32_t plane_of(const Tile& tile) const;
  Rank cell_of(int axis, const Number& doubled) const;
  std::vector<Tile> parts_by_color(const Tile& tile) const;

  Ranked_model m_ranked;
  bool m_is_inside_out;
  bool m_has_slanted_colors = false;
  Number m_scale;
  Grid m_doubled; // at twice the tiles' scale, where their centres are whole numbers too
  std::array<std::vector<std::uint32_t>, 6> m_plane_at; // by normal and rank
  std::map<std::uint32_t, Box_index> m_faces;           // of the planes that have many
  std::map<std::uint32_t, Color_regions> m_colors;      // of the planes that have several
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
