// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/grid_search.h"

#include "grid/eviction_search.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace grid_search {
namespace {

// One try at a single piece.
struct Attempt {
  // Growth from one spot is tried first on shells of fewer cells; trunks are used if it fails.
  std::size_t grows_below;
  Trunk_style trunks;
};

// Growth gives the best nets but seldom succeeds again on a shell that it once failed on, unless
// that is small. The slow kinds of trunk come late.
constexpr std::size_t any_size = SIZE_MAX, small_size = 1000, never = 0;
constexpr std::array<Attempt, 8> attempts{{
    // growth, {long strides, patient, hasty}
    {any_size, {false, false, true}},
    {small_size, {true, false}},
    {never, {true, true}},
    {never, {false, true}},
    {small_size, {true, true}},
    {never, {true, true}},
    {never, {false, true}},
    {small_size, {true, true}},
}};
// A shell of fewer cells takes a fraction of a second even without haste.
constexpr std::size_t large_size = 20'000;
// Over all of a shell's attempts, slivers are allowed in so many levels.
constexpr unsigned sliver_levels = 4;
// With a sheet that may hold the net: one attempt at pieces, and the rest at a single one.
constexpr unsigned attempts_with_sheet = 4;
// Growth gives the shorter seams and the more compact net, but eviction cannot place many more
// cells than this in a net that is crowded already.
constexpr std::size_t most_left_by_growth = 400;

// All budgets are in steps of the layout, and depend only on its size and the options. They let a
// shell of a few thousand cells take a fraction of a second, and keep the time linear beyond.
class Budgets {
public:
  Budgets(std::size_t cells, const Algorithm& options)
      : m_cells(cells), m_effort(std::max(options.effort, 1U)), m_tabs(options.room_for_tabs) {}

  unsigned attempts() const { return m_cells < large_size ? 8 : m_cells < 300'000 ? 3 : 2; }
  std::uint64_t eviction() const { return per_cell(150, 40'000, 40) + 2000; }
  std::uint64_t reduction() const { return per_cell(100, 5000, 10); }
  std::uint64_t annealing() const {
    return m_tabs ? per_cell(240, 1200, 40) : per_cell(60, 5000, 1);
  }

private:
  // A large shell gets fewer steps for each cell past the first ones.
  std::uint64_t per_cell(std::uint64_t steps, std::uint64_t first, std::uint64_t later) const {
    first = std::min(first, m_cells);
    return m_effort * (steps * first + later * (m_cells - first));
  }

  std::uint64_t m_cells, m_effort;
  bool m_tabs;
};

// Orders cells by falling area.
auto larger_first(const Cell_layout& layout) {
  return [&layout](Cell a, Cell b) {
    const auto area = [&](Cell cell) {
      return Rough_length(layout[cell].size[0]) * layout[cell].size[1];
    };
    return std::pair(area(b), a) < std::pair(area(a), b);
  };
}

std::vector<Cell> unplaced_cells(const Cell_layout& layout) {
  std::vector<Cell> cells;
  for (Cell cell(0); cell < layout.number_of_cells(); ++cell)
    if (!layout.is_placed(cell))
      cells.push_back(cell);
  return cells;
}

void grow_piece(Search_context& context, Eviction_search& eviction, Cell root,
                std::size_t most_lost = SIZE_MAX) {
  context.layout.commit();
  context.layout.start_piece(root);
  context.growth.offer_links_from_changes(0);
  eviction.grow(most_lost);
}

void seek_one_piece(Search_context& context, Eviction_search& eviction, unsigned attempt,
                    const Budgets& budgets) {
  Cell_layout& layout = context.layout;
  const std::vector<Cell> cells = unplaced_cells(layout);
  const Cell root = *std::min_element(cells.begin(), cells.end(), larger_first(layout));
  if (cells.size() < attempts.at(attempt).grows_below) {
    context.growth.set_noise(attempt * unit_length);
    grow_piece(context, eviction, root, most_left_by_growth);
    if (layout.number_unplaced() > most_left_by_growth) {
      layout.undo(0);
      eviction.forget();
    }
  }
  Trunk_style style = attempts.at(attempt).trunks;
  style.is_hasty = style.is_hasty && cells.size() >= large_size;
  if (!layout.is_placed(root))
    lay_out_by_trunks(context, eviction, root, style);
  eviction.run(budgets.eviction());
}

// Makes pieces of all that is not placed, and as few as it can.
void complete(Search_context& context, Eviction_search& eviction, const Budgets& budgets) {
  std::vector<Cell> cells = unplaced_cells(context.layout);
  std::sort(cells.begin(), cells.end(), larger_first(context.layout));
  for (const Cell cell : cells)
    if (!context.layout.is_placed(cell)) {
      grow_piece(context, eviction, cell);
      context.report();
    }
  reduce_pieces(context, budgets.reduction());
}

std::unique_ptr<Cell_layout> fewest_pieces(const Shell& shell, const Scaled_shell& scaled,
                                           const Settings& settings, const Rotation& upright,
                                           Random& seeds, Monitor& monitor) {
  std::unique_ptr<Cell_layout> best;
  for (unsigned attempt = 0;; ++attempt) {
    auto layout = make_layout(shell, scaled, settings.maximum_number_of_faces, monitor);
    const Budgets budgets(layout->number_of_cells(), settings.algorithm);
    for (unsigned level = 0; !scaled.sheet && level < sliver_levels * attempt / budgets.attempts();
         ++level)
      layout->allow_narrower();
    // Only with a sheet, where the closing face may be a piece of its own if need be.
    if (scaled.sheet && settings.algorithm.room_for_tabs && shell.rims == 0)
      layout->reserve_closing_face(upright);
    Search_context context(*layout, seeds.next(), monitor);
    Eviction_search eviction(context);
    // With a sheet, the first attempt goes straight to pieces.
    if (!scaled.sheet || attempt > 0)
      seek_one_piece(context, eviction, scaled.sheet ? attempt - 1 : attempt, budgets);
    complete(context, eviction, budgets);
    if (!best || layout->number_of_pieces() < best->number_of_pieces())
      best = std::move(layout);
    const unsigned most = !scaled.sheet              ? budgets.attempts()
                          : scaled.may_fit_one_sheet ? attempts_with_sheet
                                                     : 1;
    if (best->number_of_pieces() == 1 || attempt + 1 >= most)
      return best;
  }
}

} // namespace
} // namespace grid_search

std::vector<Piece> search_grid_net(const Grid& grid, const Shell& shell, const Settings& settings,
                                   Monitor& monitor, const Rotation& upright) {
  using namespace grid_search;
  const Scaled_shell scaled(grid, shell, settings.algorithm);
  Random seeds(settings.random_seed);
  const auto layout = fewest_pieces(shell, scaled, settings, upright, seeds, monitor);
  Search_context context(*layout, seeds.next(), monitor);
  anneal(context, Budgets(layout->number_of_cells(), settings.algorithm).annealing(),
         settings.algorithm.room_for_tabs, scaled.sheet.has_value());
  return layout->pieces();
}

} // namespace CGAL::Epsilon_unfolding::internal
