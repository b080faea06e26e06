// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_REPORT_H
#define CGAL_EPSILON_UNFOLDING_REPORT_H

#include <CGAL/Epsilon_unfolding/Net.h>
#include <CGAL/Epsilon_unfolding/Settings.h>
#include <CGAL/Epsilon_unfolding/Status.h>

#include <optional>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding {

/// \addtogroup PkgEpsilonUnfoldingResults
/// @{

/// The measures of a net, in model units.
struct Figures {
  std::size_t faces = 0;  ///< the number of faces
  std::size_t pieces = 0; ///< the number of pieces; a point contact joins nothing
  double area = 0;        ///< the area of all faces
  double cut_length = 0;  ///< the length cut on the surface: half of the outline
  /// The narrowest hinge that the pieces cannot do without; none if there is no hinge.
  std::optional<double> neck;
};

/// A property that the checker decides.
enum class Check {
  FACES,       ///< every face is a simple polygon, and no edge has more than two faces
  NON_OVERLAP, ///< no two faces share an interior point
  RIGIDITY,    ///< every face is a rigid, unmirrored copy of its place on the surface
  CLOSURE,     ///< the net folds into a closed surface
  COVERAGE     ///< the model is covered exactly once
};

/// The name of a check in lower case, such as `non_overlap`.
const char* to_string(Check check);

/// A failed check, with its witness.
struct Fault {
  Check check = Check::FACES;          ///< which check failed
  std::string message;                 ///< what is wrong, and where
  std::vector<std::size_t> faces;      ///< the faces of the net at fault
  std::optional<Point_2> flat_point;   ///< a point of the plane that shows it
  std::optional<Point_3> folded_point; ///< a point of space that shows it
};

/// What `check_net()` found. Converts to `true` if the net is valid.
struct Report : Outcome, Figures {
  std::vector<Check> checks_run; ///< the checks that the net and the model had the data for
  std::vector<Fault> faults;     ///< a witness for each check that failed
  Number tolerance = {};         ///< the one that was allowed
  /// If all faults are small enough to come from rounding, a tolerance with which the net passes.
  std::optional<Number> suggested_tolerance = {};
  /// Names what the net or its file states, and no check has looked at.
  std::vector<std::string> unchecked = {};
};

/// How `check()` works.
struct Check_options {
  /// Faults no larger than this, in model units, are forgiven. The manual's page on the checker
  /// states what each check then decides.
  Number tolerance = {};
  unsigned threads = 0; ///< 0 for one per core; the report does not depend on it
};

/// Checks a net against a model, or alone if `model` is null. `check_net()` calls this.
Report check(const Net& net, const Model* model, const Visitor& visitor = {},
             const Check_options& options = {});

/// Gives a net the `folded_points` that its `creases` lead to, with its first face left in the
/// plane z = 0. They are exact for right angles at hinges of rational length. Fails, leaving `net`
/// unchanged, unless it is one piece of sound faces with an angle for every hinge. Whether the
/// angles agree is for `check()` to say, before this call.
Outcome fold_by_creases(Net& net);

/// @}

} // namespace CGAL::Epsilon_unfolding

#endif
