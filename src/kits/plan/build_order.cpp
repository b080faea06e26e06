// SPDX-License-Identifier: GPL-3.0-or-later
// The order in which the pieces of a kit are added, and its seams glued.
#include "plan/kit_plan.h"

#include <set>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

using Numbers = std::vector<std::uint32_t>;

// Takes pieces from the tips of a breadth-first tree, so that what is still to come always holds
// together. A piece that fits what is already built goes before one that starts afresh.
class Piece_queue {
public:
  Piece_queue(std::size_t piece_count, const Seams& seams) : m_pieces(piece_count) {
    for (const Seam& seam : seams.list)
      for (const int k : {0, 1})
        m_pieces[seam.sides[k].piece].neighbours.push_back(seam.sides[1 - k].piece);
  }

  // Appends all pieces of the solid that ends with `last`.
  void append_solid(std::uint32_t last, Numbers& order) {
    for (const std::uint32_t piece : grow_tree(last))
      offer(piece);
    while (!m_ready.empty()) {
      const std::uint32_t piece = std::get<2>(m_ready.extract(std::prev(m_ready.end())).value());
      order.push_back(piece);
      m_pieces[piece].is_built = true;
      m_pieces[m_pieces[piece].parent].children -= std::size_t(piece != last);
      for (const std::uint32_t next : m_pieces[piece].neighbours) {
        m_ready.erase(priority(next));
        m_pieces[next].fits_built = true;
        offer(next);
      }
    }
  }

private:
  struct Entry {
    Numbers neighbours;
    std::uint32_t parent = 0;
    std::size_t depth = 0, children = 0; // depth is 0 until it is reached
    bool fits_built = false, is_built = false;
  };
  using Priority = std::tuple<bool, std::size_t, std::uint32_t>;

  Numbers grow_tree(std::uint32_t root) {
    Numbers reached = {root};
    m_pieces[root].depth = 1;
    for (std::size_t i = 0; i < reached.size(); ++i)
      for (const std::uint32_t next : m_pieces[reached[i]].neighbours)
        if (m_pieces[next].depth == 0) {
          m_pieces[next].parent = reached[i];
          m_pieces[next].depth = m_pieces[reached[i]].depth + 1;
          ++m_pieces[reached[i]].children;
          reached.push_back(next);
        }
    return reached;
  }

  Priority priority(std::uint32_t piece) const {
    return {m_pieces[piece].fits_built, m_pieces[piece].depth, piece};
  }
  void offer(std::uint32_t piece) {
    if (!m_pieces[piece].is_built && m_pieces[piece].children == 0)
      m_ready.insert(priority(piece));
  }

  std::vector<Entry> m_pieces;
  std::set<Priority> m_ready;
};

// Takes the finished model apart, always at a seam that ends where it is already open. Gluing is
// that in reverse.
class Unzipper {
public:
  explicit Unzipper(const Seams& seams)
      : m_seams(seams.list), m_is_open(seams.corner_count), m_waiting(seams.corner_count),
        m_is_taken(m_seams.size()) {
    for (const Rim_corner& rim : seams.rim)
      m_is_open[rim.corner] = true;
  }

  void unzip(const Numbers& batch) {
    for (const std::uint32_t seam : batch)
      for (const std::uint32_t corner : m_seams[seam].corners)
        m_waiting[corner].push_back(seam);
    Numbers starts;
    for (const std::uint32_t seam : batch)
      for (const std::uint32_t corner : m_seams[seam].corners)
        if (m_is_open[corner])
          starts.push_back(corner);
    spread_from(starts);
    // What is left is round the closing face, or round a hole in the piece.
    for (const std::uint32_t seam : batch)
      if (!m_is_taken[seam])
        spread_from({m_seams[seam].corners[0]});
  }

  const Numbers& order() const { return m_order; }

private:
  struct Branch {
    std::uint32_t seam, end;
    std::size_t parent, size = 1;
    std::vector<std::size_t> children = {};
  };

  // Breadth first, which keeps each seam as near to an opening as it can be.
  std::vector<Branch> branches_from(const Numbers& starts) {
    std::vector<Branch> tree = {{0, 0, 0}};
    const auto branch_out = [&](std::uint32_t corner, std::size_t parent) {
      m_is_open[corner] = true;
      for (const std::uint32_t seam : std::exchange(m_waiting[corner], {}))
        if (const auto [a, b] = m_seams[seam].corners; !m_is_taken[seam]) {
          m_is_taken[seam] = true;
          tree[parent].children.push_back(tree.size());
          tree.push_back({seam, a == corner ? b : a, parent});
        }
    };
    for (const std::uint32_t corner : starts)
      branch_out(corner, 0);
    for (std::size_t i = 1; i < tree.size(); ++i)
      branch_out(tree[i].end, i);
    for (std::size_t i = tree.size() - 1; i > 0; --i)
      tree[tree[i].parent].size += tree[i].size;
    return tree;
  }

  // Depth first, so that the next number is seldom far away; and the longest branch is glued first.
  void spread_from(const Numbers& starts) {
    std::vector<Branch> tree = branches_from(starts);
    for (std::vector<std::size_t> stack = {0}; !stack.empty();) {
      Branch& branch = tree[stack.back()];
      if (stack.back() != 0)
        m_order.push_back(branch.seam);
      stack.pop_back();
      std::stable_sort(branch.children.begin(), branch.children.end(),
                       [&](std::size_t a, std::size_t b) { return tree[a].size > tree[b].size; });
      stack.insert(stack.end(), branch.children.begin(), branch.children.end());
    }
  }

  const std::vector<Seam>& m_seams;
  std::vector<bool> m_is_open;    // of each corner
  std::vector<Numbers> m_waiting; // at each corner, the seams of the batch
  std::vector<bool> m_is_taken;
  Numbers m_order;
};

Numbers order_of_pieces(const Scaled_net& flat, const Solids& solids, const Seams& seams) {
  Numbers last_pieces;
  for (const Lettered_solid& solid : solids.list)
    last_pieces.push_back(
        flat.pieces[solid.closing_face ? solid.closing_parts[0] : solid.faces[0]]);
  for (const Rim_corner& rim : seams.rim)
    last_pieces[solids.of_piece[rim.piece]] = rim.piece;
  Piece_queue queue(flat.piece_count, seams);
  Numbers order;
  for (const std::uint32_t last : last_pieces)
    queue.append_solid(last, order);
  return order;
}

} // namespace

void put_in_build_order(const Scaled_net& flat, Kit_plan& plan) {
  Seams& seams = plan.seams;
  const Numbers& pieces = plan.piece_order = order_of_pieces(flat, plan.solids, seams);
  Numbers turn_of(pieces.size());
  for (std::uint32_t turn = 0; turn < pieces.size(); ++turn)
    turn_of[pieces[turn]] = turn;
  // Each piece has two batches: the seams that adding it closes, then those of its closing face.
  std::vector<Numbers> batches(2 * pieces.size());
  for (std::uint32_t i = 0; i < seams.list.size(); ++i) {
    const Seam& seam = seams.list[i];
    const std::size_t turn = std::max(turn_of[seam.sides[0].piece], turn_of[seam.sides[1].piece]);
    batches[2 * turn + std::size_t(seam.closing_side.has_value())].push_back(i);
  }
  plan.seams_of_piece.resize(pieces.size());
  for (std::size_t turn = 0, first = 0; turn < pieces.size(); ++turn) {
    const std::size_t end = first + batches[2 * turn].size() + batches[2 * turn + 1].size();
    plan.seams_of_piece[pieces[turn]] = {std::exchange(first, end), end};
  }
  Unzipper unzipper(seams);
  for (auto batch = batches.rbegin(); batch != batches.rend(); ++batch)
    unzipper.unzip(*batch);
  std::vector<Seam> sorted;
  sorted.reserve(seams.list.size());
  for (auto seam = unzipper.order().rbegin(); seam != unzipper.order().rend(); ++seam)
    sorted.push_back(seams.list[*seam]);
  seams.list = std::move(sorted);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
