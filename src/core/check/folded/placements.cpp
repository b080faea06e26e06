// SPDX-License-Identifier: GPL-3.0-or-later
// Where a net says that the model's file had its parts. Those numbers are doubles, fitted to a
// rounded file, and another build may fit them a little otherwise. So only a difference in four
// digits is a fault, and a smaller one is named as unchecked.
#include "check/folded/folded_checks.h"
#include "check/folded/triangles.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

namespace {

constexpr double fourth_digit = 1e-4;

// A rotation of the whole counts as one more part.
template <class Shape>
std::vector<Placement> placements_of(const Shape& shape) {
  std::vector<Placement> placements = shape.placements;
  if (shape.rotation)
    placements.emplace_back().rotation = *shape.rotation;
  return placements;
}

bool agree(const std::array<double, 3>& a, const std::array<double, 3>& b, double within) {
  return std::abs(a[0] - b[0]) <= within && std::abs(a[1] - b[1]) <= within &&
         std::abs(a[2] - b[2]) <= within;
}

// Each row is the cross product of the next two, which no mirror image's is.
bool is_rotation(const Rotation& rows) {
  for (int i = 0; i < 3; ++i) {
    const auto &a = rows[(i + 1) % 3], &b = rows[(i + 2) % 3];
    const std::array product{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                             a[0] * b[1] - a[1] * b[0]};
    if (!agree(rows[i], product, fourth_digit) || agree(rows[i], {}, 0.5))
      return false;
  }
  return true;
}

// The parts must land together, however far from the origin they lie.
bool agree(const Placement& a, const Placement& b, const Number& tolerance) {
  const double within =
      fourth_digit * distance_between(b.low, b.high).to_double() + tolerance.to_double();
  for (int i = 0; i < 3; ++i) {
    double drift = a.translation[i] - b.translation[i];
    for (int k = 0; k < 3; ++k)
      drift += (a.rotation[i][k] - b.rotation[i][k]) * b.low[k].to_double();
    if (!(std::abs(drift) <= within) || !agree(a.rotation[i], b.rotation[i], fourth_digit))
      return false;
  }
  return distance_between(a.low, b.low) <= tolerance &&
         distance_between(a.high, b.high) <= tolerance;
}

bool are_same(const Placement& a, const Placement& b) {
  return a.rotation == b.rotation && a.translation == b.translation;
}

} // namespace

std::optional<Fault> check_placements(const Net& net, const Model* model, const Number& tolerance) {
  const std::vector<Placement> stated = placements_of(net);
  const std::vector<Placement> right = model ? placements_of(*model) : std::vector<Placement>();
  for (std::size_t i = 0; i < stated.size(); ++i) {
    const std::string part = i < net.placements.size() ? "part " + std::to_string(i) : "the net";
    if (right.empty() && !is_rotation(stated[i].rotation))
      return Fault{
          Check::RIGIDITY, "the rotation of " + part + " mirrors or distorts it", {}, {}, {}};
    if (!right.empty() && (right.size() != stated.size() || !agree(stated[i], right[i], tolerance)))
      return Fault{Check::COVERAGE, part + " is not placed as the model's file has it", {}, {}, {}};
  }
  return std::nullopt;
}

const char* unchecked_placing(const Net& net, const Model* model) {
  const std::vector<Placement> stated = placements_of(net);
  const std::vector<Placement> right = model ? placements_of(*model) : std::vector<Placement>();
  if (std::equal(stated.begin(), stated.end(), right.begin(), right.end(), are_same))
    return nullptr;
  return stated.empty() || right.empty() ? "how it is placed" : "the last digits of its placing";
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
