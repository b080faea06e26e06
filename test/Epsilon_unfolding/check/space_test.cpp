// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/random.h"
#include "check/solids.h"

#include <CGAL/Epsilon_unfolding/check_net.h>
#include <CGAL/Simple_cartesian.h>

using namespace nets;
using shapes::block;
using shapes::model_of;
using shapes::operator+; // NOLINT(misc-unused-using-decls): used on Voxels below
using shapes::operator-; // NOLINT(misc-unused-using-decls): likewise
using Faces = std::vector<std::size_t>;

TEST(Checker, PassesTheCrossAndMeasuresIt) {
  const Report report = check_net(cube_net(), cube());
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.checks_run.size(), 5U);
  EXPECT_EQ(report.faces, 6U);
  EXPECT_EQ(report.pieces, 1U);
  EXPECT_EQ(report.area, 6);
  EXPECT_EQ(report.cut_length, 7);
  EXPECT_EQ(report.neck, 1);
  EXPECT_EQ(check_net(cube_net()).checks_run.size(), 4U);
}

TEST(Edges, AreHingesWhicheverWayRoundEachFaceIsListed) {
  for (unsigned turned = 0; turned < 64; ++turned) {
    Net net = cube_net();
    net.faces = edited(net.faces, [&](auto& cycles) {
      for (unsigned f = 0; f < 6; ++f)
        if ((turned >> f & 1) != 0)
          std::reverse(cycles[f].begin(), cycles[f].end());
    });
    EXPECT_EQ(net.face_pieces(), std::vector<std::uint32_t>(6, 0));
    EXPECT_EQ(net.cuts().size(), 14U);
    ASSERT_EQ(net.folds().size(), 5U);
    for (const Edge& fold : net.folds())
      EXPECT_EQ(fold.kind, Edge_kind::MOUNTAIN) << turned;
  }
}

TEST(Meshes, AFaceThatCannotBeAddedIsAFailure) {
  using Mesh_point = CGAL::Simple_cartesian<double>::Point_3;
  CGAL::Surface_mesh<Mesh_point> mesh;
  ASSERT_TRUE(flat_mesh(cube_net(), mesh));
  for (const std::vector<std::uint32_t>& bad :
       {cycles_of(cube_net().faces)[0], {0, 5, 99}, {0, 5}, {0, 5, 0, 9}}) {
    Net net = cube_net();
    net.faces.push_back(bad);
    EXPECT_EQ(flat_mesh(net, mesh).status, Status::INVALID_NET);
    EXPECT_EQ(folded_mesh(net, mesh).message.find("face 6 "), 0U);
    EXPECT_EQ(mesh.number_of_faces(), 6U);
    EXPECT_TRUE(flat_mesh<Mesh_point>(net).is_empty());
  }
  EXPECT_EQ(folded_mesh(net_of({rectangle(0, 0, 1, 1)}), mesh).status, Status::INVALID_NET);
}

TEST(Checker, TakesAMeshAndNamedParameters) {
  const auto mesh = folded_mesh<CGAL::Simple_cartesian<double>::Point_3>(exploded(cube()));
  EXPECT_TRUE(check_net(cube_net(), mesh));
  EXPECT_FALSE(check_net(exploded(model_of({{1, 0, 0}})), mesh));
  const auto stop = [](const Progress& progress) { return progress.stage != "check"; };
  EXPECT_EQ(check_net(cube_net(), mesh, CGAL::parameters::visitor(stop)).status, Status::CANCELLED);
}

TEST(Checker, TakesAToleranceWithOrWithoutAModel) {
  using Kernel = CGAL::Simple_cartesian<double>;
  const Net net = turned_and_rounded(cube_net());
  const auto np = CGAL::parameters::snapping_tolerance(1e-5).geom_traits(Kernel());
  EXPECT_FALSE(check_net(net));
  EXPECT_TRUE(check_net(net, np));
  EXPECT_TRUE(check_net(net, cube(), np));
  EXPECT_TRUE(check_net(net, folded_mesh<Kernel::Point_3>(exploded(cube())), np));
  EXPECT_EQ(check_net(net, CGAL::parameters::snapping_tolerance(-1)).status,
            Status::INVALID_OPTION);
  EXPECT_EQ(check_net(net, CGAL::parameters::snapping_tolerance(HUGE_VAL)).status,
            Status::INVALID_OPTION);
}

TEST(Checker, ReportsTheSameOnAnyNumberOfThreads) {
  const Model model = model_of(shapes::random_voxels(9, 50, 1));
  Net net = exploded(model);
  ASSERT_GT(net.faces.size(), 1000U);
  EXPECT_TRUE(check(net, &model, {}, {0, 4}));
  for (const std::size_t vertex : {1002, 3502})
    net.flat_points[vertex][0] += Number(1) / 2;
  const Report one = check(net, &model, {}, {0, 1}), four = check(net, &model, {}, {0, 4});
  EXPECT_EQ(failed(one), (std::vector{Check::NON_OVERLAP, Check::RIGIDITY}));
  EXPECT_EQ(failed(four), failed(one));
  EXPECT_EQ(four.message, one.message);
}

TEST(OpenNets, CoverAnOpenModelAndNoOther) {
  const Model closed = model_of({{5, 5, 5}});
  for (std::size_t lost = 0; lost < 6; ++lost) {
    Model tray = closed, other = closed;
    tray.faces = edited(tray.faces, [&](auto& cycles) { cycles.erase(cycles.begin() + lost); });
    other.faces =
        edited(other.faces, [&](auto& cycles) { cycles.erase(cycles.begin() + (lost + 1) % 6); });
    Net net = exploded(tray);
    EXPECT_EQ(failed(check_net(net)), std::vector{Check::CLOSURE});
    net.is_open = true;
    const Report report = check_net(net, tray);
    EXPECT_TRUE(report) << report.message;
    EXPECT_EQ(report.checks_run,
              (std::vector{Check::FACES, Check::NON_OVERLAP, Check::RIGIDITY, Check::COVERAGE}));
    EXPECT_TRUE(check_net(net));
    EXPECT_EQ(failed(check_net(net, other)), std::vector{Check::COVERAGE});
    for (const char* tolerance : {"0", "0.01"})
      EXPECT_EQ(failed(check_within(tolerance, net, &closed)),
                (std::vector{Check::CLOSURE, Check::COVERAGE}));
    mirror(net);
    EXPECT_EQ(failed(check_net(net, tray)), (std::vector{Check::RIGIDITY, Check::COVERAGE}));
    net.folded_points.clear();
    EXPECT_EQ(failed(check_net(net, closed)), std::vector{Check::COVERAGE});
  }
}

TEST(Rigidity, AStretchOfTenToTheMinusThirty) {
  Net net = cube_net();
  for (Point_2& point : net.flat_points)
    if (point[0] == 2)
      point[0] += number("1e-30");
  const Report report = check_net(net, cube());
  EXPECT_EQ(failed(report), std::vector{Check::RIGIDITY});
  EXPECT_EQ(report.faults.at(0).faces, Faces{5});
  EXPECT_NE(report.message.find("by 1e-30; rounded"), std::string::npos) << report.message;
}

TEST(Rigidity, AShearThatKeepsEverySide) {
  Net net = cube_net();
  for (Point_2& point : net.flat_points)
    if (point[1] == 3)
      point = {point[0] + Number(3) / 5, 2 + Number(4) / 5};
  EXPECT_EQ(check_net(net).faults.at(0).faces, Faces{3});
}

TEST(Rigidity, AnyOneCoordinateMovedIsCaught) {
  const Net good = cube_net();
  for (std::size_t v = 0; v < good.flat_points.size(); ++v)
    for (int k = 0; k < 5; ++k) {
      Net net = good;
      (k < 3 ? net.folded_points[v][k] : net.flat_points[v][k - 3]) += Number(1) / 7;
      const Model model = cube();
      const std::vector<Check> checks = failed(check_net(net, model));
      EXPECT_EQ(std::count(checks.begin(), checks.end(), Check::RIGIDITY), 1) << v << ' ' << k;
    }
}

TEST(Rigidity, AWholeNetMirrored) {
  Net net = cube_net();
  net.faces = reversed(net.faces);
  EXPECT_TRUE(check_net(net, cube())) << "the order of listing mirrors nothing";
  mirror(net);
  EXPECT_EQ(failed(check_net(net)), std::vector{Check::RIGIDITY});
  net.faces = reversed(net.faces);
  EXPECT_EQ(failed(check_net(net, cube())), (std::vector{Check::RIGIDITY, Check::COVERAGE}));
  turn(net.folded_points);
  EXPECT_EQ(failed(check_net(net)), std::vector{Check::RIGIDITY});
}

TEST(Rigidity, OneFaceMirrored) {
  for (std::size_t f = 0; f < 6; ++f) {
    Net flipped_flat = exploded(cube()), flipped_folded = flipped_flat;
    std::reverse(&flipped_flat.flat_points[4 * f], &flipped_flat.flat_points[4 * f] + 4);
    std::reverse(&flipped_folded.folded_points[4 * f], &flipped_folded.folded_points[4 * f] + 4);
    for (const Net& net : {flipped_flat, flipped_folded}) {
      const Fault fault = check_net(net).faults.at(0);
      EXPECT_EQ(fault.check, Check::RIGIDITY);
      EXPECT_EQ(std::count(fault.faces.begin(), fault.faces.end(), f), 1) << fault.message;
    }
  }
}

TEST(Rigidity, OneShellOfTwoMirrored) {
  const Model model = model_of({{0, 0, 0}, {5, 0, 0}});
  for (const int x : {0, 5}) {
    Net net = exploded(model);
    const auto is_in_shell = [&](const Point_3& point) { return abs(point[0] - x) < 2; };
    for (Point_3& point : net.folded_points)
      if (is_in_shell(point))
        point[1] = 1 - point[1];
    EXPECT_EQ(failed(check_net(net, model)), (std::vector{Check::RIGIDITY, Check::COVERAGE}));
    for (const Report& report : {check_net(net), check_net(net, model)})
      EXPECT_TRUE(is_in_shell(report.faults.at(0).folded_point.value())) << report.message;
  }
}

TEST(Rigidity, ACavityMirrored) {
  const Model hollow = model_of(block({0, 0, 0}, {3, 3, 3}) - shapes::Voxels{{1, 1, 1}});
  Net net = exploded(hollow);
  const auto is_in_cavity = [](const Point_3& point) {
    return std::all_of(point.begin(), point.end(), [](auto& at) { return at == 1 || at == 2; });
  };
  for (Point_3& point : net.folded_points)
    if (is_in_cavity(point))
      point[1] = 3 - point[1];
  const Report report = check_net(net);
  ASSERT_EQ(failed(report), std::vector{Check::RIGIDITY});
  EXPECT_TRUE(is_in_cavity(report.faults[0].folded_point.value()));
  turn(net.folded_points);
  EXPECT_EQ(check_net(net).unchecked.at(0).find("which side of each shell is out"), 0U);
}

TEST(Coverage, AMissingFace) {
  Net net = cube_net();
  net.faces = edited(net.faces, [](auto& cycles) { cycles.erase(cycles.begin() + 3); });
  const Report report = check_net(net, cube());
  ASSERT_EQ(failed(report), (std::vector{Check::CLOSURE, Check::COVERAGE}));
  const Number half = Number(1) / 2;
  EXPECT_EQ(report.faults[0].folded_point.value()[2], 0);
  EXPECT_EQ(report.faults[0].faces.size(), 1U);
  EXPECT_EQ(report.faults[1].folded_point, (Point_3{half, half, 0}));
}

TEST(Coverage, AWholeSurfaceTwice) {
  Model twice = cube();
  twice.faces = edited(twice.faces, [](auto& cycles) {
    const auto copy = cycles;
    cycles.insert(cycles.end(), copy.begin(), copy.end());
  });
  const Report report = check_net(exploded(twice), cube());
  ASSERT_EQ(failed(report), std::vector{Check::COVERAGE});
  const Faces& faces = report.faults[0].faces;
  EXPECT_EQ(faces.at(1), faces.at(0) + 6);
  EXPECT_EQ(report.faults[0].flat_point, (Point_2{faces[0] + Number(1) / 2, Number(1) / 2}));
}

TEST(Coverage, AnotherModelByTenToTheMinusThirty) {
  Model model = cube();
  for (Point_3& point : model.points)
    point[1] *= 1 + number("1e-30");
  EXPECT_EQ(failed(check_net(cube_net(), model)), std::vector{Check::COVERAGE});
}

TEST(Coverage, CavitiesCount) {
  const shapes::Voxels solid = block({0, 0, 0}, {3, 3, 3}),
                       hollow = solid - shapes::Voxels{{1, 1, 1}};
  EXPECT_TRUE(check_net(exploded(model_of(hollow)), model_of(hollow)));
  EXPECT_TRUE(check_net(exploded(model_of(hollow))));
  EXPECT_FALSE(check_net(exploded(model_of(solid)), model_of(hollow)));
  EXPECT_FALSE(check_net(exploded(model_of(hollow)), model_of(solid)));
}

TEST(Coverage, AVertexOnADiagonalAndAFaceWithoutArea) {
  Model model = shapes::triangulated(cube());
  model.faces = edited(model.faces, [&](auto& cycles) {
    const auto triangle = cycles.front();
    for (int i = 0; i < 3; ++i) {
      const Point_3 a = model.points[triangle[i]], b = model.points[triangle[(i + 1) % 3]];
      model.points.push_back({(2 * a[0] + b[0]) / 3, (2 * a[1] + b[1]) / 3, (2 * a[2] + b[2]) / 3});
      cycles.front().insert(cycles.front().begin() + 2 * i + 1, model.points.size() - 1);
    }
    cycles.push_back({0, 1, 1});
    cycles.push_back({});
  });
  EXPECT_TRUE(check_net(cube_net(), model));
}

TEST(Coverage, RandomSolidsHoweverMeshedOrTurned) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    const shapes::Voxels voxels =
        shapes::random_voxels(3 + seed % 2, 70, seed) + shapes::Voxels{{0, 0, 0}};
    const Model exact = shapes::unevenly_spaced(model_of(voxels), seed);
    Net net = exploded(exact);
    Model model = seed % 2 == 0 ? shapes::triangulated(exact) : exact;
    if (seed % 3 == 0)
      model.faces = reversed(model.faces);
    if (seed % 5 < 2) {
      turn(net.folded_points);
      turn(model.points);
    }
    ASSERT_TRUE(check_net(net, model) && check_net(net)) << seed;

    const std::size_t lost = internal::Random(seed).below(net.faces.size());
    net.faces = edited(net.faces, [&](auto& cycles) { cycles.erase(cycles.begin() + lost); });
    const Report report = check_net(net, model);
    ASSERT_EQ(failed(report), (std::vector{Check::CLOSURE, Check::COVERAGE})) << seed;
    EXPECT_EQ(report.faults[1].message.find("no face covers"), 0U) << report.faults[1].message;
  }
}

TEST(Coverage, WithoutPointsInSpaceOnlyTheAreaCanRefuteIt) {
  Net net = cube_net();
  net.folded_points.clear();
  EXPECT_EQ(check_net(net, cube()).checks_run, (std::vector{Check::FACES, Check::NON_OVERLAP}));
  EXPECT_EQ(check_net(net, model_of(block({0, 0, 0}, {2, 1, 1}))).message,
            "the net's area is 4 less than the model's 10");
}

TEST(Coverage, ABrokenModelIsAStatus) {
  Model model = cube();
  model.faces.push_back({0, 1, 99});
  EXPECT_EQ(check_net(cube_net(), model).status, Status::UNREADABLE);
  EXPECT_EQ(failed(check_net(cube_net(), Model())), std::vector{Check::COVERAGE});
}
