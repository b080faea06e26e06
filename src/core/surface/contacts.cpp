// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/contacts.h"

#include "basics/chunks.h"
#include "basics/sorted_by_ranks.h"
#include "basics/wedge_rule.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Patch_side {
  Rank u, v; // its line
  Rank from, to;
  Patch_index patch;
  Face_at_edge face;
};

std::vector<Patch_side> sides_along(int axis, const std::vector<Patch>& patches) {
  const int u = u_axis(axis), v = v_axis(axis);
  const auto list = [&](const auto& add) {
    for (Patch_index p(0); p < patches.size(); ++p)
      if (const auto& [low, high, normal] = patches[p]; normal.axis() != axis) {
        const Direction up(3 - axis - normal.axis(), true);
        add({low[u], low[v], low[axis], high[axis], p, {normal, -up}});
        add({high[u], high[v], low[axis], high[axis], p, {normal, up}});
      }
  };
  return sorted_by_ranks<Patch_side>(list, [](const Patch_side& side) {
    return std::tuple(side.u, side.v, side.from, side.patch);
  });
}

using Sides = std::vector<Patch_side>;

std::size_t place_of(Face_at_edge face, const Sides& sides) {
  std::size_t at = 0;
  while (at < sides.size() && !(sides[at].face == face))
    ++at;
  return at;
}

// The place of the side that goes with `side`, or the end; and their fold. On an open surface a
// face goes on past whatever ends on it, as it does where that falls inside a patch.
std::pair<std::size_t, Edge_kind> mate_among(const Sides& sides, const Patch_side& side,
                                             bool allows_rim) {
  std::size_t at = allows_rim ? place_of({side.face.normal, -side.face.exit}, sides) : sides.size();
  if (at < sides.size())
    return {at, Edge_kind::FLAT};
  const auto mate = wedge_mate(side.face, [&](Face_at_edge face) {
    at = place_of(face, sides);
    return at < sides.size();
  });
  return {at, mate ? mate->fold : Edge_kind::CUT};
}

// Glues the sides, at most four, that all run from `from` to `to` on one line.
void glue_stretch(int axis, Rank from, Rank to, const Sides& sides, bool allows_rim,
                  Gluing& gluing) {
  Rank_3 low{};
  low[axis] = from;
  low[u_axis(axis)] = sides[0].u;
  low[v_axis(axis)] = sides[0].v;
  unsigned glued = 0; // a bit for each side
  Edge_kind last_fold = Edge_kind::CUT;
  for (std::size_t i = 0; i + 1 < sides.size(); ++i)
    if (const auto [j, fold] = mate_among(sides, sides[i], allows_rim);
        i < j && j < sides.size() && mate_among(sides, sides[j], allows_rim).first == i) {
      const Patch_side &a = sides[i], &b = sides[j];
      gluing.contacts.push_back(
          {{a.patch, b.patch}, {a.face.exit, b.face.exit}, fold, std::uint8_t(axis), low, to});
      glued |= 1U << i | 1U << j;
      last_fold = fold;
    }
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if ((glued >> i & 1) != 0)
      continue;
    if (!allows_rim || (glued == 0 && sides.size() > 1)) {
      Rank_3 high = low;
      high[axis] = to;
      gluing.bad_edge = {!allows_rim && sides.size() % 2 == 1, sides[0].patch, sides[0].face.exit,
                         low, high};
      return;
    }
    gluing.rim.push_back({{sides[i].patch, {}},
                          {sides[i].face.exit, {}},
                          Edge_kind::CUT,
                          std::uint8_t(axis),
                          low,
                          to});
  }
  if (sides.size() > 2 && last_fold == Edge_kind::MOUNTAIN) {
    gluing.pinches.push_back({axis, low, to});
    if (glued == 0b1111)
      gluing.touching.push_back(
          {gluing.contacts.rbegin()[1].patches[0], gluing.contacts.back().patches[0]});
  }
}

Gluing glue_along(int axis, const std::vector<Patch>& patches, bool allows_rim) {
  const Sides sides = sides_along(axis, patches);
  Gluing gluing;
  gluing.contacts.reserve(sides.size());
  Sides active;
  Rank at = 0;
  for (auto next = sides.begin(); (next != sides.end() || !active.empty()) && !gluing.bad_edge;) {
    if (active.empty()) {
      at = next->from;
      active.push_back(*next++);
    }
    const auto more_on_line = [&] {
      return next != sides.end() && next->u == active[0].u && next->v == active[0].v;
    };
    while (more_on_line() && next->from == at)
      active.push_back(*next++);
    Rank to = more_on_line() ? next->from : INT32_MAX;
    for (const Patch_side& side : active)
      to = std::min(to, side.to);
    glue_stretch(axis, at, to, active, allows_rim, gluing);
    at = to;
    active.erase(std::remove_if(active.begin(), active.end(),
                                [&](const Patch_side& side) { return side.to == at; }),
                 active.end());
  }
  return gluing;
}

} // namespace

Gluings glue_patches(const std::vector<Patch>& patches, bool allows_rim, Monitor& monitor) {
  Gluings gluings;
  parallel_for(3, threads_for(patches.size(), monitor.threads()), [&](std::size_t axis) {
    monitor.report("surface", 0.4 + 0.1 * double(axis));
    gluings[axis] = glue_along(int(axis), patches, allows_rim);
  });
  return gluings;
}

} // namespace CGAL::Epsilon_unfolding::internal
