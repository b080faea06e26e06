// SPDX-License-Identifier: GPL-3.0-or-later
// Artists outline a figure with a slightly larger copy that faces inward. Viewers draw only its far
// side, as a rim around the figure; as a solid it would swallow it.
#include "basics/wording.h"
#include "containers/disjoint_sets.h"
#include "containers/numbering.h"
#include "io/limits.h"
#include "read/gltf/gltf_mesh.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Triangle = std::array<Eigen::Vector3d, 3>;

// Some triangles of one primitive.
struct Mesh_piece {
  std::vector<std::size_t> faces;
  Eigen::AlignedBox3d box;
  Eigen::Vector3d normal_sum = Eigen::Vector3d::Zero(), corner = Eigen::Vector3d::Zero();
  double volume = 0; // six times that of the cone from `corner`; negative if they look toward it

  void add(std::size_t face, const Triangle& triangle) {
    const auto& [a, b, c] = triangle;
    const Eigen::Vector3d normal = (b - a).cross(c - a);
    corner = faces.empty() ? a : corner;
    faces.push_back(face);
    box.extend(a).extend(b).extend(c);
    normal_sum += normal;
    volume += (a - corner).dot(normal);
  }

  bool faces_away_from(const Eigen::Vector3d& point) const {
    return volume + (corner - point).dot(normal_sum) > 0;
  }
  bool seems_closed() const { return normal_sum.norm() <= 1e-6 * box.sizes().squaredNorm(); }
};

class Hull_finder {
public:
  explicit Hull_finder(const Parsed_model& parsed) : m_parsed(parsed) {
    for (const Mesh_primitive& primitive : parsed.primitives)
      split(primitive);
    std::stable_sort(m_others.begin(), m_others.end(),
                     [](const Mesh_piece& a, const Mesh_piece& b) { return a.volume > b.volume; });
  }

  std::vector<Mesh_piece> hulls() {
    check_limit(std::uint64_t(m_inward.size()) * m_others.size(), maximum_hull_steps, steps_name);
    std::vector<Mesh_piece> found;
    for (Mesh_piece& piece : m_inward)
      if (holds_a_body(piece) && !is_cavity(piece))
        found.push_back(std::move(piece));
    return found;
  }

private:
  static constexpr const char* steps_name = "steps to find outline hulls";

  Triangle triangle(std::size_t face) const {
    Triangle corners;
    for (std::size_t i = 0; i < 3; ++i) {
      const auto& [x, y, z] = m_parsed.model.points[m_parsed.model.faces[face][i]];
      corners[i] = {x.to_double(), y.to_double(), z.to_double()};
    }
    return corners;
  }

  // The shell of each face, from 0. One picture may serve both hull and figure; but a primitive of
  // one plain colour counts as one shell, since it is rather a hollow body that is inside out.
  std::vector<std::uint32_t> shells_of(const Mesh_primitive& primitive) const {
    const Model& model = m_parsed.model;
    const std::size_t count = primitive.end_face - primitive.first_face;
    if (!primitive.is_single_sided || is_plain(primitive))
      return std::vector<std::uint32_t>(count);
    Disjoint_sets joined(count);
    Numbering<std::uint64_t> places;
    std::vector<std::uint32_t> first_users;
    for (std::uint32_t i = 0; i < count; ++i)
      for (const std::uint32_t vertex : model.faces[primitive.first_face + i]) {
        const std::uint32_t place = places.insert(hash_of(model.points[vertex])).first;
        first_users.resize(places.keys().size(), i);
        joined.unite(first_users[place], i);
      }
    return joined.labels();
  }

  // Into the shells that face inward, and the rest.
  void split(const Mesh_primitive& primitive) {
    std::vector<Mesh_piece> shells;
    std::size_t next = primitive.first_face;
    for (const std::uint32_t shell : shells_of(primitive)) {
      shells.resize(std::max<std::size_t>(shells.size(), shell + 1));
      shells[shell].add(next, triangle(next));
      ++next;
    }
    Mesh_piece inward, rest;
    for (const Mesh_piece& shell : shells)
      for (const std::size_t face : shell.faces)
        (primitive.is_single_sided && shell.volume < 0 ? inward : rest).add(face, triangle(face));
    if (!inward.faces.empty())
      m_inward.push_back(std::move(inward));
    if (!rest.faces.empty())
      m_others.push_back(std::move(rest));
  }

  bool is_plain(const Mesh_primitive& primitive) const {
    const auto& colors = m_parsed.model.colors;
    for (std::size_t face = primitive.first_face; face < primitive.end_face; ++face)
      if ((face < m_parsed.face_textures.size() && m_parsed.face_textures[face]) ||
          (face < colors.size() && colors[face] != colors[primitive.first_face]))
        return false;
    return true;
  }

  // The centres of a few faces, from all over the piece.
  std::vector<Eigen::Vector3d> samples_of(const Mesh_piece& piece) const {
    constexpr std::size_t most = 24;
    std::vector<Eigen::Vector3d> samples(std::min(most, piece.faces.size()));
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const auto [a, b, c] = triangle(piece.faces[i * piece.faces.size() / samples.size()]);
      samples[i] = a + ((b - a) + (c - a)) / 3;
    }
    return samples;
  }

  // By solid angles, which need no shared edges: 1 in a body, -1 in a hull, and half that on them.
  double winding_number(const Mesh_piece& piece, const Eigen::Vector3d& point) {
    const bool is_outside = !piece.box.contains(point) && piece.seems_closed();
    constexpr std::uint64_t steps_per_face = 10;
    m_steps += is_outside ? 1 : steps_per_face * piece.faces.size();
    check_limit(m_steps, maximum_hull_steps, steps_name);
    double sum = 0;
    for (std::size_t i = 0; !is_outside && i < piece.faces.size(); ++i) {
      const Triangle corners = triangle(piece.faces[i]);
      const Eigen::Vector3d a = (corners[0] - point).normalized(),
                            b = (corners[1] - point).normalized(),
                            c = (corners[2] - point).normalized();
      if (const double volume = a.dot(b.cross(c)); volume != 0)
        sum += std::atan2(volume, 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return sum / (2 * std::acos(-1.0));
  }

  // The largest few pieces in its box are tried. Most of one will do, as a hull may be flush.
  bool holds_a_body(const Mesh_piece& hull) {
    const auto is_inside = [&](const Eigen::Vector3d& point) {
      return winding_number(hull, point) < -0.99;
    };
    int tries = 8;
    for (const Mesh_piece& body : m_others) {
      if (!hull.box.contains(body.box) || !body.faces_away_from(hull.box.center()))
        continue;
      const std::vector<Eigen::Vector3d> samples = samples_of(body);
      if (2 * std::size_t(std::count_if(samples.begin(), samples.end(), is_inside)) >
          samples.size())
        return true;
      if (--tries == 0)
        break;
    }
    return false;
  }

  // Whether it lies within a body.
  bool is_cavity(const Mesh_piece& piece) {
    for (const Eigen::Vector3d& point : samples_of(piece)) {
      double winding = 0;
      for (const Mesh_piece& body : m_others)
        winding += winding_number(body, point);
      if (winding < 0.75)
        return false;
    }
    return true;
  }

  const Parsed_model& m_parsed;
  std::vector<Mesh_piece> m_inward, m_others;
  std::uint64_t m_steps = 0;
};

} // namespace

void leave_out_outline_hulls(Parsed_model& parsed) {
  const std::vector<Mesh_piece> hulls = Hull_finder(parsed).hulls();
  if (hulls.empty())
    return;
  for (const Mesh_piece& hull : hulls)
    for (const std::size_t face : hull.faces)
      parsed.face_objects[face] = Object_list::none;
  empty_faces_of_no_object(parsed);
  parsed.notes.push_back("left out " + counted(hulls.size(), "outline hull") +
                         ": single-sided, facing inward, and around another mesh");
}

} // namespace CGAL::Epsilon_unfolding::internal
