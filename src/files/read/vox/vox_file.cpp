// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/vox/vox_file.h"

#include "io/image.h"
#include "io/limits.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A cube of six levels without its black corner, then ramps of red, green, blue and grey through
// the ten levels that the cube lacks.
Voxel_set::Palette default_palette() {
  Voxel_set::Palette palette{};
  const auto level = [](int step) { return std::uint8_t(255 - 51 * (step % 6)); };
  std::size_t next = 1;
  for (int i = 0; i < 215; ++i)
    palette[next++] = {level(i / 36), level(i / 6), level(i)};
  for (int ramp = 0; ramp < 4; ++ramp)
    for (int step = 14; step > 0; --step) {
      if (step % 3 == 0)
        continue;
      for (int channel = 0; channel < 3; ++channel)
        palette[next][channel] = std::uint8_t(ramp == channel || ramp == 3 ? 17 * step : 0);
      ++next;
    }
  return palette;
}

// The chunk TDCZ, in which the game Teardown and its tools keep all cells as a zlib stream.
Voxel_model read_packed_model(Binary_reader chunk, std::uint64_t& cells_so_far) {
  Voxel_model model{{chunk.uint32(), chunk.uint32(), chunk.uint32()}, {}, {}};
  std::uint64_t cells = 1;
  for (const std::int64_t side : model.size)
    check_limit(cells_so_far + (cells *= std::uint64_t(side)), maximum_voxels, "voxels");
  cells_so_far += cells;
  std::optional<std::string> dense =
      inflate_exactly(chunk.take(chunk.bytes_left()), std::size_t(cells));
  if (!dense)
    chunk.fail("the packed voxels of a TDCZ chunk are damaged");
  model.dense = std::move(*dense);
  return model;
}

} // namespace

Vox_file read_vox_file(std::string_view bytes, std::size_t frame) {
  Binary_reader whole(bytes);
  if (bytes.substr(0, 4) != "VOX ")
    whole.fail("expected 'VOX ', the mark of a MagicaVoxel file");
  whole.take(4);
  const std::uint32_t version = whole.uint32();
  if (whole.take(4) != "MAIN")
    whole.fail("expected the chunk MAIN");
  const std::uint32_t own_size = whole.uint32(), children_size = whole.uint32();
  whole.take(own_size);
  Binary_reader in = whole.section(children_size == 0 ? whole.bytes_left() : children_size);

  Vox_file file{version, {}, default_palette(), Vox_scene(frame)};
  Voxel_transform::Vector model_size{};
  std::uint64_t packed_cells = 0;
  while (in.bytes_left() > 0) {
    const std::string_view id = in.take(4);
    const std::uint32_t size = in.uint32(), nested_size = in.uint32();
    Binary_reader chunk = in.section(size);
    in.take(nested_size);
    if (id == "SIZE") {
      model_size = {chunk.uint32(), chunk.uint32(), chunk.uint32()};
    } else if (id == "XYZI") {
      const std::uint64_t count = chunk.uint32();
      check_limit(count, maximum_voxels, "voxels");
      file.models.push_back({model_size, chunk.take(4 * count), {}});
    } else if (id == "TDCZ") {
      file.models.push_back(read_packed_model(chunk, packed_cells));
    } else if (id == "RGBA") {
      for (std::size_t color = 1; color < file.palette.size(); ++color)
        std::copy_n(chunk.take(4).begin(), 3, file.palette[color].begin());
    } else {
      file.scene.read_chunk(id, chunk);
    }
  }
  return file;
}

} // namespace CGAL::Epsilon_unfolding::internal
