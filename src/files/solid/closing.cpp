// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/closing.h"

#include "basics/failure.h"
#include "basics/wording.h"
#include "decals/painting.h"
#include "solid/assembly.h"
#include "soup/soup.h"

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
void replace_faces(Model& model, const Soup& soup, const Walls& shown, const std::vector<Cap>& caps,
                   Monitor& monitor) {
  Colored_rectangles colored = color_boundary(shown, soup, monitor);
  for (const Cap& cap : caps)
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : cap.walls[axis]) {
        colored.rectangles.push_back(corners_of(axis, wall));
        if (!model.colors.empty())
          colored.colors.push_back(model.colors[cap.edge.face]);
      }
  set_faces(model, std::move(colored), soup.ranked().grid);
}

void report_sealing(const Sealing& sealing, Holes holes, std::vector<std::string>& repairs) {
  if (sealing.hidden > 0)
    repairs.push_back("sealed " + counted(sealing.hidden, "opening") + " that another part hides");
  if (const std::string count = counted(sealing.visible, "hole"); sealing.visible > 0)
    repairs.push_back(holes == Holes::KEEP ? "kept " + count + " open" : "filled " + count);
}

} // namespace

Closed_model close_model(Model& model, const Texturing& texturing, double tolerance, Holes holes,
                         Reading_result& result, Monitor& monitor) {
  std::vector<std::string>& repairs = result.repairs;
  model.is_open = model.is_open && holes != Holes::FILL;
  std::optional<Failure> fault;
  if (std::optional<Surface> surface = try_surface(model, fault, monitor))
    return with_own_faces(model, std::move(*surface), texturing, repairs, monitor);

  const Soup soup(model, tolerance);
  const Assembly assembly = combine(soup, monitor);
  const bool has_only_sheets = is_empty(assembly.boundary);
  if (has_only_sheets && holes != Holes::KEEP)
    throw Failure(Status::OPEN,
                  "the surface is open: it has only sheets with no thickness, such as face " +
                      std::to_string(soup.all_faces().front()));
  const Sealing sealing = seal(soup, assembly, holes);
  model.is_open = holes == Holes::KEEP && (has_only_sheets || sealing.visible > 0);
  // In a surface that stays open, what looks like a sheet is wanted too.
  if (model.is_open && !assembly.loose_faces.empty() && sealing.hidden == 0 &&
      !assembly.has_overlaps())
    if (std::optional<Surface> surface = try_surface(model, fault, monitor)) {
      repairs.emplace_back("kept the surface open");
      return with_own_faces(model, std::move(*surface), texturing, repairs, monitor);
    }
  if (has_only_sheets)
    pass_on(*fault, model);

  report_difference(soup, assembly, result);
  report_sealing(sealing, holes, repairs);
  const Walls shown = uncovered(assembly.boundary, support_of(assembly.openings));
  const Face_list flat_faces = assembly.flat_faces();
  if (may_need_decals(model, texturing) || (!model.colors.empty() && !flat_faces.empty()))
    paint_boundary(model, soup, texturing, shown, flat_faces, repairs, monitor);
  replace_faces(model, soup, shown, sealing.caps, monitor);
  return {build_surface(model, monitor), false};
}

} // namespace CGAL::Epsilon_unfolding::internal
