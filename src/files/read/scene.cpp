// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/scene.h"

#include "basics/wording.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "read/binary_reader.h"

#include <Eigen/LU>

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The decimal that a few sums and products of decimals have missed in doubles.
Number composed_entry(double value) {
  constexpr int sure_digits = 14;
  const bool is_plain = !std::isfinite(value) || value == std::trunc(value);
  return intended_coordinate(is_plain ? value : *parse_double(roughly(value, sure_digits)), false);
}

// Exactly where the axes stay axes, so that boxes which meet in the file still meet.
void add_placed_points(const Model& mesh, const Affine_map& map, Model& whole) {
  if (((map.leftCols<3>().array() != 0).rowwise().count() > 1).any()) {
    for (const auto& [x, y, z] : mesh.points) {
      const Eigen::Vector3d at = mapped_point(map, {x.to_double(), y.to_double(), z.to_double()});
      add_point(whole, {intended_coordinate(at[0], false), intended_coordinate(at[1], false),
                        intended_coordinate(at[2], false)});
    }
    return;
  }
  std::array<int, 3> source{};
  Point_3 scale, shift;
  for (int axis = 0; axis < 3; ++axis) {
    const Eigen::RowVector4d row = map.row(axis);
    source[axis] = row[0] != 0 ? 0 : row[1] != 0 ? 1 : 2;
    scale[axis] = composed_entry(row[source[axis]]);
    shift[axis] = composed_entry(row[3]);
  }
  for (const Point_3& point : mesh.points) {
    Point_3 placed;
    for (int axis = 0; axis < 3; ++axis)
      placed[axis] = checked_coordinate(point[source[axis]] * scale[axis] + shift[axis]);
    add_point(whole, std::move(placed));
  }
}

void add_placed_mesh(const Parsed_model& mesh, const Affine_map& map, Parsed_model& whole) {
  const auto first_vertex = std::uint32_t(whole.model.points.size());
  add_placed_points(mesh.model, map, whole.model);
  const std::size_t before = whole.model.faces.size();
  for (const auto& [first_face, end_face, is_single_sided] : mesh.primitives)
    whole.primitives.push_back({before + first_face, before + end_face, is_single_sided});
  const bool is_reversed = map.leftCols<3>().determinant() < 0;
  std::vector<std::uint32_t> cycle;
  for (std::size_t face = 0; face < mesh.model.faces.size(); ++face) {
    cycle.clear();
    for (const std::uint32_t vertex : mesh.model.faces[face])
      cycle.push_back(first_vertex + vertex);
    if (is_reversed)
      std::reverse(cycle.begin(), cycle.end());
    add_face(whole.model, cycle);
    if (face < mesh.model.colors.size() && mesh.model.colors[face]) {
      whole.model.colors.resize(whole.model.faces.size());
      whole.model.colors.back() = mesh.model.colors[face];
    }
    if (face >= mesh.face_textures.size() || !mesh.face_textures[face])
      continue;
    const Face_texture& texture = *mesh.face_textures[face];
    whole.face_textures.resize(whole.model.faces.size());
    whole.face_textures.back() = {texture.image, std::uint32_t(whole.corner_uvs.size()),
                                  texture.wrapping};
    for (std::size_t i = 0; i < cycle.size(); ++i)
      whole.corner_uvs.push_back(
          mesh.corner_uvs[texture.first_uv + (is_reversed ? cycle.size() - 1 - i : i)]);
  }
}

} // namespace

Eigen::Vector3d mapped_point(const Affine_map& map, const Eigen::Vector3d& point) {
  return map.col(0) * point[0] + map.col(1) * point[1] + map.col(2) * point[2] + map.col(3);
}

Affine_map composed(const Affine_map& outer, const Affine_map& inner) {
  Affine_map both =
      outer.col(0) * inner.row(0) + outer.col(1) * inner.row(1) + outer.col(2) * inner.row(2);
  both.col(3) += outer.col(3);
  return both;
}

std::uint32_t Scene_graph::add(Scene_node node) {
  return nodes.emplace_hint(nodes.end(), std::uint32_t(nodes.size()), std::move(node))->first;
}

std::vector<Mesh_use> Scene_graph::uses(Object_list& objects,
                                        std::vector<std::string>& notes) const {
  struct Visit {
    std::uint32_t node, depth, object;
    Affine_map above;
  };
  std::vector<Mesh_use> found;
  std::vector<Visit> stack;
  std::size_t visits = 0, hidden = 0;
  const auto push = [&](const std::vector<std::uint32_t>& numbers, const Visit& visit) {
    check_limit(visits += numbers.size(), maximum_scene_nodes, "scene nodes");
    for (auto number = numbers.rbegin(); number != numbers.rend(); ++number)
      stack.emplace_back(visit).node = *number;
  };
  for (push(roots, {0, 0, Object_list::none, Affine_map::Identity()}); !stack.empty();) {
    const Visit visit = stack.back();
    stack.pop_back();
    if (nodes.count(visit.node) == 0)
      throw Failure(Status::UNREADABLE, "the scene has no node " + std::to_string(visit.node));
    if (visit.depth >= nodes.size())
      throw Failure(Status::UNREADABLE, "a node of the scene contains itself");
    const Scene_node& node = nodes.at(visit.node);
    if (node.is_hidden) {
      ++hidden;
      continue;
    }
    const Affine_map transform =
        node.is_absolute ? node.transform : composed(visit.above, node.transform);
    const std::uint32_t object =
        node.starts_object ? objects.add(node.name, visit.object) : visit.object;
    if (node.mesh)
      found.push_back({*node.mesh, object, transform});
    push(node.children, {0, visit.depth + 1, object, transform});
  }
  if (hidden > 0)
    notes.push_back("left out " + counted(hidden, "hidden object"));
  return found;
}

void place_scene(const Scene_graph& scene, const std::vector<Scene_mesh>& meshes,
                 Parsed_model& whole, Parsing_context& context) {
  Object_list objects;
  const std::vector<Mesh_use> uses = scene.uses(objects, whole.notes);
  for (const Mesh_use& use : uses)
    objects.count_faces(use.object, meshes[use.mesh].faces);
  const std::vector<std::uint32_t> places = objects.choose(context);
  std::uint64_t faces = 0;
  for (const Mesh_use& use : uses)
    if (places[use.object] != Object_list::none)
      faces += meshes[use.mesh].faces;
  check_limit(faces, maximum_faces, "faces");
  std::vector<std::unique_ptr<Parsed_model>> loaded(meshes.size());
  for (const Mesh_use& use : uses) {
    if (places[use.object] == Object_list::none)
      continue;
    context.monitor.report("read", double(whole.model.faces.size()) / double(faces));
    if (!loaded[use.mesh])
      loaded[use.mesh] = std::make_unique<Parsed_model>(meshes[use.mesh].load());
    add_placed_mesh(*loaded[use.mesh], use.transform, whole);
    whole.face_objects.resize(whole.model.faces.size(), places[use.object]);
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
