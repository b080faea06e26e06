// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/piece_namer.h"

#include "plan/marks.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

Piece_namer::Piece_namer(const Scaled_net& flat, const Kit_plan& plan,
                         const Drawing_options& options)
    : m_flat(flat), m_plan(plan), m_options(options),
      m_stand_off(std::max(bleed_width, reach_of_marks(options)) + mm / 4),
      m_namings(flat.piece_count) {}

void Piece_namer::name_parts(const std::vector<std::optional<Tiling>>& tilings,
                             std::vector<Picture>& parts) {
  if (m_plan.piece_names.size() != parts.size())
    return;
  if (parts.size() > 1)
    name_tabs(tilings, parts);
  if (m_options.marks == Marks::BACK)
    name_backs(parts);
  for (std::size_t piece = 0; piece < parts.size(); ++piece) {
    Naming& naming = m_namings[piece];
    naming.places = tag_places(parts[piece]);
    // A piece that is to be nested must not get any larger.
    const Box frame =
        parts[piece].bounds().grown(m_options.paper && !tilings[piece] ? 0 : 100 * mm);
    naming.lacks_tag = !add_name_tag(m_plan.piece_names[piece], naming.places, frame,
                                     tilings[piece], m_stand_off, parts[piece]);
  }
}

void Piece_namer::name_on_sheet(const Piece_on_sheet& place, const Box& frame, Picture& sheet) {
  Naming& naming = m_namings[place.piece];
  if (!naming.lacks_tag)
    return;
  for (Tag_place& tag : naming.places)
    tag = {place.motion(tag.at), tag.turns + place.motion.quarter_turns};
  naming.lacks_tag =
      !add_name_tag(m_plan.piece_names[place.piece], naming.places, frame, {}, m_stand_off, sheet);
}

std::vector<bool> Piece_namer::unnamed() const {
  std::vector<bool> is_unnamed;
  is_unnamed.reserve(m_namings.size());
  for (const Naming& naming : m_namings)
    is_unnamed.push_back(naming.lacks_tag && !naming.is_on_tab);
  return is_unnamed;
}

// On the longest tab of each piece, so that it can be told after it is cut out.
void Piece_namer::name_tabs(const std::vector<std::optional<Tiling>>& tilings,
                            std::vector<Picture>& parts) {
  std::vector<std::pair<const Tab*, std::size_t>> longest(parts.size());
  for (std::size_t s = 0; s < m_plan.joints.tabs.size(); ++s)
    for (const Tab& tab : m_plan.joints.tabs[s])
      if (auto& best = longest[m_plan.seams.side(s).piece];
          best.first == nullptr || tab.length() > best.first->length())
        best = {&tab, s};
  for (std::size_t piece = 0; piece < parts.size(); ++piece)
    if (const auto [tab, s] = longest[piece]; tab != nullptr && !tilings[piece]) {
      const Seam_side& side = m_plan.seams.side(s);
      m_namings[piece].is_on_tab = add_name_on_tab(m_plan.piece_names[piece], side, *tab,
                                                   m_flat.colors[side.face], parts[piece]);
    }
}

void Piece_namer::name_backs(std::vector<Picture>& parts) const {
  std::vector<Box> widest(parts.size(), Box{{}, {}});
  const auto width = [](const Box& box) { return std::min(box.width(), box.height()); };
  for (std::size_t face = 0; face < m_flat.boxes.size(); ++face)
    if (Box& best = widest[m_flat.pieces[face]]; width(m_flat.boxes[face]) > width(best))
      best = m_flat.boxes[face];
  for (std::size_t piece = 0; piece < parts.size(); ++piece)
    add_name_on_back(m_plan.piece_names[piece], widest[piece], parts[piece]);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
