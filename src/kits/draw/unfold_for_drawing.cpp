// SPDX-License-Identifier: GPL-3.0-or-later
// Asks the search for a net that suits a drawing, at a size that suits the net.
#include <CGAL/Epsilon_unfolding/draw_net.h>

#include "basics/vertex_range.h"
#include "draw/kit.h"
#include "draw/size_search.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding {

namespace internal::drawing {

namespace {

// In square millimetres.
double surface_area(const Model& model, const Scale& scale) {
  double area = 0;
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    const Polygons::Cycle face = model.faces[f];
    std::array<double, 3> normal = {}, before = {}, next = {};
    for (std::size_t i = 1; i < face.size(); ++i, before = next) {
      for (int k = 0; k < 3; ++k)
        next[k] = scale.millimetres(model.points[face[i]][k] - model.points[face[0]][k]);
      for (int k = 0; k < 3; ++k)
        normal[k] +=
            before[(k + 1) % 3] * next[(k + 2) % 3] - before[(k + 2) % 3] * next[(k + 1) % 3];
    }
    area += std::sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]) / 2;
  }
  return area;
}

bool searches_grid(const Algorithm& algorithm) {
  return algorithm.method == Method::GRID || algorithm.method == Method::AUTOMATIC;
}

// Of options that state the size.
void fit_to_paper(const Model& model, const Drawing_options& options, Algorithm& algorithm) {
  if (!options.paper || model.faces.empty())
    return;
  const Scale scale(extents_of(model), options);
  require_few_sheets(surface_area(model, scale) /
                     area_in_mm({{}, room_on(*options.paper, options)}));
  const Point room = room_for_piece(options);
  if (options.tile || !searches_grid(algorithm))
    return;
  std::array<Number, 2> size = {scale.in_model_units(room.x), scale.in_model_units(room.y)};
  // A piece may be turned, so it fits two rectangles if it fits their shorter and longer sides.
  if (const auto& given = algorithm.maximum_piece_size) {
    const auto [shorter, longer] = std::minmax((*given)[0], (*given)[1]);
    const bool is_wide = size[0] > size[1];
    size = {std::min(size[0], is_wide ? longer : shorter),
            std::min(size[1], is_wide ? shorter : longer)};
  }
  algorithm.maximum_piece_size = size;
}

// All that does not depend on the size.
void adapt_to_format(std::string_view path, const Drawing_options& options, Algorithm& algorithm) {
  const bool is_html = checked_format(path, options) == Drawing_format::HTML;
  algorithm.keep_route = algorithm.keep_route || options.route || is_html;
  algorithm.room_for_tabs = algorithm.room_for_tabs || (options.tabs && searches_grid(algorithm));
}

// A net, and what unfolding it gave.
struct Unfolding {
  Net net;
  Result result;
};

class Kit_unfolder {
public:
  Kit_unfolder(const Solid& solid, const Drawing_options& options, const Settings& settings)
      : m_solid(solid), m_options(options), m_settings(settings),
        m_monitor(settings.visitor, settings.maximum_running_time) {}

  // Gives the size, if the options leave it open.
  std::optional<double> run(Unfolding& best) {
    if (!leaves_size_open(m_options) || m_solid.model().faces.empty()) {
      best = unfold_at(m_options, m_settings);
      return std::nullopt;
    }
    m_extents = extents_of(m_solid.model());
    m_shape = proportions_of(m_solid, m_settings.algorithm.cavities);
    return search_size({m_options, m_shape, [&](double size) { return try_size(size); },
                        [&] { best = *m_latest; }},
                       m_extents);
  }

private:
  Unfolding unfold_at(const Drawing_options& options, Settings settings) const {
    fit_to_paper(m_solid.model(), options, settings.algorithm);
    Unfolding unfolding;
    unfolding.result = unfold(m_solid, unfolding.net, settings);
    return unfolding;
  }

  Size_trial try_size(double size) {
    const Drawing_options options = at_size(m_options, size);
    const bool net_follows_size =
        options.paper && !options.tile && searches_grid(m_settings.algorithm);
    if (!fits_limits(options))
      return {};
    if (!m_latest || net_follows_size)
      m_latest = unfold_at(options, m_settings);
    if (!m_latest->result)
      throw Failure(m_latest->result.status, m_latest->result.message);
    const Size_trial trial = try_kit(m_latest->net, m_options, size, m_monitor);
    const bool is_narrow = m_options.auto_size && trial.sheets != SIZE_MAX &&
                           m_latest->result.method == Method::GRID &&
                           trial.narrowest < comfortable_width &&
                           size >= whole_size_from(m_shape.comfortable_size());
    return is_narrow ? widened(size, trial) : trial;
  }

  bool fits_limits(const Drawing_options& options) const {
    Algorithm algorithm;
    return guarded<Outcome>([&](Outcome&) {
             fit_to_paper(m_solid.model(), options, algorithm);
           }).status != Status::TOO_LARGE;
  }

  // Where a cut has left a strip narrower than any of the model's own, asks for a net without.
  Size_trial widened(double size, const Size_trial& before) {
    Settings settings = m_settings;
    Number& width = settings.algorithm.minimum_width;
    width = std::max(width, longest_of(m_extents) * Number::from_double(comfortable_width) /
                                Number::from_double(size));
    Unfolding wider = unfold_at(at_size(m_options, size), settings);
    // Without paper, a net in one piece is worth a larger size.
    if (!wider.result || (!m_options.paper && wider.result.pieces > m_latest->result.pieces))
      return before;
    m_latest = std::move(wider);
    return try_kit(m_latest->net, m_options, size, m_monitor);
  }

  const Solid& m_solid;
  const Drawing_options& m_options;
  const Settings& m_settings;
  Monitor m_monitor;
  Point_3 m_extents;
  Proportions m_shape;
  std::optional<Unfolding> m_latest;
};

} // namespace

} // namespace internal::drawing

using namespace internal;
using namespace internal::drawing;

Outcome adapt_algorithm(std::string_view path, const Model& model, const Drawing_options& options,
                        Algorithm& algorithm) {
  return guarded<Outcome>([&](Outcome&) {
    adapt_to_format(path, options, algorithm);
    if (!options.paper || model.faces.empty())
      return;
    require_vertices(model.faces, model.points.size(), Status::UNREADABLE, "the model");
    if (!leaves_size_open(options))
      return fit_to_paper(model, options, algorithm);
    Monitor monitor;
    const Proportions shape =
        proportions_of({model, build_surface(model, monitor)}, algorithm.cavities);
    // Leaves draw_net() room to make the numbers legible, or is about what nests on the sheets.
    const double size =
        options.auto_size
            ? 1.15 * shape.comfortable_size()
            : 0.8 * size_that_fills(shape.area, double(*options.maximum_sheets), options);
    const bool is_past_limits =
        options.auto_size && !(size < size_that_fills(shape.area, maximum_sheets, options));
    fit_to_paper(model, is_past_limits ? options : at_size(options, size), algorithm);
  });
}

Result unfold_for_drawing(const Solid& solid, Net& net, const std::vector<std::string>& paths,
                          Drawing_options& options, const Settings& settings) {
  if (paths.empty())
    return unfold(solid, net, settings);
  return guarded<Result>([&](Result& result) {
    Settings adapted = settings;
    for (const std::string& path : paths)
      adapt_to_format(path, options, adapted.algorithm);
    Unfolding best;
    const std::optional<double> size = Kit_unfolder(solid, options, adapted).run(best);
    result = std::move(best.result);
    if (result)
      net = std::move(best.net);
    if (size)
      options = at_size(options, *size);
  });
}

} // namespace CGAL::Epsilon_unfolding
