// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/vox/vox_scene.h"

#include "io/file_text.h"
#include "io/limits.h"

#include <algorithm>
#include <charconv>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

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

Voxel_transform transform_of(const Vox_dictionary& key, const Binary_reader& in) {
  std::string_view rotation = value_of(key, "_r", "4"), shift = value_of(key, "_t", "0 0 0");
  const auto bits = std::uint8_t(take_integer(rotation, in));
  const int first = bits & 3, second = (bits >> 2) & 3;
  if (first == 3 || second == 3 || first == second)
    in.fail("a scene node has the impossible rotation " + std::to_string(bits));
  Voxel_transform transform;
  transform.source = {first, second, 3 - first - second};
  for (int axis = 0; axis < 3; ++axis) {
    transform.sign[axis] = ((bits >> (4 + axis)) & 1) != 0 ? -1 : 1;
    transform.shift[axis] = take_integer(shift, in);
  }
  return transform;
}

Voxel_transform compose(const Voxel_transform& outer, const Voxel_transform& inner) {
  Voxel_transform both;
  both.shift = outer(inner.shift);
  for (int axis = 0; axis < 3; ++axis) {
    both.source[axis] = inner.source[outer.source[axis]];
    both.sign[axis] = outer.sign[axis] * inner.sign[outer.source[axis]];
  }
  return both;
}

} // namespace

// The key frame in force is the latest that is not after ours; before the first, it is the first.
bool Vox_scene::is_better_key(const Vox_dictionary& key, const Binary_reader& in,
                              std::optional<std::size_t>& best) {
  std::string_view text = value_of(key, "_f", "0");
  const auto frame = std::size_t(std::max(take_integer(text, in), 0));
  m_frames = std::max(m_frames, frame + 1);
  if (best && (*best > m_frame ? frame >= *best : frame <= *best || frame > m_frame))
    return false;
  best = frame;
  return true;
}

void Vox_scene::read_transform_node(Binary_reader& in, Node& node) {
  node.children = {in.uint32()};
  in.uint32(); // reserved
  node.layer = in.uint32();
  std::optional<std::size_t> best;
  for (std::uint32_t left = in.uint32(); left > 0; --left)
    if (const Vox_dictionary key = read_dictionary(in); is_better_key(key, in, best))
      node.transform = transform_of(key, in);
}

void Vox_scene::read_shape_node(Binary_reader& in, Node& node) {
  std::optional<std::size_t> best;
  for (std::uint32_t left = in.uint32(); left > 0; --left) {
    const std::uint32_t model = in.uint32();
    if (is_better_key(read_dictionary(in), in, best))
      node.model = model;
  }
}

void Vox_scene::read_chunk(std::string_view id, Binary_reader in) {
  if (id != "nTRN" && id != "nGRP" && id != "nSHP" && id != "LAYR")
    return;
  const std::uint32_t number = in.uint32();
  Node node;
  const Vox_dictionary attributes = read_dictionary(in);
  node.name = value_of(attributes, "_name", "");
  node.is_hidden = value_of(attributes, "_hidden", "0") == "1";
  if (id == "LAYR") {
    if (node.is_hidden)
      m_hidden_layers.insert(number);
    return;
  }
  if (id == "nTRN")
    read_transform_node(in, node);
  else if (id == "nSHP")
    read_shape_node(in, node);
  else
    for (std::uint32_t left = in.uint32(); left > 0; --left)
      node.children.push_back(in.uint32());
  m_nodes[number] = std::move(node);
  check_limit(m_nodes.size(), maximum_scene_nodes, "scene nodes");
}

std::vector<Voxel_instance> Vox_scene::instances(Object_list& objects, std::size_t& hidden) const {
  struct Visit {
    std::uint32_t node;
    std::size_t depth;
    Voxel_transform transform;
    std::uint32_t group;
  };
  std::vector<Voxel_instance> found;
  std::vector<Visit> stack = {{m_nodes.begin()->first, 0, {}, Object_list::none}};
  for (std::size_t visits = 1; !stack.empty();) {
    const Visit visit = stack.back();
    stack.pop_back();
    const auto entry = m_nodes.find(visit.node);
    if (entry == m_nodes.end())
      throw Failure(Status::UNREADABLE, "the scene has no node " + std::to_string(visit.node));
    if (visit.depth >= m_nodes.size())
      throw Failure(Status::UNREADABLE, "a node of the scene contains itself");
    const Node& node = entry->second;
    if (node.is_hidden || (node.layer && m_hidden_layers.count(*node.layer) != 0)) {
      ++hidden;
      continue;
    }
    const Voxel_transform transform = compose(visit.transform, node.transform);
    const std::uint32_t entry_here =
        node.model || !node.name.empty() ? objects.add(node.name, visit.group) : visit.group;
    if (node.model)
      found.push_back({*node.model, transform, entry_here});
    check_limit(visits += node.children.size(), maximum_scene_nodes, "scene nodes");
    for (auto child = node.children.rbegin(); child != node.children.rend(); ++child)
      stack.push_back({*child, visit.depth + 1, transform, entry_here});
  }
  return found;
}

} // namespace CGAL::Epsilon_unfolding::internal
