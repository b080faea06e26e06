// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include <gtest/gtest.h>

namespace {

using namespace faults;
using shapes::model_of;
using Texts = std::vector<std::string>;

Texts advice_in(const Reading& reading) {
  Texts texts;
  for (const Reading_advice& advice : reading.advice)
    texts.push_back(advice.text);
  return texts;
}

Reading read_as_advised(const Model& model) {
  const Reading_advice advice = read_off(model).advice.at(0);
  Reading_options options = with_holes(advice.holes.value_or(Holes::REFUSE));
  options.snapping_tolerance = advice.snapping_tolerance;
  return read_off(model, options);
}

// A prism on a polygon that is counter-clockwise.
Model prism(const std::vector<Point_2>& base, const Number& height) {
  Polygon top, bottom;
  Model model;
  for (std::size_t i = 0; i < base.size(); ++i) {
    const auto& [x, y] = base[i];
    const auto& [next_x, next_y] = base[(i + 1) % base.size()];
    model =
        model + polygon({{x, y, 0}, {next_x, next_y, 0}, {next_x, next_y, height}, {x, y, height}});
    top.push_back({x, y, height});
    bottom.insert(bottom.begin(), {x, y, 0});
  }
  return model + polygon(top) + polygon(bottom);
}

TEST(Advice, NamesAToleranceThatTakesBevelsOffAndKeepsTheSize) {
  const Number s = number("10.37");
  for (const char* const width : {"0.03", "0.35", "1.2"}) {
    SCOPED_TRACE(width);
    const Number b = number(width);
    const Model piece =
        prism({{b, 0}, {s - b, 0}, {s, b}, {s, s - b}, {s - b, s}, {b, s}, {0, s - b}, {0, b}}, s);
    const Reading refusal = read_off(piece);
    EXPECT_EQ(refusal.status, Status::NOT_ORTHOGONAL);
    ASSERT_TRUE(refusal.suggested_snapping_tolerance);
    const std::string advice = *refusal.suggested_snapping_tolerance->to_decimal();
    EXPECT_TRUE(refusal.says("; --snap " + advice + ' '));
    EXPECT_EQ(read_off(piece, with_tolerance(advice.c_str())).outline(),
              outline(box({0, 0, 0}, {s, s, s})));
  }
}

TEST(Advice, NamesAToleranceForNoiseAndForACrack) {
  const Model cup = model_of(shapes::cup());
  const Model cracked = without_face(slab("0", "1"), 5) + without_face(slab("1.004", "2"), 4);
  for (const auto& [model, meant] :
       {std::pair(jittered(cup, "0.01", 2), cup), std::pair(cracked, slab("0", "2"))}) {
    Reading_options options;
    options.snapping_tolerance = read_off(model).suggested_snapping_tolerance;
    ASSERT_TRUE(options.snapping_tolerance);
    EXPECT_EQ(read_off(model, options).outline(), outline(meant));
  }
}

TEST(Advice, IsNotGivenWhereSnappingWouldMakeAnotherShape) {
  const Model round =
      prism({{3, 0}, {7, 0}, {10, 3}, {10, 7}, {7, 10}, {3, 10}, {0, 7}, {0, 3}}, 40);
  for (const auto& [model, status] : {std::pair(round, Status::NOT_ORTHOGONAL),
                                      {prism({{0, 0}, {1, 0}, {0, 1}}, 1), Status::NOT_ORTHOGONAL},
                                      {without_face(slab("0", "1"), 1), Status::OPEN}}) {
    const Reading reading = read_off(model);
    EXPECT_EQ(reading.status, status);
    EXPECT_FALSE(reading.suggested_snapping_tolerance);
    EXPECT_FALSE(reading.says("--snap"));
  }
}

// A cube of side 10 with one edge bevelled by 0.2.
Model bevelled_cube() {
  const Number b = number("0.2");
  return prism({{b, 0}, {10, 0}, {10, 10}, {0, 10}, {0, b}}, 10);
}

TEST(Advice, IsNotGivenWhereSnappingWouldLoseAWallARodOrAPart) {
  const Number near = number("5.1");
  EXPECT_EQ(advice_in(read_off(bevelled_cube())), Texts{"--snap 0.2 makes it readable"});
  const Model tower = box_of({7, 7, 10}, {9, 9, 14}); // so that the extent is kept
  for (const Model& thin : {box({5, 2, 10}, {near, 4, 12}), box({5, 5, 10}, {near, near, 13}),
                            box({5, 5, 12}, {near, near, number("12.1")})}) {
    const Reading reading = read_off(bevelled_cube() + tower + thin);
    EXPECT_EQ(reading.status, Status::NOT_ORTHOGONAL);
    EXPECT_EQ(advice_in(reading), Texts());
  }
  const Model flag = polygon({{5, 2, 10}, {5, 4, 10}, {5, 4, 12}, {5, 2, 12}});
  EXPECT_EQ(read_off(bevelled_cube() + tower + flag).advice.size(), 1U);
}

TEST(Advice, IsNotGivenWhereSnappingWouldLoseARodWhoseEndsAreHeld) {
  const Number side = number("5.1");
  const Model rod = box({5, 5, 10}, {side, side, 13}), tower = box_of({7, 7, 10}, {9, 9, 14});
  for (const Model& holder : {box_of({3, 3, 13}, {7, 7, 16}),
                              polygon({{5, 5, 11}, {5, 5, 13}, {5, 2, 13}, {5, 2, 11}})}) {
    EXPECT_EQ(read_off(bevelled_cube() + tower + holder).advice.size(), 1U);
    EXPECT_EQ(advice_in(read_off(bevelled_cube() + tower + holder + rod)), Texts());
  }
}

TEST(Advice, IsGivenWhereSnappingLosesOnlyASliverOverANarrowNotch) {
  const Number tolerance = read_off(bevelled_cube()).suggested_snapping_tolerance.value();
  const Number far = 4 + tolerance * 7 / 4, side = number("5.01"), top = number("13.01");
  const Model notched =
      bevelled_cube() + box_of({2, 2, 10}, {4, 8, 16}) + box({far, 2, 10}, {8, 8, 16});
  const Model sliver = box({4, 5, 13}, {far, side, top});
  EXPECT_EQ(read_off(notched + sliver).suggested_snapping_tolerance, tolerance);
}

// At 0.1 the side of the knob passes for straight, so it gets no box, yet is not snapped flat.
TEST(Advice, IsTriedWithTheBoxesThatItsToleranceGives) {
  const Model knob = prism({{8, 8}, {14, 8}, {number("14.15"), 14}, {8, 14}}, 4);
  const Model model = box_of({0, 0, 0}, {20, 20, 20}) + moved(knob, {0, 0, 20}) +
                      box({number("20.1"), 0, 0}, {40, 20, 20});
  Reading_options options;
  options.box_slanted = true;
  const Reading apart = read_off(model, options);
  ASSERT_EQ(apart.advice.size(), 1U);
  options.snapping_tolerance = apart.advice[0].snapping_tolerance;
  const Reading whole = read_off(model, options);
  ASSERT_TRUE(whole) << whole.message;
  EXPECT_EQ(count_shells(whole.model), 1U);
}

// Its walls taper from 1 to nothing.
Model tapered_crate() {
  Model pit = reversed(without_face(box_of({0, 0, 3}, {24, 16, 12}), 1));
  for (Point_3& point : pit.points)
    for (int k = 0; k < 2; ++k)
      point[k] += (point[k] == 0 ? 1 : -1) * int(point[2] == 3);
  return without_face(box_of({0, 0, 0}, {24, 16, 12}), 1) + pit;
}

TEST(Advice, IsNotGivenWhereSnappingWouldFlattenTaperedWalls) {
  const Model crate = tapered_crate();
  // A thin floor would go flat with the walls, and what is left would pass for an open box.
  for (const Model& model :
       {crate, mapped(crate, [](Point_3 p) { return p[2] = p[2] == 3 ? 1 : p[2], p; })}) {
    // A bit for each face that is turned over; the last face never is.
    for (unsigned flips = 0; flips < 512; flips += 3) {
      const Reading reading = read_off(
          relisted(model, [&](std::size_t face) { return (flips >> face & 1) != 0 ? -1 : 1; }));
      EXPECT_EQ(reading.status, Status::NOT_ORTHOGONAL);
      EXPECT_EQ(advice_in(reading), Texts()) << flips;
    }
  }
}

// Each face is listed again or not, and each copy runs either way. Round 0 is all both ways.
Model repeated_any_way(const Model& model, unsigned round) {
  Random random(round);
  const auto again = [&](std::size_t) {
    return round < 3 ? (round == 1 ? 1 : -1) : int(random.below(3)) - 1;
  };
  const Model first = round % 3 == 2 ? mixed_winding(model, random) : model;
  return welded(first + relisted(model, again));
}

TEST(Advice, KeepsWallsCavitiesAndRodsHoweverOftenTheirFacesAreListed) {
  const Number half = number("0.5"), near = number("5.1");
  const Model askew = mapped(box_of({0, 0, 0}, {100, 100, 100}), [](Point_3 p) {
    return p[0] += int(p == Point_3{100, 100, 100}), p;
  });
  const Model hollow =
      askew + reversed(box({half, half, half}, {100 - half, 100 - half, 100 - half}));
  const Model rod =
      bevelled_cube() + box_of({7, 7, 10}, {9, 9, 14}) + box({5, 5, 10}, {near, near, 13});
  for (unsigned round = 0; round < 40; ++round) {
    SCOPED_TRACE(round);
    for (const Model& model : {tapered_crate(), hollow, rod})
      EXPECT_FALSE(read_off(repeated_any_way(model, round)).says("--snap"));
    EXPECT_EQ(read_as_advised(repeated_any_way(bevelled_cube(), round)).outline(),
              outline(box_of({0, 0, 0}, {10, 10, 10})));
  }
}

TEST(Advice, IsGivenDespiteTwoSidedFlagsWingsAndInnerWalls) {
  const auto two_sided = [](const Model& sheet) { return sheet + reversed(sheet); };
  const Model flag = polygon({{10, 0, 10}, {10, 10, 10}, {10, 10, 14}, {10, 0, 14}});
  const Model wing = polygon({{10, 0, 10}, {10, 10, 10}, {13, 10, 14}, {13, 0, 14}});
  const Model tip = polygon({{13, 0, 14}, {13, 10, 14}, {17, 10, 15}, {17, 0, 15}});
  const Model neighbor = box_of({10, 0, 0}, {20, 10, 10});
  const Model hem = polygon({{10, 0, 14}, {10, 10, 14}, {13, 10, 14}, {13, 0, 14}});
  const Model notched = prism({{20, 0}, {30, 0}, {30, 5}, {25, 5}, {25, 10}, {20, 10}}, 10) +
                        box_of({25, 5, 0}, {30, 10, 10});
  const Model flush = box_of({2, 2, 5}, {4, 4, 10}); // its top coincides with the cube's
  for (const Model& extra : {two_sided(flag), two_sided(shapes::triangulated(flag)) + flush,
                             two_sided(wing) + flush, two_sided(wing) + two_sided(tip),
                             neighbor + flush, two_sided(flag + hem) + flush, notched + flush})
    EXPECT_EQ(advice_in(read_off(bevelled_cube() + extra)), Texts{"--snap 0.2 makes it readable"});
  EXPECT_EQ(read_off(welded(bevelled_cube() + two_sided(flag))).advice.size(), 1U);
}

TEST(Advice, IsNotGivenWhereSnappingWouldTakeATenthOffACube) {
  const Model grooved =
      prism({{0, 0}, {20, 0}, {20, 16}, {20, 20}, {14, 20}, {10, 18}, {6, 20}, {0, 20}}, 20);
  EXPECT_EQ(advice_in(read_off(grooved)), Texts());
}

TEST(Advice, IsNotGivenWhereSnappingWouldLoseAPointedPlate) {
  const Number thin = number("0.1"), b = number("0.2");
  const Model plate = prism({{10, 0}, {12, 3}, {12, 7}, {10, 10}}, thin);
  // The floor is one face with the underside of its tongue.
  const Model tongued =
      without_face(without_face(bevelled_cube(), 6), 1) + without_face(without_face(plate, 5), 3) +
      polygon({{10, 0, thin}, {10, 10, thin}, {10, 10, 10}, {10, 0, 10}}) +
      polygon({{0, b, 0}, {0, 10, 0}, {10, 10, 0}, {12, 7, 0}, {12, 3, 0}, {10, 0, 0}, {b, 0, 0}});
  const Model tower = box_of({7, 7, 10}, {13, 9, 14}); // so that the extent is kept
  const Model pennant = polygon({{5, 2, 10}, {5, 4, 10}, {5, 2, 12}});
  EXPECT_EQ(read_off(bevelled_cube() + tower + pennant).advice.size(), 1U);
  for (const Model& model : {tongued, bevelled_cube() + plate,
                             bevelled_cube() + prism({{10, 0}, {12, 5}, {10, 10}}, thin)})
    for (const Model& form : {model, remade(model, fan_of)})
      for (const Model& others : {Model(), tower, tower + pennant})
        EXPECT_EQ(advice_in(read_off(form + others)), Texts());
}

TEST(Advice, IsNotNeededWhereAFourthDecimalGaveASheetAThickness) {
  const Model cracked = without_face(slab("0", "1"), 5) + without_face(slab("1.0001", "2"), 4);
  const Model fin =
      box({number("0.2"), number("0.2"), 1}, {number("0.2001"), number("0.5"), number("1.5")});
  const Reading reading = read_off(cracked + fin);
  EXPECT_EQ(reading.outline(), outline(slab("0", "2")));
  EXPECT_TRUE(reading.says("with no thickness"));
}

TEST(Advice, FillsASteppedPyramidThatHasNoBottom) {
  Model open, closed;
  for (int step = 0; step < 30; ++step) {
    const Model layer = box_of({step, step, step}, {200 - step, 200 - step, step + 1});
    open = open + without_face(layer, 0);
    closed = closed + layer;
  }
  EXPECT_EQ(read_off(open).status, Status::OPEN);
  EXPECT_EQ(read_as_advised(open).outline(), read_off(closed).outline());
}

TEST(Advice, NamesWhatMakesACubeOfSixPlanes) {
  const Model planes = remade(box_of({0, 0, 0}, {5, 5, 5}), [](Polygon face) {
    for (int k = 0; k < 3; ++k)
      if (face[0][k] == face[2][k])
        for (Point_3& corner : face)
          corner[k] += number(corner[k] == 0 ? "0.01" : "-0.01");
    return std::vector<Polygon>{face};
  });
  EXPECT_EQ(advice_in(read_off(planes)), Texts{"--snap 0.01 makes it readable"});
  EXPECT_EQ(read_as_advised(planes).outline(), outline(box_of({0, 0, 0}, {5, 5, 5})));
}

TEST(Advice, NamesOnlyTheWaysWithHolesThatWorkAndAreNew) {
  const Model cube = box_of({0, 0, 0}, {4, 4, 4});
  const std::string fill = "--holes fill caps it", keep = "--holes keep unfolds it open";
  EXPECT_EQ(advice_in(read_off(without_face(cube, 1))), (Texts{fill, keep}));
  const Model torn = without_face(shapes::triangulated(cube), 1);
  EXPECT_EQ(advice_in(read_off(torn)), Texts{fill});
  EXPECT_EQ(advice_in(read_off(torn, with_holes(Holes::KEEP))), Texts{fill});
  const Model card = relisted(cube, [](std::size_t face) { return int(face == 0); });
  EXPECT_EQ(advice_in(read_off(card, with_holes(Holes::FILL))), Texts{keep});
  const Model folded = relisted(cube, [](std::size_t face) { return int(face == 0 || face == 2); });
  EXPECT_EQ(advice_in(read_off(folded)), Texts{keep});
}

TEST(Advice, NamesTwoOptionsWhereOneWillNotDo) {
  const Model model = without_face(bevelled_cube(), 1);
  EXPECT_FALSE(read_off(model).suggested_snapping_tolerance);
  EXPECT_EQ(read_as_advised(model).outline(), outline(box_of({0, 0, 0}, {10, 10, 10})));
}

TEST(Advice, NamesTheSnappingThatClosesTheGapsBetweenVoxels) {
  const auto cubes = [](const char* side) {
    Model model;
    for (const auto& [x, y, z] : shapes::block({0, 0, 0}, {3, 2, 1}))
      model = model + moved(scaled(box_of({0, 0, 0}, {1, 1, 1}), number(side)), {x, y, z});
    return model;
  };
  const Reading gapped = read_off(cubes("0.9"));
  EXPECT_EQ(count_shells(gapped.model), 6U);
  EXPECT_EQ(
      advice_in(gapped),
      Texts{"the model is 6 solids with narrow gaps between them; --snap 0.1 makes them 1 solid"});
  EXPECT_EQ(count_shells(read_as_advised(cubes("0.9")).model), 1U);
  EXPECT_EQ(advice_in(read_off(cubes("0.9"), with_tolerance("0"))), Texts());
  EXPECT_EQ(advice_in(read_off(cubes("0.7"))), Texts());
}

TEST(Advice, CountsTheSolidsThatJoiningLeaves) {
  Reading_options joining;
  joining.join = true;
  const Model pair = box_of({0, 0, 0}, {10, 10, 10}) + box_of({10, 10, 0}, {20, 20, 10});
  const Model apart = pair + box_of({-11, 0, 0}, {-1, 10, 10});
  const std::string gaps = " solids with narrow gaps between them; --snap 1 makes them ";
  EXPECT_EQ(advice_in(read_off(apart)), Texts{"the model is 3" + gaps + "2 solids"});
  for (const Model& model : {apart, reversed(apart)})
    EXPECT_EQ(advice_in(read_off(model, joining)), Texts{"the model is 2" + gaps + "1 solid"});
  const Model bridged = pair + box_of({0, 0, 11}, {10, 10, 21});
  EXPECT_EQ(advice_in(read_off(bridged)).size(), 1U);
  EXPECT_EQ(advice_in(read_off(bridged, joining)), Texts());
}

TEST(Advice, ClosesNoGapThatIsAsWideAsAWall) {
  const auto cube = [](int inset) {
    return box_of({inset, inset, inset}, {100 - inset, 100 - inset, 100 - inset});
  };
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    const Reading nest = read_off(mixed_winding(cube(0) + cube(1) + cube(2) + cube(3), random));
    EXPECT_TRUE(nest);
    EXPECT_EQ(advice_in(nest), Texts());
  }
  const Model thick = cube(0) + reversed(cube(10)) + cube(11);
  EXPECT_EQ(count_shells(read_as_advised(thick).model), 1U);
}

TEST(Advice, ReadsOnlyOnceWhereNoSolidsFaceEachOther) {
  const auto reports = [](const Model& model, Reading_options options) {
    int count = 0;
    options.visitor = [&](const Progress&) { return ++count > 0; };
    EXPECT_TRUE(read_off(model, options));
    return count;
  };
  const Model cube = box_of({0, 0, 0}, {10, 10, 10});
  const Model aside = cube + box_of({11, 30, 0}, {21, 40, 10});
  const Model facing = cube + box_of({11, 0, 0}, {21, 10, 10});
  const Model far = cube + box_of({20, 30, 0}, {30, 40, 10});
  EXPECT_EQ(reports(aside, {}), reports(far, {}));
  EXPECT_GT(reports(facing, {}), reports(far, {}));
}

} // namespace
