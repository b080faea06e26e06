// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/rotation.h"

#include "basics/failure.h"
#include "snap/decimals.h"
#include "straighten/placement.h"

#include <Eigen/Geometry>
#include <Eigen/SVD>

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Eigen::Matrix3d, Eigen::Vector3d;

constexpr double sine_of_ten_degrees = 0.174;

Vector3d vector_of(const Rounded_point& point) {
  return {point[0], point[1], point[2]};
}

Matrix3d matrix_of(const Rotation& rotation) {
  Matrix3d matrix;
  for (int row = 0; row < 3; ++row)
    matrix.row(row) = vector_of(rotation[row]);
  return matrix;
}

// Along the normal, and as long as the face is large.
Vector3d area_vector(const std::vector<Rounded_point>& points, Polygons::Cycle face) {
  const Vector3d first = face.size() == 0 ? Vector3d::Zero() : vector_of(points[face[0]]);
  Vector3d sum = Vector3d::Zero();
  for (std::size_t i = 1; i + 1 < face.size(); ++i)
    sum += (vector_of(points[face[i]]) - first).cross(vector_of(points[face[i + 1]]) - first);
  return sum / 2;
}

// Scaled so that the longest is about 1, whatever the model's size.
std::vector<Vector3d> area_vectors(const std::vector<Rounded_point>& points,
                                   const Polygons& faces) {
  std::vector<Vector3d> areas;
  double largest = 0;
  for (std::size_t face = 0; face < faces.size(); ++face)
    largest = std::max(largest,
                       areas.emplace_back(area_vector(points, faces[face])).cwiseAbs().maxCoeff());
  for (Vector3d& area : areas)
    area /= largest > 0 ? largest : 1;
  return areas;
}

// The sine of the angle within which two faces are taken to have one direction: about a degree,
// or what `noise` can tilt a face of the mean size by.
double cone_of(const std::vector<Rounded_point>& points, const Polygons& faces, double noise) {
  double sizes = 0;
  for (std::size_t face = 0; face < faces.size(); ++face)
    sizes += std::sqrt(area_vector(points, faces[face]).cwiseAbs().maxCoeff());
  return sizes > 0 ? std::clamp(2 * noise * double(faces.size()) / sizes, 0.02, 0.3) : 0.02;
}

template <class Predicate>
std::optional<Vector3d> largest_direction(const std::vector<Vector3d>& areas,
                                          const Predicate& counts) {
  Vector3d best = Vector3d::Zero();
  for (const Vector3d& area : areas)
    if (area.squaredNorm() > best.squaredNorm() && counts(area.normalized()))
      best = area;
  return best.squaredNorm() > 0 ? std::optional(best.normalized()) : std::nullopt;
}

// The column of `rotation` that an area vector lies along, if any.
std::optional<int> axis_along(const Matrix3d& rotation, const Vector3d& area, double cone) {
  int axis = 0;
  const double along = (rotation.transpose() * area).cwiseAbs2().maxCoeff(&axis);
  return along > (1 - cone * cone) * area.squaredNorm() ? std::optional(axis) : std::nullopt;
}

// Column by column, the total area vector of the faces along it. The rounding errors of vertices
// inside flat areas cancel in these sums.
Matrix3d areas_along(const Matrix3d& rotation, const std::vector<Vector3d>& areas, double cone) {
  Matrix3d sums = Matrix3d::Zero();
  for (const Vector3d& area : areas)
    if (const std::optional<int> axis = axis_along(rotation, area, cone))
      sums.col(*axis) += area.dot(rotation.col(*axis)) > 0 ? area : Vector3d(-area);
  return sums;
}

// The rotation nearest to `sums`.
Matrix3d nearest_rotation(const Matrix3d& sums) {
  const Eigen::JacobiSVD<Matrix3d, Eigen::NoQRPreconditioner> svd(sums, Eigen::ComputeFullU |
                                                                            Eigen::ComputeFullV);
  Matrix3d left = svd.matrixU();
  if (left.determinant() * svd.matrixV().determinant() < 0)
    left.col(2) *= -1;
  return left * svd.matrixV().transpose();
}

Rotation smallest_equivalent(const Matrix3d& rotation) {
  Matrix3d best = rotation;
  for (int first = 0; first < 6; ++first)
    for (int second = 0; second < 6; ++second) {
      Matrix3d other;
      other.col(0) = rotation.col(first % 3) * (first < 3 ? 1 : -1);
      other.col(1) = rotation.col(second % 3) * (second < 3 ? 1 : -1);
      other.col(2) = other.col(0).cross(other.col(1));
      if (first % 3 != second % 3 && other.trace() > best.trace() + 1e-9)
        best = other;
    }
  Rotation rows{};
  for (int row = 0; row < 3; ++row)
    rows[row] = {best(row, 0), best(row, 1), best(row, 2)};
  return rows;
}

} // namespace

std::vector<Rounded_point> rounded_points(const Model& model) {
  std::vector<Rounded_point> points(model.points.size());
  std::transform(model.points.begin(), model.points.end(), points.begin(), rounded);
  return points;
}

Alignment measure_alignment(const std::vector<Rounded_point>& points, const Polygons& faces,
                            double thickness) {
  Alignment alignment;
  for (std::uint32_t face = 0; face < faces.size(); ++face) {
    if (faces[face].size() == 0)
      continue;
    Eigen::AlignedBox3d box;
    for (const std::uint32_t vertex : faces[face])
      box.extend(vector_of(points[vertex]));
    if (const double thinnest = box.sizes().minCoeff(); thinnest <= thickness) {
      alignment.noise = std::max(alignment.noise, thinnest);
      continue;
    }
    const Vector3d area = area_vector(points, faces[face]);
    const double size = std::hypot(area[0], area[1], area[2]);
    if (size > thickness * box.sizes().maxCoeff() / 4) {
      alignment.thickest = std::max(alignment.thickest, box.sizes().minCoeff());
      alignment.slanted_area += size;
      alignment.slanted_face = alignment.slanted_face.value_or(face);
    }
  }
  return alignment;
}

std::optional<Rotation> find_rotation(const std::vector<Rounded_point>& points,
                                      const Polygons& faces, double noise) {
  const std::vector<Vector3d> areas = area_vectors(points, faces);
  const double cone = cone_of(points, faces, noise);
  // The largest face may be a slanted one, so a few others get their turn to start a rotation.
  std::vector<Vector3d> seeds;
  std::optional<Matrix3d> best;
  while (seeds.size() < 4) {
    const std::optional<Vector3d> seed = largest_direction(areas, [&](const Vector3d& direction) {
      return std::all_of(seeds.begin(), seeds.end(), [&](const Vector3d& earlier) {
        return earlier.cross(direction).norm() > cone;
      });
    });
    if (!seed)
      break;
    seeds.push_back(*seed);
    const std::optional<Vector3d> across = largest_direction(
        areas, [&](const Vector3d& direction) { return std::abs(direction.dot(*seed)) < cone; });
    if (!across)
      continue;
    Matrix3d rotation;
    rotation.col(0) = *seed;
    rotation.col(2) = seed->cross(*across).normalized();
    rotation.col(1) = rotation.col(2).cross(*seed);
    const Matrix3d sums = areas_along(rotation, areas, cone);
    if (!best || sums.colwise().norm().sum() > best->colwise().norm().sum())
      best = sums;
  }
  if (!best)
    return std::nullopt;
  return smallest_equivalent(nearest_rotation(areas_along(nearest_rotation(*best), areas, cone)));
}

std::vector<Rounded_point> unrotated(std::vector<Rounded_point> points, const Rotation& rotation) {
  const Matrix3d inverse = matrix_of(rotation).transpose();
  for (Rounded_point& point : points) {
    const Vector3d turned = inverse * vector_of(point);
    point = {turned[0], turned[1], turned[2]};
  }
  return points;
}

bool is_lost_in_noise(const Rotation& rotation, const std::vector<Rounded_point>& points,
                      const Alignment& undone) {
  return angle_of(rotation) * vector_of(sides_of(points)).maxCoeff() <= 2 * undone.noise;
}

Rounded_point sides_of(const std::vector<Rounded_point>& points) {
  Eigen::AlignedBox3d box;
  for (const Rounded_point& point : points)
    box.extend(vector_of(point));
  const Vector3d sides = points.empty() ? Vector3d::Zero() : Vector3d(box.sizes());
  return {sides[0], sides[1], sides[2]};
}

bool are_parallel(const std::vector<Rounded_point>& points, const Polygons& faces) {
  const std::vector<Vector3d> areas = area_vectors(points, faces);
  const auto normal = largest_direction(areas, [](const Vector3d&) { return true; });
  return !normal || std::all_of(areas.begin(), areas.end(), [&](const Vector3d& area) {
    return normal->cross(area).norm() <= sine_of_ten_degrees * area.norm();
  });
}

bool lie_flat(const std::vector<Rounded_point>& points, const Polygons& faces, double thickness) {
  const std::optional<Vector3d> normal =
      largest_direction(area_vectors(points, faces), [](const Vector3d&) { return true; });
  return !normal || std::all_of(points.begin(), points.end(), [&](const Rounded_point& point) {
    return std::abs(normal->dot(vector_of(point) - vector_of(points.front()))) <= thickness;
  });
}

double tilted_share(const std::vector<Rounded_point>& points, const Polygons& faces) {
  double tilted = 0, all = 0;
  for (const Vector3d& area : area_vectors(points, faces)) {
    all += area.norm();
    tilted += axis_along(Matrix3d::Identity(), area, sine_of_ten_degrees) ? 0 : area.norm();
  }
  return all > 0 ? tilted / all : 0;
}

double total_area(const std::vector<Rounded_point>& points, const Polygons& faces) {
  double area = 0;
  for (std::size_t face = 0; face < faces.size(); ++face)
    area += area_vector(points, faces[face]).stableNorm();
  return area;
}

double angle_of(const Rotation& rotation) {
  return Eigen::AngleAxisd(matrix_of(rotation)).angle();
}

std::string show_as_saved(const Model& model, const Point_3& point) {
  if (!model.rotation && model.placements.empty())
    return show(point);
  const Vector3d saved = vector_of(as_saved(model, point));
  const Number unit = power_of_ten(leading_exponent(saved.cwiseAbs().maxCoeff()) - 4);
  const auto short_form = [&](int axis) {
    return nearest_integer(Number::from_double(saved[axis]) / unit) * unit;
  };
  return show(Point_3{short_form(0), short_form(1), short_form(2)});
}

} // namespace CGAL::Epsilon_unfolding::internal
