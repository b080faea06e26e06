// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/sheets.h"

#include "ink/parts.h"
#include "layout/packing.h"
#include "layout/pages.h"
#include "layout/piece_namer.h"
#include "layout/tiles.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

class Sheet_maker {
public:
  Sheet_maker(const Scaled_net& flat, const Kit_plan& plan, const Drawing_options& options,
              Drawing_result& figures, Monitor& monitor)
      : m_flat(flat), m_plan(plan), m_options(options), m_figures(figures), m_monitor(monitor),
        m_inker(flat, options, plan.seams, plan.joints, figures.warnings, monitor),
        m_namer(flat, plan, options),
        m_room(options.paper ? room_on(*options.paper, options) : Point{Box::far, Box::far}) {}

  Kit_sheets make() && {
    ink_parts();
    m_namer.name_parts(m_tilings, m_parts);
    arrange([&](std::uint32_t piece) { return !m_options.paper || !m_plan.is_optional(piece); });
    m_sheets.first_optional = m_sheets.pictures.size();
    if (m_options.paper)
      arrange([&](std::uint32_t piece) { return m_plan.is_optional(piece); });
    if (m_sheets.pictures.empty() || m_sheets.places.empty())
      throw Failure(Status::EMPTY, "the net has no face with an area to draw");
    if (m_tiles != 0 && !m_options.tile)
      m_figures.warnings.push_back("what is too large for one sheet is tiled over " +
                                   std::to_string(m_tiles) + " sheets");
    // Pieces that stay where the net has them are all one part.
    const std::vector<Piece_on_sheet> of_all = m_sheets.places;
    for (std::uint32_t piece = 1; m_parts.size() == 1 && piece < m_flat.piece_count; ++piece)
      for (const Piece_on_sheet& place : of_all)
        m_sheets.places.emplace_back(place).piece = piece;
    m_sheets.is_unnamed = m_namer.unnamed();
    m_figures.sheets = m_sheets.pictures.size();
    return std::move(m_sheets);
  }

private:
  void ink_parts() {
    const bool may_move = m_options.faults.empty() && (m_options.paper || m_options.tabs);
    m_parts = m_inker.parts(may_move ? m_flat.piece_count : 1);
    for (const Picture& part : m_parts)
      m_tilings.push_back(plan_tiling(part.bounds(), m_room));
    if (m_plan.seams.list.empty() || !wants_numbers(m_options))
      return;
    m_sheets.illegible_numbers = m_inker.add_seam_numbers(m_tilings, m_parts);
    if (m_sheets.illegible_numbers != 0)
      m_figures.warnings.push_back(
          std::to_string(m_sheets.illegible_numbers) + " of the " +
          std::to_string(m_plan.seams.side_count()) +
          " seam numbers are hard to read at this size; --size auto avoids that");
  }

  // Starts new sheets for some of the pieces, and for their strips.
  template <class Is_taken>
  void arrange(const Is_taken& is_taken) {
    std::vector<Picture>& sheets = m_sheets.pictures;
    const std::size_t first_sheet = sheets.size();
    std::vector<Picture> loose;
    std::vector<std::uint32_t> loose_pieces;
    for (std::uint32_t piece = 0; piece < m_parts.size(); ++piece)
      if (is_taken(piece) && m_tilings[piece]) {
        for (const Piece_on_sheet& tile : add_tiles(std::move(m_parts[piece]), piece,
                                                    *m_tilings[piece], m_options.mirror, sheets))
          m_sheets.places.push_back(tile);
      } else if (is_taken(piece) && !m_parts[piece].areas.empty()) {
        loose.emplace_back(std::move(m_parts[piece])).move({m_options.mirror, 0, {}});
        loose_pieces.push_back(piece);
      }
    m_tiles += sheets.size() - first_sheet;
    for (const Strip& strip : m_plan.joints.strips)
      if (is_taken(m_plan.seams.list[strip.seam].sides[0].piece))
        add_strip(strip, loose);
    const std::vector<Piece_on_sheet> places =
        m_options.paper ? pack_on_sheets(std::move(loose), m_room, sheets, first_sheet, m_monitor)
                        : pack_in_rows(std::move(loose), sheets.emplace_back());
    for (std::size_t i = 0; i < loose_pieces.size(); ++i) {
      m_sheets.places.emplace_back(places[i]).piece = loose_pieces[i];
      m_sheets.places.back().motion.mirror = m_options.mirror;
      if (m_options.paper)
        m_namer.name_on_sheet(m_sheets.places.back(),
                              Box{{}, m_room}.grown(m_tiles != 0 ? -tile_border : 0),
                              sheets[places[i].sheet]);
    }
  }

  void add_strip(const Strip& strip, std::vector<Picture>& loose) {
    const Length longest = std::max(m_room.x, m_room.y), lengths = strip.length / longest;
    require_at_most(maximum_seams, double(m_figures.strips) + double(lengths) + 1, "joining strips",
                    "choose a smaller size");
    for (Picture& length : m_inker.strips(strip, longest)) {
      loose.push_back(std::move(length));
      ++m_figures.strips;
    }
  }

  const Scaled_net& m_flat;
  const Kit_plan& m_plan;
  const Drawing_options& m_options;
  Drawing_result& m_figures;
  Monitor& m_monitor;
  Part_inker m_inker;
  Piece_namer m_namer;
  Point m_room;
  std::vector<Picture> m_parts;
  std::vector<std::optional<Tiling>> m_tilings;
  std::size_t m_tiles = 0;
  Kit_sheets m_sheets;
};

} // namespace

Kit_sheets lay_out_sheets(const Scaled_net& flat, const Kit_plan& plan,
                          const Drawing_options& options, Drawing_result& figures,
                          Monitor& monitor) {
  return Sheet_maker(flat, plan, options, figures, monitor).make();
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
