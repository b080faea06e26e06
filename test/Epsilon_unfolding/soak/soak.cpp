// SPDX-License-Identifier: GPL-3.0-or-later
// Puts seeded random shapes through every method: soak FIRST_SEED COUNT
#include "basics/random.h"
#include "support/shapes.h"

#include <CGAL/Epsilon_unfolding/unfold.h>

#include <iostream>

using namespace CGAL::Epsilon_unfolding;

namespace {

Model random_shape(unsigned seed, internal::Random& random) {
  const auto from = [&](int low, int choices) { return low + int(random.below(choices)); };
  const int size = from(0, 4), amount = from(0, 50);
  Model model =
      shapes::model_of(seed % 3 == 0   ? shapes::random_voxels(2 + size, 40 + amount, seed)
                       : seed % 3 == 1 ? shapes::random_carving(4 + size, 2 + amount / 4, seed)
                                       : shapes::random_branches(3 + amount, seed));
  if (random.below(2) == 0)
    model = shapes::unevenly_spaced(model, seed);
  if (random.below(4) == 0)
    model = shapes::triangulated(model);
  if (random.below(8) == 0)
    for (std::size_t f = 0; f < model.faces.size(); ++f)
      model.colors.emplace_back(Rgb{std::uint8_t(random.below(3)), 0, 0});
  return random.below(8) == 0 ? shapes::inside_out(model) : model;
}

Settings random_settings(Method method, internal::Random& random) {
  Settings settings;
  Algorithm& algorithm = settings.algorithm;
  algorithm.method = method;
  algorithm.threads = 1;
  algorithm.slicer = random.below(20) == 0 ? Slicer::NEF : Slicer::SWEEP;
  algorithm.keep_route = random.below(4) == 0;
  algorithm.cavities = random.below(8) != 0;
  algorithm.room_for_tabs = random.below(4) == 0;
  algorithm.no_steering = random.below(10) == 0;
  if (const int y = int(random.below(6)); y < 3)
    algorithm.axes = Axes{y, int(y + 1 + random.below(2)) % 3};
  settings.random_seed = random.below(1000);
  return settings;
}

// What is wrong with the result, if anything. Every net has been through the checker.
std::string judge(const Model& model, const Settings& settings) {
  Net net;
  const Result result = unfold(model, net, settings);
  if (settings.algorithm.method == Method::EPSILON && result.status == Status::NOT_APPLICABLE &&
      (result.genus > 0 || describe(model).touches_itself))
    return "";
  if (!result)
    return result.message;
  return result.pieces == result.shells ? "" : "more pieces than shells";
}

} // namespace

int main(int argc, char** argv) {
  const auto first = argc == 3 ? Number::parse(argv[1]).value_or(0).to_integer() : std::nullopt;
  const auto count = argc == 3 ? Number::parse(argv[2]).value_or(0).to_integer() : std::nullopt;
  if (!first || !count || *count <= 0) {
    std::cerr << "usage: soak FIRST_SEED COUNT\n";
    return 2;
  }
  int failures = 0;
  for (auto seed = unsigned(*first); seed < *first + *count; ++seed) {
    internal::Random random(seed);
    const Model model = random_shape(seed, random);
    for (const Method method : {Method::EPSILON, Method::WINDING, Method::GRID})
      if (const std::string fault = judge(model, random_settings(method, random)); !fault.empty()) {
        std::cout << "seed " << seed << ", " << to_string(method) << ": " << fault << std::endl;
        ++failures;
      }
  }
  std::cout << *count << " shapes, " << failures << " failures\n";
  return failures == 0 ? 0 : 1;
}
