// SPDX-License-Identifier: GPL-3.0-or-later
// Closure and coverage within a tolerance: noise passes, and damage does not.
#include "check/curved.h"
#include "check/solids.h"

#include <numeric>

using namespace nets;
using namespace internal::vectors;
using internal::Random;

namespace {

using Corners = std::vector<Point_3>;
const std::vector closure_and_coverage{Check::CLOSURE, Check::COVERAGE};

std::vector<Corners> faces_of(const Model& model) {
  std::vector<Corners> faces(model.faces.size());
  for (std::size_t f = 0; f < faces.size(); ++f)
    for (const std::uint32_t vertex : model.faces[f])
      faces[f].push_back(model.points[vertex]);
  return faces;
}

Model model_with(const std::vector<Corners>& faces) {
  Model model;
  for (const Corners& face : faces) {
    std::vector<std::size_t> cycle(face.size());
    std::iota(cycle.begin(), cycle.end(), model.points.size());
    model.faces.push_back(cycle);
    model.points.insert(model.points.end(), face.begin(), face.end());
  }
  return model;
}

// The net of these faces, each of whose corners is then moved by up to a twentieth of `tolerance`.
Report check_shaken(const std::vector<Corners>& faces, const Model* model, const Number& tolerance,
                    Random& random) {
  Net net = laid_apart(model_with(faces));
  shake(net.folded_points, tolerance / 20, random);
  return check(net, model, {}, {tolerance});
}

// Cuts some convex faces in two, from a corner to a point on a side. That leaves T-junctions.
std::vector<Corners> remeshed(std::vector<Corners> faces, Random& random) {
  for (std::size_t f = faces.size(); f-- > 0;)
    if (random.below(2) == 0) {
      Corners& face = faces[f];
      const Point_3 cut = face[1] + (face[2] - face[1]) * (Number(3 + random.below(5)) / 10);
      const Corners triangle{face[0], std::exchange(face[1], cut), cut};
      faces.push_back(triangle);
    }
  return faces;
}

// A strip along each side of a face, narrower than `width`.
std::vector<Corners> slivers_round(const Corners& face, const Number& width) {
  std::vector<Corners> slivers;
  for (std::size_t i = 0; i < face.size(); ++i) {
    const Point_3 &a = face[i], &b = face[(i + 1) % face.size()];
    const Point_3 inward = direction_of(face[(i + 1 + face.size() / 2) % face.size()] - a) * width;
    slivers.push_back({a, b, b + inward, a + inward});
  }
  return slivers;
}

// Each strip keeps that part of its width.
void cut_last_into_strips(std::vector<Corners>& faces, int strips, const Number& part) {
  const Corners lid = faces.back();
  faces.pop_back();
  const Point_3 step = (lid[3] - lid[0]) * (Number(1) / strips);
  for (int i = 0; i < strips; ++i) {
    const Point_3 from = step * i, to = step * (i + part);
    faces.push_back({lid[0] + from, lid[1] + from, lid[1] + to, lid[0] + to});
  }
}

std::vector<Model> solids(unsigned seed) {
  Model turned = shapes::model_of(shapes::random_branches(4, seed));
  turn(turned.points);
  return {shapes::model_of(shapes::random_voxels(2, 70, seed)), turned, cone(9 + seed), ball(2, 4),
          lathed({{1, 0}, {2, 1}, {1, 2}}, 7)};
}

void expect_damage_found(const Model& model, const Number& tolerance, Random& random) {
  const std::vector<Corners> whole = faces_of(model);
  const std::size_t f = random.below(whole.size());
  Corners moved = whole[f];
  for (Point_3& corner : moved)
    corner = corner + direction_of(area_vector(model.points, model.faces[f])) * (3 * tolerance);
  const std::vector<std::vector<Corners>> replacements{{},
                                                       {whole[f], whole[f]},
                                                       {moved},
                                                       {{whole[f].rbegin(), whole[f].rend()}},
                                                       slivers_round(whole[f], tolerance * 4 / 5)};
  for (std::size_t kind = 0; kind < replacements.size(); ++kind) {
    std::vector<Corners> faces = whole;
    faces.erase(faces.begin() + std::ptrdiff_t(f));
    faces.insert(faces.end(), replacements[kind].begin(), replacements[kind].end());
    SCOPED_TRACE(testing::Message() << "face " << f << ", damage " << kind);
    Net net = laid_apart(model_with(faces));
    shake(net.folded_points, tolerance / 20, random);
    const Report report = check(net, &model, {}, {tolerance});
    EXPECT_EQ(failed(report), closure_and_coverage);
    if (report.suggested_tolerance) {
      EXPECT_EQ(replacements[kind], std::vector<Corners>{moved}); // only that is a small fault
      EXPECT_TRUE(check(net, &model, {}, {*report.suggested_tolerance}));
    }
  }
}

void mutate(unsigned seed, const Number& tolerance) {
  Random random(seed);
  for (const Model& model : solids(seed)) {
    SCOPED_TRACE(testing::Message() << "seed " << seed << ", within " << tolerance << ", "
                                    << model.faces.size() << " faces");
    const Model other_mesh = model_with(remeshed(faces_of(model), random));
    for (const auto& faces : {faces_of(model), remeshed(faces_of(model), random)}) {
      const Report report = check_shaken(faces, &other_mesh, tolerance, random);
      EXPECT_TRUE(report) << report.message;
      EXPECT_EQ(report.checks_run.size(), 5U);
    }
    expect_damage_found(model, tolerance, random);
  }
}

} // namespace

TEST(Mutation, NoisePassesAndDamageFails) {
  mutate(1, number("1e-6"));
  mutate(2, number("1e-4"));
  mutate(3, number("0.01"));
}

TEST(LongMutation, NoisePassesAndDamageFails) {
  for (unsigned seed = 4; seed < 18; ++seed)
    mutate(seed, Number(1) / (100 << (seed % 14)));
}

TEST(Mutation, NoisePassesWhereFacesAreNarrowerThanTheTolerance) {
  Random random(1);
  for (const Model& model : {cone(100), ball(0.2, 8), lathed({{1, 0}, {1, 0.01}}, 60)}) {
    Net net = laid_apart(model_with(remeshed(faces_of(model), random)));
    shake(net.folded_points, number("1e-7"), random);
    for (const char* tolerance : {"1e-5", "0.03", "0.1"}) {
      const Report report = check_within(tolerance, net, &model);
      EXPECT_TRUE(report) << tolerance << ": " << report.message;
    }
  }
}

TEST(Mutation, NoToleranceIsSuggestedForALidThatIsLostOrRepeated) {
  const Model model = cube();
  std::vector<Corners> lost = faces_of(model), twice = lost;
  const std::vector<Corners> slivers = slivers_round(lost.back(), number("0.0008"));
  lost.pop_back();
  lost.insert(lost.end(), slivers.begin(), slivers.end());
  twice.push_back(twice.back());
  for (const std::vector<Corners>& faces : {lost, twice}) {
    Random random(1);
    Net net = laid_apart(model_with(faces));
    shake(net.folded_points, number("1e-5"), random);
    for (const Report& report : {check(net, &model), check(net, nullptr)}) {
      EXPECT_FALSE(report.suggested_tolerance);
      EXPECT_NE(report.message.find("has no mate of its own within 0.001"), std::string::npos)
          << report.message;
    }
    EXPECT_EQ(failed(check_within("0.001", net, &model)), closure_and_coverage);
  }
}

TEST(Mutation, AFineMeshIsNotItsOwnMatch) {
  const Model model = ball(1, 12);
  Model far = ball(0.5, 12);
  for (Point_3& point : far.points)
    point[0] += 100;
  for (const char* tolerance : {"0.001", "0.1", "0.3"})
    for (const Model& other : {far, ball(0.25, 12)})
      EXPECT_EQ(failed(check_within(tolerance, laid_apart(model), &other)),
                std::vector{Check::COVERAGE});
}

TEST(Mutation, AHoleIsNotClosedBySidesThatAreShorterThanTheTolerance) {
  Model cup = lathed({{0, 0}, {1, 1}}, 200);
  cup.faces = edited(cup.faces, [](auto& cycles) { cycles.pop_back(); });
  EXPECT_EQ(failed(check_within("0.1", laid_apart(cup))), std::vector{Check::CLOSURE});
}

TEST(Mutation, AGratingIsNoFace) {
  const Model model = shapes::model_of(shapes::block({0, 0, 0}, {4, 4, 4}));
  std::vector<Corners> faces = faces_of(model);
  cut_last_into_strips(faces, 100, number("0.6"));
  const Report report = check_within("0.005", laid_apart(model_with(faces)), &model);
  EXPECT_EQ(failed(report), std::vector{Check::COVERAGE});
  EXPECT_NE(report.message.find("is 0.4 less than"), std::string::npos) << report.message;
}

TEST(Mutation, StripsThatEachStretchALittleAreNoFace) {
  const Model model = cube();
  std::vector<Corners> faces = faces_of(model);
  cut_last_into_strips(faces, 100, 1);
  Random random(1);
  for (const char* noise : {"0", "1e-6"}) // the first covers the model exactly
    for (const char* scale : {"0.6", "1.001", "1.4"}) {
      Net net = laid_apart(model_with(faces));
      shake(net.folded_points, number(noise), random);
      for (std::size_t v = net.flat_points.size() - 400; v < net.flat_points.size(); ++v)
        net.flat_points[v][1] *= number(scale);
      const Report report = check_within("0.005", net, &model);
      if (scale == std::string("1.001"))
        EXPECT_TRUE(report) << report.message;
      else
        EXPECT_NE(report.message.find("is 0.4 "), std::string::npos) << scale << report.message;
    }
}

TEST(Mutation, AFaceThatFoldsToALineMustLieOnTheModel) {
  const Model model = cube();
  for (const int x : {0, 50}) {
    std::vector<Corners> faces = faces_of(model);
    faces.push_back({{x, 1, 1}, {x + 1, 1, 1}, {x + 1, 1, number("0.9995")}});
    Net net = laid_apart(model_with(faces));
    net.folded_points.back()[2] = 1;
    EXPECT_EQ(failed(check_within("0.001", net, &model)),
              x == 0 ? std::vector<Check>() : std::vector{Check::COVERAGE});
  }
}

TEST(Mutation, ASliverDoesNotDecideWhichSideIsOut) {
  const Number x = number("1.0001"), y = number("0.0001");
  for (const bool is_mirrored : {false, true}) {
    std::vector<Corners> faces = faces_of(cube());
    faces.push_back({{x, 0, 0}, {x, 0, 1}, {x, y, 1}, {x, y, 0}}); // looks into the cube
    for (Corners& face : faces)
      if (is_mirrored)
        std::reverse(face.begin(), face.end());
    EXPECT_EQ(failed(check_within("0.001", laid_apart(model_with(faces)))),
              is_mirrored ? std::vector{Check::RIGIDITY} : std::vector<Check>());
  }
}

TEST(Mutation, OneSmallShellOfManyIsNeitherRepeatedNorMirrored) {
  using shapes::operator+;
  const Model model =
      shapes::model_of(shapes::block({0, 0, 0}, {3, 3, 3}) + shapes::Voxels{{3, 3, 0}});
  std::vector<Corners> twice = faces_of(model), mirrored = twice;
  for (Corners& face : mirrored)
    if (face[0][0] + face[2][0] + face[0][1] + face[2][1] > 12) {
      twice.push_back(face);
      std::reverse(face.begin(), face.end());
    }
  ASSERT_EQ(twice.size(), mirrored.size() + 6);
  Random random(1);
  for (const std::vector<Corners>& faces : {twice, mirrored})
    EXPECT_EQ(failed(check_shaken(faces, &model, number("0.02"), random)),
              std::vector{Check::COVERAGE});
}

TEST(Mutation, AnOpenNetHasTheRimOfItsModel) {
  const Model sheet = model_with({{{0, 0, 0}, {100, 0, 0}, {100, 100, 0}, {0, 100, 0}}});
  std::vector<Corners> faces = faces_of(sheet);
  for (const bool is_patched : {false, true}) {
    if (is_patched)
      faces.push_back({{5, 5, 0}, {6, 5, 0}, {6, 6, 0}, {5, 6, 0}});
    Net net = laid_apart(model_with(faces));
    Random random(1);
    shake(net.folded_points, number("0.001"), random);
    net.is_open = true;
    EXPECT_EQ(bool(check_within("0.01", net, &sheet)), !is_patched);
  }
}

TEST(Mutation, AFaceWithAHoleIsComparedWithoutIt) {
  const std::vector<Point_3> p{{0, 0, 0}, {9, 0, 0}, {9, 9, 0}, {0, 9, 0},
                               {3, 3, 0}, {6, 3, 0}, {6, 6, 0}, {3, 6, 0}};
  std::vector<Corners> frame;
  for (std::size_t i = 0; i < 4; ++i)
    frame.push_back({p[i], p[(i + 1) % 4], p[4 + (i + 1) % 4], p[4 + i]});
  Corners keyhole{p[0], p[1], p[2], p[3], p[0], p[4], p[7], p[6], p[5], p[4]};
  for (std::size_t start = 0; start < keyhole.size(); ++start) {
    std::rotate(keyhole.begin(), keyhole.begin() + 1, keyhole.end());
    Model model = model_with({keyhole});
    model.is_open = true;
    Random random(start);
    EXPECT_TRUE(check_shaken(frame, &model, number("0.01"), random)) << start;
    EXPECT_FALSE(check_shaken({{p[0], p[1], p[2], p[3]}}, &model, number("0.01"), random));
  }
}

TEST(Mutation, ANarrowFaceKeepsItsWidth) {
  Net net = net_of({{{0, 0}, {100, 0}, {50, number("0.5")}}});
  net.folded_points = {{0, 0, 0}, {100, 0, 0}, {50, number("0.1"), 0}};
  net.is_open = true;
  EXPECT_TRUE(check_within("0.4", net));
  EXPECT_EQ(failed(check_within("0.39", net)), std::vector{Check::RIGIDITY});
}
