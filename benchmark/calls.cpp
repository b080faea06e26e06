// SPDX-License-Identifier: GPL-3.0-or-later
// Single library calls, each repeated until its time is steady.
#include "check/curved.h"
#include "support/shapes.h"

#include <CGAL/Epsilon_unfolding/net_io.h>
#include <CGAL/Epsilon_unfolding/unfold.h>

#include <benchmark/benchmark.h>

#include <sstream>

using namespace CGAL::Epsilon_unfolding;

namespace {

bool succeeded(benchmark::State& state, const Outcome& outcome) {
  if (!outcome)
    state.SkipWithError(outcome.message.c_str());
  return outcome;
}

// Times call(model, net) on a terrain and its net, and names their sizes.
template <class Call>
void time_on_terrain(benchmark::State& state, const Settings& settings, const Call& call) {
  const Model model = shapes::model_of(shapes::terrain(int(state.range(0)), 1));
  Net net;
  if (!succeeded(state, unfold(model, net, settings)))
    return;
  while (state.KeepRunning() && succeeded(state, call(model, net))) {
  }
  state.counters["squares"] = double(model.faces.size());
  state.counters["faces"] = double(net.faces.size());
}

Settings with(Method method) {
  Settings settings;
  settings.algorithm.method = method;
  return settings;
}

void unfold_and_check(benchmark::State& state, Method method) {
  time_on_terrain(state, with(method), [&](const Model& model, Net& net) -> Outcome {
    return unfold(model, net, with(method));
  });
}

void check_alone(benchmark::State& state, Method method) {
  time_on_terrain(state, with(method),
                  [](const Model& model, const Net& net) -> Outcome { return check(net, &model); });
}

// No two faces of the net share a 3D point, so every side has to be glued.
void check_rounded_cone(benchmark::State& state) {
  const Model model = nets::cone(std::uint32_t(state.range(0) / 2));
  Net net = nets::laid_apart(model);
  internal::Random random(1);
  nets::shake(net.folded_points, Number(1) / 10'000'000, random);
  const Check_options options{Number(1) / 100'000};
  while (state.KeepRunning() && succeeded(state, check(net, &model, {}, options))) {
  }
}

void write_fold(benchmark::State& state) {
  time_on_terrain(state, with(Method::WINDING), [](const Model&, const Net& net) {
    std::ostringstream text;
    return write_net(text, net, Net_format::FOLD);
  });
}

void read_fold(benchmark::State& state) {
  std::stringstream text;
  time_on_terrain(state, with(Method::WINDING), [&](const Model&, Net& net) {
    text.clear();
    if (text.tellp() == 0)
      write_net(text, net, Net_format::FOLD);
    return read_net(text.seekg(0), net);
  });
}

} // namespace

// A side of 12 gives about 500 squares.
BENCHMARK_CAPTURE(unfold_and_check, epsilon, Method::EPSILON)->Arg(12);
BENCHMARK_CAPTURE(unfold_and_check, winding, Method::WINDING)->Arg(12);
BENCHMARK_CAPTURE(unfold_and_check, grid, Method::GRID)->Arg(12);
BENCHMARK_CAPTURE(check_alone, grid, Method::GRID)->Arg(12)->Arg(120);
BENCHMARK_CAPTURE(check_alone, winding, Method::WINDING)->Arg(12)->Arg(120);
BENCHMARK(check_rounded_cone)->Arg(500)->Arg(2000)->Arg(8000);
BENCHMARK(write_fold)->Arg(120);
BENCHMARK(read_fold)->Arg(120);

int main(int argc, char** argv) {
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::Initialize(&argc, argv);
  return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
