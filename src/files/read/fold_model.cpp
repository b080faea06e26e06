// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/formats.h"

#include "fold/fold.h"
#include "io/limits.h"

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

Parsed_model parse_fold(std::string_view text, Monitor& monitor) {
  Net net = read_fold(text, monitor, Fold_use::MODEL);
  if (net.folded_points.empty())
    throw Failure(Status::UNREADABLE, "no frame of the FOLD file is in 3D, so it holds no model");
  check_limit(net.folded_points.size(), maximum_vertices, "vertices");
  check_limit(net.faces.size(), maximum_faces, "faces");
  for (const Point_3& point : net.folded_points)
    for (const Number& coordinate : point)
      if (std::abs(coordinate.to_double()) > maximum_coordinate)
        throw Failure(Status::TOO_LARGE, "a coordinate is past the limit on size, 1e100");
  for (std::size_t face = 0; face < net.faces.size(); ++face)
    if (net.faces[face].size() == 0)
      throw Failure(Status::UNREADABLE, "face " + std::to_string(face) + " has no vertices");
  Parsed_model parsed;
  parsed.model = {std::move(net.folded_points), std::move(net.faces), std::move(net.colors),
                  net.rotation};
  parsed.model.paint = std::move(net.paint);
  parsed.model.placements = std::move(net.placements);
  parsed.model.up = net.up;
  parsed.millimeters_per_unit = net.millimeters_per_unit;
  parsed.model.is_open = net.is_open;
  parsed.model.front = net.front;
  parsed.shares_vertices = false; // not across the cuts of a net
  parsed.is_exact = text.find("\"vertices_cgal:exactCoords\"") != std::string_view::npos;
  return parsed;
}

} // namespace CGAL::Epsilon_unfolding::internal
