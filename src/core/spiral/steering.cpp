// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/steering.h"

#include "basics/random.h"
#include "spiral/steered_curve.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Slot_end = Steered_curve::Slot_end;
using Crossing_end = Steered_curve::Crossing_end;

// The exits to take, one per band, from a tip of the curve.
struct Tip_plan {
  int tip;
  std::vector<Slot_end> exits;
  Crossing_end taken; // the strand to take over after them, if any
};

class Steering {
public:
  Steering(const Band_graph& graph, std::uint64_t seed, Patience patience, Monitor& monitor)
      : m_graph(graph), m_patience(patience), m_monitor(monitor), m_random(seed),
        m_curve(graph, Beam_index(m_random.below(graph.beams.size()))), m_budget(allowance()) {}

  // Every round takes steps from the budget, which grows at most once per band: this ends.
  std::optional<std::vector<Crossing>> run(std::size_t maximum_strands) {
    m_monitor.report("route", 0);
    std::size_t most_reached = 0, retreat = 2;
    while (reached() < m_graph.bands.size()) {
      if (m_steps > m_budget || m_curve.number_of_strands() > maximum_strands)
        return std::nullopt;
      const std::size_t before = m_curve.number_of_moves();
      if (reach_another_band()) {
        if (reached() > most_reached) {
          most_reached = reached();
          retreat = 2;
          m_budget = m_patience == Patience::QUICK ? m_budget : m_steps + allowance();
        }
        continue;
      }
      // The curve has walled itself in: back up, further each time.
      undo_to(before - std::min(retreat, before));
      retreat = retreat > before ? 2 : retreat + retreat / 2;
    }
    for (const int tip : {0, 1})
      if (m_curve.strands_on(m_curve.band(m_curve.tip(tip))) == 0)
        m_curve.extend(tip, exits_of(tip).front());
    return m_curve.crossings();
  }

private:
  // The bands that a strand crosses or a tip has come to.
  std::size_t reached() const {
    const Band_index a = m_curve.band(m_curve.tip(0)), b = m_curve.band(m_curve.tip(1));
    return crossed() + std::size_t(m_curve.strands_on(a) == 0) +
           std::size_t(a != b && m_curve.strands_on(b) == 0);
  }

  bool is_unreached(Band_index band) const {
    return m_curve.strands_on(band) == 0 && band != m_curve.band(m_curve.tip(0)) &&
           band != m_curve.band(m_curve.tip(1));
  }

  bool take_step() {
    if (++m_steps % 16384 == 0)
      m_monitor.report("route", double(crossed()) / double(m_graph.bands.size()));
    return true;
  }

  // A stalled try costs all of this, so a large graph gets fewer steps for its size.
  std::uint64_t allowance() const {
    const std::uint64_t size = m_curve.number_of_slot_ends();
    return std::min(1500 * size + 100'000, 100 * size + 30'000'000);
  }
  std::size_t crossed() const { return m_curve.number_of_bands_crossed(); }

  void undo_to(std::size_t moves) {
    while (m_curve.number_of_moves() > moves)
      m_curve.undo();
  }

  std::vector<Slot_end> exits_of(int tip) {
    std::vector<Slot_end> exits;
    m_curve.list_exits(m_curve.tip(tip), exits, [&](Slot_end) { return take_step(); });
    m_steps += exits.size();
    return exits;
  }

  // Only if no path leads to a new band does a tip take over strands that wall it in, one by one.
  bool reach_another_band() {
    constexpr std::size_t most_taken = 100; // each costs a search; past this, backing up is cheaper
    m_taken.clear();
    const std::size_t before = reached();
    while (reached() <= before)
      if (!follow_a_plan(false) &&
          (m_taken.size() > most_taken || m_steps > m_budget || !follow_a_plan(true)))
        return false;
    return true;
  }

  // A plan is made on the curve as it stands, so it can cross itself where it uses a gap in both
  // directions. The exit at which it fails is then banned, and another plan is made.
  bool follow_a_plan(bool may_take_over) {
    constexpr std::size_t most_bans = 16; // each costs a search; past this, try another move
    std::vector<Slot_end> banned;
    while (banned.size() < most_bans) {
      const std::optional<Tip_plan> plan = find_plan(banned, may_take_over);
      if (!plan)
        break;
      const std::size_t moves = m_curve.number_of_moves(), laid = lay(*plan);
      if (laid < plan->exits.size()) {
        banned.push_back(plan->exits[laid]);
      } else {
        if (plan->taken.is_valid() && !take_over(*plan))
          undo_to(moves);
        return true;
      }
    }
    return false;
  }

  // The plan's own strands may have come between the tip and the strand.
  bool take_over(const Tip_plan& plan) {
    m_taken.push_back(plan.taken);
    const auto [behind, ahead] = m_curve.bounds(exits_of(plan.tip));
    if (behind.near != plan.taken && ahead.near != plan.taken)
      return false;
    m_curve.take_over(plan.tip, plan.taken);
    return true;
  }

  // Breadth first over gaps, from both tips.
  std::optional<Tip_plan> find_plan(const std::vector<Slot_end>& banned, bool may_take_over) {
    ++m_search;
    m_entered.resize(m_curve.number_of_slot_ends());
    m_banned.resize(m_curve.number_of_slot_ends());
    for (const Slot_end exit : banned)
      m_banned[exit] = m_search;
    const std::vector<std::uint8_t> takers =
        may_take_over ? allowed_takers() : std::vector<std::uint8_t>();
    m_queue = {{m_curve.tip(0), 0, 0, {}}, {m_curve.tip(1), 1, 1, {}}};
    for (std::uint32_t i = 0; i < m_queue.size(); ++i) {
      const auto [entry, from, tip, taken] = m_queue[i];
      m_exits.clear();
      m_curve.list_exits(entry, m_exits, [&](Slot_end passed) {
        return take_step() && std::exchange(m_entered[passed], m_search) != m_search;
      });
      if (may_take_over && !m_exits.empty() && m_curve.strands_on(m_curve.band(entry)) > 0)
        for (const auto [near, beyond] : m_curve.bounds(m_exits))
          if (takers[near] == tip)
            m_queue.push_back({beyond, i, tip, near});
      const std::size_t first = m_random.below(m_exits.size());
      for (std::size_t k = 0; k < m_exits.size() && take_step(); ++k) {
        const Slot_end exit = m_exits[(first + k) % m_exits.size()];
        if (m_banned[exit] == m_search)
          continue;
        m_queue.push_back({Steered_curve::other_end(exit), i, tip, {}});
        if (is_unreached(m_curve.band(Steered_curve::other_end(exit))))
          return plan_to(m_queue.size() - 1);
      }
    }
    return std::nullopt;
  }

  std::vector<std::uint8_t> allowed_takers() {
    constexpr std::uint8_t neither = 2;
    std::vector<std::uint8_t> takers = m_curve.takers();
    m_steps += takers.size();
    for (const Crossing_end near : m_taken)
      takers[near] = neither;
    return takers;
  }

  // Taking a strand over reverses part of the curve, so a plan goes no further than the first.
  Tip_plan plan_to(std::size_t arrival) const {
    Tip_plan plan{m_queue[arrival].tip, {}, {}};
    for (; arrival > 1; arrival = m_queue[arrival].from) {
      if (m_queue[arrival].taken.is_valid())
        plan = {plan.tip, {}, m_queue[arrival].taken};
      else
        plan.exits.push_back(Steered_curve::other_end(m_queue[arrival].entry));
    }
    std::reverse(plan.exits.begin(), plan.exits.end());
    return plan;
  }

  // Lays all of a plan or none of it, and gives the most exits that could be taken. A slot that
  // the plan has already split may be left on either side of that crossing; both are tried.
  std::size_t lay(const Tip_plan& plan) {
    const std::size_t start = m_curve.number_of_moves(), slot_ends = m_curve.number_of_slot_ends();
    std::vector<std::pair<std::size_t, Slot_end>> choices;
    std::size_t laid = 0, most_laid = 0;
    constexpr std::size_t tries_per_exit = 8; // the choices can double with every exit
    for (std::size_t tries = 0; tries < tries_per_exit * plan.exits.size(); ++tries) {
      for (const Slot_end exit : exits_of(plan.tip))
        if (m_curve.as_of(exit, slot_ends) == plan.exits[laid])
          choices.emplace_back(laid, exit);
      if (choices.empty())
        break;
      const auto [step, exit] = choices.back();
      choices.pop_back();
      undo_to(start + step);
      m_curve.extend(plan.tip, exit);
      laid = step + 1;
      most_laid = std::max(most_laid, laid);
      if (laid == plan.exits.size())
        return laid;
    }
    undo_to(start);
    return most_laid;
  }

  struct Arrival {
    Slot_end entry;
    std::uint32_t from; // in the queue
    int tip;
    Crossing_end taken;
  };

  const Band_graph& m_graph;
  Patience m_patience;
  Monitor& m_monitor;
  Random m_random;
  Steered_curve m_curve;
  std::vector<Crossing_end> m_taken; // since the last new band: taken again, they go in circles
  std::uint64_t m_steps = 0, m_budget;
  std::uint32_t m_search = 0;
  std::vector<std::uint32_t> m_entered, m_banned; // the last search in which a slot end was
  std::vector<Arrival> m_queue;
  std::vector<Slot_end> m_exits;
};

} // namespace

std::optional<std::vector<Crossing>> steer(const Band_graph& graph, std::uint64_t seed,
                                           Patience patience, std::size_t maximum_strands,
                                           Monitor& monitor) {
  return Steering(graph, seed, patience, monitor).run(maximum_strands);
}

} // namespace CGAL::Epsilon_unfolding::internal
