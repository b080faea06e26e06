// SPDX-License-Identifier: GPL-3.0-or-later
// Places and inks the numbers of the seams.
#include "ink/inking.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length first_size = mm / 4;
constexpr Length legible_size = 6 * mm / 5;
constexpr Length largest_hidden_size = 3 * mm;
constexpr Length largest_visible_size = 12 * mm / 5; // where it shows on the model, or costs paper
constexpr Length comfortable_size = 2 * mm;
// With marks outside, from a face. It lets a legible number fit on a tab of 1.5 mm.
constexpr Length outside_gap = mm / 5;
// A number's box, with the air around it, in font sizes.
constexpr double box_height = 1.08;
constexpr double box_padding = 0.25;

// Whether the number would be another one upside down.
bool needs_underline(const std::string& digits) {
  std::string turned_over(digits.rbegin(), digits.rend());
  for (char& digit : turned_over)
    digit = digit == '6' ? '9' : digit == '9' ? '6' : digit;
  return digits.find_first_not_of("0689") == std::string::npos && digits.back() != '0' &&
         turned_over != digits;
}

// One number: where it may stand, what is under it, and how it is inked.
struct Seam_number {
  enum Stand { IN_FACE, ON_TAB, IN_WASTE };

  // For side `s` of the seams. It has no size yet.
  Seam_number(const Inking& inking, std::size_t s)
      : digits(std::to_string(s / 2 + 1)), side(&inking.plan.seams.side(s)) {
    const bool is_outside = inking.options.has_ticks;
    gap = is_outside ? outside_gap : 0;
    const auto along = Length(double(side->length) / relative_width());
    const Length in_face = std::min(along, Length(double(side->depth) / box_height));
    // A number on a tab is hidden once it is glued, so it goes there if it can be read there.
    Length to_beat =
        is_outside ? -1
                   : std::clamp(in_face * 3 / 5, std::min(in_face, legible_size), comfortable_size);
    for (const Tab& base : inking.plan.joints.tabs[s])
      if (largest_on(base) > to_beat) {
        to_beat = largest_on(base);
        tab = &base;
      }
    stand = tab != nullptr ? ON_TAB : is_outside ? IN_WASTE : IN_FACE;
    if (stand == IN_WASTE)
      gap += inking.bleeds(side->face) ? bleed_width : 0;
    const bool is_hidden = stand == ON_TAB || inking.options.inks_for_back;
    largest = std::clamp<Length>(stand == ON_TAB    ? to_beat
                                 : stand == IN_FACE ? in_face
                                                    : along,
                                 1, is_hidden ? largest_hidden_size : largest_visible_size);
    reach = box_at(largest, -1);
    reach.add(side->box(0, side->length, 0, 0));
    if (stand == IN_WASTE || inking.options.inks_for_back)
      return;
    for (const std::uint32_t face :
         inking.faces.overlapping(stand == ON_TAB ? side->box(tab->from, tab->to, -1, 0) : reach))
      if (inking.flat.pieces[face] == side->piece)
        faces_under.push_back(face);
  }

  double relative_width() const { return digit_width * double(digits.size()) + box_padding; }

  Length largest_on(const Tab& base) const {
    const double slant = 2 * double(base.inset()) / double(base.depth);
    return Length(std::min((double(base.length()) - slant * double(gap)) /
                               (relative_width() + slant * box_height),
                           double(base.depth - gap) / box_height));
  }

  // `slide` is from -1, at the start of its stretch, to 1.
  Box box_at(Length font_size, double slide) const {
    const auto width = Length(relative_width() * double(font_size));
    const auto height = Length(box_height * double(font_size));
    const Length narrowing = tab != nullptr ? tab->inset() * (gap + height) / tab->depth : 0;
    const Length from = (tab != nullptr ? tab->from : 0) + narrowing;
    const Length slack = (tab != nullptr ? tab->to : side->length) - narrowing - from - width;
    const Length start = from + Length(double(slack) * (1 + slide) / 2);
    return side->box(start, start + width, gap, stand == IN_FACE ? -height : gap + height);
  }

  // A light and a dark colour, as far as there are any, of those under a box.
  std::array<std::optional<Rgb>, 2> ground_of(const Inking& inking, const Box& place) const {
    const Box local = side->local(place);
    // A tab shows the mirror image of the faces at its base.
    const Box on_faces = side->box(local.low.x, local.high.x, 0, -local.height());
    std::array<std::optional<Rgb>, 2> light_and_dark;
    for (const std::uint32_t face : faces_under) {
      if (!inking.flat.boxes[face].overlaps(on_faces))
        continue;
      const Length steps = inking.paint.is_painted(face) ? 4 : 1;
      for (Length i = 0; i < steps * steps; ++i) {
        const Point offset = {on_faces.width() * (2 * (i % steps) + 1) / (2 * steps),
                              on_faces.height() * (2 * (i / steps) + 1) / (2 * steps)};
        const Rgb color = inking.paint.color_at(face, on_faces.low + offset);
        light_and_dark[std::size_t(is_dark(color))] = color;
      }
    }
    return light_and_dark;
  }

  void draw(const Inking& inking, Picture& part) const {
    const auto [light, dark] = ground_of(inking, box);
    if (light && dark)
      part.areas.push_back({box.corners(), *light, Area::NUMBER});
    const Rgb color = dark && !light ? light_ink : ink;

    const int quarter_turns = (side->heading + (stand == IN_FACE ? 0 : 2)) % 4;
    const auto at = [&](double x, double y) {
      return box.centre() +
             turned({Length(x * double(size)), Length(y * double(size))}, quarter_turns);
    };
    const bool underlined = needs_underline(digits);
    part.texts.push_back({digits, at(0, underlined ? 0.14 : 0.04), size, Text::SEAM_NUMBER, color,
                          quarter_turns, true});
    if (const double half = digit_width * double(digits.size()) / 2; underlined)
      part.areas.push_back(
          {Box::spanning(at(-half, -0.38), at(half, -0.31)).corners(), color, Area::NUMBER});
  }

  std::string digits;
  const Seam_side* side;
  Stand stand = IN_FACE;
  const Tab* tab = nullptr;               // that it is on
  Length gap = 0;                         // from the edge
  Length largest = 0;                     // of the sizes that its stand has room for
  Box reach;                              // holds it wherever it slides
  std::vector<std::uint32_t> faces_under; // whose colours can be under it

  Length size = 0;
  Box box;
};

// All numbers grow in step, so that none takes the room of its neighbours.
class Number_grower {
public:
  Number_grower(const Inking& inking, const Tile_grids& grids, std::vector<Seam_number>& numbers)
      : m_inking(inking), m_grids(grids), m_numbers(numbers), m_rivals(numbers.size()),
        m_obstacles(numbers.size()) {
    find_rivals();
    if (inking.options.has_ticks)
      find_obstacles();
  }

  void grow(Monitor& monitor) {
    std::vector<std::size_t> growing;
    for (std::size_t i = 0; i < m_numbers.size(); ++i) {
      Seam_number& number = m_numbers[i];
      if (number.stand != Seam_number::IN_WASTE) {
        number.size = std::min(first_size, number.largest);
        number.box = number.box_at(number.size, 0);
      }
      if (!m_rivals[i].empty() || !try_size(i, number.largest, false))
        growing.push_back(i);
    }
    for (Length size = first_size; !growing.empty(); size += size / 8) {
      monitor.report("write", 0.45);
      std::vector<std::size_t> still_growing;
      for (const std::size_t i : growing) {
        const Seam_number& number = m_numbers[i];
        const Length wanted = std::min(size, number.largest);
        // Across light and dark a number needs a patch, which is worth it only to be legible.
        if (!try_size(i, wanted, false) && number.size < legible_size * 5 / 4)
          try_size(i, wanted, true);
        if (number.size != number.largest && number.size >= size / 2)
          still_growing.push_back(i);
      }
      growing = std::move(still_growing);
    }
    for (std::size_t i = 0; i < m_numbers.size(); ++i)
      if (m_numbers[i].size < legible_size && m_numbers[i].largest >= legible_size &&
          !try_pinwheel(i, -1))
        try_pinwheel(i, 1);
  }

private:
  void find_rivals() {
    std::vector<Box> reaches;
    reaches.reserve(m_numbers.size());
    for (const Seam_number& number : m_numbers)
      reaches.push_back(number.reach);
    const Box_index index(reaches);
    for (std::size_t i = 0; i < m_numbers.size(); ++i)
      for (const std::uint32_t other : index.overlapping(reaches[i]))
        if (other != i &&
            m_inking.share_a_part(m_numbers[i].side->piece, m_numbers[other].side->piece))
          m_rivals[i].push_back(other);
  }

  // The faces and tabs that a number in the waste must keep off, with their bleed.
  void find_obstacles() {
    std::vector<Box> boxes;
    std::vector<std::uint32_t> pieces = m_inking.flat.pieces;
    for (std::size_t face = 0; face < pieces.size(); ++face)
      boxes.push_back(m_inking.flat.boxes[face].grown(m_inking.bleeds(face) ? bleed_width : 0));
    for (std::size_t s = 0; s < m_inking.plan.joints.tabs.size(); ++s)
      for (const Tab& tab : m_inking.plan.joints.tabs[s]) {
        const Seam_side& side = m_inking.plan.seams.side(s);
        boxes.push_back(side.box(tab.from, tab.to, 0, tab.depth)
                            .grown(m_inking.bleeds(side.face) ? bleed_width : 0));
        pieces.push_back(side.piece);
      }
    const Box_index index(boxes);
    for (std::size_t i = 0; i < m_numbers.size(); ++i)
      if (m_numbers[i].stand == Seam_number::IN_WASTE)
        for (const std::uint32_t other : index.overlapping(m_numbers[i].reach))
          if (m_inking.share_a_part(m_numbers[i].side->piece, pieces[other]))
            m_obstacles[i].push_back(boxes[other]);
  }

  bool is_free(std::size_t i, const Box& box) const {
    const std::optional<Tile_grid>& grid = part_of(m_grids, m_numbers[i].side->piece);
    return !(grid && grid->splits(box)) &&
           std::none_of(m_rivals[i].begin(), m_rivals[i].end(),
                        [&](std::uint32_t other) { return m_numbers[other].box.overlaps(box); }) &&
           std::none_of(m_obstacles[i].begin(), m_obstacles[i].end(),
                        [&](const Box& obstacle) { return obstacle.overlaps(box); });
  }

  bool try_size(std::size_t i, Length size, bool on_any_ground) {
    Seam_number& number = m_numbers[i];
    for (const double slide : {0.0, -0.3, 0.3, -0.6, 0.6, -0.9, 0.9}) {
      const Box box = number.box_at(size, slide);
      if (!is_free(i, box))
        continue;
      if (const auto [light, dark] = number.ground_of(m_inking, box);
          on_any_ground || !light || !dark) {
        number.size = size;
        number.box = box;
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
      Seam_number& number = m_numbers[k];
      before.emplace_back(number.size, number.box);
      number.size = std::min(number.largest, legible_size);
      number.box = number.box_at(number.size, slide);
    }
    if (std::all_of(crowd.begin(), crowd.end(),
                    [&](std::uint32_t k) { return is_free(k, m_numbers[k].box); }))
      return true;
    for (std::size_t k = 0; k < crowd.size(); ++k)
      std::tie(m_numbers[crowd[k]].size, m_numbers[crowd[k]].box) = before[k];
    return false;
  }

  const Inking& m_inking;
  const Tile_grids& m_grids;
  std::vector<Seam_number>& m_numbers;
  std::vector<std::vector<std::uint32_t>> m_rivals; // the numbers that each may meet
  std::vector<std::vector<Box>> m_obstacles;
};

} // namespace

std::size_t add_seam_numbers(const Inking& inking, const Tile_grids& grids,
                             std::vector<Picture>& parts, std::vector<std::string>& warnings,
                             Monitor& monitor) {
  std::vector<Seam_number> numbers;
  numbers.reserve(inking.plan.seams.side_count());
  for (std::size_t s = 0; s < inking.plan.seams.side_count(); ++s)
    numbers.emplace_back(inking, s);
  Number_grower(inking, grids, numbers).grow(monitor);
  const bool tabs_are_too_narrow =
      double(from_mm(inking.options.tab_width) - outside_gap) < box_height * legible_size;
  std::size_t illegible = 0, missing = 0, cramped = 0; // no size helps the last two
  for (const Seam_number& number : numbers) {
    // In the waste, a larger size may not help.
    if (number.stand == Seam_number::IN_WASTE &&
        number.size < std::min(legible_size, number.largest)) {
      ++missing;
      continue;
    }
    number.draw(inking, part_of(parts, number.side->piece));
    if (number.size < legible_size)
      ++(number.tab != nullptr && inking.options.has_ticks && tabs_are_too_narrow ? cramped
                                                                                  : illegible);
  }
  if (missing != 0)
    warnings.push_back("no room beside the faces for " + counted(missing, "seam number") +
                       "; --marks back shows them all");
  if (cramped != 0)
    warnings.push_back("the tabs are too narrow for " + counted(cramped, "seam number") +
                       " to be read; --tab-width 1.5 or --marks back avoids that");
  if (illegible != 0)
    warnings.push_back(std::to_string(illegible) + " of the " + std::to_string(numbers.size()) +
                       " seam numbers are hard to read at this size; a larger size " +
                       (inking.options.was_kit ? "" : "or --kit ") + "avoids that");
  return illegible;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
