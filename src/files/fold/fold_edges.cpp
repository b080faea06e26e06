// SPDX-License-Identifier: GPL-3.0-or-later
// What a FOLD frame states of its edges: creases and cuts.
#include "basics/crease_index.h"
#include "basics/wording.h"
#include "containers/disjoint_sets.h"
#include "fold/flatten.h"
#include "fold/fold_frames.h"

#include <set>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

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
Crease crease_stated(std::array<std::uint32_t, 2> ends, std::optional<char> letter,
                     const std::optional<Number>& angle) {
  const auto [source, target] = ends;
  const int sign = angle ? angle->sign() : 0;
  const bool is_unassigned = !letter || letter == 'U';
  if (letter ? *letter == 'F' || *letter == 'J' : angle == 0)
    return {source, target, Edge_kind::FLAT, angle.value_or(0)};
  const Edge_kind kind = letter == 'M' || (is_unassigned && sign < 0)   ? Edge_kind::MOUNTAIN
                         : letter == 'V' || (is_unassigned && sign > 0) ? Edge_kind::VALLEY
                         : letter == 'B'                                ? Edge_kind::CUT
                                                                        : Edge_kind::UNKNOWN;
  return {source, target, kind, sign != 0 ? angle : std::nullopt};
}

bool is_fold(Edge_kind kind) {
  return kind == Edge_kind::MOUNTAIN || kind == Edge_kind::VALLEY;
}

// A crease, with the edge of the net that it is stated of.
using Stated_hinge = std::pair<Crease, Edge>;

// Where faces run clockwise beside 3D points, some tools see folds from the normals' side, as FOLD
// says, and others from outside the solid. Either will do, if it is kept to.
void see_from_outside(std::vector<Stated_hinge>& hinges) {
  std::ptrdiff_t agreement = 0;
  for (const auto& [crease, edge] : hinges)
    if (is_fold(crease.kind) && is_fold(edge.kind))
      agreement += crease.kind == edge.kind ? 1 : -1;
  for (auto& [crease, edge] : hinges)
    if (agreement < 0 && is_fold(crease.kind)) {
      crease.kind = crease.kind == Edge_kind::VALLEY ? Edge_kind::MOUNTAIN : Edge_kind::VALLEY;
      crease.angle = crease.angle ? std::optional(-*crease.angle) : std::nullopt;
    }
}

// So it is with every crease of our own nets, which then need no list of them.
bool is_borne_out(const Net& net, const Crease& crease, const Edge& edge) {
  const auto is_axial = [&](std::uint32_t f) {
    return vectors::flat_axis(net.folded_points, net.faces[f]) < 3;
  };
  const int angle = edge.kind == Edge_kind::FLAT ? 0 : edge.kind == Edge_kind::VALLEY ? 90 : -90;
  return crease.kind == edge.kind &&
         (!crease.angle ||
          (crease.angle == angle && (angle == 0 || (is_axial(edge.left) && is_axial(edge.right)))));
}

// Notes a border that has two faces, and the creases that have not.
std::vector<Stated_hinge> hinges_among(const std::vector<Crease>& stated, bool are_assigned,
                                       Net& net) {
  const Crease_index index(stated);
  std::vector<Stated_hinge> hinges;
  std::size_t idle = stated.size();
  for (const Edge& edge : net.edges()) {
    const Crease* crease = index.find(edge.source, edge.target);
    if (crease == nullptr)
      continue;
    // A border may have an angle of 0, but is not assigned as flat.
    const bool needs_faces = is_fold(crease->kind) || crease->angle.value_or(0) != 0 ||
                             (are_assigned && crease->kind == Edge_kind::FLAT);
    // An edge that is assigned as a cut has no kind, and will be opened.
    const bool is_hinge = edge.kind != Edge_kind::CUT && crease->kind != Edge_kind::UNKNOWN;
    idle -= idle > 0 && (is_hinge || !needs_faces) ? 1 : 0;
    if (is_hinge && crease->kind == Edge_kind::CUT)
      contradict(net, "the edge between faces " + std::to_string(edge.left) + " and " +
                          std::to_string(edge.right) + " is called a border");
    else if (is_hinge)
      hinges.emplace_back(*crease, edge);
  }
  if (idle > 0)
    net.remarks.unread.push_back(counted(idle, "edge") + " listed twice or joining no two faces");
  return hinges;
}

} // namespace

void add_creases(Net& net, const Fold_edges& edges, const std::string& assignments,
                 const std::vector<Number>& angles) {
  for (const auto& [key, size] : {std::pair("edges_assignment", assignments.size()),
                                  std::pair("edges_foldAngle", angles.size())})
    if (size != 0 && size != edges.size())
      contradict(net, std::string(key) + " has " + counted(size, "entry", "entries") + " for " +
                          counted(edges.size(), "edge"));
  if (const std::size_t e = assignments.find_first_not_of("BMVFUCJ"); e != std::string::npos)
    contradict(net, "edge " + std::to_string(e) + " has an assignment that FOLD does not know");
  std::vector<Crease> stated;
  stated.reserve(edges.size());
  for (std::size_t e = 0; e < edges.size(); ++e)
    stated.push_back(crease_stated(
        edges[e], e < assignments.size() ? std::optional(assignments[e]) : std::nullopt,
        e < angles.size() ? std::optional(angles[e]) : std::nullopt));
  if (stated.empty())
    return;
  std::vector<Stated_hinge> hinges = hinges_among(stated, !assignments.empty(), net);
  const bool is_pattern = net.folded_points.empty();
  if (!is_pattern && is_listed_clockwise(net))
    see_from_outside(hinges);
  for (const auto& [crease, edge] : hinges)
    if (is_pattern || !is_borne_out(net, crease, edge))
      net.creases.push_back(crease);
  if (is_pattern && !net.creases.empty())
    turn_face_up(net);
}

void open_cuts(Net& net, const Fold_edges& edges, const std::string& assignments) {
  std::set<Ends> cuts;
  for (std::size_t edge = 0; edge < edges.size() && edge < assignments.size(); ++edge)
    if (assignments[edge] == 'C')
      cuts.insert(std::minmax({edges[edge][0], edges[edge][1]}));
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

} // namespace CGAL::Epsilon_unfolding::internal
