// SPDX-License-Identifier: GPL-3.0-or-later
#include "html/html.h"

#include "io/json.h"
#include "paint/net_paint.h"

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

Length tabbed_length(const Joints& joints, std::size_t side) {
  Length sum = 0;
  for (const Tab& tab : joints.tabs[side])
    sum += tab.length();
  return sum;
}

// As seen from outside the model.
std::string joint_in_words(const Kit_seam& seam, std::size_t index) {
  std::string words = seam.fold == Edge_kind::FLAT       ? "They lie flat"
                      : seam.fold == Edge_kind::MOUNTAIN ? "They make a ridge"
                                                         : "They make a groove";
  if (seam.has_tab[0] || seam.has_tab[1])
    words += "; the tab goes inside";
  if (seam.has_strip)
    words += "; strip S" + std::to_string(index + 1) + " goes behind both";
  return words + (seam.closing_side ? ". This face closes the model." : ".");
}

// Lengths are in millimetres.
class Data_writer {
public:
  explicit Data_writer(const Scaled_net& flat) : m_flat(flat), m_net(flat.net) {
    m_json.StartObject();
  }
  std::string finish() {
    m_json.EndObject();
    return m_json.take();
  }

  void put_net(const Seams& seams) {
    list("flat", m_flat.points, [&](Point point) { put(point); });
    m_json.key("faces").StartArray();
    for (std::size_t face = 0; face < m_net.faces.size(); ++face)
      m_json.array(m_net.faces[face], [&](std::uint32_t vertex) { m_json.Uint(vertex); });
    m_json.EndArray();
    list("colors", m_flat.colors, [&](const Rgb& color) { put(color); });
    list("edges", m_flat.edges, [&](const Edge& edge) {
      for (const std::uint32_t number :
           {edge.source, edge.target, edge.left, edge.right, std::uint32_t(edge.kind)})
        m_json.Uint(number);
    });
    list("seams", seams.list, [&](const Seam& seam) {
      for (const Seam_side& side : seam.sides) {
        put(side.start);
        put(side.at(side.length, 0));
        m_json.Uint(side.face);
      }
    });
    list("routes", m_net.routes, [&](const std::vector<Route_point>& route) {
      m_json.array(route, [&](const Route_point& point) { put(m_flat.on_paper(point.flat)); });
    });
  }

  // The lists are empty for a net that is not orthogonal.
  void put_model(const Orthogonal_net* model) {
    m_json.key("folded").StartArray();
    for (std::size_t vertex = 0; model != nullptr && vertex < model->ranks.size(); ++vertex)
      for (const double coordinate : model->in_millimetres(model->ranks[vertex]))
        put(from_mm(coordinate));
    m_json.EndArray();
    std::vector<Model_pose> stands;
    m_json.key("faceStands").StartArray();
    for (std::size_t face = 0; model != nullptr && face < m_net.faces.size(); ++face) {
      const Model_pose pose = pose_of(*model, face);
      if (stands.empty() || !(stands.back() == pose))
        stands.push_back(pose);
      m_json.Uint64(stands.size() - 1);
    }
    m_json.EndArray();
    list("stands", stands, [&](const Model_pose& pose) {
      for (const Coordinates& column : {pose(Direction(0, true)), pose(Direction(1, true)),
                                        pose(Direction(2, true)), pose.shift})
        for (const double coordinate : column)
          m_json.number(coordinate);
    });
  }

  void put_faults(const std::vector<Fault>& faults) {
    list("faultFaces", faults, [&](const Fault& fault) {
      for (const std::size_t face : fault.faces)
        if (face < m_net.faces.size())
          m_json.Uint64(face);
    });
    list("faultPoints", faults, [&](const Fault& fault) {
      if (fault.flat_point)
        put(m_flat.on_paper(*fault.flat_point));
    });
  }

  void put_paint(Net_paint paint, Svg_images& images) {
    m_json.key("paints").StartArray();
    for (std::size_t face = 0; face < m_net.faces.size(); ++face)
      for (const Area& area : paint.areas(face, m_flat.boxes[face].corners())) {
        m_json.StartArray();
        m_json.Uint64(face);
        put(area.color);
        m_json.Uint(area.opacity);
        m_json.array(area.polygon, [&](Point corner) { put(corner); });
        m_json.StartArray();
        if (const Placed_image* placed = area.image.get()) {
          const std::size_t number = images.number_of(placed->image);
          images.ask_for_definition(number);
          m_json.Uint64(number);
          m_json.Uint(placed->is_crisp ? 1 : 0);
          for (const Point corner : {placed->top_left, placed->top_right, placed->bottom_left})
            put(corner);
        }
        m_json.EndArray();
        m_json.EndArray();
      }
    m_json.EndArray();
  }

  void put_kit(const Kit& kit, const std::vector<Kit_seam>& seams) {
    const Kit_plan& plan = kit.plan;
    m_json.key("kit").StartObject();
    list("size", Path{kit.spread.size}, [&](Point size) { put(size); });
    list("pieces", m_flat.pieces, [&](std::uint32_t piece) { m_json.Uint(piece); });
    list("names", plan.piece_names, [&](const std::string& name) { m_json.text(name); });
    m_json.key("joints").StartArray();
    for (std::size_t seam = 0; seam < seams.size(); ++seam)
      m_json.text(joint_in_words(seams[seam], seam));
    m_json.EndArray();
    m_json.key("tabSides").StartArray();
    for (std::size_t seam = 0; seam < seams.size(); ++seam)
      m_json.Int(
          tabbed_length(plan.joints, 2 * seam + 1) > tabbed_length(plan.joints, 2 * seam) ? 1 : 0);
    m_json.EndArray();
    put_prints(kit);
    m_json.EndObject();
  }

private:
  void put_prints(const Kit& kit) {
    std::vector<Box> pieces(m_flat.piece_count);
    for (std::size_t face = 0; face < m_flat.boxes.size(); ++face)
      pieces[m_flat.pieces[face]].add(m_flat.boxes[face]);
    list("prints", kit.places, [&](const Piece_on_sheet& place) {
      for (std::size_t i = 0; i < kit.pages.size(); ++i) {
        const Printed_page& printed = kit.pages[i];
        if (printed.sheet != place.sheet)
          continue;
        const Point corner = kit.spread.top_lefts[i];
        const Motion to_view = {printed.from_front.mirror, printed.from_front.quarter_turns,
                                printed.from_front.shift +
                                    Point{corner.x, -corner.y - printed.page.size.y}};
        const Point origin = to_view(place.motion(Point{0, 0}));
        // A little wider, so that rounding leaves no edge outside it.
        const Box window =
            to_view(place.window.value_or(place.motion(pieces[place.piece]))).grown(1);
        m_json.StartObject();
        m_json.key("piece").Uint(place.piece);
        m_json.key("sheet").Uint64(place.sheet + 1);
        m_json.key("isBack").Bool(printed.kind == Printed_page::BACK);
        list("motion",
             Path{to_view(place.motion(Point{mm, 0})) - origin,
                  to_view(place.motion(Point{0, mm})) - origin, origin},
             [&](Point point) { put(point); });
        list("window", Path{window.low, window.high}, [&](Point point) { put(point); });
        m_json.EndObject();
      }
    });
  }

  template <class Items, class Put>
  void list(const char* key, const Items& items, const Put& put_item) {
    m_json.key(key).array(items, put_item);
  }

  void put(Length length) {
    const std::string text = in_mm(length);
    m_json.RawValue(text.data(), text.size(), rapidjson::kNumberType);
  }
  void put(Point point) {
    put(point.x);
    put(point.y);
  }
  void put(const Rgb& color) { m_json.Int(color[0] << 16 | color[1] << 8 | color[2]); }

  const Scaled_net& m_flat;
  const Net& m_net;
  Json_writer m_json;
};

// The numbers from which the page draws, as JSON. Its scripts describe them.
std::string page_data(const Scaled_net& flat, const Resolved_options& options, const Kit* kit,
                      Svg_images& images, Drawing_result& figures, Monitor& monitor) {
  Data_writer writer(flat);
  if (kit != nullptr && !kit->plan.seams.list.empty())
    writer.put_net(kit->plan.seams);
  else
    writer.put_net(flat.orthogonal() != nullptr ? find_seams(*flat.orthogonal(), monitor)
                                                : Seams());
  writer.put_model(flat.orthogonal());
  writer.put_faults(options.faults);
  // A kit has already given the warnings about its paint.
  std::vector<std::string> repeated;
  writer.put_paint({flat, options, kit != nullptr ? repeated : figures.warnings, monitor}, images);
  if (kit != nullptr)
    writer.put_kit(*kit, figures.plan.seams);
  return writer.finish();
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
