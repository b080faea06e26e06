// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/rendering.h"

#include <gtest/gtest.h>

namespace drawings {
namespace {

constexpr Rgb orange = {250, 160, 40};

Net orange_cup(const Drawing_options& options) {
  Model model = shapes::model_of(shapes::cup());
  model.colors.assign(model.faces.size(), orange);
  return net_of(model, options);
}

Drawing_options marked(Marks marks, Paper paper = {}) {
  Drawing_options options = kit_options(10, paper);
  options.marks = marks;
  return options;
}

std::set<Point> corners_of(const std::vector<Path>& paths) {
  std::set<Point> corners;
  for (const Path& path : paths)
    corners.insert(path.begin(), path.end());
  return corners;
}

// The faces as they lie on one sheet of an SVG file, whose y points down.
std::vector<Box> faces_on_sheet(const Sheet_finder& finder, std::size_t sheet) {
  std::vector<Box> faces;
  for (std::size_t face = 0; face < finder.flat.boxes.size(); ++face) {
    const auto low = finder.find(face, finder.flat.boxes[face].low),
               high = finder.find(face, finder.flat.boxes[face].high);
    if (low->sheet == sheet)
      faces.push_back(Box::spanning({low->from_top_left.x, -low->from_top_left.y},
                                    {high->from_top_left.x, -high->from_top_left.y}));
  }
  return faces;
}

TEST(Back, IsTheFrontFlippedOnItsLongEdge) {
  for (const Paper& paper : {Paper{210, 297}, Paper{297, 210}}) {
    const Folder folder;
    Drawing_options options = marked(Marks::BACK, paper);
    options.back_offset = {0.5, -1.25};
    const Net net = orange_cup(options);
    const Drawing_result result = drawn(folder / "a.svg", net, options);
    ASSERT_EQ(result.sheets, 1U);
    options.layers = {Drawing_layer::CUT, Drawing_layer::MOUNTAIN, Drawing_layer::VALLEY};
    ASSERT_EQ(draw_net(folder / "cut.svg", net, options).files, std::vector{folder / "cut.svg"});
    Svg front(folder / "a.svg"), back(folder / "a-back.svg"), cutter(folder / "cut.svg");
    for (const auto& [layer, on_back] : {std::pair("cut", "cut"), std::pair("mountain", "valley"),
                                         std::pair("valley", "mountain")}) {
      std::set<Point> flipped;
      for (const Point p : corners_of(cutter.lines[layer]))
        flipped.insert((paper.width < paper.height ? Point{front.size.x - p.x, p.y}
                                                   : Point{p.x, front.size.y - p.y}) +
                       Point{mm / 2, 5 * mm / 4});
      EXPECT_FALSE(flipped.empty());
      EXPECT_EQ(corners_of(back.lines[on_back]), flipped) << layer;
      EXPECT_TRUE(front.lines[layer].empty());
    }
    EXPECT_TRUE(front.numbers.empty());
    EXPECT_EQ(back.numbers.size(), 2 * result.seams);
    EXPECT_EQ(back.areas["#d7d7d7"].size(), result.tabs);
    EXPECT_NEAR(back.area_of("#d7d7d7"),
                front.area_of("#faa028") -
                    100 * describe(shapes::model_of(shapes::cup())).area.to_double(),
                0.01);
    EXPECT_EQ(back.area_of("#faa028"), 0);
  }
}

TEST(Back, FrontsAreOddPages) {
  const Folder folder;
  Drawing_options options = marked(Marks::BACK, {148, 210});
  options.scale = 25;
  const Drawing_result result = drawn(folder / "a.svg", orange_cup(options), options);
  ASSERT_GT(result.sheets, 1U);
  const std::vector<std::string>& pages = result.page_files;
  ASSERT_EQ(pages.size(), result.pages);
  EXPECT_EQ(pages[0], folder / "a-cover.svg");
  EXPECT_EQ(pages[1], folder / "a-cover-back.svg");
  const std::size_t first = pages.size() - 2 * result.sheets;
  EXPECT_EQ(first % 2, 0U);
  EXPECT_EQ(
      std::vector(pages.begin() + std::ptrdiff_t(first), pages.begin() + std::ptrdiff_t(first) + 4),
      (std::vector{folder / "a.svg", folder / "a-back.svg", folder / "a-2.svg",
                   folder / "a-2-back.svg"}));
  options.marks = Marks::FACE;
  const Drawing_result one_sided = drawn(folder / "a.svg", orange_cup(options), options);
  ASSERT_FALSE(one_sided.warnings.empty());
  EXPECT_EQ(occurrences(one_sided.warnings.back(), "a-2-back.svg"), 1U);
}

TEST(Back, HeldAgainstTheLightEveryCutRunsThroughColour) {
  if (!can_render("pdf"))
    GTEST_SKIP() << "this needs Cairo and pdftoppm (poppler-utils)";
  const Folder folder;
  const Drawing_options options = marked(Marks::BACK, {160, 200});
  const Drawing_result result = drawn(folder / "a.pdf", orange_cup(options), options);
  const Rendering front(folder / "a.pdf", result.pages - 1), back(folder / "a.pdf", result.pages);
  std::size_t on_cuts = 0, near_white = 0;
  for (Length y = -10 * mm; y > -175 * mm; y -= 2 * Rendering::pixel)
    for (Length x = 10 * mm + Rendering::pixel / 2; x < 150 * mm; x += 2 * Rendering::pixel) {
      if (color_distance(back.at({160 * mm - x, y}), {0, 0, 0}) > 30)
        continue;
      ++on_cuts;
      for (int way = 0; way < 4; ++way)
        near_white += std::size_t(front.at(Point{x, y} + turned({6 * mm / 10, 0}, way)) != orange);
    }
  EXPECT_GT(on_cuts, 100U);
  EXPECT_EQ(near_white, 0U);
}

TEST(Back, TheFlapOfATileRepeatsWhatItCovers) {
  std::size_t covered_numbers = 0, covered_lines = 0;
  for (const int scale : {20, 23, 26, 29}) {
    Drawing_options options = marked(Marks::BACK, {120, 130});
    options.scale = scale;
    options.tile = true;
    options.mirror = scale % 2 == 1;
    const Net net = orange_cup(options);
    const Sheet_finder finder(net, options, true);
    // Seen from the front, and in the frame of the whole part.
    struct Tile {
      Box window;
      Picture back;
    };
    std::vector<Tile> tiles;
    for (const Piece_on_sheet& place : finder.kit.places) {
      const Printed_page& back = finder.kit.pages[page_of_sheet(finder.kit, place.sheet) + 1];
      const Motion to_part = {false, 0, Point() - place.motion.shift};
      tiles.push_back({to_part(place.window.value()), back.page.picture});
      tiles.back().back.move(back.from_front);
      tiles.back().back.move(to_part);
    }
    for (const Tile& under : tiles) {
      const Box glued = {under.window.low - Point{0, 4 * mm}, under.window.high + Point{4 * mm, 0}};
      const std::set<Point> ends = corners_of(under.back.lines[CUT_PEN]);
      for (const Tile& over : tiles) {
        const auto is_covered = [&](Point at) {
          return &over != &under && glued.overlaps({at, at}) && over.window.overlaps({at, at});
        };
        for (const Point end : corners_of(over.back.lines[CUT_PEN]))
          if (is_covered(end)) {
            ++covered_lines;
            EXPECT_EQ(ends.count(end), 1U);
          }
        for (const Text& number : over.back.texts)
          if (is_covered(number.at)) {
            ++covered_numbers;
            EXPECT_TRUE(std::any_of(under.back.texts.begin(), under.back.texts.end(),
                                    [&](const Text& text) {
                                      return text.at == number.at && text.words == number.words;
                                    }))
                << number.words;
          }
      }
    }
  }
  EXPECT_GT(covered_lines, 0U);
  EXPECT_GT(covered_numbers, 0U);
}

TEST(Back, TheTestCrossLiesOnItsGrid) {
  const Folder folder;
  Drawing_options options = marked(Marks::BACK);
  options.back_offset = {2, 0};
  ASSERT_TRUE(draw_net(folder / "a.svg", orange_cup(options), options));
  for (const std::string name : {"a", "a-cover"}) {
    Svg front(folder / (name + ".svg")), back(folder / (name + "-back.svg"));
    const Path upright = {{195 * mm, 286 * mm}, {195 * mm, 278 * mm}},
               behind = {{17 * mm, 286 * mm}, {17 * mm, 278 * mm}};
    EXPECT_EQ(std::count(front.lines["print"].begin(), front.lines["print"].end(), upright), 1);
    // Once as a line of the grid, and once darker.
    EXPECT_EQ(std::count(back.lines["print"].begin(), back.lines["print"].end(), behind), 2);
  }
}

TEST(Marks, OutsideLeavesEveryFaceClean) {
  const Folder folder;
  const Drawing_options options = marked(Marks::OUTSIDE);
  const Net net = orange_cup(options);
  const Drawing_result result = drawn(folder / "a.svg", net, options);
  Svg sheet(folder / "a.svg");
  EXPECT_GT(sheet.numbers.size(), result.seams * 3 / 2);
  EXPECT_GT(sheet.lines["mountain"].size(), result.tabs);
  EXPECT_FALSE(sheet.lines["valley"].empty());
  const std::vector<Box> faces = faces_on_sheet(Sheet_finder(net, options), 0);
  ASSERT_EQ(faces.size(), net.faces.size());
  std::size_t on_faces = 0;
  for (const Box& face : faces)
    for (const char* layer : {"print", "mountain", "valley"})
      for (const Path& path : sheet.lines[layer])
        on_faces += std::size_t(Box::around(path).overlaps(face));
  EXPECT_EQ(on_faces, 0U);
}

TEST(Marks, NarrowTabsDoNotMakeAModelLarger) {
  Drawing_options options = marked(Marks::OUTSIDE);
  options.scale.reset();
  options.auto_size = true;
  const Net net = net_of(shapes::model_of({{0, 0, 0}}));
  const double scale = kit_of(net, options).scale;
  for (const double width : {1.5, 1.0}) {
    options.tab_width = width;
    const Drawing_result result = kit_of(net, options);
    EXPECT_NEAR(result.scale, scale, scale / 5);
    EXPECT_EQ(result.warnings.size(), width == 1 ? 1U : 0U);
    for (const std::string& warning : result.warnings)
      EXPECT_EQ(occurrences(warning, "too narrow for 7 seam numbers"), 1U);
  }
}

TEST(Marks, EachFoldOfACubeHasATickPastEachEnd) {
  const Folder folder;
  Drawing_options options;
  options.marks = Marks::OUTSIDE;
  const Net net = net_of(shapes::model_of({{0, 0, 0}}));
  EXPECT_TRUE(drawn(folder / "a.svg", net, options).warnings.empty());
  options.layers = {Drawing_layer::MOUNTAIN};
  ASSERT_TRUE(draw_net(folder / "folds.svg", net, options));
  Svg sheet(folder / "a.svg"), folds(folder / "folds.svg");
  EXPECT_EQ(sheet.numbers.size(), 14U);
  EXPECT_NEAR(folds.length_of("mountain"), 500, 1e-6);
  const std::set<Point> ticks = corners_of(sheet.lines["mountain"]);
  for (const Point end : corners_of(folds.lines["mountain"]))
    EXPECT_TRUE(std::any_of(ticks.begin(), ticks.end(),
                            [&](Point p) { return distance(p, end) < 0.6 * mm; }));
}

TEST(Marks, NoneLeavesOnlyTheCuts) {
  const Folder folder;
  const Drawing_options options = marked(Marks::NONE);
  ASSERT_TRUE(draw_net(folder / "a.svg", orange_cup(options), options));
  Svg sheet(folder / "a.svg");
  EXPECT_TRUE(sheet.numbers.empty());
  EXPECT_EQ(sheet.length_of("mountain") + sheet.length_of("valley"), 0);
  EXPECT_GT(sheet.length_of("cut"), 300);
}

Rgb rgb_of(const std::string& hex) {
  const auto value = std::uint32_t(std::stoul(hex, nullptr, 16));
  return {std::uint8_t(value >> 16), std::uint8_t(value >> 8), std::uint8_t(value)};
}

// The number of the layer whose colour is nearest in LightBurn's palette.
std::size_t lightburn_layer(const Rgb& color) {
  std::istringstream palette(
      "000000 0000FF FF0000 00E000 D0D000 FF8000 00E0E0 FF00FF B4B4B4 0000A0 A00000 00A000 A0A000 "
      "C08000 00A0FF A000A0 808080 7D87B9 BB7784 4A6FE3 D33F6A 8CD78C F0B98D F6C4E1 FA9ED4 500A78 "
      "B45A00 004754 86FA88 FFDB66");
  std::vector<double> distances;
  for (std::string hex; palette >> hex;) {
    const Rgb other = rgb_of(hex);
    distances.push_back(std::hypot(color[0] - other[0], color[1] - other[1], color[2] - other[2]));
  }
  return std::size_t(std::min_element(distances.begin(), distances.end()) - distances.begin());
}

TEST(Cutters, NoMarkGoesToTheLayerOfACutOrAFold) {
  const std::map<std::string, std::size_t> cut_layers = {
      {"cut", 0}, {"valley", 1}, {"mountain", 2}};
  for (const Marks marks : {Marks::FACE, Marks::OUTSIDE, Marks::BACK}) {
    const Folder folder;
    Drawing_options options = marked(marks, {148, 160});
    options.scale = 14;
    options.tile = options.registration_marks = true;
    Net net = orange_cup(options);
    std::fill_n(net.colors.begin(), net.colors.size() / 2, Rgb{60, 0, 110});
    std::set<std::string> seen;
    for (const std::string& file : drawn(folder / "a.svg", net, options).files) {
      std::istringstream in(text_of(file));
      std::string layer;
      for (std::string line; std::getline(in, line);) {
        layer = line.rfind("<g id", 0) == 0 ? Svg::attribute(line, "id") : layer;
        if (line.rfind("<path", 0) != 0 && line.rfind("<text", 0) != 0)
          continue;
        seen.insert(layer);
        const std::string fill = Svg::attribute(line, "fill");
        const Rgb color =
            rgb_of((fill == "none" ? Svg::attribute(line, "stroke") : fill).substr(1));
        if (cut_layers.count(layer) != 0) {
          EXPECT_EQ(lightburn_layer(color), cut_layers.at(layer));
        } else {
          EXPECT_GT(lightburn_layer(color), 2U) << line.substr(0, 80);
          EXPECT_NE(color, white);
        }
      }
    }
    EXPECT_EQ(seen, (std::set<std::string>{"cut", "mountain", "print", "registration", "valley"}));
  }
}

TEST(Cutters, TheFileToPrintAndTheFileToCutShareTheirMarks) {
  const Folder folder;
  Drawing_options options = marked(Marks::FACE);
  options.registration_marks = true;
  const Net net = orange_cup(options);
  ASSERT_TRUE(draw_net(folder / "all.svg", net, options));
  options.layers = {Drawing_layer::PRINT};
  ASSERT_TRUE(draw_net(folder / "print.svg", net, options));
  options.layers = {Drawing_layer::CUT};
  ASSERT_TRUE(draw_net(folder / "cut.svg", net, options));
  ASSERT_TRUE(draw_net(folder / "cut.dxf", net, options));
  Svg all(folder / "all.svg"), print(folder / "print.svg"), cut(folder / "cut.svg");
  using Layers = std::map<std::string, std::vector<Path>>;
  const std::vector<Path>& marks = all.lines["registration"];
  EXPECT_EQ(marks.size(), 4U * 3);
  EXPECT_EQ(cut.lines, (Layers{{"cut", all.lines["cut"]}, {"registration", marks}}));
  EXPECT_EQ(print.lines, (Layers{{"print", all.lines["print"]}, {"registration", marks}}));
  EXPECT_EQ(print.areas, all.areas);
  EXPECT_TRUE(cut.areas.empty() && cut.texts.empty() && cut.numbers.empty());
  const std::string dxf = folder.read("cut.dxf");
  EXPECT_EQ(occurrences(dxf, "print") + occurrences(dxf, "mountain"), 0U);
  EXPECT_EQ(occurrences(dxf, "LINE\n8\nregistration\n"), marks.size());
}

} // namespace
} // namespace drawings
