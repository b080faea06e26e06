// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/fold_records.h"

#include "fold/text_blocks.h"
#include "io/file_text.h"
#include "io/image.h"
#include "io/json.h"
#include "io/texels.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::array<std::string_view, 3> wrapping_names{"repeat", "mirror", "clamp"};

[[noreturn]] void refuse_value(std::string_view text, const char* expected) {
  throw Failure(Status::UNREADABLE, "has " + quote(text) + " in place of " + expected);
}

// Takes the values under one key in turn.
class Record_member {
public:
  Record_member(const Fold_record& record, const char* key, std::size_t count) {
    const auto member = record.find(key);
    if (member == record.end() || member->second.size() != count)
      throw Failure(Status::UNREADABLE, std::string("has an entry whose \"") + key + "\" is not " +
                                            counted(count, "value"));
    m_next = member->second.data();
  }

  const std::string& text() { return *m_next++; }
  void read(Number& value) { value = parse_exact(text()); }
  void read(double& value) { value = parse_exact(text()).to_double(); }
  void read(Wrapping& wrapping) {
    const std::string& name = text();
    const auto known = std::find(wrapping_names.begin(), wrapping_names.end(), name);
    if (known == wrapping_names.end())
      refuse_value(name, "repeat, mirror or clamp");
    wrapping = Wrapping(known - wrapping_names.begin());
  }
  template <class Range>
  void read(Range& items) {
    for (auto& item : items)
      read(item);
  }

private:
  const std::string* m_next = nullptr;
};

template <class Range>
void append_doubles(std::string& text, const Range& values) {
  append_list(text, values, [&](double value) { text += shortest_text(value); });
}

void append_exact_point(std::string& text, const Point_3& point) {
  append_list(text, point, [&](const Number& value) { append_exact(text, value); });
}

} // namespace

Rgb parse_hex_color(std::string_view text) {
  const std::optional<Rgba> color = hex_color(text);
  if (!color || text.size() != 7)
    refuse_value(text, "a colour");
  return rgb_of(*color);
}

Image parse_image(std::string_view uri, std::uint64_t& pixels_left) {
  std::optional<std::string> file;
  for (const std::string_view start : {"data:image/png;base64,", "data:image/jpeg;base64,"})
    if (uri.substr(0, start.size()) == start)
      file = from_base64(uri.substr(start.size()));
  if (!file)
    refuse_value(uri, "an embedded PNG or JPEG");
  try {
    return decode_image(*file, pixels_left);
  } catch (const Failure& failure) {
    throw Failure(failure.status(), std::string("has an image that is refused: ") + failure.what());
  }
}

Decal parse_decal(const Fold_record& record) {
  Decal decal;
  const auto corners = record.find("corners");
  decal.corners.resize(corners == record.end() ? 3 : corners->second.size() / 3);
  Record_member(record, "corners", 3 * decal.corners.size()).read(decal.corners);
  decal.color = parse_hex_color(Record_member(record, "color", 1).text());
  if (record.count("image") != 0) {
    const std::string& text = Record_member(record, "image", 1).text();
    const std::int64_t index = parse_exact(text).to_integer().value_or(-1);
    if (index < 0 || index > UINT32_MAX)
      refuse_value(text, "an index");
    decal.image = std::uint32_t(index);
    Record_member(record, "toImage", 8).read(decal.to_image);
    Record_member(record, "wrapping", 2).read(decal.wrapping);
  }
  return decal;
}

Placement parse_placement(const Fold_record& record) {
  Placement placement;
  placement.name = valid_utf8(Record_member(record, "name", 1).text());
  Record_member(record, "low", 3).read(placement.low);
  Record_member(record, "high", 3).read(placement.high);
  Record_member(record, "rotation", 9).read(placement.rotation);
  Record_member(record, "translation", 3).read(placement.translation);
  return placement;
}

void append_hex_color(std::string& text, const Rgb& color) {
  text += "\"#";
  for (const std::uint8_t part : color)
    for (const int digit : {part / 16, part % 16})
      text += "0123456789abcdef"[digit];
  text += '"';
}

void append_rotation(std::string& text, const Rotation& rotation) {
  append_list(text, rotation, [&](const auto& row) { append_doubles(text, row); });
}

void append_exact(std::string& text, const Number& value) {
  ((text += '"') += exact_text(value)) += '"';
}

void append_record(std::string& text, const std::shared_ptr<const Image>& image) {
  text += "\n\"" + data_uri_of(*image) + '"';
}

void append_record(std::string& text, const Decal& decal) {
  append_list(text += "\n{\"corners\":", decal.corners,
              [&](const Point_3& corner) { append_exact_point(text, corner); });
  append_hex_color(text += ",\"color\":", decal.color);
  if (decal.image) {
    append_integer(text += ",\"image\":", *decal.image);
    append_list(text += ",\"toImage\":", decal.to_image,
                [&](const auto& row) { append_doubles(text, row); });
    append_list(text += ",\"wrapping\":", decal.wrapping, [&](Wrapping wrapping) {
      ((text += '"') += wrapping_names.at(std::size_t(wrapping))) += '"';
    });
  }
  text += '}';
}

void append_record(std::string& text, const Placement& placement) {
  Json_writer name;
  name.text(valid_utf8(placement.name));
  text += "\n{\"name\":" + name.take();
  append_exact_point(text += ",\"low\":", placement.low);
  append_exact_point(text += ",\"high\":", placement.high);
  append_rotation(text += ",\"rotation\":", placement.rotation);
  append_doubles(text += ",\"translation\":", placement.translation);
  text += '}';
}

std::string exact_text(const Number& value) {
  std::string text = value.to_string();
  if (text.size() > maximum_net_digits)
    for (const Number& part : {abs(value.numerator()), value.denominator()})
      check_limit(part.to_string().size(), maximum_net_digits, "digits in a coordinate");
  return text;
}

Number parse_exact(std::string_view text) {
  std::optional<Number> value = Number::parse(text, maximum_net_digits);
  if (!value)
    throw Failure(Status::UNREADABLE,
                  "has " + quote(text) + " in place of a number within the limits");
  return std::move(*value);
}

} // namespace CGAL::Epsilon_unfolding::internal
