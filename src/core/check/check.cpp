// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/parallel.h"
#include "basics/vertex_range.h"
#include "check/folded/folded_checks.h"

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

// What a net states beside its geometry, and no trial looks at.
std::vector<std::string> unchecked_parts_of(const Net& net) {
  std::vector<std::string> names = net.remarks.unread;
  for (const auto& [is_stated, name] :
       {std::pair(!net.input_faces.empty(), "input faces"),
        {!net.bands.empty(), "bands"},
        {!net.routes.empty(), "routes"},
        {!net.colors.empty() || !net.paint.decals.empty(), "colours and paint"},
        {net.up != 2, "the axis that is up"},
        {net.front.has_value(), "the front"}})
    if (is_stated)
      names.emplace_back(name);
  return names;
}

// Makes the exact checks once, and words each as a trial that can be put with any tolerance.
class Checker {
public:
  Checker(const Net& net, const Model* model, Monitor& monitor, Report& report)
      : m_threads(net.faces.size() < fewest_faces_for_threads ? 1 : monitor.threads()),
        m_flat(net, m_threads), m_model(model), m_monitor(monitor), m_report(report) {}

  void run() {
    m_report.faces = m_flat.net.faces.size();
    m_report.unchecked = unchecked_parts_of(m_flat.net);
    const std::optional<Fault> unsound = check_polygons(m_flat, m_monitor);
    add_trial(Check::FACES, as_list(unsound));
    if (!unsound)
      add_trials_of_sound_faces();
    judge(
        m_trials, [&] { return unsound ? 0 : largest_rounding(m_flat); }, m_report);
  }

private:
  using Weaker_check = std::function<std::optional<Fault>(const Number& tolerance)>;

  // A net that passes exactly has the weaker property too. With none, no tolerance forgives; with
  // no exact verdict, only a tolerance gives one.
  void add_trial(Check check, const std::optional<Faults>& exact, const Weaker_check& weaker = {}) {
    m_trials.push_back({check, [exact, weaker](const Number& tolerance, const Faults&) {
                          const bool is_final = (exact && exact->empty()) || tolerance == 0;
                          return is_final || !weaker ? exact : as_list(weaker(tolerance));
                        }});
  }

  // For a test that can refute a check, but whose passing does not show it.
  template <class Test>
  void add_refutation(Check check, const Test& test) {
    m_trials.push_back({check, [test](const Number& tolerance, const Faults& earlier) {
                          const std::optional<Fault> fault = test(tolerance, earlier);
                          return fault ? std::optional(Faults{*fault}) : std::nullopt;
                        }});
  }

  void add_trials_of_sound_faces() {
    const Net& net = m_flat.net;
    Slabs slabs;
    if (!net.folded_points.empty())
      m_space.emplace(net, m_model, m_threads);
    m_monitor.report("check", 0.2);
    parallel_for(m_space ? 2 : 1, m_threads, [&](std::size_t job) {
      if (job == 1)
        return m_space->find_locations_and_facings();
      add_trial(Check::FACES, as_list(check_edges(m_flat)));
      static_cast<Figures&>(m_report) = measure(m_flat);
      slabs = slabs_of(m_flat);
    });
    add_overlap_trial(check_overlap(m_flat, slabs, m_threads, m_monitor));
    if (m_space)
      add_trials_in_space(Findings_in_space(m_flat, m_model, *m_space, m_threads));
    else
      add_trials_of_pattern();
    add_placement_trial();
    // A fault of the geometry is the better witness of an edited file.
    add_refutation(Check::FACES, [&](const Number&, const Faults& earlier) {
      const std::string& flaw = net.remarks.contradiction;
      return flaw.empty() || !earlier.empty()
                 ? std::nullopt
                 : std::optional(Fault{Check::FACES, flaw, {}, {}, {}});
    });
  }

  void add_overlap_trial(const std::optional<Fault>& overlap) {
    add_trial(Check::NON_OVERLAP, as_list(overlap), [this, overlap](const Number& tolerance) {
      // Advice is not worth an arrangement if the witness at hand is wide.
      const bool is_wide = tolerance != m_report.tolerance &&
                           !is_near_a_side(m_flat.net, overlap.value(), tolerance);
      return is_wide ? overlap : m_overlaps.find_wider_than(tolerance);
    });
  }

  void add_placement_trial() {
    const auto check_within = [this](const Number& tolerance) {
      return check_placements(m_flat.net, m_model, tolerance);
    };
    if (const std::optional<Fault> misplaced = check_within(0))
      add_trial(misplaced->check, as_list(misplaced), check_within);
    const char* rest = unchecked_placing(m_flat.net, m_model);
    if (rest != nullptr && !check_within(m_report.tolerance))
      m_report.unchecked.emplace_back(rest);
  }

  void add_crease_trial() {
    if (!m_flat.net.creases.empty())
      add_refutation(Check::RIGIDITY, [this](const Number& tolerance, const Faults&) {
        return check_creases(m_flat, tolerance);
      });
  }

  void add_closure_trial(const Net& net, const Faults& gaps) {
    add_trial(Check::CLOSURE, gaps, [this, &net](const Number& tolerance) {
      return glue_sides(net, *m_space, std::nullopt, tolerance, m_monitor);
    });
  }

  void add_trials_in_space(const Findings_in_space& found) {
    add_trial(Check::RIGIDITY, as_list(found.stretch), [this](const Number& tolerance) {
      m_monitor.report("check", last_progress);
      return check_distances(m_flat, *m_space, tolerance);
    });
    add_trial(Check::RIGIDITY,
              as_list(check_faces_unmirrored(m_flat, found.listing.net_is_inside_out)));
    add_crease_trial();
    if (!found.has_rim)
      add_closure_trial(m_flat.net, found.gaps);
    if (m_model != nullptr)
      add_coverage_trial(found);
    if (!found.differences || !found.differences->empty())
      add_mirroring_trial(found); // else the model has shown which side of each shell is out
  }

  void add_coverage_trial(const Findings_in_space& found) {
    add_trial(Check::COVERAGE, found.differences, [this, found](const Number& tolerance) {
      const auto suspect =
          found.differences ? found.differences->back().folded_point : std::nullopt;
      const auto fault =
          check_nearness(m_flat.net, *m_space, found.listing, tolerance, suspect, m_monitor);
      return fault || !found.has_rim
                 ? fault
                 : glue_sides(m_flat.net, *m_space, found.listing, tolerance, m_monitor);
    });
    if (found.stretch && found.differences && found.differences->empty())
      add_refutation(Check::COVERAGE, [this](const Number& tolerance, const Faults& earlier) {
        return has_failed(earlier, Check::RIGIDITY) || tolerance == 0
                   ? std::nullopt
                   : compare_areas_of_planes(m_flat.net, *m_space, tolerance, m_monitor);
      });
  }

  void add_mirroring_trial(const Findings_in_space& found) {
    const bool tells_shells = found.gaps.empty() && is_all_rectangles(m_flat, *m_space);
    if (m_model == nullptr && found.has_rim)
      m_report.unchecked.emplace_back("which side is out");
    else if (m_model == nullptr && !tells_shells && m_report.pieces > 1)
      m_report.unchecked.emplace_back("which side of each shell is out, if there are several");
    if (found.has_rim)
      return;
    add_refutation(Check::RIGIDITY, [this, tells_shells](const Number&, const Faults& earlier) {
      if (has_failed(earlier, Check::CLOSURE) || has_failed(earlier, Check::RIGIDITY))
        return std::optional<Fault>();
      return tells_shells && (m_model == nullptr || has_failed(earlier, Check::COVERAGE))
                 ? check_shells_unmirrored(m_flat, *m_space, m_monitor)
                 : check_surface_unmirrored(m_flat, *m_space);
    });
  }

  void add_trials_of_pattern() {
    add_crease_trial();
    if (!m_flat.net.creases.empty() && states_all_angles(m_flat))
      add_folding_trials(m_folding.emplace(m_flat, m_monitor));
    else if (!m_flat.net.creases.empty())
      m_report.unchecked.emplace_back("where its creases lead");
    if (m_model != nullptr)
      add_refutation(Check::COVERAGE, [this](const Number& tolerance, const Faults&) {
        return compare_areas(m_flat, *m_model, tolerance);
      });
  }

  // A pattern says neither which of its sides is out, nor how its pieces fit together.
  void add_folding_trials(const Crease_folding& folding) {
    add_trial(Check::RIGIDITY, as_list(folding.check_angles(0)),
              [&](const Number& tolerance) { return folding.check_angles(tolerance); });
    if (m_report.pieces > 1)
      return;
    m_folded_pattern = folding.separate_faces();
    Space& space = m_space.emplace(m_folded_pattern, m_model, m_threads);
    space.find_locations_and_facings();
    if (may_have_rim(m_flat.net, m_model, space))
      return;
    Faults gaps = check_closure(m_folded_pattern, space);
    if (gaps.size() > 1)
      gaps.erase(gaps.begin()); // no face can be mirrored
    add_closure_trial(m_folded_pattern, gaps);
  }

  unsigned m_threads;
  Surveyed_net m_flat;
  const Model* m_model;
  Monitor& m_monitor;
  Report& m_report;
  Overlap_areas m_overlaps{m_flat, m_monitor};
  std::optional<Crease_folding> m_folding;
  Net m_folded_pattern;
  std::optional<Space> m_space;
  std::vector<Trial> m_trials;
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
