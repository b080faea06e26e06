// SPDX-License-Identifier: GPL-3.0-or-later
// Finds which face shows at each point of a view.
#include "guide/views.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Keeps the outline off the border of the picture.
constexpr int blank_border = 3;

// A solid may be too small beside another to have any size in doubles.
constexpr double most_samples_per_mm = 1e9;

// Right, down and towards the eye: turned by 35 degrees, and tilted by 25.
Rotation axes_of(Viewpoint view) {
  const double front = view.from_behind ? -1 : 1, above = view.from_below ? -1 : 1;
  return {{{0.81915 * front, 0.57358 * front, 0},
           {0.24240 * front * above, -0.34619 * front * above, -0.90631},
           {0.51984 * front, -0.74240 * front, 0.42262 * above}}};
}

// The first of `count` samples whose centre is at or past a coordinate.
int sample_from(double at, int count) {
  return at > 0 ? int(std::ceil(std::min(at, double(count)) - 0.5)) : 0;
}

} // namespace

Face_buffer::Face_buffer(const Painted_model& model, const Scene& scene, Viewpoint view,
                         int most_columns, int most_rows)
    : m_flat(model.flat), m_solids(model.solids), m_scene(scene), m_camera{axes_of(view), {}} {
  fit(most_columns, most_rows);
  m_faces.assign(std::size_t(m_columns) * std::size_t(m_rows), nothing);
  std::vector<float> nearest(m_faces.size(), -HUGE_VALF);
  for (std::size_t solid = scene.first; solid < scene.end; ++solid) {
    const Model_pose pose = to_samples(solid);
    for (const std::uint32_t face : m_solids.list[solid].faces)
      if (m_solids.list[solid].has_rim || pose(m_flat.patches[face].normal)[2] > 0)
        draw(face, pose, nearest);
  }
}

void Face_buffer::fit(int most_columns, int most_rows) {
  Bounds_3 bounds;
  for (std::size_t solid = m_scene.first; solid < m_scene.end; ++solid) {
    const Model_pose pose = to_samples(solid);
    for (const std::uint32_t face : m_solids.list[solid].faces)
      for (const Coordinates& corner : posed_corners(m_flat, face, pose))
        bounds.add(corner);
  }
  const double width = bounds.high[0] - bounds.low[0], height = bounds.high[1] - bounds.low[1];
  const double zoom = std::min({most_columns / width, most_rows / height, most_samples_per_mm});
  const auto count = [](double samples, int most) {
    return 2 * (sample_from(samples, most) / 2 + 1 + blank_border);
  };
  m_columns = count(width * zoom, most_columns);
  m_rows = count(height * zoom, most_rows);
  for (int row = 0; row < 3; ++row) {
    for (double& entry : m_camera.rotation[row])
      entry *= zoom;
    m_camera.shift[row] = (row == 0 ? m_columns : m_rows) / 2.0 - bounds.middle(row) * zoom;
  }
}

Model_pose Face_buffer::to_samples(std::size_t solid) const {
  Model_pose pose = m_solids.list[solid].pose;
  for (int k = 0; k < 3; ++k)
    pose.shift[k] += m_scene.spread *
                     (m_solids.list[solid].bounds.middle(k) - m_solids.list[0].bounds.middle(k));
  return m_camera * pose;
}

std::array<Coordinates, 4> Face_buffer::corners_of(std::uint32_t face) const {
  return posed_corners(m_flat, face, to_samples(m_solids.of_face[face]));
}

bool Face_buffer::looks_at_eye(std::uint32_t face) const {
  const Model_pose& pose = m_solids.list[m_solids.of_face[face]].pose;
  return dot(m_camera.rotation[2], pose(m_flat.patches[face].normal)) > 0;
}

std::pair<int, int> Face_buffer::rows_of(const Coordinates* corners, std::size_t count) const {
  const auto [top, bottom] =
      std::minmax_element(corners, corners + count,
                          [](const Coordinates& a, const Coordinates& b) { return a[1] < b[1]; });
  return {sample_from((*top)[1], m_rows), sample_from((*bottom)[1], m_rows)};
}

std::pair<int, int> Face_buffer::columns_of(const Coordinates* corners, std::size_t count,
                                            int row) const {
  const double y = row + 0.5;
  double left = HUGE_VAL, right = -HUGE_VAL;
  for (std::size_t i = 0, before = count - 1; i < count; before = i++) {
    const Coordinates &a = corners[before], &b = corners[i];
    if ((a[1] <= y) != (b[1] <= y)) {
      const double x = a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]);
      left = std::min(left, x);
      right = std::max(right, x);
    }
  }
  return {sample_from(left, m_columns), sample_from(right, m_columns)};
}

void Face_buffer::draw(std::uint32_t face, const Model_pose& pose, std::vector<float>& nearest) {
  const std::array<Coordinates, 4> corners = posed_corners(m_flat, face, pose);
  const Coordinates normal = pose(m_flat.patches[face].normal);
  if (normal[2] == 0)
    return;
  const double per_column = -normal[0] / normal[2], per_row = -normal[1] / normal[2];
  const double at_origin =
      corners[0][2] + per_column * (0.5 - corners[0][0]) + per_row * (0.5 - corners[0][1]);
  for_each_sample(corners, [&](std::size_t sample, int column, int row) {
    if (const auto nearness = float(at_origin + per_column * column + per_row * row);
        nearness > nearest[sample]) {
      nearest[sample] = nearness;
      m_faces[sample] = face;
    }
  });
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
