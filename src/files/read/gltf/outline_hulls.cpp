// SPDX-License-Identifier: GPL-3.0-or-later
// Artists outline a figure with a slightly larger copy that faces inward. Viewers draw only its far
// side, as a rim around the figure; as a solid it would swallow it.
#include "basics/wording.h"
#include "containers/numbering.h"
#include "io/limits.h"
#include "read/gltf/gltf_mesh.h"

#include <Eigen/Geometry>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Primitive_extent {
  Eigen::AlignedBox3d box;
  Eigen::Vector3d corner, normal_sum;
  double volume_from_corner;

  // Six times that of the cone from `apex` to the faces; negative if they look toward it.
  double volume_from(const Eigen::Vector3d& apex) const {
    return volume_from_corner + (corner - apex).dot(normal_sum);
  }
};

Primitive_extent extent_of(const Model& model, const Mesh_primitive& primitive) {
  const auto corner = [&](std::size_t face, int i) {
    const auto& [x, y, z] = model.points[model.faces[face][i]];
    return Eigen::Vector3d(x.to_double(), y.to_double(), z.to_double());
  };
  Primitive_extent extent{Eigen::AlignedBox3d(), corner(primitive.first_face, 0),
                          Eigen::Vector3d::Zero(), 0};
  for (std::size_t face = primitive.first_face; face < primitive.end_face; ++face) {
    const Eigen::Vector3d a = corner(face, 0), b = corner(face, 1), c = corner(face, 2),
                          normal = (b - a).cross(c - a);
    extent.box.extend(a).extend(b).extend(c);
    extent.normal_sum += normal;
    extent.volume_from_corner += (a - extent.corner).dot(normal);
  }
  return extent;
}

// Those in the box count together, since each material of a figure is a primitive of its own.
bool holds_a_body(const Eigen::AlignedBox3d& box, const std::vector<Primitive_extent>& extents) {
  double volume = 0;
  for (const Primitive_extent& extent : extents)
    if (box.contains(extent.box) && !extent.box.contains(box))
      volume += extent.volume_from(box.center());
  return volume > 0;
}

// Whether each edge has its reverse, by a checksum.
bool is_closed(const Model& model, const Mesh_primitive& primitive) {
  std::uint64_t sum = 0;
  for (std::size_t face = primitive.first_face; face < primitive.end_face; ++face)
    for (std::size_t i = 0; i < 3; ++i) {
      const std::uint64_t a = scramble(hash_of(model.points[model.faces[face][i]])),
                          b = scramble(hash_of(model.points[model.faces[face].after(i)]));
      sum += scramble(2 * a + b) - scramble(2 * b + a);
    }
  return sum == 0;
}

} // namespace

void leave_out_outline_hulls(Parsed_model& parsed) {
  std::vector<std::pair<Mesh_primitive, Eigen::AlignedBox3d>> inward;
  std::vector<Primitive_extent> others;
  for (const Mesh_primitive& primitive : parsed.primitives) {
    const Primitive_extent extent = extent_of(parsed.model, primitive);
    if (primitive.is_single_sided && extent.volume_from_corner < 0 &&
        is_closed(parsed.model, primitive))
      inward.emplace_back(primitive, extent.box);
    else
      others.push_back(extent);
  }
  check_limit(std::uint64_t(inward.size()) * others.size(), maximum_hull_pairs,
              "pairs of meshes that face inward and outward");
  std::size_t hulls = 0;
  for (const auto& [primitive, box] : inward) {
    if (!holds_a_body(box, others))
      continue; // a cavity, or a part that is merely inside out
    for (std::size_t face = primitive.first_face; face < primitive.end_face; ++face)
      parsed.face_objects[face] = Object_list::none;
    ++hulls;
  }
  if (hulls == 0)
    return;
  empty_faces_of_no_object(parsed);
  parsed.notes.push_back("left out " + counted(hulls, "outline hull") +
                         ": single-sided, facing inward, and around another mesh");
}

} // namespace CGAL::Epsilon_unfolding::internal
