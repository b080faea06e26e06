// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/kit.h"

#include "basics/wording.h"
#include "layout/pages.h"
#include "layout/sheets.h"
#include "picture/text.h"
#include "views/cover.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double narrowest_to_build = 3; // mm; stiff paper does not fold any closer

// The foot of a sheet names the pieces that had no room for their names.
std::vector<std::string> sheet_captions(const Kit_plan& plan, const Kit_sheets& sheets) {
  std::vector<std::vector<std::string>> unnamed(sheets.pictures.size());
  for (const Piece_on_sheet& place : sheets.places)
    if (sheets.is_unnamed[place.piece])
      unnamed[place.sheet].push_back(plan.piece_names[place.piece]);
  std::vector<std::string> captions;
  for (std::size_t i = 0; i < unnamed.size(); ++i)
    captions.push_back((unnamed[i].empty() ? "" : "piece " + listed(unnamed[i]) + ", ") +
                       (i >= sheets.first_optional ? "OPTIONAL " : "") + "sheet " +
                       std::to_string(i + 1) + " of " + std::to_string(unnamed.size()));
  return captions;
}

void add_cover(const Scaled_net& flat, const Drawing_options& options, const Page_maker& pages,
               Drawing_result& figures, Kit& kit, Monitor& monitor) {
  const Point room =
      options.paper ? room_on(*options.paper, options) : room_on({}, Drawing_options());
  std::vector<Picture> pictures =
      draw_cover_and_guide(flat, kit.plan, options, figures, room, monitor);
  for (std::size_t i = 0; i < pictures.size(); ++i) {
    Point shift;
    Page page = pages.page(
        std::move(pictures[i]), room,
        i == 0 ? "" : "guide " + std::to_string(i) + " of " + std::to_string(pictures.size() - 1),
        shift);
    page.smooths_areas = true;
    (i == 0 ? kit.cover.emplace() : kit.guide.emplace_back()) = std::move(page);
  }
  figures.pages += pictures.size();
}

} // namespace

void record_size(const Scaled_net& flat, Drawing_result& figures) {
  figures.scale = flat.scale.mm_per_unit();
  figures.finished_size = flat.scale.finished_size();
  figures.narrowest = flat.narrowest;
  // A part of exactly 3 mm may be a rounding error short of it.
  const double least = narrowest_to_build - 1e-9;
  if (flat.is_orthogonal && flat.narrowest.value_or(least) < least)
    figures.warnings.push_back("the narrowest part is " + rounded(*flat.narrowest) +
                               " mm, too fine to cut and fold; a size of " +
                               rounded(std::ceil(flat.scale.size() * least / *flat.narrowest)) +
                               " mm would make it 3 mm; --size auto finds one that is comfortable");
}

Kit make_kit(const Scaled_net& flat, const Drawing_options& options, bool with_cover,
             Drawing_result& figures, Monitor& monitor) {
  Kit kit;
  kit.plan = plan_kit(flat, options, figures, monitor);
  Kit_sheets sheets = lay_out_sheets(flat, kit.plan, options, figures, monitor);
  figures.pages = figures.sheets;
  figures.plan = published(flat, kit.plan, sheets.places);

  const Page_maker pages(flat, options);
  const std::vector<std::string> captions = sheet_captions(kit.plan, sheets);
  std::vector<Point> shifts(captions.size());
  for (std::size_t i = 0; i < captions.size(); ++i)
    kit.sheets.push_back(options.paper
                             ? pages.page(std::move(sheets.pictures[i]),
                                          room_on(*options.paper, options), captions[i], shifts[i])
                             : pages.fitted_page(std::move(sheets.pictures[i]), shifts[i]));
  kit.places = std::move(sheets.places);
  for (Piece_on_sheet& place : kit.places)
    place.shift(shifts[place.sheet]);
  if (with_cover && !kit.plan.solids.list.empty())
    add_cover(flat, options, pages, figures, kit, monitor);
  return kit;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
