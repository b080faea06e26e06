// SPDX-License-Identifier: GPL-3.0-or-later
// The public templates, on CGAL's meshes and kernels.
#include <CGAL/Epsilon_unfolding/check_net.h>
#include <CGAL/epsilon_unfold.h>
#include <CGAL/grid_unfold.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/boost/graph/generators.h>

#include <gtest/gtest.h>

namespace EU = CGAL::Epsilon_unfolding;
namespace np = CGAL::parameters;

namespace {

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
using Exact_kernel = CGAL::Exact_predicates_exact_constructions_kernel;

template <class Graph, class P, class FT>
Graph box_mesh(const FT& x, const FT& y, const FT& z) {
  Graph mesh;
  CGAL::make_hexahedron(P(0, 0, 0), P(x, 0, 0), P(x, y, 0), P(0, y, 0), P(0, y, z), P(0, 0, z),
                        P(x, 0, z), P(x, y, z), mesh);
  return mesh;
}

Mesh plain_box() {
  return box_mesh<Mesh, Point>(3.0, 2.0, 0.1);
}

TEST(Api, TheCallsOfTheContract) {
  const Mesh mesh = plain_box();
  EU::Net net;
  auto result = CGAL::epsilon_unfold(mesh, net);
  ASSERT_TRUE(result) << result.message;
  EXPECT_EQ(result.method, EU::Method::EPSILON);
  EXPECT_EQ(result.slicer, EU::Slicer::NEF);
  EXPECT_TRUE(EU::check_net(net, mesh));

  result = CGAL::grid_unfold(mesh, net, np::random_seed(7));
  EXPECT_EQ(result.faces, 6U);
  EXPECT_EQ(net.folds().size(), 5U);
  EXPECT_EQ(net.cuts().size(), 14U);
  EXPECT_EQ(std::set(net.input_faces.begin(), net.input_faces.end()).size(), 6U);
  EXPECT_TRUE(EU::check_net(net));
  EXPECT_FALSE(EU::check_net(net, box_mesh<Mesh, Point>(3.0, 2.0, 0.2)));

  EXPECT_TRUE(EU::flat_mesh<Point>(net).is_valid(false));
  EXPECT_EQ(EU::folded_mesh<Point>(net).number_of_faces(), 6U);
}

TEST(Api, AnExactPolyhedronStaysExact) {
  using FT = Exact_kernel::FT;
  const FT third = FT(1) / 3, tiny = FT(1) / FT(1e15) / FT(1e15);
  const auto mesh =
      box_mesh<CGAL::Polyhedron_3<Exact_kernel>, Exact_kernel::Point_3>(third, tiny, 1 / tiny);
  for (const EU::Method method : {EU::Method::EPSILON, EU::Method::WINDING, EU::Method::GRID}) {
    EU::Algorithm algorithm;
    algorithm.method = method;
    EU::Net net;
    ASSERT_TRUE(CGAL::epsilon_unfold(mesh, net, np::algorithm(algorithm)));
    const EU::Point_3 far{EU::Number(1) / 3, *EU::Number::parse("1e-30"),
                          *EU::Number::parse("1e30")};
    EXPECT_EQ(*std::max_element(net.folded_points.begin(), net.folded_points.end()), far);
    const auto folded = EU::folded_mesh<Exact_kernel::Point_3>(net);
    EXPECT_EQ(*std::max_element(folded.points().begin(), folded.points().end()),
              Exact_kernel::Point_3(third, tiny, 1 / tiny));
  }
}

TEST(Api, NamedParametersChainInAnyOrder) {
  Mesh mesh = plain_box();
  const auto colors =
      mesh.add_property_map<Mesh::Face_index>("f:c", CGAL::IO::Color(9, 8, 7)).first;
  const auto moved = mesh.add_property_map<Mesh::Vertex_index, Point>("v:moved").first;
  for (const auto vertex : mesh.vertices())
    moved[vertex] = {mesh.point(vertex).x() + 100, mesh.point(vertex).y(), mesh.point(vertex).z()};
  std::set<std::string> stages;
  const auto visitor = [&](const EU::Progress& progress) {
    stages.emplace(progress.stage);
    return true;
  };
  EU::Net net;
  ASSERT_TRUE(CGAL::epsilon_unfold(
      mesh, net,
      np::visitor(visitor).face_color_map(colors).maximum_running_time(1e6).vertex_point_map(
          moved)));
  EXPECT_EQ(net.colors.at(0), (EU::Rgb{9, 8, 7}));
  EXPECT_GE(net.folded_points.at(0)[0], 100);
  EXPECT_EQ(stages, (std::set<std::string>{"surface", "bands", "route", "net", "check"}));
}

TEST(Api, AcceptsGeomTraits) {
  const Mesh mesh = plain_box();
  const auto parameters =
      np::random_seed(3).geom_traits(CGAL::Simple_cartesian<double>()).maximum_number_of_faces(999);
  EU::Net net;
  EXPECT_TRUE(CGAL::epsilon_unfold(mesh, net, parameters));
  EXPECT_TRUE(CGAL::grid_unfold(mesh, net, parameters));
  EXPECT_TRUE(EU::check_net(net, mesh, parameters));
}

TEST(Api, AFailureIsAStatusAndLeavesTheNetAlone) {
  Mesh mesh = plain_box();
  EU::Net net;
  ASSERT_TRUE(CGAL::grid_unfold(mesh, net));
  const auto status = [&](const auto& parameters) {
    const EU::Status given = CGAL::epsilon_unfold(mesh, net, parameters).status;
    EXPECT_EQ(net.faces.size(), 6U);
    return given;
  };
  EXPECT_EQ(status(np::maximum_number_of_faces(5)), EU::Status::TOO_LARGE);
  EXPECT_EQ(status(np::maximum_running_time(1e-12)), EU::Status::TIMED_OUT);
  EXPECT_EQ(status(np::visitor([](const EU::Progress& p) { return p.stage != "check"; })),
            EU::Status::CANCELLED);
  EXPECT_EQ(status(np::snapping_tolerance(-1)), EU::Status::INVALID_OPTION);

  Point& corner = mesh.point(*mesh.vertices().begin());
  corner = {1e-9, 0, 0};
  EXPECT_EQ(status(np::default_values()), EU::Status::NOT_ORTHOGONAL);
  EU::Net snapped;
  EXPECT_EQ(CGAL::epsilon_unfold(mesh, snapped, np::snapping_tolerance(1e-6)).notes.size(), 1U);
  corner = {std::nan(""), 0, 0};
  EXPECT_EQ(status(np::default_values()), EU::Status::NOT_FINITE);
  mesh.clear();
  EXPECT_EQ(status(np::default_values()), EU::Status::EMPTY);
}

} // namespace
