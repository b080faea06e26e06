// SPDX-License-Identifier: GPL-3.0-or-later

#include "read/formats.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

Rgb to_rgb(const std::array<double, 3>& components, double full) {
  const auto byte = [&](double component) {
    return std::uint8_t(component > 0 ? std::lround(255 * std::min(component / full, 1.0)) : 0);
  };
  return {byte(components[0]), byte(components[1]), byte(components[2])};
}

Rgb linear_to_rgb(const std::array<double, 3>& components) {
  std::array<double, 3> coded{};
  std::transform(components.begin(), components.end(), coded.begin(), [](double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
  });
  return to_rgb(coded, 1);
}

void Unscaled_colors::set(std::size_t item, const std::array<double, 3>& components) {
  m_colors.resize(std::max(m_colors.size(), item + 1));
  std::array<float, 3>& color = m_colors[item].emplace();
  for (int i = 0; i < 3; ++i) {
    color[i] = components[i] > 0 ? float(std::min(components[i], 255.0)) : 0;
    m_some_pass_one = m_some_pass_one || color[i] >= 2;
  }
}

Colors Unscaled_colors::scaled(std::size_t count) const {
  Colors colors(m_colors.empty() ? 0 : count);
  for (std::size_t item = 0; item < m_colors.size(); ++item) {
    if (!m_colors[item])
      continue;
    const auto [red, green, blue] = *m_colors[item];
    const bool has_fraction =
        red != std::trunc(red) || green != std::trunc(green) || blue != std::trunc(blue);
    const bool runs_to_one = !m_some_pass_one || (has_fraction && std::max({red, green, blue}) < 2);
    colors[item] = to_rgb({red, green, blue}, runs_to_one ? 1 : 255);
  }
  return colors;
}

Rgb mean_color(const std::vector<Rgb>& corners, std::vector<std::string>& notes) {
  if (std::equal(corners.begin() + 1, corners.end(), corners.begin()))
    return corners[0];
  note_once(notes, "gave each face whose corners differ in colour the mean of those colours");
  std::array<double, 3> sum{};
  for (const Rgb& corner : corners)
    for (int i = 0; i < 3; ++i)
      sum[i] += corner[i];
  return to_rgb(sum, 255.0 * double(corners.size()));
}

void color_faces_by_vertices(Parsed_model& parsed, const Colors& vertex_colors) {
  if (vertex_colors.empty())
    return;
  Model& model = parsed.model;
  model.colors.resize(model.faces.size());
  std::vector<Rgb> corners;
  for (std::size_t face = 0; face < model.faces.size(); ++face) {
    corners.clear();
    for (const std::uint32_t vertex : model.faces[face])
      if (vertex_colors[vertex])
        corners.push_back(*vertex_colors[vertex]);
    if (!model.colors[face] && corners.size() == model.faces[face].size())
      model.colors[face] = mean_color(corners, parsed.notes);
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
