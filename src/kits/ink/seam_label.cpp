// SPDX-License-Identifier: GPL-3.0-or-later
#include "ink/seam_label.h"

#include "ink/labels.h"
#include "ink/ticks.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length largest_hidden_size = 3 * mm;
constexpr Length largest_visible_size = 12 * mm / 5; // where it shows on the model, or costs paper
constexpr Length comfortable_size = 2 * mm;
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

} // namespace

Seam_label::Seam_label(const Inking& inking, std::size_t s)
    : digits(std::to_string(s / 2 + 1)), side(&inking.seams.side(s)) {
  const bool is_outside = inking.marks == Marks::OUTSIDE;
  gap = is_outside ? tick_gap : 0;
  const auto along = Length(double(side->length) / relative_width());
  const Length in_face = std::min(along, Length(double(side->depth) / box_height));
  // A number on a tab is hidden once it is glued, so it goes there if it can be read there.
  Length to_beat =
      is_outside ? -1
                 : std::clamp(in_face * 3 / 5, std::min(in_face, legible_size), comfortable_size);
  if (!inking.joints.tabs.empty())
    for (const Tab& base : inking.joints.tabs[s])
      if (largest_on(base) > to_beat) {
        to_beat = largest_on(base);
        tab = &base;
      }
  stand = tab != nullptr ? ON_TAB : is_outside ? IN_WASTE : IN_FACE;
  if (stand == IN_WASTE)
    gap = mm / 5 + (inking.bleeds(side->face) ? bleed_width : 0);
  const bool is_hidden = stand == ON_TAB || inking.marks == Marks::BACK;
  largest = std::clamp<Length>(stand == ON_TAB    ? to_beat
                               : stand == IN_FACE ? in_face
                                                  : along,
                               1, is_hidden ? largest_hidden_size : largest_visible_size);
  reach = box_at(largest, -1);
  reach.add(side->box(0, side->length, 0, 0));
  if (stand == IN_WASTE || inking.marks == Marks::BACK)
    return;
  for (const std::uint32_t face :
       inking.faces.overlapping(stand == ON_TAB ? side->box(tab->from, tab->to, -1, 0) : reach))
    if (inking.flat.pieces[face] == side->piece)
      faces_under.push_back(face);
}

double Seam_label::relative_width() const {
  return digit_width * double(digits.size()) + box_padding;
}

Length Seam_label::largest_on(const Tab& base) const {
  const double slant = 2 * double(base.inset()) / double(base.depth);
  return Length(std::min((double(base.length()) - slant * double(gap)) /
                             (relative_width() + slant * box_height),
                         double(base.depth - gap) / box_height));
}

Box Seam_label::box_at(Length font_size, double slide) const {
  const auto width = Length(relative_width() * double(font_size));
  const auto height = Length(box_height * double(font_size));
  const Length narrowing = tab != nullptr ? tab->inset() * (gap + height) / tab->depth : 0;
  const Length from = (tab != nullptr ? tab->from : 0) + narrowing;
  const Length slack = (tab != nullptr ? tab->to : side->length) - narrowing - from - width;
  const Length start = from + Length(double(slack) * (1 + slide) / 2);
  return side->box(start, start + width, gap, stand == IN_FACE ? -height : gap + height);
}

std::array<std::optional<Rgb>, 2> Seam_label::ground_of(const Inking& inking,
                                                        const Box& place) const {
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

void Seam_label::draw(const Inking& inking, Picture& part) const {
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

} // namespace CGAL::Epsilon_unfolding::internal::drawing
