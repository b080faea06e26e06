// SPDX-License-Identifier: GPL-3.0-or-later
// The cards that show where each piece goes.
#include "guide/guide.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// More would take long to draw, for a kit that nobody builds from pictures.
constexpr std::size_t most_piece_cards = 300;
// Across a card: 130 pixels to the inch on A4, or 90 where there are many to draw.
constexpr int fine_card_samples = 340, coarse_card_samples = 240;
constexpr std::size_t most_fine_cards = 20;
constexpr Rgb piece_color = {255, 120, 0};
// Along a row. Fine stripes merge on a screen, and a wide one could miss a small face.
constexpr int finest_stripe = 3, widest_stripe = 20, stripes_on_a_face = 7;
constexpr std::array<Viewpoint, 4> card_views = {
    {{false, false}, {true, false}, {false, true}, {true, true}}};

// A colour that is `share` of the way from one to another.
Rgb blended(const Rgb& from, const Rgb& to, double share) {
  Rgb mixed = {};
  for (std::size_t k = 0; k < 3; ++k)
    mixed[k] = std::uint8_t(std::lround(from[k] + share * (to[k] - from[k])));
  return mixed;
}

struct Highlight {
  const std::vector<std::uint32_t>* faces;
  bool is_hatched;    // or else in the colour of a piece
  std::size_t weight; // in the choice of a view
};

// Stripes run where the sum of column and row is constant.
int stripe_width(const std::vector<std::uint32_t>& faces, const Face_buffer& buffer) {
  double first = HUGE_VAL, last = -HUGE_VAL;
  for (const std::uint32_t face : faces)
    for (const Coordinates& corner : buffer.corners_of(face)) {
      first = std::min(first, corner[0] + corner[1]);
      last = std::max(last, corner[0] + corner[1]);
    }
  return int(std::clamp<double>((last - first) / stripes_on_a_face, finest_stripe, widest_stripe));
}

// The views of one scene, which all of its cards share.
class Card_scene {
public:
  Card_scene(const Painted_model& model, const Scene& scene)
      : m_model(model), m_samples(model.flat.piece_count <= most_fine_cards ? fine_card_samples
                                                                            : coarse_card_samples) {
    for (const Viewpoint view : card_views)
      m_buffers.emplace_back(model, scene, view, m_samples, m_samples);
  }

  // Tells from where it is seen.
  Viewpoint draw(const std::vector<Highlight>& highlights, const Box& frame, Picture& card) {
    const std::size_t view = best_view(highlights);
    const Face_buffer& buffer = m_buffers[view];
    if (m_grounds[view].empty())
      m_grounds[view] = shade(m_model, buffer);
    // In grey, so that no colour of the model is taken for a mark.
    std::vector<Rgb> samples = m_grounds[view];
    for (Rgb& sample : samples)
      sample.fill(std::uint8_t(153 + lightness(sample) * 2 / 5));
    Box marked;
    for (const bool hidden : {true, false})
      for (const Highlight& highlight : highlights)
        marked.add(mark(highlight, hidden, buffer, samples));
    const Box box = add_samples(buffer, samples, frame, card);
    // What is only a few pixels large gets a frame.
    if (marked.low.x <= marked.high.x &&
        std::max(marked.width(), marked.height()) < m_samples / 10) {
      const Point centre = marked.centre() * (box.width() / buffer.columns());
      const Point at = {box.low.x + centre.x, box.high.y - centre.y};
      card.lines[INK_PEN].push_back(Box{at, at}.grown(frame.width() / 12).outline());
    }
    return card_views[view];
  }

private:
  // A view that is less familiar must show half as much again.
  std::size_t best_view(const std::vector<Highlight>& highlights) const {
    std::size_t best = 0, most = 0;
    for (std::size_t view = 0; view < m_buffers.size(); ++view) {
      const Face_buffer& buffer = m_buffers[view];
      std::size_t shown = 0;
      for (const Highlight& highlight : highlights)
        for (const std::uint32_t face : *highlight.faces)
          if (buffer.looks_at_eye(face))
            buffer.for_each_sample(buffer.corners_of(face), [&](std::size_t sample, int, int) {
              shown += buffer.faces()[sample] == face ? highlight.weight : 0;
            });
      if (2 * shown > 3 * most) {
        best = view;
        most = shown;
      }
    }
    return best;
  }

  // What is hidden shines through faintly. Gives the columns and rows of the faces.
  Box mark(const Highlight& highlight, bool hidden, const Face_buffer& buffer,
           std::vector<Rgb>& samples) const {
    Box marked;
    const int stripe = highlight.is_hatched ? stripe_width(*highlight.faces, buffer) : 1;
    const std::vector<Rgb>& ground = m_grounds[std::size_t(&buffer - m_buffers.data())];
    for (const std::uint32_t face : *highlight.faces) {
      const std::array<Coordinates, 4> corners = buffer.corners_of(face);
      marked.add(Box::spanning({Length(corners[0][0]), Length(corners[0][1])},
                               {Length(corners[2][0]), Length(corners[2][1])}));
      Rgb color = highlight.is_hatched ? hatching_color : piece_color;
      if (hidden)
        color = blended(color, white, 0.55);
      else if (!highlight.is_hatched) // hatching looks as in the key, also on an underside
        color = blended({}, color, m_model.light_on(face));
      buffer.for_each_sample(corners, [&](std::size_t sample, int column, int row) {
        if (ground[sample] != edge_color && (hidden || buffer.faces()[sample] == face))
          samples[sample] =
              highlight.is_hatched && (column + row) / stripe % 2 != 0 ? white : color;
        else if (!hidden && buffer.faces()[sample] == face)
          samples[sample] = edge_color;
      });
    }
    return marked;
  }

  const Painted_model& m_model;
  int m_samples;
  std::vector<Face_buffer> m_buffers;
  std::array<std::vector<Rgb>, card_views.size()> m_grounds;
};

std::string where_printed(const Kit_piece& piece) {
  if (piece.sheets.size() < 2)
    return piece.sheets.empty() ? "" : "on sheet " + std::to_string(piece.sheets[0]);
  return "sheets " + std::to_string(piece.sheets.front()) + "\u2013" +
         std::to_string(piece.sheets.back());
}

void add_captions(const Kit_piece& piece, const std::string& step, Viewpoint view, Length size,
                  Picture& card) {
  const Length right = (piece_card_size.x - 1) * size, small = size * 3 / 4;
  card.texts.push_back({piece.name, {0, -size / 2}, size * 5 / 4});
  card.texts.push_back({where_printed(piece),
                        {text_width(piece.name, size * 5 / 4) + size / 3, -size * 2 / 3},
                        small});
  card.texts.push_back({step, {0, -size * 7 / 4}, small});
  if (view.from_behind || view.from_below)
    card.texts.push_back({!view.from_below   ? "from behind"
                          : view.from_behind ? "from behind and below"
                                             : "from below",
                          {right / 2, -size * 25 / 2},
                          size * 2 / 3,
                          Text::CENTRED});
}

} // namespace

std::string seam_range(std::size_t first, std::size_t end) {
  return end - first == 1 ? "seam " + std::to_string(end)
                          : "seams " + std::to_string(first + 1) + "\u2013" + std::to_string(end);
}

std::vector<Picture> draw_piece_cards(const Painted_model& model, const Kit_plan& plan,
                                      const Build_plan& facts, Length text_size, Monitor& monitor) {
  const Scaled_net& flat = model.flat;
  std::vector<std::vector<std::uint32_t>> faces(flat.piece_count);
  for (std::uint32_t face = 0; face < flat.pieces.size(); ++face)
    faces[flat.pieces[face]].push_back(face);
  const Box frame = {{0, -12 * text_size},
                     {(piece_card_size.x - 1) * text_size, -text_size * 5 / 2}};
  std::optional<Card_scene> whole, own;
  std::vector<Picture> cards;
  for (std::size_t turn = 0; turn < std::min(flat.piece_count, most_piece_cards); ++turn) {
    monitor.report("write", 0.7);
    const std::uint32_t piece = plan.piece_order[turn], solid = plan.solids.of_piece[piece];
    // A piece is shown on its own solid, unless it is all of that.
    const bool is_all = faces[piece].size() == plan.solids.list[solid].faces.size();
    if (is_all && !whole)
      whole.emplace(model, Scene{0, plan.solids.list.size()});
    if (!is_all && (turn == 0 || plan.solids.of_piece[plan.piece_order[turn - 1]] != solid))
      own.emplace(model, Scene{solid, solid + std::size_t(1)});
    std::vector<Highlight> highlights;
    const std::vector<std::uint32_t>& closing = plan.solids.list[solid].closing_parts;
    if (flat.piece_count > 1 || closing.empty())
      highlights.push_back({&faces[piece], false, flat.piece_count > 1 ? 1U : 0U});
    if (!closing.empty() && flat.pieces[closing[0]] == piece)
      highlights.push_back({&closing, true, is_all && solid != 0 ? 0U : 50U});
    const Viewpoint view = (is_all ? whole : own)->draw(highlights, frame, cards.emplace_back());
    const auto [first, end] = plan.seams_of_piece[piece];
    add_captions(facts.pieces[piece], first == end ? "joins a later piece" : seam_range(first, end),
                 view, text_size, cards.back());
  }
  return cards;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
