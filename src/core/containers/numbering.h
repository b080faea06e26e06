// SPDX-License-Identifier: GPL-3.0-or-later
// The one hash table.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_NUMBERING_H
#define CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_NUMBERING_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

inline std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 29)) * 0xBF58476D1CE4E5B9U;
  return bits ^ (bits >> 32);
}

inline std::uint64_t hash_of(std::string_view text) {
  return std::hash<std::string_view>()(text);
}

inline std::uint64_t hash_of(const Number& number) {
  return number.hash();
}

template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
std::uint64_t hash_of(Integer value) {
  return scramble(std::uint64_t(value));
}

template <class Item, std::size_t size>
std::uint64_t hash_of(const std::array<Item, size>& items) {
  std::uint64_t hash = 0;
  for (const Item& item : items)
    hash = hash * 0x9E3779B97F4A7C15U + hash_of(item);
  return hash;
}

// Numbers keys in the order they are first seen. Open addressing, because it is asked once for
// every corner of every face. A key of another type brings its own hash_of().
template <class Key>
class Numbering {
public:
  static constexpr std::uint32_t none = UINT32_MAX;

  // The key's number, and whether it is new.
  std::pair<std::uint32_t, bool> insert(const Key& key) {
    const auto hash = std::uint32_t(hash_of(key));
    Slot& slot = m_slots[place_of(key, hash)];
    if (slot.number != none)
      return {slot.number, false};
    const auto number = std::uint32_t(m_keys.size());
    slot = {hash, number};
    m_keys.push_back(key);
    if (3 * m_keys.size() > 2 * m_slots.size())
      grow();
    return {number, true};
  }

  std::uint32_t find(const Key& key) const {
    return m_slots[place_of(key, std::uint32_t(hash_of(key)))].number;
  }
  const std::vector<Key>& keys() const { return m_keys; }
  std::vector<Key> take_keys() && { return std::move(m_keys); }

private:
  struct Slot {
    std::uint32_t hash = 0; // spares most visits to the keys, which are rarely in the cache
    std::uint32_t number = none;
  };

  std::size_t place_of(const Key& key, std::uint32_t hash) const {
    std::size_t at = hash & (m_slots.size() - 1);
    while (m_slots[at].number != none &&
           (m_slots[at].hash != hash || m_keys[m_slots[at].number] != key))
      at = (at + 1) & (m_slots.size() - 1);
    return at;
  }

  void grow() {
    std::vector<Slot> slots(2 * m_slots.size());
    m_slots.swap(slots);
    for (const Slot& slot : slots)
      if (slot.number != none)
        m_slots[place_of(m_keys[slot.number], slot.hash)] = slot;
  }

  std::vector<Slot> m_slots = std::vector<Slot>(64);
  std::vector<Key> m_keys;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
