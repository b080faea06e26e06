// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/wording.h"
#include "io/limits.h"
#include "read/formats.h"
#include "read/vox/vox_file.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Without a scene, the models of a file are the frames of an animation.
std::vector<Voxel_instance> visible_instances(const Vox_file& file, std::size_t frame,
                                              Object_list& objects,
                                              std::vector<std::string>& notes) {
  const std::size_t frames = file.scene.empty() ? file.models.size() : file.scene.frames();
  if (frame >= frames)
    throw Failure(Status::INVALID_OPTION, "there is no frame " + std::to_string(frame) +
                                              ": the file has " + std::to_string(frames) +
                                              ", numbered from 0");
  if (frames > 1)
    notes.push_back("took frame " + std::to_string(frame) + " of the animation's frames 0 to " +
                    std::to_string(frames - 1));
  if (file.scene.empty())
    return {{std::uint32_t(frame), {}, objects.add({})}};
  std::size_t hidden = 0;
  std::vector<Voxel_instance> instances = file.scene.instances(objects, hidden);
  if (hidden > 0)
    notes.push_back("left out " + counted(hidden, "hidden object"));
  for (const Voxel_instance& instance : instances)
    if (instance.model >= file.models.size())
      throw Failure(Status::UNREADABLE, "the scene has no model " + std::to_string(instance.model));
  return instances;
}

// The transform of a model's own coordinates. A lone model is turned within its box, whose lowest
// corner stays at the origin; the others turn about their centres.
Voxel_transform voxel_placement(const Voxel_model& model, Voxel_transform transform,
                                bool is_alone) {
  for (int axis = 0; axis < 3; ++axis) {
    const std::int64_t size = model.size[transform.source[axis]];
    if (is_alone)
      transform.shift[axis] = transform.sign[axis] < 0 ? size : 0;
    else
      transform.shift[axis] -= transform.sign[axis] * (size / 2);
  }
  return transform;
}

void place_voxels(const Voxel_model& model, const Voxel_transform& transform, Voxel_set& voxels) {
  const auto place = [&](const Voxel_transform::Vector& cell, std::uint8_t color) {
    const Voxel_transform::Vector corner = transform(cell);
    Voxel_set::Position voxel{};
    for (int axis = 0; axis < 3; ++axis) {
      check_limit(std::abs(corner[axis]), 1'000'000'000, "units from the origin to a voxel");
      // A reflection takes the voxel's lowest corner to its highest.
      voxel[axis] = std::int32_t(corner[axis]) - int(transform.sign[axis] < 0);
    }
    voxels.set(voxel, color);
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
void count_squares(const Vox_file& file, const std::vector<Voxel_instance>& instances,
                   Object_list& objects, Monitor& monitor) {
  std::vector<std::optional<std::size_t>> squares(file.models.size());
  for (const Voxel_instance& instance : instances) {
    if (!squares[instance.model]) {
      monitor.report("read", 0);
      Voxel_set voxels;
      place_voxels(file.models[instance.model], {}, voxels);
      squares[instance.model] = voxels.number_of_squares();
    }
    objects.count_faces(instance.object, *squares[instance.model]);
  }
}

// In the order of painting: where objects overlap, the first shows from version 200, and before
// that the last.
std::vector<Voxel_instance> chosen_instances(const Vox_file& file,
                                             std::vector<Voxel_instance> instances,
                                             Object_list& objects, Parsing_context& context) {
  count_squares(file, instances, objects, context.monitor);
  const std::vector<std::uint32_t> places = objects.choose(context);
  const auto is_left_out = [&](const Voxel_instance& instance) {
    return places[instance.object] == Object_list::none;
  };
  instances.erase(std::remove_if(instances.begin(), instances.end(), is_left_out), instances.end());
  std::uint64_t cells = 0;
  for (const Voxel_instance& instance : instances)
    cells += file.models[instance.model].number_of_cells();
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
  std::vector<Voxel_instance> instances =
      visible_instances(file, context.options.frame, objects, parsed.notes);
  const bool is_single = instances.size() == 1;
  const bool is_alone = file.scene.empty() || (file.models.size() == 1 && is_single);
  if (!is_single)
    instances = chosen_instances(file, std::move(instances), objects, context);
  Voxel_set voxels;
  for (const Voxel_instance& instance : instances) {
    context.monitor.report("read", 0);
    const Voxel_model& model = file.models[instance.model];
    place_voxels(model, voxel_placement(model, instance.transform, is_alone), voxels);
  }
  parsed.model = voxels.surface(file.palette, context.monitor);
  if (is_single) { // the usual case, in which the voxels need not be placed twice
    objects.count_faces(instances[0].object, parsed.model.faces.size());
    objects.choose(context);
  }
  return parsed;
}

} // namespace CGAL::Epsilon_unfolding::internal
