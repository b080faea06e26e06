// SPDX-License-Identifier: GPL-3.0-or-later
// Finds room for a glue tab on each seam.
#include "plan/seams.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length shallowest_tab = 3 * mm / 2;   // a shallower one cannot be folded or hold glue
constexpr Length shortest_stretch = 5 * mm / 2; // of a seam that is worth a joint of its own
constexpr Length clearance = 3 * mm / 10;       // between a tab's top and what it faces
constexpr int growth_steps = 12; // under half a millimetre each, at the default width

using Seam_stretch = std::pair<Length, Length>;

// The parts of `whole` that no stretch of `taken` covers.
std::vector<Seam_stretch> gaps(Seam_stretch whole, std::vector<Seam_stretch> taken) {
  std::sort(taken.begin(), taken.end());
  taken.emplace_back(whole.second, whole.second);
  std::vector<Seam_stretch> free;
  for (const auto& [from, to] : taken) {
    if (const Length end = std::min(from, whole.second); whole.first < end)
      free.emplace_back(whole.first, end);
    whole.first = std::max(whole.first, to);
  }
  return free;
}

std::vector<Box> reaches(const Seams& seams, Length depth) {
  std::vector<Box> boxes;
  for (std::size_t s = 0; s < seams.side_count(); ++s)
    boxes.push_back(seams.side(s).box(0, seams.side(s).length, 0, depth));
  return boxes;
}

// For each side, those of its piece whose tabs may come near its own.
std::vector<std::vector<std::uint32_t>> rivals(const Seams& seams, const std::vector<Box>& reaches,
                                               Length depth) {
  const Box_index index(reaches);
  std::vector<std::vector<std::uint32_t>> lists(reaches.size());
  for (std::size_t s = 0; s < lists.size(); ++s) {
    const Seam_side& side = seams.side(s);
    for (const std::uint32_t other :
         index.overlapping(side.box(0, side.length, 0, depth + clearance)))
      if (other != s && seams.side(other).piece == side.piece)
        lists[s].push_back(other);
  }
  return lists;
}

// Every tab starts as shallow as a tab may be, and then all grow in step, so that those placed
// first do not take the room of the others.
class Tab_planner {
public:
  Tab_planner(const Scaled_net& flat, const Box_index& faces, const Seams& seams, Length width)
      : m_flat(flat), m_faces(faces), m_seams(seams), m_width(width),
        m_least(std::min(width, shallowest_tab)), m_reaches(reaches(seams, width)),
        m_rivals(rivals(seams, m_reaches, width)), m_tabs(seams.side_count()) {}

  // How many of a seam's sides have room for one tab from end to end.
  int choices(std::size_t seam) const {
    return int(wish(2 * seam, whole(2 * seam)) >= m_least) +
           int(wish(2 * seam + 1, whole(2 * seam + 1)) >= m_least);
  }

  void place(std::size_t seam) {
    const std::array merits = {merit(2 * seam), merit(2 * seam + 1)};
    const std::size_t best = 2 * seam + std::size_t(merits[1] > merits[0]);
    if (merits[best % 2] > 0)
      try_to_add(best, whole(best));
    else
      place_in_parts(seam);
  }

  void grow(std::size_t s, int step) {
    for (Planned& planned : m_tabs[s]) {
      Tab larger = planned.tab;
      larger.depth = std::min(planned.wish, m_least + (m_width - m_least) * step / growth_steps);
      if (larger.depth <= planned.tab.depth || planned.is_stopped)
        continue;
      planned.is_stopped = !is_clear(s, larger, false);
      if (!planned.is_stopped)
        planned.tab = larger;
    }
  }

  void collect(std::size_t seam, Joints& joints) const {
    for (const std::size_t s : {2 * seam, 2 * seam + 1})
      for (const Planned& planned : m_tabs[s])
        joints.tabs[s].push_back(planned.tab);
    const std::vector<Seam_stretch> tabbed = covered(2 * seam);
    const Length depth = std::min(useful_depth(2 * seam), useful_depth(2 * seam + 1));
    for (const auto& [from, to] : gaps(whole(2 * seam), tabbed))
      if (!tabbed.empty() && to - from >= shortest_stretch)
        joints.strips.push_back({seam, to - from, depth});
    if (tabbed.empty())
      joints.strips.push_back({seam, std::max(whole(2 * seam).second, mm / 10), depth});
  }

private:
  struct Planned {
    Tab tab;
    Length wish; // its depth if no other tab is in the way
    bool is_stopped = false;
  };

  Seam_stretch whole(std::size_t s) const { return {0, m_seams.side(s).length}; }

  // A tab lies under its mate's face, and should end before that face does.
  Length useful_depth(std::size_t s) const {
    const Seam_side& mate = m_seams.side(s ^ 1U);
    return std::clamp(std::min(mate.depth, mate.length) / 5 * 4, m_least, m_width);
  }

  // Calls visit(box), in the side's own terms, for the faces within `depth` of a stretch.
  template <class Visit>
  void for_each_face(std::size_t s, Seam_stretch stretch, Length depth, const Visit& visit) const {
    const Seam_side& side = m_seams.side(s);
    for (const std::uint32_t face :
         m_faces.overlapping(side.box(stretch.first, stretch.second, 0, depth)))
      if (m_flat.pieces[face] == side.piece)
        visit(side.local(m_flat.boxes[face]));
  }

  // Calls visit(side, planned) for the tabs of other sides that may reach into a box.
  template <class Visit>
  void for_each_tab(std::size_t s, const Box& box, const Visit& visit) const {
    for (const std::uint32_t other : m_rivals[s])
      if (m_reaches[other].overlaps(box))
        for (const Planned& planned : m_tabs[other])
          visit(m_seams.side(other), planned);
  }

  Length wish(std::size_t s, Seam_stretch stretch) const {
    if (stretch.first >= stretch.second || m_seams.list[s / 2].closing_side == s % 2)
      return 0;
    Length depth = useful_depth(s);
    for_each_face(s, stretch, depth + clearance,
                  [&](const Box& face) { depth = std::min(depth, face.low.y - clearance); });
    return depth;
  }

  // Of the other tabs as they are now, or as they wish to be.
  bool is_clear(std::size_t s, const Tab& tab, bool as_wished) const {
    const Path shape = tab.shape(m_seams.side(s));
    const Box above = m_seams.side(s).box(tab.from + tab.inset(), tab.to - tab.inset(), tab.depth,
                                          tab.depth + clearance);
    Box reach = Box::around(shape);
    reach.add(above);
    bool clear = true;
    for_each_tab(s, reach, [&](const Seam_side& side, const Planned& planned) {
      const Path other =
          Tab{planned.tab.from, planned.tab.to, as_wished ? planned.wish : planned.tab.depth}.shape(
              side);
      clear = clear && !convex_overlap(shape, other) && !convex_overlap(above.corners(), other);
    });
    return clear;
  }

  // Roughly how deep a tab from end to end would get; 0 if there is no room for one.
  Length merit(std::size_t s) const {
    const Length depth = wish(s, whole(s)), length = m_seams.side(s).length;
    if (depth < m_least || !is_clear(s, {0, length, m_least}, false))
      return 0;
    return is_clear(s, {0, length, depth}, true) ? depth : (depth + 1) / 2;
  }

  void try_to_add(std::size_t s, Seam_stretch stretch) {
    const Planned planned = {{stretch.first, stretch.second, m_least}, wish(s, stretch)};
    if (planned.wish >= m_least && is_clear(s, planned.tab, false))
      m_tabs[s].push_back(planned);
  }

  // The stretches of a side that have a tab, on it or on its mate.
  std::vector<Seam_stretch> covered(std::size_t s) const {
    std::vector<Seam_stretch> stretches;
    for (const Planned& own : m_tabs[s])
      stretches.emplace_back(own.tab.from, own.tab.to);
    const Length length = m_seams.side(s).length;
    for (const Planned& mate : m_tabs[s ^ 1U])
      stretches.emplace_back(length - mate.tab.to, length - mate.tab.from);
    return stretches;
  }

  std::vector<Seam_stretch> free_stretches(std::size_t s) const {
    const Seam_side& side = m_seams.side(s);
    const Box reach = side.box(0, side.length, 0, m_least + clearance);
    std::vector<Seam_stretch> taken = covered(s);
    for_each_face(s, whole(s), m_least + clearance,
                  [&](const Box& face) { taken.emplace_back(face.low.x, face.high.x); });
    for_each_tab(s, reach, [&](const Seam_side& other, const Planned& planned) {
      if (const Box box = Box::around(planned.tab.shape(other)); box.overlaps(reach))
        taken.emplace_back(side.local(box).low.x, side.local(box).high.x);
    });
    return gaps(whole(s), taken);
  }

  // The side with the more room goes first, and the other fills what it can of the rest.
  void place_in_parts(std::size_t seam) {
    const auto room = [&](std::size_t s) {
      Length sum = 0;
      for (const auto& [from, to] : free_stretches(s))
        sum += to - from;
      return sum;
    };
    const std::size_t first = 2 * seam + std::size_t(room(2 * seam + 1) > room(2 * seam));
    for (const std::size_t s : {first, first ^ 1U})
      for (const Seam_stretch& stretch : free_stretches(s))
        if (stretch.second - stretch.first >= shortest_stretch)
          try_to_add(s, stretch);
  }

  const Scaled_net& m_flat;
  const Box_index& m_faces;
  const Seams& m_seams;
  Length m_width, m_least;
  std::vector<Box> m_reaches;
  std::vector<std::vector<std::uint32_t>> m_rivals;
  std::vector<std::vector<Planned>> m_tabs;
};

} // namespace

bool has_room_for_tab(const Scaled_net& flat, const Box_index& faces, const Seam_side& side) {
  const std::vector<std::uint32_t> near =
      faces.overlapping(side.box(0, side.length, 0, shallowest_tab + clearance));
  return std::none_of(near.begin(), near.end(),
                      [&](std::uint32_t face) { return flat.pieces[face] == side.piece; });
}

Joints plan_joints(const Scaled_net& flat, const Box_index& faces, const Seams& seams, Length width,
                   Monitor& monitor) {
  Tab_planner planner(flat, faces, seams, width);
  // Seams with one choice go first, then those with none, then those with two; long before short.
  std::vector<std::tuple<int, Length, std::size_t>> queue;
  for (std::size_t seam = 0; seam < seams.list.size(); ++seam) {
    const int choices = planner.choices(seam);
    queue.emplace_back(choices == 1 ? -1 : choices, -seams.side(2 * seam).length, seam);
  }
  std::sort(queue.begin(), queue.end());
  for (const auto& entry : queue)
    planner.place(std::get<2>(entry));
  for (int step = 1; step <= growth_steps; ++step) {
    monitor.report("write", 0.3 + 0.1 * step / growth_steps);
    for (std::size_t s = 0; s < seams.side_count(); ++s)
      planner.grow(s, step);
  }
  Joints joints;
  joints.tabs.resize(seams.side_count());
  for (std::size_t seam = 0; seam < seams.list.size(); ++seam)
    planner.collect(seam, joints);
  return joints;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
