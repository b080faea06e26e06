// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/parallel.h"
#include "basics/vertex_range.h"
#include "check/flat/wide_overlap.h"
#include "check/folded/folding.h"
#include "check/folded/side_matching.h"
#include "check/verdicts.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding {

namespace internal::checker {

namespace {

// Starting a thread takes about as long as checking this many faces.
constexpr std::size_t fewest_faces_for_threads = 1000;

std::vector<Fault> as_list(const std::optional<Fault>& fault) {
  return fault ? std::vector{*fault} : std::vector<Fault>();
}

// Only the model, if there is one, can show that a surface has a rim.
bool may_have_rim(const Net& net, const Model* model, const Space& space) {
  if (model == nullptr)
    return net.is_open;
  return (net.is_open || model->is_open) && !is_closed(space, space.model());
}

// Whether faces are listed clockwise, seen from outside. The plane tells, unless faces disagree
// there; then a closed surface does, and for an open one most faces are taken to be right.
bool is_listed_inside_out(const Surveyed_net& flat, const Space& space, bool is_closed) {
  const std::size_t faces = flat.is_clockwise.size();
  const std::size_t clockwise =
      std::count(flat.is_clockwise.begin(), flat.is_clockwise.end(), true);
  if (is_closed && clockwise != 0 && clockwise != faces)
    return space.is_inside_out(space.net());
  return 2 * clockwise > faces;
}

// What the exact checks in space find.
struct Findings_in_space {
  Findings_in_space(const Surveyed_net& flat, const Model* model, const Space& space,
                    unsigned threads) {
    parallel_for(2, threads, [&](std::size_t job) {
      if (job == 0)
        tally_sides(flat, model, space);
      else
        stretch = check_distances(flat, space, 0);
    });
  }

  void tally_sides(const Surveyed_net& flat, const Model* model, const Space& space) {
    has_rim = may_have_rim(flat.net, model, space);
    if (!has_rim)
      gaps = check_closure(flat.net, space);
    listing.net_is_inside_out = is_listed_inside_out(flat, space, !has_rim && gaps.empty());
    if (model == nullptr)
      return;
    listing.model_is_inside_out = !has_rim && space.is_inside_out(space.model());
    const std::vector<Facing>& facings = space.net().facings;
    if (*std::max_element(facings.begin(), facings.end()) < not_planar)
      differences = check_coverage(flat.net, space, listing);
  }

  std::optional<Fault> stretch;
  bool has_rim = false;
  std::vector<Fault> gaps;
  Listing listing;
  std::optional<std::vector<Fault>> differences; // needs a model, and planar faces
};

class Checker {
public:
  Checker(const Net& net, const Model* model, Monitor& monitor, Report& report)
      : m_threads(net.faces.size() < fewest_faces_for_threads ? 1 : monitor.threads()),
        m_flat(net, m_threads), m_model(model), m_monitor(monitor), m_report(report) {}

  void run() {
    m_report.faces = m_flat.net.faces.size();
    m_report.checks_run.push_back(Check::FACES);
    m_verdicts.record(check_polygons(m_flat, m_monitor));
    if (m_report.faults.empty())
      check_sound_faces();
    m_verdicts.finish();
  }

private:
  void check_sound_faces() {
    Slabs slabs;
    std::optional<Space> space;
    if (!m_flat.net.folded_points.empty())
      space.emplace(m_flat.net, m_model, m_threads);
    m_monitor.report("check", 0.2);
    parallel_for(space ? 2 : 1, m_threads, [&](std::size_t job) {
      if (job == 1)
        return space->find_spots_and_facings();
      m_verdicts.record(check_edges(m_flat));
      static_cast<Figures&>(m_report) = measure(m_flat);
      slabs = slabs_of(m_flat);
    });
    judge_overlap(check_overlap(m_flat, slabs, m_threads, m_monitor));
    if (space)
      return judge_in_space(*space);
    if (!m_flat.net.creases.empty() && states_all_angles(m_flat))
      judge_creases();
    if (m_model != nullptr)
      judge_area();
  }

  void judge_overlap(const std::optional<Fault>& overlap) {
    Overlap_areas areas(m_flat, m_monitor);
    m_verdicts.judge(
        Check::NON_OVERLAP, as_list(overlap),
        [&](const Number& tolerance) { return areas.find_wider_than(tolerance); },
        overlap && is_near_a_side(m_flat.net, *overlap, m_verdicts.largest_rounding()));
  }

  // The sides are gathered only if they are needed, and then only once.
  template <class... Arguments>
  void judge_sides(Check check, const std::vector<Fault>& faults, const Arguments&... arguments) {
    std::optional<Side_matching> matching;
    m_verdicts.judge(check, faults, [&](const Number& tolerance) {
      if (!matching)
        matching.emplace(arguments...);
      return matching->find_unmatched(tolerance, m_monitor);
    });
  }

  void judge_in_space(const Space& space) {
    const Findings_in_space found(m_flat, m_model, space, m_threads);
    const Net& net = m_flat.net;
    m_verdicts.judge(Check::RIGIDITY, as_list(found.stretch), [&](const Number& tolerance) {
      m_monitor.report("check", last_progress);
      return check_distances(m_flat, space, tolerance);
    });
    m_verdicts.record(check_faces_unmirrored(m_flat, found.listing.net_is_inside_out));
    if (!found.has_rim)
      judge_sides(Check::CLOSURE, found.gaps, net, space);
    if (m_model != nullptr && (found.differences || m_report.tolerance > 0)) {
      // Faces that are not quite planar leave it all to the weaker check.
      judge_sides(Check::COVERAGE, found.differences.value_or(std::vector<Fault>(1)), net, space,
                  found.listing);
      if (!m_verdicts.has_failed(Check::COVERAGE))
        return; // the model has shown which side of each shell is out
    }
    if (!found.has_rim && !m_verdicts.has_failed(Check::CLOSURE) &&
        !m_verdicts.has_failed(Check::RIGIDITY))
      m_verdicts.record(found.gaps.empty() ? check_shells_unmirrored(m_flat, space, m_monitor)
                                           : check_surface_unmirrored(m_flat, space));
  }

  // A pattern says neither which of its sides is out, nor how its pieces fit together.
  void judge_creases() {
    const Crease_folding folding(m_flat, m_monitor);
    m_verdicts.judge(Check::RIGIDITY, as_list(folding.check_angles(0)),
                     [&](const Number& tolerance) { return folding.check_angles(tolerance); });
    if (m_report.pieces > 1)
      return;
    const Net folded = folding.separate_faces();
    Space space(folded, m_model, m_threads);
    space.find_spots_and_facings();
    if (may_have_rim(m_flat.net, m_model, space))
      return;
    std::vector<Fault> gaps = check_closure(folded, space);
    if (gaps.size() > 1)
      gaps.erase(gaps.begin()); // no face can be mirrored
    judge_sides(Check::CLOSURE, gaps, folded, space);
  }

  // An area that agrees shows nothing, so the check then counts as not run.
  void judge_area() {
    const auto compare = [&](const Number& tolerance) {
      return compare_areas(m_flat, *m_model, tolerance);
    };
    if (const std::optional<Fault> fault = compare(m_report.tolerance))
      m_verdicts.judge(Check::COVERAGE, {*fault}, compare);
  }

  unsigned m_threads;
  Surveyed_net m_flat;
  const Model* m_model;
  Monitor& m_monitor;
  Report& m_report;
  Verdicts m_verdicts{m_flat, m_report};
};

} // namespace

} // namespace internal::checker

Report check(const Net& net, const Model* model, const Visitor& visitor,
             const Check_options& options) {
  using namespace internal;
  return guarded<Report>([&](Report& report) {
    if (options.tolerance < 0)
      throw Failure(Status::INVALID_OPTION, "the tolerance is negative");
    if (model != nullptr)
      require_vertices(model->faces, model->points.size(), Status::UNREADABLE, "the model");
    report.tolerance = options.tolerance;
    Monitor monitor(visitor, 0, options.threads);
    monitor.report("check", 0);
    checker::Checker(net, model, monitor, report).run();
    monitor.report("check", 1);
  });
}

Outcome fold_by_creases(Net& net) {
  using namespace internal;
  return guarded<Outcome>([&](Outcome&) {
    Monitor monitor;
    checker::Surveyed_net flat(net, 1);
    std::optional<Fault> fault = check_polygons(flat, monitor);
    if (!fault)
      fault = check_edges(flat);
    if (fault)
      throw Failure(Status::INVALID_NET, fault->message);
    if (!states_all_angles(flat) || measure(flat).pieces > 1)
      throw Failure(Status::INVALID_NET, "folding needs one piece, and the angle of every hinge");
    net.folded_points = checker::Crease_folding(flat, monitor).folded_points();
  });
}

} // namespace CGAL::Epsilon_unfolding
