// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/fold.h"
#include "net_io/texts.h"

using namespace nets;

namespace {

const char* const version_1 = PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/version_1.fold";

// A cube of side 1/3, with something in every table.
Net full_net() {
  Net net = cube_net();
  for (std::size_t v = 0; v < net.flat_points.size(); ++v) {
    for (Number& value : net.flat_points[v])
      value /= 3;
    for (Number& value : net.folded_points[v])
      value = value / 3 + number("0.1");
  }
  net.input_faces = {5, 4, 3, 2, 1, 0};
  net.colors = {Rgb{255, 0, 10}, std::nullopt, Rgb{0, 0, 0},
                Rgb{1, 1, 1},    std::nullopt, std::nullopt};
  net.bands = {0, 0, 0, 0, -1, -1};
  net.routes = {{{{0, 0}, {1, 2, 3}}, {{number("1/7"), 0}, {4, 5, 6}}}, {}};
  net.rotation = Rotation{{{0.6, -0.8, 0}, {0.8, 0.6, 0}, {0, 0, 1}}};
  return net;
}

void expect_same(const Net& a, const Net& b) {
  EXPECT_EQ(a.flat_points, b.flat_points);
  EXPECT_EQ(a.folded_points, b.folded_points);
  EXPECT_EQ(cycles_of(a.faces), cycles_of(b.faces));
  EXPECT_EQ(a.input_faces, b.input_faces);
  EXPECT_EQ(a.colors, b.colors);
  EXPECT_EQ(a.bands, b.bands);
  EXPECT_EQ(a.rotation, b.rotation);
  ASSERT_EQ(a.routes.size(), b.routes.size());
  for (std::size_t r = 0; r < a.routes.size(); ++r)
    EXPECT_TRUE(std::equal(a.routes[r].begin(), a.routes[r].end(), b.routes[r].begin(),
                           b.routes[r].end(), [](const Route_point& p, const Route_point& q) {
                             return p.flat == q.flat && p.folded == q.folded;
                           }));
}

const char* const two_squares =
    R"("vertices_coords": [[0,0],[0.1,0],[2e-1,0],[0,1],[0.1,1],[0.2,1]],
  "faces_vertices": [[0,1,4,3],[1,2,5,4]])";

} // namespace

TEST(Fold, KeepsAllOfANet) {
  const Folder folder;
  Net net;
  ASSERT_TRUE(write_net(folder / "a.FOLD", full_net()));
  ASSERT_TRUE(read_net(folder / "a.FOLD", net));
  expect_same(net, full_net());
}

TEST(Fold, VersionOneStaysReadable) {
  expect_same(net_from(Folder::content_of(version_1)), full_net());
}

TEST(Fold, ANewerVersionIsRefused) {
  expect_refused(replaced_once(Folder::content_of(version_1), "Version\":1", "Version\":2"),
                 "cgal:netVersion is 2, and this program reads only version 1");
}

TEST(Fold, GivesFoldsAndNearestDoubles) {
  const std::string text = text_of(full_net(), Net_format::FOLD);
  const auto count = [&](const std::string& part) {
    std::size_t found = 0;
    for (std::size_t at = 0; (at = text.find(part, at + 1)) != std::string::npos;)
      ++found;
    return found;
  };
  EXPECT_EQ(count("\"B\""), 14U);
  EXPECT_EQ(count("\"M\""), 5U);
  EXPECT_EQ(count("-90"), 5U);
  EXPECT_EQ(count("\"vertices_coords\":[[0,-0.3333333333333333],"), 1U);

  Net roof = net_from(std::string("{") + two_squares + "}");
  for (const auto& [x, y] : roof.flat_points)
    roof.folded_points.push_back({x, y, abs(x - number("0.1")) * number("4/3")});
  EXPECT_NE(text_of(roof, Net_format::FOLD).find(",106.26"), std::string::npos);
}

TEST(Fold, CoordinatesPastTheRangeOfDoubles) {
  const Net net = net_of({rectangle(number("1e-400"), 0, number("1e400"), 1)});
  EXPECT_EQ(net_from(text_of(net, Net_format::FOLD)).flat_points, net.flat_points);
}

TEST(Writing, AllThatIsWrittenIsRead) {
  const Number side = number(("0." + std::string(1999, '7')).c_str());
  const Net net = net_of({rectangle(side * side, 0, 40 + side, 1)});
  for (const Net_format format : {Net_format::FOLD, Net_format::OFF, Net_format::OBJ})
    EXPECT_EQ(net_from(text_of(net, format)).flat_points, net.flat_points);

  const auto status = [](const Net& written, Net_format format) {
    std::ostringstream out;
    return write_net(out, written, format).status;
  };
  Number tiny = number("1e-2000");
  for (int i = 0; i < 6; ++i)
    tiny *= tiny;
  EXPECT_EQ(status(net_of({rectangle(0, 0, tiny, 1)}), Net_format::FOLD), Status::TOO_LARGE);
  EXPECT_EQ(status(net_of({rectangle(0, 0, tiny, 1)}), Net_format::OBJ), Status::TOO_LARGE);
  EXPECT_EQ(status(net_of({rectangle(0, 0, number("4e100"), 1)}), Net_format::OFF),
            Status::TOO_LARGE);
  EXPECT_EQ(status(net_of({{{0, 0}, {1, 1}}}), Net_format::OFF), Status::INVALID_NET);
  EXPECT_EQ(status(Net(), Net_format::FOLD), Status::INVALID_NET);
}

TEST(Fold, OtherToolsNumbersAreExactDecimals) {
  const Net net = net_from(std::string("\xEF\xBB\xBF{\"x:y\": {\"faces_vertices\": [{}]}, ") +
                           two_squares + R"(, "edges_vertices": null})");
  EXPECT_EQ(net.flat_points[2], (Point_2{Number(1) / 5, 0}));
  EXPECT_TRUE(net.folded_points.empty());
  EXPECT_EQ(check(net, nullptr).pieces, 1U);
}

TEST(Fold, WithoutOurKeysAFoldedFrameIsStillChecked) {
  Net net;
  ASSERT_TRUE(read_net(PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/plain_cube.fold", net));
  EXPECT_EQ(net.folded_points, cube_net().folded_points);
  EXPECT_TRUE(check(net, nullptr));
}

TEST(Fold, ACutEdgePartsItsFaces) {
  const Report report =
      check(net_from(std::string("{") + two_squares +
                     R"(, "edges_vertices": [[0,1],[4,1]], "edges_assignment": ["B","C"]})"),
            nullptr);
  EXPECT_TRUE(report);
  EXPECT_EQ(report.pieces, 2U);
}

TEST(Fold, APlainCreasePatternKeepsItsFolds) {
  const auto pattern = [](const std::string& keys) {
    return net_from(std::string("{") + two_squares +
                    R"(, "edges_vertices": [[0,1],[4,1],[7,8]], )" + keys + "}");
  };
  const auto expect_crease = [&](const std::string& keys, Edge_kind kind,
                                 const std::optional<Number>& angle) {
    for (const Net& net : {pattern(keys), net_from(text_of(pattern(keys), Net_format::FOLD))}) {
      EXPECT_EQ(net.creases.back().kind, kind) << keys;
      EXPECT_EQ(net.creases.back().angle, angle) << keys;
      EXPECT_EQ(net.folds().size(), kind == Edge_kind::FLAT ? 0U : 1U) << keys;
    }
  };
  expect_crease(R"("edges_assignment": ["B","m","V"])", Edge_kind::MOUNTAIN, std::nullopt);
  expect_crease(R"("edges_assignment": ["B","F"])", Edge_kind::FLAT, 0);
  expect_crease(R"("edges_foldAngle": [null,22.5,0])", Edge_kind::VALLEY, number("22.5"));
  expect_crease(R"("edges_assignment": ["C","M"], "edges_foldAngles": [0,-90])",
                Edge_kind::MOUNTAIN, -90);
  EXPECT_TRUE(
      pattern(R"("edges_assignment": ["B","U"], "edges_foldAngle": [0,0])").creases.empty());
}

TEST(Fold, APlainCreasePatternIsFoldedAndChecked) {
  const std::string text =
      Folder::content_of(PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/creased_cube.fold");
  const Report report = check(net_from(text), nullptr);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.checks_run.back(), Check::CLOSURE);
  EXPECT_EQ(check(net_from(replaced_once(text, "-90", "-80")), nullptr).faults.at(0).check,
            Check::CLOSURE);
}

TEST(Fold, IsTheSameOnAnyNumberOfThreads) {
  std::vector<Polygon> strips;
  strips.reserve(5000);
  for (int x = 0; x < 5000; ++x)
    strips.push_back(rectangle(Number(x) / 7, 0, Number(x + 1) / 7, 1 + x % 5));
  const Net net = net_of(strips);
  std::ostringstream one, four;
  ASSERT_TRUE(write_net(one, net, Net_format::FOLD, {}, 1));
  ASSERT_TRUE(write_net(four, net, Net_format::FOLD, {}, 4));
  EXPECT_TRUE(one.str() == four.str());
  EXPECT_TRUE(net_from(four.str()).flat_points == net.flat_points);
}

TEST(Fold, TheKeyFrameMayBeTheFoldedOne) {
  const std::string solid = R"({"vertices_coords": [[0,0,0],[1,0,0],[0,1,0],[0,0,1]],
    "faces_vertices": [[0,2,1],[0,1,3]])";
  internal::Monitor monitor;
  EXPECT_EQ(internal::read_fold(solid + "}", monitor).folded_points.size(), 4U);
  expect_refused(solid + "}", "no flat frame");

  const Net inherited = net_from(solid + R"(, "file_frames": [{"frame_parent": 0,
    "frame_inherit": true, "vertices_coords": [[0,0],[1,0],[0,-1],[0,1]]}]})");
  const Net renumbered = net_from(solid + R"(, "file_frames": [{"faces_vertices": [[3,1,2],[3,2,0]],
    "vertices_coords": [[0,1,0],[0,-1,0],[1,0,0],[0,0,0]]}]})");
  for (const Net& net : {inherited, renumbered})
    EXPECT_EQ(check(net, nullptr).faults.at(0).check, Check::CLOSURE);
}

TEST(Fold, BadFilesNameCauseAndPlace) {
  expect_refused("{\n\"vertices_coords\": [[0, true]]}",
                 "line 2, column 29: vertices_coords has 'true' in place of a number");
  expect_refused("{}", "no frame has both");
  expect_refused("{\"a\" 1}", "not JSON");
  expect_refused(R"({"vertices_coords": [[0]]})", "has 1 number in entry 0");
  expect_refused(R"({"vertices_coords": [0, 1]})", "is not laid out as FOLD says");
  expect_refused(R"({"vertices_coords": [[1e-999999999, 0]]})", "line 1");
  expect_refused(R"({"vertices_coords": [[1e-99999999999, 0]]})", "line 1");
  expect_refused(R"({"faces_vertices": [[-1]]})", "in place of an index");
  expect_refused(R"({"cgal:rotation": [[1, 0]]})", "3 rows of 3");
  expect_refused(R"({"vertices_coords": [[0,0]], "faces_vertices": [[7]]})", "lists vertex 7");
  expect_refused(std::string("{") + two_squares + ',' + two_squares + '}', "appears twice");
  expect_refused(std::string("{") + two_squares + R"(, "faces_cgal:band": [1]})",
                 "1 entries for 2");
  expect_refused("{\"a\":" + std::string(1'000'000, '['), "nested more than");
  const std::string whole = Folder::content_of(version_1);
  for (std::size_t size = 1; size + 1 < whole.size(); size += 7)
    expect_refused(whole.substr(0, size), "line");
}

TEST(FlatFiles, KeepEveryCoordinate) {
  Net net = full_net();
  net.flat_points[0][0] += number("1e-90");
  net.flat_points[1][0] += number("1e30");
  for (const Net_format format : {Net_format::OFF, Net_format::OBJ}) {
    const Net again = net_from(text_of(net, format));
    EXPECT_EQ(again.flat_points, net.flat_points);
    EXPECT_EQ(cycles_of(again.faces), cycles_of(net.faces));
  }
  EXPECT_EQ(net_from(text_of(net, Net_format::OFF)).colors, net.colors);
}

TEST(FlatFiles, AreValidWithoutTheirCommentsAndFollowEdits) {
  const Number third = Number(1) / 3;
  const std::string text =
      text_of(net_of({rectangle(0, 0, third, 1), rectangle(third, 0, 1, 1)}), Net_format::OFF);
  EXPECT_TRUE(check(net_from(text.substr(0, text.find('#'))), nullptr));
  EXPECT_FALSE(check(net_from(replaced_once(text, "0.3333333333333333 0", "0.4 0")), nullptr));
}

TEST(FlatFiles, MayLieInAnyPlaneAlongTheAxes) {
  EXPECT_EQ(net_from("v 0 5 0\nv 1 5 0\nv 0 5 2\nf 1 2 3\n").flat_points[2], (Point_2{0, 2}));
  EXPECT_EQ(net_from("v 0 5 0\nv 1 5 0\nv 0 5 -2\nf 1 2 3\n").flat_points[2], (Point_2{0, 2}));
  expect_refused("v 0 0 1\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "no flat net");
}

TEST(Writing, FailsWithoutTouchingTheFile) {
  const Folder folder;
  const std::string path = folder.write("a.fold", "old");
  Net broken = cube_net();
  broken.faces.push_back({0, 1, 99});
  EXPECT_EQ(write_net(path, broken).status, Status::INVALID_NET);
  EXPECT_EQ(write_net(path, cube_net(), [](const Progress& at) { return at.fraction < 1; }).status,
            Status::CANCELLED);
  EXPECT_EQ(write_net(folder / "a.txt", cube_net()).status, Status::INVALID_OPTION);
  EXPECT_EQ(folder.read("a.fold"), "old");
  EXPECT_EQ(folder.names().size(), 1U);
}
