// SPDX-License-Identifier: GPL-3.0-or-later
// Nets to text and back.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_EPSILON_UNFOLDING_NET_IO_TEXTS_H
#define CGAL_EPSILON_UNFOLDING_TEST_EPSILON_UNFOLDING_NET_IO_TEXTS_H

#include "check/nets.h"
#include "support/folder.h"

#include <CGAL/Epsilon_unfolding/net_io.h>

namespace nets {

inline std::string text_of(const Net& net, Net_format format) {
  std::ostringstream out;
  EXPECT_TRUE(write_net(out, net, format));
  return out.str();
}

inline Net net_from(const std::string& text) {
  std::istringstream in(text);
  Net net;
  const Outcome outcome = read_net(in, net);
  EXPECT_TRUE(outcome) << outcome.message;
  return net;
}

inline void expect_refused(const std::string& text, const std::string& cause) {
  std::istringstream in(text);
  Net net = cube_net();
  const Outcome outcome = read_net(in, net);
  EXPECT_EQ(outcome.status, Status::UNREADABLE) << text;
  EXPECT_NE(outcome.message.find(cause), std::string::npos) << outcome.message;
  EXPECT_EQ(net.faces.size(), 6U);
}

inline std::string replaced_once(std::string text, const std::string& old,
                                 const std::string& with) {
  return text.replace(text.find(old), old.size(), with);
}

} // namespace nets

#endif
