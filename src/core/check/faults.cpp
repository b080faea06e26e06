// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/faults.h"

#include "basics/failure.h"

#include <algorithm>
#include <map>
#include <set>

namespace CGAL::Epsilon_unfolding {

const char* to_string(Check check) {
  static constexpr std::array names{"faces", "non_overlap", "rigidity", "closure", "coverage"};
  static_assert(names.size() == std::size_t(Check::COVERAGE) + 1);
  return names.at(std::size_t(check));
}

namespace internal::checker {

namespace {

struct Verdict {
  std::optional<Faults> faults;
  bool is_rounding = false; // a larger tolerance forgives them
};

// Bisects the powers of ten, from one that passes to below the precision of a double. It gives
// only one with which all trials have passed.
Number least_tolerance(const std::vector<Trial>& trials, const Number& passing,
                       const Number& failing) {
  std::vector<Number> powers{passing};
  while (powers.size() < 16 && powers.back() / 10 > failing)
    powers.push_back(powers.back() / 10);
  std::size_t passes = 0;
  for (std::size_t fails = powers.size(); passes + 1 < fails;) {
    const std::size_t middle = (passes + fails) / 2;
    const auto finds_fault = [&](const Trial& trial) {
      return !trial.run(powers[middle], {}).value_or(Faults()).empty();
    };
    (std::any_of(trials.begin(), trials.end(), finds_fault) ? fails : passes) = middle;
  }
  return powers[passes];
}

// Tries all again with the largest tolerance that rounding may need. Gives whether all pass.
bool tell_rounding_apart(const std::vector<Trial>& trials, const Number& rounding,
                         std::vector<Verdict>& verdicts) {
  Faults large;
  bool is_rounded = false;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    if (trials[i].check == Check::COVERAGE && !large.empty() && !is_rounded)
      break; // the costliest trial, and it could neither give advice nor a better witness
    std::optional<Faults>& faults = verdicts[i].faults;
    const Faults found = trials[i].run(rounding, large).value_or(Faults());
    large.insert(large.end(), found.begin(), found.end());
    if (faults && faults->empty())
      continue;
    if (found.empty() && faults) {
      verdicts[i].is_rounding = is_rounded = true;
      faults = Faults{faults->back()};
    } else if (!found.empty() && (is_rounded || trials[i].check == Check::NON_OVERLAP)) {
      faults = found; // the first witness may have been mere rounding, and hidden this one
    }
  }
  return large.empty();
}

// Each check keeps one fault. One that is no rounding comes first, and speaks for the report.
void report_faults(const std::vector<Verdict>& verdicts, Report& report) {
  std::string advice = "; rounded coordinates can cause so small a fault";
  if (report.suggested_tolerance)
    advice += "; try --tolerance " + show_length(*report.suggested_tolerance);
  std::map<Check, Fault> kept;
  for (const bool is_rounding : {false, true}) {
    for (const Verdict& verdict : verdicts)
      if (verdict.faults && verdict.is_rounding == is_rounding)
        for (Fault fault : *verdict.faults) {
          fault.message += is_rounding ? advice : "";
          kept.emplace(fault.check, fault);
        }
    if (report && !kept.empty())
      static_cast<Outcome&>(report) = {Status::INVALID_NET, kept.begin()->second.message};
  }
  for (auto& [check, fault] : kept)
    report.faults.push_back(std::move(fault));
}

} // namespace

std::string name_faces(const std::vector<std::size_t>& faces) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < faces.size() && i < 4; ++i)
    names.push_back(std::to_string(faces[i]));
  if (names.size() < faces.size())
    names.push_back(std::to_string(faces.size() - names.size()) + " more");
  return (faces.size() == 1 ? "face " : "faces ") + listed(names);
}

std::string show_length(const Number& length) {
  return shortest(length.to_double());
}

bool has_failed(const Faults& faults, Check check) {
  return std::any_of(faults.begin(), faults.end(),
                     [&](const Fault& fault) { return fault.check == check; });
}

void judge(const std::vector<Trial>& trials, const std::function<Number()>& largest_rounding,
           Report& report) {
  std::vector<Verdict> verdicts;
  Faults all;
  for (const Trial& trial : trials)
    if (const auto& faults = verdicts.emplace_back().faults = trial.run(report.tolerance, all))
      all.insert(all.end(), faults->begin(), faults->end());
  try {
    const Number rounding = all.empty() ? 0 : largest_rounding();
    if (rounding > report.tolerance && tell_rounding_apart(trials, rounding, verdicts))
      report.suggested_tolerance = least_tolerance(trials, rounding, report.tolerance);
  } catch (const Failure& failure) {
    if (failure.status() != Status::TOO_LARGE) // no reason to give up a verdict for want of advice
      throw;
  }
  std::set<Check> run;
  for (std::size_t i = 0; i < trials.size(); ++i)
    if (verdicts[i].faults)
      run.insert(trials[i].check);
  report.checks_run.assign(run.begin(), run.end());
  report_faults(verdicts, report);
}

} // namespace internal::checker

} // namespace CGAL::Epsilon_unfolding
