// SPDX-License-Identifier: GPL-3.0-or-later
// Unfolds an OFF file in both ways and checks the nets, with no library for files or drawing:
// core_only MODEL.off
#include <CGAL/Epsilon_unfolding/check_net.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/epsilon_unfold.h>
#include <CGAL/grid_unfold.h>

#include <iostream>

namespace EU = CGAL::Epsilon_unfolding;
using Mesh = CGAL::Surface_mesh<CGAL::Simple_cartesian<double>::Point_3>;

namespace {

bool describe(const EU::Result& result, const EU::Net& net, const Mesh& mesh) {
  if (!result) {
    std::cerr << result.message << '\n';
    return false;
  }
  const EU::Report report = EU::check_net(net, mesh);
  std::cout << to_string(result.method) << ": " << result.faces << " faces in " << result.pieces
            << " piece(s), " << (report ? "valid" : report.message) << '\n';
  return static_cast<bool>(report);
}

} // namespace

int main(int argc, char** argv) try {
  Mesh mesh;
  if (argc < 2 || !CGAL::IO::read_OFF(argv[1], mesh)) {
    std::cerr << "usage: core_only MODEL.off\n";
    return 2;
  }

  EU::Net spiral, wide;
  const bool has_spiral = describe(CGAL::epsilon_unfold(mesh, spiral), spiral, mesh);
  const bool has_wide = describe(CGAL::grid_unfold(mesh, wide), wide, mesh);
  return has_spiral && has_wide ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
