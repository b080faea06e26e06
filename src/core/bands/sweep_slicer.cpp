// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/bands.h"

#include "basics/failure.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// An edge of the shell that runs along y: a corner of a band in every layer that it spans.
struct Post {
  Section_point at;
  Rank y0, y1;
  bool faces_up;    // its horizontal face is a top face
  bool faces_right; // its vertical face is a right face
  bool leads_right; // its horizontal face lies towards +x
  bool leads_up;    // its vertical face lies towards +z
};

std::vector<Post> posts_of(const Shell& shell, const Axes& axes) {
  std::vector<Post> posts;
  for (const Contact& contact : shell.contacts) {
    if (contact.axis != axes.y || contact.fold == Edge_kind::FLAT)
      continue;
    const int level = shell.patches[contact.patches[0]].normal.axis() == axes.z ? 0 : 1;
    posts.push_back({{contact.low[x_axis(axes)], contact.low[axes.z]},
                     contact.low[axes.y],
                     contact.high,
                     shell.patches[contact.patches[level]].normal.is_positive(),
                     shell.patches[contact.patches[1 - level]].normal.is_positive(),
                     !contact.exits[level].is_positive(),
                     !contact.exits[1 - level].is_positive()});
  }
  std::stable_sort(posts.begin(), posts.end(),
                   [](const Post& a, const Post& b) { return a.y0 < b.y0; });
  return posts;
}

// Along any line of a section, corners bound its sides in pairs. Where two corners coincide, the
// one that ends a side comes before the one that starts the next.
std::vector<std::uint32_t> link_corners(const std::vector<Post>& posts) {
  std::vector<std::uint32_t> next(posts.size()), order(posts.size());
  std::iota(order.begin(), order.end(), 0U);
  const auto link_pairs = [&](auto key, auto runs_upward) {
    std::sort(order.begin(), order.end(),
              [&](std::uint32_t a, std::uint32_t b) { return key(posts[a]) < key(posts[b]); });
    for (std::size_t i = 0; i + 1 < order.size(); i += 2) {
      const bool upward = runs_upward(posts[order[i]]);
      next[order[upward ? i : i + 1]] = order[upward ? i + 1 : i];
    }
  };
  link_pairs([](const Post& p) { return std::tie(p.at.z, p.at.x, p.leads_right); },
             [](const Post& p) { return p.faces_up; });
  link_pairs([](const Post& p) { return std::tie(p.at.x, p.at.z, p.leads_up); },
             [](const Post& p) { return !p.faces_right; });
  return next;
}

void append_bands(const std::vector<Post>& posts, Rank y0, Rank y1, std::vector<Band>& bands) {
  const std::vector<std::uint32_t> next = link_corners(posts);
  std::vector<bool> used(posts.size());
  for (std::uint32_t start = 0; start < posts.size(); ++start) {
    if (used[start])
      continue;
    Band& band = bands.emplace_back(Band{{y0, y1}, {}});
    std::uint32_t post = start;
    for (; !used[post]; post = next[post]) {
      used[post] = true;
      band.corners.push_back(posts[post].at);
    }
    ensure(post == start, "every band to close up");
  }
}

} // namespace

std::vector<Band> slice_by_sweep(const Shell& shell, const Axes& axes, Monitor& monitor) {
  const std::vector<Rank> planes = slicing_planes(shell, axes.y);
  const std::vector<Post> posts = posts_of(shell, axes);
  std::vector<Band> bands;
  std::vector<Post> active;
  auto next = posts.begin();
  for (std::size_t layer = 0; layer + 1 < planes.size(); ++layer) {
    if (layer % 64 == 0)
      monitor.report("bands", double(layer) / double(planes.size()));
    const Rank y = planes[layer];
    for (; next != posts.end() && next->y0 <= y; ++next)
      active.push_back(*next);
    active.erase(std::remove_if(active.begin(), active.end(),
                                [&](const Post& post) { return post.y1 <= y; }),
                 active.end());
    append_bands(active, y, planes[layer + 1], bands);
  }
  put_in_order(bands);
  return bands;
}

} // namespace CGAL::Epsilon_unfolding::internal
