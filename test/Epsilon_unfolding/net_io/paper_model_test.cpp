// SPDX-License-Identifier: GPL-3.0-or-later
// Real nets from another unfolder: Blender's Paper Model add-on.
#include "net_io/texts.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

using namespace nets;

namespace {

void expect_valid_once_rounding_is_forgiven(const std::string& stem) {
  Reading_options as_it_stands;
  as_it_stands.repair = false;
  SCOPED_TRACE(stem);
  Model model;
  Net net, pattern;
  ASSERT_TRUE(read_model(stem + ".off", model, as_it_stands));
  ASSERT_TRUE(read_net(stem + ".fold", net));
  ASSERT_TRUE(read_net(stem + "-creases.fold", pattern));
  const Report exact = check(net, &model);
  EXPECT_EQ(exact.status, Status::INVALID_NET);
  const Check_options options{exact.suggested_tolerance.value()};
  EXPECT_LE(options.tolerance, number("1e-5"));
  const Report report = check(net, &model, {}, options);
  EXPECT_TRUE(report) << report.message;
  EXPECT_EQ(report.checks_run.size(), 5U);

  const Report folded = check(pattern, nullptr, {}, {number("1e-4")});
  EXPECT_TRUE(folded) << folded.message;
  EXPECT_EQ(folded.checks_run.back(), folded.pieces == 1 ? Check::CLOSURE : Check::RIGIDITY);

  net.faces = edited(net.faces, [](auto& cycles) { cycles.push_back(cycles.front()); });
  EXPECT_EQ(check(net, &model, {}, options).faults.back().check, Check::COVERAGE);
}

} // namespace

// These files are what paper_model_net.py wrote in Blender 3.4.1.
TEST(PaperModel, AStoredNetIsValidWithinTheSuggestedTolerance) {
  expect_valid_once_rounding_is_forgiven(PROJECT_DIR "/test/Epsilon_unfolding/net_io/data/tower");
}

TEST(LongPaperModel, NetsAreValidWithinTheSuggestedTolerance) {
  const auto succeeds = [](const std::string& command) {
    return std::system((command + " >/dev/null 2>&1").c_str()) == 0;
  };
  if (!succeeds("command -v blender"))
    GTEST_SKIP() << "Blender is not installed";
  const Folder folder;
  ASSERT_TRUE(
      succeeds("blender --background --factory-startup --python-exit-code 1 --python '" PROJECT_DIR
               "/test/Epsilon_unfolding/net_io/paper_model_net.py' -- '" +
               folder / "" + "'"));
  for (const std::string name : {"box", "ball", "tower"})
    expect_valid_once_rounding_is_forgiven(folder / name);
}
