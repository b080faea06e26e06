// SPDX-License-Identifier: GPL-3.0-or-later
// Gives models the faults that real files have.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_REPAIR_FAULTS_H
#define CGAL_EPSILON_UNFOLDING_TEST_REPAIR_FAULTS_H

#include "basics/random.h"
#include "input/files.h"
#include "soup/face_lists.h"
#include "surface/surface.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <numeric>
#include <sstream>

namespace faults {

using namespace files;
using internal::Random;
using Polygon = std::vector<Point_3>;
using Vector = std::array<double, 3>;

inline Reading read_off(const Model& model, const Reading_options& options = {}) {
  return read("m.off", off_text(model), options);
}

inline Model scaled(const Model& model, const Number& factor) {
  return mapped(model, [&](const Point_3& p) {
    return Point_3{p[0] * factor, p[1] * factor, p[2] * factor};
  });
}

// As a program prints it: `digits` significant digits, or that many decimals if negative.
inline Number printed(double value, int digits) {
  std::ostringstream text;
  text << (digits > 0 ? std::defaultfloat : std::fixed) << std::setprecision(std::abs(digits))
       << value;
  return number(text.str());
}

inline Model turned(const Model& model, const Vector& angles, int digits, double shift = 0) {
  return mapped(model, [&](const Point_3& point) {
    Vector p = {point[0].to_double(), point[1].to_double(), point[2].to_double()};
    for (int axis = 0; axis < 3; ++axis) {
      double &u = p[(axis + 1) % 3], &v = p[(axis + 2) % 3];
      const double cosine = std::cos(angles[axis]), sine = std::sin(angles[axis]);
      std::tie(u, v) = std::pair(u * cosine - v * sine, u * sine + v * cosine);
    }
    return Point_3{printed(p[0] + shift, digits), printed(p[1] - shift, digits),
                   printed(p[2], digits)};
  });
}

inline Model jittered(const Model& model, const char* size, unsigned seed) {
  Random random(seed);
  return mapped(model, [&](Point_3 p) {
    for (Number& value : p)
      value += number(size) * (int(random.below(2001)) - 1000) / 1000;
    return p;
  });
}

// Replaces each face by those that `change` gives for it, with vertices of their own.
inline Model remade(const Model& model,
                    const std::function<std::vector<Polygon>(Polygon)>& change) {
  Model result;
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    Polygon polygon;
    for (const std::uint32_t vertex : model.faces[f])
      polygon.push_back(model.points[vertex]);
    for (const Polygon& part : change(polygon)) {
      std::vector<std::size_t> cycle;
      for (const Point_3& point : part) {
        cycle.push_back(result.points.size());
        result.points.push_back(point);
      }
      result.faces.push_back(cycle);
      if (!model.colors.empty())
        result.colors.push_back(model.colors[f]);
    }
  }
  return result;
}

inline std::vector<Polygon> fan_of(const Polygon& face) {
  std::vector<Polygon> fan;
  for (std::size_t i = 1; i + 1 < face.size(); ++i)
    fan.push_back({face[0], face[i], face[i + 1]});
  return fan;
}

// Keeps the vertex numbers. `copies` says how many times to list a face; negative, reversed.
inline Model relisted(const Model& model, const std::function<int(std::size_t)>& copies) {
  Model result{model.points, {}, {}, {}};
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    std::vector<std::uint32_t> cycle(model.faces[f].begin(), model.faces[f].end());
    const int count = copies(f);
    if (count < 0)
      std::reverse(cycle.begin(), cycle.end());
    for (int i = 0; i < std::abs(count); ++i) {
      result.faces.push_back(cycle);
      if (!model.colors.empty())
        result.colors.push_back(model.colors[f]);
    }
  }
  return result;
}

inline Model unwelded(const Model& model) {
  return remade(model, [](const Polygon& face) { return std::vector<Polygon>{face}; });
}

inline Model welded(Model model) {
  internal::keep_faces(model, internal::first_numbers(model.faces.size()),
                       internal::number_places(model.points));
  return model;
}

inline Model reversed(const Model& model) {
  return relisted(model, [](std::size_t) { return -1; });
}

inline Model without_face(const Model& model, std::size_t face) {
  return relisted(model, [&](std::size_t f) { return int(f != face); });
}

inline Model mixed_winding(const Model& model, Random& random) {
  return relisted(model, [&](std::size_t) { return random.below(2) == 0 ? 1 : -1; });
}

inline Model box_of(const shapes::Voxel& low, const shapes::Voxel& high) {
  return box({low[0], low[1], low[2]}, {high[0], high[1], high[2]});
}

// Its lowest corner is below `range` on each axis.
inline std::pair<shapes::Voxel, shapes::Voxel> random_box(Random& random, int range, int longest) {
  shapes::Voxel low{}, high{};
  for (int k = 0; k < 3; ++k) {
    low[k] = int(random.below(range));
    high[k] = low[k] + 1 + int(random.below(longest));
  }
  return {low, high};
}

inline Model slab(const char* from, const char* to) {
  return box({number(from), 0, 0}, {number(to), 1, 1});
}

inline Number area_of(const Model& model) {
  Number area;
  for (const auto& entry : areas_by_color(model))
    area += entry.second;
  return area;
}

inline Model moved(const Model& model, const Point_3& by) {
  return mapped(model, [&](const Point_3& p) {
    return Point_3{p[0] + by[0], p[1] + by[1], p[2] + by[2]};
  });
}

inline Model polygon(const Polygon& corners) {
  Model model{corners, {}, {}, {}};
  std::vector<std::size_t> cycle(corners.size());
  std::iota(cycle.begin(), cycle.end(), std::size_t(0));
  model.faces.push_back(cycle);
  return model;
}

inline Reading_options with_holes(Holes holes) {
  Reading_options options;
  options.holes = holes;
  return options;
}

inline std::size_t count_shells(const Model& model) {
  internal::Monitor monitor;
  return internal::build_surface(model, monitor).shells.size();
}

} // namespace faults

#endif
