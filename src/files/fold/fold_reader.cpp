// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/fold.h"

#include "basics/crease_index.h"
#include "basics/vertex_range.h"
#include "containers/disjoint_sets.h"
#include "fold/flatten.h"
#include "fold/fold_frames.h"
#include "fold/fold_records.h"

#include <algorithm>
#include <map>
#include <set>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A frame's points, with the frame that it takes its faces from.
struct Inherited_frame {
  Fold_frame* frame = nullptr;
  Fold_frame* mesh = nullptr;

  const Polygons& faces() const { return mesh->rest.faces; }
};

struct Chosen_frames {
  Inherited_frame flat;
  Inherited_frame folded;
};

// The net is the first flat frame, and a flat-folded state only for want of another. Its 3D form
// is the key frame, or else the last one, with which an animation ends.
Chosen_frames choose_frames(std::vector<Fold_frame>& frames) {
  Chosen_frames views;
  std::vector<Fold_frame*> meshes;
  for (Fold_frame& frame : frames) {
    const bool inherits = frame.rest.faces.empty() && frame.parent < meshes.size();
    meshes.push_back(inherits ? meshes[frame.parent] : &frame);
    const Inherited_frame view{&frame, meshes.back()};
    if (frame.points.empty() || view.faces().empty())
      continue;
    if ((frame.is_folded_form && frame.is_called_3d) || !constant_axis(frame.points)) {
      if (views.folded.frame != frames.data())
        views.folded = view;
    } else if (!views.flat.frame || (views.flat.frame->is_folded_form && !frame.is_folded_form)) {
      views.flat = view;
    }
  }
  return views;
}

// The 3D point of each flat vertex; none unless the two frames match corner for corner.
std::vector<Point_3> matching_points(const Inherited_frame& flat, const Inherited_frame& folded) {
  if (flat.mesh == folded.mesh) {
    folded.frame->points.resize(flat.frame->points.size());
    return std::move(folded.frame->points);
  }
  std::vector<Point_3> points(flat.frame->points.size());
  std::vector<bool> is_set(points.size());
  if (flat.faces().size() != folded.faces().size())
    return {};
  for (std::size_t f = 0; f < flat.faces().size(); ++f) {
    if (flat.faces()[f].size() != folded.faces()[f].size())
      return {};
    for (std::size_t i = 0; i < flat.faces()[f].size(); ++i) {
      const std::uint32_t vertex = flat.faces()[f][i];
      const Point_3& point = folded.frame->points[folded.faces()[f][i]];
      if (is_set[vertex] && points[vertex] != point)
        return {};
      is_set[vertex] = true;
      points[vertex] = point;
    }
  }
  return points;
}

using Ends = std::pair<std::uint32_t, std::uint32_t>;

// Numbers the corners of faces so that those joined across an uncut edge agree.
std::vector<std::uint32_t> joined_corners(const Polygons& faces, const std::set<Ends>& cuts) {
  Disjoint_sets corners(faces.number_of_corners());
  std::map<Ends, Ends> corners_of_edge;
  for (std::uint32_t f = 0, first = 0; f < faces.size(); first += faces[f++].size())
    for (std::uint32_t i = 0; i < faces[f].size(); ++i) {
      const Ends edge = std::minmax({faces[f][i], faces[f].after(i)});
      Ends here(first + i, first + (i + 1) % faces[f].size());
      if (faces[f][i] != edge.first)
        std::swap(here.first, here.second);
      const Ends there =
          cuts.count(edge) ? here : corners_of_edge.emplace(edge, here).first->second;
      corners.unite(here.first, there.first);
      corners.unite(here.second, there.second);
    }
  return corners.labels();
}

// An angle of 0 says nothing, except of a flat edge: FOLD gives it to unassigned edges too.
std::vector<Crease> creases_of(const Fold_frame& frame, std::size_t vertices) {
  std::vector<Crease> creases;
  for (std::size_t e = 0; e < frame.edges.size(); ++e) {
    const auto [source, target] = frame.edges[e];
    const Number angle = e < frame.angles.size() ? frame.angles[e] : 0;
    char letter = e < frame.assignments.size() ? frame.assignments[e] : 'U';
    if (letter == 'U' && angle != 0)
      letter = angle < 0 ? 'M' : 'V';
    if (letter == 'U' && frame.assignments.empty() && e < frame.angles.size())
      letter = 'F';
    if (std::max(source, target) >= vertices)
      continue;
    if (letter == 'F' || letter == 'J')
      creases.push_back({source, target, Edge_kind::FLAT, angle});
    else if (letter == 'M' || letter == 'V')
      creases.push_back({source, target, letter == 'M' ? Edge_kind::MOUNTAIN : Edge_kind::VALLEY,
                         angle != 0 ? std::optional(angle) : std::nullopt});
  }
  return creases;
}

// FOLD lets both sides of a cut share an edge; in a Net each side has vertices of its own.
void open_cuts(Net& net, const Fold_frame& frame) {
  std::set<Ends> cuts;
  for (std::size_t edge = 0; edge < frame.edges.size() && edge < frame.assignments.size(); ++edge)
    if (frame.assignments[edge] == 'C')
      cuts.insert(std::minmax({frame.edges[edge][0], frame.edges[edge][1]}));
  if (cuts.empty())
    return;
  const std::vector<std::uint32_t> labels = joined_corners(net.faces, cuts);
  const Crease_index stated(net.creases);
  Net opened;
  const std::uint32_t* label = labels.data();
  for (std::size_t f = 0; f < net.faces.size(); ++f) {
    opened.faces.push_back(Polygons::Cycle(label, label + net.faces[f].size()));
    for (std::size_t i = 0; i < net.faces[f].size(); ++i)
      if (const Crease* crease = stated.find(net.faces[f][i], net.faces[f].after(i)))
        opened.creases.push_back(
            {opened.faces[f][i], opened.faces[f].after(i), crease->kind, crease->angle});
    for (const std::uint32_t vertex : net.faces[f]) {
      if (*label++ < opened.flat_points.size())
        continue;
      opened.flat_points.push_back(net.flat_points[vertex]);
      if (!net.folded_points.empty())
        opened.folded_points.push_back(net.folded_points[vertex]);
    }
  }
  const Crease_index first(opened.creases); // each was met from both of its faces
  net.creases.clear();
  for (const Crease& crease : opened.creases)
    if (first.find(crease.source, crease.target) == &crease)
      net.creases.push_back(crease);
  net.faces = std::move(opened.faces);
  net.flat_points = std::move(opened.flat_points);
  net.folded_points = std::move(opened.folded_points);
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

Net read_fold(std::string_view text, Monitor& monitor) {
  std::vector<Fold_frame> frames = parse_fold_frames(text, monitor);
  const auto [flat, folded] = choose_frames(frames);
  if (!flat.frame && !folded.frame)
    throw Failure(Status::UNREADABLE, "no frame has both vertices_coords and faces_vertices");
  for (const Inherited_frame& view : {flat, folded})
    if (view.frame != nullptr)
      require_vertices(view.faces(), view.frame->points.size(), Status::UNREADABLE, "a frame");

  const std::optional<Rotation> rotation =
      folded.frame ? folded.frame->rest.rotation : std::nullopt;
  std::vector<Point_3> points;
  if (flat.frame && folded.frame)
    points = matching_points(flat, folded);
  // Of two frames that do not match, the key frame is what the file is about.
  const bool is_net = flat.frame && (!points.empty() || folded.frame != frames.data());
  Net net = std::move((is_net ? flat : folded).mesh->rest);
  net.folded_points = std::move(is_net ? points : folded.frame->points);
  net.rotation = rotation;
  require_one_per_face(net);
  require_sound_appearance(net, Status::UNREADABLE);
  if (is_net) {
    const int axis = *constant_axis(flat.frame->points);
    net.flat_points = without_axis(std::move(flat.frame->points), axis);
    if (net.folded_points.empty())
      net.creases = creases_of(*flat.mesh, net.flat_points.size());
    open_cuts(net, *flat.mesh);
  }
  return net;
}

} // namespace CGAL::Epsilon_unfolding::internal
