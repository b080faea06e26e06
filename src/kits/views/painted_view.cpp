// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/painted_view.h"

#include "paint/texels.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Rgb unprinted_color = {232, 232, 232};

// Each way that a face can look has a shade of its own.
double light_from(const Painted_model& model, std::uint32_t face, bool inside) {
  const Direction outward = model.flat.patches[face].normal;
  const auto [x, y, z] = model.solids.list[model.solids.of_piece[model.flat.pieces[face]]].pose(
      inside ? -outward : outward);
  return 1 - 0.26 * x * x - 0.11 * y * y - (z < 0 ? 0.38 * z * z : 0);
}

// Even the darkest faces differ with the light.
Rgb lit(Rgb color, double light) {
  const double lift = is_dark(color) ? 45 * light - 25 : 0;
  for (std::uint8_t& channel : color)
    channel = std::uint8_t(std::min(255.0, channel * light + lift));
  return color;
}

bool is_one_flat_area(const Scaled_net& flat, const Solids& solids, std::uint32_t a,
                      std::uint32_t b) {
  if (a == Face_buffer::nothing || b == Face_buffer::nothing)
    return false;
  const Patch &one = flat.patches[a], &other = flat.patches[b];
  const int axis = one.normal.axis();
  return one.normal == other.normal && one.low[axis] == other.low[axis] &&
         solids.of_piece[flat.pieces[a]] == solids.of_piece[flat.pieces[b]];
}

void draw_edges(const Scaled_net& flat, const Solids& solids, const Face_buffer& buffer,
                std::vector<Rgb>& samples) {
  const std::vector<std::uint32_t>& faces = buffer.faces();
  const auto below = std::size_t(buffer.columns());
  for (std::size_t i = 0; i + below < faces.size(); ++i)
    for (const std::size_t next : {i + 1, i + below})
      if (faces[i] != faces[next] && !is_one_flat_area(flat, solids, faces[i], faces[next]))
        samples[i] = edge_color;
}

// Takes (x, y, 0) of a face on paper to where that is in the buffer.
Model_pose paper_to_samples(const Painted_model& model, const Face_buffer& buffer,
                            std::uint32_t face) {
  const Scaled_net& flat = model.flat;
  const Polygons::Cycle cycle = flat.net.faces[face];
  const Direction along = direction_between(flat.ranks[cycle[0]], flat.ranks[cycle[1]]),
                  normal = flat.patches[face].normal;
  const int heading = flat.heading({cycle[0], cycle[1], face, face, Edge_kind::CUT});
  Direction east = along;
  for (int turn = 0; turn < heading; ++turn)
    east = cross(east, normal);
  Model_pose folding;
  const std::array columns = {east, cross(normal, east), normal};
  for (std::size_t k = 0; k < 3; ++k)
    folding.rotation[columns[k].axis()][k] = double(columns[k].sign()) / mm;
  const Spot corner = flat.in_millimetres(flat.ranks[cycle[0]]),
             moved = folding({double(flat.points[cycle[0]].x), double(flat.points[cycle[0]].y), 0});
  folding.shift = {corner[0] - moved[0], corner[1] - moved[1], corner[2] - moved[2]};
  return buffer.to_samples(model.solids.of_piece[flat.pieces[face]]) * folding;
}

Rgb painted_over(const Rgb& ground, const Paint_patch& patch, Point at) {
  if (patch.image == nullptr)
    return patch.decal->color;
  const auto pick = [&](int axis) {
    const auto texel = std::int64_t(std::floor(patch.to_texel[axis](at)));
    return Texel_picks(patch, axis, {texel, texel + 1});
  };
  const Rgba color = mean_color(patch, pick(0), pick(1));
  return color[3] == 255 ? Rgb{color[0], color[1], color[2]}
                         : blended(ground, {color[0], color[1], color[2]}, color[3] / 255.0);
}

void paint_face(const Painted_model& model, const Face_buffer& buffer, std::uint32_t face,
                std::vector<Rgb>& samples) {
  const Model_pose pose = paper_to_samples(model, buffer, face);
  for (const Paint_patch& patch : model.paint.by_face[face]) {
    std::vector<Spot> corners;
    for (const Point corner : patch.polygon)
      corners.push_back(pose({double(corner.x), double(corner.y), 0}));
    buffer.for_each_sample(corners, [&](std::size_t sample, int, int) {
      if (buffer.faces()[sample] != face)
        return;
      const Spot at = pose.undone(buffer.spot_at(sample));
      samples[sample] = painted_over(samples[sample], patch, {Length(at[0]), Length(at[1])});
    });
  }
}

} // namespace

Rgb blended(const Rgb& from, const Rgb& to, double share) {
  Rgb mixed = {};
  for (std::size_t k = 0; k < 3; ++k)
    mixed[k] = std::uint8_t(std::lround(from[k] + share * (to[k] - from[k])));
  return mixed;
}

double Painted_model::light_on(std::uint32_t face) const {
  return light_from(*this, face, false);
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
      after = buffer.looks_at_eye(faces[i])
                  ? lit(before, model.light_on(faces[i]))
                  : lit(unprinted_color, light_from(model, faces[i], true));
    }
    samples[i] = after;
  }
  draw_edges(model.flat, model.solids, buffer, samples);
  return samples;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
