// SPDX-License-Identifier: GPL-3.0-or-later
// Inks the pieces of a net, with their tabs and numbers, and the loose strips.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_PARTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_PARTS_H

#include "ink/inking.h"
#include "ink/tiling.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

class Part_inker {
public:
  Part_inker(const Scaled_net& flat, const Drawing_options& options, const Seams& seams,
             const Joints& joints, std::vector<std::string>& warnings, Monitor& monitor);

  // `count` parts, one for each piece or one for all, where the net has them and not yet mirrored.
  std::vector<Picture> parts(std::size_t count);
  // `tilings` has an entry for each part. Returns how many numbers are too small to read.
  std::size_t add_seam_numbers(const std::vector<std::optional<Tiling>>& tilings,
                               std::vector<Picture>& parts);
  // A joining strip, in as many lengths as it takes for none to be over `longest`.
  std::vector<Picture> strips(const Strip& strip, Length longest) const;

private:
  Inking m_inking;
  std::vector<std::string>& m_warnings;
  Monitor& m_monitor;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
