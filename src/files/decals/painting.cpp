// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/painting.h"

#include "basics/wording.h"
#include "containers/disjoint_sets.h"
#include "decals/face_decals.h"
#include "soup/walls.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The plane of the wall that each sheet lies on, or floats just above, as eyes often do.
std::map<std::uint32_t, Rank> walls_under(const Soup& soup, const Face_list& sheets,
                                          const Walls& boundary) {
  const Model& model = soup.ranked().model;
  const Grid& grid = soup.ranked().grid;
  // Posed parts lie in a row along x.
  Number size = model.placements.empty() ? grid.planes[0].back() - grid.planes[0].front() : 0;
  std::array<Box_index, 3> indexes;
  for (int axis = 0; axis < 3 && !sheets.empty(); ++axis) {
    std::vector<Box_index::Bounds> boxes(boundary[axis].size());
    std::transform(boundary[axis].begin(), boundary[axis].end(), boxes.begin(), seen_along_axis);
    indexes[axis] = Box_index(boxes);
    size = axis == 0 ? size : std::max(size, grid.planes[axis].back() - grid.planes[axis].front());
  }
  std::map<std::uint32_t, Rank> planes;
  for (const std::uint32_t face : sheets) {
    const int axis = soup.axis_of(face);
    Number nearest = size / 50; // half a pixel of a block figure
    for (const std::uint32_t at :
         indexes[axis].overlapping(seen_along_axis(soup.bounds_of(face)))) {
      const Wall& wall = boundary[axis][at];
      const Number height =
          wall.rectangle.weight * grid.length(axis, wall.plane, soup.plane_of(face));
      if (model.colors[face] && height >= 0 && height < nearest) {
        nearest = height;
        planes[face] = wall.plane;
      }
    }
  }
  return planes;
}

// The faces that lie on the walls of one axis, grouped by the walls that touch; in the file's
// order.
std::vector<Face_list> flat_areas(const Painted_soup& source, int axis,
                                  const std::vector<Wall>& walls, const Wall_index& index,
                                  Monitor& monitor) {
  Disjoint_sets areas(walls.size());
  for (std::uint32_t wall = 0; wall < walls.size(); ++wall)
    for (const std::uint32_t other : index.touching(axis, walls[wall]))
      if (walls[other].rectangle.weight == walls[wall].rectangle.weight)
        areas.unite(wall, other);
  std::vector<std::uint32_t> wall_of(source.colors.size(), UINT32_MAX);
  for (const std::uint32_t face : source.soup.all_faces()) {
    monitor.step("repair", face, wall_of.size());
    if (source.soup.axis_of(face) == axis)
      for (const std::uint32_t wall : index.overlapping(axis, source.bounds_of(face))) {
        wall_of[face] = std::min(wall_of[face], wall);
        areas.unite(wall_of[face], wall);
      }
  }
  std::vector<Face_list> groups(walls.size());
  for (std::uint32_t face = 0; face < wall_of.size(); ++face)
    if (wall_of[face] != UINT32_MAX)
      groups[areas.find(wall_of[face])].push_back(face);
  return groups;
}

bool needs_decals(const Painted_soup& source, const Face_list& faces) {
  std::map<std::optional<Rgb>, Face_list> by_color;
  bool has_picture = false;
  for (const std::uint32_t face : faces) {
    const Face_look& look = source.texturing[face];
    if (look.texture || look.opacity != Opacity::FULL || source.sheets.count(face) > 0)
      return true;
    has_picture = has_picture || look.is_from_picture;
    by_color[source.colors[face]].push_back(face);
  }
  const auto is_slanted = [&](const auto& entry) {
    const Face_list distinct = source.soup.without_repeats(entry.second, Soup::Count::UNSIGNED);
    return !source.soup.walls_of(distinct, Soup::Count::UNSIGNED);
  };
  return by_color.size() > 1 &&
         (has_picture || std::any_of(by_color.begin(), by_color.end(), is_slanted));
}

// What one side of a flat area shows.
struct Paint_stack {
  std::vector<Flat_decal> below; // what shows through
  std::vector<Flat_decal> above; // the faces' own paint
  double largest = 0;            // of the faces' boxes
  std::optional<Rgb> color;      // of that face
  bool shows_paper = false;
};

// Stacks the decals of the faces that share a flat area of the boundary.
class Paint_stacker {
public:
  Paint_stacker(const Painted_soup& source, const Walls& boundary, const Wall_index& index)
      : m_source(source), m_boundary(boundary), m_index(index) {}

  // Of those of the faces that lie where the boundary faces `outward`.
  Paint_stack stack_of(const std::vector<Face_decals>& faces, Direction outward) {
    const auto faces_out = [&](std::uint32_t wall) {
      return m_boundary[outward.axis()][wall].rectangle.weight == outward.sign();
    };
    std::vector<std::tuple<Rank, bool, bool, std::size_t>> order;
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const std::uint32_t face = faces[i].face;
      const Rank height = outward.sign() * (m_source.soup.plane_of(face) - faces[i].bounds.plane) +
                          Rank(m_source.sheets.count(face));
      const std::vector<std::uint32_t> walls = m_index.overlapping(outward.axis(), faces[i].bounds);
      if (std::any_of(walls.begin(), walls.end(), faces_out))
        order.emplace_back(height, m_source.texturing[face].opacity != Opacity::FULL,
                           m_source.soup.normal_of(face) == outward, i);
    }
    std::sort(order.begin(), order.end());
    Paint_stack stack;
    for (const auto& key : order)
      add_face(faces[std::get<3>(key)], outward, stack);
    return stack;
  }

  // Adds a line for each way in which paint was changed.
  void report(std::vector<std::string>& repairs) const {
    const auto add = [&](const char* before, std::size_t count, const char* after) {
      if (count > 0)
        repairs.push_back(before + counted(count, "face") + after);
    };
    add("showed what lies under the transparent parts of ", m_overlays, "");
    add("left blank the transparent parts of ", m_blanks, " with nothing underneath");
    add("ignored the translucency of ", m_panes, " with nothing underneath");
    add("straightened the warped texture of ", m_simplified, " with inner corners");
    add("kept the paint of ", m_pressed, " of those sheets, on the surface just behind");
  }

private:
  // Gives the colour that stands for it all, unless paper shows.
  std::optional<Rgb> add_clear_face(const Face_decals& face, Direction outward,
                                    Paint_stack& stack) {
    if (!m_buried)
      m_buried.emplace(m_source, m_boundary);
    const Buried_paint buried = m_buried->beneath(face, outward);
    const std::optional<Rgb>& own = m_source.colors[face.face];
    const bool is_pane = m_source.texturing[face.face].is_uniform && own; // as of tinted glass
    ++(!buried.is_empty ? m_overlays : is_pane ? m_panes : m_blanks);
    if (is_pane && !buried.color)
      for (const Flat_decal& decal : face.decals)
        stack.below.push_back({decal.corners, *own});
    stack.below.insert(stack.below.end(), buried.decals.begin(), buried.decals.end());
    if (!is_pane || !buried.is_empty)
      stack.above.insert(stack.above.end(), face.decals.begin(), face.decals.end());
    return is_pane && !buried.color ? own : buried.color;
  }

  void add_face(const Face_decals& face, Direction outward, Paint_stack& stack) {
    std::optional<Rgb> color = m_source.colors[face.face];
    const bool is_sheet = m_source.sheets.count(face.face) > 0;
    if (is_sheet || m_source.texturing[face.face].opacity == Opacity::FULL)
      stack.above.insert(stack.above.end(), face.decals.begin(), face.decals.end());
    else
      color = add_clear_face(face, outward, stack);
    m_simplified += std::size_t(face.is_simplified);
    m_pressed += std::size_t(face.bounds.plane != m_source.soup.plane_of(face.face));
    if (is_sheet)
      return;
    stack.shows_paper = stack.shows_paper || !color;
    const auto [low, high] =
        flat_box_of(m_source.soup.ranked().grid, outward.axis(), face.bounds.rectangle);
    if (const double size = (high[0] - low[0]).to_double() * (high[1] - low[1]).to_double();
        size >= stack.largest) {
      stack.largest = size;
      stack.color = color;
    }
  }

  const Painted_soup& m_source;
  const Walls& m_boundary;
  const Wall_index& m_index;
  std::optional<Buried_paint_finder> m_buried;
  std::size_t m_overlays = 0, m_blanks = 0, m_panes = 0, m_simplified = 0, m_pressed = 0;
};

void paint_area(const Painted_soup& source, const Face_list& faces, Paint_stacker& stacker,
                Model& model) {
  const int axis = source.soup.axis_of(faces.front());
  const Number& plane =
      source.soup.ranked().grid.planes[axis][source.bounds_of(faces.front()).plane];
  const std::vector<Face_decals> decals = decals_of(source, faces);
  const std::array<Paint_stack, 2> stacks = {stacker.stack_of(decals, {axis, false}),
                                             stacker.stack_of(decals, {axis, true})};
  std::optional<Rgb> color;
  if (!stacks[0].shows_paper && !stacks[1].shows_paper)
    color = stacks[stacks[0].color && stacks[0].largest >= stacks[1].largest ? 0 : 1].color;
  for (const std::uint32_t face : faces)
    model.colors[face] = color;
  for (int side = 0; side < 2; ++side) {
    bool is_bare = true;
    for (const std::vector<Flat_decal>* list : {&stacks[side].below, &stacks[side].above})
      for (const Flat_decal& decal : *list) {
        is_bare = is_bare && !decal.image && decal.color == color;
        if (!is_bare)
          model.paint.decals.push_back(in_space(decal, {axis, side == 1}, plane));
      }
  }
}

// Whether some slanted edge has no reverse of the same colour, by a checksum.
bool has_slanted_border(const Model& model) {
  std::uint64_t sum = 0;
  for (std::size_t face = 0; face < model.faces.size(); ++face) {
    const Polygons::Cycle cycle = model.faces[face];
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      const Point_3 &p = model.points[cycle[i]], &q = model.points[cycle.after(i)];
      if (int(p[0] != q[0]) + int(p[1] != q[1]) + int(p[2] != q[2]) < 2)
        continue;
      const std::uint64_t color = model.colors[face] ? hash_of(*model.colors[face]) + 1 : 0;
      const std::uint64_t a = scramble(hash_of(p) + color), b = scramble(hash_of(q) + color);
      sum += scramble(2 * a + b) - scramble(2 * b + a);
    }
  }
  return sum != 0;
}

} // namespace

bool may_need_decals(const Model& model, const Texturing& texturing) {
  const auto is_special = [](const Face_look& look) {
    return look.texture || look.opacity != Opacity::FULL;
  };
  return std::any_of(texturing.looks.begin(), texturing.looks.end(), is_special) ||
         (!model.colors.empty() && has_slanted_border(model));
}

void paint_boundary(Model& model, const Soup& soup, const Texturing& texturing,
                    const Walls& boundary, const Face_list& sheets,
                    std::vector<std::string>& repairs, Monitor& monitor) {
  const Painted_soup source{soup, texturing, model.colors, walls_under(soup, sheets, boundary)};
  const Wall_index index(boundary);
  Paint_stacker stacker(source, boundary, index);
  for (int axis = 0; axis < 3; ++axis)
    for (const Face_list& faces : flat_areas(source, axis, boundary[axis], index, monitor))
      if (needs_decals(source, faces)) {
        monitor.report("repair", 0.9);
        paint_area(source, faces, stacker, model);
      }
  stacker.report(repairs);
}

void remove_unused_images(Paint& paint) {
  Numbering<std::uint32_t> used;
  for (Decal& decal : paint.decals)
    if (decal.image)
      decal.image = used.insert(*decal.image).first;
  std::vector<std::shared_ptr<const Image>> images;
  for (const std::uint32_t image : used.keys())
    images.push_back(paint.images[image]);
  paint.images = std::move(images);
}

} // namespace CGAL::Epsilon_unfolding::internal
