// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/size_search.h"

#include "ink/inking.h"
#include "picture/limits.h"
#include "surface/rectangles.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Each try costs a whole kit. No model of the corpus needs half as many.
constexpr int most_growth_tries = 12;
constexpr double growth_for_numbers = 1.12;

// Up to so many faces, a kit takes a few hundredths of a second.
constexpr std::size_t quick_net_faces = 3000;
// From so many on, seam numbers have five digits, which are not legible at the least size.
constexpr std::size_t long_number_faces = 10'000;

class Size_search : Size_subject {
public:
  explicit Size_search(const Size_subject& subject) : Size_subject(subject) {}

  // Where comfort would pass a limit, the default size stands in for the least comfortable one.
  double automatic(double default_size) {
    const bool has_long_numbers =
        shape.faces >= long_number_faces && options.numbers.value_or(options.tabs || options.paper);
    const double least =
        whole_size_from(shape.comfortable_size() * (has_long_numbers ? growth_for_numbers : 1));
    if (!grow_to_be_legible(options.paper ? least : std::max(least, default_size), SIZE_MAX - 1,
                            comfortable_width))
      shrink_to_fit(default_size, SIZE_MAX - 1);
    // Past a dozen sheets, filling the last gains a few percent, and takes several large kits.
    if (options.paper && m_best.sheets <= most_sheets_to_build)
      grow_to_fill(
          {m_best.sheets, std::min(m_best.narrowest, comfortable_width), m_best.illegible_numbers},
          bound_for(m_best.sheets));
    return m_size;
  }

  // A larger size gives another net, which may pack better. So where that is quick, a few sizes
  // past the first that does not fit are tried as well.
  double largest_on(std::size_t sheets) {
    const Size_trial wanted{sheets, 0, SIZE_MAX};
    const double bound = bound_for(sheets);
    double failing = grow_to_fill(wanted, shrink_to_fit(0.7 * bound, sheets).value_or(bound));
    for (int misses = 0; shape.faces <= quick_net_faces && misses < 4 && failing < bound - 1;
         misses = take(failing, wanted) ? 0 : misses + 1)
      failing = std::ceil(failing * 1.025);
    return m_size;
  }

  // Grows while the kit is too fine, or shrinks while it takes too many sheets.
  bool buildable(double size, std::size_t sheets) {
    grow_to_be_legible(size, sheets, narrowest_to_build);
    while (m_size == 0 && m_latest.sheets > sheets) {
      const double share = 0.97 * std::sqrt(double(sheets) / double(m_latest.sheets));
      size = std::floor(size * share);
      if (size < least_kit_size || share * m_latest.narrowest < narrowest_to_build)
        return false;
      take(size, {sheets, narrowest_to_build, 0});
    }
    if (m_size == 0 || m_best.illegible_numbers > 0)
      return false;
    if (!options.maximum_sheets && m_size == size) // else a smaller size has failed already
      spare_a_sheet();
    return true;
  }

private:
  // The first size that cannot fit.
  double bound_for(std::size_t sheets) const {
    return std::floor(size_that_fills(shape.area, double(sheets), options)) + 1;
  }

  // Makes a size the best so far, if its kit is in no way worse than `wanted`.
  bool take(double size, const Size_trial& wanted) {
    m_latest = try_size(size);
    if (m_latest.sheets > wanted.sheets || m_latest.narrowest < wanted.narrowest ||
        m_latest.illegible_numbers > wanted.illegible_numbers)
      return false;
    m_best = m_latest;
    m_size = size;
    keep();
    return true;
  }

  // A seam of a hair's length never gets a legible number, so growing stops when it does not help.
  bool grow_to_be_legible(double size, std::size_t sheets, double width) {
    Size_trial wanted{sheets, width, SIZE_MAX};
    for (int tries = 0, in_vain = 0; tries < most_growth_tries && in_vain < 3; ++tries) {
      m_latest = {};
      const bool is_better = size <= maximum_extent_mm && take(size, wanted);
      if (m_latest.sheets > sheets || (is_better && m_best.illegible_numbers == 0))
        break;
      const bool is_narrow = m_latest.narrowest < width;
      in_vain = is_better ? 0 : in_vain + int(!is_narrow);
      wanted.illegible_numbers =
          is_better ? m_best.illegible_numbers - 1 : wanted.illegible_numbers;
      size = std::max(size + 1, whole_size_from(size * (is_narrow ? width / m_latest.narrowest
                                                                  : growth_for_numbers)));
    }
    return m_size > 0;
  }

  // Gives the last size that did not fit, if there was one.
  std::optional<double> shrink_to_fit(double size, std::size_t sheets) {
    std::optional<double> failing;
    for (double share = 0.6;; share *= 0.85) {
      size = std::max(1.0, std::floor(size));
      if (take(size, {sheets, 0, SIZE_MAX}))
        return failing;
      if (size == 1)
        throw Failure(Status::TOO_LARGE,
                      options.auto_size
                          ? "at any size the kit would pass a limit; try --kit"
                          : "at no size does the kit fit " + counted(sheets, "sheet") +
                                ", as each piece needs room for its tabs, and cavities get sheets "
                                "of their own; allow more sheets, or try --no-cavities");
      failing = size;
      size *= share;
    }
  }

  // A slightly smaller model is worth a sheet, but finer work is not.
  void spare_a_sheet() {
    const double bound =
        size_that_fills(shape.area, best_filling * double(m_best.sheets - 1), options);
    for (const double share : {0.95, 0.9})
      if (const double size = std::floor(share * m_size);
          size >= least_kit_size && size <= bound && share * m_best.narrowest >= fair_width &&
          take(size, {m_best.sheets - 1, fair_width, 0}))
        return;
  }

  // By halving, to within 1%. Gives the least size that was found too large.
  double grow_to_fill(const Size_trial& wanted, double failing) {
    while (failing - m_size > std::max(1.0, m_size / 100))
      if (const double size = std::floor((m_size + failing) / 2); !take(size, wanted))
        failing = size;
    return failing;
  }

  Size_trial m_latest, m_best;
  double m_size = 0;
};

} // namespace

Drawing_options at_size(Drawing_options options, double size) {
  options.was_auto_size = options.was_auto_size || options.auto_size;
  options.auto_size = false;
  options.maximum_sheets.reset();
  options.scale.reset();
  options.size = size;
  return options;
}

Size_trial try_kit(const Net& net, const Drawing_options& options, double size, Monitor& monitor) {
  try {
    const Drawing_options sized = at_size(options, size);
    const std::unique_ptr<const Scaled_net> flat = scale_net(net, sized, monitor);
    Resolved_options resolved(sized, Drawing_format::SVG, *flat);
    // Paint is slow to ink and takes no room, but it can make a number hard to read.
    resolved.has_paint = resolved.has_paint && !options.maximum_sheets;
    Drawing_result figures;
    const Kit_plan plan = plan_kit(*flat, resolved, figures, monitor);
    const Kit_sheets sheets = lay_out_sheets(*flat, plan, resolved, figures, monitor);
    // A sheet that is as large as the net must still suit every format, with margins and footer.
    if (const Box box = sheets.contents.front().picture.bounds();
        !options.paper &&
        to_mm(std::max(box.width(), box.height())) + 2 * options.margin > 0.9 * maximum_pdf_side_mm)
      return {};
    return {figures.sheets, flat->narrowest.value_or(HUGE_VAL), sheets.illegible_numbers};
  } catch (const Failure& failure) {
    if (failure.status() != Status::TOO_LARGE)
      throw;
    return {};
  }
}

Proportions proportions_of(const Solid& solid, bool with_cavities) {
  const Grid& grid = solid.surface().grid;
  const Number longest = longest_of(extents_of(solid.model()));
  Proportions shape;
  // By the way that they face, their plane, and the axis along which they are measured.
  std::map<std::array<Rank, 3>, std::vector<Corner>> planes;
  for (const Shell& shell : solid.surface().shells)
    for (std::size_t p = 0; (with_cavities || !shell.is_cavity) && p < shell.patches.size(); ++p) {
      const auto& [low, high, normal] = shell.patches[p];
      ++shape.faces;
      for (const int along : {u_axis(normal.axis()), v_axis(normal.axis())}) {
        const int across = 3 - normal.axis() - along;
        append_corners({low[across], high[across], low[along], high[along], 1},
                       planes[{normal.code(), low[normal.axis()], along}]);
      }
    }
  for (auto& [key, corners] : planes)
    for (const Rectangle& run : rectangles_from_corners(std::move(corners))) {
      const Number width = grid.length(key[2], run.v0, run.v1) / longest;
      const double area =
          width.to_double() *
          (grid.length(3 - key[0] / 2 - key[2], run.u0, run.u1) / longest).to_double();
      shape.widths[width] += area;
      shape.area += area / 2;
    }
  return shape;
}

double size_that_fills(double area, double sheets, const Drawing_options& options) {
  const double room = area_in_mm({{}, room_on(*options.paper, options)});
  return std::min(maximum_extent_mm, std::sqrt(std::min(sheets, maximum_sheets) * room / area));
}

double search_size(const Size_subject& subject, const Point_3& extents) {
  const Drawing_options& options = subject.options;
  return options.auto_size ? Size_search(subject).automatic(Scale(extents, options).size())
                           : Size_search(subject).largest_on(*options.maximum_sheets);
}

bool search_buildable_size(const Size_subject& subject, double size, std::size_t sheets) {
  return Size_search(subject).buildable(size, sheets);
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
  Proportions shape{{}, 0, net.faces.size()};
  for (std::size_t face = 0; face < net.faces.size(); ++face)
    shape.area += std::abs(signed_area(flat->polygon(face))) / (probe * mm * probe * mm);
  shape.widths[Number::from_double(flat->narrowest.value_or(probe) / probe)] = shape.area;
  const auto try_size = [&](double size) { return try_kit(net, options, size, monitor); };
  return at_size(options, search_size({options, shape, try_size, [] {}}, extents_of(net)));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
