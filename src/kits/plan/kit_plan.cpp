// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/kit_plan.h"

#include "join/join.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

std::vector<std::string> names_of_pieces(const Solids& solids,
                                         const std::vector<std::uint32_t>& order) {
  std::vector<std::size_t> counts(solids.list.size()), named(counts);
  for (const std::uint32_t solid : solids.of_piece)
    ++counts[solid];
  std::vector<std::string> names(order.size());
  for (const std::uint32_t piece : order) {
    const std::uint32_t solid = solids.of_piece[piece];
    names[piece] =
        solids.list[solid].name + (counts[solid] > 1 ? std::to_string(++named[solid]) : "");
  }
  return names;
}

// Joining adds cells of the model's lattice, which may be far narrower than any of its parts.
// `unfold_kit()` widens them.
std::string advice_on_joining(const Orthogonal_net& flat, const Drawing_options& options) {
  if (flat.net.is_open)
    return "";
  const double neck = flat.scale.millimetres(lattice_step(flat.grid));
  const bool is_wide = options.was_kit || 2 * neck > std::min(flat.narrowest.value_or(0), 6.0);
  return std::string(is_wide ? "; --join" : "; --kit") + " makes such solids one";
}

void warn_of_loose_parts(const Orthogonal_net& flat, const Kit_plan& plan,
                         const Drawing_options& options, Drawing_result& figures) {
  if (!plan.seams.rim.empty() && !flat.net.is_open)
    figures.warnings.emplace_back(
        "the net does not close: the cuts that meet no other have no tab or number");
  if (const std::size_t loose = count_weakly_held(plan.solids, plan.contacts))
    figures.warnings.push_back("the kit makes " +
                               counted(plan.solids.visible_count(), "separate solid") + ", and " +
                               counted(loose, "of them touches", "of them touch") +
                               " another only along an edge or at a corner, where glue will not "
                               "hold" +
                               advice_on_joining(flat, options));
}

void count_tabs(const Kit_plan& plan, Drawing_result& figures) {
  double tabbed = 0, both_sides = 0;
  for (std::size_t s = 0; s < plan.seams.side_count(); ++s) {
    both_sides += double(plan.seams.side(s).length);
    figures.tabs += plan.joints.tabs[s].size();
    for (const Tab& tab : plan.joints.tabs[s])
      tabbed += double(tab.length());
  }
  figures.tabbed_share = both_sides > 0 ? std::min(1.0, 2 * tabbed / both_sides) : 0;
}

} // namespace

Kit_plan plan_kit(const Scaled_net& net, const Resolved_options& options, Drawing_result& figures,
                  Monitor& monitor) {
  Kit_plan plan;
  const bool marks_seams = options.tabs || options.wants_numbers;
  if (!options.is_planned) {
    if (marks_seams)
      figures.warnings.emplace_back(
          "no tabs or numbers: they need a valid net of axis-parallel rectangles with 3D points");
    return plan;
  }
  const Orthogonal_net& flat = *net.orthogonal();
  plan.seams = find_seams(flat, monitor);
  figures.seams = marks_seams ? plan.seams.list.size() : 0;
  require_at_most(maximum_seams, double(figures.seams), "seams",
                  "draw it without tabs and numbers");
  plan.solids = find_solids(flat, plan.seams);
  plan.contacts = find_contacts(flat, plan.solids);
  warn_of_loose_parts(flat, plan, options, figures);

  const Box_index faces(flat.boxes);
  choose_closing_faces(flat, faces, plan.solids, plan.seams);
  put_in_build_order(flat, plan);
  plan.piece_names = names_of_pieces(plan.solids, plan.piece_order);
  plan.joints.tabs.resize(plan.seams.side_count());
  if (options.tabs)
    plan.joints = plan_joints(flat, faces, plan.seams, from_mm(options.tab_width), monitor);
  count_tabs(plan, figures);
  return plan;
}

Build_plan published(const Orthogonal_net& flat, const Kit_plan& plan) {
  Build_plan result = {{plan.solids.list.begin(), plan.solids.list.end()}, plan.contacts, {}, {}};
  for (std::size_t piece = 0; piece < flat.piece_count; ++piece)
    result.pieces.push_back({plan.piece_names[piece], plan.solids.of_piece[piece], {}});
  for (std::size_t i = 0; i < plan.seams.list.size(); ++i) {
    const Seam& seam = plan.seams.list[i];
    result.seams.push_back(
        {{seam.sides[0].piece, seam.sides[1].piece},
         {flat.grid.point(seam.ends[0]), flat.grid.point(seam.ends[1])},
         seam.fold,
         {!plan.joints.tabs[2 * i].empty(), !plan.joints.tabs[2 * i + 1].empty()},
         false,
         seam.closing_side});
    if (auto& face = result.solids[plan.solids.of_piece[seam.sides[0].piece]].closing_face;
        face && seam.closing_side)
      face->first_seam = std::min(face->first_seam, i);
  }
  for (const Strip& strip : plan.joints.strips)
    result.seams[strip.seam].has_strip = true;
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing

const char* CGAL::Epsilon_unfolding::to_string(Touch touch) {
  constexpr std::array names = {"corner", "edge", "face", "overlap"};
  return names.at(std::size_t(touch));
}
