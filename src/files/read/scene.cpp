// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/scene.h"

#include "basics/wording.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/objects.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Mesh_use {
  std::uint32_t mesh, object;
  Affine_map transform;
};

std::vector<Mesh_use> uses_of_meshes(const Mesh_scene& scene, Object_list& objects) {
  struct Visit {
    std::uint32_t node, depth, object;
    Affine_map above;
  };
  std::vector<Mesh_use> uses;
  std::vector<Visit> stack;
  std::uint64_t visits = 0;
  const auto push = [&](const std::vector<std::uint32_t>& nodes, Visit visit) {
    check_limit(visits += nodes.size(), maximum_scene_nodes, "scene nodes");
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
      visit.node = *node;
      stack.push_back(visit);
    }
  };
  for (push(scene.roots, {0, 0, Object_list::none, {}}); !stack.empty();) {
    const Visit visit = stack.back();
    stack.pop_back();
    if (visit.depth >= scene.nodes.size())
      throw Failure(Status::UNREADABLE, "a node of the scene contains itself");
    const Scene_node& node = scene.nodes[visit.node];
    const Affine_map transform = node.is_absolute ? node.transform : visit.above * node.transform;
    const std::uint32_t object =
        node.starts_object ? objects.add(node.name, visit.object) : visit.object;
    if (node.mesh) {
      uses.push_back({*node.mesh, object, transform});
      objects.count_faces(object, scene.meshes[*node.mesh].faces);
    }
    push(node.children, {0, visit.depth + 1, object, transform});
  }
  return uses;
}

bool keeps_axes(const Affine_map& map) {
  return std::all_of(map.rows.begin(), map.rows.end(), [](const std::array<double, 4>& row) {
    return std::count(row.begin(), row.begin() + 3, 0.0) >= 2;
  });
}

bool is_mirroring(const Affine_map& map) {
  const auto& [x, y, z] = map.rows;
  return x[0] * (y[1] * z[2] - y[2] * z[1]) + x[1] * (y[2] * z[0] - y[0] * z[2]) +
             x[2] * (y[0] * z[1] - y[1] * z[0]) <
         0;
}

// The decimal that a few sums and products of decimals have missed in doubles.
Number composed_entry(double value) {
  constexpr int sure_digits = 14;
  const bool is_plain = !std::isfinite(value) || value == std::trunc(value);
  return intended_coordinate(is_plain ? value : *parse_double(roughly(value, sure_digits)), false);
}

// Exactly where the axes stay axes, so that boxes which meet in the file still meet.
void add_placed_points(const Model& mesh, const Affine_map& map, Model& whole) {
  if (!keeps_axes(map)) {
    for (const Point_3& point : mesh.points) {
      const auto [x, y, z] =
          map({point[0].to_double(), point[1].to_double(), point[2].to_double()});
      add_point(whole, {intended_coordinate(x, false), intended_coordinate(y, false),
                        intended_coordinate(z, false)});
    }
    return;
  }
  std::array<int, 3> source{};
  Point_3 scale, shift;
  for (int axis = 0; axis < 3; ++axis) {
    const std::array<double, 4>& row = map.rows[axis];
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
  const bool is_reversed = is_mirroring(map);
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

std::array<double, 3> Affine_map::operator()(const std::array<double, 3>& point) const {
  std::array<double, 3> image{};
  for (int i = 0; i < 3; ++i)
    image[i] = rows[i][0] * point[0] + rows[i][1] * point[1] + rows[i][2] * point[2] + rows[i][3];
  return image;
}

Affine_map Affine_map::operator*(const Affine_map& inner) const {
  Affine_map both;
  for (int i = 0; i < 3; ++i)
    for (int j = 0; j < 4; ++j)
      both.rows[i][j] = rows[i][0] * inner.rows[0][j] + rows[i][1] * inner.rows[1][j] +
                        rows[i][2] * inner.rows[2][j] + (j == 3 ? rows[i][3] : 0);
  return both;
}

void place_scene(const Mesh_scene& scene, Parsed_model& whole, Parsing_context& context) {
  Object_list objects;
  const std::vector<Mesh_use> uses = uses_of_meshes(scene, objects);
  const std::vector<std::uint32_t> places = objects.choose(context);
  std::uint64_t faces = 0;
  for (const Mesh_use& use : uses)
    if (places[use.object] != Object_list::none)
      faces += scene.meshes[use.mesh].faces;
  check_limit(faces, maximum_faces, "faces");
  std::vector<std::unique_ptr<Parsed_model>> loaded(scene.meshes.size());
  for (const Mesh_use& use : uses) {
    if (places[use.object] == Object_list::none)
      continue;
    context.monitor.report("read", double(whole.model.faces.size()) / double(faces));
    if (!loaded[use.mesh])
      loaded[use.mesh] = std::make_unique<Parsed_model>(scene.meshes[use.mesh].load());
    add_placed_mesh(*loaded[use.mesh], use.transform, whole);
    whole.face_objects.resize(whole.model.faces.size(), places[use.object]);
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
