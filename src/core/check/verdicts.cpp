// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/verdicts.h"

#include "basics/failure.h"
#include "check/messages.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal::checker {

const Number& Verdicts::largest_rounding() {
  if (!m_largest_rounding)
    m_largest_rounding = checker::largest_rounding(m_flat);
  return *m_largest_rounding;
}

bool Verdicts::has_failed(Check check) const {
  return std::any_of(m_report.faults.begin(), m_report.faults.end(),
                     [&](const Fault& fault) { return fault.check == check; });
}

void Verdicts::record(std::optional<Fault> fault) {
  if (fault && !has_failed(fault->check))
    m_report.faults.push_back(std::move(*fault));
}

// Bisects the powers of ten, from the largest, which passes, to below the precision of a double.
Number Verdicts::least_tolerance(const Weaker_check& weaker) {
  std::vector<Number> powers{largest_rounding()};
  while (powers.size() < 16 && powers.back() / 10 > m_report.tolerance)
    powers.push_back(powers.back() / 10);
  std::size_t passes = 0;
  for (std::size_t fails = powers.size(); passes + 1 < fails;) {
    const std::size_t middle = (passes + fails) / 2;
    (weaker(powers[middle]) ? fails : passes) = middle;
  }
  return powers[passes];
}

void Verdicts::judge(Check check, std::vector<Fault> faults, const Weaker_check& weaker,
                     bool may_be_rounding) {
  m_report.checks_run.push_back(check);
  if (!faults.empty() && m_report.tolerance > 0) {
    const std::optional<Fault> fault = weaker(m_report.tolerance);
    faults = fault ? std::vector{*fault} : std::vector<Fault>();
  }
  try {
    if (!faults.empty() && may_be_rounding && largest_rounding() > m_report.tolerance) {
      if (const std::optional<Fault> larger = weaker(largest_rounding()); !larger) {
        m_report.suggested_tolerance =
            std::max(least_tolerance(weaker), m_report.suggested_tolerance.value_or(0));
        m_rounded.push_back(check);
        faults = {faults.back()};
      } else if (check == Check::NON_OVERLAP || !m_rounded.empty()) {
        faults = {*larger}; // the first witness may have been mere rounding, and hidden this one
      }
    }
  } catch (const Failure& failure) {
    if (failure.status() != Status::TOO_LARGE) // no reason to give up a verdict for want of advice
      throw;
  }
  for (Fault& fault : faults)
    record(std::move(fault));
}

void Verdicts::finish() {
  std::vector<Fault>& faults = m_report.faults;
  std::sort(faults.begin(), faults.end(),
            [](const Fault& a, const Fault& b) { return a.check < b.check; });
  for (Fault& fault : faults)
    if (std::count(m_rounded.begin(), m_rounded.end(), fault.check) > 0)
      fault.message += "; rounded coordinates can cause so small a fault; try --tolerance " +
                       show_length(m_report.suggested_tolerance.value());
  if (!faults.empty())
    static_cast<Outcome&>(m_report) = {Status::INVALID_NET, faults.front().message};
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
