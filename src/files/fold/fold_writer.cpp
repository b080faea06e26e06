// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/standing.h"
#include "fold/fold.h"

#include "basics/crease_index.h"
#include "basics/vectors.h"
#include "fold/flatten.h"
#include "fold/fold_frames.h"
#include "fold/fold_records.h"
#include "fold/text_blocks.h"
#include "io/json.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Gives the angles of edges in degrees, negative for a mountain, and 0 if there is none.
class Fold_angles {
public:
  explicit Fold_angles(const Net& net) : m_net(net), m_creases(net.creases) {
    for (std::size_t f = 0; !net.folded_points.empty() && f < net.faces.size(); ++f)
      m_is_axial.push_back(vectors::flat_axis(net.folded_points, net.faces[f]) < 3);
  }

  double of(const Edge& edge) const {
    using namespace vectors;
    if (edge.kind != Edge_kind::MOUNTAIN && edge.kind != Edge_kind::VALLEY)
      return 0;
    if (const Crease* crease = m_creases.find(edge.source, edge.target))
      return crease->angle.value_or(0).to_double();
    const double sign = edge.kind == Edge_kind::MOUNTAIN ? -1 : 1;
    if (m_is_axial[edge.left] && m_is_axial[edge.right])
      return sign * 90;
    const Point_3 a = normal(edge.left), b = normal(edge.right);
    const double radians = std::atan2(rounded_length(cross(a, b)), dot(a, b).to_double());
    return sign * radians * 90 / std::acos(0);
  }

private:
  // As if the face ran counter-clockwise.
  Point_3 normal(std::uint32_t f) const {
    using namespace vectors;
    return direction_of(area_vector(m_net.folded_points, m_net.faces[f])) *
           twice_area(m_net.flat_points, m_net.faces[f]).sign();
  }

  const Net& m_net;
  Crease_index m_creases;
  std::vector<bool> m_is_axial;
};

template <class Range>
void append_indices(std::string& text, const Range& indices) {
  append_list(text, indices, [&](std::uint32_t index) { append_integer(text, index); });
}

// Appends points. Most fractions are those of a point nearby, and are formatted only once.
template <class Point>
struct Point_formatter {
  const std::vector<Point>& points;
  bool is_exact;
  Numbering<Number> seen = {};
  std::vector<std::pair<std::size_t, std::size_t>> spans = {}; // where each is in the text

  void operator()(std::string& text, std::size_t vertex) {
    append_list(text, points[vertex], [&](const Number& value) {
      if (const auto integer = value.to_integer(); integer && std::abs(*integer) <= INT32_MAX) {
        append_integer(is_exact ? text += '"' : text, *integer);
        if (is_exact)
          text += '"';
        return;
      }
      const auto [number, is_new] = seen.insert(value);
      if (!is_new) {
        text.append(text, spans[number].first, spans[number].second);
        return;
      }
      const std::size_t start = text.size();
      if (is_exact)
        append_exact(text, value);
      else
        text += shortest_text(value.to_double());
      spans.emplace_back(start, text.size() - start);
    });
  }
};

// Starting a thread takes about as long as writing this many faces.
constexpr std::size_t fewest_faces_for_threads = 1000;

class Fold_writer {
public:
  Fold_writer(std::ostream& out, const Net& net, Monitor& monitor)
      : m_output(out, 9 * net.flat_points.size() + 1, monitor), m_net(net),
        m_threads(net.faces.size() < fewest_faces_for_threads ? 1 : monitor.threads()) {}

  void write() {
    m_output.put("{\n\"file_spec\":1.2");
    member("file_creator", "\"CGAL Epsilon_unfolding " EPSILON_UNFOLDING_VERSION "\"");
    member("cgal:netVersion", std::to_string(net_version));
    member("file_classes", R"(["singleModel"])");
    member("frame_classes", R"(["creasePattern"])");
    member("frame_attributes", R"(["2D"])");
    std::string_view unit = "unit";
    for (const auto& [name, millimeters] : fold_units)
      if (Number::parse(millimeters).value().to_double() == m_net.millimeters_per_unit)
        unit = name;
    member("frame_unit", '"' + std::string(unit) + '"');
    std::vector<Edge> all_edges;
    parallel_for(2, m_threads, [&](std::size_t job) {
      if (job == 0)
        points(m_net.flat_points, 1);
      else
        all_edges = m_net.edges(); // which takes about as long
    });
    faces();
    edges(all_edges);
    routes();
    appearance();
    if (!m_net.folded_points.empty())
      folded_frame();
    m_output.put("}\n");
  }

private:
  // One key to a line, for the sake of grep and diff.
  void member(const std::string& key, const std::string& value) {
    m_output.put(",\n\"" + key + "\":" + value);
  }

  template <class Append>
  void table(const char* key, std::size_t rows, const Append& append_row, unsigned threads) {
    member(key, "");
    m_output.put_list(rows, append_row, threads);
  }

  // Left out if there are no items.
  template <class Item, class Append>
  void list(const char* key, const std::vector<Item>& items, const Append& append) {
    if (!items.empty())
      table(
          key, items.size(), [&](std::string& text, std::size_t i) { append(text, items[i]); },
          m_threads);
  }

  // The exact points come first, so that a reader can skip the rounded ones.
  template <class Point>
  void points(const std::vector<Point>& all, unsigned threads) {
    table("vertices_cgal:exactCoords", all.size(), Point_formatter<Point>{all, true}, threads);
    table("vertices_coords", all.size(), Point_formatter<Point>{all, false}, threads);
  }

  void faces() {
    table(
        "faces_vertices", m_net.faces.size(),
        [&](std::string& text, std::size_t f) { append_indices(text, m_net.faces[f]); }, m_threads);
    list("faces_cgal:inputFace", m_net.input_faces, append_integer);
    list("faces_cgal:band", m_net.bands, append_integer);
    list("faces_cgal:color", m_net.colors, [](std::string& text, const std::optional<Rgb>& color) {
      if (color)
        append_hex_color(text, *color);
      else
        text += "null";
    });
  }

  void edges(const std::vector<Edge>& all) {
    list("edges_vertices", all, [](std::string& text, const Edge& edge) {
      append_indices(text, std::array{edge.source, edge.target});
    });
    const bool is_face_down = is_listed_clockwise(m_net); // FOLD sees a fold from the normals' side
    const std::string_view letters = is_face_down ? "BVMFU" : "BMVFU";
    list("edges_assignment", all, [&](std::string& text, const Edge& edge) {
      ((text += '"') += letters.at(std::size_t(edge.kind))) += '"';
    });
    const Fold_angles angles(m_net);
    list("edges_foldAngle", all, [&](std::string& text, const Edge& edge) {
      const double angle = angles.of(edge) * (is_face_down ? -1 : 1);
      if (angle == 0 || std::abs(angle) == 90)
        append_integer(text, int(angle));
      else
        text += shortest_text(angle);
    });
  }

  void routes() {
    list("cgal:routes", m_net.routes, [](std::string& text, const std::vector<Route_point>& route) {
      append_list(text, route, [&](const Route_point& at) {
        const std::array all{at.flat[0], at.flat[1], at.folded[0], at.folded[1], at.folded[2]};
        append_list(text, all, [&](const Number& value) { append_exact(text, value); });
      });
    });
  }

  void appearance() {
    if (m_net.is_open)
      member("cgal:open", "true");
    if (m_net.up != 2)
      member("cgal:up", m_net.up == 0 ? R"("x")" : R"("y")");
    if (front_of(m_net) != usual_front(m_net.up))
      member("cgal:front", '"' + signed_axis(front_of(m_net)) + '"');
    const auto record = [](std::string& text, const auto& item) { append_record(text, item); };
    list("cgal:placements", m_net.placements, record);
    list("cgal:images", m_net.paint.images, record);
    list("cgal:decals", m_net.paint.decals, record);
  }

  void folded_frame() {
    member("file_frames", "[{\n\"frame_parent\":0");
    member("frame_inherit", "true");
    member("frame_classes", R"(["foldedForm"])");
    member("frame_attributes", R"(["3D"])");
    points(m_net.folded_points, m_threads);
    if (m_net.rotation) {
      std::string rows;
      append_rotation(rows, *m_net.rotation);
      member("cgal:rotation", rows);
    }
    m_output.put("}]");
  }

  Block_output m_output;
  const Net& m_net;
  unsigned m_threads;
};

} // namespace

void write_fold(std::ostream& out, const Net& net, Monitor& monitor) {
  require_sound_appearance(net, Status::INVALID_NET);
  Fold_writer(out, net, monitor).write();
}

} // namespace CGAL::Epsilon_unfolding::internal
