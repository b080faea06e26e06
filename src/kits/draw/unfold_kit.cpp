// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the size of a kit and its detail together: the finest detail that some size can hold.
#include <CGAL/Epsilon_unfolding/unfold_kit.h>

#include "basics/failure.h"
#include "basics/wording.h"
#include "draw/kit.h"
#include "draw/size_search.h"
#include "load/repair.h"
#include "simplify/simplify.h"
#include "snap/decimals.h"

namespace CGAL::Epsilon_unfolding {

namespace internal::drawing {

namespace {

// In millimetres: the longest side of a model that fits a hand.
constexpr double small_hand = 100, large_hand = 160;
// Once real detail has to go, so much goes that the rest fits about so many sheets.
constexpr double few_sheets = 5;

// Two digits are enough, and can be typed.
Number short_length(const Number& length) {
  const Number unit = power_of_ten(leading_exponent(length.to_double()) - 1);
  return (length / unit).floor() * unit;
}

// Whether the model could be art of voxels with this side.
bool is_on_lattice(const Solid& solid, const Number& side) {
  for (const std::vector<Number>& planes : solid.surface().grid.planes)
    for (const Number& plane : planes)
      if (((plane - planes.front()) / side).denominator() != 1)
        return false;
  return true;
}

// The width of the narrowest detail that was meant to be seen: a unit voxel, whatever a hand-sized
// model can hold, or what makes up a twentieth of the surface. The rest are ledges and thin edges.
Number finest_real_detail(const Solid& solid, const Number& longest, const Number& closest) {
  const bool has_voxels = 256 * closest >= longest && is_on_lattice(solid, closest);
  if (has_voxels && closest == 1 && longest <= 128)
    return 1;
  const Proportions shape = proportions_of(solid, false);
  double narrower = 0;
  for (const auto& [width, area] : shape.widths) {
    narrower += area;
    if (50 * width >= 1 || ((has_voxels || 80 * width >= 1) && 20 * narrower >= shape.area))
      return width * longest;
  }
  return longest;
}

// A model at one level of detail, and its net at the latest size that was tried.
struct Kit_candidate {
  Kit_options options;
  Solid solid;
  std::optional<std::string> simplified = {}; // the line that says how
  double longest_in_widths = 0;               // of its narrowest detail
  Proportions shape = {};
  Net net = {};
  Result result = {};
  bool is_easy = true;
};

class Kit_chooser {
public:
  Kit_chooser(Repaired_model read, const std::vector<std::string>& drawings,
              const Kit_options& options)
      : m_solid(std::move(read.model), std::move(read.surface)), m_has_sheets(read.has_sheets),
        m_longest(longest_of(extents_of(m_solid.model()))),
        m_closest(closest_planes(m_solid.model(), m_solid.surface())), m_drawings(drawings),
        m_options(options),
        m_most_sheets(options.drawing.maximum_sheets.value_or(most_sheets_to_build)),
        m_monitor(options.settings.visitor, options.settings.maximum_running_time,
                  options.settings.algorithm.threads) {
    if (options.drawing.size || options.drawing.scale)
      m_given_size = Scale(extents_of(m_solid.model()), options.drawing).size();
  }

  // Multiples of the first length keep voxels in step. If none will do, the first is the truest.
  Kit_candidate choose() {
    const Number first = m_options.reading.simplify.value_or(first_length());
    const bool is_open_to_change = !m_options.reading.simplify && !m_solid.model().is_open;
    Kit_candidate truest = candidate(first);
    if (is_worth_trying(truest, false) && fit(truest))
      return truest;
    for (int times = 2; is_open_to_change && 5 * times * first <= m_longest; times += 1 + times / 5)
      if (Kit_candidate kit = candidate(times * first); is_worth_trying(kit, true) && fit(kit))
        return kit;
    const bool is_huge = handy_size(truest) > size_on(truest, 4 * double(most_sheets_to_build));
    unfold_at(truest, is_huge ? large_hand : handy_size(truest));
    truest.is_easy = false;
    return truest;
  }

private:
  Number first_length() const {
    const double size = m_given_size.value_or(large_hand * fair_width / comfortable_width);
    return short_length(std::min(finest_real_detail(m_solid, m_longest, m_closest),
                                 m_longest * Number::from_double(fair_width / size)));
  }

  Kit_candidate candidate(const Number& length) {
    Kit_candidate kit{m_options, m_solid};
    Number width = m_closest;
    if (width < length || m_has_sheets || m_options.reading.simplify) {
      Model model = m_solid.model();
      Surface surface = m_solid.surface();
      kit.simplified = simplify(model, surface, length, m_monitor);
      kit.options.reading.simplify = length;
      width = closest_planes(model, surface);
      kit.solid = Solid(std::move(model), std::move(surface));
    }
    Algorithm& algorithm = kit.options.settings.algorithm;
    algorithm.cavities = algorithm.cavities && !kit.solid.has_cavities();
    kit.shape = proportions_of(kit.solid, algorithm.cavities);
    kit.longest_in_widths = kit.solid.model().is_open
                                ? 1 / kit.shape.widths.begin()->first.to_double()
                                : (longest_of(extents_of(kit.solid.model())) / width).to_double();
    return kit;
  }

  double size_on(const Kit_candidate& kit, double sheets) const {
    return size_that_fills(kit.shape.area, best_filling * sheets, m_options.drawing);
  }

  static double least_size(const Kit_candidate& kit) {
    return whole_size_from(narrowest_to_build * kit.longest_in_widths);
  }

  double handy_size(const Kit_candidate& kit) const {
    const double comfortable =
        std::min({comfortable_width * kit.longest_in_widths, large_hand, size_on(kit, few_sheets)});
    return whole_size_from(std::max({small_hand, comfortable, fair_width * kit.longest_in_widths}));
  }

  // By its area alone, which spares most trials.
  bool is_worth_trying(const Kit_candidate& kit, bool loses_detail) const {
    if (m_given_size)
      return narrowest_to_build * kit.longest_in_widths <= *m_given_size;
    return loses_detail && !m_options.drawing.maximum_sheets
               ? fair_width * kit.longest_in_widths <= size_on(kit, few_sheets)
               : least_size(kit) <= size_on(kit, double(m_most_sheets));
  }

  // False if a limit is passed.
  bool unfold_at(Kit_candidate& kit, double size) const {
    kit.options.drawing = m_given_size ? m_options.drawing : at_size(m_options.drawing, size);
    kit.result = unfold_for_drawing(kit.solid, kit.net, m_drawings, kit.options.drawing,
                                    kit.options.settings);
    if (!kit.result && kit.result.status != Status::TOO_LARGE)
      throw Failure(kit.result.status, kit.result.message);
    return kit.result;
  }

  // Whether it can be built at some size, which it then has.
  bool fit(Kit_candidate& kit) {
    Kit_candidate latest = kit;
    const auto try_size = [&](double size) {
      return unfold_at(latest, size) ? try_kit(latest.net, latest.options.drawing, size, m_monitor)
                                     : Size_trial();
    };
    const auto keep = [&] { kit = latest; };
    if (m_given_size) {
      const Size_trial trial = try_size(*m_given_size);
      keep();
      return trial.narrowest >= narrowest_to_build && trial.illegible_numbers == 0;
    }
    const double size = std::min(handy_size(kit), std::floor(size_on(kit, double(m_most_sheets))));
    return search_buildable_size({m_options.drawing, kit.shape, try_size, keep},
                                 std::max({least_kit_size, least_size(kit), size}), m_most_sheets);
  }

  Solid m_solid;
  bool m_has_sheets;
  Number m_longest, m_closest;
  const std::vector<std::string>& m_drawings;
  const Kit_options& m_options;
  std::size_t m_most_sheets;
  std::optional<double> m_given_size;
  Monitor m_monitor;
};

std::string plain_options(const Kit_options& options, const std::optional<std::size_t>& sheets) {
  const Reading_options& reading = options.reading;
  const Drawing_options& drawing = options.drawing;
  const auto exactly = [](const Number& length) {
    return length.to_decimal().value_or(length.to_string());
  };
  const auto [width, height] = drawing.paper.value();
  std::string text = "--paper " + (width == Paper().width && height == Paper().height
                                       ? "A4"
                                       : shortest(width) + 'x' + shortest(height));
  text += drawing.tabs ? " --tabs" : "";
  text += reading.join ? " --join" : "";
  if (reading.snapping_tolerance)
    text += " --snap " + exactly(*reading.snapping_tolerance);
  if (reading.holes != Holes::REFUSE)
    text += reading.holes == Holes::FILL ? " --holes fill" : " --holes keep";
  text += reading.box_slanted ? " --box-slanted" : "";
  if (reading.simplify)
    text += " --simplify " + exactly(*reading.simplify);
  text += options.settings.algorithm.cavities ? "" : " --no-cavities";
  return text + (sheets          ? " --sheets " + std::to_string(*sheets)
                 : drawing.scale ? " --scale " + shortest(*drawing.scale)
                                 : " --size " + shortest(drawing.size.value()));
}

Kit_options with_kit_defaults(Kit_options options) {
  options.reading.join = options.reading.join || options.may_join;
  Drawing_options& drawing = options.drawing;
  drawing.tabs = drawing.tabs || options.may_add_tabs;
  drawing.paper = drawing.paper.value_or(Paper());
  drawing.auto_size = false;
  drawing.was_auto_size = !drawing.size && !drawing.scale && !drawing.maximum_sheets;
  drawing.was_kit = true;
  return options;
}

} // namespace

} // namespace internal::drawing

Kit_result unfold_kit(const std::string& path, Net& net, const std::vector<std::string>& drawings,
                      Kit_options& options) {
  using namespace internal;
  using namespace internal::drawing;
  return guarded<Kit_result>([&](Kit_result& result) {
    Kit_options given = with_kit_defaults(options);
    const std::vector<std::string> paths =
        drawings.empty() ? std::vector<std::string>{"kit.svg"} : drawings;
    for (const std::string& drawing : paths)
      checked_format(drawing, given.drawing);
    Repaired_model read;
    result.reading =
        read_as_advised(path, given.reading, given.may_choose_holes, options.reading.join, read);
    if (!result.reading)
      throw Failure(result.reading.status, result.reading.message);
    Kit_candidate kit = Kit_chooser(std::move(read), paths, given).choose();
    if (given.drawing.maximum_sheets) {
      kit.options.drawing = given.drawing;
      kit.result =
          unfold_for_drawing(kit.solid, kit.net, paths, kit.options.drawing, kit.options.settings);
    }
    static_cast<Result&>(result) = kit.result;
    if (kit.simplified)
      result.reading.repairs.push_back(*kit.simplified);
    if (!result)
      return;
    if (!kit.is_easy)
      result.notes.push_back(
          "found no kit that is easy to build" +
          (given.drawing.size || given.drawing.scale
               ? std::string(" at this size")
               : " and fits " + counted(given.drawing.maximum_sheets.value_or(most_sheets_to_build),
                                        "sheet")));
    if (kit.solid.has_cavities())
      result.notes.emplace_back("left out the walls of closed cavities, which nobody can see");
    result.solid = kit.solid;
    result.plain_options = plain_options(kit.options, given.drawing.maximum_sheets);
    net = std::move(kit.net);
    options = std::move(kit.options);
  });
}

} // namespace CGAL::Epsilon_unfolding
