// SPDX-License-Identifier: GPL-3.0-or-later
// A net at its size on paper, with what every drawing of it needs to know.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALED_NET_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALED_NET_H

#include "basics/monitor.h"
#include "picture/plane.h"
#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Once the parts are put together; of the net itself if that has no 3D points.
Point_3 extents_of(const Model& model);
Point_3 extents_of(const Net& net);
// Never 0.
Number longest_of(const Point_3& extents);

// From model units to paper. Lengths are divided by the model's own first, so that no coordinate
// is too large or too small for a double.
class Scale {
public:
  Scale(const Point_3& extents, const Drawing_options& options);

  double mm_per_unit() const { return millimetres(1); }
  double size() const { return m_size; } // of the longest side, in millimetres
  const std::array<double, 3>& finished_size() const { return m_finished_size; }

  double millimetres(const Number& length) const {
    return (length / m_longest).to_double() * m_size;
  }
  // The nearest double, which is slower.
  double exact_millimetres(const Number& length) const {
    return (length / m_longest * Number::from_double(m_size)).to_double();
  }
  // Never puts two lengths out of order. Throws TOO_LARGE.
  Length operator()(const Number& length) const;
  Number in_model_units(Length length) const;

private:
  Number m_longest;
  double m_size;
  std::array<double, 3> m_finished_size = {};
};

// The colour of a face that has none: enough to tell it from the waste around it.
inline constexpr Rgb plain_color = {250, 245, 230};

struct Orthogonal_net;

struct Scaled_net {
  Scaled_net(const Net& source, const Drawing_options& options)
      : net(source), scale(extents_of(net), options) {}
  Scaled_net(Scaled_net&&) = default;
  virtual ~Scaled_net() = default;

  // Null unless it is one.
  virtual const Orthogonal_net* orthogonal() const { return nullptr; }

  Point on_paper(const Point_2& point) const {
    return {scale(point[0] - origin[0]), scale(point[1] - origin[1])};
  }
  Path polygon(std::size_t face) const;
  // Of an axis-parallel edge, in quarter turns from east.
  int heading(std::uint32_t from, std::uint32_t to) const;
  int heading(const Edge& edge) const { return heading(edge.source, edge.target); }

  const Net& net;
  Scale scale;
  Point_2 origin;
  std::vector<Point> points;
  std::vector<Edge> edges;
  std::vector<Rgb> colors;           // of each face
  std::vector<Box> boxes;            // around each face
  std::vector<std::uint32_t> pieces; // of each face
  std::size_t piece_count = 0;

  bool is_rectangular = true;      // every face is an axis-parallel rectangle
  std::optional<double> narrowest; // as in Drawing_result
};

// Each face is an axis-parallel rectangle on paper, and an axis-parallel copy of that in space, as
// in all nets of this package.
struct Orthogonal_net final : Scaled_net {
  Orthogonal_net(Scaled_net&& flat, std::vector<Length> edge_depths);

  const Orthogonal_net* orthogonal() const override { return this; }

  // Of a point of the grid, from its lowest one.
  std::array<double, 3> in_millimetres(const Rank_3& at) const {
    return {plane_levels[0][at[0]], plane_levels[1][at[1]], plane_levels[2][at[2]]};
  }
  // Where the paper's x and y point when a face is folded up.
  std::array<Direction, 2> paper_axes(std::size_t face) const;

  std::vector<Length> depths; // for each cut, how far the flat area beside it reaches at the least
  Grid grid;                  // the planes through the 3D points
  std::array<std::vector<double>, 3> plane_levels;
  std::vector<Rank_3> ranks;  // of each vertex
  std::vector<Patch> patches; // of each face
};

// An Orthogonal_net where it can be. Throws EMPTY, or INVALID_NET if a face names a vertex that is
// not there.
std::unique_ptr<const Scaled_net> scale_net(const Net& net, const Drawing_options& options,
                                            Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
