// SPDX-License-Identifier: GPL-3.0-or-later
// Which solids of a kit touch each other, and how.
#include "basics/clipping.h"
#include "containers/disjoint_sets.h"
#include "plan/solids.h"

#include <CGAL/box_intersection_d.h>

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// The motions of turned parts are rounded, as was the file that they were found in. So their faces
// touch if they are within this share of the model's size.
constexpr double placement_slack = 1e-4;

using Face_box =
    Box_intersection_d::Box_with_info_d<double, 3, std::uint32_t, Box_intersection_d::ID_EXPLICIT>;

std::optional<Touch> touch_on_grid(const Patch& a, const Patch& b) {
  int dimension = 0;
  for (int k = 0; k < 3; ++k) {
    const Rank shared = std::min(a.high[k], b.high[k]) - std::max(a.low[k], b.low[k]);
    if (shared < 0)
      return std::nullopt;
    dimension += int(shared > 0);
  }
  return Touch(dimension);
}

// The part of a convex polygon where sign * (coordinate - level) is not negative.
std::vector<Coordinates> part_beyond(const std::vector<Coordinates>& polygon, int axis,
                                     double level, int sign) {
  const auto height = [&](const Coordinates& point) { return sign * (point[axis] - level); };
  return clipped_to_half_plane(polygon, height, [&](const Coordinates& a, const Coordinates& b) {
    Coordinates crossing = {};
    for (int k = 0; k < 3; ++k)
      crossing[k] = a[k] + (b[k] - a[k]) * height(a) / (height(a) - height(b));
    return crossing;
  });
}

// The bounds of the part of a polygon that is within `margins` of a box.
std::optional<Bounds_3> part_near(std::vector<Coordinates> polygon, const Bounds_3& box,
                                  const Coordinates& margins) {
  for (int k = 0; k < 3; ++k)
    polygon = part_beyond(part_beyond(polygon, k, box.low[k] - margins[k], 1), k,
                          box.high[k] + margins[k], -1);
  Bounds_3 bounds;
  for (const Coordinates& corner : polygon)
    bounds.add(corner);
  return polygon.empty() ? std::nullopt : std::optional(bounds);
}

class Contact_finder {
public:
  Contact_finder(const Orthogonal_net& flat, const Solids& solids)
      : m_flat(flat), m_solids(solids), m_slack(placement_slack * flat.scale.size()) {}

  std::vector<Kit_contact> find() {
    std::vector<Face_box> largest, others;
    for (std::size_t solid = 0; solid < m_solids.visible_count(); ++solid)
      for (const std::uint32_t face : m_solids.list[solid].faces)
        (solid == 0 ? largest : others).push_back(box_around(face));
    const auto note = [&](const Face_box& a, const Face_box& b) { compare(a.info(), b.info()); };
    box_intersection_d(largest.begin(), largest.end(), others.begin(), others.end(), note);
    box_self_intersection_d(others.begin(), others.end(), note);
    std::vector<Kit_contact> contacts;
    for (const auto& [pair, touch] : m_touches)
      contacts.push_back({pair, touch});
    return contacts;
  }

private:
  const Model_pose& pose(std::uint32_t face) const {
    return m_solids.list[m_solids.of_face[face]].pose;
  }

  Face_box box_around(std::uint32_t face) const {
    Bounds_3 box;
    for (const Coordinates& corner : posed_corners(m_flat, face, pose(face)))
      for (const double margin : {-m_slack, m_slack})
        box.add({corner[0] + margin, corner[1] + margin, corner[2] + margin});
    return {box.low.data(), box.high.data(), face};
  }

  void compare(std::uint32_t a, std::uint32_t b) {
    if (m_solids.of_face[a] == m_solids.of_face[b])
      return;
    const std::optional<Touch> touch = pose(a) == pose(b)
                                           ? touch_on_grid(m_flat.patches[a], m_flat.patches[b])
                                           : std::max(touch_in_frame(a, b), touch_in_frame(b, a));
    if (touch) {
      const auto [first, second] = std::minmax(m_solids.of_face[a], m_solids.of_face[b]);
      Touch& strongest = m_touches[{first, second}];
      strongest = std::max(strongest, *touch);
    }
  }

  // How `other` meets `face`, seen in the frame in which that is axis-parallel.
  std::optional<Touch> touch_in_frame(std::uint32_t face, std::uint32_t other) const {
    const Patch& patch = m_flat.patches[face];
    const Bounds_3 box = {m_flat.in_millimetres(patch.low), m_flat.in_millimetres(patch.high)};
    const int axis = patch.normal.axis();
    std::vector<Coordinates> polygon;
    for (const Coordinates& corner : posed_corners(m_flat, other, pose(other)))
      polygon.push_back(pose(face).undone(corner));
    const std::optional<Bounds_3> near = part_near(polygon, box, {m_slack, m_slack, m_slack});
    if (!near)
      return std::nullopt;
    Coordinates inside = {-3 * m_slack, -3 * m_slack, -3 * m_slack};
    inside[axis] = 3 * m_slack;
    if (const std::optional<Bounds_3> over = part_near(polygon, box, inside)) {
      const double below = box.low[axis] - over->low[axis],
                   above = over->high[axis] - box.low[axis];
      if (std::min(below, above) > 2 * m_slack)
        return Touch::OVERLAP;
      if (std::max(below, above) < 2 * m_slack)
        return dot(pose(face)(patch.normal), pose(other)(m_flat.patches[other].normal)) < 0
                   ? Touch::FACE
                   : Touch::OVERLAP;
    }
    double longest = 0;
    for (int k = 0; k < 3; ++k)
      longest = std::max(longest, near->high[k] - near->low[k]);
    // At a low angle, the slack round a point reaches some way along a face.
    return longest > 30 * m_slack ? Touch::EDGE : Touch::CORNER;
  }

  const Orthogonal_net& m_flat;
  const Solids& m_solids;
  double m_slack;
  std::map<std::array<std::size_t, 2>, Touch> m_touches;
};

Disjoint_sets groups_held_by(Touch weakest, const Solids& solids,
                             const std::vector<Kit_contact>& contacts) {
  Disjoint_sets groups(solids.list.size());
  for (const auto& [pair, touch] : contacts)
    if (touch >= weakest)
      groups.unite(std::uint32_t(pair[0]), std::uint32_t(pair[1]));
  return groups;
}

} // namespace

std::vector<Kit_contact> find_contacts(const Orthogonal_net& flat, Solids& solids) {
  if (solids.visible_count() < 2)
    return {};
  std::vector<Kit_contact> contacts = Contact_finder(flat, solids).find();
  Disjoint_sets groups = groups_held_by(Touch::CORNER, solids, contacts);
  const double ground = solids.list[0].bounds.low[2] +
                        (flat.net.placements.empty() ? 0 : placement_slack * flat.scale.size());
  for (std::uint32_t solid = 1; solid < solids.list.size(); ++solid)
    if (solids.list[solid].bounds.low[2] <= ground)
      groups.unite(0, solid);
  for (std::uint32_t solid = 1; solid < solids.list.size(); ++solid)
    solids.list[solid].floats = !solids.list[solid].is_optional && groups.find(solid) != 0;
  return contacts;
}

std::size_t count_weakly_held(const Solids& solids, const std::vector<Kit_contact>& contacts) {
  Disjoint_sets groups = groups_held_by(Touch::FACE, solids, contacts);
  std::size_t count = 0;
  for (const auto& [pair, touch] : contacts)
    if (solids.list[pair[0]].pose == solids.list[pair[1]].pose)
      count += std::size_t(groups.unite(std::uint32_t(pair[0]), std::uint32_t(pair[1])));
  return count;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
