// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/vox/vox.h"

#include "io/limits.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Without a scene, the models of a file are the frames of an animation.
std::vector<Mesh_use> visible_instances(const Vox_file& file, std::size_t frame,
                                        Object_list& objects, std::vector<std::string>& notes) {
  const std::size_t frames = file.scene.nodes.empty() ? file.models.size() : file.frames;
  if (frame >= frames)
    throw Failure(Status::INVALID_OPTION, "there is no frame " + std::to_string(frame) +
                                              ": the file has " + std::to_string(frames) +
                                              ", numbered from 0");
  if (frames > 1)
    notes.push_back("took frame " + std::to_string(frame) + " of the animation's frames 0 to " +
                    std::to_string(frames - 1));
  if (file.scene.nodes.empty())
    return {{std::uint32_t(frame), objects.add({}), Affine_map::Identity()}};
  std::vector<Mesh_use> instances = file.scene.uses(objects, notes);
  for (const Mesh_use& instance : instances)
    if (instance.mesh >= file.models.size())
      throw Failure(Status::UNREADABLE, "the scene has no model " + std::to_string(instance.mesh));
  return instances;
}

// A lone model is turned within its box, whose lowest corner stays at the origin; the others turn
// about their centres.
void place_voxels(const Voxel_model& model, const Affine_map& transform, bool is_alone,
                  Voxel_set& voxels) {
  const Eigen::Matrix<std::int64_t, 3, 3> turn = transform.leftCols<3>().cast<std::int64_t>();
  // A reflection takes a voxel's lowest corner to its highest.
  const Voxel_vector reflected = turn.rowwise().minCoeff();
  const Voxel_vector shift =
      is_alone ? Voxel_vector(-turn.cwiseMin(0) * model.size)
               : Voxel_vector(transform.col(3).cast<std::int64_t>() - turn * (model.size / 2));
  const auto place = [&](const Voxel_vector& cell, std::uint8_t color) {
    const Voxel_vector corner = turn * cell + shift, voxel = corner + reflected;
    check_limit(corner.cwiseAbs().maxCoeff(), 1'000'000'000, "units from the origin to a voxel");
    voxels.set({std::int32_t(voxel[0]), std::int32_t(voxel[1]), std::int32_t(voxel[2])}, color);
  };
  for (std::size_t at = 0; at < model.listed.size(); at += 4) {
    const auto byte = [&](int i) { return std::uint8_t(model.listed[at + i]); };
    place({byte(0), byte(1), byte(2)}, byte(3));
  }
  for (std::int64_t at = 0; at < std::int64_t(model.dense.size()); ++at)
    if (const auto color = std::uint8_t(model.dense[std::size_t(at)]))
      place({at % model.size[0], at / model.size[0] % model.size[1],
             at / model.size[0] / model.size[1]},
            color);
}

// An object's faces are the squares that it shows on its own.
void count_squares(const Vox_file& file, const std::vector<Mesh_use>& instances,
                   Object_list& objects, Monitor& monitor) {
  std::vector<std::optional<std::size_t>> squares(file.models.size());
  for (const Mesh_use& instance : instances) {
    if (!squares[instance.mesh]) {
      monitor.report("read", 0);
      Voxel_set voxels;
      place_voxels(file.models[instance.mesh], Affine_map::Identity(), true, voxels);
      squares[instance.mesh] = voxels.number_of_squares();
    }
    objects.count_faces(instance.object, *squares[instance.mesh]);
  }
}

// In the order of painting: where objects overlap, the first shows from version 200, and before
// that the last.
std::vector<Mesh_use> chosen_instances(const Vox_file& file, std::vector<Mesh_use> instances,
                                       Object_list& objects, Parsing_context& context) {
  count_squares(file, instances, objects, context.monitor);
  const std::vector<std::uint32_t> places = objects.choose(context);
  const auto is_left_out = [&](const Mesh_use& instance) {
    return places[instance.object] == Object_list::none;
  };
  instances.erase(std::remove_if(instances.begin(), instances.end(), is_left_out), instances.end());
  std::uint64_t cells = 0;
  for (const Mesh_use& instance : instances)
    cells += file.models[instance.mesh].number_of_cells();
  check_limit(cells, maximum_voxels, "voxels");
  if (file.version >= 200)
    std::reverse(instances.begin(), instances.end());
  return instances;
}

} // namespace

Parsed_model parse_vox(std::string_view bytes, Parsing_context& context) {
  const Vox_file file = read_vox_file(bytes, context.options.frame);
  if (file.models.empty())
    throw Failure(Status::EMPTY, "the file has no voxels");
  Parsed_model parsed;
  parsed.is_exact = true;
  Object_list objects;
  std::vector<Mesh_use> instances =
      visible_instances(file, context.options.frame, objects, parsed.notes);
  const bool is_single = instances.size() == 1;
  const bool is_alone = file.scene.nodes.empty() || (file.models.size() == 1 && is_single);
  if (!is_single)
    instances = chosen_instances(file, std::move(instances), objects, context);
  Voxel_set voxels;
  for (const Mesh_use& instance : instances) {
    context.monitor.report("read", 0);
    place_voxels(file.models[instance.mesh], instance.transform, is_alone, voxels);
  }
  parsed.model = voxels.surface(file.palette, context.monitor);
  if (is_single) { // the usual case, in which the voxels need not be placed twice
    objects.count_faces(instances[0].object, parsed.model.faces.size());
    objects.choose(context);
  }
  return parsed;
}

} // namespace CGAL::Epsilon_unfolding::internal
