// SPDX-License-Identifier: GPL-3.0-or-later
// Pictures of the assembled model. They are made of pixels, so a large model costs no more to print
// than a small one.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GUIDE_VIEWS_H
#define CGAL_EPSILON_UNFOLDING_SRC_GUIDE_VIEWS_H

#include "paint/paint_patches.h"
#include "plan/solids.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Painted_model {
  const Orthogonal_net& flat;
  const Solids& solids;
  Paint_patches paint;

  // The share of the light that falls on a face, or on its unprinted side.
  double light_on(std::uint32_t face, bool inside = false) const;
};

// All views are at a slant. The first is from the front and above.
struct Viewpoint {
  bool from_behind = false, from_below = false;
};

// Solids from `first` up to `end`, each moved away from the largest by `spread` times its distance.
struct Scene {
  std::size_t first, end;
  double spread = 0;
};

// Which face shows at each of a grid of samples, row by row from the top, that just holds a scene.
class Face_buffer {
public:
  static constexpr std::uint32_t nothing = UINT32_MAX;

  // Has an even number of columns and rows, about as many as given on the side that limits it.
  Face_buffer(const Painted_model& model, const Scene& scene, Viewpoint view, int most_columns,
              int most_rows);

  int columns() const { return m_columns; }
  int rows() const { return m_rows; }
  const std::vector<std::uint32_t>& faces() const { return m_faces; }
  // From the frame of a solid to the column, the row, and the nearness to the eye.
  Model_pose to_samples(std::size_t solid) const;
  // The same for the assembled model.
  const Model_pose& camera() const { return m_camera; }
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
  std::array<Coordinates, 4> corners_of(std::uint32_t face) const;

private:
  std::pair<int, int> rows_of(const Coordinates* corners, std::size_t count) const;
  std::pair<int, int> columns_of(const Coordinates* corners, std::size_t count, int row) const;
  void fit(int most_columns, int most_rows);
  void draw(std::uint32_t face, const Model_pose& pose, std::vector<float>& nearest);

  const Orthogonal_net& m_flat;
  const Solids& m_solids;
  Scene m_scene;
  Model_pose m_camera;
  int m_columns = 0, m_rows = 0;
  std::vector<std::uint32_t> m_faces;
};

inline constexpr Rgb edge_color = {45, 45, 45};

// The colour of each sample of a buffer: painted, lit, and with a line along each edge.
std::vector<Rgb> shade(const Painted_model& model, const Face_buffer& buffer);

// Adds the samples to a picture, four to a pixel, as large as they fit in `frame`. Gives their box.
Box add_samples(const Face_buffer& buffer, const std::vector<Rgb>& samples, const Box& frame,
                Picture& picture);

// Gives each solid that shows its letter, within `frame`, and a line to where it belongs. The
// buffer is printed in `box`. A letter for which there is no room is left out.
void add_callouts(const Solids& solids, const Face_buffer& buffer, const Box& box, const Box& frame,
                  Length size, Picture& picture);

// A view from the front and above, and a smaller one from behind and below, side by side in
// `frame`. If the scene is spread, the solids bear their letters, in type of about `text_size`.
Picture draw_views(const Painted_model& model, const Scene& scene, const Box& frame,
                   Length text_size, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
