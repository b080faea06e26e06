// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/winding_numbers.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The winding number from `v` up to the next run.
struct Winding_run {
  Rank v;
  int winding;
  bool operator==(const Winding_run& other) const {
    return v == other.v && winding == other.winding;
  }
};

// The sweep plane is cut at values of u into slabs, each a list of runs.
using Slab = std::vector<Winding_run>;
using Slab_windings = std::map<Rank, Slab>;

std::size_t split(Slab& slab, Rank v) {
  const auto after = std::upper_bound(slab.begin(), slab.end(), v,
                                      [](Rank at, const Winding_run& run) { return at < run.v; });
  const std::size_t index = after - slab.begin();
  if (slab[index - 1].v == v)
    return index - 1;
  slab.insert(after, {v, slab[index - 1].winding});
  return index;
}

Slab_windings::iterator split(Slab_windings& slabs, Rank u) {
  const auto after = slabs.upper_bound(u), slab = std::prev(after);
  return slab->first == u ? slab : slabs.emplace_hint(after, u, slab->second);
}

void cross_wall(Slab& slab, const Wall& part, const std::function<void(const Wall&, int)>& visit) {
  const Rectangle& area = part.rectangle;
  const std::size_t first = split(slab, area.v0), last = split(slab, area.v1);
  for (std::size_t i = first; i < last; ++i) {
    visit({part.plane, {area.u0, area.u1, slab[i].v, slab[i + 1].v, area.weight}}, slab[i].winding);
    slab[i].winding -= area.weight;
  }
  for (const std::size_t i : {last, first})
    if (slab[i].winding == slab[i - 1].winding)
      slab.erase(slab.begin() + std::ptrdiff_t(i));
}

} // namespace

void sweep_winding_numbers(const std::vector<Wall>& walls, Monitor& monitor,
                           const std::function<void(const Wall&, int)>& visit) {
  Slab_windings slabs{{INT32_MIN, {{INT32_MIN, 0}}}};
  for (std::size_t w = 0; w < walls.size(); ++w) {
    monitor.step("surface", w, walls.size());
    Wall part = walls[w];
    const auto first = split(slabs, part.rectangle.u0), last = split(slabs, part.rectangle.u1);
    for (auto slab = first; slab != last; ++slab) {
      part.rectangle.u0 = slab->first;
      part.rectangle.u1 = std::next(slab)->first;
      cross_wall(slab->second, part, visit);
    }
    for (const auto slab : {last, first})
      if (slab->second == std::prev(slab)->second)
        slabs.erase(slab);
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
