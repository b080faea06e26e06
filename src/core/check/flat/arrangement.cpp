// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/flat/arrangement.h"

#include "basics/exact_kernel.h"
#include "basics/failure.h"
#include "containers/disjoint_sets.h"

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_extended_dcel.h>
#include <CGAL/Arr_non_caching_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

namespace {

// A curve runs from left to right, and holds how much higher the cover is on its left.
using Stock_traits = Arr_curve_data_traits_2<Arr_non_caching_segment_traits_2<Exact_kernel>, int>;
using Curve = Stock_traits::X_monotone_curve_2;

// The stock traits construct the meeting point even of two sides that merely share an end, as all
// neighbours on an outline do. The sweep has that point already. Most other neighbours in the
// sweep lie one wholly above the other.
struct Segment_traits : Stock_traits {
  struct Intersect_2 {
    Stock_traits::Intersect_2 stock;

    template <class Output>
    Output operator()(const Curve& a, const Curve& b, Output output) const {
      return is_below(a, b) || is_below(b, a) || only_ends_meet(a, b) ? output
                                                                      : stock(a, b, output);
    }

    static bool is_below(const Curve& a, const Curve& b) {
      return std::max(a.source().y(), a.target().y()) < std::min(b.source().y(), b.target().y());
    }

    static bool only_ends_meet(const Curve& a, const Curve& b) {
      return a.target() == b.source() || a.source() == b.target() ||
             ((a.source() == b.source() || a.target() == b.target()) &&
              compare_slope(a, b) != EQUAL);
    }

    static Comparison_result compare_slope(const Curve& a, const Curve& b) {
      return Exact_kernel().compare_slope_2_object()(a, b);
    }
  };

  Intersect_2 intersect_2_object() const { return {Stock_traits::intersect_2_object()}; }
};

Exact_kernel::Point_2 to_kernel(const Point_2& point) {
  return {Kernel_number(point[0]), Kernel_number(point[1])};
}

Point_2 from_kernel(const Exact_kernel::Point_2& point) {
  return {point.x().value, point.y().value};
}

// Each cell has a number, whose meaning is up to the question.
using Arrangement = Arrangement_2<Segment_traits, Arr_face_extended_dcel<Segment_traits, int>>;
using Sweep_event = Arr_construction_event<Segment_traits, Arrangement, Arrangement::Allocator>;
using Subcurve = Arr_construction_subcurve<Segment_traits, Sweep_event, Arrangement::Allocator>;
using Helper = Arrangement::Topology_traits::Construction_helper<Sweep_event, Subcurve>;

// Is told where just two sides cross, and says whether to go on.
using Crossing_visitor = std::function<bool(const Point_2&)>;

// Builds an arrangement as CGAL::insert() does, but can be stopped: a broken net can have
// quadratically many crossings.
struct Stoppable_builder : Arr_construction_ss_visitor<Helper, Stoppable_builder> {
  using Base = Arr_construction_ss_visitor<Helper, Stoppable_builder>;
  using Base::Base;

  Crossing_visitor visit_crossing;

  template <class Position>
  bool after_handle_event(Sweep_event* event, Position position, bool on_curve) {
    const bool is_done_with = Base::after_handle_event(event, position, on_curve);
    // Three sides can cross where three faces merely meet at a corner.
    if (event->number_of_left_curves() == 2 && event->number_of_right_curves() == 2 &&
        !event->is_left_end() && !event->is_right_end() &&
        !visit_crossing(from_kernel(event->point())))
      surface_sweep()->stop_sweep();
    return is_done_with;
  }
};

void build(Arrangement& arrangement, const Weighted_outline& outline, Crossing_visitor visitor) {
  std::vector<Curve> curves;
  curves.reserve(outline.sides.size());
  for (std::size_t i = 0; i < outline.sides.size(); ++i) {
    const Point_2 &a = outline.points[outline.sides[i].source],
                  &b = outline.points[outline.sides[i].target];
    const bool ascends = a < b;
    curves.emplace_back(
        Exact_kernel::Segment_2(to_kernel(ascends ? a : b), to_kernel(ascends ? b : a)),
        ascends ? outline.weights[i] : -outline.weights[i]);
  }
  Stoppable_builder builder(&arrangement);
  builder.visit_crossing = std::move(visitor);
  Surface_sweep_2::Surface_sweep_2<Stoppable_builder> sweep(arrangement.geometry_traits(),
                                                            &builder);
  sweep.sweep(curves.begin(), curves.end());
}

// Gives the first crossing, and then leaves the arrangement unfinished.
std::optional<Point_2> build_to_crossing(Arrangement& arrangement,
                                         const Weighted_outline& outline) {
  std::optional<Point_2> crossing;
  build(arrangement, outline, [&](const Point_2& point) {
    crossing = point;
    return false;
  });
  return crossing;
}

// How much higher the cover is in a halfedge's cell, which is on its left, than across it.
int rise_into_cell(const Arrangement::Halfedge& halfedge) {
  const int weight = halfedge.curve().data();
  return halfedge.direction() == ARR_LEFT_TO_RIGHT ? weight : -weight;
}

// Numbers the cells, and gives the cover of each.
std::vector<int> covers_of_cells(Arrangement& arrangement) {
  int count = 0;
  for (auto cell = arrangement.faces_begin(); cell != arrangement.faces_end(); ++cell)
    cell->set_data(count++);
  std::vector<std::vector<std::pair<int, int>>> rises(count); // to a neighbour, and by how much
  for (auto edge = arrangement.halfedges_begin(); edge != arrangement.halfedges_end(); ++edge)
    rises[edge->twin()->face()->data()].emplace_back(edge->face()->data(), rise_into_cell(*edge));
  std::vector<int> covers(count), queue{arrangement.unbounded_face()->data()};
  std::vector<bool> is_reached(count);
  is_reached[queue.front()] = true;
  for (std::size_t next = 0; next < queue.size(); ++next)
    for (const auto& [neighbour, rise] : rises[queue[next]])
      if (!is_reached[neighbour]) {
        is_reached[neighbour] = true;
        covers[neighbour] = covers[queue[next]] + rise;
        queue.push_back(neighbour);
      }
  return covers;
}

} // namespace

// Round a crossing of two sides the cover takes three values in a row, the highest of which is at
// least 2. Otherwise every cell is reached from the unbounded one, which is bare, by steps of one;
// so the cover reaches 2 exactly if some cell is entered by a step up and left by another.
std::optional<Point_2> find_double_cover(const Weighted_outline& outline) {
  for (std::size_t i = 0; i < outline.sides.size(); ++i)
    if (outline.weights[i] > 1)
      return outline.points[outline.sides[i].source];
  Arrangement arrangement;
  if (std::optional<Point_2> crossing = build_to_crossing(arrangement, outline))
    return crossing;
  for (auto cell = arrangement.faces_begin(); cell != arrangement.faces_end(); ++cell)
    cell->set_data(0);
  for (auto edge = arrangement.halfedges_begin(); edge != arrangement.halfedges_end(); ++edge)
    if (rise_into_cell(*edge) > 0)
      edge->face()->set_data(1);
  for (auto edge = arrangement.halfedges_begin(); edge != arrangement.halfedges_end(); ++edge)
    if (rise_into_cell(*edge) < 0 && edge->face()->data() == 1)
      return from_kernel(edge->source()->point());
  return std::nullopt;
}

std::vector<Boundary> parts_covered(const Weighted_outline& outline, int least, Monitor& monitor) {
  // Rounding makes a side cross only its few neighbours. The rest is a few seconds' work.
  const std::uint64_t most_crossings = 200'000 + std::uint64_t(16) * outline.sides.size();
  std::uint64_t crossings = 0;
  Outcome stopped; // the sweep does not free its memory when an exception passes through it
  Arrangement arrangement;
  build(arrangement, outline, [&](const Point_2&) -> bool {
    if (++crossings > most_crossings)
      stopped = {Status::TOO_LARGE, "the outline crosses itself more than " +
                                        std::to_string(most_crossings) +
                                        " times, too often to be checked within a tolerance"};
    else if (crossings % 4096 == 0)
      stopped = guarded<Outcome>([&](Outcome&) { monitor.report("check", last_progress); });
    return stopped;
  });
  if (!stopped)
    throw Failure(stopped.status, stopped.message);

  const std::vector<int> covers = covers_of_cells(arrangement);
  const auto is_inside = [&](auto edge) { return covers[edge->face()->data()] >= least; };
  Disjoint_sets parts(covers.size());
  for (auto edge = arrangement.halfedges_begin(); edge != arrangement.halfedges_end(); ++edge)
    if (is_inside(edge) && is_inside(edge->twin()))
      parts.unite(edge->face()->data(), edge->twin()->face()->data());
  std::vector<Boundary> boundaries(covers.size());
  for (auto edge = arrangement.halfedges_begin(); edge != arrangement.halfedges_end(); ++edge)
    if (is_inside(edge) && !is_inside(edge->twin()))
      boundaries[parts.find(edge->face()->data())].push_back(
          {from_kernel(edge->source()->point()), from_kernel(edge->target()->point())});
  const auto is_empty = [](const Boundary& boundary) { return boundary.empty(); };
  boundaries.erase(std::remove_if(boundaries.begin(), boundaries.end(), is_empty),
                   boundaries.end());
  return boundaries;
}

std::optional<Point_2> find_self_contact(const std::vector<Point_2>& points) {
  Weighted_outline polygon{points, {}, std::vector<int>(points.size(), 1)};
  for (std::uint32_t i = 0; i < points.size(); ++i)
    polygon.sides.push_back({i, i + 1 == points.size() ? 0 : i + 1});
  Arrangement arrangement;
  if (std::optional<Point_2> crossing = build_to_crossing(arrangement, polygon))
    return crossing;
  for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex)
    if (vertex->degree() != 2)
      return from_kernel(vertex->point());
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
