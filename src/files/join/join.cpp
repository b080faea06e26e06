// SPDX-License-Identifier: GPL-3.0-or-later
#include "join/join.h"

#include "basics/failure.h"
#include "basics/wording.h"
#include "decals/color_finder.h"
#include "solid/closing.h"
#include "soup/soup.h"
#include "soup/welding.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// In the colour that most of its neighbours have.
Added_cell colored_cell(const Rank_3& at, const Cell_lattice& lattice, const Color_finder& finder) {
  Added_cell cell{
      lattice.grid().point(at), lattice.grid().point({at[0] + 1, at[1] + 1, at[2] + 1}), {}};
  std::vector<std::optional<Rgb>> colors;
  for (const auto& [way, shell] : lattice.contacts_of(at)) {
    Point_3 middle;
    for (int axis = 0; axis < 3; ++axis)
      middle[axis] = (cell.low[axis] + cell.high[axis]) / 2;
    middle[way.axis()] = (way.is_positive() ? cell.high : cell.low)[way.axis()];
    colors.push_back(finder.at(middle, -way));
  }
  const auto votes = [&](const std::optional<Rgb>& color) {
    return std::count(colors.begin(), colors.end(), color);
  };
  cell.color = *std::max_element(colors.begin(), colors.end(),
                                 [&](const auto& a, const auto& b) { return votes(a) < votes(b); });
  return cell;
}

void add_faces(const Added_cell& cell, Model& model) {
  if (cell.color)
    model.colors.resize(model.faces.size());
  const std::size_t first = model.points.size();
  for (int i = 0; i < 8; ++i)
    model.points.push_back({(i % 2 == 0 ? cell.low : cell.high)[0],
                            (i / 2 % 2 == 0 ? cell.low : cell.high)[1],
                            (i < 4 ? cell.low : cell.high)[2]});
  for (std::array<std::size_t, 4> face : {std::array<std::size_t, 4>{0, 2, 3, 1},
                                          {4, 5, 7, 6},
                                          {0, 1, 5, 4},
                                          {2, 6, 7, 3},
                                          {0, 4, 6, 2},
                                          {1, 3, 7, 5}}) {
    for (std::size_t& vertex : face)
      vertex += first;
    model.faces.push_back(face);
    if (!model.colors.empty())
      model.colors.push_back(cell.color);
  }
}

std::string summary_of(const Joining_result& result, const Number& step) {
  const std::string solids = counted(result.solids_before, "solid");
  if (result.cells.empty())
    return result.solids_before == 1 ? "joined nothing: the model is one solid"
                                     : "joined nothing: the " + solids + " do not touch";
  constexpr std::size_t most_places = 3; // it is to be one line
  std::vector<std::string> places;
  for (std::size_t i = 0; i < std::min(result.cells.size(), most_places); ++i)
    places.push_back(show(result.cells[i].low));
  if (result.cells.size() > most_places)
    places.push_back(counted(result.cells.size() - most_places, "more place"));
  return "joined " + solids + " into " + std::to_string(result.solids_after) +
         (result.solids_after > 1 ? " that do not touch" : "") + ", by adding " +
         counted(result.cells.size(), "cell") + " of side " + show(step) + " at " + listed(places);
}

} // namespace

std::size_t count_solids(const Surface& surface) {
  return std::count_if(surface.shells.begin(), surface.shells.end(),
                       [](const Shell& shell) { return !shell.is_cavity; });
}

Joining_result join_touching_solids(Model& model, Surface& surface, Monitor& monitor) {
  Joining_result result;
  result.solids_before = result.solids_after = count_solids(surface);
  if (model.is_open) {
    result.summary = "joined nothing: the surface is open";
    return result;
  }
  Number step;
  // A new cell may touch a solid that floated. Each round joins some, so the rounds end.
  while (result.solids_after > 1) {
    const Soup soup(model, 0);
    step = step == 0 ? lattice_step(soup.ranked().grid) : step;
    const Cell_lattice lattice(surface, soup.ranked().grid, step);
    const std::vector<Rank_3> cells = lattice.joining_cells(monitor);
    if (cells.empty())
      break;
    const Color_finder finder(soup);
    Model joined = model;
    for (const Rank_3& cell : cells)
      add_faces(result.cells.emplace_back(colored_cell(cell, lattice, finder)), joined);
    const Soup all(joined, 0);
    set_faces(
        model,
        color_boundary(all.walls_of(all.all_faces(), Soup::Count::SIGNED).value(), all, monitor),
        all.ranked().grid);
    surface = build_surface(model, monitor);
    const std::size_t before = std::exchange(result.solids_after, count_solids(surface));
    ensure(result.solids_after < before, "cells to join solids");
  }
  result.summary = summary_of(result, step);
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal

namespace CGAL::Epsilon_unfolding {

Joining_result join_solids(Model& model, const Visitor& visitor) {
  return internal::guarded<Joining_result>([&](Joining_result& result) {
    internal::Monitor monitor(visitor);
    Model joined = model;
    Reading_result ignored;
    internal::Surface surface = internal::build_surface(joined, monitor);
    if (surface.was_inside_out)
      internal::weld(joined, true, false, ignored.repairs, monitor.threads());
    // Rectangles cannot hold a slanted border of colours.
    if (joined.paint.decals.empty())
      internal::close_model(joined, {}, 0, Holes::REFUSE, ignored, monitor);
    result = internal::join_touching_solids(joined, surface, monitor);
    if (!result.cells.empty())
      model = std::move(joined);
  });
}

} // namespace CGAL::Epsilon_unfolding
