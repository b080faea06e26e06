// SPDX-License-Identifier: GPL-3.0-or-later
// The steps from a soup to a solid: group the faces, classify each group, combine the bodies, seal
// their openings, and report how the result differs from the soup.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_ASSEMBLY_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_ASSEMBLY_H

#include "soup/soup.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

namespace CGAL::Epsilon_unfolding::internal {

struct Face_group {
  Face_list faces;
  // Empty unless three of the faces meet along an edge, so that some may be inner walls. Then all
  // the faces that hang together with them.
  Face_list surroundings;
};

// Each face is in one group, unless it only repeats a face of a closed one.
std::vector<Face_group> group_faces(const Soup& soup);

struct Hole_edge : Ranked_edge {
  std::uint32_t face;
};

struct Cap {
  Walls walls;
  Hole_edge edge;
};

// What a group of faces stands for.
struct Body {
  // The last two depend on other bodies, and are given by combine().
  enum class Kind { SOLID, OPEN_BOX, SHEET, CAVITY, DUPLICATE };

  Kind kind;
  Face_list faces;
  Squared_walls support;  // 1 wherever there is a face
  Squared_walls directed; // the sum of the distinct faces, each counting as it points
  Walls boundary = {};    // outward, caps included; none for a sheet or a duplicate
  std::vector<Cap> caps = {};
  std::optional<Hole_edge> slanted_rim = {}; // if there is a hole with a slanted edge
  bool is_mostly_caps = false; // as two faces at a right angle are, if taken for a box
  bool is_tangled = false;     // its faces branch, and only their count tells the inside
  Face_list flooded = {};      // its surroundings, ascending, if it is simply all that they enclose
};

// Throws SELF_INTERSECTING for a face that crosses itself.
Body classify(const Soup& soup, Face_group group, Monitor& monitor);

struct Assembly {
  std::vector<Body> bodies;
  Walls support = {};  // of all faces
  Walls boundary = {}; // outward
  Walls openings = {}; // the part of it where the file has no face
  // Where faces have empty space on both sides, and which do. Besides the bodies that are sheets,
  // these may be flaps of others.
  Walls loose = {};
  Face_list loose_faces = {};

  // The faces of the bodies that are sheets, loose or not.
  Face_list flat_faces() const;
  bool has_overlaps() const;
};

// Groups the faces, classifies each group, and unites the solids, each less its cavities.
Assembly combine(const Soup& soup, Monitor& monitor);

// Adds a line to `result` for each way in which the faces differ from the boundary, openings
// apart, and for each reading that was chosen among several.
void report_difference(const Soup& soup, const Assembly& assembly, Reading_result& result);

struct Sealing {
  std::vector<Cap> caps; // the openings that become faces
  std::size_t hidden = 0, visible = 0;
};

// An opening that another body hides is capped. Throws OPEN for any other if `holes` says so.
Sealing seal(const Soup& soup, const Assembly& assembly, Holes holes);

// A closed path along the axes that meets no point twice.
using Rim_loop = std::vector<Rank_3>;

// The edges that walls lack the reverse of, each as often as it is lacking, and in that direction.
// If not `is_directed`, those that lie on an odd number of walls, once each.
std::vector<Ranked_edge> rim_of(const Walls& walls, bool is_directed);

std::vector<Rim_loop> loops_of(const std::vector<Ranked_edge>& rim, bool is_directed);

// Walls whose boundary is `loop`. A flat loop is filled in its plane. A bent one is drawn along an
// axis to a side of its box, in the way that lies least on `faces`, and then takes least area.
Walls cap_of(const Rim_loop& loop, const Wall_index& faces, const Grid& grid);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
