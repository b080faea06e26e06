// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Epsilon_unfolding/draw_net.h>

#include "draw/kit.h"
#include "draw/size_search.h"
#include "formats/formats.h"
#include "guide/guide.h"
#include "html/html.h"
#include "ink/inking.h"
#include "io/whole_file.h"
#include "picture/limits.h"

#include <filesystem>

namespace CGAL::Epsilon_unfolding {

using namespace internal;
using namespace internal::drawing;

namespace {

constexpr double largest_handy_size = 500; // mm
constexpr std::size_t most_older_pages_named = 8;

using File = std::pair<std::string, std::string>; // its path and its bytes

std::string with_suffix(std::string path, const std::string& suffix) {
  return path.insert(path.rfind('.'), suffix);
}

// Such files would be taken for pages of this drawing.
void warn_of_older_pages(const std::string& path, Drawing_result& result) {
  std::vector<std::string> older;
  const auto is_there = [&](const std::string& suffix) {
    const std::string name = with_suffix(path, suffix);
    if (std::count(result.page_files.begin(), result.page_files.end(), name) != 0)
      return true;
    std::error_code error;
    const bool exists = std::filesystem::exists(name, error);
    if (exists)
      older.push_back(name);
    return exists;
  };
  for (const char* suffix : {"-cover", "-cover-back"})
    is_there(suffix);
  for (const auto& [before, after] : {std::pair("-guide", ""), {"", ""}, {"", "-back"}})
    for (std::size_t index = 0; is_there(before + page_suffix(index) + after);)
      ++index;
  if (older.empty())
    return;
  const char* verdict =
      older.size() == 1 ? " was there before, and is" : " were there before, and are";
  if (const std::size_t count = older.size(); count > most_older_pages_named) {
    older.resize(most_older_pages_named);
    older.back() = std::to_string(count - older.size() + 1) + " more";
  }
  result.warnings.push_back(listed(older) + verdict + " no part of this drawing");
}

std::vector<File> file_per_page(const std::string& path, const std::vector<Printed_page>& pages,
                                const std::function<std::string(const Page&)>& bytes_of,
                                Drawing_result& result) {
  std::vector<File> files;
  for (const auto kind : {Printed_page::SHEET, Printed_page::COVER_OR_GUIDE, Printed_page::BACK})
    for (const Printed_page& printed : pages)
      if (printed.kind == kind)
        files.emplace_back(with_suffix(path, printed.suffix), bytes_of(printed.page));
  for (const Printed_page& printed : pages)
    result.page_files.push_back(
        printed.kind == Printed_page::BLANK ? "" : with_suffix(path, printed.suffix));
  warn_of_older_pages(path, result);
  return files;
}

// Warns if the model is too fine to build.
void record_size(const Scaled_net& flat, const Drawing_options& options, Drawing_result& figures) {
  figures.scale = flat.scale.mm_per_unit();
  figures.finished_size = flat.scale.finished_size();
  figures.narrowest = flat.narrowest;
  // A part of exactly 3 mm may be a rounding error short of it.
  const double least = narrowest_to_build - 1e-9;
  if (flat.orthogonal() != nullptr && flat.narrowest.value_or(least) < least)
    figures.warnings.push_back(
        "the narrowest part is " + rounded(*flat.narrowest) +
        " mm, too fine to cut and fold; a size of " +
        rounded(std::ceil(flat.scale.size() * least / *flat.narrowest)) + " mm would make it 3 mm" +
        (options.was_auto_size ? "" : "; --size auto finds one that is comfortable") +
        (options.was_kit ? "" : "; --kit closes or widens such parts"));
}

void warn_of_huge_size(const Scaled_net& flat, Drawing_result& figures) {
  if (flat.scale.size() > largest_handy_size || figures.sheets > most_sheets_to_build)
    figures.warnings.push_back(
        (flat.narrowest < narrowest_to_build ? "" : "for its thinnest detail to be built, ") +
        ("the model is " + rounded(flat.scale.size())) + " mm long, on " +
        counted(figures.sheets, "sheet") + "; --kit simplifies it to fit a hand");
}

void warn_of_what_is_missing(const Net& net, const Drawing_options& options,
                             Drawing_result& result) {
  if (options.color_by_band && net.bands.empty())
    result.warnings.emplace_back("no bands to colour: only a spiral's net has them");
  if (options.route && net.routes.empty())
    result.warnings.emplace_back("no route to draw: only a spiral's net has one");
}

std::vector<File> render(const std::string& path, const Net& net, const Drawing_options& given,
                         Drawing_result& result, Monitor& monitor) {
  const Drawing_format format = checked_format(path, given);
  const Drawing_options sized = with_size_for(net, given, monitor);
  const std::unique_ptr<const Scaled_net> flat = scale_net(net, sized, monitor);
  const Resolved_options options(sized, format, *flat);
  record_size(*flat, options, result);
  warn_of_what_is_missing(net, options, result);
  if (format == Drawing_format::HTML) {
    require_at_most(maximum_html_faces, double(net.faces.size()), "faces on one HTML page",
                    "write SVG or PNG");
    result.sheets = result.pages = 1;
    if (!options.has_sheets_on_screen)
      return {{path, html_of(*flat, options, nullptr, result, monitor)}};
    const Kit kit = make_kit(*flat, options, result, monitor);
    return {{path, html_of(*flat, options, &kit, result, monitor)}};
  }
  Kit kit = make_kit(*flat, options, result, monitor);
  result.pages = kit.pages.size();
  if (format == Drawing_format::SVG) {
    Svg_images images;
    return file_per_page(
        path, kit.pages,
        [&](const Page& page) { return svg_of(page, options.title, images, monitor); }, result);
  }
  if (format == Drawing_format::DXF) {
    if (!net.paint.decals.empty())
      result.warnings.emplace_back("DXF cannot hold the model's paint; print that from PDF or SVG");
    if (options.writes(Layer::PRINT))
      warn_of_title_in_dxf(options.title, result.warnings);
    return file_per_page(
        path, kit.pages, [&](const Page& page) { return dxf_of(page, monitor); }, result);
  }
  if (!options.layers.empty())
    result.warnings.emplace_back("all layers are drawn: only SVG and DXF can leave some out");
  std::vector<Page> pages;
  pages.reserve(kit.pages.size());
  for (Printed_page& next : kit.pages)
    pages.push_back(std::move(next.page));
  return {{path, format == Drawing_format::PDF
                     ? pdf_of(pages, options.title, result.warnings, monitor)
                     : png_of(pages, kit.spread, options.resolution, result.warnings, monitor)}};
}

} // namespace

Kit internal::drawing::make_kit(const Scaled_net& flat, const Resolved_options& options,
                                Drawing_result& figures, Monitor& monitor) {
  Kit kit;
  kit.plan = plan_kit(flat, options, figures, monitor);
  Kit_sheets sheets = lay_out_sheets(flat, kit.plan, options, figures, monitor);
  kit.places = std::move(sheets.places);
  if (options.was_auto_size && !options.was_kit)
    warn_of_huge_size(flat, figures);
  if (options.is_planned) {
    figures.plan = published(*flat.orthogonal(), kit.plan);
    for (const Piece_on_sheet& place : kit.places)
      figures.plan.pieces[place.piece].sheets.push_back(place.sheet + 1);
  }
  std::vector<Picture> cover_and_guide;
  if (options.has_cover)
    cover_and_guide = draw_cover_and_guide(*flat.orthogonal(), kit.plan, options, figures,
                                           room_on_cover(options), monitor);
  add_pages(std::move(cover_and_guide), std::move(sheets.contents), flat, options, figures, kit);
  return kit;
}

Drawing_result draw_net(const std::string& path, const Net& net, const Drawing_options& options) {
  return guarded<Drawing_result>([&](Drawing_result& result) {
    Monitor monitor(options.visitor);
    monitor.report("write", 0);
    const std::vector<File> files = render(path, net, options, result, monitor);
    std::vector<std::string> names;
    names.reserve(files.size());
    for (const File& file : files)
      names.push_back(file.first);
    if (const Outcome verdict = options.approve_files ? options.approve_files(names) : Outcome();
        !verdict)
      throw Failure(verdict.status, verdict.message);
    // The last chance to cancel, so that the sheets of two kits are not left mixed.
    monitor.report("write", 1);
    write_whole_files(files);
    result.files = std::move(names);
  });
}

} // namespace CGAL::Epsilon_unfolding
