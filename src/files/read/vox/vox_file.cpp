// SPDX-License-Identifier: GPL-3.0-or-later
// The chunks of a MagicaVoxel file.
#include "read/vox/vox.h"

#include "io/file_text.h"
#include "io/image.h"
#include "io/limits.h"
#include "read/binary_reader.h"

#include <algorithm>
#include <charconv>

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

Voxel_vector read_size(Binary_reader& in) {
  const std::int64_t x = in.uint32(), y = in.uint32(), z = in.uint32();
  return {x, y, z};
}

// The chunk TDCZ, in which the game Teardown and its tools keep all cells as a zlib stream.
Voxel_model read_packed_model(Binary_reader chunk, std::uint64_t& cells_so_far) {
  Voxel_model model{read_size(chunk), {}, {}};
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

using Vox_dictionary = std::map<std::string_view, std::string_view>;

Vox_dictionary read_dictionary(Binary_reader& in) {
  Vox_dictionary dictionary;
  for (std::uint32_t left = in.uint32(); left > 0; --left) {
    const std::string_view key = in.take(in.uint32());
    dictionary[key] = in.take(in.uint32());
  }
  return dictionary;
}

std::string_view value_of(const Vox_dictionary& dictionary, std::string_view key,
                          std::string_view otherwise) {
  const auto entry = dictionary.find(key);
  return entry == dictionary.end() ? otherwise : entry->second;
}

std::int32_t take_integer(std::string_view& text, const Binary_reader& in) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  std::int32_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc())
    in.fail("expected an integer in a scene node, found " + quote(text));
  text.remove_prefix(end - text.data());
  return value;
}

Affine_map transform_of(const Vox_dictionary& key, const Binary_reader& in) {
  std::string_view rotation = value_of(key, "_r", "4"), shift = value_of(key, "_t", "0 0 0");
  const auto bits = std::uint8_t(take_integer(rotation, in));
  const int first = bits & 3, second = (bits >> 2) & 3;
  if (first == 3 || second == 3 || first == second)
    in.fail("a scene node has the impossible rotation " + std::to_string(bits));
  const std::array<int, 3> source = {first, second, 3 - first - second};
  Affine_map transform = Affine_map::Zero();
  for (int axis = 0; axis < 3; ++axis) {
    transform(axis, source[axis]) = ((bits >> (4 + axis)) & 1) != 0 ? -1 : 1;
    transform(axis, 3) = take_integer(shift, in);
  }
  return transform;
}

class Vox_scene_reader {
public:
  Vox_scene_reader(Vox_file& file, std::size_t frame) : m_file(file), m_frame(frame) {}

  // Takes in a node or a layer.
  void read_chunk(std::string_view id, Binary_reader in) {
    const std::uint32_t number = in.uint32();
    const Vox_dictionary attributes = read_dictionary(in);
    Scene_node node = {std::string(value_of(attributes, "_name", ""))};
    node.is_hidden = value_of(attributes, "_hidden", "0") == "1";
    if (id == "LAYR") {
      if (node.is_hidden)
        m_hidden_layers.insert(number);
      return;
    }
    if (id == "nTRN") {
      node.children = {in.uint32()};
      in.uint32(); // reserved
      m_layers[number] = in.uint32();
    }
    std::optional<std::size_t> best;
    for (std::uint32_t left = in.uint32(); left > 0; --left)
      if (id == "nGRP") {
        node.children.push_back(in.uint32());
      } else if (id == "nSHP") {
        if (const std::uint32_t model = in.uint32(); is_better_key(read_dictionary(in), in, best))
          node.mesh = model;
      } else if (const Vox_dictionary key = read_dictionary(in); is_better_key(key, in, best)) {
        node.transform = transform_of(key, in);
      }
    node.starts_object = node.mesh || !node.name.empty();
    m_file.scene.nodes[number] = std::move(node);
    m_file.scene.roots = {m_file.scene.nodes.begin()->first};
    check_limit(m_file.scene.nodes.size(), maximum_scene_nodes, "scene nodes");
  }

  void hide_layers() {
    for (const auto& [node, layer] : m_layers)
      m_file.scene.nodes[node].is_hidden |= m_hidden_layers.count(layer) != 0;
  }

private:
  // The key frame in force is the latest that is not after ours; before the first, it is the first.
  bool is_better_key(const Vox_dictionary& key, const Binary_reader& in,
                     std::optional<std::size_t>& best) {
    std::string_view text = value_of(key, "_f", "0");
    const auto frame = std::size_t(std::max(take_integer(text, in), 0));
    m_file.frames = std::max(m_file.frames, frame + 1);
    if (best && (*best > m_frame ? frame >= *best : frame <= *best || frame > m_frame))
      return false;
    best = frame;
    return true;
  }

  Vox_file& m_file;
  std::size_t m_frame;
  std::map<std::uint32_t, std::uint32_t> m_layers; // of each node
  std::set<std::uint32_t> m_hidden_layers;
};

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

  Vox_file file{version, {}, default_palette()};
  Vox_scene_reader scene(file, frame);
  Voxel_vector model_size = Voxel_vector::Zero();
  std::uint64_t packed_cells = 0;
  while (in.bytes_left() > 0) {
    const std::string_view id = in.take(4);
    const std::uint32_t size = in.uint32(), nested_size = in.uint32();
    Binary_reader chunk = in.section(size);
    in.take(nested_size);
    if (id == "SIZE") {
      model_size = read_size(chunk);
    } else if (id == "XYZI") {
      const std::uint64_t count = chunk.uint32();
      check_limit(count, maximum_voxels, "voxels");
      file.models.push_back({model_size, chunk.take(4 * count), {}});
    } else if (id == "TDCZ") {
      file.models.push_back(read_packed_model(chunk, packed_cells));
    } else if (id == "RGBA") {
      for (std::size_t color = 1; color < file.palette.size(); ++color)
        std::copy_n(chunk.take(4).begin(), 3, file.palette[color].begin());
    } else if (id == "nTRN" || id == "nGRP" || id == "nSHP" || id == "LAYR") {
      scene.read_chunk(id, chunk);
    }
  }
  scene.hide_layers();
  return file;
}

} // namespace CGAL::Epsilon_unfolding::internal
