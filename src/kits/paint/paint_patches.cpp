// SPDX-License-Identifier: GPL-3.0-or-later
#include "paint/paint_patches.h"

#include "basics/failure.h"
#include "io/texels.h"

#include <map>
#include <set>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Beyond this many texels from the origin, doubles no longer tell where a texel ends.
constexpr double farthest_texel = 1e12;

// A plane of space and the side that it is seen from, and the box of a polygon in it.
struct Place_in_space {
  std::tuple<int, bool, Number> plane; // its axis, whether it faces along that, and its level
  Box box;
};

template <class Corners, class Point_of>
std::optional<Place_in_space> place_in_space(const Scaled_net& flat, const Corners& corners,
                                             const Point_of& point_of) {
  const Point_3& origin = flat.net.folded_points[0];
  for (int axis = 0; axis < 3 && corners.size() >= 3; ++axis) {
    const Number& level = point_of(corners[0])[axis];
    if (std::any_of(corners.begin(), corners.end(),
                    [&](const auto& corner) { return point_of(corner)[axis] != level; }))
      continue;
    const int u = u_axis(axis), v = v_axis(axis);
    Path outline;
    for (const auto& corner : corners)
      outline.push_back({flat.scale(point_of(corner)[u] - origin[u]),
                         flat.scale(point_of(corner)[v] - origin[v])});
    return Place_in_space{{axis, signed_area(outline) > 0, level}, Box::around(outline)};
  }
  return std::nullopt;
}

// The map between the plane of a face in space and the paper.
class Face_frame {
public:
  Face_frame(const Orthogonal_net& flat, std::size_t face)
      : m_flat(flat), m_vertex(flat.net.faces[face][0]), m_ways(flat.paper_axes(face)) {}

  Point on_paper(const Point_3& point) const {
    Point_2 unfolded = m_flat.net.flat_points[m_vertex];
    for (const int k : {0, 1}) {
      const Number way = point[m_ways[k].axis()] - anchor()[m_ways[k].axis()];
      unfolded[k] += m_ways[k].is_positive() ? way : -way;
    }
    return m_flat.on_paper(unfolded);
  }

  // `factor` times a function of (x, y, z, 1), plus `offset`.
  Linear_function on_paper(const std::array<double, 4>& row, double factor, double offset) const {
    double value = row[3];
    for (int axis = 0; axis < 3; ++axis)
      value += row[axis] * anchor()[axis].to_double();
    const double step = factor / (m_flat.scale.mm_per_unit() * mm);
    const auto slope = [&](Direction way) {
      return row[way.axis()] * (way.is_positive() ? step : -step);
    };
    return {m_flat.points[m_vertex], factor * value + offset, slope(m_ways[0]), slope(m_ways[1])};
  }

private:
  const Point_3& anchor() const { return m_flat.net.folded_points[m_vertex]; }

  const Scaled_net& m_flat;
  std::uint32_t m_vertex;
  std::array<Direction, 2> m_ways; // of the paper's x and y
};

const Image* checked_image(const Paint& paint, const Decal& decal) {
  const Image* const image = image_of(paint, decal);
  if (decal.image && image == nullptr)
    throw Failure(Status::INVALID_NET, "a decal names image " + std::to_string(*decal.image) +
                                           ", which is not there or lacks pixels");
  return image;
}

Paint_patch patch_of(const Decal& decal, const Image* image, const Face_frame& frame,
                     const Box& face) {
  Path polygon;
  for (const Point_3& corner : decal.corners)
    polygon.push_back(frame.on_paper(corner));
  polygon = clipped(std::move(polygon), face);
  Paint_patch patch = {polygon, Box::around(polygon), &decal, image, {}};
  if (image != nullptr)
    patch.to_texel = {frame.on_paper(decal.to_image[0], image->width, 0),
                      frame.on_paper(decal.to_image[1], -double(image->height), image->height)};
  return patch;
}

bool has_usable_map(const Paint_patch& patch) {
  return std::all_of(patch.polygon.begin(), patch.polygon.end(), [&](Point corner) {
    return std::abs(patch.to_texel[0](corner)) < farthest_texel &&
           std::abs(patch.to_texel[1](corner)) < farthest_texel;
  });
}

// The maps of two triangles of one face differ by the rounding of a file's decimals.
bool shows_the_same(const Paint_patch& first, const Paint_patch& next) {
  const auto agree_at = [&](Point corner) {
    return std::abs(first.to_texel[0](corner) - next.to_texel[0](corner)) < 0.01 &&
           std::abs(first.to_texel[1](corner) - next.to_texel[1](corner)) < 0.01;
  };
  return first.image == next.image && first.decal->color == next.decal->color &&
         first.decal->wrapping == next.decal->wrapping &&
         std::all_of(next.polygon.begin(), next.polygon.end(), agree_at);
}

// Patches in a row that show the same and fill a rectangle become one, which has no joint to show.
std::vector<Paint_patch> with_rectangles_joined(std::vector<Paint_patch> patches) {
  std::vector<Paint_patch> joined;
  for (auto first = patches.begin(), last = first; first != patches.end(); first = last) {
    Box box;
    double area = 0;
    std::set<Point> corners;
    for (; last != patches.end() && shows_the_same(*first, *last); ++last) {
      box.add(last->box);
      area += signed_area(last->polygon);
      corners.insert(last->polygon.begin(), last->polygon.end());
    }
    const Path rectangle = box.corners();
    const double rounding = 2 * double(box.width() + box.height());
    if (std::abs(area - signed_area(rectangle)) <= rounding &&
        std::all_of(rectangle.begin(), rectangle.end(),
                    [&](Point p) { return corners.count(p) != 0; }))
      joined.push_back({rectangle, box, first->decal, first->image, first->to_texel});
    else
      std::move(first, last, std::back_inserter(joined));
  }
  return joined;
}

struct Decals_of_plane {
  std::vector<const Decal*> decals;
  std::vector<Box> boxes;
  std::optional<Box_index> index; // of the boxes, once a face has asked
};

} // namespace

Paint_patches find_paint_patches(const Orthogonal_net& flat, Monitor& monitor) {
  const Net& net = flat.net;
  std::set<const Decal*> unusable;
  std::map<std::tuple<int, bool, Number>, Decals_of_plane> planes;
  for (const Decal& decal : net.paint.decals)
    if (const auto place = place_in_space(flat, decal.corners,
                                          [](const Point_3& p) -> const Point_3& { return p; })) {
      planes[place->plane].decals.push_back(&decal);
      planes[place->plane].boxes.push_back(place->box);
    } else {
      unusable.insert(&decal);
    }
  std::vector<std::vector<Paint_patch>> by_face(planes.empty() ? 0 : net.faces.size());
  for (std::size_t face = 0; face < by_face.size(); ++face) {
    if (face % 4096 == 0)
      monitor.report("write", 0.4);
    const auto place =
        place_in_space(flat, net.faces[face],
                       [&](std::uint32_t v) -> const Point_3& { return net.folded_points[v]; });
    const auto found = place ? planes.find(place->plane) : planes.end();
    if (found == planes.end())
      continue;
    Decals_of_plane& plane = found->second;
    if (!plane.index)
      plane.index.emplace(plane.boxes);
    const Face_frame frame(flat, face);
    for (const std::uint32_t i : plane.index->overlapping(place->box)) {
      const Decal& decal = *plane.decals[i];
      Paint_patch patch = patch_of(decal, checked_image(net.paint, decal), frame, flat.boxes[face]);
      if (!has_usable_map(patch))
        unusable.insert(&decal);
      else if (!patch.polygon.empty())
        by_face[face].push_back(std::move(patch));
    }
    by_face[face] = with_rectangles_joined(std::move(by_face[face]));
  }
  return {std::move(by_face), unusable.size()};
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
