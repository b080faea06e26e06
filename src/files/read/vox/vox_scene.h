// SPDX-License-Identifier: GPL-3.0-or-later
// Where the scene of a MagicaVoxel file puts its models.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOX_SCENE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_VOX_VOX_SCENE_H

#include "read/binary_reader.h"
#include "read/objects.h"

#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// One of the 48 ways to map the axes to each other, and then a shift.
struct Voxel_transform {
  using Vector = std::array<std::int64_t, 3>;

  std::array<int, 3> source = {0, 1, 2}; // the axis that each coordinate is taken from
  std::array<int, 3> sign = {1, 1, 1};
  Vector shift{};

  Vector operator()(const Vector& point) const {
    return {sign[0] * point[source[0]] + shift[0], sign[1] * point[source[1]] + shift[1],
            sign[2] * point[source[2]] + shift[2]};
  }
};

struct Voxel_instance {
  std::uint32_t model;
  Voxel_transform transform; // of points measured from the model's centre
  std::uint32_t object;      // an entry of the list of objects
};

using Vox_dictionary = std::map<std::string_view, std::string_view>;

// The scene graph of a MagicaVoxel file, at one frame of its animation.
class Vox_scene {
public:
  explicit Vox_scene(std::size_t frame) : m_frame(frame) {}

  // Takes in a chunk if it is a node or a layer.
  void read_chunk(std::string_view id, Binary_reader in);

  bool empty() const { return m_nodes.empty(); }
  std::size_t frames() const { return m_frames; }
  // The visible models, each added to `objects`. Adds the number of hidden nodes to `hidden`.
  std::vector<Voxel_instance> instances(Object_list& objects, std::size_t& hidden) const;

private:
  struct Node {
    std::string_view name;
    bool is_hidden = false;
    std::optional<std::uint32_t> layer, model;
    Voxel_transform transform;
    std::vector<std::uint32_t> children;
  };

  void read_transform_node(Binary_reader& in, Node& node);
  void read_shape_node(Binary_reader& in, Node& node);
  bool is_better_key(const Vox_dictionary& key, const Binary_reader& in,
                     std::optional<std::size_t>& best);

  std::size_t m_frame;
  std::size_t m_frames = 1;
  std::map<std::uint32_t, Node> m_nodes;
  std::set<std::uint32_t> m_hidden_layers;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
