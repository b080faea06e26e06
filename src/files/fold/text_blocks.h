// SPDX-License-Identifier: GPL-3.0-or-later
// Writes a long file in blocks, which are formatted side by side and written in order.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_TEXT_BLOCKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_TEXT_BLOCKS_H

#include "basics/monitor.h"
#include "basics/parallel.h"
#include "fold/fold_records.h"
#include "io/limits.h"

#include <charconv>
#include <ostream>

namespace CGAL::Epsilon_unfolding::internal {

inline void append_integer(std::string& text, std::int64_t value) {
  std::array<char, 24> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
  text.append(digits.data(), std::size_t(end - digits.data()));
}

// A JSON array of `items`, each of which `append(item)` adds to `text`.
template <class Range, class Append>
void append_list(std::string& text, const Range& items, const Append& append) {
  text += '[';
  for (const auto& item : items) {
    append(item);
    text += ',';
  }
  if (text.back() == ',')
    text.pop_back();
  text += ']';
}

class Block_output {
public:
  // Progress is told in rows, of which there will be about `expected_rows`.
  Block_output(std::ostream& out, std::size_t expected_rows, Monitor& monitor)
      : m_out(out), m_expected_rows(expected_rows), m_monitor(monitor) {}

  void put(std::string_view text) {
    check_limit(m_bytes += text.size(), maximum_net_bytes, "bytes");
    m_out.write(text.data(), std::streamsize(text.size()));
  }

  // A JSON array. Each block gets its own copy of `append_row(text, row)`.
  template <class Append>
  void put_list(std::size_t rows, const Append& append_row, unsigned threads) {
    put("[");
    for (std::size_t first = 0; first < rows; first += rows_per_block * m_blocks.size()) {
      m_monitor.report("write", double(m_rows + first) / double(m_expected_rows));
      const std::size_t count = std::min((rows - first - 1) / rows_per_block + 1, m_blocks.size());
      parallel_for(count, threads, [&](std::size_t block) {
        Append append = append_row;
        std::string text = std::move(m_blocks[block]);
        text.clear();
        const std::size_t begin = first + block * rows_per_block;
        for (std::size_t row = begin; row < std::min(rows, begin + rows_per_block); ++row) {
          if (row > 0)
            text += ',';
          append(text, row);
        }
        m_blocks[block] = std::move(text);
      });
      for (std::size_t block = 0; block < count; ++block)
        put(m_blocks[block]);
    }
    m_rows += rows;
    put("]");
  }

private:
  // A block stays in the cache, and a round of them is worth starting threads for.
  static constexpr std::size_t rows_per_block = 8192;
  std::array<std::string, 16> m_blocks;

  std::ostream& m_out;
  std::uint64_t m_bytes = 0;
  std::size_t m_rows = 0, m_expected_rows;
  Monitor& m_monitor;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
