// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/size_search.h"

#include "ink/sheets.h"
#include "picture/limits.h"
#include "surface/rectangles.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

using Try_size = std::function<Size_trial(double)>;

// Each try costs a whole kit. No model of the corpus needs half as many.
constexpr int most_growth_tries = 16;
constexpr double growth_for_numbers = 1.06;

// Up to so many faces, a kit takes a few hundredths of a second.
constexpr std::size_t quick_net_faces = 3000;

// A product that is a rounding error over a whole number is meant to be that number.
double whole_size_from(double size) {
  return std::ceil(size * (1 - 1e-12));
}

double smallest_comfortable(double least, const Try_size& try_size,
                            const std::function<void()>& keep) {
  double size = whole_size_from(least);
  for (int tries = 1;; ++tries) {
    const Size_trial trial = try_size(size);
    const double narrowest = trial.narrowest.value_or(comfortable_width);
    if (trial.sheets == SIZE_MAX)
      throw Failure(
          Status::TOO_LARGE,
          "to be comfortable to build, the model would be " + roughly(size, 3) +
              " mm long, and its kit would pass a limit; choose a size yourself, or larger paper");
    if ((narrowest >= comfortable_width && trial.illegible_numbers == 0) ||
        tries == most_growth_tries) {
      keep();
      return size;
    }
    size = std::max(size + 1, whole_size_from(size * (narrowest < comfortable_width
                                                          ? comfortable_width / narrowest
                                                          : growth_for_numbers)));
  }
}

// A larger size gives another net, which may pack better. So where that is quick, a few sizes
// past the first that does not fit are tried as well.
double largest_fitting(std::size_t sheets, double most, bool is_quick_to_try,
                       const Try_size& try_size, const std::function<void()>& keep) {
  double fitting = 0, failing = std::floor(most) + 1;
  const auto fits = [&](double size) {
    if (try_size(size).sheets > sheets)
      return false;
    fitting = size;
    keep();
    return true;
  };
  for (double share = 0.7; fitting == 0; share *= 0.85) {
    const double size = std::max(1.0, std::floor(failing * share));
    if (fits(size))
      break;
    if (size == 1)
      throw Failure(Status::TOO_LARGE,
                    "at no size does the kit fit " + counted(sheets, "sheet") +
                        ", as each piece needs room for its tabs, and cavities get sheets of their "
                        "own; allow more sheets, or try --no-cavities");
    failing = size;
  }
  while (failing - fitting > std::max(1.0, fitting / 100))
    if (const double size = std::floor((fitting + failing) / 2); !fits(size))
      failing = size;
  for (int misses = 0; is_quick_to_try && misses < 4 && failing < most;
       misses = fits(failing) ? 0 : misses + 1)
    failing = std::ceil(failing * 1.025);
  return fitting;
}

// The shortest distance across a flat area that has these patches, along one axis.
Number shortest_run(const Grid& grid, const std::vector<const Patch*>& patches, int along,
                    int across) {
  std::vector<Corner> corners;
  for (const Patch* patch : patches)
    append_corners(
        {patch->low[across], patch->high[across], patch->low[along], patch->high[along], 1},
        corners);
  std::optional<Number> shortest;
  for (const Rectangle& run : rectangles_from_corners(std::move(corners)))
    if (Number length = grid.length(along, run.v0, run.v1); !shortest || length < *shortest)
      shortest = std::move(length);
  return shortest.value_or(1);
}

} // namespace

Drawing_options at_size(Drawing_options options, double size) {
  options.auto_size = false;
  options.maximum_sheets.reset();
  options.size = size;
  return options;
}

Size_trial try_kit(const Net& net, const Drawing_options& options, double size, Monitor& monitor) {
  try {
    const Drawing_options sized = at_size(options, size);
    const std::unique_ptr<const Scaled_net> flat = scale_net(net, sized, monitor);
    Resolved_options resolved(sized, Drawing_format::SVG, *flat);
    // Paint is slow to ink and takes no room, but it can make a number hard to read.
    resolved.has_paint = resolved.has_paint && options.auto_size;
    Drawing_result figures;
    const Kit_plan plan = plan_kit(*flat, resolved, figures, monitor);
    const Kit_sheets sheets = lay_out_sheets(*flat, plan, resolved, figures, monitor);
    return {figures.sheets, flat->narrowest, sheets.illegible_numbers};
  } catch (const Failure& failure) {
    if (failure.status() != Status::TOO_LARGE)
      throw;
    return {};
  }
}

double least_comfortable_size(const Surface& surface, bool with_cavities, const Point_3& extents) {
  std::map<std::pair<int, Rank>, std::vector<const Patch*>> planes;
  for (const Shell& shell : surface.shells)
    for (const Patch& patch : shell.patches)
      if (with_cavities || !shell.is_cavity)
        planes[{patch.normal.code(), patch.low[patch.normal.axis()]}].push_back(&patch);
  const Number longest = *std::max_element(extents.begin(), extents.end());
  Number narrowest = longest;
  for (const auto& [plane, patches] : planes) {
    const int u = u_axis(patches[0]->normal.axis()), v = v_axis(patches[0]->normal.axis());
    narrowest = std::min({narrowest, shortest_run(surface.grid, patches, u, v),
                          shortest_run(surface.grid, patches, v, u)});
  }
  return comfortable_width * (planes.empty() ? 1 : (longest / narrowest).to_double());
}

double size_that_fills(double area, const Drawing_options& options) {
  const double sheets = std::min(double(*options.maximum_sheets), maximum_sheets);
  return std::min(maximum_extent_mm,
                  std::sqrt(sheets * area_in_mm({{}, room_on(*options.paper, options)}) / area));
}

double search_size(const Drawing_options& options, double bound, std::size_t faces,
                   const Try_size& try_size, const std::function<void()>& keep) {
  return options.auto_size ? smallest_comfortable(bound, try_size, keep)
                           : largest_fitting(*options.maximum_sheets, bound,
                                             faces <= quick_net_faces, try_size, keep);
}

Drawing_options with_size_for(const Net& net, const Drawing_options& options, Monitor& monitor) {
  if (!leaves_size_open(options))
    return options;
  constexpr double probe = 1000; // mm; any size at which areas survive rounding
  const std::unique_ptr<const Scaled_net> flat = scale_net(net, at_size(options, probe), monitor);
  if (options.auto_size && !flat->narrowest)
    throw Failure(
        Status::INVALID_OPTION,
        "a size can be chosen only for a net of axis-parallel rectangles; give a size or a scale");
  double area = 0;
  for (std::size_t face = 0; face < net.faces.size(); ++face)
    area += std::abs(signed_area(flat->polygon(face))) / (probe * mm * probe * mm);
  const double bound = options.auto_size ? probe * comfortable_width / *flat->narrowest
                                         : size_that_fills(area, options);
  const auto try_size = [&](double size) { return try_kit(net, options, size, monitor); };
  return at_size(options, search_size(options, bound, net.faces.size(), try_size, [] {}));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
