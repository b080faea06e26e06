// SPDX-License-Identifier: GPL-3.0-or-later
// From model units to lengths on paper.
#include "plan/scaled_net.h"

#include "picture/limits.h"
#include "straighten/placement.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double least_default_size = 100;

double default_size(double longest) {
  if (!(longest > 1e-100 && longest < 1e100))
    return least_default_size;
  const double decade = std::pow(10, std::floor(std::log10(least_default_size / longest)));
  for (const double factor : {1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
    if (factor * decade * longest >= least_default_size)
      return factor * decade * longest;
  return 10 * decade * longest;
}

void require_drawable(double millimetres) {
  require_at_most(maximum_extent_mm, std::abs(millimetres), "mm", "choose a smaller size");
}

template <class Exact_point>
Point_3 extents_of_points(const std::vector<Exact_point>& points) {
  Point_3 extents;
  for (std::size_t axis = 0; !points.empty() && axis < points[0].size(); ++axis) {
    const auto [low, high] = std::minmax_element(
        points.begin(), points.end(),
        [&](const Exact_point& a, const Exact_point& b) { return a[axis] < b[axis]; });
    extents[axis] = (*high)[axis] - (*low)[axis];
  }
  return extents;
}

template <class Shape>
Point_3 assembled_extents(const Shape& shape, const std::vector<Point_3>& points) {
  if (shape.placements.empty())
    return extents_of_points(points);
  std::vector<Point_3> assembled(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::array<double, 3> point = placed(placement_at(shape, points[i]), points[i]);
    if (!std::isfinite(point[0] + point[1] + point[2]))
      return extents_of_points(points);
    std::transform(point.begin(), point.end(), assembled[i].begin(), Number::from_double);
  }
  return extents_of_points(assembled);
}

} // namespace

Point_3 extents_of(const Model& model) {
  return assembled_extents(model, model.points);
}

Point_3 extents_of(const Net& net) {
  return net.folded_points.size() == net.flat_points.size()
             ? assembled_extents(net, net.folded_points)
             : extents_of_points(net.flat_points);
}

Number longest_of(const Point_3& extents) {
  const Number& longest = *std::max_element(extents.begin(), extents.end());
  return longest == 0 ? 1 : longest;
}

Scale::Scale(const Point_3& extents, const Drawing_options& options)
    : m_longest(longest_of(extents)),
      m_size(options.scale ? *options.scale * m_longest.to_double()
                           : options.size.value_or(default_size(m_longest.to_double()))) {
  require_drawable(m_size);
  if (m_size < 0.01)
    throw Failure(Status::INVALID_OPTION,
                  "the model would be " + rounded(m_size) +
                      " mm long, and the least is 0.01; choose a larger size");
  for (std::size_t axis = 0; axis < 3; ++axis)
    m_finished_size[axis] = millimetres(extents[axis]);
}

Length Scale::operator()(const Number& length) const {
  const double on_paper = millimetres(length);
  require_drawable(on_paper);
  return from_mm(on_paper);
}

Number Scale::in_model_units(Length length) const {
  return m_longest * length / Number(Length(std::ceil(m_size * mm)));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
