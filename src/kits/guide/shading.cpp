// SPDX-License-Identifier: GPL-3.0-or-later
// The colours of a view: paint, light and edges.
#include "guide/views.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Rgb unprinted_color = {232, 232, 232};

// Even the darkest faces differ with the light.
Rgb lit(Rgb color, double light) {
  const double lift = is_dark(color) ? 45 * light - 25 : 0;
  for (std::uint8_t& channel : color)
    channel = std::uint8_t(std::min(255.0, channel * light + lift));
  return color;
}

bool is_one_flat_area(const Painted_model& model, std::uint32_t a, std::uint32_t b) {
  if (a == Face_buffer::nothing || b == Face_buffer::nothing)
    return false;
  const Patch &one = model.flat.patches[a], &other = model.flat.patches[b];
  const int axis = one.normal.axis();
  return one.normal == other.normal && one.low[axis] == other.low[axis] &&
         model.solids.of_face[a] == model.solids.of_face[b];
}

void draw_edges(const Painted_model& model, const Face_buffer& buffer, std::vector<Rgb>& samples) {
  const std::vector<std::uint32_t>& faces = buffer.faces();
  const auto below = std::size_t(buffer.columns());
  for (std::size_t i = 0; i + below < faces.size(); ++i)
    for (const std::size_t next : {i + 1, i + below})
      if (faces[i] != faces[next] && !is_one_flat_area(model, faces[i], faces[next]))
        samples[i] = edge_color;
}

// Takes (x, y, 0) of a face on paper to where that is in the buffer.
Model_pose paper_to_samples(const Painted_model& model, const Face_buffer& buffer,
                            std::uint32_t face) {
  const Orthogonal_net& flat = model.flat;
  const std::uint32_t vertex = flat.net.faces[face][0];
  const auto [east, north] = flat.paper_axes(face);
  const std::array columns = {east, north, flat.patches[face].normal};
  Model_pose folding;
  for (std::size_t k = 0; k < 3; ++k)
    folding.rotation[columns[k].axis()][k] = double(columns[k].sign()) / mm;
  const Coordinates corner = flat.in_millimetres(flat.ranks[vertex]),
                    moved =
                        folding({double(flat.points[vertex].x), double(flat.points[vertex].y), 0});
  folding.shift = {corner[0] - moved[0], corner[1] - moved[1], corner[2] - moved[2]};
  return buffer.to_samples(model.solids.of_face[face]) * folding;
}

void paint_face(const Painted_model& model, const Face_buffer& buffer, std::uint32_t face,
                std::vector<Rgb>& samples) {
  const Model_pose pose = paper_to_samples(model, buffer, face);
  const Rotation& to = pose.rotation;
  const double scale = 1 / (to[0][0] * to[1][1] - to[0][1] * to[1][0]);
  for (const Paint_patch& patch : model.paint.by_face[face]) {
    std::vector<Coordinates> corners;
    for (const Point corner : patch.polygon)
      corners.push_back(pose({double(corner.x), double(corner.y), 0}));
    Point texel; // most samples show the same as the one before
    Rgba color = patch.color_of(texel);
    buffer.for_each_sample(corners, [&](std::size_t sample, int column, int row) {
      if (buffer.faces()[sample] != face)
        return;
      const double right = (column + 0.5 - pose.shift[0]) * scale,
                   down = (row + 0.5 - pose.shift[1]) * scale;
      const Point at = {Length(right * to[1][1] - down * to[0][1]),
                        Length(down * to[0][0] - right * to[1][0])};
      if (const Point next = patch.texel_at(at); next != texel) {
        texel = next;
        color = patch.color_of(texel);
      }
      if (color[3] != 0)
        samples[sample] = color[3] == 255 ? rgb_of(color) : laid_over(color, samples[sample]);
    });
  }
}

} // namespace

// Each way that a face can look has a shade of its own.
double Painted_model::light_on(std::uint32_t face, bool inside) const {
  const Direction outward = flat.patches[face].normal;
  const auto [x, y, z] = solids.list[solids.of_face[face]].pose(inside ? -outward : outward);
  return 1 - 0.26 * x * x - 0.11 * y * y - (z < 0 ? 0.38 * z * z : 0);
}

std::vector<Rgb> shade(const Painted_model& model, const Face_buffer& buffer) {
  const std::vector<std::uint32_t>& faces = buffer.faces();
  std::vector<Rgb> samples(faces.size(), white);
  std::vector<bool> is_seen(model.flat.colors.size());
  for (std::size_t i = 0; i < faces.size(); ++i)
    if (faces[i] != Face_buffer::nothing) {
      samples[i] = model.flat.colors[faces[i]];
      is_seen[faces[i]] = true;
    }
  for (std::uint32_t face = 0; face < model.paint.by_face.size(); ++face)
    if (is_seen[face] && !model.paint.by_face[face].empty())
      paint_face(model, buffer, face, samples);
  Rgb before = white, after = white;
  for (std::size_t i = 1; i < faces.size(); ++i) {
    if (faces[i] == Face_buffer::nothing)
      continue;
    if (faces[i] != faces[i - 1] || samples[i] != before) {
      before = samples[i];
      after = buffer.looks_at_eye(faces[i]) ? lit(before, model.light_on(faces[i]))
                                            : lit(unprinted_color, model.light_on(faces[i], true));
    }
    samples[i] = after;
  }
  draw_edges(model, buffer, samples);
  return samples;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
