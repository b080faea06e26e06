// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/vectors.h"
#include "check/flat/flat_checks.h"
#include "containers/counting_sort.h"
#include "containers/disjoint_sets.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

double length(const Surveyed_net& flat, Directed_side side) {
  const double dx = flat.lengths[0].rounded(flat.rank(side.source, 0), flat.rank(side.target, 0));
  const double dy = flat.lengths[1].rounded(flat.rank(side.source, 1), flat.rank(side.target, 1));
  return dx == 0 || dy == 0 ? dx + dy : std::hypot(dx, dy);
}

double area(const Surveyed_net& flat, std::size_t f) {
  const Polygons::Cycle face = flat.net.faces[f];
  if (flat.is_rectangle[f]) {
    std::pair<Rank, Rank> low = flat.place(face[0]), high = low;
    for (const std::uint32_t vertex : face) {
      low = std::min(low, flat.place(vertex));
      high = std::max(high, flat.place(vertex));
    }
    return flat.lengths[0].rounded(low.first, high.first) *
           flat.lengths[1].rounded(low.second, high.second);
  }
  return std::abs(twice_area(flat.net.flat_points, face).to_double()) / 2;
}

// All that joins two faces.
struct Joint {
  std::array<std::uint32_t, 2> faces;
  double length;
};

std::vector<Joint> joints_from_widest(const Surveyed_net& flat) {
  std::vector<Joint> joints;
  joints.reserve(flat.hinges.size());
  for (const Hinge& hinge : flat.hinges)
    joints.push_back({hinge.faces, length(flat, hinge.side)});
  for (const int k : {1, 0})
    sort_by_counting(joints, flat.net.faces.size(),
                     [&](const Joint& joint) { return joint.faces[k]; });
  std::size_t kept = 0;
  for (const Joint& joint : joints) {
    if (kept > 0 && joints[kept - 1].faces == joint.faces)
      joints[kept - 1].length += joint.length;
    else
      joints[kept++] = joint;
  }
  joints.resize(kept);
  std::sort(joints.begin(), joints.end(),
            [](const Joint& a, const Joint& b) { return a.length > b.length; });
  return joints;
}

} // namespace

Figures measure(const Surveyed_net& flat) {
  Figures figures;
  figures.faces = figures.pieces = flat.net.faces.size();
  long double total_area = 0, outline = 0;
  for (std::size_t f = 0; f < figures.faces; ++f)
    total_area += area(flat, f);
  for (const Directed_side& side : flat.outline)
    outline += length(flat, side);
  figures.area = double(total_area);
  figures.cut_length = double(outline / 2);

  Disjoint_sets pieces(figures.faces);
  for (const Joint& joint : joints_from_widest(flat))
    if (pieces.unite(joint.faces[0], joint.faces[1])) {
      --figures.pieces;
      figures.neck = joint.length;
    }
  return figures;
}

// A thousandth of the lower quartile, so that the long sides of thin faces do not count.
Number largest_rounding(const Surveyed_net& flat) {
  std::vector<double> lengths;
  for (const Directed_side& side : flat.outline)
    lengths.push_back(length(flat, side));
  const auto quartile = lengths.begin() + std::ptrdiff_t(lengths.size() / 4);
  std::nth_element(lengths.begin(), quartile, lengths.end());
  if (!std::isnormal(*quartile))
    return 0;
  const Number side = Number::from_double(*quartile);
  Number power = 1;
  while (power < side)
    power *= 10;
  while (power > 2 * side) // a side of 1 may have been rounded down
    power /= 10;
  return power / 1000;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
