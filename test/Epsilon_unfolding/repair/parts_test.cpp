// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include "straighten/placement.h"

#include <gtest/gtest.h>

namespace {

using namespace faults;

// A block figure in sixteenths. An arm and a leg swing alike; the head has a hat.
Model posed_figure(Random& random, int digits) {
  const auto limb = [&](const shapes::Voxel& low, const shapes::Voxel& high, const Vector& angles,
                        const shapes::Voxel& joint) {
    const Model local = turned(scaled(box_of(low, high), Number(1) / 16), angles, 17);
    return turned(
        moved(local, {Number(joint[0]) / 16, Number(joint[1]) / 16, Number(joint[2]) / 16}), {},
        digits);
  };
  const double swing = 0.05 + random.below(600) / 1000.0;
  const Vector look{random.below(500) / 1000.0, 0.05 + random.below(500) / 1000.0, 0};
  return limb({-4, 0, -2}, {4, 12, 2}, {}, {0, 12, 0}) +
         limb({-4, 0, -4}, {4, 8, 4}, look, {0, 24, 0}) +
         limb({-5, 6, -5}, {5, 9, 5}, look, {0, 24, 0}) +
         limb({0, -12, -2}, {4, 0, 2}, {swing, 0, 0}, {4, 24, 0}) +
         limb({-4, -12, -2}, {0, 0, 2}, {swing, 0, 0}, {0, 12, 0}) +
         limb({0, -12, -2}, {4, 0, 2}, {-swing, 0, 0}, {0, 12, 0});
}

TEST(Parts, AreFoundInAPosedFigureAtAnyPrecision) {
  for (const int digits : {17, 6, -6, -5, -4})
    for (unsigned seed = 0; seed < 12; ++seed) {
      SCOPED_TRACE(std::to_string(digits) + " digits, seed " + std::to_string(seed));
      Random random(seed);
      const Model figure = posed_figure(random, digits);
      const Reading reading =
          read_off(seed % 2 == 0 ? figure : unwelded(shapes::triangulated(figure)));
      ASSERT_TRUE(reading) << reading.message;
      EXPECT_EQ(reading.model.placements.size(), 4U);
      EXPECT_FALSE(reading.model.rotation);
      EXPECT_EQ(count_shells(reading.model), 5U);
      EXPECT_NEAR(area_of(reading.model).to_double() * 256, 352 + 512 + 3 * 224, 1);
    }
}

TEST(Parts, GoBackToWhereTheFileHasThem) {
  const Model saved = box_of({0, 0, 0}, {1, 1, 1}) +
                      turned(box_of({0, 0, 0}, {4, 3, 2}), {0.2, 0, 0.5}, -6) +
                      turned(box_of({0, 0, 0}, {1, 2, 1}), {0, 0.3, 0}, -6, 9);
  const Model model = read_off(saved).model;
  ASSERT_EQ(model.placements.size(), 3U);
  EXPECT_EQ(area_of(model), 68);
  EXPECT_LT(model.placements[0].high[0], model.placements[1].low[0]);
  EXPECT_LT(model.placements[1].high[0], model.placements[2].low[0]);
  ASSERT_EQ(model.faces.size(), saved.faces.size());
  for (std::size_t face = 0; face < saved.faces.size(); ++face)
    for (int corner = 0; corner < 4; ++corner) {
      const Point_3& point = model.points[model.faces[face][corner]];
      const Vector back = internal::placed(internal::placement_at(model, point), point);
      for (int axis = 0; axis < 3; ++axis)
        EXPECT_NEAR(back[axis], saved.points[saved.faces[face][corner]][axis].to_double(), 1e-5);
    }
}

TEST(Parts, AreNamedAfterTheirObjects) {
  const std::string text = obj_text(box_of({0, 0, 0}, {1, 1, 1}) +
                                    turned(box_of({2, 0, 0}, {3, 1, 1}), {0, 0, 0.5}, -6));
  const Model model =
      read("m.obj", replaced(replaced(text, "f 1 3", "o body\nf 1 3"), "f 9 11", "o arm\nf 9 11"))
          .model;
  ASSERT_EQ(model.placements.size(), 2U);
  EXPECT_EQ(model.placements[0].name, "body");
  EXPECT_EQ(model.placements[1].name, "arm");
}

TEST(Parts, MayLackTheFaceThatAnotherHides) {
  const Model body = box_of({-4, -2, 0}, {4, 2, 12});
  const Model leg = turned(without_face(box_of({0, -2, -12}, {4, 2, 0}), 1), {0.5, 0, 0}, -6);
  EXPECT_EQ(area_of(read_off(body + leg).model), 352 + 224);
  const Reading lost = read_off(body + moved(leg, {20, 0, 0}));
  EXPECT_EQ(lost.status, Status::OPEN);
  EXPECT_TRUE(lost.says("from (20, -1.755, -0.959) to (24, -1.755, -0.959)")) << lost.message;
}

TEST(Parts, DoNotHideATrulySlantedFace) {
  Model wedge = box_of({0, 0, 0}, {4, 4, 1});
  wedge.points[5][2] = wedge.points[7][2] = 3;
  const Reading reading = read_off(turned(box_of({0, 0, 0}, {9, 9, 9}), {0, 0, 0.5}, -6) + wedge);
  EXPECT_EQ(reading.status, Status::NOT_ORTHOGONAL);
  EXPECT_TRUE(reading.says("face 7 at (0, 0, 1), (4, 0, 3)")) << reading.message;
}

} // namespace
