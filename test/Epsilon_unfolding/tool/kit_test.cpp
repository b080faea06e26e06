// SPDX-License-Identifier: GPL-3.0-or-later
// --kit, on the kinds of model that people bring.
#include "basics/random.h"
#include "tool/command.h"

#include <CGAL/Epsilon_unfolding/unfold_kit.h>

namespace {

using CGAL::Epsilon_unfolding::Number;
using shapes::Model;

// Boxes, each from x to x, y to y and z to z, in thousandths.
Model model_of_boxes(const std::vector<std::array<int, 6>>& boxes) {
  const Model cube = model_of({{0, 0, 0}});
  Model model;
  for (const std::array<int, 6>& sides : boxes) {
    for (std::size_t f = 0; f < cube.faces.size(); ++f) {
      std::vector<std::size_t> cycle;
      for (const std::uint32_t vertex : cube.faces[f])
        cycle.push_back(model.points.size() + vertex);
      model.faces.push_back(cycle);
    }
    for (auto point : cube.points) {
      for (std::size_t k = 0; k < 3; ++k)
        point[k] = Number(sides[2 * k + std::size_t(point[k] == 1)]) / 1000;
      model.points.push_back(point);
    }
  }
  return model;
}

// A body, with limbs that miss its sides by a hair, and wings of little or no thickness.
Model random_figure(unsigned seed) {
  CGAL::Epsilon_unfolding::internal::Random random(seed);
  const auto near = [&](int whole) { return 1000 * whole + 25 * (int(random.below(9)) - 4); };
  return model_of_boxes({{-4000, 4000, 12000, 24000, -2000, 2000},
                         {near(-4), near(0), 0, near(12), near(-2), near(2)},
                         {near(0), near(4), 0, near(12), near(-2), near(2)},
                         {near(-4), near(4), near(24), 32000, near(-4), near(4)},
                         {4000, 14000, 16000, 22000, 0, int(seed % 3)}});
}

Model with_pyramid(Model model, int side) {
  const auto first = std::uint32_t(model.points.size());
  model.points.insert(model.points.end(),
                      {{0, 0, 0}, {side, 0, 0}, {side, side, 0}, {0, side, 0}, {1, 1, -side}});
  model.faces.push_back({first, first + 1, first + 2, first + 3});
  for (std::uint32_t i = 0; i < 4; ++i)
    model.faces.push_back({first + (i + 1) % 4, first + i, first + 4});
  return model;
}

// Adds a plate of thickness 3 with this outline, on top of z = 0.
Model with_plate(Model model, const std::vector<std::array<int, 2>>& outline) {
  const std::size_t first = model.points.size(), count = 2 * outline.size();
  std::vector<std::size_t> bottom, top;
  for (std::size_t i = 0; i < count; i += 2) {
    const auto [x, y] = outline[i / 2];
    const std::size_t here = first + i, next = first + (i + 2) % count;
    model.points.insert(model.points.end(), {{x, y, 0}, {x, y, 3}});
    model.faces.push_back(std::array{here, next, next + 1, here + 1});
    bottom.insert(bottom.begin(), here);
    top.push_back(here + 1);
  }
  model.faces.push_back(bottom);
  model.faces.push_back(top);
  return model;
}

double size_of(const Ended& kit) {
  return std::max({std::stod(kit["/drawings/0/finished_size/0"]),
                   std::stod(kit["/drawings/0/finished_size/1"]),
                   std::stod(kit["/drawings/0/finished_size/2"])});
}

class Kit : public Tool {
protected:
  // Expects a kit that can be built, and the same files from the plain options.
  Ended buildable(const Model& model, const std::string& options = "") const {
    const std::string path = folder.write("m.off", off_of(model));
    const Folder chosen, plain;
    Ended kit = run(path + " --kit --json " + options + " -o " + chosen / "k.svg");
    if (kit.code != 0)
      throw std::runtime_error(kit.err);
    EXPECT_LE(std::stoi(kit["/drawings/0/sheets"]), 12);
    EXPECT_GE(size_of(kit), 40);
    EXPECT_GE(std::stod(kit["/drawings/0/narrowest"]), 3);
    EXPECT_EQ(kit["/warnings"], "[]");
    EXPECT_EQ(run(path + ' ' + kit["/kit_options"] + " -o " + plain / "k.svg").code, 0);
    EXPECT_EQ(plain.names(), chosen.names());
    for (const std::string& name : chosen.names())
      EXPECT_TRUE(plain.read(name) == chosen.read(name)) << name;
    return kit;
  }
};

} // namespace

TEST_F(Kit, OfABlockFitsAHandAndChangesNothing) {
  const Ended kit = buildable(model_of(block({0, 0, 0}, {4, 1, 1})));
  EXPECT_EQ(kit["/kit_options"], "--paper A4 --tabs --join --size 100");
  EXPECT_EQ(kit["/repairs"], "[]");
  EXPECT_TRUE(holds(run("m.off --kit --join --json")["/repairs"], "joined nothing"));
}

TEST_F(Kit, IsALittleSmallerWhereThatSparesASheet) {
  const Ended kit = buildable(model_of({{0, 0, 0}}));
  EXPECT_EQ(size_of(kit), 90);
  EXPECT_EQ(kit["/drawings/0/sheets"], "2");
  EXPECT_EQ(run("m.off --kit --size 100 --json -o k.svg")["/drawings/0/sheets"], "3");
}

TEST_F(Kit, DoesNotAdviseItself) {
  folder.write("m.off", off_of(random_figure(1)));
  const std::string given = run("m.off --kit --size 5 --json -o k.svg")["/warnings"];
  EXPECT_TRUE(holds(given, "would make it 3 mm; --size auto finds"));
  EXPECT_TRUE(holds(given, "a larger size avoids that"));
  EXPECT_FALSE(holds(given, "--kit"));
  const std::string chosen = run("m.off --kit --simplify 0.01 --json -o k.svg")["/warnings"];
  EXPECT_TRUE(holds(chosen, "would make it 3 mm"));
  EXPECT_FALSE(holds(chosen, "--"));
  EXPECT_GT(size_of(buildable(model_of(block({0, 0, 0}, {128, 1, 1})))), 500);
}

TEST_F(Kit, ThatMayNotJoinAdvisesJoining) {
  namespace EU = CGAL::Epsilon_unfolding;
  const Model model =
      model_of_boxes({{0, 9000, 0, 9000, 0, 9000}, {9000, 20370, 9000, 20000, 0, 9000}});
  EU::Kit_options options;
  options.may_join = false;
  EU::Net net;
  ASSERT_TRUE(EU::unfold_kit(folder.write("m.off", off_of(model)), net, {}, options));
  const std::vector<std::string> warnings =
      EU::draw_net(folder / "k.svg", net, options.drawing).warnings;
  ASSERT_EQ(warnings.size(), 1u);
  EXPECT_TRUE(holds(warnings[0], "; --join makes such solids one"));
}

TEST_F(Kit, JoinsAndAddsTabsIfItMayOrIsAskedTo) {
  namespace EU = CGAL::Epsilon_unfolding;
  const std::string path = folder.write("m.off", off_of(model_of({{0, 0, 0}, {1, 1, 0}})));
  for (const bool joins : {false, true}) {
    EU::Kit_options options;
    options.may_join = options.may_add_tabs = false;
    options.reading.join = joins;
    options.drawing.tabs = !joins;
    EU::Net net;
    const EU::Kit_result kit = EU::unfold_kit(path, net, {}, options);
    ASSERT_TRUE(kit);
    EXPECT_EQ(kit.shells, joins ? 1u : 2u);
    EXPECT_EQ(EU::draw_net(folder / "k.svg", net, options.drawing).tabs == 0, joins);
    EXPECT_TRUE(holds(kit.plain_options, joins ? "A4 --join --size" : "A4 --tabs --size"));
  }
}

TEST_F(Kit, OfAFigureWithHairlinesFitsAHandAndKeepsItsWing) {
  for (unsigned seed = 0; seed < 6; ++seed) {
    SCOPED_TRACE(seed);
    const Ended kit = buildable(random_figure(seed));
    EXPECT_LE(size_of(kit), 200);
    EXPECT_LE(std::stoi(kit["/drawings/0/sheets"]), 3);
    EXPECT_EQ(kit["/shells"], "1");
    EXPECT_NEAR(std::stod(kit["/drawings/0/finished_size/0"]) / size_of(kit), 18.0 / 32, 0.005);
    EXPECT_TRUE(holds(kit["/repairs"], "simplified to"));
  }
}

TEST_F(Kit, KeepsVoxelsIfTheSheetsHoldThem) {
  const Model rod = model_of(shapes::operator+(block({0, 0, 0}, {90, 20, 20}), {{7, 20, 7}}));
  EXPECT_FALSE(holds(buildable(rod)["/kit_options"], "--simplify"));
  const Ended on_one = buildable(rod, "--sheets 1");
  EXPECT_TRUE(holds(on_one["/kit_options"], "--simplify"));
  EXPECT_EQ(on_one["/drawings/0/sheets"], "1");
}

TEST_F(Kit, FillsHolesAndLeavesOutCavities) {
  const Model hollow = model_of(block({0, 0, 0}, {3, 3, 3}) - shapes::Voxels{{1, 1, 1}});
  Model open{hollow.points, {}, {}, {}};
  for (std::size_t face = 1; face < hollow.faces.size(); ++face)
    open.faces.push_back(hollow.faces[face]);
  const Ended kit = buildable(open);
  EXPECT_TRUE(holds(kit["/kit_options"], "--holes fill --no-cavities"));
  EXPECT_TRUE(holds(kit["/notes"], "cavities"));
  expect_failure("m.off --kit --holes refuse", 3, "hole");
}

TEST_F(Kit, BoxesInASlantedDetailButNotASlantedModel) {
  const Model cabinet = model_of_boxes({{0, 20000, 0, 20000, 0, 20000}});
  EXPECT_TRUE(holds(buildable(with_pyramid(cabinet, 4))["/kit_options"], "--box-slanted"));
  folder.write("m.off", off_of(with_pyramid(cabinet, 20)));
  expect_failure("m.off --kit", 3, "--box-slanted would change");
}

TEST_F(Kit, BoxesInARoundStandButNotATriangleOrADiscAlone) {
  const Model post = model_of_boxes({{15000, 21000, 15000, 21000, 3000, 15000}});
  const std::vector<std::array<int, 2>> disc = {{25, 0},  {44, 6}, {50, 25}, {44, 44},
                                                {25, 50}, {6, 44}, {0, 25},  {6, 6}};
  EXPECT_TRUE(holds(buildable(with_plate(post, disc))["/kit_options"], "--box-slanted"));
  for (const Model& model : {with_plate({}, disc), with_plate(post, {{0, 0}, {50, 0}, {0, 50}})}) {
    folder.write("m.off", off_of(model));
    expect_failure("m.off --kit --snap 0", 3, "--box-slanted would change");
  }
}

TEST_F(Kit, BoxingInFillsNoHoleAgainstTheOptions) {
  const Model cabinet = with_pyramid(model_of_boxes({{0, 20000, 0, 20000, 0, 20000}}), 4);
  buildable(cabinet, "--holes refuse");
  Model open{cabinet.points, {}, {}, {}};
  for (std::size_t face = 1; face < cabinet.faces.size(); ++face)
    open.faces.push_back(cabinet.faces[face]);
  EXPECT_TRUE(holds(buildable(open)["/repairs"], "filled 1 hole"));
  EXPECT_EQ(run("m.off --box-slanted").code, 0);
  expect_failure("m.off --box-slanted --holes refuse", 3, "hole");
  expect_failure("m.off --kit --holes refuse", 3, "there is a hole");
}

TEST_F(Kit, IsAdvisedWhereJoiningWouldGiveAThinNeck) {
  buildable(model_of_boxes({{0, 9000, 0, 9000, 0, 9000}, {9000, 20370, 9000, 20000, 0, 9011}}));
  const Ended apart = run("m.off --size 60 --paper A4 --tabs -o a.svg --json");
  EXPECT_TRUE(holds(apart["/warnings"], "; --kit makes such solids one"));
}

TEST_F(Kit, SaysIfTheGivenSheetsHoldNoEasyOne) {
  folder.write("m.off", off_of(random_figure(1)));
  EXPECT_TRUE(holds(run("m.off --kit --simplify 0.1 --sheets 1 --json")["/notes"],
                    "found no kit that is easy to build and fits 1 sheet"));
}

TEST_F(Kit, TakesTheOptionsThatAreGiven) {
  const Model figure = random_figure(1);
  EXPECT_EQ(size_of(buildable(figure, "--size 60")), 60);
  EXPECT_EQ(buildable(figure, "--scale 7")["/drawings/0/scale"], "7");
  EXPECT_TRUE(holds(buildable(figure, "--simplify 2")["/kit_options"], "--simplify 2 "));
  EXPECT_TRUE(holds(buildable(figure, "--paper A5")["/kit_options"], "--paper 148x210"));
}

TEST_F(Kit, IsCheckedAgainstTheSimplifiedModel) {
  folder.write("m.off", off_of(random_figure(3)));
  ASSERT_EQ(run("- --kit --simplify 1 -o m.fold", "exec <m.off;").code, 0);
  EXPECT_EQ(run("check m.fold --model m.off --join --simplify 1").code, 0);
  EXPECT_EQ(run("check m.fold --model m.off --join").code, 1);
  expect_failure("m.off --simplify 0", 2, "positive");
}
