// SPDX-License-Identifier: GPL-3.0-or-later
// Turns loose segments into the lines that are drawn and cut.
#include "picture/picture.h"

#include "picture/limits.h"

#include <numeric>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Where a segment starts or stops adding its weight.
struct Run_end {
  Point direction; // in lowest terms
  Point at;
  int weight;
};

std::vector<Run_end> changes_along_lines(std::vector<Segment> segments) {
  std::vector<Run_end> changes;
  changes.reserve(2 * segments.size());
  for (Segment& segment : segments) {
    if (segment.to < segment.from)
      std::swap(segment.from, segment.to);
    const Point along = segment.to - segment.from;
    if (const Length factor = std::gcd(along.x, along.y); factor != 0) {
      const Point direction = {along.x / factor, along.y / factor};
      changes.push_back({direction, segment.from, segment.weight});
      changes.push_back({direction, segment.to, -segment.weight});
    }
  }
  std::sort(changes.begin(), changes.end(), [](const Run_end& a, const Run_end& b) {
    if (a.direction != b.direction)
      return a.direction < b.direction;
    const auto side = cross(a.direction, b.at - a.at);
    return side != 0 ? side > 0 : a.at < b.at;
  });
  return changes;
}

// Walks along segments that have not been walked. End 2i is where segment i starts.
class Segment_walker {
public:
  explicit Segment_walker(const std::vector<Segment>& segments)
      : m_ends(2 * segments.size()), m_place(m_ends.size()), m_walked(segments.size()) {
    for (std::uint32_t end = 0; end < m_ends.size(); ++end)
      m_ends[end] = {end % 2 == 0 ? segments[end / 2].from : segments[end / 2].to, end};
    std::sort(m_ends.begin(), m_ends.end());
    for (std::uint32_t i = 0; i < m_ends.size(); ++i)
      m_place[m_ends[i].second] =
          i > 0 && m_ends[i].first == m_ends[i - 1].first ? m_place[m_ends[i - 1].second] : i;
  }

  // The ends that are left at the point where `end` is.
  std::size_t ways_on(std::uint32_t end, std::uint32_t& first) const {
    std::size_t ways = 0;
    for (std::size_t i = m_place[end]; i < m_ends.size() && m_ends[i].first == point(end); ++i)
      if (!m_walked[m_ends[i].second / 2] && ways++ == 0)
        first = m_ends[i].second;
    return ways;
  }

  Path walk_from(std::uint32_t end) {
    Path path = {point(end)};
    for (std::uint32_t next = 0; ways_on(end, next) != 0; end = next ^ 1U) {
      m_walked[next / 2] = true;
      path.push_back(point(next ^ 1U));
    }
    return path;
  }

private:
  Point point(std::uint32_t end) const { return m_ends[m_place[end]].first; }

  std::vector<std::pair<Point, std::uint32_t>> m_ends;
  std::vector<std::uint32_t> m_place; // of each end, the first in m_ends at the same point
  std::vector<bool> m_walked;
};

// Stretches the pattern so that the segment begins and ends with its first dash.
void append_dashes(Point from, Point to, const std::vector<Length>& pattern, double period,
                   std::vector<Path>& dashes) {
  const auto periods =
      std::size_t(std::llround(std::max(0.0, distance(from, to) - double(pattern[0])) / period));
  const double total = double(periods) * period + double(pattern[0]);
  double done = 0;
  for (std::size_t i = 0; i <= periods * pattern.size(); ++i) {
    const double next = done + double(pattern[i % pattern.size()]);
    if (i % 2 == 0)
      dashes.push_back({between(from, to, done / total), between(from, to, next / total)});
    done = next;
  }
}

} // namespace

std::vector<Segment> merged(std::vector<Segment> segments, int least) {
  const std::vector<Run_end> changes = changes_along_lines(std::move(segments));
  std::vector<Segment> result;
  int before = 0, sum = 0;
  for (std::size_t i = 0; i < changes.size(); ++i) {
    sum += changes[i].weight;
    if (i + 1 < changes.size() && changes[i + 1].at == changes[i].at &&
        changes[i + 1].direction == changes[i].direction)
      continue;
    if (before < least && sum >= least)
      result.push_back({changes[i].at, changes[i].at});
    else if (before >= least && sum < least)
      result.back().to = changes[i].at;
    before = sum;
  }
  return result;
}

std::vector<Path> joined(const std::vector<Segment>& segments) {
  Segment_walker walker(segments);
  std::vector<Path> paths;
  // A path must end where an odd number of segments meet; what is left after those is loops.
  for (const bool loops : {false, true})
    for (std::uint32_t end = 0, first = 0; end < 2 * segments.size(); ++end)
      if (const std::size_t ways = walker.ways_on(end, first); loops ? ways != 0 : ways % 2 == 1)
        paths.push_back(walker.walk_from(end));
  return paths;
}

void make_dashes_real(Page& page) {
  double count = 0;
  for (std::size_t pen = 0; pen < PEN_COUNT; ++pen) {
    const std::vector<Length> pattern = std::exchange(page.styles[pen].dashes, {});
    if (pattern.empty())
      continue;
    const double period = std::accumulate(pattern.begin(), pattern.end(), 0.0);
    std::vector<Path> dashes;
    for (const Path& path : page.picture.lines[pen])
      for (std::size_t i = 1; i < path.size(); ++i) {
        count += distance(path[i - 1], path[i]) / period * double(pattern.size()) / 2;
        require_at_most(maximum_dashes, count, "dashes", "leave real dashes off");
        append_dashes(path[i - 1], path[i], pattern, period, dashes);
      }
    page.picture.lines[pen] = std::move(dashes);
  }
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
