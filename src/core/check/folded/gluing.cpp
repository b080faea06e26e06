// SPDX-License-Identifier: GPL-3.0-or-later
// Closure within a tolerance: the sides of the faces are glued in pairs, the closest first.
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"
#include "check/folded/triangles.h"
#include "containers/disjoint_sets.h"

#include <deque>
#include <set>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

struct Loose_side {
  const Located_surface* surface;
  std::uint32_t face, from, to;
};

// The sides of the net, and those of the model backwards if there is a listing. Most cancel from
// end to end, and are left out.
std::vector<Loose_side> loose_sides(const Space& space, std::optional<Listing> listing) {
  std::multimap<std::array<std::uint32_t, 2>, Loose_side> by_locations;
  const auto add = [&](const Located_surface& surface, bool is_backwards) {
    for (std::uint32_t f = 0; f < surface.faces.size(); ++f)
      for (std::size_t i = 0; i < surface.faces[f].size(); ++i) {
        Loose_side side{&surface, f, surface.faces[f][i], surface.faces[f].after(i)};
        if (is_backwards)
          std::swap(side.from, side.to);
        const std::uint32_t a = surface.locations[side.from], b = surface.locations[side.to];
        if (const auto [mate, end] = by_locations.equal_range({b, a}); mate != end)
          by_locations.erase(mate);
        else if (a != b)
          by_locations.insert({{a, b}, side});
      }
  };
  add(space.net(), listing && listing->net_is_inside_out);
  if (listing)
    add(space.model(), !listing->model_is_inside_out);
  std::vector<Loose_side> sides;
  for (const auto& entry : by_locations)
    sides.push_back(entry.second);
  return sides;
}

std::vector<Triangle> segments_of(const std::vector<Loose_side>& sides) {
  std::vector<Triangle> segments;
  segments.reserve(sides.size());
  for (const auto& [surface, face, from, to] : sides)
    segments.push_back({surface->points[from], surface->points[to], surface->points[to]});
  return segments;
}

// Points that are glued together form a joint, which must fit in a cube as wide as the tolerance.
// Once every side is glued, moving each joint to the centre of its cube closes the surface exactly.
class Gluing {
public:
  // A point of a side, and a location in the joint that it belongs to.
  struct End {
    Point_3 point;
    std::uint32_t location = 0;
  };
  struct Stretch {
    std::uint32_t side = 0;
    End from, to;

    Point_3 middle() const { return (from.point + to.point) * (Number(1) / 2); }
  };

  Gluing(const Space& space, const std::vector<Loose_side>& sides, const Number& tolerance)
      : m_tolerance(tolerance), m_index(segments_of(sides), tolerance), m_unglued(sides.size()),
        m_joints(space.number_of_locations()) {
    for (std::uint32_t location = 0; location < space.number_of_locations(); ++location)
      m_boxes.push_back({space.point(location), space.point(location)});
    for (const auto& [surface, face, from, to] : sides)
      add({std::uint32_t(m_stretches.size()),
           {surface->points[from], surface->locations[from]},
           {surface->points[to], surface->locations[to]}});
  }

  std::optional<Stretch> find_unglued(Monitor& monitor) {
    for (std::size_t steps = 0; !m_waiting.empty() || !m_offers.empty(); ++steps) {
      if (steps % 256 == 0)
        monitor.report("check", last_progress);
      if (const std::optional<std::uint32_t> stuck =
              m_waiting.empty() ? take_offer() : make_offer())
        return m_stretches[*stuck];
    }
    return std::nullopt;
  }

private:
  // To glue a part of a stretch to a part of its mate. With no mate, it shrinks to a point.
  struct Offer {
    std::uint32_t stretch = 0;
    std::optional<std::uint32_t> mate;
    Stretch part, mates_part;
  };

  bool is_unglued(std::uint32_t s) const { return m_unglued[m_stretches[s].side].count(s) > 0; }

  // What is left over by little more than the width of a gap is noise, and seeks no mate: at the
  // tip of a cone it would have to try every side.
  void add(const Stretch& stretch, const Number& gap = 0) {
    const auto s = std::uint32_t(m_stretches.size());
    m_stretches.push_back(stretch);
    m_unglued[stretch.side].insert(s);
    const Number length = distance_between(stretch.from.point, stretch.to.point);
    if (length <= m_tolerance && length <= 8 * gap)
      m_offers.emplace(length, Offer{s, std::nullopt, {}, {}});
    else
      m_waiting.push_back(s);
  }

  // The parts of two stretches that lie side by side along an axis, if they run opposite ways. A
  // least length makes sure that cutting comes to an end.
  std::optional<Offer> offer_for(std::uint32_t s, std::uint32_t mate, std::size_t axis) const {
    const Stretch &a = m_stretches[s], &b = m_stretches[mate];
    const int sense = compare(a.to.point[axis], a.from.point[axis]);
    const auto is_before = [&](const End& one, const End& other) {
      return compare(other.point[axis], one.point[axis]) == sense;
    };
    const auto beside = [&](const End& end, const Stretch& on) {
      const Point_3 along = on.to.point - on.from.point;
      return End{on.from.point + along * ((end.point[axis] - on.from.point[axis]) / along[axis]),
                 end.location};
    };
    const bool starts_later = is_before(a.from, b.to), ends_sooner = is_before(b.from, a.to);
    const End &start = starts_later ? b.to : a.from, &end = ends_sooner ? b.from : a.to;
    if (!is_before(start, end) ||
        abs(end.point[axis] - start.point[axis]) * 1'000'000 < m_tolerance)
      return std::nullopt;
    return Offer{
        s,
        mate,
        {a.side, starts_later ? beside(start, a) : start, ends_sooner ? beside(end, a) : end},
        {b.side, ends_sooner ? end : beside(end, b), starts_later ? start : beside(start, b)}};
  }

  // Seeks the closest mate of a stretch that waits. Like take_offer(), gives one that is stuck.
  std::optional<std::uint32_t> make_offer() {
    const std::uint32_t s = m_waiting.front();
    m_waiting.pop_front();
    const Stretch& stretch = m_stretches[s];
    const std::size_t axis = widest_axis(stretch.to.point - stretch.from.point);
    Offer best{s, std::nullopt, {}, {}};
    Number least = distance_between(stretch.from.point, stretch.to.point);
    for (const std::uint32_t side : m_index.candidates_near(stretch.middle()))
      for (const std::uint32_t mate : m_unglued[side])
        if (std::optional<Offer> offer = offer_for(s, mate, axis)) {
          const Stretch &part = offer->part, &mates = offer->mates_part;
          const Number gap = std::max(distance_between(part.from.point, mates.to.point),
                                      distance_between(part.to.point, mates.from.point));
          if (gap < least) {
            least = gap;
            best = std::move(*offer);
          }
        }
    m_offers.emplace(least, std::move(best));
    return least > m_tolerance ? std::optional(s) : std::nullopt;
  }

  std::optional<std::uint32_t> take_offer() {
    const auto taken = m_offers.extract(m_offers.begin());
    const auto& [s, mate, part, mates_part] = taken.mapped();
    if (!is_unglued(s))
      return std::nullopt;
    if (!mate) {
      m_unglued[m_stretches[s].side].erase(s);
      return join(m_stretches[s].from, m_stretches[s].to) ? std::nullopt : std::optional(s);
    }
    if (!is_unglued(*mate)) {
      m_waiting.push_back(s);
      return std::nullopt;
    }
    cut_out(s, part, taken.key());
    cut_out(*mate, mates_part, taken.key());
    const bool fits = join(part.from, mates_part.to) && join(part.to, mates_part.from);
    return fits ? std::nullopt : std::optional(s);
  }

  void cut_out(std::uint32_t s, const Stretch& part, const Number& gap) {
    const Stretch whole = m_stretches[s];
    m_unglued[whole.side].erase(s);
    add({whole.side, whole.from, part.from}, gap);
    add({whole.side, part.to, whole.to}, gap);
  }

  // False if the joint grows too wide.
  bool join(const End& a, const End& b) {
    const auto one = m_boxes[m_joints.find(a.location)], other = m_boxes[m_joints.find(b.location)];
    m_joints.unite(a.location, b.location);
    auto& [low, high] = m_boxes[m_joints.find(a.location)];
    for (int k = 0; k < 3; ++k) {
      low[k] = std::min({one[0][k], other[0][k], a.point[k], b.point[k]});
      high[k] = std::max({one[1][k], other[1][k], a.point[k], b.point[k]});
    }
    return distance_between(low, high) <= m_tolerance;
  }

  Number m_tolerance;
  Triangle_index m_index; // of the sides
  std::deque<Stretch> m_stretches;
  std::vector<std::set<std::uint32_t>> m_unglued; // the stretches of each side
  std::deque<std::uint32_t> m_waiting;            // stretches that have no offer
  std::multimap<Number, Offer> m_offers;          // by the width of their gap
  Disjoint_sets m_joints;                         // of locations
  std::vector<std::array<Point_3, 2>> m_boxes;    // round each joint, kept at its root
};

} // namespace

std::optional<Fault> glue_sides(const Net& net, const Space& space, std::optional<Listing> listing,
                                const Number& tolerance, Monitor& monitor) {
  const std::vector<Loose_side> sides = loose_sides(space, listing);
  const auto unglued = Gluing(space, sides, tolerance).find_unglued(monitor);
  if (!unglued)
    return std::nullopt;
  const auto& [surface, face, from, to] = sides[unglued->side];
  Fault fault{listing ? Check::COVERAGE : Check::CLOSURE, {}, {}, {}, unglued->middle()};
  const bool is_of_net = surface == &space.net();
  if (is_of_net) {
    const Number part = distance_between(surface->points[from], unglued->middle()) /
                        distance_between(surface->points[from], surface->points[to]);
    fault.flat_point = net.flat_points[from] + (net.flat_points[to] - net.flat_points[from]) * part;
    fault.faces = {face};
  }
  fault.message = listing ? "net and model differ" : "the net does not fold into a closed surface";
  fault.message += (is_of_net ? ": the edge of " : ": the edge of the model's ") +
                   name_faces({face}) + " at " + show(unglued->middle()) +
                   " has no mate of its own within " + show_length(tolerance);
  return fault;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
