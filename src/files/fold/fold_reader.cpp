// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/fold.h"

#include "basics/vertex_range.h"
#include "basics/wording.h"
#include "fold/flatten.h"
#include "fold/fold_frames.h"
#include "io/file_text.h"

#include <cfloat>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Keys of the file or of a frame as a whole are mere labels, such as a title. Frames that lie
// within another are not read.
bool is_label(const std::string& key, std::size_t frame) {
  if (key == "file_frames")
    return frame == 0;
  return key.rfind("file_", 0) == 0 || key.rfind("frame_", 0) == 0 || key == "cgal:netVersion";
}

// The frames of a file, with what each inherits. The last stands for none, and states nothing.
class Frame_tree {
public:
  explicit Frame_tree(std::vector<Fold_frame> frames) : m_frames(std::move(frames)) {
    for (Fold_frame& frame : m_frames)
      if (frame.angles.empty() && frame.keys.erase("edges_foldAngles") > 0) {
        frame.keys.emplace("edges_foldAngle", false);
        frame.angles = std::move(frame.old_angles);
      }
    m_frames.emplace_back();
  }

  std::size_t none() const { return m_frames.size() - 1; }
  const Fold_frame& operator[](std::size_t frame) const { return m_frames[frame]; }

  // The frame that gives `frame` its value for a key. One that does not say whether it inherits
  // still takes its parent's faces, as tools leave the key out.
  std::size_t source(std::size_t frame, const std::string& key) {
    std::map<std::size_t, std::size_t>& known = m_sources[key];
    std::vector<std::size_t> heirs;
    while (frame != none() && m_frames[frame].keys.count(key) == 0) {
      const auto [entry, is_new] = known.emplace(frame, none()); // so a circle leads to none
      if (!is_new) {
        frame = entry->second;
        break;
      }
      heirs.push_back(frame);
      const bool inherits = frame > 0 && m_frames[frame].inherits.value_or(key == "faces_vertices");
      frame = inherits ? std::min(m_frames[frame].parent, none()) : none();
    }
    for (const std::size_t heir : heirs)
      known[heir] = frame;
    return frame;
  }

  // The source for the first of two frames that has one. Its key then counts as used.
  Fold_frame& use(const std::string& key, std::size_t frame,
                  std::optional<std::size_t> other = {}) {
    std::size_t found = source(frame, key);
    if (found == none() && other)
      found = source(*other, key);
    if (found != none())
      m_frames[found].keys[key] = true;
    return m_frames[found];
  }

  std::vector<std::string> unused() const {
    constexpr std::size_t most_named = 20;
    std::vector<std::string> names;
    for (std::size_t f = 0; f < none(); ++f) {
      const auto& keys = m_frames[f].keys;
      const std::string frame = "frame " + std::to_string(f);
      const bool is_used =
          std::any_of(keys.begin(), keys.end(), [](auto& key) { return key.second; });
      const std::size_t before = names.size();
      for (const auto& [key, is_key_used] : keys)
        if (!is_key_used && !is_label(key, f) && (is_used || names.size() == before))
          names.push_back(!is_used ? frame : f == 0 ? quote(key) : quote(key) + " of " + frame);
    }
    if (names.size() > most_named) {
      names[most_named - 1] = std::to_string(names.size() - most_named + 1) + " more";
      names.resize(most_named);
    }
    return names;
  }

private:
  std::vector<Fold_frame> m_frames;
  std::map<std::string, std::map<std::size_t, std::size_t>> m_sources; // by key, then by frame
};

struct Chosen_frames {
  std::size_t flat, folded;
};

// The net is the first flat frame, and one that is called folded only for want of another. Its 3D
// form is the key frame, or else the last one, with which an animation ends. Of frames that share
// their points, a later one is taken if it adds edges, assignments or angles.
Chosen_frames choose_frames(Frame_tree& frames, Fold_use use) {
  const std::size_t none = frames.none();
  const auto points = [&](std::size_t f) { return frames.source(f, "vertices_coords"); };
  const auto adds_to = [&](std::size_t f, std::size_t chosen) {
    const std::array keys{"edges_vertices", "edges_assignment", "edges_foldAngle"};
    return points(f) == points(chosen) && std::any_of(keys.begin(), keys.end(), [&](auto key) {
             return frames.source(chosen, key) == none && frames.source(f, key) != none;
           });
  };
  constexpr int called_3d = 2, in_3d = 3;
  std::vector<bool> is_flat(none + 1);
  for (std::size_t f = 0; f < none; ++f)
    is_flat[f] = constant_axis(frames[f].points).has_value();
  std::vector<int> foldedness(none + 1, in_3d);
  std::vector<std::size_t> usable;
  Chosen_frames chosen{none, none};
  for (std::size_t f = 0; f < none; ++f) {
    if (frames[points(f)].points.empty() ||
        frames[frames.source(f, "faces_vertices")].rest.faces.empty())
      continue;
    usable.push_back(f);
    if (is_flat[points(f)])
      foldedness[f] = !frames[frames.source(f, "frame_classes")].is_folded_form   ? 0
                      : frames[frames.source(f, "frame_attributes")].is_called_3d ? called_3d
                                                                                  : 1;
    if (foldedness[f] < foldedness[chosen.flat] || adds_to(f, chosen.flat))
      chosen.flat = f;
  }
  for (const std::size_t f : usable)
    if (foldedness[f] >= called_3d &&
        (use == Fold_use::MODEL || points(f) != points(chosen.flat)) &&
        (chosen.folded != 0 || adds_to(f, 0)))
      chosen.folded = f;
  return chosen;
}

// Other tools read only the rounded points, so they must be the exact ones' nearest doubles.
void compare_rounded_points(const Fold_frame& frame, Net& net) {
  const auto rounds_to = [](const Point_3& exact, const std::array<double, 3>& rounded) {
    return std::equal(exact.begin(), exact.end(), rounded.begin(), [](const Number& a, double b) {
      return std::clamp(a.to_double(), -DBL_MAX, DBL_MAX) == b;
    });
  };
  const auto& rounded = frame.rounded_points;
  const auto [exact, other] = std::mismatch(frame.points.begin(), frame.points.end(),
                                            rounded.begin(), rounded.end(), rounds_to);
  if (!rounded.empty() && (exact != frame.points.end() || other != rounded.end()))
    contradict(net, "vertices_coords and vertices_cgal:exactCoords differ at vertex " +
                        std::to_string(other - rounded.begin()));
}

// Gives each flat vertex its 3D point, if the frames match corner for corner; else says why not.
std::string match_points(Net& net, const Polygons& faces, const std::vector<Point_3>& points) {
  if (faces.size() != net.faces.size())
    return "it has " + counted(faces.size(), "face") + ", not " + std::to_string(net.faces.size());
  std::vector<Point_3> matched(net.flat_points.size());
  std::vector<bool> is_set(matched.size());
  for (std::size_t f = 0; f < faces.size(); ++f) {
    if (faces[f].size() != net.faces[f].size())
      return "its face " + std::to_string(f) + " has " + counted(faces[f].size(), "corner");
    for (std::size_t i = 0; i < faces[f].size(); ++i) {
      const std::uint32_t vertex = net.faces[f][i];
      const Point_3& point = points[faces[f][i]];
      if (is_set[vertex] && matched[vertex] != point)
        return "it tears vertex " + std::to_string(vertex) + " apart, to " + show(matched[vertex]) +
               " and " + show(point);
      is_set[vertex] = true;
      matched[vertex] = point;
    }
  }
  net.folded_points = std::move(matched);
  return {};
}

// Takes the net, and what the 3D frame adds to it.
void take_net(Frame_tree& frames, Chosen_frames chosen, Net& net) {
  const auto [flat, folded] = chosen;
  Fold_frame &in_plane = frames.use("vertices_coords", flat),
             &in_space = frames.use("vertices_coords", folded);
  compare_rounded_points(in_plane, net);
  compare_rounded_points(in_space, net);
  const int axis = constant_axis(in_plane.points).value();
  net.faces = std::move(frames.use("faces_vertices", flat).rest.faces);
  set_flat_points(net, std::move(in_plane.points), axis);
  const bool shares_faces =
      frames.source(flat, "faces_vertices") == frames.source(folded, "faces_vertices");
  if (shares_faces) {
    net.folded_points = std::move(in_space.points);
    net.folded_points.resize(net.flat_points.size());
  } else if (folded != frames.none()) {
    const std::string flaw =
        match_points(net, frames.use("faces_vertices", folded).rest.faces, in_space.points);
    if (!flaw.empty())
      contradict(net, "frame " + std::to_string(folded) + " is no 3D form of the net: " + flaw);
  }
  const std::optional<Number>&own_unit = frames.use("frame_unit", flat).unit,
        &unit = frames.use("frame_unit", folded).unit;
  if (own_unit && unit && own_unit != unit)
    for (Point_2& point : net.flat_points)
      point = vectors::operator*(point, *own_unit / *unit);

  // Angles describe the 3D points if that frame has them, and another state of the net if not.
  const std::size_t first =
      shares_faces && frames.source(folded, "edges_vertices") != frames.none() ? folded : flat;
  const Fold_frame& listing = frames.use("edges_vertices", first);
  const std::size_t second =
      frames.source(flat, "edges_vertices") == frames.source(first, "edges_vertices") ? flat
                                                                                      : first;
  add_creases(net, listing.edges, frames.use("edges_assignment", first, second).assignments,
              frames.use("edges_foldAngle", first, second).angles);
  const std::size_t cutting =
      frames.source(flat, "edges_assignment") != frames.none() ? flat : first;
  open_cuts(net, frames[frames.source(cutting, "edges_vertices")].edges,
            frames[frames.source(cutting, "edges_assignment")].assignments);
}

void take_our_keys(Frame_tree& frames, Chosen_frames chosen, Net& net) {
  const auto rest = [&](const char* key) -> Net& {
    return frames.use(key, chosen.flat, chosen.folded).rest;
  };
  net.input_faces = std::move(rest("faces_cgal:inputFace").input_faces);
  net.bands = std::move(rest("faces_cgal:band").bands);
  net.colors = std::move(rest("faces_cgal:color").colors);
  net.routes = std::move(rest("cgal:routes").routes);
  net.paint.images = std::move(rest("cgal:images").paint.images);
  net.paint.decals = std::move(rest("cgal:decals").paint.decals);
  net.placements = std::move(rest("cgal:placements").placements);
  net.up = rest("cgal:up").up;
  net.front = rest("cgal:front").front;
  net.is_open = rest("cgal:open").is_open;
  net.rotation = frames.use("cgal:rotation", chosen.folded).rest.rotation;
}

void require_one_per_face(const Net& net) {
  for (const auto& [name, size] : {std::pair("faces_cgal:inputFace", net.input_faces.size()),
                                   std::pair("faces_cgal:band", net.bands.size()),
                                   std::pair("faces_cgal:color", net.colors.size())})
    if (size != 0 && size != net.faces.size())
      throw Failure(Status::UNREADABLE, std::string(name) + " has " + std::to_string(size) +
                                            " entries for " + std::to_string(net.faces.size()) +
                                            " faces");
}

} // namespace

Net read_fold(std::string_view text, Monitor& monitor, Fold_use use) {
  Frame_tree frames(parse_fold_frames(text, monitor));
  const Chosen_frames chosen = choose_frames(frames, use);
  if (chosen.flat == frames.none() && chosen.folded == frames.none())
    throw Failure(Status::UNREADABLE, "no frame has both vertices_coords and faces_vertices");
  for (const std::size_t frame : {chosen.flat, chosen.folded})
    require_vertices(frames.use("faces_vertices", frame).rest.faces,
                     frames.use("vertices_coords", frame).points.size(), Status::UNREADABLE,
                     "a frame");
  Net net;
  if (chosen.flat != frames.none() && (use == Fold_use::NET || chosen.folded == frames.none())) {
    take_net(frames, chosen, net);
  } else {
    net.faces = std::move(frames.use("faces_vertices", chosen.folded).rest.faces);
    net.folded_points = std::move(frames.use("vertices_coords", chosen.folded).points);
  }
  take_our_keys(frames, chosen, net);
  require_one_per_face(net);
  require_sound_appearance(net, Status::UNREADABLE);
  if (const std::optional<Number>& unit = frames.use("frame_unit", chosen.folded, chosen.flat).unit)
    net.millimeters_per_unit = unit->to_double();
  for (std::string& name : frames.unused())
    net.remarks.unread.push_back(std::move(name));
  return net;
}

} // namespace CGAL::Epsilon_unfolding::internal
