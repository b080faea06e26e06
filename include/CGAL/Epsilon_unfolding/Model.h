// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_MODEL_H
#define CGAL_EPSILON_UNFOLDING_MODEL_H

#include <CGAL/Epsilon_unfolding/Number.h>
#include <CGAL/Epsilon_unfolding/Paint.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding {

/// \addtogroup PkgEpsilonUnfoldingNet
/// @{

/// The rows of a matrix that turns an axis-parallel frame back to where a file had the model.
using Rotation = std::array<std::array<double, 3>, 3>;

/// Where a file had one part of a model. Parts that are turned differently are each turned to the
/// axes, and laid apart.
struct Placement {
  std::string name; ///< of the part's objects; or empty
  Point_3 low;      ///< the lowest corner of a box that holds this part, and meets no other
  Point_3 high;     ///< the highest corner of that box
  Rotation rotation = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}; ///< turns the part back
  std::array<double, 3> translation = {};                  ///< then moves it back
};

/// A list of polygons, each a cycle of vertex numbers, stored end to end.
class Polygons {
public:
  /// The vertex numbers of one polygon; valid until the list changes.
  class Cycle {
  public:
    /// The numbers from `begin` up to `end`.
    Cycle(const std::uint32_t* begin, const std::uint32_t* end) : m_begin(begin), m_end(end) {}
    const std::uint32_t* begin() const { return m_begin; }               ///< the first vertex
    const std::uint32_t* end() const { return m_end; }                   ///< past the last one
    std::size_t size() const { return std::size_t(m_end - m_begin); }    ///< how many there are
    std::uint32_t operator[](std::size_t i) const { return m_begin[i]; } ///< vertex `i`
    /// The vertex that follows vertex `i`, going round.
    std::uint32_t after(std::size_t i) const { return m_begin[i + 1 == size() ? 0 : i + 1]; }

  private:
    const std::uint32_t* m_begin;
    const std::uint32_t* m_end;
  };

  std::size_t size() const { return m_ends.size(); }                  ///< the number of polygons
  bool empty() const { return m_ends.empty(); }                       ///< whether there is none
  std::size_t number_of_corners() const { return m_vertices.size(); } ///< their sizes, summed

  /// Polygon `i`.
  Cycle operator[](std::size_t i) const {
    return {m_vertices.data() + (i == 0 ? 0 : m_ends[i - 1]), m_vertices.data() + m_ends[i]};
  }

  /// Appends a polygon, given as a range of vertex numbers that is not part of this list.
  template <class Range = std::initializer_list<std::uint32_t>>
  void push_back(const Range& vertices) {
    for (const auto vertex : vertices)
      m_vertices.push_back(static_cast<std::uint32_t>(vertex));
    m_ends.push_back(static_cast<std::uint32_t>(m_vertices.size()));
  }

private:
  std::vector<std::uint32_t> m_vertices;
  std::vector<std::uint32_t> m_ends;
};

/// A surface in the library's own exact form. Only the geometry of its faces counts, not which
/// vertices they share.
struct Model {
  std::vector<Point_3> points;            ///< the vertices
  Polygons faces;                         ///< counter-clockwise, seen from outside
  std::vector<std::optional<Rgb>> colors; ///< one per face, or empty
  std::optional<Rotation> rotation;       ///< set if the model was turned to its axes on reading
  Paint paint = {};                       ///< pictures, and colours that do not follow the faces
  /// The parts, if they are turned differently; there is then no `rotation`.
  std::vector<Placement> placements = {};
  int up = 2;           ///< the file's axis (0, 1, 2) that is up in pictures
  bool is_open = false; ///< whether the surface may have a rim, as a tray has
  /// The way that the model faces in the file, such as (0, 0, -1), where its format or its exporter
  /// fixes that. It lies along an axis other than `up`.
  std::optional<std::array<int, 3>> front = {};
};

/// @}

} // namespace CGAL::Epsilon_unfolding

#endif
