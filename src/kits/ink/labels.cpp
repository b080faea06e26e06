// SPDX-License-Identifier: GPL-3.0-or-later
#include "ink/labels.h"

#include "ink/seam_label.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length first_size = mm / 4;

// All numbers grow in step, so that none takes the room of its neighbours.
class Label_grower {
public:
  Label_grower(const Inking& inking, const std::vector<std::optional<Tiling>>& tilings,
               std::vector<Seam_label>& labels)
      : m_inking(inking), m_tilings(tilings), m_labels(labels), m_rivals(labels.size()),
        m_obstacles(labels.size()) {
    find_rivals();
    if (inking.marks == Marks::OUTSIDE)
      find_obstacles();
  }

  void grow(Monitor& monitor) {
    std::vector<std::size_t> growing;
    for (std::size_t i = 0; i < m_labels.size(); ++i) {
      Seam_label& label = m_labels[i];
      if (label.stand != Seam_label::IN_WASTE) {
        label.size = std::min(first_size, label.largest);
        label.box = label.box_at(label.size, 0);
      }
      if (!m_rivals[i].empty() || !try_size(i, label.largest, false))
        growing.push_back(i);
    }
    for (Length size = first_size; !growing.empty(); size += size / 8) {
      monitor.report("write", 0.45);
      std::vector<std::size_t> still_growing;
      for (const std::size_t i : growing) {
        const Seam_label& label = m_labels[i];
        const Length wanted = std::min(size, label.largest);
        // Across light and dark a number needs a patch, which is worth it only to be legible.
        if (!try_size(i, wanted, false) && label.size < legible_size * 5 / 4)
          try_size(i, wanted, true);
        if (label.size != label.largest && label.size >= size / 2)
          still_growing.push_back(i);
      }
      growing = std::move(still_growing);
    }
    for (std::size_t i = 0; i < m_labels.size(); ++i)
      if (m_labels[i].size < legible_size && m_labels[i].largest >= legible_size &&
          !try_pinwheel(i, -1))
        try_pinwheel(i, 1);
  }

private:
  void find_rivals() {
    std::vector<Box> reaches;
    reaches.reserve(m_labels.size());
    for (const Seam_label& label : m_labels)
      reaches.push_back(label.reach);
    const Box_index index(reaches);
    for (std::size_t i = 0; i < m_labels.size(); ++i)
      for (const std::uint32_t other : index.overlapping(reaches[i]))
        if (other != i &&
            m_inking.share_a_part(m_labels[i].side->piece, m_labels[other].side->piece))
          m_rivals[i].push_back(other);
  }

  // The faces and tabs that a number in the waste must keep off, with their bleed.
  void find_obstacles() {
    std::vector<Box> boxes;
    std::vector<std::uint32_t> pieces = m_inking.flat.pieces;
    for (std::size_t face = 0; face < pieces.size(); ++face)
      boxes.push_back(m_inking.flat.boxes[face].grown(m_inking.bleeds(face) ? bleed_width : 0));
    for (std::size_t s = 0; s < m_inking.joints.tabs.size(); ++s)
      for (const Tab& tab : m_inking.joints.tabs[s]) {
        const Seam_side& side = m_inking.seams.side(s);
        boxes.push_back(side.box(tab.from, tab.to, 0, tab.depth)
                            .grown(m_inking.bleeds(side.face) ? bleed_width : 0));
        pieces.push_back(side.piece);
      }
    const Box_index index(boxes);
    for (std::size_t i = 0; i < m_labels.size(); ++i)
      if (m_labels[i].stand == Seam_label::IN_WASTE)
        for (const std::uint32_t other : index.overlapping(m_labels[i].reach))
          if (m_inking.share_a_part(m_labels[i].side->piece, pieces[other]))
            m_obstacles[i].push_back(boxes[other]);
  }

  bool is_free(std::size_t i, const Box& box) const {
    const std::optional<Tiling>& tiling = part_of(m_tilings, m_labels[i].side->piece);
    return !(tiling && tiling->splits(box)) &&
           std::none_of(m_rivals[i].begin(), m_rivals[i].end(),
                        [&](std::uint32_t other) { return m_labels[other].box.overlaps(box); }) &&
           std::none_of(m_obstacles[i].begin(), m_obstacles[i].end(),
                        [&](const Box& obstacle) { return obstacle.overlaps(box); });
  }

  bool try_size(std::size_t i, Length size, bool on_any_ground) {
    Seam_label& label = m_labels[i];
    for (const double slide : {0.0, -0.3, 0.3, -0.6, 0.6, -0.9, 0.9}) {
      const Box box = label.box_at(size, slide);
      if (!is_free(i, box))
        continue;
      if (const auto [light, dark] = label.ground_of(m_inking, box);
          on_any_ground || !light || !dark) {
        label.size = size;
        label.box = box;
        return true;
      }
    }
    return false;
  }

  // Numbers that crowd a small face may fit if all go to the same end of their sides.
  bool try_pinwheel(std::size_t i, double slide) {
    std::vector<std::uint32_t> crowd = m_rivals[i];
    crowd.push_back(std::uint32_t(i));
    std::vector<std::pair<Length, Box>> before;
    for (const std::uint32_t k : crowd) {
      Seam_label& label = m_labels[k];
      before.emplace_back(label.size, label.box);
      label.size = std::min(label.largest, legible_size);
      label.box = label.box_at(label.size, slide);
    }
    if (std::all_of(crowd.begin(), crowd.end(),
                    [&](std::uint32_t k) { return is_free(k, m_labels[k].box); }))
      return true;
    for (std::size_t k = 0; k < crowd.size(); ++k)
      std::tie(m_labels[crowd[k]].size, m_labels[crowd[k]].box) = before[k];
    return false;
  }

  const Inking& m_inking;
  const std::vector<std::optional<Tiling>>& m_tilings;
  std::vector<Seam_label>& m_labels;
  std::vector<std::vector<std::uint32_t>> m_rivals; // the labels that each may meet
  std::vector<std::vector<Box>> m_obstacles;
};

} // namespace

Label_counts add_labels(const Inking& inking, const std::vector<std::optional<Tiling>>& tilings,
                        std::vector<Picture>& parts, Monitor& monitor) {
  std::vector<Seam_label> labels;
  labels.reserve(inking.seams.side_count());
  for (std::size_t s = 0; s < inking.seams.side_count(); ++s)
    labels.emplace_back(inking, s);
  Label_grower(inking, tilings, labels).grow(monitor);
  Label_counts counts;
  for (const Seam_label& label : labels) {
    // In the waste, a larger size may not help.
    if (label.stand == Seam_label::IN_WASTE && label.size < std::min(legible_size, label.largest)) {
      ++counts.missing;
      continue;
    }
    label.draw(inking, part_of(parts, label.side->piece));
    counts.illegible += std::size_t(label.size < legible_size);
  }
  return counts;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
