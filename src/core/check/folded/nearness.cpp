// SPDX-License-Identifier: GPL-3.0-or-later
// Coverage within a tolerance: net and model lie near each other, and have the same areas.
#include "basics/clipping.h"
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"
#include "check/folded/triangles.h"
#include "containers/disjoint_sets.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

using Convex_piece = std::vector<Point_3>;

Number sum_along_axes(const Point_3& vector) {
  return abs(vector[0]) + abs(vector[1]) + abs(vector[2]);
}

// The points whose product with `normal` is from `low` to `high`.
struct Slab {
  Point_3 normal;
  Number low, high;

  Number height(const Point_3& point) const {
    Number sum;
    for (int k = 0; k < 3; ++k)
      if (normal[k] != 0) // most normals lie across an axis, and the points are long fractions
        sum += normal[k] * point[k];
    return sum;
  }

  bool holds(const Point_3& point) const {
    const Number at = height(point);
    return low <= at && at <= high;
  }

  // Moves to `rest` the part of a piece that is above (if `side` is 1) or below (if it is -1).
  void trim(Convex_piece& piece, int side, std::vector<Convex_piece>& rest) const {
    const Number& limit = side > 0 ? high : low;
    const auto is_beyond = [&](const Point_3& p) { return compare(height(p), limit) == side; };
    if (std::none_of(piece.begin(), piece.end(), is_beyond))
      return;
    const auto part = [&](int way) {
      return clipped_to_half_plane(
          piece, [&](const Point_3& p) { return compare(height(p), limit) * way; },
          [&](const Point_3& a, const Point_3& b) {
            return a + (b - a) * ((limit - height(a)) / height(b - a));
          });
    };
    rest.push_back(part(side));
    piece = part(-side);
  }
};

// A cube that slides over a triangle sweeps the common part of thirteen slabs. The tops of the
// first three follow its sides.
std::vector<Slab> surroundings_of(const Triangle& corners, const Number& distance) {
  const auto& [a, b, c] = corners;
  const std::array sides{b - a, c - b, a - c};
  std::vector<Slab> slabs;
  const auto add_slab = [&](const Point_3& normal) {
    const auto [low, high] =
        std::minmax({dot(normal, corners[0]), dot(normal, corners[1]), dot(normal, corners[2])});
    const Number reach = sum_along_axes(normal) * distance;
    slabs.push_back({normal, low - reach, high + reach});
  };
  const Point_3 normal = cross(sides[0], sides[1]);
  for (std::size_t i = 0, k = widest_axis(normal); i < 3; ++i, k = (k + 1) % 3) {
    Point_3 axis;
    axis[k] = normal[k] < 0 ? -1 : 1;
    for (const Point_3& side : sides)
      add_slab(cross(side, axis));
    add_slab(axis);
  }
  add_slab(normal);
  return slabs;
}

enum Role { NET, MODEL };

// Sets of faces of net and model, each of which must have as much paper as the model has area.
class Patches {
public:
  explicit Patches(const Space& space)
      : m_space(space),
        m_sets(member(MODEL, space.model().faces.size()) + space.number_of_locations()) {}

  void unite(Role role, std::size_t face, Role other_role, std::size_t other) {
    m_sets.unite(member(role, face), member(other_role, other));
  }

  // The net's areas are the flat ones: many narrow faces could each stretch by the tolerance.
  std::optional<Fault> compare(const Net& net, const Number& tolerance, Monitor& monitor) {
    const std::vector<Number> allowances = allow_for_model_faces(tolerance);
    std::map<std::uint32_t, std::array<Number, 2>> sums; // the net's excess, and its allowance
    for (std::uint32_t f = 0; f < net.faces.size(); ++f)
      sums[m_sets.find(f)][0] += abs(twice_area(net.flat_points, net.faces[f])) / 2;
    for (std::size_t f = 0; f < allowances.size(); ++f) {
      if (f % 256 == 0)
        monitor.report("check", last_progress);
      auto& [excess, allowance] = sums[m_sets.find(member(MODEL, f))];
      excess -= area_of_model_face(f, allowances[f] / 1000, monitor);
      allowance += allowances[f];
    }
    for (const auto& [patch, sum] : sums)
      if (abs(sum[0]) > sum[1])
        return unequal_patch(net, patch, sum[0]);
    return std::nullopt;
  }

private:
  // The net's faces come first, then the model's, then locations.
  std::uint32_t member(Role role, std::size_t face) const {
    return std::uint32_t(role == NET ? face : m_space.net().faces.size() + face);
  }

  // It is seldom rational, and so is rounded down by less than `error`.
  Number area_of_model_face(std::size_t f, const Number& error, Monitor& monitor) const {
    const Located_surface& model = m_space.model();
    if (model.facings[f] == without_area)
      return 0;
    const Number step = error / model.faces[f].size();
    Number steps;
    for (const auto& [a, b, c] : triangles_of(model.points, model.faces[f], monitor)) {
      const Point_3 area = cross(b - a, c - a) * (1 / (2 * step));
      steps += whole_root(dot(area, area).floor(), sum_along_axes(area).floor());
    }
    return steps * step;
  }

  // Each is the area of a band round a face, which may count for it or for its neighbour. A face
  // that is smaller than that shares a patch with all that meet at its corners.
  std::vector<Number> allow_for_model_faces(const Number& tolerance) {
    const Located_surface& model = m_space.model();
    std::vector<Number> allowances(model.faces.size());
    std::vector<bool> is_at_narrow_face(m_space.number_of_locations());
    for (std::size_t f = 0; f < model.faces.size(); ++f) {
      const Polygons::Cycle face = model.faces[f];
      for (std::size_t i = 0; i < face.size(); ++i)
        allowances[f] += sum_along_axes(model.points[face.after(i)] - model.points[face[i]]);
      allowances[f] *= 2 * tolerance;
      if (sum_along_axes(area_vector(model.points, face)) <= 2 * allowances[f])
        for (const std::uint32_t vertex : face)
          is_at_narrow_face[model.locations[vertex]] = true;
    }
    for (std::size_t f = 0; f < model.faces.size(); ++f)
      for (const std::uint32_t vertex : model.faces[f])
        if (const std::uint32_t location = model.locations[vertex]; is_at_narrow_face[location])
          m_sets.unite(member(MODEL, f), member(MODEL, model.faces.size()) + location);
    return allowances;
  }

  Fault unequal_patch(const Net& net, std::uint32_t patch, const Number& excess) {
    Fault fault{Check::COVERAGE, {}, {}, {}, net.folded_points[net.faces[patch][0]]};
    for (std::uint32_t f = patch; f < net.faces.size(); ++f)
      if (m_sets.find(f) == patch)
        fault.faces.push_back(f);
    fault.message = "the area of " + name_faces(fault.faces) + ", at " + show(*fault.folded_point) +
                    ", is " + roughly(abs(excess).to_double(), 3) +
                    (excess > 0 ? " more" : " less") + " than that of the model there";
    return fault;
  }

  const Space& m_space;
  Disjoint_sets m_sets;
};

struct Triangle_mesh {
  // A face of the net is paper, and must lie on the model even if folding leaves it no area.
  Triangle_mesh(Role role, const Located_surface& surface, bool is_inside_out, Monitor& monitor) {
    for (std::uint32_t f = 0; f < surface.faces.size(); ++f) {
      if (role == MODEL && surface.facings[f] == without_area)
        continue;
      for (const auto& [a, b, c] : triangles_of(surface.points, surface.faces[f], monitor)) {
        triangles.push_back({a, b, c});
        normals.push_back(is_inside_out ? cross(c - a, b - a) : cross(b - a, c - a));
        faces.push_back(f);
      }
    }
  }

  std::vector<Triangle> triangles;
  std::vector<Point_3> normals; // outward, and twice as long as the area
  std::vector<std::uint32_t> faces;
};

// Puts faces that it uses to cover each other into one patch.
class Nearness {
public:
  Nearness(const Space& space, Listing listing, const Number& tolerance, Patches& patches,
           Monitor& monitor)
      : m_tolerance(tolerance), m_patches(patches),
        m_monitor(monitor), m_meshes{{{NET, space.net(), listing.net_is_inside_out, monitor},
                                      {MODEL, space.model(), listing.model_is_inside_out,
                                       monitor}}},
        m_indices{{{m_meshes[NET].triangles, tolerance}, {m_meshes[MODEL].triangles, tolerance}}} {}

  // Among the triangles at a point, or among all.
  std::optional<Fault> find_far_point(const std::optional<Point_3>& at) {
    for (const Role role : {NET, MODEL}) {
      std::vector<std::uint32_t> tried(at ? 0 : m_meshes[role].triangles.size());
      std::iota(tried.begin(), tried.end(), 0U);
      for (const std::uint32_t t : at ? m_indices[role].candidates_near(*at) : tried)
        if (const std::optional<Point_3> point = far_point_of(role, t))
          return fault_at(role, m_meshes[role].faces[t], *point);
    }
    return std::nullopt;
  }

private:
  // Takes the surroundings of one triangle after another away from this one. The centre of a piece
  // that is left lies in none that were taken, so each step needs a new triangle.
  std::optional<Point_3> far_point_of(Role role, std::uint32_t t) {
    const Role other_role = role == NET ? MODEL : NET;
    const Triangle_mesh &own = m_meshes[role], &other = m_meshes[other_role];
    const auto& [a, b, c] = own.triangles[t];
    const Number outline = sum_along_axes(b - a) + sum_along_axes(c - b) + sum_along_axes(a - c);
    const bool is_sliver = sum_along_axes(own.normals[t]) <= m_tolerance * outline;
    for (std::vector<Convex_piece> pieces{{a, b, c}}; !pieces.empty();) {
      if (++m_steps % 256 == 0)
        m_monitor.report("check", last_progress);
      const Convex_piece& piece = pieces.back();
      Point_3 sum;
      for (const Point_3& corner : piece)
        sum = sum + corner;
      const Point_3 centre = sum * (Number(1) / piece.size());
      std::vector<std::uint32_t> candidates;
      for (const std::uint32_t o : m_indices[other_role].candidates_near(centre))
        if (is_sliver || dot(own.normals[t], other.normals[o]) > 0)
          candidates.push_back(o);
      const std::optional<std::uint32_t> used = cover_last(pieces, centre, other, candidates);
      if (!used)
        return centre;
      m_patches.unite(role, own.faces[t], other_role, other.faces[*used]);
    }
    return std::nullopt;
  }

  // Replaces the last piece by what is left of it, and gives the triangle that covers the rest.
  std::optional<std::uint32_t> cover_last(std::vector<Convex_piece>& pieces, const Point_3& centre,
                                          const Triangle_mesh& mesh,
                                          const std::vector<std::uint32_t>& candidates) const {
    Convex_piece piece = std::move(pieces.back());
    pieces.pop_back();
    for (const std::uint32_t t : candidates) { // mostly one has the same corners, but for rounding
      const auto is_at_a_corner = [&](const Point_3& point) {
        const auto& [a, b, c] = mesh.triangles[t];
        return std::min({distance_between(point, a), distance_between(point, b),
                         distance_between(point, c)}) <= m_tolerance;
      };
      if (std::all_of(piece.begin(), piece.end(), is_at_a_corner))
        return t;
    }
    for (const std::uint32_t t : candidates) {
      const std::vector<Slab> slabs = surroundings_of(mesh.triangles[t], m_tolerance);
      if (!std::all_of(slabs.begin(), slabs.end(), [&](auto& slab) { return slab.holds(centre); }))
        continue;
      for (int i = 0; i < 3; ++i) // first, so that what is cut away falls into few pieces
        slabs[i].trim(piece, 1, pieces);
      for (const Slab& slab : slabs)
        if (!std::all_of(piece.begin(), piece.end(), [&](auto& p) { return slab.holds(p); }))
          for (const int side : {1, -1})
            slab.trim(piece, side, pieces);
      return t;
    }
    return std::nullopt;
  }

  Fault fault_at(Role role, std::size_t face, const Point_3& point) const {
    const std::string owner = role == NET ? " of " : " of the model's ";
    return {Check::COVERAGE,
            "the point " + show(point) + owner + name_faces({face}) + " is not within " +
                show_length(m_tolerance) + " of a face of the " + (role == NET ? "model" : "net") +
                " that has the same side out",
            role == NET ? std::vector{face} : std::vector<std::size_t>(),
            {},
            point};
  }

  Number m_tolerance;
  Patches& m_patches;
  Monitor& m_monitor;
  std::array<Triangle_mesh, 2> m_meshes;
  std::array<Triangle_index, 2> m_indices;
  std::size_t m_steps = 0;
};

} // namespace

std::optional<Fault> check_nearness(const Net& net, const Space& space, Listing listing,
                                    const Number& tolerance, const std::optional<Point_3>& suspect,
                                    Monitor& monitor) {
  Patches patches(space);
  Nearness nearness(space, listing, tolerance, patches, monitor);
  std::optional<Fault> fault = suspect ? nearness.find_far_point(suspect) : std::nullopt;
  if (!fault)
    fault = nearness.find_far_point(std::nullopt);
  return fault ? fault : patches.compare(net, tolerance, monitor);
}

std::optional<Fault> compare_areas_of_planes(const Net& net, const Space& space,
                                             const Number& tolerance, Monitor& monitor) {
  Patches patches(space);
  std::map<std::pair<Facing, Number>, std::size_t> first_in_plane; // a face of the net
  for (const Role role : {NET, MODEL}) {
    const Located_surface& surface = role == NET ? space.net() : space.model();
    for (std::size_t f = 0; f < surface.faces.size(); ++f)
      if (const Facing facing = surface.facings[f] / 2 * 2; surface.facings[f] != without_area) {
        const Number height = dot(space.normal(facing), surface.points[surface.faces[f][0]]);
        patches.unite(role, f, NET, first_in_plane.insert({{facing, height}, f}).first->second);
      }
  }
  return patches.compare(net, tolerance, monitor);
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
