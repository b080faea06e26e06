// SPDX-License-Identifier: GPL-3.0-or-later
#include "html/html.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr std::string_view page_style =
#include "page_style.inc"
    ;
constexpr std::string_view page_script =
#include "page_script.inc"
    ;

constexpr std::string_view page_controls =
    R"(<canvas id="net" tabindex="0" role="img" aria-label="The net"></canvas>
</div>
<canvas id="solid" tabindex="0" role="img" aria-label="The model"></canvas>
</main>
<footer>
<span id="steps"><button id="previous" type="button">Back</button>
<button id="next" type="button">Next seam</button>
<label>seam <input id="step" type="range" min="0" value="0"> <span id="count"></span></label></span>
<span id="folding"><button id="play" type="button">Play</button>
<label>flat <input id="fold" type="range" min="0" max="100" step="0.5" value="100"> folded</label>
<label id="routing"><input id="route" type="checkbox" checked> route</label></span>
<span id="key"><i class="cut"></i>cut <i class="mountain"></i>mountain <i class="valley"></i>valley</span>
<output id="status"></output>
</footer>
)";

std::string sheets_of(const Kit& kit, Svg_images& images, Monitor& monitor) {
  std::string text = "<svg" + attribute("id", "sheets") + svg_root_style() + ">\n";
  for (std::size_t i = 0; i < kit.pages.size(); ++i) {
    const Page& page = kit.pages[i].page;
    const std::string size =
        attribute("width", in_mm(page.size.x)) + attribute("height", in_mm(page.size.y));
    const Point corner = kit.spread.top_lefts[i];
    text += "<svg" + attribute("x", in_mm(corner.x)) + attribute("y", in_mm(corner.y)) + size;
    text += "><rect" + size + attribute("fill", css_color(white)) + "/>\n";
    text.append(svg_layers_of(page, "page" + std::to_string(i) + "-", images, monitor))
        .append("</svg>\n");
  }
  return text + "</svg>\n";
}

} // namespace

std::string html_of(const Scaled_net& flat, const Resolved_options& options, const Kit* kit,
                    Drawing_result& figures, Monitor& monitor) {
  const std::string title = escaped_for_markup(options.title.empty() ? "Net" : options.title);
  std::string page =
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>" +
      title + "</title>\n<style>\n";
  page.append(page_style)
      .append("</style>\n</head>\n<body>\n<header>\n<h1>" + title + "</h1>\n<p>" +
              size_in_words(figures) + "</p>\n");
  for (const Fault& fault : options.faults)
    page.append("<p class=\"fault\">" + escaped_for_markup(fault.message) + "</p>\n");
  page.append("</header>\n<main id=\"views\">\n<div id=\"flat\">\n");
  Svg_images images;
  if (kit != nullptr)
    page.append(sheets_of(*kit, images, monitor));
  page.append(page_controls).append(R"(<script id="data" type="application/json">)");
  page.append(page_data(flat, options, kit, images, figures, monitor));
  page.append("</script>\n<svg id=\"images\">")
      .append(images.take_definitions())
      .append("</svg>\n");
  return page.append("<script>\n").append(page_script).append("</script>\n</body>\n</html>\n");
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
