// SPDX-License-Identifier: GPL-3.0-or-later
// The JSON and the binary chunk of a glTF or GLB file.
#include "io/file_text.h"
#include "io/json.h"
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/gltf/gltf_file.h"

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A handler of RapidJSON's events, which copies all but the members that tinygltf must not or need
// not see.
class Gltf_json_filter : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Gltf_json_filter> {
public:
  Gltf_json_filter(Json_writer& out, Gltf_container& container)
      : m_out(out), m_container(container) {}

  bool Null() { return !passes_value() || m_out.Null(); }
  bool Bool(bool value) { return !passes_value() || m_out.Bool(value); }

  // glTF allows 1.0 and 1e0 for 1. tinygltf would take a number of that form as missing.
  bool RawNumber(const char* text, rapidjson::SizeType size, bool) {
    const double value = parse_double({text, size}).value_or(NAN);
    const bool is_whole = std::abs(value) <= INT32_MAX && value == std::trunc(value);
    if (Gltf_source* const source = source_with("bufferView"))
      source->buffer_view = is_whole && value >= 0 ? std::uint32_t(value) : UINT32_MAX;
    if (!passes_value())
      return true;
    if (!is_whole && (m_key == "mesh" || m_key == "material" || is_at_indices()))
      throw Failure(Status::UNREADABLE, "expected a whole number for " + quote(m_key) + ", found " +
                                            quote({text, size}));
    return is_whole ? m_out.Int(int(value)) : m_out.RawValue(text, size, rapidjson::kNumberType);
  }

  bool String(const char* text, rapidjson::SizeType size, bool) {
    if (Gltf_source* const source = source_with("uri"))
      source->uri.assign(text, size);
    return !passes_value() || m_out.String(text, size);
  }

  bool Key(const char* text, rapidjson::SizeType size, bool) {
    m_key.assign(text, size);
    if (m_depth == 1)
      m_sources = m_key == "buffers"  ? &m_container.buffers
                  : m_key == "images" ? &m_container.images
                                      : nullptr;
    const bool is_unwanted =
        m_key == "extras" ||
        (m_depth == 1 && (m_sources != nullptr || m_key == "animations" || m_key == "cameras"));
    if (!m_skipped_at && is_unwanted)
      m_skipped_at = m_depth;
    return m_skipped_at || (is_at_indices() ? m_out.Key("extras") : m_out.Key(text, size));
  }

  bool StartObject() {
    check_limit(++m_objects, maximum_json_objects, "JSON objects");
    if (m_depth == 2 && m_sources != nullptr)
      m_sources->emplace_back();
    return !passes_start() || m_out.StartObject();
  }
  bool StartArray() { return !passes_start() || m_out.StartArray(); }
  bool EndObject(rapidjson::SizeType) { return !passes_end() || m_out.EndObject(); }
  bool EndArray(rapidjson::SizeType) { return !passes_end() || m_out.EndArray(); }

private:
  // Those of a primitive.
  bool is_at_indices() const { return m_depth == 5 && m_key == "indices"; }

  Gltf_source* source_with(std::string_view key) const {
    const bool is_there = m_depth == 3 && m_sources != nullptr && !m_sources->empty();
    return is_there && m_key == key ? &m_sources->back() : nullptr;
  }

  bool passes_start() {
    check_limit(++m_depth, maximum_nesting, "levels of JSON");
    return !m_skipped_at;
  }

  bool passes_end() {
    --m_depth;
    return passes_value();
  }

  // At the end of any value.
  bool passes_value() {
    check_limit(++m_values, maximum_json_values, "JSON values");
    const bool passes = !m_skipped_at;
    if (m_skipped_at == m_depth)
      m_skipped_at.reset();
    return passes;
  }

  Json_writer& m_out;
  Gltf_container& m_container;
  std::vector<Gltf_source>* m_sources = nullptr; // those of the current member of the root
  std::string m_key;
  std::uint64_t m_depth = 0, m_values = 0, m_objects = 0;
  std::optional<std::uint64_t> m_skipped_at; // the depth of the key whose value is left out
};

void filter_gltf_json(const std::string& text, Gltf_container& container) {
  Json_writer writer;
  Gltf_json_filter filter(writer, container);
  rapidjson::StringStream in(text.c_str());
  constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseNumbersAsStringsFlag;
  rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>, Json_allocator> reader;
  if (const rapidjson::ParseResult result = reader.Parse<flags>(in, filter); result.IsError()) {
    const auto line = 1 + std::count(text.data(), text.data() + result.Offset(), '\n');
    throw Failure(Status::UNREADABLE, "line " + std::to_string(line) +
                                          ": the JSON is damaged or cut short: " +
                                          rapidjson::GetParseError_En(result.Code()));
  }
  container.json = valid_utf8(writer.take());
}

std::string_view glb_chunk(Binary_reader& in, std::string_view type) {
  const std::uint32_t size = in.uint32();
  const bool has_type = in.take(4) == type;
  const std::string_view content = in.take(size);
  return has_type ? content : std::string_view();
}

} // namespace

Gltf_container open_gltf(std::string bytes) {
  Gltf_container container;
  if (bytes.rfind("glTF", 0) == 0) {
    Binary_reader in(bytes);
    in.take(4);
    if (const std::uint32_t version = in.uint32(); version != 2)
      in.fail("GLB " + std::to_string(version) + " is not read; export the model as glTF 2");
    in.take(4); // the file's length
    const std::string_view json = glb_chunk(in, "JSON");
    if (in.bytes_left() >= 8)
      container.binary = glb_chunk(in, {"BIN\0", 4});
    bytes = std::string(json);
  }
  filter_gltf_json(decode_text(std::move(bytes)), container);
  return container;
}

} // namespace CGAL::Epsilon_unfolding::internal
