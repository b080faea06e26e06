// SPDX-License-Identifier: GPL-3.0-or-later
// Surfaces with a rim.
#include "unfoldings.h"

#include "basics/random.h"

namespace {

using namespace shapes;
using namespace support;

// The unit squares whose middles pass a test.
template <class Is_kept>
Model open_part_of(const Voxels& voxels, const Is_kept& is_kept) {
  const Model whole = model_of(voxels);
  Model part;
  part.points = whole.points;
  part.is_open = true;
  for (std::size_t f = 0; f < whole.faces.size(); ++f) {
    const Point_3 &a = whole.points[whole.faces[f][0]], &b = whole.points[whole.faces[f][2]];
    Point_3 middle;
    for (int axis = 0; axis < 3; ++axis)
      middle[axis] = (a[axis] + b[axis]) / 2;
    if (is_kept(middle))
      part.faces.push_back(whole.faces[f]);
  }
  return part;
}

Model tray() {
  return open_part_of(block({0, 0, 0}, {10, 6, 3}), [](const Point_3& at) { return at[2] != 3; });
}

TEST(Open_surface, a_tray_is_five_faces_in_one_piece) {
  for (const Model& model : {tray(), inside_out(tray())}) {
    Model open = model;
    open.is_open = true;
    const auto [net, result] = unfolded(open, settings_for(Method::AUTOMATIC));
    EXPECT_EQ(result.method, Method::GRID);
    EXPECT_EQ(result.pieces, 1U);
    EXPECT_EQ(result.faces, 5U);
    EXPECT_EQ(result.area, 156);
    EXPECT_TRUE(net.is_open);
  }
}

TEST(Open_surface, a_flat_sheet_is_its_own_net) {
  const auto floor = [](const Point_3& at) { return at[2] == 0; };
  EXPECT_EQ(unfolded(open_part_of(block({0, 0, 0}, {3, 2, 1}), floor)).result.faces, 1U);
  const auto [net, result] = unfolded(open_part_of(plate_with_holes(2, 2), floor));
  EXPECT_EQ(result.area, 21);
  EXPECT_EQ(bounds_of_pieces(net).at(0).longer(), 5);
}

TEST(Open_surface, is_refused_by_the_spirals_and_without_the_flag) {
  Model model = tray();
  Net net;
  for (const Method method : {Method::SPIRAL, Method::EPSILON, Method::WINDING})
    EXPECT_EQ(unfold(model, net, settings_for(method)).status, Status::NOT_APPLICABLE);
  model.is_open = false;
  EXPECT_EQ(unfold(model, net, grid_settings()).status, Status::OPEN);
}

TEST(Open_surface, one_that_closes_up_is_a_solid) {
  Model model = inside_out(model_of(cup()));
  model.is_open = true;
  EXPECT_TRUE(unfolds_in_one_piece(model, settings_for(Method::WINDING)));
  EXPECT_EQ(describe(model).cavities, 0U);
}

TEST(Open_surface, is_described_with_its_rims_and_genus) {
  const Description open_box = describe(tray());
  EXPECT_EQ(open_box.high, (Point_3{10, 6, 3}));
  EXPECT_EQ(open_box.area, 156);
  EXPECT_EQ(open_box.corners, 8U);
  EXPECT_EQ(open_box.rims, 1U);
  EXPECT_EQ(open_box.cavities, 0U);
  EXPECT_EQ(open_box.bands[2], std::nullopt);
  const Description tube = describe(
      open_part_of({{0, 0, 0}}, [](const Point_3& at) { return at[2] != 0 && at[2] != 1; }));
  EXPECT_EQ(tube.rims, 2U);
  EXPECT_EQ(tube.genus, 0U);
  const Description ring =
      describe(open_part_of(plate_with_holes(1, 2), [](const Point_3& at) { return at[0] != 0; }));
  EXPECT_EQ(ring.rims, 1U);
  EXPECT_EQ(ring.genus, 1U);
}

TEST(Open_surface, neighbours_must_agree_on_the_outside) {
  Model model = open_part_of({{0, 0, 0}}, [](const Point_3& at) { return at[2] == 0; });
  const auto first = std::uint32_t(model.points.size());
  model.points.insert(model.points.end(), {{0, 0, 0}, {0, 1, 0}, {0, 1, 1}, {0, 0, 1}});
  model.faces.push_back({first, first + 1, first + 2, first + 3});
  EXPECT_EQ(describe(model).status, Status::SELF_INTERSECTING);
}

TEST(Open_surface, random_parts_of_solids_nearly_always_come_in_one_piece_a_shell) {
  std::size_t extra_pieces = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    internal::Random random(seed);
    const auto by_chance = [&](const Point_3&) { return random.below(60) > seed / 2; };
    // Of four faces at an edge at most one goes: two that are left might disagree on the outside.
    const auto sparing = [&](const Point_3& at) {
      return !at[2].to_integer() || !((at[0] + at[1]) / 2).to_integer() || by_chance(at);
    };
    const Model model =
        seed % 2 == 0 ? open_part_of(random_voxels(4, 60, seed), sparing)
                      : open_part_of(seed % 4 == 1 ? notched_cube() : menger_sponge(1), by_chance);
    const Result result = unfolded(model).result;
    extra_pieces += result.pieces - result.shells;
    EXPECT_EQ(result.area, double(model.faces.size()));
    Settings on_sheets = grid_settings();
    on_sheets.algorithm.maximum_piece_size = {{3, Number(5) / 2}};
    on_sheets.algorithm.minimum_width = Number(1) / 3;
    on_sheets.algorithm.room_for_tabs = true;
    EXPECT_GE(unfolded(unevenly_spaced(model, seed), on_sheets).result.pieces, result.shells);
  }
  // Squares that hang together as a tree have only one net, which may overlap.
  EXPECT_LE(extra_pieces, 2U);
}

} // namespace
