// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/painted_cube.h"
#include "draw/rendering.h"

#include <gtest/gtest.h>

namespace drawings {
namespace {

class LongChromium : public testing::Test {
protected:
  void SetUp() override {
    if (m_browser.empty())
      GTEST_SKIP() << "Chromium is not installed";
  }

  // Runs statements that call page_test.js on the page of a net.
  std::string verdict(const Net& net, const Drawing_options& options,
                      const std::string& tests) const {
    const std::string path = m_folder / "a.html";
    if (const Drawing_result result = draw_net(path, net, options); !result)
      return result.message;
    EXPECT_EQ(occurrences(text_of(path), "://"), 0U);
    std::ofstream(path, std::ios::app)
        << "<script>" << text_of(PROJECT_DIR "/test/Epsilon_unfolding/draw/page_test.js")
        << "judge(() => {" << tests << "});</script>";
    const std::string page =
        output_of(shell_word(m_browser) + "$([ $(id -u) = 0 ] && echo --no-sandbox) " +
                  "--headless --disable-gpu --disable-quic --no-first-run --disable-sync "
                  "--disable-background-networking --disable-component-update "
                  "--window-size=1000,700 --virtual-time-budget=5000" +
                  shell_word("--user-data-dir=" + m_folder / "profile") + "--dump-dom" +
                  shell_word("file://" + path) + "2>/dev/null")
            .value();
    return Svg::attribute(page, "data-verdict");
  }

private:
  std::string m_browser = first_on_path("chromium chromium-browser google-chrome");
  Folder m_folder;
};

// Green in one quarter, and purple in the others.
std::shared_ptr<Image> quartered(std::uint32_t side) {
  auto image = std::make_shared<Image>(Image{side, side, {}, {}});
  for (std::uint32_t i = 0; i < side * side; ++i)
    if (i % side < side / 2 && i / side < side / 2)
      image->pixels.insert(image->pixels.end(), {0, 200, 0, 255});
    else
      image->pixels.insert(image->pixels.end(), {160, 0, 200, 255});
  return image;
}

TEST_F(LongChromium, FoldsASpiralAndLightsItUp) {
  using namespace shapes;
  Drawing_options options;
  options.route = true;
  options.title = "<b>&</script>";
  const Model model = model_of(block({0, 0, 0}, {3, 2, 2}) + Voxels{{1, 0, 2}, {5, 0, 0}});
  Net net = net_of(model, options, Method::SPIRAL);
  net.up = 0;
  EXPECT_EQ(verdict(net, options,
                    "expect(document.querySelector('h1').textContent === '<b>&<' + '/script>', "
                    "'the title as text');"
                    "testStanding([40, 60, 120]); testFolding(); testRoute(); testHovering();"),
            "passed");
}

TEST_F(LongChromium, ShowsPaintFlatAndFoldedAndPartsInTheirPlaces) {
  Drawing_options options;
  options.scale = 50;
  Net net = cube_net(options);
  net.paint.images = {quartered(2), quartered(400)};
  for (int side = 0; side < 6; ++side)
    paint_side(net.paint, side, std::uint32_t(side / 2 % 2));
  net.placements = {
      {"", {0, 0, 0}, {1, 1, 1}, {{{-0.8, -0.6, 0}, {0.6, -0.8, 0}, {0, 0, 1}}}, {5, 0, 0}}};
  EXPECT_EQ(verdict(net, options, "testPaint(); testStanding([70, 70, 50]); testFolding();"),
            "passed");
}

TEST_F(LongChromium, StepsThroughTheSeamsOfAKit) {
  Drawing_options options = kit_options(60, Paper{210, 148});
  options.marks = Marks::BACK;
  EXPECT_EQ(verdict(cube_with(quartered(400), options), options, "testPaint(); testSteps();"),
            "passed");
}

} // namespace
} // namespace drawings
