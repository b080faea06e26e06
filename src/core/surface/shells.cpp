// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/contacts.h"

#include "basics/sorted_by_ranks.h"
#include "containers/disjoint_sets.h"

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Contact_end {
  Rank_3 at;
  std::uint32_t contact;
};
using End_iterator = std::vector<Contact_end>::iterator;

std::vector<Contact_end> contact_ends(const std::vector<Contact>& contacts) {
  const auto list = [&](const auto& add) {
    for (std::uint32_t c = 0; c < contacts.size(); ++c) {
      const auto [x, y, z] = contacts[c].low;
      const Rank axis = contacts[c].axis, high = contacts[c].high;
      add({{x, y, z}, c});
      add({{axis == 0 ? high : x, axis == 1 ? high : y, axis == 2 ? high : z}, c});
    }
  };
  return sorted_by_ranks<Contact_end>(list, [](const Contact_end& end) {
    return std::tuple(end.at[0], end.at[1], end.at[2], end.contact);
  });
}

bool is_rim(const Contact& contact) {
  return !contact.patches[1].is_valid();
}

// Walks once round a vertex, from patch to patch, moving the contacts it passes to the front of
// [first, last). Gives the end of those, and whether edges along different axes meet here. If the
// vertex is on the rim, the walk goes from rim to rim.
std::pair<End_iterator, bool> walk_round_vertex(const Shell& shell, End_iterator first,
                                                End_iterator last) {
  const auto start = std::find_if(
      first, last, [&](const Contact_end& end) { return is_rim(shell.contacts[end.contact]); });
  if (start != last)
    std::iter_swap(first, start);
  Patch_index patch = shell.contacts[first->contact].patches[1];
  unsigned edge_axes = 0;
  do {
    const auto next = std::find_if(first, last, [&](const Contact_end& end) {
      return shell.contacts[end.contact].patches[0] == patch ||
             shell.contacts[end.contact].patches[1] == patch;
    });
    if (next == last)
      break;
    const Contact& contact = shell.contacts[next->contact];
    patch = contact.patches[contact.patches[0] == patch ? 1 : 0];
    if (contact.fold != Edge_kind::FLAT)
      edge_axes |= 1U << contact.axis;
    std::iter_swap(first++, next);
  } while (patch.is_valid());
  return {first, (edge_axes & (edge_axes - 1)) != 0};
}

// The shell's contacts end with the segments of its rim, which are then taken off.
void find_topology(Shell& shell) {
  std::vector<Contact_end> ends = contact_ends(shell.contacts);
  const auto glued = std::uint32_t(
      std::partition_point(shell.contacts.begin(), shell.contacts.end(), std::not_fn(is_rim)) -
      shell.contacts.begin());
  const std::size_t rim_segments = shell.contacts.size() - glued;
  Disjoint_sets rims(rim_segments);
  shell.rims = rim_segments;
  std::size_t vertices = 0;
  for (auto first = ends.begin(); first != ends.end(); ++vertices) {
    const auto last = std::find_if(first, ends.end(), [&](const Contact_end& end) {
      return end.at[2] != first->at[2] || end.at[1] != first->at[1] || end.at[0] != first->at[0];
    });
    const auto [rest, is_corner] = walk_round_vertex(shell, first, last);
    shell.corners += std::size_t(is_corner);
    shell.touches_itself = shell.touches_itself || rest != last;
    if (first->contact >= glued)
      shell.rims -= std::size_t(rims.unite(first->contact - glued, rest[-1].contact - glued));
    first = rest;
  }
  shell.genus = (2 + shell.contacts.size() - vertices - shell.patches.size() - shell.rims) / 2;
  shell.contacts.resize(glued);
  // The first patch is at the shell's lowest x.
  shell.is_cavity = shell.rims == 0 && shell.patches.front().normal.is_positive();
}

} // namespace

std::vector<Shell> split_into_shells(const std::vector<Patch>& patches, Gluings&& gluings) {
  Disjoint_sets sets(patches.size());
  std::size_t segments = 0;
  for (const Gluing& along : gluings) {
    for (const Contact& contact : along.contacts)
      sets.unite(contact.patches[0], contact.patches[1]);
    segments += along.contacts.size() + along.rim.size();
  }
  const std::vector<std::uint32_t> shell_of = sets.labels();

  std::vector<Shell> shells(*std::max_element(shell_of.begin(), shell_of.end()) + 1);
  if (shells.size() == 1) {
    shells[0].patches.reserve(patches.size());
    shells[0].contacts.reserve(segments);
  }
  std::vector<Patch_index> in_shell(patches.size());
  for (std::size_t p = 0; p < patches.size(); ++p) {
    in_shell[p] = Patch_index(shells[shell_of[p]].patches.size());
    shells[shell_of[p]].patches.push_back(patches[p]);
  }
  for (const auto list : {&Gluing::contacts, &Gluing::rim})
    for (Gluing& along : gluings)
      for (const Contact& contact : std::exchange(along.*list, {}))
        for (Patch_index& patch :
             shells[shell_of[contact.patches[0]]].contacts.emplace_back(contact).patches)
          patch = patch.is_valid() ? in_shell[patch] : patch;
  for (const Gluing& along : gluings)
    for (const auto& [a, b] : along.touching)
      if (shell_of[a] == shell_of[b])
        shells[shell_of[a]].touches_itself = true;
  for (Shell& shell : shells)
    find_topology(shell);
  return shells;
}

} // namespace CGAL::Epsilon_unfolding::internal
