// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/shapes.h"

#include "basics/random.h"
#include "basics/ranking.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>

namespace shapes {

using CGAL::Epsilon_unfolding::Number;
using CGAL::Epsilon_unfolding::Point_3;
using CGAL::Epsilon_unfolding::internal::Random;

namespace {

void normalize(Voxels& voxels) {
  std::sort(voxels.begin(), voxels.end());
  voxels.erase(std::unique(voxels.begin(), voxels.end()), voxels.end());
}

Voxel moved(Voxel voxel, int axis, int step) {
  voxel[axis] += step;
  return voxel;
}

int between(Random& random, int low, int high) {
  return low + int(random.below(high - low + 1));
}

// The side of the box [low, high] that faces along `axis`, flipped if `inward`.
void add_side(Model& model, const Point_3& low, const Point_3& high, int axis, bool upper,
              bool inward = false) {
  const int u = (axis + 1) % 3, v = (axis + 2) % 3;
  std::array<std::size_t, 4> cycle{};
  for (int k = 0; k < 4; ++k) {
    Point_3 point = low;
    point[axis] = (upper ? high : low)[axis];
    point[u] = (k == 1 || k == 2 ? high : low)[u];
    point[v] = (k >= 2 ? high : low)[v];
    cycle[upper != inward ? k : 3 - k] = model.points.size();
    model.points.push_back(point);
  }
  model.faces.push_back(cycle);
}

// A boss or a pocket in the plane z = 0, with the rest of the cell [x, x + 20] x [y, y + 20].
void add_feature(Model& model, const Number& x, const Number& y, Random& random) {
  const auto decimal = [&](int low, int high) {
    return Number(between(random, 1000 * low, 1000 * high)) / 1000;
  };
  const Number x0 = x + decimal(2, 7), x1 = x + decimal(13, 18), x2 = x + 20;
  const Number y0 = y + decimal(2, 7), y1 = y + decimal(13, 18), y2 = y + 20;
  const bool pocket = random.below(4) == 0;
  const Point_3 low{x0, y0, pocket ? -decimal(1, 4) : 0}, high{x1, y1, pocket ? 0 : decimal(1, 12)};
  for (int side = 0; side < 4; ++side)
    add_side(model, low, high, side / 2, side % 2 == 1, pocket);
  add_side(model, low, high, 2, !pocket, pocket);
  add_side(model, {x, y, 0}, {x0, y2, 0}, 2, true);
  add_side(model, {x1, y, 0}, {x2, y2, 0}, 2, true);
  add_side(model, {x0, y, 0}, {x1, y0, 0}, 2, true);
  add_side(model, {x0, y1, 0}, {x1, y2, 0}, 2, true);
}

} // namespace

Voxels block(const Voxel& low, const Voxel& high) {
  Voxels voxels;
  for (int x = low[0]; x < high[0]; ++x)
    for (int y = low[1]; y < high[1]; ++y)
      for (int z = low[2]; z < high[2]; ++z)
        voxels.push_back({x, y, z});
  return voxels;
}

Voxels operator+(Voxels a, const Voxels& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Voxels operator-(Voxels a, Voxels b) {
  normalize(a);
  normalize(b);
  Voxels rest;
  std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(rest));
  return rest;
}

Model model_of(Voxels voxels) {
  normalize(voxels);
  Model model;
  std::map<Voxel, std::size_t> ids;
  const auto id = [&](const Voxel& at) {
    const auto [entry, is_new] = ids.emplace(at, ids.size());
    if (is_new)
      model.points.push_back({at[0], at[1], at[2]});
    return entry->second;
  };
  for (const Voxel& voxel : voxels)
    for (int side = 0; side < 6; ++side) {
      const int axis = side / 2, upper = side % 2;
      if (std::binary_search(voxels.begin(), voxels.end(), moved(voxel, axis, 2 * upper - 1)))
        continue;
      const int u = (axis + 2 - upper) % 3, v = (axis + 1 + upper) % 3;
      const Voxel base = moved(voxel, axis, upper);
      model.faces.push_back(std::array{id(base), id(moved(base, u, 1)),
                                       id(moved(moved(base, u, 1), v, 1)), id(moved(base, v, 1))});
    }
  return model;
}

Model unevenly_spaced(Model model, unsigned seed) {
  Random random(seed);
  for (int axis = 0; axis < 3; ++axis) {
    auto ranking = CGAL::Epsilon_unfolding::internal::rank_numbers(
        model.points.size(), [&](std::size_t i) { return model.points[i][axis]; });
    Number at = between(random, -20, 20);
    for (Number& value : ranking.values) {
      at += between(random, 1, 30) / Number(std::array{1, 3, 7, 10}[random.next() % 4] * 2);
      value = at;
    }
    for (std::size_t i = 0; i < model.points.size(); ++i)
      model.points[i][axis] = ranking.values[ranking.ranks[i]];
  }
  return model;
}

Model triangulated(const Model& model) {
  Model result;
  result.points = model.points;
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    const auto face = model.faces[f];
    result.faces.push_back({face[0], face[1], face[2]});
    result.faces.push_back({face[0], face[2], face[3]});
  }
  return result;
}

Model inside_out(const Model& model) {
  Model result = model;
  result.faces = {};
  for (std::size_t f = 0; f < model.faces.size(); ++f)
    result.faces.push_back(std::vector(std::make_reverse_iterator(model.faces[f].end()),
                                       std::make_reverse_iterator(model.faces[f].begin())));
  return result;
}

Voxels box_on_box() {
  return block({0, 0, 0}, {3, 3, 2}) + block({1, 1, 2}, {2, 2, 4});
}

Voxels cup() {
  return block({0, 0, 0}, {4, 4, 3}) - block({1, 1, 1}, {3, 3, 3});
}

Voxels notched_cube() {
  Voxels notches;
  for (const int a : {0, 4})
    for (const int b : {0, 4})
      notches = notches + Voxels{{2, a, b}, {a, 2, b}, {a, b, 2}};
  return block({0, 0, 0}, {5, 5, 5}) - notches;
}

Voxels menger_sponge(int level) {
  Voxels voxels{{0, 0, 0}};
  for (; level > 0; --level) {
    Voxels finer;
    for (const Voxel& voxel : voxels)
      for (const Voxel& part : block({0, 0, 0}, {3, 3, 3}))
        if (std::count(part.begin(), part.end(), 1) < 2)
          finer.push_back({3 * voxel[0] + part[0], 3 * voxel[1] + part[1], 3 * voxel[2] + part[2]});
    voxels = finer;
  }
  return voxels;
}

Voxels plate_with_holes(int holes_per_side, int axis) {
  Voxels voxels;
  for (int u = 0; u <= 2 * holes_per_side; ++u)
    for (int v = 0; v <= 2 * holes_per_side; ++v)
      if (u % 2 == 0 || v % 2 == 0)
        voxels.push_back(moved(moved({0, 0, 0}, (axis + 1) % 3, u), (axis + 2) % 3, v));
  return voxels;
}

Voxels maze(int rooms, unsigned seed) {
  Random random(seed);
  std::vector<bool> seen(std::size_t(rooms) * rooms);
  Voxels open{{1, 1, 1}}, path{{1, 1, 1}};
  seen[0] = true;
  while (!path.empty()) {
    Voxels choices;
    for (int side = 0; side < 4; ++side) {
      const Voxel to = moved(path.back(), side / 2, side % 2 == 0 ? -2 : 2);
      if (std::min(to[0], to[1]) > 0 && std::max(to[0], to[1]) < 2 * rooms &&
          !seen[to[0] / 2 * rooms + to[1] / 2])
        choices.push_back(to);
    }
    if (choices.empty()) {
      path.pop_back();
      continue;
    }
    const Voxel from = path.back(), to = choices[random.below(choices.size())];
    seen[to[0] / 2 * rooms + to[1] / 2] = true;
    open.push_back({(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, 1});
    open.push_back(to);
    path.push_back(to);
  }
  return block({0, 0, 0}, {2 * rooms + 1, 2 * rooms + 1, 2}) - open;
}

Voxels terrain(int side, unsigned seed) {
  constexpr int period = 8;
  const auto knot = [&](int x, int y) {
    return int(Random((std::uint64_t(seed) << 40) + (std::uint64_t(x) << 20) + y).below(9));
  };
  Voxels voxels;
  for (int x = 0; x < side; ++x)
    for (int y = 0; y < side; ++y) {
      const int i = x / period, j = y / period, s = x % period, t = y % period;
      const int blend = (period - t) * ((period - s) * knot(i, j) + s * knot(i + 1, j)) +
                        t * ((period - s) * knot(i, j + 1) + s * knot(i + 1, j + 1));
      for (int z = 0; z <= blend / (period * period); ++z)
        voxels.push_back({x, y, z});
    }
  return voxels;
}

Voxels skewed_tree(int depth) {
  Voxels voxels;
  for (int level = 0; level <= depth; ++level) {
    voxels = std::move(voxels) + block({2 * level, level, 0}, {2 * depth + 1, level + 1, 1});
    if (level < depth)
      voxels.push_back({2 * level, level + 1, 0});
  }
  return voxels;
}

Voxels random_voxels(int side, int percent, unsigned seed) {
  Random random(seed);
  Voxels voxels{{0, 0, 0}};
  for (const Voxel& voxel : block({0, 0, 0}, {side, side, side}))
    if (int(random.below(100)) < percent)
      voxels.push_back(voxel);
  return voxels;
}

Voxels random_carving(int side, int boxes, unsigned seed) {
  Random random(seed);
  struct Box {
    Voxel low, high;
    bool solid;
  };
  std::vector<Box> made{{{0, 0, 0}, {side, side, side}, true}};
  Voxels voxels = block(made[0].low, made[0].high);
  while (int(made.size()) <= boxes) {
    const Box parent = made[random.below(made.size())];
    const int axis = between(random, 0, 2), depth = between(random, 1, 3);
    const bool inward = random.below(2) == 0, upper = random.below(2) == 0;
    Box box{{}, {}, parent.solid != inward};
    for (int k = 0; k < 3; ++k) {
      const int a = between(random, parent.low[k], parent.high[k] - 1);
      const int b = between(random, parent.low[k], parent.high[k] - 1);
      box.low[k] = std::min(a, b);
      box.high[k] = std::max(a, b) + 1;
    }
    box.low[axis] = (upper ? parent.high : parent.low)[axis] - (upper == inward ? depth : 0);
    box.high[axis] = box.low[axis] + depth;
    voxels = box.solid ? voxels + block(box.low, box.high) : voxels - block(box.low, box.high);
    made.push_back(box);
  }
  return voxels.empty() ? Voxels{{0, 0, 0}} : voxels;
}

Voxels random_branches(int voxels, unsigned seed) {
  Random random(seed);
  const auto distance = [](const Voxel& a, const Voxel& b) {
    return std::array{std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])};
  };
  Voxels tree{{0, 0, 0}};
  while (int(tree.size()) < voxels) {
    const Voxel parent = tree[random.below(tree.size())];
    const int side = between(random, 0, 5);
    const Voxel child = moved(parent, side / 2, side % 2 == 0 ? -1 : 1);
    if (std::none_of(tree.begin(), tree.end(), [&](const Voxel& other) {
          const auto to_child = distance(other, child), to_parent = distance(other, parent);
          return other == child || (*std::max_element(to_child.begin(), to_child.end()) <= 1 &&
                                    to_parent[0] + to_parent[1] + to_parent[2] > 1);
        }))
      tree.push_back(child);
  }
  return tree;
}

Model staircase(int steps) {
  Model model;
  for (int step = 0; step < steps; ++step) {
    const Point_3 low{0, step, 0}, high{1, step + 1, step + 1};
    add_side(model, low, high, 0, false);
    add_side(model, low, high, 0, true);
    add_side(model, low, high, 2, false);
    add_side(model, low, high, 2, true);
    add_side(model, {0, step, step}, high, 1, false);
  }
  add_side(model, {0, 0, 0}, {1, steps, steps}, 1, true);
  return model;
}

Model cad_part(int boxes, unsigned seed) {
  Random random(seed);
  const int side = int(std::ceil(std::sqrt(boxes)));
  Model model;
  for (int cell = 0; cell < side * side; ++cell) {
    const int x = 20 * (cell / side), y = 20 * (cell % side);
    if (cell < boxes)
      add_feature(model, x, y, random);
    else
      add_side(model, {x, y, 0}, {x + 20, y + 20, 0}, 2, true);
  }
  for (int face = 0; face < 5; ++face)
    add_side(model, {0, 0, -5}, {20 * side, 20 * side, 0}, face / 2, face % 2 == 1);
  return model;
}

} // namespace shapes
