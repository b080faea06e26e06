// SPDX-License-Identifier: GPL-3.0-or-later
// Inks the pieces and strips of a kit, and lays them on sheets.
#include "ink/inking.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

class Sheet_maker {
public:
  Sheet_maker(const Scaled_net& flat, const Kit_plan& plan, const Resolved_options& options,
              Drawing_result& figures, Monitor& monitor)
      : m_plan(plan), m_options(options), m_figures(figures),
        m_monitor(monitor), m_inking{flat, options, plan,
                                     Net_paint(flat, options, figures.warnings, monitor),
                                     plan.seams.list.empty() && !options.has_ticks
                                         ? Box_index()
                                         : Box_index(flat.boxes)},
        m_room(options.paper ? room_on(*options.paper, options) : Point{Box::far, Box::far}) {}

  Kit_sheets make() && {
    m_parts = ink_parts(m_inking, m_figures.warnings, m_monitor);
    for (const Picture& part : m_parts)
      m_grids.push_back(tile_grid_for(part.bounds(), m_room));
    if (m_options.wants_numbers)
      m_sheets.illegible_numbers =
          add_seam_numbers(m_inking, m_grids, m_parts, m_figures.warnings, m_monitor);
    m_namings = name_pieces(m_inking, m_grids, m_parts);

    arrange([&](std::uint32_t piece) { return !m_options.paper || !m_plan.is_optional(piece); });
    const std::size_t first_optional = m_pictures.size();
    if (m_options.paper)
      arrange([&](std::uint32_t piece) { return m_plan.is_optional(piece); });
    if (m_pictures.empty() || m_sheets.places.empty())
      throw Failure(Status::EMPTY, "the net has no face with an area to draw");
    if (m_tiles != 0 && !m_options.tile)
      m_figures.warnings.push_back("what is too large for one sheet is tiled over " +
                                   std::to_string(m_tiles) + " sheets");
    // Pieces that stay where the net has them are all one part.
    const std::vector<Piece_on_sheet> of_all = m_sheets.places;
    for (std::uint32_t piece = 1; m_parts.size() == 1 && piece < m_namings.size(); ++piece)
      for (const Piece_on_sheet& place : of_all)
        m_sheets.places.emplace_back(place).piece = piece;
    caption_sheets(first_optional);
    m_figures.sheets = m_pictures.size();
    return std::move(m_sheets);
  }

private:
  // The foot of a sheet of paper names the pieces that had no room for their names.
  void caption_sheets(std::size_t first_optional) {
    std::vector<std::vector<std::string>> unnamed(m_pictures.size());
    for (const Piece_on_sheet& place : m_sheets.places)
      if (const Naming& naming = m_namings[place.piece]; naming.lacks_tag && !naming.is_on_tab)
        unnamed[place.sheet].push_back(m_plan.piece_names[place.piece]);
    for (std::size_t i = 0; i < unnamed.size(); ++i) {
      const std::string caption = (unnamed[i].empty() ? "" : "piece " + listed(unnamed[i]) + ", ") +
                                  (i >= first_optional ? "OPTIONAL " : "") + "sheet " +
                                  std::to_string(i + 1) + " of " + std::to_string(unnamed.size());
      m_sheets.contents.push_back({std::move(m_pictures[i]), m_options.paper ? caption : ""});
    }
  }

  // Starts new sheets for some of the pieces, and for their strips.
  template <class Is_taken>
  void arrange(const Is_taken& is_taken) {
    const std::size_t first_sheet = m_pictures.size();
    std::vector<Picture> loose;
    std::vector<std::uint32_t> loose_pieces;
    for (std::uint32_t piece = 0; piece < m_parts.size(); ++piece)
      if (is_taken(piece) && m_grids[piece]) {
        for (const Piece_on_sheet& tile :
             add_tiles(std::move(m_parts[piece]), piece, *m_grids[piece], m_options.mirror,
                       m_options.has_back_pages, m_pictures))
          m_sheets.places.push_back(tile);
      } else if (is_taken(piece) && !m_parts[piece].areas.empty()) {
        loose.emplace_back(std::move(m_parts[piece])).move({m_options.mirror, 0, {}});
        loose_pieces.push_back(piece);
      }
    m_tiles += m_pictures.size() - first_sheet;
    for (const Strip& strip : m_plan.joints.strips)
      if (is_taken(m_plan.seams.list[strip.seam].sides[0].piece))
        add_strip(strip, loose);
    const std::vector<Piece_on_sheet> places =
        m_options.paper
            ? pack_on_sheets(std::move(loose), m_room, m_pictures, first_sheet, m_monitor)
            : pack_in_rows(std::move(loose), m_pictures.emplace_back());
    std::vector<std::vector<Box>> taken(m_pictures.size());
    for (std::size_t i = 0; i < loose_pieces.size(); ++i) {
      m_sheets.places.emplace_back(places[i]).piece = loose_pieces[i];
      m_sheets.places.back().motion.mirror = m_options.mirror;
      if (Naming& naming = m_namings[loose_pieces[i]]; m_options.paper && naming.lacks_tag)
        name_on_sheet(m_inking, m_sheets.places.back(),
                      Box{{}, m_room}.grown(m_tiles != 0 ? -tile_border : 0), naming,
                      taken[places[i].sheet], m_pictures[places[i].sheet]);
    }
  }

  // In as many lengths as it takes for each to fit a sheet.
  void add_strip(const Strip& strip, std::vector<Picture>& loose) {
    const Length longest = std::max(m_room.x, m_room.y), lengths = strip.length / longest;
    require_at_most(maximum_seams, double(m_figures.strips) + double(lengths) + 1, "joining strips",
                    "choose a smaller size");
    const Length count = (strip.length - 1) / longest + 1;
    loose.insert(loose.end(), std::size_t(count), ink_strip(m_inking, strip, strip.length / count));
    m_figures.strips += std::size_t(count);
  }

  const Kit_plan& m_plan;
  const Resolved_options& m_options;
  Drawing_result& m_figures;
  Monitor& m_monitor;
  Inking m_inking;
  Point m_room;
  std::vector<Picture> m_parts, m_pictures;
  std::vector<Naming> m_namings;
  Tile_grids m_grids;
  std::size_t m_tiles = 0;
  Kit_sheets m_sheets;
};

} // namespace

Kit_sheets lay_out_sheets(const Scaled_net& flat, const Kit_plan& plan,
                          const Resolved_options& options, Drawing_result& figures,
                          Monitor& monitor) {
  return Sheet_maker(flat, plan, options, figures, monitor).make();
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
