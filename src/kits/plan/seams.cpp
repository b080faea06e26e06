// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/seams.h"

#include "basics/wedge_rule.h"
#include "containers/disjoint_sets.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// A cut edge in space.
struct Cut {
  std::uint32_t edge;
  std::array<Rank, 3> line; // its axis, and the ranks of the other two coordinates
  Rank low, high;
  Direction along, inward; // the face lies inward, on the left
  std::uint32_t corner;    // a vertex that is glued to where the sweep has got to on it

  Face_at_edge face() const { return {cross(along, inward), -inward}; }
};

std::vector<Cut> sorted_cuts(const Orthogonal_net& flat) {
  std::vector<Cut> cuts;
  for (std::uint32_t e = 0; e < flat.edges.size(); ++e) {
    const Edge& edge = flat.edges[e];
    if (edge.kind != Edge_kind::CUT)
      continue;
    const Rank_3 &from = flat.ranks[edge.source], &to = flat.ranks[edge.target];
    const Direction along = direction_between(from, to);
    const int axis = along.axis();
    cuts.push_back({e,
                    {axis, from[u_axis(axis)], from[v_axis(axis)]},
                    std::min(from[axis], to[axis]),
                    std::max(from[axis], to[axis]),
                    along,
                    cross(flat.patches[edge.left].normal, along),
                    along.is_positive() ? edge.source : edge.target});
  }
  std::sort(cuts.begin(), cuts.end(), [](const Cut& a, const Cut& b) {
    return std::tie(a.line, a.low, a.edge) < std::tie(b.line, b.low, b.edge);
  });
  return cuts;
}

class Seam_finder {
public:
  explicit Seam_finder(const Orthogonal_net& flat) : m_flat(flat), m_glued(flat.points.size()) {}

  // Sweeps along one line of space. At most one face leaves it in each direction.
  void pair_along_line(Cut* next, const Cut* end) {
    m_active = {};
    m_open = {};
    for (Rank at = next->low;;) {
      for (; next != end && next->low == at; ++next)
        m_active[next->inward.code()] = next;
      Rank stop = next != end ? next->low : INT32_MAX;
      for (Cut*& cut : m_active) {
        if (cut != nullptr && cut->high <= at)
          cut = nullptr;
        if (cut != nullptr)
          stop = std::min(stop, cut->high);
      }
      if (stop == INT32_MAX)
        return;
      pair_active(at, stop);
      at = stop;
    }
  }

  Seams finish() {
    for (Seam& seam : m_seams.list)
      seam.corners = {m_glued.find(seam.corners[0]), m_glued.find(seam.corners[1])};
    for (Rim_corner& rim : m_seams.rim)
      rim.corner = m_glued.find(rim.corner);
    m_seams.corner_count = m_flat.points.size();
    return std::move(m_seams);
  }

private:
  // The latest seam of a face that leaves the line in some direction.
  struct Run {
    std::size_t seam;
    std::array<const Cut*, 2> cuts;
    Rank high;
  };

  Point on_paper(const Cut& cut, Rank at) const {
    const Edge& edge = m_flat.edges[cut.edge];
    const int axis = cut.along.axis(), heading = m_flat.heading(edge);
    for (const std::uint32_t vertex : {edge.source, edge.target})
      if (m_flat.ranks[vertex][axis] == at)
        return m_flat.points[vertex];
    const Number way = abs(m_flat.grid.length(axis, m_flat.ranks[edge.source][axis], at));
    Point_2 point = m_flat.net.flat_points[edge.source];
    point[heading % 2] += heading < 2 ? way : -way;
    return m_flat.on_paper(point);
  }

  Seam_side side_of(const Cut& cut, Rank from, Rank to) const {
    const Edge& edge = m_flat.edges[cut.edge];
    const Point start = on_paper(cut, from), way = on_paper(cut, to) - start;
    return {start,
            m_flat.heading(edge),
            std::abs(way.x + way.y),
            m_flat.depths[cut.edge],
            m_flat.pieces[edge.left],
            edge.left};
  }

  std::uint32_t upper_vertex(const Cut& cut) const {
    const Edge& edge = m_flat.edges[cut.edge];
    return cut.along.is_positive() ? edge.target : edge.source;
  }

  void pair_active(Rank low, Rank high) {
    std::array<Cut*, 6> single = m_active;
    for (Cut* cut : m_active) {
      if (cut == nullptr || !cut->along.is_positive())
        continue;
      Cut* mate = nullptr;
      const auto found = wedge_mate(cut->face(), [&](const Face_at_edge& face) {
        mate = m_active[(-face.exit).code()];
        return mate != nullptr;
      });
      if (found && mate->along != cut->along) {
        add(*cut, *mate, found->fold, low, high);
        single[cut->inward.code()] = single[mate->inward.code()] = nullptr;
      }
    }
    for (const Cut* cut : single)
      if (cut != nullptr)
        for (const std::uint32_t corner : {cut->corner, upper_vertex(*cut)})
          m_seams.rim.push_back({corner, m_flat.pieces[m_flat.edges[cut->edge].left]});
  }

  // Whether the outline goes straight on from one cut to another, higher on the line.
  bool continues(const Cut& lower, const Cut& upper) const {
    const Edge &a = m_flat.edges[lower.edge], &b = m_flat.edges[upper.edge];
    return &lower == &upper || (m_flat.heading(a) == m_flat.heading(b) &&
                                (a.target == b.source || a.source == b.target));
  }

  static Seam_side concatenated(Seam_side first, const Seam_side& second) {
    first.length += second.length;
    first.depth = std::min(first.depth, second.depth);
    return first;
  }

  // Glues two cuts up to `high`, and gives a vertex at each end of that stretch.
  std::array<std::uint32_t, 2> glue(Cut& up, Cut& down, Rank high) {
    const std::uint32_t start = up.corner;
    m_glued.unite(up.corner, down.corner);
    for (const Cut* cut : {&up, &down})
      if (cut->high == high)
        up.corner = down.corner = upper_vertex(*cut);
    if (up.high == high && down.high == high)
      m_glued.unite(upper_vertex(up), upper_vertex(down));
    return {start, up.corner};
  }

  void add(Cut& up, Cut& down, Edge_kind fold, Rank low, Rank high) {
    const Rank_3& on_line = m_flat.ranks[upper_vertex(up)];
    Seam seam = {{side_of(up, low, high), side_of(down, high, low)},
                 fold,
                 {on_line, on_line},
                 glue(up, down, high)};
    seam.ends[0][up.along.axis()] = low;
    seam.ends[1][up.along.axis()] = high;
    std::optional<Run>& run = m_open[up.inward.code()];
    if (run && run->high == low && m_seams.list[run->seam].fold == fold &&
        continues(*run->cuts[0], up) && continues(*run->cuts[1], down)) {
      Seam& longer = m_seams.list[run->seam];
      longer.sides = {concatenated(longer.sides[0], seam.sides[0]),
                      concatenated(seam.sides[1], longer.sides[1])};
      longer.ends[1] = seam.ends[1];
      longer.corners[1] = seam.corners[1];
      run = {run->seam, {&up, &down}, high};
      return;
    }
    run = {m_seams.list.size(), {&up, &down}, high};
    m_seams.list.push_back(seam);
  }

  const Orthogonal_net& m_flat;
  Disjoint_sets m_glued;                    // the vertices
  std::array<Cut*, 6> m_active = {};        // by the direction of their faces
  std::array<std::optional<Run>, 6> m_open; // likewise
  Seams m_seams;
};

} // namespace

Seams find_seams(const Orthogonal_net& flat, Monitor& monitor) {
  Seam_finder finder(flat);
  std::vector<Cut> cuts = sorted_cuts(flat);
  for (std::size_t first = 0, last = 0, lines = 0; first < cuts.size(); first = last) {
    if (lines++ % 4096 == 0)
      monitor.report("write", 0.3);
    while (last < cuts.size() && cuts[last].line == cuts[first].line)
      ++last;
    finder.pair_along_line(cuts.data() + first, cuts.data() + last);
  }
  return finder.finish();
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
