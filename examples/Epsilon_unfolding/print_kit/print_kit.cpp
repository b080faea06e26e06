// SPDX-License-Identifier: GPL-3.0-or-later
// Makes a two-sided A4 kit with glue tabs from a model in any format: print_kit MODEL [KIT.pdf]
#include <CGAL/Epsilon_unfolding/unfold_kit.h>

#include <iostream>

namespace EU = CGAL::Epsilon_unfolding;

int main(int argc, char** argv) {
  const std::string path = argc > 2 ? argv[2] : "kit.pdf";
  EU::Kit_options options;
  options.drawing.marks = EU::Marks::BACK;

  EU::Net net;
  const EU::Kit_result kit = EU::unfold_kit(argc > 1 ? argv[1] : "-", net, {path}, options);
  for (const std::string& line : kit.reading.repairs)
    std::cerr << line << '\n';
  EU::Outcome outcome = kit;
  if (outcome)
    outcome = EU::draw_net(path, net, options.drawing);
  std::cout << (outcome ? "wrote " + path : outcome.message) << '\n';
  return outcome ? 0 : 1;
}
