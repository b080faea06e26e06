// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include <gtest/gtest.h>

namespace {

using namespace faults;

Model without_faces(const Model& model, unsigned mask) {
  return relisted(model, [&](std::size_t face) { return int((mask >> face & 1) == 0); });
}

TEST(Holes, SealsABoxThatLacksItsHiddenFace) {
  const Model head = box_of({0, 0, 0}, {4, 4, 4});
  for (const int sunk : {0, 1})
    for (int form = 0; form < 4; ++form) {
      const Model figure = head + without_face(box_of({1, 1, 4 - sunk}, {3, 2, 5}), 0);
      const Reading reading = read_off(form == 0   ? figure
                                       : form == 1 ? unwelded(shapes::triangulated(figure))
                                       : form == 2 ? reversed(figure)
                                                   : figure + reversed(figure));
      ASSERT_TRUE(reading) << reading.message;
      EXPECT_EQ(area_of(reading.model), 102);
      EXPECT_FALSE(reading.model.is_open);
      EXPECT_TRUE(reading.says("sealed 1 opening"));
    }
}

// As an optimiser does: every face goes that lies wholly in or on other boxes.
TEST(Holes, SealsFiguresThatLackAllHiddenFaces) {
  for (unsigned seed = 0; seed < 190; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    shapes::Voxels voxels = shapes::block({2, 2, 2}, {7, 7, 7});
    Model figure = box_of({2, 2, 2}, {7, 7, 7});
    for (int limb = 0; limb < 3; ++limb) {
      shapes::Voxel low{}, high{};
      for (int k = 0; k < 3; ++k) {
        low[k] = int(random.below(7));
        high[k] = low[k] + 1 + int(random.below(4));
      }
      unsigned hidden = 0;
      for (int face = 0; face < 6; ++face) {
        shapes::Voxel from = low, to = high;
        const int axis = 2 - face / 2;
        from[axis] = face % 2 == 0 ? low[axis] - 1 : high[axis];
        to[axis] = from[axis] + 1;
        hidden |= unsigned(shapes::operator-(shapes::block(from, to), voxels).empty()) << face;
      }
      figure = figure + without_faces(box_of(low, high), hidden);
      voxels = shapes::operator+(voxels, shapes::block(low, high));
    }
    EXPECT_EQ(read_off(figure).outline(), outline(shapes::model_of(voxels)));
  }
}

TEST(Holes, LeavesOutSheetsAndSaysSo) {
  const Model cube = box_of({0, 0, 0}, {4, 4, 4});
  const Model fin = polygon({{1, 2, 4}, {3, 2, 4}, {3, 2, 6}, {1, 2, 6}});
  for (const Model& sheet : {
           fin,
           fin + reversed(fin),
           box_of({1, 2, 4}, {3, 2, 6}),
           polygon({{1, 2, 3}, {3, 2, 3}, {3, 2, 6}, {1, 2, 6}}),
           polygon({{4, 0, 0}, {6, 0, 0}, {6, 4, 0}, {4, 4, 0}}),
           polygon({{1, 2, 4}, {3, 2, 4}, {2, 2, 6}}),
           polygon({{1, 1, 4}, {3, 2, 4}, {3, 2, 6}, {1, 1, 6}}),
           fin + polygon({{1, 2, 6}, {3, 2, 6}, {3, 3, 6}, {1, 3, 6}}),
       })
    for (const Model& model : {cube + sheet, unwelded(cube + sheet)}) {
      const Reading reading = read_off(model);
      EXPECT_EQ(reading.outline(), outline(cube));
      EXPECT_TRUE(reading.says("with no thickness: face"));
    }
}

TEST(Holes, RefusesFillsOrKeepsATrueOpening) {
  const Model cube = box_of({0, 0, 0}, {4, 4, 4});
  for (const auto& [mask, area] : {std::pair(1U, 80), {3U, 64}, {5U, 64}, {21U, 48}, {7U, 48}}) {
    SCOPED_TRACE(mask);
    const Model open = without_faces(cube, mask);
    const Reading refusal = read_off(open);
    EXPECT_EQ(refusal.status, Status::OPEN);
    EXPECT_TRUE(refusal.says("--holes fill") && refusal.says("--holes keep"));
    const Reading filled = read_off(colored(open, {1, 2, 3}), with_holes(Holes::FILL));
    EXPECT_EQ(filled.outline(), outline(cube));
    EXPECT_EQ(areas_by_color(filled.model), (Areas{{0x010203, 96}}));
    EXPECT_FALSE(filled.model.is_open);
    const Reading kept = read_off(open, with_holes(Holes::KEEP));
    EXPECT_EQ(area_of(kept.model), area);
    EXPECT_TRUE(kept.model.is_open);
  }
  const Reading closed = read_off(cube, with_holes(Holes::KEEP));
  EXPECT_TRUE(closed && !closed.model.is_open);
}

TEST(Holes, KeepsTheFloorOpenAndSealsTheChimney) {
  const Model house =
      without_face(box_of({0, 0, 0}, {4, 4, 4}), 0) + without_face(box_of({1, 1, 3}, {2, 2, 6}), 0);
  EXPECT_EQ(area_of(read_off(house, with_holes(Holes::KEEP)).model), 88);
  EXPECT_EQ(area_of(read_off(house, with_holes(Holes::FILL)).model), 104);
}

TEST(Holes, FillsAnyMissingFaceWhateverTheWinding) {
  const Model cup = shapes::model_of(shapes::cup());
  Random random(2);
  for (const Model& whole : {cup, shapes::triangulated(cup)})
    for (std::size_t face = 0; face < whole.faces.size(); face += 7) {
      const Model open = without_face(whole, face);
      EXPECT_EQ(
          read_off(face % 2 == 0 ? open : mixed_winding(open, random), with_holes(Holes::FILL))
              .outline(),
          outline(cup))
          << face;
    }
}

TEST(Holes, FillsWhateverBoxesLackAndKeepsNoMoreThanThat) {
  int with_hole = 0, without_hole = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Model model;
    for (int i = 0; i < 4; ++i) {
      shapes::Voxel low{}, high{};
      for (int k = 0; k < 3; ++k) {
        low[k] = int(random.below(4));
        high[k] = low[k] + int(random.below(4));
      }
      model = model + colored(box_of(low, high), {std::uint8_t(i), 0, 0});
    }
    model = seed % 3 == 0 ? shapes::triangulated(model) : model;
    model = relisted(model, [&](std::size_t) { return random.below(8) == 0 ? -int(seed % 2) : 1; });
    const Reading refused = read_off(model), filled = read_off(model, with_holes(Holes::FILL));
    const Reading kept = read_off(model, with_holes(Holes::KEEP));
    EXPECT_TRUE(filled || filled.says("only sheets")) << filled.message;
    if (!filled)
      continue;
    EXPECT_FALSE(filled.model.is_open);
    // Just the models that filling has to change are refused, and the others do not depend on it.
    const bool has_hole = filled.says("filled ");
    ++(has_hole ? with_hole : without_hole);
    EXPECT_EQ(refused.status, has_hole ? Status::OPEN : Status::SUCCESS) << refused.message;
    if (!has_hole) {
      EXPECT_EQ(refused.outline(), filled.outline());
      EXPECT_EQ(kept.outline(), filled.outline());
    } else if (!kept) {
      EXPECT_TRUE(kept.says("slanted rim")) << kept.message;
    } else {
      EXPECT_TRUE(kept.model.is_open);
      EXPECT_TRUE(kept.says("kept the surface open") ||
                  area_of(kept.model) < area_of(filled.model));
    }
  }
  EXPECT_GT(with_hole, 10);
  EXPECT_GT(without_hole, 10);
}

TEST(Holes, KeepsASheetThatIsAllThereIs) {
  const Model card = polygon({{0, 0, 0}, {3, 0, 0}, {3, 2, 0}, {0, 2, 0}});
  EXPECT_TRUE(read_off(card).says("--holes keep"));
  EXPECT_EQ(read_off(card, with_holes(Holes::FILL)).status, Status::OPEN);
  const Reading kept = read_off(card, with_holes(Holes::KEEP));
  EXPECT_EQ(area_of(kept.model), 6);
  EXPECT_EQ(kept.repairs, std::vector<std::string>{"kept the surface open"});
}

} // namespace
