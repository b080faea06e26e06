// SPDX-License-Identifier: GPL-3.0-or-later
// Fills a report: applies the tolerance to faults found exactly, and suggests one for rounding.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_VERDICTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_VERDICTS_H

#include "check/flat/flat_checks.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

class Verdicts {
public:
  // Decides a check's weaker property for a positive tolerance.
  using Weaker_check = std::function<std::optional<Fault>(const Number&)>;

  Verdicts(const Surveyed_net& flat, Report& report) : m_flat(flat), m_report(report) {}

  const Number& largest_rounding();
  bool has_failed(Check check) const;
  // Of faults that no tolerance forgives. Only the first of each check is kept.
  void record(std::optional<Fault> fault);
  // Takes what an exact check found. A net that passes it has the weaker property too.
  // `may_be_rounding` is false if the last of `faults`, the check's own, is known to be large.
  void judge(Check check, std::vector<Fault> faults, const Weaker_check& weaker,
             bool may_be_rounding = true);
  // Orders the faults, and gives the report its status and its advice.
  void finish();

private:
  Number least_tolerance(const Weaker_check& weaker);

  const Surveyed_net& m_flat;
  Report& m_report;
  std::optional<Number> m_largest_rounding;
  std::vector<Check> m_rounded; // the checks that a larger tolerance would pass
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
