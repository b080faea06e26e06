// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"
#include "check/folded/side_tally.h"
#include "check/witness.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

// A surface with the way round that its faces are listed, and the weight that they count with.
struct Weighted_surface {
  const Located_surface& surface;
  bool is_inside_out;
  int weight;

  Facing outward(std::size_t f) const { return surface.facings[f] ^ Facing(is_inside_out); }
  int side_weight() const { return is_inside_out ? -weight : weight; }
};

void add_sides(Side_tally& tally, const Space& space, const Weighted_surface& layer) {
  const Located_surface& surface = layer.surface;
  for (std::size_t f = 0; f < surface.faces.size(); ++f) {
    if (surface.facings[f] == without_area)
      continue;
    const Polygons::Cycle face = surface.faces[f];
    const Facing facing = layer.outward(f);
    for (std::size_t i = 0; i < face.size(); ++i) {
      const std::uint32_t from = surface.locations[face[i]], to = surface.locations[face.after(i)];
      const int axis = facing < axial_facings ? space.axis_between(from, to) : -1;
      // Closed curves that cancel in all directions but one cancel in that one too.
      if (axis == int(facing / 2 + 1) % 3)
        tally.add_axial(facing, from, to, layer.side_weight());
      else if (axis < 0 && from != to)
        tally.add_slanted(facing, from, to, layer.side_weight());
    }
  }
}

// The faces of net and model in one plane, projected along an axis.
class Shared_plane {
public:
  Shared_plane(const Space& space, const std::array<Weighted_surface, 2>& layers, Facing facing,
               Point_3 origin)
      : m_normal(space.normal(facing)), m_origin(std::move(origin)),
        m_axis(leading_axis(m_normal)) {
    for (const Weighted_surface& layer : layers)
      for (std::size_t f = 0; f < layer.surface.faces.size(); ++f)
        if (layer.surface.facings[f] / 2 == facing / 2)
          add(layer, f, layer.outward(f) == facing);
  }

  // Net and model differ in one of the cells round the origin.
  std::vector<Fault> faults(const Net& net) const {
    for (const int sign : {1, -1}) {
      const Point_2 point = point_beside(m_polygons, project(m_origin), sign);
      Stack stack;
      for (const std::size_t i : faces_at(m_polygons, point))
        stack[m_sources[i].role].push_back(m_sources[i].face);
      if (stack[NET].size() != stack[MODEL].size())
        return describe(net, stack, point);
    }
    // Only a face that crosses itself in space leaves no such cell.
    return {{Check::COVERAGE, "net and model differ beside " + show(m_origin), {}, {}, m_origin}};
  }

private:
  enum Role { NET, MODEL, NET_FROM_BEHIND, MODEL_FROM_BEHIND };
  using Stack = std::array<std::vector<std::size_t>, 4>;
  struct Source {
    Role role;
    std::size_t face;
  };

  Point_2 project(const Point_3& point) const {
    return {point[(m_axis + 1) % 3], point[(m_axis + 2) % 3]};
  }

  Point_3 lift(const Point_2& projected) const {
    Point_3 point;
    point[(m_axis + 1) % 3] = projected[0];
    point[(m_axis + 2) % 3] = projected[1];
    point[m_axis] = dot(m_normal, m_origin - point) / m_normal[m_axis];
    return point;
  }

  void add(const Weighted_surface& layer, std::size_t f, bool faces_forward) {
    if (dot(m_normal, layer.surface.points[layer.surface.faces[f][0]] - m_origin) != 0)
      return;
    std::vector<std::size_t> cycle;
    for (const std::uint32_t vertex : layer.surface.faces[f]) {
      cycle.push_back(m_points.size());
      m_points.push_back(project(layer.surface.points[vertex]));
    }
    m_faces.push_back(cycle);
    m_polygons.weights.push_back(faces_forward ? layer.side_weight() : 0);
    m_sources.push_back({Role(int(layer.weight < 0) + 2 * int(!faces_forward)), f});
  }

  Point_2 unfolded(const Net& net, Polygons::Cycle face, const Point_2& point) const {
    const auto from_first = [&](std::size_t i) {
      return project(net.folded_points[face[i]] - net.folded_points[face[0]]);
    };
    std::size_t i = 1;
    while (cross(from_first(i), from_first(i + 1)) == 0)
      ++i;
    const Point_2 u = from_first(i), v = from_first(i + 1);
    const Point_2 offset = point - project(net.folded_points[face[0]]);
    const Point_2& origin = net.flat_points[face[0]];
    return origin + (net.flat_points[face[i]] - origin) * (cross(offset, v) / cross(u, v)) +
           (net.flat_points[face[i + 1]] - origin) * (cross(u, offset) / cross(u, v));
  }

  std::vector<Fault> describe(const Net& net, const Stack& stack, const Point_2& point) const {
    const bool is_mirrored =
        (stack[MODEL].empty() && stack[NET_FROM_BEHIND].empty() &&
         !stack[MODEL_FROM_BEHIND].empty()) ||
        (stack[NET].empty() && stack[MODEL_FROM_BEHIND].empty() && !stack[NET_FROM_BEHIND].empty());
    Fault fault{Check::COVERAGE, {}, stack[NET], {}, lift(point)};
    if (is_mirrored && fault.faces.empty())
      fault.faces = stack[NET_FROM_BEHIND];
    if (!fault.faces.empty())
      fault.flat_point = unfolded(net, net.faces[fault.faces[0]], point);
    const std::string faces = name_faces(fault.faces), place = show(*fault.folded_point);
    if (is_mirrored) {
      Fault mirrored = fault;
      mirrored.check = Check::RIGIDITY;
      mirrored.message = faces + ", at " + place + ", is mirrored: the net shows it from inside";
      fault.message = "the model at " + place + " is covered from inside, by " + faces;
      return {mirrored, fault};
    }
    if (stack[MODEL].empty())
      fault.message = "the point " + place + " of " + faces + " is not on the model";
    else if (stack[NET].empty())
      fault.message = "no face covers " + place + ", on the model's " + name_faces(stack[MODEL]);
    else if (stack[NET].size() > stack[MODEL].size())
      fault.message = "the model at " + place + " is covered more than once, by " + faces;
    else
      fault.message = "the model's " + name_faces(stack[MODEL]) + " lie on each other at " + place;
    return {fault};
  }

  Point_3 m_normal;
  Point_3 m_origin;
  std::size_t m_axis;
  std::vector<Point_2> m_points;
  Polygons m_faces;
  Weighted_polygons m_polygons{m_points, m_faces, {}};
  std::vector<Source> m_sources;
};

} // namespace

// Two sets of faces cover each point of a plane equally often exactly if their sides cancel.
std::vector<Fault> check_coverage(const Net& net, const Space& space, Listing listing) {
  const Located_surface& model = space.model();
  for (std::size_t f = 0; f < model.faces.size(); ++f)
    if (model.facings[f] == not_planar) {
      const Point_3& corner = model.points[model.faces[f][0]];
      const std::string face = "the model's " + name_faces({f}) + ", at " + show(corner);
      return {{Check::COVERAGE, face + ", is not planar, so no net covers it", {}, {}, corner}};
    }
  const std::array<Weighted_surface, 2> layers{
      {{space.net(), listing.net_is_inside_out, 1}, {model, listing.model_is_inside_out, -1}}};
  Side_tally tally(space, axial_facings);
  for (const Weighted_surface& layer : layers)
    add_sides(tally, space, layer);
  const std::optional<Side_tally::Residue> residue = tally.lowest_residue();
  if (!residue)
    return {};
  return Shared_plane(space, layers, residue->group, space.point(residue->location)).faults(net);
}

std::optional<Fault> compare_areas(const Surveyed_net& flat, const Model& model,
                                   const Number& tolerance) {
  Number of_model, of_net;
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    const Point_3 area = area_vector(model.points, model.faces[f]);
    if (std::count(area.begin(), area.end(), 0) < 2)
      return std::nullopt; // the area of a slanted face is seldom rational
    of_model += abs(area[0] + area[1] + area[2]);
  }
  for (std::size_t f = 0; f < flat.net.faces.size(); ++f)
    of_net += abs(twice_area(flat.net.flat_points, flat.net.faces[f]));
  Number outline; // in steps along the axes
  for (const auto [source, target] : flat.outline)
    for (const Number& step : flat.net.flat_points[target] - flat.net.flat_points[source])
      outline += abs(step);
  if (abs(of_net - of_model) <= 2 * tolerance * outline)
    return std::nullopt;
  const double excess = (of_net - of_model).to_double() / 2;
  const std::string message = "the net's area is " + roughly(std::abs(excess), 3) +
                              (of_net > of_model ? " more" : " less") + " than the model's " +
                              show(of_model / 2);
  return Fault{Check::COVERAGE, message, {}, {}, {}};
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
