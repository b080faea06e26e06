// SPDX-License-Identifier: GPL-3.0-or-later
#include "ink/overlays.h"

#include "ink/inking.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

Path ring(Point centre, Length radius) {
  constexpr int corners = 48;
  Path path;
  for (int i = 0; i <= corners; ++i) {
    const double angle = 2 * std::acos(-1.0) * (i % corners) / corners;
    path.push_back(centre + Point{std::llround(double(radius) * std::cos(angle)),
                                  std::llround(double(radius) * std::sin(angle))});
  }
  return path;
}

void add_routes(const Scaled_net& flat, std::vector<Picture>& parts) {
  const Box_index faces(parts.size() > 1 ? flat.boxes : std::vector<Box>());
  for (const std::vector<Route_point>& route : flat.net.routes) {
    if (route.size() < 2)
      continue;
    Path path;
    for (const Route_point& point : route)
      path.push_back(flat.on_paper(point.flat));
    const std::vector<std::uint32_t> near = faces.overlapping(Box{path[0], path[0]}.grown(1));
    const std::uint32_t piece = near.empty() ? 0 : flat.pieces[near[0]];
    part_of(parts, piece).lines[ROUTE_PEN].push_back(std::move(path));
  }
}

void add_faults(const Scaled_net& flat, const std::vector<Fault>& faults, Picture& whole_net) {
  const Box bounds = whole_net.bounds();
  const Length radius = std::max(3 * mm, std::max(bounds.width(), bounds.height()) / 30);
  std::vector<Path>& marks = whole_net.lines[FAULT_PEN];
  for (const Fault& fault : faults) {
    for (const std::size_t face : fault.faces) {
      if (face >= flat.boxes.size() || flat.net.faces[face].size() == 0)
        continue;
      Path outline = counter_clockwise(flat.polygon(face));
      whole_net.areas.push_back({outline, {255, 190, 225}});
      outline.push_back(outline.front());
      marks.push_back(std::move(outline));
    }
    if (fault.flat_point)
      for (const Length size : {radius, mm / 3})
        marks.push_back(ring(flat.on_paper(*fault.flat_point), size));
  }
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
