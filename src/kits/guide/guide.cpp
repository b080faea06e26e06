// SPDX-License-Identifier: GPL-3.0-or-later
#include "guide/guide.h"

#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Keep the guide to a few pages; the plan that draw_net() returns has everything.
constexpr std::size_t most_solids_listed = 300, most_names_in_a_list = 24;
// The cards that fit across the cover.
constexpr std::size_t cards_on_cover = 5;
// Enough to see between solids that touch, and little enough to know the model.
constexpr double explosion = 0.7;

// Fills pages from the top.
class Page_flow {
public:
  Page_flow(Point room, Length size) : m_room(room), m_size(size) {}

  // A block reaches from the origin to the right and down.
  void add(Picture block, Length height, Length kept_with = 0) {
    if (m_pages.empty() || m_top < height + kept_with) {
      m_pages.emplace_back();
      m_top = m_room.y;
    }
    block.shift({0, m_top});
    m_pages.back().add(std::move(block));
    m_top -= height;
  }

  void add_heading(const std::string& words) {
    Picture block;
    block.texts.push_back({words, {0, -m_size * 3 / 2}, m_size * 3 / 2});
    add(std::move(block), 3 * m_size, (piece_card_size.y + 5) * m_size);
  }

  void add_paragraph(const std::string& lead, const std::string& words) {
    const Length size = m_size * 9 / 10, indent = lead.empty() ? 0 : 3 * size;
    Picture block;
    if (!lead.empty())
      block.texts.push_back({lead, {0, -size / 2}, size});
    const Length height = block.add_paragraph(words, {indent, -size / 2}, size, m_room.x - indent);
    add(std::move(block), height + (lead.empty() ? size * 2 / 3 : size / 8));
  }

  std::vector<Picture> take_pages() { return std::move(m_pages); }

private:
  Point m_room;
  Length m_size, m_top = 0;
  std::vector<Picture> m_pages;
};

// For each solid and each kind of touch, the names of those that it touches so.
using Touched = std::array<std::vector<std::string>, 4>;

std::string place_in_words(const Kit_solid& solid, Touched touched) {
  if (solid.is_optional)
    return solid.is_cavity ? "is optional: the walls of a closed cavity."
                           : "is optional: it lies in a closed cavity.";
  constexpr std::array ways = {" at a corner", " along an edge", " by a face", " and runs into it"};
  std::string words;
  for (std::size_t touch = touched.size(); touch-- > 0;) {
    std::vector<std::string>& names = touched[touch];
    if (const std::size_t count = names.size(); count > most_names_in_a_list) {
      names.resize(most_names_in_a_list);
      names.back() = std::to_string(count - names.size() + 1) + " more";
    }
    if (!names.empty())
      words += (words.empty() ? "touches " : "; ") + listed(names) + ways.at(touch);
  }
  if (words.empty())
    return solid.floats ? "floats: it touches no other solid." : "stands on its own.";
  return words + (solid.floats ? "; they float together." : ".");
}

std::string advice_on_solids(const Kit_plan& plan) {
  const auto any = [&](bool Kit_solid::*flag) {
    return std::any_of(plan.solids.list.begin(), plan.solids.list.end(),
                       [&](const Kit_solid& solid) { return solid.*flag; });
  };
  std::string words = "Build each solid on its own.";
  if (std::any_of(plan.contacts.begin(), plan.contacts.end(),
                  [](const Kit_contact& contact) { return contact.touch == Touch::FACE; }))
    words += " Then glue together those that touch by a face.";
  if (count_weakly_held(plan.solids, plan.contacts) != 0)
    words += " An edge or a corner will not hold glue: use tape or a pin.";
  if (any(&Kit_solid::floats))
    words += " What floats needs a wire or a thread.";
  if (any(&Kit_solid::is_optional))
    words += " Nobody can see or reach what is optional: leave it out, or build it first and put "
             "it inside.";
  return words;
}

void add_solids(const Painted_model& model, const Kit_plan& plan, Point room, Length size,
                Page_flow& flow, Monitor& monitor) {
  const std::vector<Lettered_solid>& solids = plan.solids.list;
  flow.add_heading("Where the solids go");
  if (const std::size_t shown = plan.solids.visible_count(); shown > 1) {
    Picture views =
        draw_views(model, {0, shown, explosion}, {{0, -40 * size}, {room.x, 0}}, size, monitor);
    const Box bounds = views.bounds();
    views.shift({0, -bounds.high.y});
    flow.add(std::move(views), bounds.height() + 6 * size);
    flow.add_paragraph(
        "",
        "The solids are drawn apart; a dotted line leads from the middle of each to its place.");
  }
  flow.add_paragraph("", advice_on_solids(plan));
  std::vector<Touched> touched(solids.size());
  for (const auto& [pair, touch] : plan.contacts)
    for (const std::size_t k : {0U, 1U})
      touched[pair[k]][std::size_t(touch)].push_back(solids[pair[1 - k]].name);
  for (std::size_t i = 0; i < std::min(solids.size(), most_solids_listed); ++i)
    flow.add_paragraph(solids[i].name, place_in_words(solids[i], std::move(touched[i])));
  if (solids.size() > most_solids_listed)
    flow.add_paragraph(
        "", "Not listed: " + counted(solids.size() - most_solids_listed, "more solid") + ".");
}

// From the origin to the right and down.
Picture row_of_cards(std::vector<Picture>& cards, std::size_t first, std::size_t count,
                     Length size) {
  Picture row;
  for (std::size_t i = first; i < std::min(first + count, cards.size()); ++i) {
    cards[i].shift({Length(i - first) * piece_card_size.x * size, 0});
    row.add(std::move(cards[i]));
  }
  return row;
}

std::vector<Picture> draw_guide(const Painted_model& model, const Kit_plan& plan,
                                std::vector<Picture> cards, Point room, Length size,
                                Monitor& monitor) {
  Page_flow flow(room, size);
  if (plan.solids.list.size() > 1)
    add_solids(model, plan, room, size, flow, monitor);
  flow.add_heading("The pieces, in the order of building");
  flow.add_paragraph("", "Each piece is orange, and paler where something hides it. The face that "
                         "closes its solid is hatched.");
  const auto across = std::size_t((room.x + size) / (piece_card_size.x * size));
  for (std::size_t first = 0; first < cards.size(); first += across)
    flow.add(row_of_cards(cards, first, across, size), piece_card_size.y * size);
  if (cards.size() < plan.piece_order.size())
    flow.add_paragraph(
        "", "Not shown: " + counted(plan.piece_order.size() - cards.size(), "more piece") + ".");
  return flow.take_pages();
}

std::string contents(const Scaled_net& flat, const Kit_plan& plan, const Drawing_result& figures) {
  const std::size_t solids = plan.solids.visible_count();
  std::string words = solids > 1 ? counted(solids, "solid") + ", " : "";
  words += counted(flat.piece_count, "piece") + " on " + counted(figures.sheets, "sheet");
  if (figures.seams != 0)
    words += ", " + counted(figures.seams, "seam");
  if (figures.strips != 0)
    words += ", " + counted(figures.strips, "joining strip");
  return words + "; " + rounded(figures.scale) + " mm to one unit of the model";
}

} // namespace

std::vector<Picture> draw_cover_and_guide(const Orthogonal_net& flat, const Kit_plan& plan,
                                          const Resolved_options& options,
                                          const Drawing_result& figures, Point room,
                                          Monitor& monitor) {
  // In this type, the longest instructions leave room for the pictures. On wide paper they
  // take fewer lines.
  const Length size = std::min(room.x / 58, room.y / (5 * room.x > 7 * room.y ? 62 : 80));
  Picture cover = draw_instructions(options, figures, size * 9 / 10, room.x);
  Length bottom = 2 * size - cover.texts.back().at.y;
  cover.shift({0, bottom});
  bottom += 2 * size;

  const Painted_model model = {
      flat, plan.solids, options.has_paint ? find_paint_patches(flat, monitor) : Paint_patches()};
  std::vector<Picture> cards = draw_piece_cards(model, plan, figures.plan, size, monitor), pages;
  if (plan.solids.list.size() == 1 && cards.size() <= cards_on_cover) {
    bottom += piece_card_size.y * size;
    Picture row = row_of_cards(cards, 0, cards.size(), size);
    row.shift({(room.x - Length(cards.size()) * piece_card_size.x * size) / 2, bottom});
    cover.add(std::move(row));
  } else {
    pages = draw_guide(model, plan, std::move(cards), room, size, monitor);
  }

  const std::string title = options.title.empty() ? "Paper model" : options.title;
  cover.texts.push_back(
      {shortened(title, size * 5 / 2, room.x), {0, room.y - size * 3 / 2}, size * 5 / 2});
  cover.texts.push_back(
      {shortened(contents(flat, plan, figures), size, room.x), {0, room.y - size * 9 / 2}, size});
  const Scene scene = {0, std::max<std::size_t>(plan.solids.visible_count(), 1)};
  cover.add(draw_views(model, scene, {{0, bottom + 2 * size}, {room.x, room.y - 7 * size}}, size,
                       monitor));
  pages.insert(pages.begin(), std::move(cover));
  return pages;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
