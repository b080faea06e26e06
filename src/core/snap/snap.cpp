// SPDX-License-Identifier: GPL-3.0-or-later
#include "snap/snap.h"

#include "basics/parallel.h"
#include "basics/vectors.h"
#include "snap/decimals.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Closes the narrowest gaps first, so a chain that is too long breaks where it is loosest.
std::vector<Cluster> find_clusters(const std::vector<Number>& values, const Snap_limits& limits) {
  std::vector<std::pair<double, std::size_t>> gaps; // after each index
  for (std::size_t i = 0; i + 1 < values.size(); ++i)
    if (const Number gap = values[i + 1] - values[i]; gap <= limits.gap)
      gaps.emplace_back(gap.to_double(), i);
  std::sort(gaps.begin(), gaps.end());
  std::vector<std::size_t> other_end(values.size()); // valid at the two ends of a cluster
  std::iota(other_end.begin(), other_end.end(), 0);
  const Number widest = 2 * limits.move;
  for (const auto& [gap, i] : gaps) {
    const std::size_t first = other_end[i], last = other_end[i + 1];
    if (values[last] - values[first] <= widest) {
      other_end[first] = last;
      other_end[last] = first;
    }
  }
  std::vector<Cluster> clusters;
  for (std::size_t first = 0; first < values.size(); first = other_end[first] + 1)
    clusters.push_back({values[first], values[other_end[first]]});
  return clusters;
}

// How far the true coordinates may be from those given: a little more than the noise that shows,
// and than the precision, single or double, that it points to. Zero if there is no sign of noise.
Number slack_of(const Clusters& clusters, const Snap_limits& limits) {
  Number widest;
  double largest = 0;
  for (const std::vector<Cluster>& axis : clusters)
    for (const Cluster& cluster : axis) {
      widest = std::max(widest, cluster.high - cluster.low);
      largest = std::max(largest, std::abs(cluster.high.to_double()));
    }
  const double noise = std::max(2 * widest.to_double(), limits.rounding);
  const double precision = largest * (noise > 1e-12 * largest ? 0x1p-22 : 0x1p-48);
  const double slack = std::max(noise, std::min(precision, 1000 * noise));
  return std::min(limits.move,
                  std::isfinite(slack) ? std::max(widest, Number::from_double(slack)) : widest);
}

// Less than half the gap to a neighbour is used, so that the clusters stay apart and in order.
std::vector<Number> values_one_by_one(const std::vector<Cluster>& clusters, const Number& slack) {
  std::vector<Number> values;
  for (std::size_t i = 0; i < clusters.size(); ++i) {
    const auto& [low, high] = clusters[i];
    Number room = slack;
    if (i > 0)
      room = std::min(room, high - low + (low - clusters[i - 1].high) / 3);
    if (i + 1 < clusters.size())
      room = std::min(room, high - low + (clusters[i + 1].low - high) / 3);
    values.push_back(intended_value(low, high, room));
  }
  return values;
}

// Gives the largest move.
Number move_axis(Model& model, int axis, const Ranking& ranking,
                 const std::vector<Cluster>& clusters, const std::vector<Number>& targets) {
  Number largest;
  std::vector<std::uint32_t> cluster_of; // by rank
  for (std::uint32_t i = 0; i < clusters.size(); ++i) {
    const auto& [low, high] = clusters[i];
    largest = std::max({largest, targets[i] - low, high - targets[i]});
    while (cluster_of.size() < ranking.values.size() && ranking.values[cluster_of.size()] <= high)
      cluster_of.push_back(i);
  }
  for (std::size_t point = 0; point < model.points.size(); ++point)
    model.points[point][axis] = targets[cluster_of[ranking.ranks[point]]];
  const auto follow = [&](Number& value) {
    const auto cluster = std::partition_point(clusters.begin(), clusters.end(),
                                              [&](const Cluster& one) { return one.high < value; });
    if (cluster != clusters.end() && cluster->low <= value)
      value = targets[cluster - clusters.begin()];
  };
  for (Decal& decal : model.paint.decals)
    for (Point_3& corner : decal.corners)
      follow(corner[axis]);
  for (Placement& part : model.placements) {
    follow(part.low[axis]);
    follow(part.high[axis]);
  }
  return largest;
}

struct Snap_targets {
  std::array<std::vector<Number>, 3> values; // for each cluster
  std::optional<Number> lattice_step;
};

// Nothing if there is no cause to move.
std::optional<Snap_targets> targets_of(const Clusters& clusters, const Snap_limits& limits) {
  const Number noise = slack_of(clusters, limits);
  const Number& slack = noise > 0 ? noise : limits.lattice_reach;
  if (slack <= 0)
    return std::nullopt;
  if (std::optional<Lattice_fit> lattice = fit_lattice(clusters, slack))
    return Snap_targets{std::move(lattice->values), std::move(lattice->step)};
  if (noise == 0)
    return std::nullopt;
  return Snap_targets{{values_one_by_one(clusters[0], slack), values_one_by_one(clusters[1], slack),
                       values_one_by_one(clusters[2], slack)},
                      {}};
}

// Narrows each cluster to the planes in it that hold a face; false if one has none.
bool narrow_to_faces(const Model& model, const Axis_rankings& rankings, int axis,
                     std::vector<Cluster>& clusters) {
  std::vector<bool> holds_face(rankings[axis].values.size());
  for (std::size_t f = 0; f < model.faces.size(); ++f)
    if (const Polygons::Cycle face = model.faces[f];
        vectors::is_flat_along(axis, model.points, face) &&
        vectors::twice_area_along(axis, model.points, face) != 0)
      holds_face[rankings[axis].ranks[face[0]]] = true;
  std::size_t rank = 0;
  for (Cluster& cluster : clusters) {
    std::optional<Cluster> narrow;
    for (; rank < holds_face.size() && rankings[axis].values[rank] <= cluster.high; ++rank)
      if (const Number& value = rankings[axis].values[rank]; holds_face[rank])
        narrow = Cluster{narrow ? narrow->low : value, value};
    if (!narrow && cluster.low != cluster.high)
      return false;
    cluster = narrow.value_or(cluster);
  }
  return true;
}

// Takes bevels off without changing the model's size; nothing if that moves a point too far.
std::optional<Snap_targets> targets_without_bevels(const Model& model,
                                                   const Axis_rankings& rankings,
                                                   const Clusters& clusters,
                                                   const Snap_limits& limits) {
  Clusters narrow = clusters;
  Snap_targets planes;
  for (int axis = 0; axis < 3; ++axis) {
    if (!narrow_to_faces(model, rankings, axis, narrow[axis]))
      return std::nullopt;
    for (const Cluster& cluster : narrow[axis])
      planes.values[axis].push_back(cluster.low);
  }
  const Snap_targets targets = targets_of(narrow, limits).value_or(std::move(planes));
  for (int axis = 0; axis < 3; ++axis)
    for (std::size_t i = 0; i < clusters[axis].size(); ++i)
      if (const Number& target = targets.values[axis][i];
          target - clusters[axis][i].low > limits.move ||
          clusters[axis][i].high - target > limits.move)
        return std::nullopt;
  return targets;
}

} // namespace

Axis_rankings rank_coordinates(const Model& model, unsigned threads) {
  Axis_rankings rankings;
  const bool is_large = model.points.size() > 20'000; // else starting a thread takes longer
  parallel_for(3, is_large ? threads : 1, [&](std::size_t axis) {
    rankings[axis] =
        rank_numbers(model.points.size(), [&](std::size_t i) { return model.points[i][axis]; });
  });
  return rankings;
}

Snap snap(Model& model, const Axis_rankings& rankings, const Snap_limits& limits) {
  Clusters clusters;
  for (int axis = 0; axis < 3; ++axis)
    clusters[axis] = find_clusters(rankings[axis].values, limits);
  std::optional<Snap_targets> targets =
      limits.has_bevels ? targets_without_bevels(model, rankings, clusters, limits) : std::nullopt;
  if (!targets)
    targets = targets_of(clusters, limits);
  if (!targets)
    return {};
  Snap result{0, targets->lattice_step};
  for (int axis = 0; axis < 3; ++axis)
    result.largest_move =
        std::max(result.largest_move,
                 move_axis(model, axis, rankings[axis], clusters[axis], targets->values[axis]));
  return result;
}

Number snap_coordinates(Model& model, const Number& tolerance) {
  if (tolerance <= 0)
    return 0;
  return snap(model, rank_coordinates(model), {tolerance, tolerance, 0, 0}).largest_move;
}

} // namespace CGAL::Epsilon_unfolding::internal
