// SPDX-License-Identifier: GPL-3.0-or-later
// How faults are worded, and gathered into a report.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FAULTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FAULTS_H

#include "basics/wording.h"

#include <CGAL/Epsilon_unfolding/Report.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

// "face 3", "faces 3 and 5", "faces 1, 2, 3, 4 and 9 more".
std::string name_faces(const std::vector<std::size_t>& faces);
// A tolerance, as the command line takes it: "0.01", "1e-05".
std::string show_length(const Number& length);

using Faults = std::vector<Fault>;
bool has_failed(const Faults& faults, Check check);

// One question that is put to a net. It can be put again with another tolerance.
struct Trial {
  Check check;
  // Takes what the trials before it have found. Gives nothing if it has shown nothing; else its
  // faults, of which the last is its own and any other is a cause of that.
  std::function<std::optional<Faults>(const Number& tolerance, const Faults& earlier)> run;
};

// Fills a report, whose tolerance is set. Faults up to `largest_rounding()` may be mere rounding.
void judge(const std::vector<Trial>& trials, const std::function<Number()>& largest_rounding,
           Report& report);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
