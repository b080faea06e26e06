// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/nef_sections.h"

#include "basics/exact_kernel.h"

#include <CGAL/Nef_polyhedron_3.h>

#include <mutex>
#include <utility>

namespace CGAL {

// Without these traits, Nef_3 normalises a plane in a way that can turn it over. It takes apart
// only the coefficients of planes, and ours are integers.
template <>
class Fraction_traits<Epsilon_unfolding::internal::Kernel_number> {
public:
  using Type = Epsilon_unfolding::internal::Kernel_number;
  using Is_fraction = Tag_true;
  using Numerator_type = long long;
  using Denominator_type = long long;
  struct Decompose {
    void operator()(const Type& number, long long& numerator, long long& denominator) const {
      numerator = number.value.to_integer().value();
      denominator = 1;
    }
  };
  struct Compose {
    Type operator()(long long numerator, long long denominator) const {
      return Type(Epsilon_unfolding::Number(numerator) / denominator);
    }
  };
};

} // namespace CGAL

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// These items find edges and facets by their geometry, so that a vertex can be made on its own.
using Nef = Nef_polyhedron_3<Exact_kernel, SNC_items>;

// Most vertices of one operand are far from the other, where CGAL's search would be at its slowest.
class Boxed_locator : public SNC_point_locator_by_spatial_subdivision<
                          SNC_decorator<SNC_structure<Exact_kernel, SNC_items, bool>>> {
public:
  explicit Boxed_locator(const Lattice_solid& corners)
      : m_low(corners.front().point), m_high(m_low) {
    for (const Lattice_corner& corner : corners)
      for (int axis = 0; axis < 3; ++axis) {
        m_low[axis] = std::min(m_low[axis], corner.point[axis]);
        m_high[axis] = std::max(m_high[axis], corner.point[axis]);
      }
  }

  Object_handle locate(const Point_3& point) const override {
    for (int axis = 0; axis < 3; ++axis)
      if (point[axis] < m_low[axis] || point[axis] > m_high[axis])
        return make_object(Volume_handle(sncp()->volumes_begin()));
    return SNC_point_locator_by_spatial_subdivision::locate(point);
  }

private:
  Lattice_point m_low, m_high;
};

// The constructor from a mesh takes manifolds only. This one gives each vertex its sphere map,
// from which CGAL derives the edges, facets and volumes of any solid.
class Orthogonal_nef : public Nef {
public:
  explicit Orthogonal_nef(const Lattice_solid& corners) {
    SNC_external_structure(snc()).clear_external_structure();
    for (const Lattice_corner& corner : corners)
      add_vertex(corner);
    delete std::exchange(pl(), new Boxed_locator(corners));
    build_external_structure();
  }

private:
  // The six poles of a sphere are numbered 2 * axis + 1 towards +axis, and 2 * axis away from it.
  using Arcs = std::array<std::array<SHalfedge_handle, 6>, 6>;

  static Arcs draw_octahedron(SM_decorator& sphere) {
    std::array<SVertex_handle, 6> poles;
    for (int pole = 0; pole < 6; ++pole) {
      std::array<int, 3> to{};
      to[pole / 2] = pole % 2 == 1 ? 1 : -1;
      poles[pole] = sphere.new_svertex(Sphere_point(to[0], to[1], to[2]));
      poles[pole]->mark() = false;
    }
    Arcs arcs;
    for (int a = 0; a < 6; ++a)
      for (int b = 0; b < 6; ++b)
        if (a / 2 != b / 2) {
          const auto arc = arcs[a][b] = a < b ? sphere.new_shalfedge_pair() : arcs[b][a]->twin();
          sphere.link_as_source_of(arc, poles[a]);
          arc->circle() = Sphere_circle(poles[a]->point(), poles[b]->point());
          arc->mark() = false;
        }
    return arcs;
  }

  void add_vertex(const Lattice_corner& corner) {
    const auto [x, y, z] = corner.point;
    const Vertex_handle vertex = snc().new_vertex(Point_3(x, y, z), true);
    SM_decorator sphere(&*vertex);
    const Arcs arcs = draw_octahedron(sphere);
    for (int octant = 0; octant < 8; ++octant) {
      std::array<int, 3> poles{octant & 1, 2 + (octant >> 1 & 1), 4 + (octant >> 2)};
      if ((poles[0] + poles[1] + poles[2]) % 2 == 0)
        std::swap(poles[0], poles[1]); // counter-clockwise, seen from outside
      const SFace_handle face = sphere.new_sface();
      face->mark() = (corner.solid_octants >> octant & 1) != 0;
      for (int k = 0; k < 3; ++k) {
        const SHalfedge_handle arc = arcs[poles[k]][poles[(k + 1) % 3]];
        sphere.link_as_prev_next_pair(arc, arcs[poles[(k + 1) % 3]][poles[(k + 2) % 3]]);
        if (face->mark()) // the solid is closed
          arc->mark() = arc->twin()->mark() = arc->source()->mark() = true;
      }
      sphere.link_as_face_cycle(arcs[poles[0]][poles[1]], face);
    }
    ID_support_handler<SNC_items, SNC_decorator> no_indices;
    SM_overlayer(&*vertex).simplify(no_indices);
  }
};

Lattice_cycle points_of(Nef::SHalfedge_const_handle start) {
  // Every vertex of the intersection is a lattice point, so the conversion is exact.
  const auto integer = [](const Kernel_number& number) { return int(number.value.to_double()); };
  Lattice_cycle cycle;
  Nef::SHalfedge_const_handle edge = start;
  do {
    const Nef::Point_3& point = edge->source()->center_vertex()->point();
    cycle.push_back({integer(point.x()), integer(point.y()), integer(point.z())});
    edge = edge->next();
  } while (edge != start);
  return cycle;
}

std::vector<Lattice_cycle> cycles_at_odd_y(const Nef& nef) {
  std::vector<Lattice_cycle> cycles;
  for (auto facet = nef.halffacets_begin(); facet != nef.halffacets_end(); ++facet) {
    if (facet->plane().b() >= 0)
      continue;
    for (auto entry = facet->facet_cycles_begin(); entry != facet->facet_cycles_end(); ++entry)
      if (Lattice_cycle cycle = points_of(Nef::SHalfedge_const_handle(entry)); cycle[0][1] % 2 != 0)
        cycles.push_back(std::move(cycle));
  }
  return cycles;
}

} // namespace

void cut_sections(const Lattice_solid& solid, const std::vector<Lattice_solid>& cutters,
                  const std::function<void(const std::vector<Lattice_cycle>&)>& take) {
  // CGAL does not promise that Nef_3 is safe from several threads.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);

  const Orthogonal_nef whole(solid);
  for (const Lattice_solid& cutter : cutters)
    take(cycles_at_odd_y(whole.intersection(Orthogonal_nef(cutter))));
}

} // namespace CGAL::Epsilon_unfolding::internal
