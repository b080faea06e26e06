// SPDX-License-Identifier: GPL-3.0-or-later
// Which face a builder had best close a model with. The search leaves it free, and kits name it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CLOSING_MERIT_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CLOSING_MERIT_H

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

// A flat area with which a paper model might be closed.
struct Closing_candidate {
  double width = 0, area = 0; // of the opening that it leaves
  double ridge_share = 0;     // of its outline that is on convex edges
  double back = 0, up = 0;    // parts of its normal when the model stands
  bool is_outermost = false;  // nothing reaches past its plane

  // Fingers need a wide opening. The underside is hidden, and the front is looked at most. Tabs in
  // a groove or under an overhang are hard to press on.
  double merit() const {
    const double hiding = up < -0.7 ? 4 : back > 0.7 ? 1.5 : back < -0.7 ? 0.6 : 1;
    return width * std::sqrt(area) * hiding * (0.3 + 0.7 * ridge_share) * (is_outermost ? 1 : 0.6);
  }
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
