// SPDX-License-Identifier: GPL-3.0-or-later
// Finds which face shows at each point of a view of the assembled model.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_FACE_BUFFER_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_FACE_BUFFER_H

#include "plan/solids.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// All views are at a slant. The first is from the front and above.
struct Viewpoint {
  bool from_behind = false, from_below = false;
};

// Solids from `first` up to `end`, each moved away from the largest by `spread` times its distance.
struct Scene {
  std::size_t first, end;
  double spread = 0;
};

// A grid of samples, row by row from the top, that just holds the scene.
class Face_buffer {
public:
  static constexpr std::uint32_t nothing = UINT32_MAX;

  // Has an even number of columns and rows, about as many as given on the side that limits it.
  Face_buffer(const Scaled_net& flat, const Solids& solids, const Scene& scene, Viewpoint view,
              int most_columns, int most_rows);

  int columns() const { return m_columns; }
  int rows() const { return m_rows; }
  const std::vector<std::uint32_t>& faces() const { return m_faces; }
  // From the frame of a solid to the column, the row, and the nearness to the eye.
  Model_pose to_samples(std::size_t solid) const;
  // The same for the assembled model.
  const Model_pose& camera() const { return m_camera; }
  Spot spot_at(std::size_t sample) const;
  bool looks_at_eye(std::uint32_t face) const;

  // Calls visit(sample, column, row) for the samples in a convex polygon.
  template <class Polygon, class Visit>
  void for_each_sample(const Polygon& corners, const Visit& visit) const {
    const auto [top, bottom] = rows_of(corners.data(), corners.size());
    for (int row = top; row < bottom; ++row)
      for (auto [column, end] = columns_of(corners.data(), corners.size(), row); column < end;
           ++column)
        visit(std::size_t(row) * std::size_t(m_columns) + std::size_t(column), column, row);
  }
  std::array<Spot, 4> corners_of(std::uint32_t face) const;

private:
  std::pair<int, int> rows_of(const Spot* corners, std::size_t count) const;
  std::pair<int, int> columns_of(const Spot* corners, std::size_t count, int row) const;
  void fit(int most_columns, int most_rows);
  void draw(std::uint32_t face, const Model_pose& pose);

  const Scaled_net& m_flat;
  const Solids& m_solids;
  Scene m_scene;
  Model_pose m_camera;
  int m_columns = 0, m_rows = 0;
  std::vector<std::uint32_t> m_faces;
  std::vector<float> m_nearness;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
