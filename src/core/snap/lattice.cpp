// SPDX-License-Identifier: GPL-3.0-or-later
#include "snap/decimals.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Number centre_of(const Cluster& cluster) {
  return (cluster.low + cluster.high) / 2;
}

std::optional<std::vector<Number>> fit_axis(const std::vector<Cluster>& clusters,
                                            const Number& step, const Number& slack) {
  std::vector<Number> values;
  Cluster origin = clusters.front();
  const Number start = centre_of(origin);
  for (const Cluster& cluster : clusters) {
    Number offset = nearest_integer((centre_of(cluster) - start) / step) * step;
    origin = {std::min(origin.low, cluster.low - offset),
              std::max(origin.high, cluster.high - offset)};
    if (origin.high - origin.low > 2 * slack || (!values.empty() && offset <= values.back()))
      return std::nullopt;
    values.push_back(std::move(offset));
  }
  Number first = nearest_integer(centre_of(origin) / step) * step;
  if (first < origin.high - slack || first > origin.low + slack)
    first = intended_value(origin.low, origin.high, slack);
  for (Number& value : values)
    value += first;
  return values;
}

std::optional<Lattice_fit> fit_step(const Clusters& clusters, const Number& step,
                                    const Number& slack) {
  Lattice_fit fit{step, {}};
  for (int axis = 0; axis < 3; ++axis) {
    std::optional<std::vector<Number>> values = fit_axis(clusters[axis], step, slack);
    if (!values)
      return std::nullopt;
    fit.values[axis] = std::move(*values);
  }
  return fit;
}

// From each cluster to the next, and to the first, shortest first.
std::vector<double> distances_of(const Clusters& clusters) {
  std::vector<double> distances;
  for (const std::vector<Cluster>& axis : clusters)
    for (std::size_t i = 1; i < axis.size(); ++i)
      for (const std::size_t from : {std::size_t(0), i - 1})
        distances.push_back((centre_of(axis[i]) - centre_of(axis[from])).to_double());
  std::sort(distances.begin(), distances.end());
  return distances;
}

// The step near the shortest distance over `parts` that divides them all. Each distance narrows
// the range of the step enough to count the steps in the next.
std::optional<Number> common_step(const std::vector<double>& distances, int parts, double error) {
  double low = (distances.front() - error) / parts, high = (distances.front() + error) / parts;
  for (const double distance : distances) {
    const double steps = std::round(2 * distance / (low + high));
    low = std::max(low, (distance - error) / steps);
    high = std::min(high, (distance + error) / steps);
    if (!(low < high))
      return std::nullopt;
  }
  const Number least = Number::from_double(low), most = Number::from_double(high);
  const Number decimal = simplest_decimal(least, most), fraction = simplest_fraction(least, most);
  const Number below = fraction.denominator();
  const bool is_no_accident = 100 * below * below * (most - least) < 1;
  return is_no_accident && below < decimal.denominator() ? fraction : decimal;
}

} // namespace

std::optional<Lattice_fit> fit_lattice(const Clusters& clusters, const Number& slack) {
  // Block editors cut a unit into sixteenths, and a double has no more decimals.
  constexpr int most_parts = 16, most_decimals = 18;
  const std::vector<double> distances = distances_of(clusters);
  const double error = slack.to_double();
  if (distances.empty() || !std::isnormal(error))
    return std::nullopt;
  const auto decimal_fit = [&](double finest) -> std::optional<Lattice_fit> {
    const int first = leading_exponent(distances.front() + 2 * error);
    for (int k = first; k > first - most_decimals && power_of_ten(k).to_double() >= finest; --k)
      if (std::optional<Lattice_fit> fit = fit_step(clusters, power_of_ten(k), slack))
        return fit;
    return std::nullopt;
  };
  // The likelier a kind of step is to fit by chance, the later it is tried.
  if (std::optional<Lattice_fit> fit = decimal_fit(100 * error))
    return fit;
  for (int parts = 1; parts <= most_parts && distances.front() >= 20 * error * parts * parts;
       ++parts)
    if (const std::optional<Number> step = common_step(distances, parts, error))
      if (std::optional<Lattice_fit> fit = fit_step(clusters, *step, slack))
        return fit;
  return decimal_fit(5 * error);
}

} // namespace CGAL::Epsilon_unfolding::internal
