// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/rectangles.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The sum along a line that moves in u, as runs of equal weight.
class Sweep_line {
public:
  // Adds `change` to [v0, v1) at u.
  void add(Rank u, Rank v0, Rank v1, int change) {
    m_u = u;
    const auto first = split(v0), last = split(v1);
    for (auto run = first; run != last; ++run) {
      close(run);
      run->second.weight += change;
    }
    merge_with_previous(first);
    merge_with_previous(last);
  }

  std::vector<Rectangle> take() { return std::move(m_rectangles); }

private:
  struct Weight_run {
    int weight;
    Rank since;
  };
  using Runs = std::map<Rank, Weight_run>;

  void close(Runs::iterator run) {
    auto& [weight, since] = run->second;
    if (weight != 0 && since < m_u)
      m_rectangles.push_back({since, m_u, run->first, std::next(run)->first, weight});
    since = m_u;
  }

  Runs::iterator split(Rank v) {
    const auto after = m_runs.upper_bound(v), run = std::prev(after);
    if (run->first == v)
      return run;
    close(run);
    return m_runs.emplace_hint(after, v, run->second);
  }

  void merge_with_previous(Runs::iterator run) {
    if (std::prev(run)->second.weight != run->second.weight)
      return;
    close(std::prev(run));
    close(run);
    m_runs.erase(run);
  }

  Rank m_u = 0;
  Runs m_runs{{INT32_MIN, {0, 0}}};
  std::vector<Rectangle> m_rectangles;
};

// Sorts by u, then v. Corners that crowd a small range, as those of voxels do, are summed in a
// table.
void sort_corners(std::vector<Corner>& corners) {
  Rectangle range{INT32_MAX, INT32_MIN, INT32_MAX, INT32_MIN, 0};
  for (const auto& [u, v, weight] : corners)
    range = {std::min(range.u0, u), std::max(range.u1, u), std::min(range.v0, v),
             std::max(range.v1, v), 0};
  const std::int64_t rows = std::int64_t(range.u1) - range.u0 + 1;
  const std::int64_t columns = std::int64_t(range.v1) - range.v0 + 1;
  if (corners.empty() || rows > 16 * std::int64_t(corners.size()) / columns) {
    std::sort(corners.begin(), corners.end(),
              [](const Corner& a, const Corner& b) { return a.u != b.u ? a.u < b.u : a.v < b.v; });
    return;
  }
  std::vector<int> table(rows * columns);
  for (const auto& [u, v, weight] : corners)
    table[(u - range.u0) * columns + (v - range.v0)] += weight;
  corners.clear();
  auto sum = table.begin();
  for (Rank u = range.u0; u <= range.u1; ++u)
    for (Rank v = range.v0; v <= range.v1; ++v, ++sum)
      if (*sum != 0)
        corners.push_back({u, v, *sum});
}

} // namespace

void append_corners(const Rectangle& rectangle, std::vector<Corner>& corners) {
  const auto [u0, u1, v0, v1, weight] = rectangle;
  corners.insert(corners.end(),
                 {{u0, v0, weight}, {u0, v1, -weight}, {u1, v0, -weight}, {u1, v1, weight}});
}

std::vector<Rectangle> rectangles_from_corners(std::vector<Corner> corners) {
  sort_corners(corners);
  // A part with unrelated dimensions has one rectangle in most planes.
  if (const auto& c = corners; c.size() == 4 && c[0].weight != 0 && c[0].u < c[2].u &&
                               c[0].v < c[1].v && c[0].u == c[1].u && c[0].v == c[2].v)
    return {{c[0].u, c[2].u, c[0].v, c[1].v, c[0].weight}};
  Sweep_line line;
  int change = 0;
  Rank from = 0;
  for (std::size_t i = 0; i < corners.size();) {
    const Rank u = corners[i].u, v = corners[i].v;
    int weight = 0;
    for (; i < corners.size() && corners[i].u == u && corners[i].v == v; ++i)
      weight += corners[i].weight;
    if (weight == 0)
      continue;
    if (change != 0)
      line.add(u, from, v, change);
    change += weight;
    from = v;
  }
  return line.take();
}

} // namespace CGAL::Epsilon_unfolding::internal
