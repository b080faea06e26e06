// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/assembly.h"

#include "basics/failure.h"
#include "soup/walls.h"
#include "straighten/placement.h"
#include "straighten/rotation.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Whether an opening of one part is hidden by a part that is turned differently.
class Neighbor_parts {
public:
  Neighbor_parts(const Soup& soup, const std::vector<Body>& bodies)
      : m_grid(soup.ranked().grid), m_model(soup.ranked().model) {
    for (const Body& body : bodies)
      if (!m_model.placements.empty() && !is_empty(body.boundary)) {
        const auto [low, high] = box_round(body.boundary);
        m_boxes.push_back({&placement_at(m_model, m_grid.point(low)), rounded(m_grid.point(low)),
                           rounded(m_grid.point(high))});
      }
  }

  // Whether the middle of each wall lies, as the file has it, in or close to the box of a body of
  // another part. A limb that swings from its joint shows some of its end, but not the middle.
  bool hide(const Walls& cap) const {
    bool is_hidden = !m_boxes.empty();
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : cap[axis])
        is_hidden = is_hidden && hide(axis, wall);
    return is_hidden;
  }

private:
  struct Placed_box {
    const Placement* part;
    Rounded_point low, high;
  };

  bool hide(int axis, const Wall& wall) const {
    const std::array<Rank_3, 4> corners = corners_of(axis, wall);
    const Point_3 low = m_grid.point(corners[0]), high = m_grid.point(corners[2]);
    const Placement& own = placement_at(m_model, low);
    const Rounded_point middle =
        placed(own, {(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2});
    // A joint is seldom just at the end of its limb.
    const int u = u_axis(axis), v = v_axis(axis);
    const double slack = std::min(high[u] - low[u], high[v] - low[v]).to_double() / 4;
    return std::any_of(m_boxes.begin(), m_boxes.end(), [&](const Placed_box& box) {
      double outside = 0;
      for (int k = 0; k < 3; ++k) {
        double at = 0;
        for (int row = 0; row < 3; ++row)
          at += box.part->rotation[row][k] * (middle[row] - box.part->translation[row]);
        outside = std::max({outside, box.low[k] - at, at - box.high[k]});
      }
      return box.part != &own && outside <= slack;
    });
  }

  const Grid& m_grid;
  const Model& m_model;
  std::vector<Placed_box> m_boxes;
};

[[noreturn]] void refuse_hole(const Soup& soup, const Hole_edge& edge, const std::string& kind) {
  const auto place = [&](const Rank_3& at) {
    return show_as_saved(soup.ranked().model, soup.ranked().grid.point(at));
  };
  throw Failure(Status::OPEN, "the surface is open: there is a hole " + kind +
                                  "along the edge from " + place(edge.from) + " to " +
                                  place(edge.to) + " of face " + std::to_string(edge.face) +
                                  "; close the hole");
}

// Replaces the walls of the caps by the openings that they are the first to lie on.
void trim_to_openings(std::vector<Cap>& caps, const Walls& openings) {
  Walls all;
  std::array<std::vector<std::size_t>, 3> owners;
  for (std::size_t i = 0; i < caps.size(); ++i) {
    append(all, std::exchange(caps[i].walls, {}), 1);
    for (int axis = 0; axis < 3; ++axis)
      owners[axis].resize(all[axis].size(), i);
  }
  const Wall_index index(all);
  const Walls wanted = uncovered(openings, support_of(uncovered(openings, support_of(all))));
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : wanted[axis])
      caps[owners[axis][index.overlapping(axis, wall).front()]].walls[axis].push_back(wall);
}

} // namespace

Sealing seal(const Soup& soup, const Assembly& assembly, Holes holes) {
  const Wall_index openings(assembly.openings);
  const Neighbor_parts neighbors(soup, assembly.bodies);
  Sealing sealing;
  for (const Body& body : assembly.bodies) {
    if (body.caps.empty() && !body.slanted_rim)
      continue;
    const bool is_slanted = body.slanted_rim.has_value();
    if (is_slanted && holes != Holes::FILL)
      refuse_hole(soup, *body.slanted_rim, "with a slanted rim ");
    const Wall_index own(body.boundary);
    std::size_t visible = 0;
    for (const Cap& cap : body.caps) {
      const bool shows = openings.overlaps(cap.walls);
      const bool is_hole = shows && !neighbors.hide(cap.walls);
      if (is_hole && holes == Holes::REFUSE)
        refuse_hole(soup, cap.edge, "");
      visible += std::size_t(is_hole);
      sealing.hidden += std::size_t(!is_hole && own.overlaps(cap.walls));
      if (shows && !(is_hole && holes == Holes::KEEP))
        sealing.caps.push_back(cap);
    }
    sealing.visible += std::max(visible, std::size_t(is_slanted));
  }
  trim_to_openings(sealing.caps, assembly.openings);
  return sealing;
}

} // namespace CGAL::Epsilon_unfolding::internal
