// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/fold_frames.h"

#include "io/json.h"
#include "io/limits.h"

#include <rapidjson/error/en.h>
#include <rapidjson/memorystream.h>
#include <rapidjson/reader.h>

#include <set>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr int maximum_depth = 200;
constexpr std::size_t maximum_frames = 100'000;

constexpr Fold_field frames_field{"file_frames", 1};

// Takes RapidJSON's events, and knows where in a frame they are. Numbers come as text, and so stay
// exact.
class Fold_handler : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Fold_handler> {
public:
  explicit Fold_handler(std::function<void()> tick) : m_tick(std::move(tick)) {}

  std::vector<Fold_frame> frames = std::vector<Fold_frame>(1);

  // The subject of a complaint.
  std::string place() const { return std::string(m_field ? m_field->key : "the file"); }

  bool Null() {
    if (level() != 0 || m_depth == 0)
      return scalar("null");
    if (m_new_key)
      m_target.frame->keys.erase(*m_new_key); // it states nothing
    return true;
  }
  bool Bool(bool value) { return scalar(value ? "true" : "false"); }
  bool String(const char* text, rapidjson::SizeType size, bool) { return scalar({text, size}); }

  bool StartObject() {
    if (m_field == &frames_field && level() == 1) {
      check_limit(frames.size() + 1, maximum_frames, "frames");
      frames.emplace_back();
      m_seen[1].clear();
      m_base = 3;
      m_field = nullptr;
    }
    return enter(m_field == nullptr || (has_records() && level() == 1));
  }

  bool Key(const char* text, rapidjson::SizeType size, bool) {
    if (level() == 0) {
      begin_field({text, size});
    } else if (m_field != nullptr) {
      count_record_value();
      m_member = &m_target.record[{text, size}];
    }
    return true;
  }

  bool EndObject(rapidjson::SizeType) {
    if (level() == 0) {
      m_base = 1;
      m_field = &frames_field;
    } else if (m_field != nullptr) {
      end_row();
    }
    --m_depth;
    return true;
  }

  bool StartArray() {
    if (m_field != nullptr && m_field->begin_group != nullptr && level() == 1)
      m_field->begin_group(m_target);
    return enter(m_depth > 0 &&
                 (m_field == nullptr || level() < m_field->arrays || is_in_record()));
  }

  bool EndArray(rapidjson::SizeType) {
    if (m_field != nullptr && m_field->arrays > 1 && level() == m_field->arrays)
      end_row();
    --m_depth;
    return true;
  }

private:
  int level() const { return m_depth - m_base; }
  bool has_records() const { return m_field->take == nullptr && m_field != &frames_field; }
  bool is_in_record() const { return has_records() && level() > 1; }

  static void require_layout(bool is_expected) {
    if (!is_expected)
      throw Failure(Status::UNREADABLE, "is not laid out as FOLD says");
  }

  bool enter(bool is_expected) {
    require_layout(is_expected);
    if (++m_depth > maximum_depth)
      throw Failure(Status::UNREADABLE,
                    "is nested more than " + std::to_string(maximum_depth) + " deep");
    if (++m_events % 4096 == 0)
      m_tick();
    return true;
  }

  void begin_field(std::string_view key) {
    const bool is_key_frame = m_base == 1;
    m_target.frame = is_key_frame ? &frames.front() : &frames.back();
    m_target.rows = 0;
    m_field =
        is_key_frame && key == frames_field.key ? &frames_field : field_named(key, *m_target.frame);
    if (m_field != nullptr && !m_seen[is_key_frame ? 0 : 1].insert(m_field).second)
      throw Failure(Status::UNREADABLE, "appears twice");
    const bool is_new = m_target.frame->keys.emplace(key, false).second;
    m_new_key = is_new ? std::optional<std::string>(key) : std::nullopt;
  }

  // Room for the most corners that a decal may have, and the rest of it.
  void count_record_value() {
    check_limit(++m_record_values, 4 * maximum_records, "values in one entry");
  }

  bool scalar(std::string_view text) {
    if (m_field == nullptr) {
      require_layout(m_depth > 0);
    } else if (is_in_record()) {
      count_record_value();
      m_member->emplace_back(text);
    } else {
      require_layout(m_field->take != nullptr && level() == m_field->arrays);
      m_field->take(m_target, text);
    }
    return true;
  }

  void end_row() {
    m_field->end_row(m_target);
    m_target.indices.clear();
    m_target.numbers.clear();
    m_target.record.clear();
    m_record_values = 0;
    ++m_target.rows;
  }

  std::function<void()> m_tick;
  std::size_t m_events = 0;
  int m_depth = 0;
  int m_base = 1;                                    // the depth of the current frame's keys
  const Fold_field* m_field = nullptr;               // null while skipping
  std::array<std::set<const Fold_field*>, 2> m_seen; // in the key frame, and in the latest other
  Field_target m_target;
  std::optional<std::string> m_new_key; // the latest, unless its frame had it by another name
  std::vector<std::string>* m_member = nullptr; // of the current record
  std::size_t m_record_values = 0;
};

std::string place_in(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return "line " + std::to_string(1 + std::count(before.begin(), before.end(), '\n')) +
         ", column " + std::to_string(before.size() - before.rfind('\n')) + ": ";
}

} // namespace

std::vector<Fold_frame> parse_fold_frames(std::string_view text, Monitor& monitor) {
  constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseNumbersAsStringsFlag;
  rapidjson::MemoryStream stream(text.data(), text.size());
  Fold_handler handler(
      [&] { monitor.report("read", double(stream.Tell()) / double(text.size())); });
  rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>, Json_allocator> reader;
  rapidjson::ParseResult result;
  try {
    result = reader.Parse<flags>(stream, handler);
  } catch (const Failure& failure) {
    if (failure.status() != Status::UNREADABLE)
      throw;
    throw Failure(failure.status(),
                  place_in(text, stream.Tell()) + handler.place() + ' ' + failure.what());
  }
  if (!result)
    throw Failure(Status::UNREADABLE, place_in(text, stream.Tell()) +
                                          (stream.Tell() == text.size()
                                               ? "the file ends too soon"
                                               : std::string("not JSON: ") +
                                                     rapidjson::GetParseError_En(result.Code())));
  return std::move(handler.frames);
}

} // namespace CGAL::Epsilon_unfolding::internal
