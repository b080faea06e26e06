// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/rendering.h"

#include <gtest/gtest.h>

#include <filesystem>

namespace drawings {
namespace {

using namespace shapes;

constexpr const char* here = PROJECT_DIR "/test/Epsilon_unfolding/draw/";
constexpr const char* awkward_title = "<b>&\"\u00E9</script>%%d\\P\n0\xFF";

// Two triangles that overlap, as another tool might give them.
Net foreign_net() {
  Net net;
  net.flat_points = {{0, 0}, {4, 0}, {0, 4}, {1, 1}, {1, 5}, {5, 1}};
  net.faces.push_back({0, 1, 2});
  net.faces.push_back({3, 4, 5});
  return net;
}

TEST(Options, PaperIsNamedOrMeasured) {
  EXPECT_EQ(parse_paper("a3")->height, 420);
  EXPECT_EQ(parse_paper("LETTER")->width, 215.9);
  EXPECT_EQ(parse_paper("300X200.5")->height, 200.5);
  EXPECT_EQ(parse_paper("12x24in")->width, 304.8);
  for (const char* text :
       {"", "A44", "x", "300x", "0x5", "-1x5", "1x2x3", "nanx5", "1e999999999x1"})
    EXPECT_FALSE(parse_paper(text)) << text;
}

TEST(Options, ThoseOutOfRangeAreNamed) {
  using Change = void (*)(Drawing_options&);
  for (const auto& [word, change] : std::initializer_list<std::pair<const char*, Change>>{
           {"not both", [](Drawing_options& o) { o.scale = o.size = 1; }},
           {"scale", [](Drawing_options& o) { o.scale = 0; }},
           {"size", [](Drawing_options& o) { o.size = NAN; }},
           {"margin", [](Drawing_options& o) { o.margin = -1; }},
           {"tab width", [](Drawing_options& o) { o.tab_width = 0; }},
           {"tiling", [](Drawing_options& o) { o.tile = true; }},
           {"leaves less", [](Drawing_options& o) {
              o.paper = {40, 300};
            }}}) {
    Drawing_options options;
    change(options);
    const Outcome outcome = check_drawing_options("a.svg", options);
    EXPECT_EQ(outcome.status, Status::INVALID_OPTION);
    EXPECT_EQ(occurrences(outcome.message, word), 1U) << outcome.message;
  }
  EXPECT_TRUE(is_drawing_path("a.b/Net.HTML"));
  EXPECT_FALSE(is_drawing_path("a.svg/net.fold"));
}

TEST(Options, FailureLeavesTheOldFile) {
  const Folder folder;
  const Model model = model_of({{0, 0, 0}});
  const Net net = net_of(model);
  const auto status = [&](const std::string& name, const Net& drawn,
                          const Drawing_options& options) {
    std::ofstream(folder / name) << "old";
    const Drawing_result result = draw_net(folder / name, drawn, options);
    EXPECT_EQ(text_of(folder / name), "old");
    return result.status;
  };
  Algorithm algorithm;
  EXPECT_EQ(adapt_algorithm("a.svg", model, kit_options(1e4), algorithm).status, Status::TOO_LARGE);
  EXPECT_EQ(status("a.svg", net, kit_options(1e4)), Status::TOO_LARGE);
  EXPECT_EQ(status("a.svg", net, kit_options(1e300)), Status::TOO_LARGE);
  const Status too_large_for_cairo = has_cairo() ? Status::TOO_LARGE : Status::UNWRITABLE;
  EXPECT_EQ(status("a.pdf", net, kit_options(1e4, std::nullopt)), too_large_for_cairo);
  EXPECT_EQ(status("a.dxf", Net(), {}), Status::EMPTY);
  Net broken = net;
  broken.flat_points.pop_back();
  EXPECT_EQ(status("a.html", broken, {}), Status::INVALID_NET);
  Drawing_options options;
  options.resolution = 1e5;
  EXPECT_EQ(status("a.png", net, options), too_large_for_cairo);
  options.visitor = [](const Progress& progress) { return progress.fraction < 1; };
  EXPECT_EQ(status("a.svg", net, options), Status::CANCELLED);
  EXPECT_EQ(draw_net(folder / "absent/a.svg", net).status, Status::UNWRITABLE);
}

TEST(Files, AllNamesAreApprovedBeforeAnyIsWritten) {
  const Folder folder;
  Drawing_options options = kit_options(70);
  const Net net = net_of(model_of({{0, 0, 0}}), options);
  std::vector<std::string> asked;
  options.approve_files = [&](const std::vector<std::string>& names) {
    asked = names;
    return Outcome{Status::INVALID_OPTION, "taken"};
  };
  const Drawing_result refused = draw_net(folder / "a.svg", net, options);
  EXPECT_EQ(refused.status, Status::INVALID_OPTION);
  EXPECT_EQ(refused.message, "taken");
  EXPECT_TRUE(folder.names().empty());
  options.approve_files = {};
  EXPECT_EQ(drawn(folder / "a.svg", net, options).files, asked);
  EXPECT_EQ(folder.names().size(), asked.size());
}

TEST(Files, OneThatCannotBeWrittenLeavesAllTheOldSheets) {
  const Folder folder;
  const Drawing_options options = kit_options(70);
  folder.write("a.svg", "old");
  std::filesystem::create_directory(folder / "a-2.svg");
  EXPECT_EQ(draw_net(folder / "a.svg", net_of(model_of({{0, 0, 0}}), options), options).status,
            Status::UNWRITABLE);
  EXPECT_EQ(folder.read("a.svg"), "old");
  EXPECT_EQ(folder.names(), (std::set<std::string>{"a.svg", "a-2.svg"}));
}

TEST(Files, AWarningNamesEveryPageThatIsLeftOfAnOlderKit) {
  const Folder folder;
  const Drawing_options options = kit_options(10);
  const Net one = net_of(model_of({{0, 0, 0}}));
  drawn(folder / "a.svg", net_of(model_of({{0, 0, 0}, {2, 0, 0}})), options);
  const std::string verdict = " there before, and ", end = " no part of this drawing";
  EXPECT_EQ(drawn(folder / "a.svg", one, options).warnings,
            std::vector{folder / "a-guide.svg" + " was" + verdict + "is" + end});
  for (const char* name : {"a-guide-2.svg", "a-2.svg", "a-2024.svg"})
    folder.write(name, "old");
  EXPECT_EQ(drawn(folder / "a.svg", one).warnings,
            std::vector{folder / "a-cover.svg" + ", " + folder / "a-guide.svg" + ", " +
                        folder / "a-guide-2.svg" + " and " + folder / "a-2.svg" + " were" +
                        verdict + "are" + end});
}

TEST(Formats, AnyUnitGivesTheSameDrawing) {
  const Folder folder;
  Drawing_options options;
  options.size = 50;
  options.tabs = true;
  const Net net = net_of(model_of(cup()));
  ASSERT_TRUE(draw_net(folder / "unit.svg", net, options));
  for (const char* unit : {"1e-400", "1e400"}) {
    Net far = net;
    const Number factor = *Number::parse(unit), shift = *Number::parse("1e30");
    for (std::size_t v = 0; v < net.flat_points.size(); ++v) {
      for (Number& coordinate : far.flat_points[v])
        coordinate = coordinate * factor + shift;
      for (Number& coordinate : far.folded_points[v])
        coordinate = coordinate * factor - shift;
    }
    ASSERT_TRUE(draw_net(folder / "far.svg", far, options));
    EXPECT_EQ(text_of(folder / "far.svg"), text_of(folder / "unit.svg"));
  }
}

TEST(Formats, AForeignNetIsDrawnWithItsFault) {
  const Folder folder;
  Drawing_options options = kit_options(10, std::nullopt);
  options.faults = check(foreign_net(), nullptr).faults;
  ASSERT_FALSE(options.faults.empty());
  for (const char* name : {"a.svg", "a.dxf", "a.html"})
    EXPECT_TRUE(draw_net(folder / name, foreign_net(), options)) << name;
  for (const char* name : {"a.pdf", "a.png"})
    EXPECT_EQ(bool(draw_net(folder / name, foreign_net(), options)), has_cairo()) << name;
  Svg svg(folder / "a.svg");
  EXPECT_GE(svg.area_of("#ffbee1"), 800);
  EXPECT_EQ(Box::around(svg.areas[plain].at(1)).low - Box::around(svg.areas[plain].at(0)).low,
            (Point{10 * mm, -10 * mm}));
  EXPECT_EQ(svg.texts.at(0).text.substr(0, 10), options.faults[0].message.substr(0, 10));
}

TEST(Formats, FacesWithoutAreaDoNoHarm) {
  const Folder folder;
  Net net = foreign_net();
  net.faces.push_back(std::vector<int>());
  for (const std::optional<Paper>& paper : {parse_paper("A4"), std::optional<Paper>()})
    EXPECT_EQ(drawn(folder / "a.svg", net, kit_options(10, paper)).sheets, 1U);
  net.faces = {};
  net.faces.push_back({0, 1});
  EXPECT_EQ(draw_net(folder / "a.svg", net, kit_options(100)).status, Status::EMPTY);
}

TEST(Formats, ATitleStaysText) {
  const Folder folder;
  Drawing_options options;
  options.title = awkward_title;
  for (const char* name : {"a.svg", "a.html"}) {
    ASSERT_TRUE(draw_net(folder / name, foreign_net(), options));
    const std::string text = text_of(folder / name);
    EXPECT_EQ(occurrences(text, "<b>") + occurrences(text, "\xFF"), 0U);
    EXPECT_EQ(occurrences(text, "&#60;b&#62;&#38;&#34;\u00E9&#60;/script&#62;%%d\\P 0\uFFFD<"), 2U);
  }
}

TEST(Formats, AWarningNamesTheCharactersThatCannotBePrinted) {
  const Folder folder;
  const Net net = net_of(model_of({{0, 0, 0}}));
  Drawing_options options;
  // Arabic needs shaping, and no font has a character that is not yet assigned.
  options.title = "caf\u00E9 \u0645\u0643\u0645 \U000A0000";
  EXPECT_TRUE(drawn(folder / "a.svg", net, options).warnings.empty());
  for (const char* name : {"a.pdf", "a.png"}) {
    const Drawing_result result = draw_net(folder / name, net, options);
    ASSERT_EQ(result.warnings.size(), has_cairo() ? 1U : 0U);
    for (const std::string& warning : result.warnings)
      EXPECT_EQ(occurrences(warning, ": \u0645\u0643\U000A0000;"), 1U);
  }
}

struct Titled_cube {
  Titled_cube(const std::string& name, const std::string& title) {
    const Folder folder;
    Drawing_options options;
    options.title = title;
    warnings = drawn(folder / name, net_of(model_of({{0, 0, 0}})), options).warnings;
    bytes = folder.read(name);
  }

  std::vector<std::string> warnings;
  std::string bytes;
};

TEST(Formats, TabsAndLineBreaksInATitleAreSpaces) {
  for (const std::string name : {"a.svg", "a.dxf", "a.html", has_cairo() ? "a.pdf" : "b.svg"}) {
    const Titled_cube broken(name, "a\tb\nc\rd\u2028e");
    EXPECT_TRUE(broken.warnings.empty());
    EXPECT_TRUE(broken.bytes == Titled_cube(name, "a b c d e").bytes) << name;
  }
}

TEST(Formats, NoncharactersInATitleAreReplaced) {
  const std::string name = has_cairo() ? "a.pdf" : "a.svg";
  EXPECT_TRUE(Titled_cube(name, "a\uFDD0\uFDEF\uFFFE\U0001FFFE\U0010FFFF").bytes ==
              Titled_cube(name, "a\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD").bytes);
}

TEST(Formats, AWarningNamesTheCharactersThatDxfCannotHold) {
  const Folder folder;
  const Net net = net_of(model_of({{0, 0, 0}}));
  Drawing_options options;
  options.title = "\U0001F437\u8C5A\U00020BB7\U0001F437";
  const std::vector<std::string> warnings = drawn(folder / "a.dxf", net, options).warnings;
  ASSERT_EQ(warnings.size(), 1U);
  EXPECT_EQ(occurrences(warnings[0], ": \U0001F437\U00020BB7;"), 1U);
  EXPECT_EQ(occurrences(folder.read("a.dxf"), "\n?\\U+8C5A??\n"), 1U);
  options.layers = {Drawing_layer::CUT}; // which has no title
  EXPECT_TRUE(drawn(folder / "a.dxf", net, options).warnings.empty());
}

TEST(Formats, PngHasTheResolutionAskedFor) {
  if (!has_cairo())
    GTEST_SKIP() << "this build has no Cairo";
  const Folder folder;
  Drawing_options options;
  options.paper = {254, 127};
  options.resolution = 50;
  ASSERT_TRUE(draw_net(folder / "a.png", foreign_net(), options));
  EXPECT_EQ(text_of(folder / "a.png").substr(12, 12),
            std::string("IHDR\0\0\x01\xF4\0\0\0\xFA", 12));
}

TEST(Formats, PdfHasACoverAndEachNumberTwice) {
  if (!has_cairo() || first_on_path("pdftotext").empty())
    GTEST_SKIP() << "this needs Cairo and pdftotext (poppler-utils)";
  const Folder folder;
  Drawing_options options = kit_options(30);
  options.title = awkward_title;
  const Net net = net_of(model_of(cup()), options);
  const Drawing_result result = drawn(folder / "a.pdf", net, options);
  ASSERT_TRUE(draw_net(folder / "b.pdf", net, options));
  EXPECT_EQ(text_of(folder / "a.pdf"), text_of(folder / "b.pdf"));
  const std::string file = shell_word(folder / "a.pdf");
  const std::string boxes = output_of("pdftotext -bbox" + file + "-").value();
  EXPECT_EQ(occurrences(boxes, "<page width=\"595.27"), result.sheets + 1);
  EXPECT_EQ(occurrences(output_of("pdftotext -l 1" + file + "-").value(), "<b>&\"\u00E9</script>"),
            2U);

  // Down to the footer, the sheets have no other figures on them.
  std::istringstream words(
      output_of("pdftotext -f 2 -x 0 -y 0 -W 596 -H 787" + file + "-").value());
  std::map<std::string, int> found;
  for (std::string word; words >> word;)
    ++found[word];
  ASSERT_GT(result.seams, 0U);
  for (std::size_t seam = 1; seam <= result.seams; ++seam)
    EXPECT_EQ(found[std::to_string(seam)], 2) << seam;
}

TEST(Formats, PdfIsTrueToScale) {
  if (!has_cairo() || first_on_path("pdftoppm").empty())
    GTEST_SKIP() << "this needs Cairo and pdftoppm (poppler-utils)";
  const Folder folder;
  Model model = model_of({{0, 0, 0}});
  model.colors.assign(6, Rgb{128, 128, 128});
  Drawing_options options = kit_options(40);
  options.tabs = false;
  ASSERT_TRUE(draw_net(folder / "a.pdf", net_of(model), options));
  const std::string pixels =
      output_of("pdftoppm -gray -r 254 -f 2" + shell_word(folder / "a.pdf")).value();
  // A millimetre of bleed runs along 14 edges. The lines and the numbers take a little.
  EXPECT_NEAR(double(std::count(pixels.begin(), pixels.end(), '\x80')) /
                  (6 * 400 * 400 + 14 * 400 * 10),
              0.985, 0.01);
}

TEST(Formats, EzdxfReadsTheDxf) {
  const std::string python = output_of("for p in python3 /usr/bin/python3; do $p -c 'import ezdxf' "
                                       "2>/dev/null && printf $p && break; done")
                                 .value_or("");
  if (python.empty())
    GTEST_SKIP() << "python3-ezdxf is not installed";
  const Folder folder;
  Drawing_options options = kit_options(12, std::nullopt);
  options.title = awkward_title;
  const Net net = net_of(model_of(cup()), options);
  const Drawing_result result = drawn(folder / "a.dxf", net, options);
  ASSERT_TRUE(draw_net(folder / "a.svg", net, options));
  Svg svg(folder / "a.svg");
  std::istringstream answer(output_of(python + shell_word(std::string(here) + "read_dxf.py") +
                                      shell_word(folder / "a.dxf"))
                                .value());
  for (const char* layer : {"cut", "mountain", "valley"}) {
    double length = 0;
    answer >> length;
    EXPECT_NEAR(length, svg.length_of(layer), 1e-3) << layer;
  }
  std::size_t seams = 0;
  std::string title;
  std::getline(answer >> seams >> std::ws, title);
  EXPECT_EQ(seams, result.seams);
  EXPECT_EQ(title, "<b>&\"\u00E9</script>%%%%%%d\\P 0\uFFFD");
}

} // namespace
} // namespace drawings
