// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/holes.h"

#include "basics/failure.h"
#include "basics/wording.h"
#include "solid/neighbor_parts.h"
#include "solid/unite.h"
#include "soup/wall_index.h"
#include "soup/welding.h"
#include "straighten/rotation.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

[[noreturn]] void refuse_hole(const Soup& soup, const Hole_edge& edge, const char* what,
                              const char* advice) {
  const auto place = [&](const Rank_3& at) {
    return show_as_saved(soup.ranked().model, soup.ranked().grid.point(at));
  };
  throw Failure(Status::OPEN, std::string("the surface is open: ") + what +
                                  " along the edge from " + place(edge.from) + " to " +
                                  place(edge.to) + " of face " + std::to_string(edge.face) + "; " +
                                  advice);
}

class Sealer {
public:
  Sealer(const Soup& soup, std::vector<Capped_body> bodies, Monitor& monitor)
      : m_soup(soup), m_bodies(std::move(bodies)), m_monitor(monitor) {
    for (const Capped_body& one : m_bodies)
      append(m_support, one.support, 1);
    m_support = support_of(std::move(m_support));
    unite_bodies();
    if (flatten_folded_sheets())
      unite_bodies();
  }

  Sealed_solid finish(Holes holes, std::vector<std::string>& repairs) {
    if (is_empty(m_solid.boundary))
      return only_sheets(holes);
    Sealed_solid result{uncovered(m_solid.boundary, m_openings), {}};
    const std::size_t slanted = check_slanted_rims(holes);
    const auto [hidden, visible] = sort_caps(holes, result);
    const Walls sheets = find_sheets();
    result.lacks_only_sheets = !is_empty(sheets) && !m_solid.overlaps && hidden == 0;
    for (const Capped_body& one : m_bodies)
      if (is_empty(one.body.boundary))
        result.flat_faces.insert(result.flat_faces.end(), one.faces.begin(), one.faces.end());
    repairs.insert(repairs.end(), m_lines.begin(), m_lines.end());
    report_union(m_soup, m_solid,
                 rank_area(uncovered(m_support, sheets)) > rank_area(result.boundary), repairs);
    if (hidden > 0)
      repairs.push_back("sealed " + counted(hidden, "opening") + " that another part hides");
    if (!is_empty(sheets))
      report_sheets(sheets, repairs);
    if (visible + slanted > 0)
      repairs.push_back((result.is_open ? "kept " : "filled ") +
                        counted(std::max(visible, slanted), "hole") +
                        (result.is_open ? " open" : ""));
    return result;
  }

private:
  void unite_bodies() {
    std::vector<Body> solids;
    for (const Capped_body& one : m_bodies)
      if (!is_empty(one.body.boundary))
        solids.push_back(one.body);
    m_lines.clear();
    m_solid = solids.empty() ? Body() : combine_bodies(std::move(solids), m_lines, m_monitor);
    m_openings = support_of(uncovered(m_solid.boundary, m_support));
  }

  // Two faces at a right angle may be a box that lacks four. If these would show, it is a sheet.
  bool flatten_folded_sheets() {
    const auto is_sound = [](const Capped_body& one) {
      return !one.is_folded_sheet && !is_empty(one.body.boundary);
    };
    if (std::none_of(m_bodies.begin(), m_bodies.end(), is_sound))
      return false;
    const Wall_index openings(m_openings);
    const auto shows = [&](const Cap& cap) { return openings.overlaps(cap.walls); };
    bool has_changed = false;
    for (Capped_body& one : m_bodies)
      if (one.is_folded_sheet && std::any_of(one.caps.begin(), one.caps.end(), shows)) {
        one = {{}, std::move(one.faces), std::move(one.support), std::move(one.slanted)};
        has_changed = true;
      }
    return has_changed;
  }

  Sealed_solid only_sheets(Holes holes) const {
    if (holes != Holes::KEEP)
      throw Failure(Status::OPEN,
                    "the surface is open: it has only sheets with no thickness, such as face " +
                        std::to_string(m_soup.all_faces().front()) +
                        "; --holes keep unfolds them as they are");
    return {{}, {}, true, true};
  }

  std::size_t check_slanted_rims(Holes holes) const {
    std::size_t count = 0;
    for (const Capped_body& one : m_bodies) {
      if (one.slanted_rim && holes != Holes::FILL)
        refuse_hole(m_soup, *one.slanted_rim, "there is a hole with a slanted rim",
                    "close the hole; --holes fill caps it");
      count += std::size_t(one.slanted_rim.has_value());
    }
    return count;
  }

  // Gives the numbers of hidden and of visible caps, and adds those that become faces to `result`.
  std::pair<std::size_t, std::size_t> sort_caps(Holes holes, Sealed_solid& result) const {
    const Wall_index openings(m_openings);
    const Neighbor_parts neighbors(m_soup, m_bodies);
    std::size_t hidden = 0, visible = 0;
    for (const Capped_body& one : m_bodies) {
      const Wall_index own(one.caps.empty() ? Walls() : one.body.boundary);
      for (const Cap& cap : one.caps) {
        const bool shows = openings.overlaps(cap.walls);
        if (!shows || neighbors.hide(cap.walls)) {
          hidden += std::size_t(own.overlaps(cap.walls));
        } else {
          if (holes == Holes::REFUSE)
            refuse_hole(m_soup, cap.edge, "there is a hole",
                        "close the hole; --holes fill caps it; --holes keep unfolds it open");
          ++visible;
          result.is_open = holes == Holes::KEEP;
          if (result.is_open)
            continue;
        }
        if (shows)
          result.caps.push_back(cap);
      }
    }
    trim_caps(result.caps);
    return {hidden, visible};
  }

  // Leaves each opening to the first cap that lies on it, facing as the boundary does.
  void trim_caps(std::vector<Cap>& caps) const {
    Walls all;
    std::array<std::vector<std::size_t>, 3> owners;
    for (std::size_t i = 0; i < caps.size(); ++i) {
      append(all, std::exchange(caps[i].walls, {}), 1);
      for (int axis = 0; axis < 3; ++axis)
        owners[axis].resize(all[axis].size(), i);
    }
    const Wall_index index(all);
    const Walls bare = uncovered(m_solid.boundary, m_support);
    const Walls wanted = uncovered(bare, support_of(uncovered(bare, support_of(all))));
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : wanted[axis])
        caps[owners[axis][index.overlapping(axis, wall).front()]].walls[axis].push_back(wall);
  }

  Walls find_sheets() const {
    Walls all = m_support;
    for (const Capped_body& one : m_bodies)
      append(all, one.slanted, 1);
    return support_of(outside_of(m_solid.boundary, support_of(std::move(all)), m_monitor));
  }

  void report_sheets(const Walls& sheets, std::vector<std::string>& repairs) const {
    const Wall_index index(sheets);
    Face_list faces;
    for (const std::uint32_t face : m_soup.all_faces())
      if (!index.overlapping(m_soup.axis_of(face), m_soup.bounds_of(face)).empty())
        faces.push_back(face);
    repairs.push_back(line_on_sheets(faces, ""));
  }

  const Soup& m_soup;
  std::vector<Capped_body> m_bodies;
  Monitor& m_monitor;
  Walls m_support; // of all faces
  Body m_solid;
  Walls m_openings;                 // the support of the boundary where it has no face
  std::vector<std::string> m_lines; // from uniting
};

} // namespace

std::optional<Sealed_solid> seal(const Soup& soup, Holes holes, std::vector<std::string>& repairs,
                                 Monitor& monitor) {
  std::optional<std::vector<Capped_body>> bodies = cap_all_faces(soup, monitor);
  if (!bodies)
    return std::nullopt;
  return Sealer(soup, std::move(*bodies), monitor).finish(holes, repairs);
}

} // namespace CGAL::Epsilon_unfolding::internal
