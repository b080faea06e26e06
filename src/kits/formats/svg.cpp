// SPDX-License-Identifier: GPL-3.0-or-later
#include "formats/svg.h"

#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// One line for each digit: pairs of x from 0 to 6 and y from 0 to 12, in hexadecimal.
constexpr std::array<std::string_view, 10> digit_shapes = {
    "3C 1B 08 04 11 30 51 64 68 5B 3C",
    "1A 4C 40",
    "0A 1B 3C 5B 69 57 00 60",
    "0B 3C 5B 69 57 26 56 64 62 51 30 01",
    "50 5C 03 63",
    "6C 1C 07 38 57 65 63 51 30 01",
    "6B 4C 2B 19 06 03 11 30 51 63 65 57 38 17 05",
    "0C 6C 20",
    "37 18 0A 1B 3C 5B 6A 58 37 16 04 02 11 30 51 62 64 56 37",
    "01 20 41 53 66 69 5B 3C 1B 09 07 15 34 55 67"};

int value_of(char digit) {
  return digit <= '9' ? digit - '0' : digit - 'A' + 10;
}

// SVG cannot turn text without a transform, which cutters misread.
std::vector<Path> strokes_of_number(const Text& number) {
  const double unit = double(number.size) * (digit_height - 0.09) / 12;
  std::vector<Path> strokes;
  for (std::size_t i = 0; i < number.words.size(); ++i) {
    const double centre =
        (double(i) + 0.5 - double(number.words.size()) / 2) * digit_width * double(number.size);
    const std::string_view shape = digit_shapes.at(number.words[i] - '0');
    Path& stroke = strokes.emplace_back();
    for (std::size_t k = 0; k < shape.size(); k += 3) {
      const Point offset = {Length(centre + (value_of(shape[k]) - 3) * unit * 1.1),
                            Length((value_of(shape[k + 1]) - 6) * unit)};
      stroke.push_back(number.at + turned(offset, number.quarter_turns));
    }
  }
  return strokes;
}

class Svg_writer {
public:
  Svg_writer(const Page& page, const std::string& prefix, Svg_images& images, Monitor& monitor)
      : m_page(page), m_prefix(prefix), m_images(images), m_monitor(monitor) {}

  std::string write() {
    for (const Layer layer : m_page.layers)
      write_layer(layer);
    return std::move(m_text);
  }

private:
  static std::string stroke(const Rgb& color, Length width) {
    return attribute("fill", "none") + attribute("stroke", css_color(color)) +
           attribute("stroke-width", in_mm(width));
  }

  void write_layer(Layer layer) {
    m_text += "<g" + attribute("id", m_prefix + name_of(layer)) +
              attribute("inkscape:groupmode", "layer") +
              attribute("inkscape:label", name_of(layer)) + ">\n";
    if (layer == Layer::PRINT)
      write_areas();
    for (std::size_t pen = 0; pen < PEN_COUNT; ++pen)
      if (m_page.styles[pen].layer == layer)
        write_lines(m_page.picture.lines[pen], m_page.styles[pen], pen == CUT_PEN);
    if (layer == Layer::PRINT)
      for (const Text& text : m_page.picture.texts)
        write_text(text);
    m_text += "</g>\n";
  }

  void write_areas() {
    const std::vector<Area>& areas = m_page.picture.areas;
    for (auto first = areas.begin(), last = first; first != areas.end(); first = last) {
      last = std::find_if_not(first, areas.end(),
                              [&](const Area& next) { return look_alike(*first, next); });
      if (first->image) {
        write_image(first, last);
        continue;
      }
      write_outlines(
          first, last,
          attribute("fill", css_color(first->color)) +
              (first->role == Area::BLEED ? attribute("class", "bleed") : "") +
              (first->opacity == 255
                   ? ""
                   : attribute("fill-opacity", roughly(first->opacity / 255.0, 3))) +
              (m_page.smooths(*first) ? "" : attribute("shape-rendering", "crispEdges")));
    }
  }

  using Area_iterator = std::vector<Area>::const_iterator;

  void write_outlines(Area_iterator first, Area_iterator last, std::string look) {
    start_path(std::move(look));
    for (; first != last; ++first)
      add_to_path(first->polygon, true);
    end_path();
  }

  void write_image(Area_iterator first, Area_iterator last) {
    const Placed_image& placed = *first->image;
    const std::size_t number = m_images.number_of(placed.image);
    // A picture beside the parts needs no transform, which cutters misread.
    if (const Box box = Box::around(first->polygon);
        first->role == Area::PAPER && placed.bottom_left == box.low &&
        placed.top_right == box.high && placed.top_left.x == box.low.x) {
      m_text += m_images.element(number, attribute("x", in_mm(box.low.x)) +
                                             attribute("y", in_mm(m_page.size.y - box.high.y)) +
                                             attribute("width", in_mm(box.width())) +
                                             attribute("height", in_mm(box.height())));
      return;
    }
    m_images.ask_for_definition(number);
    const std::string clip = m_prefix + "clip" + std::to_string(m_clips++);
    m_text += "<clipPath" + attribute("id", clip) + ">\n";
    write_outlines(first, last, attribute("fill", css_color(ink)));
    std::string matrix;
    for (const double entry : placed.matrix({0, m_page.size.y}, 1))
      matrix += (matrix.empty() ? "" : " ") + roughly(entry, 9);
    m_text += "</clipPath>\n<g" + attribute("clip-path", "url(#" + clip + ")") + "><use" +
              attribute("xlink:href", "#image" + std::to_string(number)) +
              attribute("transform", "matrix(" + matrix + ")");
    // The first is SVG 1.1's word for it, and the second that of browsers.
    if (placed.is_crisp)
      m_text += attribute("image-rendering", "optimizeSpeed") +
                attribute("style", "image-rendering:pixelated");
    m_text += "/></g>\n";
  }

  void write_lines(const std::vector<Path>& paths, const Line_style& style, bool each_apart) {
    std::string look = stroke(style.color, style.width), dashes;
    for (const Length dash : style.dashes)
      dashes += (dashes.empty() ? "" : " ") + in_mm(dash);
    if (!dashes.empty())
      look += attribute("stroke-dasharray", dashes);
    start_path(look);
    for (const Path& path : paths) {
      add_to_path(path, false);
      if (each_apart)
        end_path();
    }
    end_path();
  }

  // The strokes of a number are what shows; its text is there to be searched for.
  void write_text(const Text& text) {
    const bool is_number = text.role == Text::SEAM_NUMBER;
    if (is_number) {
      start_path(stroke(text.color, std::max<Length>(1, text.size / 11)) +
                 attribute("stroke-linecap", "round"));
      for (const Path& path : strokes_of_number(text))
        add_to_path(path, false);
      end_path();
    }
    const bool is_vertical = !is_number && text.quarter_turns % 2 == 1;
    const Length drop = is_vertical ? 0 : Length(digit_height / 2 * double(text.size));
    m_text += "<text" + attribute("x", in_mm(text.at.x)) +
              attribute("y", in_mm(m_page.size.y - text.at.y + drop)) +
              attribute("font-size", in_mm(text.size));
    if (text.role != Text::LEFT)
      m_text += attribute("text-anchor", text.role == Text::RIGHT ? "end" : "middle");
    if (is_vertical)
      m_text += attribute("writing-mode", "tb");
    if (is_number)
      m_text += attribute("class", "seam") + attribute("fill-opacity", "0");
    m_text += attribute("fill", css_color(text.color));
    m_text += ">" + escaped_for_markup(text.words) + "</text>\n";
  }

  void start_path(std::string look) {
    end_path();
    m_look = std::move(look);
  }

  void end_path() {
    if (!m_data.empty())
      m_text.append("<path").append(m_look).append(" d=\"").append(m_data).append("\"/>\n");
    m_text += pause_after(m_data.size());
    m_data.clear();
  }

  void add_point(char command, Point point) {
    m_data += command;
    append_mm(m_data, point.x);
    m_data += ' ';
    append_mm(m_data, m_page.size.y - point.y);
    if (++m_points % 65536 == 0)
      m_monitor.report("write", 0.8);
  }

  void add_to_path(const Path& path, bool is_area) {
    if (m_data.size() > longest_path_data)
      end_path();
    for (std::size_t i = 0; i < path.size(); ++i) {
      add_point(i == 0 ? 'M' : 'L', path[i]);
      if (!is_area && i + 1 < path.size() && m_data.size() > 2 * longest_path_data) {
        end_path();
        add_point('M', path[i]);
      }
    }
    if (is_area)
      m_data += 'Z';
  }

  const Page& m_page;
  const std::string& m_prefix;
  Svg_images& m_images;
  Monitor& m_monitor;
  std::string m_text, m_look, m_data;
  std::size_t m_points = 0, m_clips = 0;
};

} // namespace

std::string svg_root_style() {
  return attribute("stroke-linejoin", "round") +
         attribute("font-family", "Helvetica, Arial, sans-serif");
}

std::string svg_layers_of(const Page& page, const std::string& prefix, Svg_images& images,
                          Monitor& monitor) {
  return Svg_writer(page, prefix, images, monitor).write();
}

std::string svg_of(const Page& page, const std::string& title, Svg_images& images,
                   Monitor& monitor) {
  const std::string layers = svg_layers_of(page, "", images, monitor) + "</svg>\n";
  const std::string width = in_mm(page.size.x), height = in_mm(page.size.y);
  std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg" +
                     attribute("xmlns", "http://www.w3.org/2000/svg") +
                     attribute("xmlns:xlink", "http://www.w3.org/1999/xlink") +
                     attribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape") +
                     attribute("width", width + "mm") + attribute("height", height + "mm") +
                     attribute("viewBox", "0 0 " + width + " " + height) + svg_root_style() + ">\n";
  if (!title.empty())
    text += "<title>" + escaped_for_markup(title) + "</title>\n";
  return text + images.take_definitions() + layers;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
