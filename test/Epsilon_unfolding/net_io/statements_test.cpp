// SPDX-License-Identifier: GPL-3.0-or-later
// Whatever a FOLD file states is checked, or named as unchecked.
#include "check/solids.h"
#include "net_io/texts.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

using namespace nets;

namespace {

using Names = std::vector<std::string>;
const std::string data_folder = PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/";

// The parts of a file of the cube's cross. Its arms make it differ from its mirror image in y.
const std::string flat = R"("vertices_coords": [[0,-1],[1,-1],[1,0],[0,0],[1,1],[0,1],[1,2],[0,2],
  [1,3],[0,3],[-1,0],[-1,1],[2,0],[2,1]])";
const std::string flat_in_xz = R"("vertices_coords": [[0,7,1],[1,7,1],[1,7,0],[0,7,0],[1,7,-1],
  [0,7,-1],[1,7,-2],[0,7,-2],[1,7,-3],[0,7,-3],[-1,7,0],[-1,7,-1],[2,7,0],[2,7,-1]])";
const std::string folded = R"("vertices_coords": [[0,0,0],[1,0,0],[1,0,1],[0,0,1],[1,1,1],[0,1,1],
  [1,1,0],[0,1,0],[1,0,0],[0,0,0],[0,0,0],[0,1,0],[1,0,0],[1,1,0]])";
const std::string faces =
    R"("faces_vertices": [[0,1,2,3],[3,2,4,5],[5,4,6,7],[7,6,8,9],[10,3,5,11],[2,12,13,4]])";
const std::string clockwise =
    R"("faces_vertices": [[3,2,1,0],[5,4,2,3],[7,6,4,5],[9,8,6,7],[11,5,3,10],[4,13,12,2]])";
const std::string edges = R"("edges_vertices": [[2,3],[2,4],[3,5],[4,5],[6,7]])";
const std::string mountains = R"("edges_assignment": ["M","M","M","M","M"])";
const std::string angles = R"("edges_foldAngle": [-90,-90,-90,-90,-90])";
const std::string heir = R"("frame_parent": 0, "frame_inherit": true)";

// Each frame is given by its members; the first is the key frame.
Net net_with(const std::vector<Names>& frames) {
  const auto members = [](const Names& frame) {
    std::string text;
    for (const std::string& member : frame)
      text += (text.empty() ? "" : ",") + member;
    return text;
  };
  Names others;
  for (std::size_t f = 1; f < frames.size(); ++f)
    others.push_back('{' + members(frames[f]) + '}');
  return net_from('{' + members(frames[0]) + ",\"file_frames\":[" + members(others) + "]}");
}

testing::AssertionResult is_closed(const Net& net) {
  const Report report = check(net, nullptr);
  return testing::AssertionResult(report && report.checks_run.back() == Check::CLOSURE &&
                                  report.unchecked.empty())
         << report.message << testing::PrintToString(report.unchecked);
}

testing::AssertionResult fails_with(const Net& net, const std::string& cause,
                                    const Model* model = nullptr) {
  const Report report = check(net, model);
  return testing::AssertionResult(report.status == Status::INVALID_NET &&
                                  !report.suggested_tolerance &&
                                  report.message.find(cause) != std::string::npos)
         << report.message;
}

} // namespace

TEST(Frames, InheritEachKeyOnItsOwn) {
  const Names keys{flat, faces, edges, mountains, angles};
  for (unsigned in_child = 0; in_child < 32; ++in_child) {
    std::vector<Names> frames{{R"("file_spec": 1.2)"}, {heir}};
    for (std::size_t k = 0; k < keys.size(); ++k)
      frames[in_child >> k & 1].push_back(keys[k]);
    EXPECT_TRUE(is_closed(net_with(frames))) << in_child;
  }
}

TEST(Frames, InheritFromAnyAncestorButOnlyIfTheySaySo) {
  const std::string heir_of_2 = replaced_once(heir, "0", "2");
  EXPECT_TRUE(is_closed(net_with({{faces}, {heir_of_2, flat, angles}, {heir, edges}})));
  EXPECT_TRUE(net_with({{R"("cgal:open": true)"}, {heir, flat, faces}}).is_open);
  EXPECT_EQ(check(net_with({{flat, faces, edges}, {angles}}), nullptr).unchecked, Names{"frame 1"});
  for (const std::string& link :
       {replaced_once(heir, "true", "false"), replaced_once(heir, "0", "1"), heir_of_2}) {
    const Net net = net_with({{flat, faces}, {link, folded}});
    EXPECT_TRUE(net.folded_points.empty());
    EXPECT_EQ(check(net, nullptr).unchecked, Names{"frame 1"});
  }
}

TEST(Frames, OneThatIsFlatIsTheNetWhateverItIsCalled) {
  const std::string labels = R"("frame_classes": ["foldedForm"], "frame_attributes": ["3D"])";
  EXPECT_TRUE(is_closed(net_with({{labels, flat_in_xz, faces, edges, angles}})));
  EXPECT_TRUE(is_closed(net_with({{labels, folded, faces}, {heir, flat}})));
  EXPECT_EQ(net_with({{flat, faces}, {heir, labels, flat_in_xz}}).folded_points.size(), 14U);
}

TEST(Frames, OneIn3DThatDoesNotFitIsAFault) {
  const auto with_faces = [](const std::string& old, const std::string& with) {
    return net_with({{flat, faces}, {heir, folded, replaced_once(faces, old, with)}});
  };
  EXPECT_TRUE(is_closed(with_faces("[0,1,2,3]", "[9,8,2,3]")));
  EXPECT_TRUE(fails_with(with_faces("[0,1,2,3]", "[0,1,2,5]"),
                         "frame 1 is no 3D form of the net: it tears vertex 3 apart"));
  EXPECT_TRUE(fails_with(with_faces("[0,1,2,3],", ""), "it has 5 faces, not 6"));
  EXPECT_TRUE(fails_with(with_faces("[0,1,2,3]", "[0,1,2]"), "its face 0 has 3 corners"));
}

TEST(Frames, KeepTheirUnit) {
  const std::string cm = R"("frame_unit": "cm")";
  const Net net = net_with({{flat, faces, cm}, {heir, folded}});
  EXPECT_EQ(net.millimeters_per_unit, 10);
  EXPECT_EQ(net_from(text_of(net, Net_format::FOLD)).millimeters_per_unit, 10);
  const Folder folder;
  Model model;
  EXPECT_EQ(read_model(folder.write("a.fold", text_of(net, Net_format::FOLD)), model)
                .millimeters_per_unit,
            10);
  const Net mixed = net_with({{flat, faces, cm}, {heir, folded, replaced_once(cm, "cm", "mm")}});
  EXPECT_EQ(mixed.flat_points[1], (Point_2{10, -10}));
}

TEST(Angles, MustAgreeWithThePointsBesideThem) {
  const auto with = [](const std::string& stated) {
    return net_with({{flat, faces, edges, stated}, {heir, folded}});
  };
  EXPECT_TRUE(is_closed(with(angles)));
  EXPECT_TRUE(with(angles).creases.empty());
  for (const char* angle : {"30", "90", "0", "-89", "-180"})
    EXPECT_TRUE(fails_with(with(replaced_once(angles, "-90", angle)), "fold it by -90 degrees"));
  EXPECT_TRUE(
      fails_with(with(replaced_once(mountains, "M", "V")), "is called a valley, but the 3D"));
  EXPECT_TRUE(fails_with(with(replaced_once(mountains, "M", "F")), "fold it by -90 degrees"));
  const Net nearly = with(replaced_once(angles, "-90", "-90.001"));
  EXPECT_EQ(check(nearly, nullptr).suggested_tolerance, number("1e-5"));
  EXPECT_TRUE(
      fails_with(net_with({{flat, faces, edges}, {heir, folded, replaced_once(angles, "-", "")}}),
                 "has an angle of 90"));
}

TEST(Angles, ThatWeWroteOfASlantedFoldPass) {
  Net roof = net_of({rectangle(-5, 0, 0, 1), rectangle(0, 0, 5, 1)}, true);
  roof.is_open = true;
  for (const auto& [x, y] : roof.flat_points)
    roof.folded_points.push_back({x * 3 / 5, y, abs(x) * 4 / 5});
  const std::string text = text_of(roof, Net_format::FOLD);
  EXPECT_TRUE(check(net_from(text), nullptr));
  EXPECT_FALSE(check(net_from(replaced_once(text, "106.2602", "106.2603")), nullptr));
}

TEST(Angles, UnderTheirOldNameGiveWayAndAreNamed) {
  const std::string wrong = replaced_once(angles, "-90", "30");
  const auto old = [](const std::string& list) { return replaced_once(list, "Angle", "Angles"); };
  const auto with = [](const std::string& one, const std::string& other) {
    return check(net_with({{flat, faces, edges, one, other}}), nullptr);
  };
  EXPECT_TRUE(is_closed(net_with({{flat, faces, edges, old(angles)}})));
  EXPECT_FALSE(with(old(angles), wrong));
  for (const Report& report : {with(old(wrong), angles), with(angles, old(wrong))}) {
    EXPECT_TRUE(report) << report.message;
    EXPECT_EQ(report.unchecked, Names{"'edges_foldAngles'"});
  }
  Net net;
  std::istringstream twice('{' + flat + ',' + faces + ',' + angles + ',' + wrong + '}');
  EXPECT_NE(read_net(twice, net).message.find("edges_foldAngle appears twice"), std::string::npos);
}

TEST(Angles, EndAt180) {
  for (const char* angle : {"270", "-450", "180.5"})
    EXPECT_TRUE(fails_with(net_with({{flat, faces, edges, replaced_once(angles, "-90", angle)}}),
                           "180 degrees at most"));
  const std::string one_angle = R"("edges_foldAngle": [-270,0,0,0,0])";
  EXPECT_TRUE(fails_with(net_with({{flat, faces, edges, mountains, one_angle}}), "180 degrees"));
}

TEST(Mountains, FollowTheNormalsHoweverThePatternLiesOrIsListed) {
  const auto solid = [](const std::string& points, const std::string& listing) {
    Net net = net_with({{points, listing, edges, angles}});
    EXPECT_TRUE(fold_by_creases(net));
    net.creases.clear();
    EXPECT_TRUE(is_closed(net));
    return net.folded_points;
  };
  EXPECT_EQ(solid(flat_in_xz, faces), solid(flat, faces));
  std::vector<Point_3> mirror_image = solid(flat, faces);
  for (Point_3& point : mirror_image)
    point[1] = -point[1];
  EXPECT_EQ(solid(flat, clockwise), mirror_image);
  EXPECT_EQ(solid(flat_in_xz, clockwise), mirror_image);
  EXPECT_TRUE(is_closed(net_with({{flat_in_xz, faces, edges, angles}, {heir, folded}})));
}

TEST(Mountains, OfASolidStayMountainsIfItsFacesAreListedClockwise) {
  const std::string valleys = R"("edges_assignment": ["V","V","V","V","V"])";
  for (const std::string& stated : {mountains, valleys}) {
    const Net net = net_with({{flat, clockwise, edges, stated}, {heir, folded}});
    EXPECT_TRUE(is_closed(net));
    ASSERT_EQ(net.folds().size(), 5U);
    for (const Edge& fold : net.folds())
      EXPECT_EQ(fold.kind, Edge_kind::MOUNTAIN);
    EXPECT_EQ(text_of(net, Net_format::FOLD).find("\"M\""), std::string::npos);
  }
  EXPECT_TRUE(fails_with(
      net_with({{flat, clockwise, edges, replaced_once(valleys, "V", "M")}, {heir, folded}}),
      "but the 3D points"));
}

TEST(Statements, ThatContradictEachOtherAreAFault) {
  const auto with = [](const std::string& stated) {
    return net_with({{flat, faces, edges, stated}});
  };
  EXPECT_TRUE(fails_with(with(replaced_once(mountains, "M", "B")), "is called a border"));
  EXPECT_TRUE(
      fails_with(with(replaced_once(mountains, "M", "Mountain")), "edge 0 has an assignment"));
  EXPECT_TRUE(fails_with(with(replaced_once(angles, "-90,", "")), "has 4 entries for 5 edges"));
  const std::string exact = replaced_once(flat, "coords", "cgal:exactCoords");
  const std::string moved = replaced_once(flat, "[1,0]", "[1,0.5]");
  EXPECT_TRUE(check(net_with({{flat, exact, faces}}), nullptr));
  for (const Net& net : {net_with({{moved, exact, faces}}), net_with({{exact, moved, faces}})})
    EXPECT_TRUE(fails_with(net, "differ at vertex 2"));
}

TEST(Statements, ThatAreNotCheckedAreNamed) {
  const Net net = net_with({{flat, faces, replaced_once(edges, "[6,7]", "[0,2]"), mountains,
                             R"("faceOrders": [[0,1,1]], "edges_faces": null, "frame_title": "a",
                                "frame_attributes": ["orientable"], "frame_unit": "ell")"},
                            {heir, flat_in_xz},
                            {heir, folded, R"("x:y": 1)"}});
  const Report report = check(net, nullptr);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.unchecked,
            (Names{"1 edge listed twice or joining no two faces", "'attribute orientable'",
                   "'faceOrders'", "'unit ell'", "frame 1", "'x:y' of frame 2"}));
}

TEST(Statements, ThatABorderIsFlatAreNamed) {
  const auto unchecked = [](const std::string& stated) {
    return net_with({{flat, faces, R"("edges_vertices": [[0,1]])", stated}}).remarks.unread;
  };
  const Names named{"1 edge listed twice or joining no two faces"};
  EXPECT_EQ(unchecked(R"("edges_assignment": ["F"])"), named);
  EXPECT_EQ(unchecked(R"("edges_assignment": ["J"])"), named);
  EXPECT_EQ(unchecked(R"("edges_assignment": ["B"])"), Names());
  EXPECT_EQ(unchecked(R"("edges_foldAngle": [0])"), Names());
}

TEST(Statements, OfAFoldedCutOrOfFramesWithinAFrameAreNamed) {
  const Net net = net_with({{flat, faces, edges, replaced_once(mountains, "M", "C"), angles},
                            {heir, folded, R"("file_frames": [{}])"}});
  EXPECT_EQ(net.remarks.unread,
            (Names{"1 edge listed twice or joining no two faces", "'file_frames' of frame 1"}));
}

TEST(Placements, ThatAreNotQuiteTheModelsDoNotPassInSilence) {
  Model model = cube();
  Net net = cube_net();
  const Point_3 far{1'000'000, 0, 0};
  model.placements = {{"", far, {far[0] + 1, 1, 1}}};
  EXPECT_EQ(check(net, &model).unchecked, Names{"how it is placed"});
  net.placements = model.placements;
  net.placements[0].translation[1] = 1e-6;
  EXPECT_TRUE(check(net, &model));
  EXPECT_EQ(check(net, &model).unchecked, Names{"the last digits of its placing"});
  net.placements[0].translation[1] = 100;
  EXPECT_TRUE(fails_with(net, "part 0 is not placed as", &model));
  net.placements = model.placements;
  net.placements[0].rotation[1][0] = 1e-5;
  EXPECT_TRUE(fails_with(net, "part 0 is not placed as", &model));
}

TEST(Placements, AreRigidAndTheModels) {
  Model model = cube();
  model.placements = {
      {"", {0, 0, 0}, {1, 1, 1}, {{{0.6, -0.8, 0}, {0.8, 0.6, 0}, {0, 0, 1}}}, {5, 0, 0}}};
  Net net = cube_net();
  net.placements = model.placements;
  EXPECT_TRUE(check(net, &model).unchecked.empty() && check(net, &model));
  EXPECT_EQ(check(net, nullptr).unchecked, Names{"how it is placed"});
  std::vector<Net> wrong(5, net);
  wrong[0].placements[0].rotation[2][2] = -1;
  wrong[1].placements[0].rotation = Placement().rotation;
  wrong[2].placements[0].translation[1] = 0.01;
  wrong[3].placements[0].high[0] = 2;
  wrong[4].placements.push_back(net.placements[0]);
  for (const Net& misplaced : wrong)
    EXPECT_TRUE(fails_with(misplaced, "part 0 is not placed as", &model));
  EXPECT_TRUE(fails_with(wrong[0], "the rotation of part 0 mirrors"));
  net.rotation = Rotation{{{1, 0, 0}, {0, 0.5, 0}, {0, 0, 1}}};
  EXPECT_TRUE(fails_with(net, "the rotation of the net mirrors or distorts it"));
}

TEST(StoredNets, OfRelease009d61dPass) {
  const Report report =
      check(net_from(Folder::content_of(data_folder + "version_1.fold")), nullptr);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.unchecked,
            (Names{"input faces", "bands", "routes", "colours and paint", "how it is placed"}));
}

// It was made of the model beside it, with --holes keep.
TEST(StoredNets, OfReleaseC502bb6PassWithPaintPartsAndRim) {
  const Net net = net_from(Folder::content_of(data_folder + "painted_parts.fold"));
  EXPECT_TRUE(net.is_open);
  EXPECT_EQ(net.placements.size(), 2U);
  EXPECT_EQ(net.paint.images.size(), 1U);
  EXPECT_FALSE(net.paint.decals.empty());
  Reading_options options;
  options.holes = Holes::KEEP;
  Model model;
  ASSERT_TRUE(read_model(data_folder + "painted_parts.gltf", model, options));
  const Report report = check(net, &model);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.checks_run.back(), Check::COVERAGE);
}
