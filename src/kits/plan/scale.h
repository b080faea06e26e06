// SPDX-License-Identifier: GPL-3.0-or-later
// From model units to lengths on paper.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALE_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALE_H

#include "picture/plane.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Once the parts are put together; of the net itself if that has no 3D points.
Point_3 extents_of(const Model& model);
Point_3 extents_of(const Net& net);
// Never 0.
Number longest_of(const Point_3& extents);

// From model units to paper. Lengths are divided by the model's own first, so that no coordinate
// is too large or too small for a double.
class Scale {
public:
  Scale(const Point_3& extents, const Drawing_options& options);

  double mm_per_unit() const { return millimetres(1); }
  double size() const { return m_size; } // of the longest side, in millimetres
  const std::array<double, 3>& finished_size() const { return m_finished_size; }

  double millimetres(const Number& length) const {
    return (length / m_longest).to_double() * m_size;
  }
  // The nearest double, which is slower.
  double exact_millimetres(const Number& length) const {
    return (length / m_longest * Number::from_double(m_size)).to_double();
  }
  // Never puts two lengths out of order. Throws TOO_LARGE.
  Length operator()(const Number& length) const;
  Number in_model_units(Length length) const;

private:
  Number m_longest;
  double m_size;
  std::array<double, 3> m_finished_size = {};
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
