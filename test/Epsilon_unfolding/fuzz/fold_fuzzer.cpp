// SPDX-License-Identifier: GPL-3.0-or-later
// Whatever the FOLD reader takes, the checker must judge and the writer must keep.
// scripts/fuzz runs it.
#include "basics/failure.h"
#include "fold/fold.h"

#include <CGAL/Epsilon_unfolding/Report.h>

#include <cstdlib>
#include <sstream>

using namespace CGAL::Epsilon_unfolding;

namespace {

Model unit_cube() {
  Model cube;
  for (int corner = 0; corner < 8; ++corner)
    cube.points.push_back({corner % 2, corner / 2 % 2, corner / 4});
  for (const auto& face : {std::array{0, 2, 3, 1},
                           {4, 5, 7, 6},
                           {0, 1, 5, 4},
                           {2, 6, 7, 3},
                           {0, 4, 6, 2},
                           {1, 3, 7, 5}})
    cube.faces.push_back(face);
  return cube;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  internal::Monitor monitor;
  Net net;
  try {
    net = internal::read_fold({reinterpret_cast<const char*>(data), size}, monitor);
  } catch (const internal::Failure&) {
    return 0;
  }
  if (net.flat_points.empty())
    return 0;
  const Model model = unit_cube();
  for (const Number& tolerance : {Number(0), Number(1) / 16}) {
    const Report report = check(net, &model, {}, {tolerance, 1});
    if (!report && report.status != Status::INVALID_NET && report.status != Status::TOO_LARGE)
      std::abort();
  }

  std::ostringstream text;
  internal::write_fold(text, net, monitor);
  const Net again = internal::read_fold(text.str(), monitor);
  if (again.flat_points != net.flat_points || again.folded_points != net.folded_points ||
      again.paint.decals.size() != net.paint.decals.size() ||
      again.paint.images.size() != net.paint.images.size() ||
      again.placements.size() != net.placements.size() ||
      again.folds().size() != net.folds().size())
    std::abort();
  return 0;
}
