// SPDX-License-Identifier: GPL-3.0-or-later
#include "containers/disjoint_sets.h"
#include "kit/drawings.h"

#include <gtest/gtest.h>

#include <set>

namespace drawings {
namespace {

using namespace shapes;

Drawing_result kit_of_model(const Model& model, double scale = 10) {
  return kit_of(net_of(model, kit_options(scale)), kit_options(scale));
}

std::size_t holes_in_pieces(const Net& net) {
  internal::Disjoint_sets outlines(net.flat_points.size());
  std::size_t loops = 0;
  for (const Edge& cut : net.cuts())
    loops += std::size_t(!outlines.unite(cut.source, cut.target));
  const std::vector<std::uint32_t> pieces = net.face_pieces();
  return loops - std::set(pieces.begin(), pieces.end()).size();
}

// Takes the model apart from its last seam, and counts the seams that lead to no opening.
std::size_t seams_out_of_reach(const std::vector<Kit_seam>& seams, std::set<Point_3> open = {}) {
  std::size_t count = 0;
  for (auto seam = seams.rbegin(); seam != seams.rend(); ++seam) {
    count += std::size_t(!seam->closing_side &&
                         open.count(seam->ends[0]) + open.count(seam->ends[1]) == 0);
    open.insert(seam->ends.begin(), seam->ends.end());
  }
  return count;
}

void expect_on_closing_face(const Kit_seam& seam, const Closing_face& face) {
  const std::size_t own = seam.closing_side.value();
  EXPECT_EQ(seam.pieces[own], face.piece);
  EXPECT_FALSE(seam.has_tab[own]);
  EXPECT_TRUE(seam.has_tab[1 - own] || seam.has_strip);
  for (const Point_3& end : seam.ends)
    for (int k = 0; k < 3; ++k)
      EXPECT_TRUE(face.low[k] <= end[k] && end[k] <= face.high[k]);
}

void expect_each_solid_to_end_on_its_face(const Build_plan& plan) {
  std::size_t solid = 0;
  for (std::size_t i = 0; i < plan.seams.size(); ++i) {
    const Kit_seam& seam = plan.seams[i];
    EXPECT_GE(plan.pieces[seam.pieces[0]].solid, solid);
    solid = plan.pieces[seam.pieces[0]].solid;
    const Closing_face& face = plan.solids[solid].closing_face.value();
    ASSERT_EQ(seam.closing_side.has_value(), i >= face.first_seam);
    if (seam.closing_side)
      expect_on_closing_face(seam, face);
  }
}

// A piece is not needed before those with lower numbers in their names have all their seams.
void expect_pieces_in_turn(const Build_plan& plan) {
  std::pair<std::size_t, int> latest;
  for (const Kit_seam& seam : plan.seams) {
    std::pair<std::size_t, int> turn;
    for (const std::size_t side : seam.pieces) {
      const Kit_piece& piece = plan.pieces[side];
      turn = std::max(
          turn,
          {piece.solid, std::stoi("0" + piece.name.substr(plan.solids[piece.solid].name.size()))});
    }
    EXPECT_GE(turn, latest);
    latest = turn;
  }
}

TEST(BuildOrder, KeepsEachSeamInReachAndEndsOnOneFace) {
  std::size_t pieces = 0, wrong_way_round = 0;
  for (unsigned seed = 0; seed < 18; ++seed) {
    SCOPED_TRACE(seed);
    const Voxels voxels = seed % 3 == 0   ? random_voxels(4, 65, seed)
                          : seed % 3 == 1 ? random_branches(40, seed)
                                          : random_carving(8, 6, seed);
    const Drawing_options options = kit_options(6 + seed, parse_paper("A5"));
    const Net net = net_of(model_of(voxels), seed % 4 == 3 ? Drawing_options() : options);
    Build_plan plan = kit_of(net, options).plan;
    EXPECT_LE(seams_out_of_reach(plan.seams), holes_in_pieces(net));
    expect_each_solid_to_end_on_its_face(plan);
    expect_pieces_in_turn(plan);
    pieces += plan.pieces.size();
    std::reverse(plan.seams.begin(), plan.seams.end());
    wrong_way_round += seams_out_of_reach(plan.seams);
  }
  EXPECT_GT(pieces, 60U);
  EXPECT_GT(wrong_way_round, 100U);
}

TEST(BuildOrder, ClosesOnTheUndersideWhicheverAxisIsUp) {
  for (const int up : {0, 1, 2}) {
    Model model = model_of(block({0, 0, 0}, {4, 4, 4}) - Voxels{{3, 3, 3}});
    model.up = up;
    const Closing_face face = kit_of_model(model).plan.solids.at(0).closing_face.value();
    EXPECT_TRUE(face.faces_down);
    EXPECT_EQ(face.high[up], 0);
    EXPECT_EQ(face.area, 40 * 40);
  }
}

TEST(BuildOrder, OfATrayLeadsToItsRimWhichHasNoTab) {
  const Model box = model_of({{0, 0, 0}});
  Model tray = box;
  tray.faces = {};
  tray.is_open = true;
  for (std::size_t f = 0; f < box.faces.size(); ++f)
    if (box.points[box.faces[f][0]][2] + box.points[box.faces[f][2]][2] < 2)
      tray.faces.push_back(box.faces[f]);
  Net net = net_of(tray, kit_options(30));
  const Drawing_result kit = kit_of(net, kit_options(30));
  EXPECT_EQ(kit.seams, 4U);
  EXPECT_EQ(kit.tabs, 4U);
  EXPECT_EQ(kit.warnings, std::vector<std::string>());
  EXPECT_FALSE(kit.plan.solids.at(0).closing_face);
  EXPECT_EQ(seams_out_of_reach(kit.plan.seams, {{0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}}), 0U);
  net.is_open = false;
  EXPECT_EQ(kit_of(net, kit_options(30)).warnings.size(), 1U);
}

std::map<std::string, Touch> touches_of(const Build_plan& plan) {
  std::map<std::string, Touch> touches;
  for (const Kit_contact& contact : plan.contacts)
    touches[plan.solids[contact.solids[0]].name + plan.solids[contact.solids[1]].name] =
        contact.touch;
  return touches;
}

TEST(Solids, AreLetteredBySizeAndTouchOrFloat) {
  const Voxels base = block({0, 0, 0}, {5, 5, 2}), on_edge = block({5, 0, 2}, {6, 4, 3}),
               on_corner = block({-3, -1, 2}, {0, 0, 3}), beside = block({8, 0, 0}, {10, 1, 1});
  const Drawing_result kit =
      kit_of_model(model_of(base + on_edge + on_corner + beside + Voxels{{2, 2, 5}}));
  EXPECT_EQ(touches_of(kit.plan),
            (std::map<std::string, Touch>{{"AB", Touch::EDGE}, {"AC", Touch::CORNER}}));
  std::vector<bool> floats;
  for (const Kit_solid& solid : kit.plan.solids)
    floats.push_back(solid.floats);
  EXPECT_EQ(floats, (std::vector{false, false, false, false, true}));
  ASSERT_EQ(kit.warnings.size(), 1U);
  EXPECT_EQ(occurrences(kit.warnings[0], "; --join "), 1U);
  EXPECT_EQ(kit_of_model(model_of(base + beside)).warnings, std::vector<std::string>());
}

TEST(Solids, HaveNoLetterThatLooksLikeADigitOrAStrip) {
  Voxels cubes;
  for (int i = 0; i < 25; ++i)
    cubes.push_back({2 * i, 0, 0});
  std::vector<std::string> names;
  for (const Kit_solid& solid : kit_of_model(model_of(cubes)).plan.solids)
    names.push_back(solid.name);
  EXPECT_EQ(names, (std::vector<std::string>{"A", "B", "C", "D", "E", "F",  "G", "H", "J",
                                             "K", "L", "M", "N", "P", "Q",  "R", "T", "U",
                                             "V", "W", "X", "Y", "Z", "AA", "AB"}));
}

TEST(Solids, InACavityAreOptionalAndOnSheetsOfTheirOwn) {
  const Voxels hollow = block({0, 0, 0}, {5, 5, 5}) - block({1, 1, 1}, {4, 4, 4});
  const Drawing_options options = kit_options(5);
  const Folder folder;
  const Drawing_result kit =
      drawn(folder / "kit.svg", net_of(model_of(hollow + Voxels{{2, 2, 2}, {-2, 2, 2}}), options),
            options);
  std::vector<std::tuple<bool, bool, std::size_t>> found(kit.plan.solids.size());
  for (const Kit_piece& piece : kit.plan.pieces)
    found[piece.solid] = {kit.plan.solids[piece.solid].is_cavity,
                          kit.plan.solids[piece.solid].is_optional, piece.sheets.at(0)};
  EXPECT_EQ(found, (decltype(found){
                       {false, false, 1}, {false, false, 1}, {true, true, 2}, {false, true, 2}}));
  EXPECT_EQ(occurrences(text_of(kit.files.at(0)), "OPTIONAL"), 0U);
  EXPECT_EQ(occurrences(text_of(kit.files.at(1)), "OPTIONAL"), 1U);
}

// A block of side 4, and a unit cube that is turned about z and has its lowest corner at `to`.
Drawing_result kit_with_turned_cube(const std::array<double, 3>& to) {
  Model model = model_of(block({0, 0, 0}, {4, 4, 4}) + Voxels{{20, 0, 0}});
  model.placements = {{"block", {0, 0, 0}, {4, 4, 4}},
                      {"cube",
                       {20, 0, 0},
                       {21, 1, 1},
                       {{{0.6, 0.8, 0}, {-0.8, 0.6, 0}, {0, 0, 1}}},
                       {to[0] - 12, to[1] + 16, to[2]}}};
  return kit_of_model(model);
}

TEST(Solids, ThatAreTurnedTouchWhereTheFileHadThem) {
  const Drawing_result on_top = kit_with_turned_cube({1, 2, 4});
  EXPECT_EQ(on_top.plan.contacts.at(0).touch, Touch::FACE);
  EXPECT_EQ(on_top.finished_size, (std::array<double, 3>{40, 40, 50}));
  EXPECT_EQ(kit_with_turned_cube({1, 2, 3.5}).plan.contacts.at(0).touch, Touch::OVERLAP);
  EXPECT_EQ(kit_with_turned_cube({4, 2, 1}).plan.contacts.at(0).touch, Touch::EDGE);
  EXPECT_EQ(kit_with_turned_cube({4, 2, 4}).plan.contacts.at(0).touch, Touch::CORNER);
  EXPECT_TRUE(kit_with_turned_cube({1, 2, 4.1}).plan.solids.at(1).floats);
}

} // namespace
} // namespace drawings
