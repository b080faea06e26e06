// SPDX-License-Identifier: GPL-3.0-or-later
// Decides where the name of each piece is printed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PIECE_NAMER_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PIECE_NAMER_H

#include "ink/name_tags.h"
#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

class Piece_namer {
public:
  Piece_namer(const Scaled_net& flat, const Kit_plan& plan, const Drawing_options& options);

  // Before packing. Does nothing unless there is a part for each piece of a plan.
  void name_parts(const std::vector<std::optional<Tiling>>& tilings, std::vector<Picture>& parts);
  // The second chance for a name is in what packing has left of its sheet, within `frame`.
  void name_on_sheet(const Piece_on_sheet& place, const Box& frame, Picture& sheet);
  // For each piece, whether its name has found no place.
  std::vector<bool> unnamed() const;

private:
  struct Naming {
    std::vector<Tag_place> places;
    bool lacks_tag = false, is_on_tab = false;
  };

  void name_tabs(const std::vector<std::optional<Tiling>>& tilings, std::vector<Picture>& parts);
  void name_backs(std::vector<Picture>& parts) const;

  const Scaled_net& m_flat;
  const Kit_plan& m_plan;
  const Drawing_options& m_options;
  Length m_stand_off;
  std::vector<Naming> m_namings;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
