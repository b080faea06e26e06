// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/kit_plan.h"

#include "basics/wording.h"
#include "picture/limits.h"
#include "plan/build_order.h"
#include "plan/contacts.h"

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

void warn_of_loose_parts(const Scaled_net& flat, const Kit_plan& plan, Drawing_result& figures) {
  if (!plan.seams.rim.empty() && !flat.net.is_open)
    figures.warnings.emplace_back(
        "the net does not close: the cuts that meet no other have no tab or number");
  if (const std::size_t loose = count_weakly_held(plan.solids, plan.contacts))
    figures.warnings.push_back("the kit makes " +
                               counted(plan.solids.visible_count(), "separate solid") + ", and " +
                               counted(loose, "of them touches", "of them touch") +
                               " another only along an edge or at a corner, where glue will not "
                               "hold; --join makes such solids one");
}

Closing_face published(const Scaled_net& flat, const Lid& lid) {
  Patch box = flat.patches[lid.faces[0]];
  double area = 0;
  for (const std::uint32_t face : lid.faces) {
    area += area_in_mm(flat.boxes[face]);
    for (int k = 0; k < 3; ++k) {
      box.low[k] = std::min(box.low[k], flat.patches[face].low[k]);
      box.high[k] = std::max(box.high[k], flat.patches[face].high[k]);
    }
  }
  return {flat.pieces[lid.faces[0]], SIZE_MAX, flat.grid.point(box.low),
          flat.grid.point(box.high), area,     lid.faces_down};
}

void publish_seams(const Scaled_net& flat, const Kit_plan& plan, Build_plan& result) {
  const auto has_tab = [&](std::size_t s) {
    return !plan.joints.tabs.empty() && !plan.joints.tabs[s].empty();
  };
  for (std::size_t i = 0; i < plan.seams.list.size(); ++i) {
    const Seam& seam = plan.seams.list[i];
    result.seams.push_back({{seam.sides[0].piece, seam.sides[1].piece},
                            {flat.grid.point(seam.ends[0]), flat.grid.point(seam.ends[1])},
                            seam.fold,
                            {has_tab(2 * i), has_tab(2 * i + 1)},
                            false,
                            seam.closing_side});
    if (auto& face = result.solids[plan.solids.of_piece[seam.sides[0].piece]].closing_face;
        face && seam.closing_side)
      face->first_seam = std::min(face->first_seam, i);
  }
  for (const Strip& strip : plan.joints.strips)
    result.seams[strip.seam].has_strip = true;
}

} // namespace

Kit_plan plan_kit(const Scaled_net& flat, const Drawing_options& options, Drawing_result& figures,
                  Monitor& monitor) {
  Kit_plan plan;
  const bool marks_seams = options.tabs || wants_numbers(options);
  if (!flat.is_orthogonal || !options.faults.empty() || (!marks_seams && !options.paper)) {
    if (marks_seams)
      figures.warnings.emplace_back(
          "no tabs or numbers: they need a valid net of axis-parallel rectangles with 3D points");
    return plan;
  }
  plan.seams = find_seams(flat, monitor);
  figures.seams = marks_seams ? plan.seams.list.size() : 0;
  require_at_most(maximum_seams, double(figures.seams), "seams",
                  "draw it without tabs and numbers");
  plan.solids = find_solids(flat, plan.seams);
  plan.contacts = find_contacts(flat, plan.solids);
  warn_of_loose_parts(flat, plan, figures);

  const Box_index faces(flat.boxes);
  plan.lids = choose_lids(flat, faces, plan.solids, plan.seams);
  plan.piece_order = put_in_build_order(flat, plan.solids, plan.lids, plan.seams);
  plan.piece_names = names_of_pieces(plan.solids, plan.piece_order);
  if (options.tabs)
    plan.joints = plan_joints(flat, faces, plan.seams, from_mm(options.tab_width), monitor);
  figures.tabs = plan.joints.tab_count;
  figures.tabbed_share = plan.joints.tabbed_share;
  return plan;
}

Build_plan published(const Scaled_net& flat, const Kit_plan& plan,
                     const std::vector<Piece_on_sheet>& places) {
  Build_plan result;
  if (plan.solids.list.empty())
    return result;
  result.solids.assign(plan.solids.list.begin(), plan.solids.list.end());
  for (std::size_t solid = 0; solid < plan.lids.size(); ++solid)
    if (!plan.lids[solid].faces.empty())
      result.solids[solid].closing_face = published(flat, plan.lids[solid]);
  result.contacts = plan.contacts;
  for (std::size_t piece = 0; piece < flat.piece_count; ++piece)
    result.pieces.push_back({plan.piece_names[piece], plan.solids.of_piece[piece], {}});
  for (const Piece_on_sheet& place : places)
    result.pieces[place.piece].sheets.push_back(place.sheet + 1);
  publish_seams(flat, plan, result);
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing

const char* CGAL::Epsilon_unfolding::to_string(Touch touch) {
  constexpr std::array names = {"corner", "edge", "face", "overlap"};
  return names.at(std::size_t(touch));
}
