// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/closing.h"

#include "basics/failure.h"
#include "decals/painting.h"
#include "solid/holes.h"
#include "solid/unite.h"
#include "soup/face_colors.h"
#include "soup/welding.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

[[noreturn]] void pass_on(const Failure& fault, const Model& model) {
  const bool is_turned = model.rotation || !model.placements.empty();
  throw Failure(fault.status(),
                fault.what() +
                    std::string(is_turned ? " (in the rotated model's coordinates)" : ""));
}

// Nothing, and the `fault`, if the faces do not bound a solid as they stand.
std::optional<Surface> try_surface(const Model& model, std::optional<Failure>& fault,
                                   Monitor& monitor) {
  try {
    return build_surface(model, monitor);
  } catch (const Failure& failure) {
    if (failure.status() == Status::NOT_ORTHOGONAL)
      pass_on(failure, model);
    if (failure.status() != Status::OPEN && failure.status() != Status::SELF_INTERSECTING)
      throw;
    fault = failure;
    return std::nullopt;
  }
}

Closed_model with_own_faces(Model& model, Surface surface, const Texturing& texturing,
                            std::vector<std::string>& repairs, Monitor& monitor) {
  if (may_need_decals(model, texturing)) {
    const Soup soup(model, 0);
    Walls boundary;
    append(boundary, soup.walls_of(soup.all_faces(), Soup::Count::SIGNED).value(),
           surface.was_inside_out ? -1 : 1);
    paint_boundary(model, soup, texturing, boundary, {}, repairs, monitor);
  }
  return {std::move(surface)};
}

// A cap takes the colour of a face on its rim.
void replace_faces(Model& model, const Soup& soup, const Sealed_solid& solid, Monitor& monitor) {
  Colored_rectangles colored = color_boundary(solid.boundary, soup, monitor);
  for (const Cap& cap : solid.caps)
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : cap.walls[axis]) {
        colored.rectangles.push_back(corners_of(axis, wall));
        if (!model.colors.empty())
          colored.colors.push_back(model.colors[cap.edge.face]);
      }
  set_faces(model, std::move(colored), soup.ranked().grid);
}

} // namespace

Closed_model close_model(Model& model, const Texturing& texturing, double tolerance, Holes holes,
                         std::vector<std::string>& repairs, Monitor& monitor) {
  std::optional<Failure> fault;
  if (std::optional<Surface> surface = try_surface(model, fault, monitor))
    return with_own_faces(model, std::move(*surface), texturing, repairs, monitor);

  const Soup soup(model, tolerance);
  std::vector<std::string> lines;
  report_faces_without_area(model, soup.all_faces().size(), lines);
  std::optional<Walls> boundary = unite(soup, lines, monitor);
  const std::optional<Sealed_solid> solid =
      boundary ? Sealed_solid{std::move(*boundary), {}} : seal(soup, holes, lines, monitor);
  if (!solid)
    pass_on(*fault, model);
  model.is_open = solid->is_open;
  // In a surface that stays open, what looks like a sheet is wanted too.
  if (solid->is_open && solid->lacks_only_sheets)
    if (std::optional<Surface> surface = try_surface(model, fault, monitor)) {
      repairs.emplace_back("kept the surface open");
      return with_own_faces(model, std::move(*surface), texturing, repairs, monitor);
    }
  if (is_empty(solid->boundary))
    pass_on(*fault, model);
  repairs.insert(repairs.end(), lines.begin(), lines.end());
  if (may_need_decals(model, texturing) || (!model.colors.empty() && !solid->flat_faces.empty()))
    paint_boundary(model, soup, texturing, solid->boundary, solid->flat_faces, repairs, monitor);
  replace_faces(model, soup, *solid, monitor);
  return {build_surface(model, monitor), false};
}

} // namespace CGAL::Epsilon_unfolding::internal
