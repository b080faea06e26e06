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

// The points whose product with `normal` is at most `limit`.
struct Half_space {
  Point_3 normal;
  Number limit;

  Number excess(const Point_3& point) const { return dot(normal, point) - limit; }

  // The part of a piece that lies beyond (if `side` is 1) or within (if it is -1).
  Convex_piece part_of(const Convex_piece& piece, int side) const {
    return clipped_to_half_plane(
        piece, [&](const Point_3& point) { return excess(point).sign() * side; },
        [&](const Point_3& a, const Point_3& b) {
          return a + (b - a) * (excess(a) / dot(normal, a - b));
        });
  }
};

// A cube that slides over a triangle sweeps the common part of thirteen slabs. The three bounds
// that follow its sides come first, so that what is cut away falls into few pieces.
std::vector<Half_space> surroundings_of(const Triangle& corners, const Number& distance) {
  const auto& [a, b, c] = corners;
  const std::array sides{b - a, c - b, a - c};
  std::vector<Half_space> bounds, opposite;
  const auto add_slab = [&](const Point_3& normal) {
    const auto [low, high] =
        std::minmax({dot(normal, corners[0]), dot(normal, corners[1]), dot(normal, corners[2])});
    const Number reach = sum_along_axes(normal) * distance;
    bounds.push_back({normal, high + reach});
    opposite.push_back({Point_3() - normal, reach - low});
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
  std::move(opposite.begin(), opposite.end(), std::back_inserter(bounds));
  return bounds;
}

struct Triangle_mesh {
  Triangle_mesh(const Located_surface& surface, bool is_inside_out, Monitor& monitor) {
    for (std::uint32_t f = 0; f < surface.faces.size(); ++f) {
      if (surface.facings[f] == without_area)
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

class Nearness {
public:
  enum Role { NET, MODEL };

  Nearness(const Space& space, Listing listing, const Number& tolerance, Monitor& monitor)
      : m_space(space), m_tolerance(tolerance),
        m_monitor(monitor), m_meshes{{{space.net(), listing.net_is_inside_out, monitor},
                                      {space.model(), listing.model_is_inside_out, monitor}}},
        m_indices{{{m_meshes[NET].triangles, tolerance}, {m_meshes[MODEL].triangles, tolerance}}},
        m_patches(member(MODEL, space.model().faces.size()) + space.number_of_locations()) {}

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

  // After all triangles have been found near.
  std::optional<Fault> compare_patches() {
    const std::vector<Number> allowances = allow_for_model_faces();
    std::map<std::uint32_t, std::array<Number, 2>> sums; // the net's excess, and its allowance
    for (const Role role : {NET, MODEL})
      for (std::size_t t = 0; t < m_meshes[role].faces.size(); ++t)
        sums[m_patches.find(member(role, m_meshes[role].faces[t]))][0] +=
            sum_along_axes(m_meshes[role].normals[t]) / (role == NET ? 2 : -2);
    for (std::size_t f = 0; f < allowances.size(); ++f)
      sums[m_patches.find(member(MODEL, f))][1] += allowances[f];
    for (const auto& [patch, sum] : sums)
      if (abs(sum[0]) > sum[1])
        return unequal_patch(patch, sum[0]);
    return std::nullopt;
  }

private:
  // Patches are sets of the net's faces, then the model's, then locations.
  std::uint32_t member(Role role, std::size_t face) const {
    return std::uint32_t(role == NET ? face : m_space.net().faces.size() + face);
  }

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
      Point_3 centre;
      for (const Point_3& corner : piece)
        centre = centre + corner * (Number(1) / piece.size());
      std::vector<std::uint32_t> candidates;
      for (const std::uint32_t o : m_indices[other_role].candidates_near(centre))
        if (is_sliver || dot(own.normals[t], other.normals[o]) > 0)
          candidates.push_back(o);
      const std::optional<std::uint32_t> used = cover_last(pieces, centre, other, candidates);
      if (!used)
        return centre;
      m_patches.unite(member(role, own.faces[t]), member(other_role, other.faces[*used]));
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
      const std::vector<Half_space> bounds = surroundings_of(mesh.triangles[t], m_tolerance);
      const auto excludes_centre = [&](const Half_space& bound) {
        return bound.excess(centre) > 0;
      };
      if (std::any_of(bounds.begin(), bounds.end(), excludes_centre))
        continue;
      for (const Half_space& bound : bounds)
        if (std::any_of(piece.begin(), piece.end(), [&](auto& p) { return bound.excess(p) > 0; })) {
          pieces.push_back(bound.part_of(piece, 1));
          piece = bound.part_of(piece, -1);
        }
      return t;
    }
    return std::nullopt;
  }

  // Each is the area of a band round a face, which may count for it or for its neighbour. A face
  // that is smaller than that shares a patch with all that meet at its corners.
  std::vector<Number> allow_for_model_faces() {
    const Located_surface& model = m_space.model();
    std::vector<Number> allowances(model.faces.size());
    std::vector<bool> is_at_narrow_face(m_space.number_of_locations());
    for (std::size_t f = 0; f < model.faces.size(); ++f) {
      const Polygons::Cycle face = model.faces[f];
      for (std::size_t i = 0; i < face.size(); ++i)
        allowances[f] += sum_along_axes(model.points[face.after(i)] - model.points[face[i]]);
      allowances[f] *= 2 * m_tolerance;
      if (sum_along_axes(area_vector(model.points, face)) <= 2 * allowances[f])
        for (const std::uint32_t vertex : face)
          is_at_narrow_face[model.locations[vertex]] = true;
    }
    for (std::size_t f = 0; f < model.faces.size(); ++f)
      for (const std::uint32_t vertex : model.faces[f])
        if (const std::uint32_t location = model.locations[vertex]; is_at_narrow_face[location])
          m_patches.unite(member(MODEL, f), member(MODEL, model.faces.size()) + location);
    return allowances;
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

  Fault unequal_patch(std::uint32_t patch, const Number& excess) {
    const Located_surface& net = m_space.net();
    Fault fault{Check::COVERAGE, {}, {}, {}, net.points[net.faces[patch][0]]};
    for (std::uint32_t f = patch; f < net.faces.size(); ++f)
      if (m_patches.find(f) == patch)
        fault.faces.push_back(f);
    fault.message = "the area of " + name_faces(fault.faces) + ", at " + show(*fault.folded_point) +
                    ", is " + roughly(abs(excess).to_double(), 3) +
                    (excess > 0 ? " more" : " less") + " than that of the model there";
    return fault;
  }

  const Space& m_space;
  Number m_tolerance;
  Monitor& m_monitor;
  std::array<Triangle_mesh, 2> m_meshes;
  std::array<Triangle_index, 2> m_indices;
  Disjoint_sets m_patches; // faces that were used to cover each other
  std::size_t m_steps = 0;
};

} // namespace

std::optional<Fault> check_nearness(const Space& space, Listing listing, const Number& tolerance,
                                    const std::optional<Point_3>& suspect, Monitor& monitor) {
  Nearness nearness(space, listing, tolerance, monitor);
  std::optional<Fault> fault = suspect ? nearness.find_far_point(suspect) : std::nullopt;
  if (!fault)
    fault = nearness.find_far_point(std::nullopt);
  return fault ? fault : nearness.compare_patches();
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
