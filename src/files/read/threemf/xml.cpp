// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/threemf/package.h"

#include "io/file_text.h"
#include "io/limits.h"

#include <expat.h>

#include <charconv>
#include <memory>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::string_view without_prefix(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

struct Xml_walk {
  XML_Parser parser;
  Monitor& monitor;
  const std::function<void(const Xml_element&)>& visit;
  const std::function<void(std::string_view)>& visit_text;
  std::size_t size, elements = 0;
  std::vector<std::string> open = {""};
  std::size_t open_foreign = 0; // with all that is in them
  Xml_namespaces namespaces = {};
  std::vector<std::pair<std::string_view, std::string_view>> attributes = {};
  std::exception_ptr thrown = {};

  bool is_foreign(std::string_view name) const {
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos)
      return false;
    const auto entry = namespaces.find(name.substr(0, colon));
    const auto has = [&](const char* part) {
      return entry->second.find(part) != std::string::npos;
    };
    return entry != namespaces.end() && !has("3dmanufacturing") && !has("3mf") &&
           !has("openxmlformats");
  }

  void start(const char* name, const char** given) {
    if (elements++ % 4096 == 0)
      monitor.report("read", double(XML_GetCurrentByteIndex(parser)) / double(size));
    check_limit(open.size() + open_foreign, maximum_nesting, "levels of XML");
    const auto declares = [](std::string_view key) { return key.substr(0, 6) == "xmlns:"; };
    for (const char** at = given; *at != nullptr; at += 2)
      if (declares(*at))
        namespaces[std::string(without_prefix(*at))] = at[1];
    if (open_foreign > 0 || is_foreign(name)) {
      ++open_foreign;
      return;
    }
    attributes.clear();
    for (const char** at = given; *at != nullptr; at += 2)
      if (!declares(*at) && !is_foreign(*at))
        attributes.emplace_back(without_prefix(*at), at[1]);
    visit({without_prefix(name), open.back(), attributes, namespaces});
    open.emplace_back(without_prefix(name));
  }

  void end() {
    if (open_foreign > 0)
      --open_foreign;
    else
      open.pop_back();
  }
};

// An exception must not pass through Expat, which is C.
template <class Step>
void take_step(void* data, const Step& step) {
  Xml_walk& walk = *static_cast<Xml_walk*>(data);
  try {
    if (!walk.thrown)
      step(walk);
  } catch (...) {
    walk.thrown = std::current_exception();
    XML_StopParser(walk.parser, XML_FALSE);
  }
}

void set_handlers(XML_Parser parser) {
  XML_SetStartElementHandler(parser, [](void* data, const char* name, const char** attributes) {
    take_step(data, [&](Xml_walk& walk) { walk.start(name, attributes); });
  });
  XML_SetEndElementHandler(
      parser, [](void* data, const char*) { take_step(data, [](Xml_walk& walk) { walk.end(); }); });
  XML_SetCharacterDataHandler(parser, [](void* data, const char* text, int size) {
    take_step(data, [&](Xml_walk& walk) {
      if (walk.visit_text && walk.open_foreign == 0)
        walk.visit_text({text, std::size_t(size)});
    });
  });
  XML_SetStartDoctypeDeclHandler(
      parser, [](void* data, const char*, const char*, const char*, int) {
        take_step(data, [](Xml_walk&) {
          throw Failure(Status::UNREADABLE, "a document type is not allowed");
        });
      });
}

} // namespace

std::string_view Xml_element::operator[](std::string_view attribute) const {
  for (auto [key, value] : attributes)
    if (key == attribute) {
      value.remove_prefix(std::min(value.find_first_not_of(' '), value.size()));
      return value.substr(0, value.find_last_not_of(' ') + 1);
    }
  return {};
}

std::uint32_t Xml_element::index(std::string_view attribute,
                                 std::optional<std::uint32_t> otherwise) const {
  const std::string_view text = (*this)[attribute];
  if (text.empty() && otherwise)
    return *otherwise;
  std::uint32_t value = 0;
  const auto [end, error] = std::from_chars(text.data() + int(text.substr(0, 1) == "+"),
                                            text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size())
    throw Failure(Status::UNREADABLE,
                  "expected a whole number for " + quote(attribute) + ", found " + quote(text));
  return value;
}

void read_xml(std::string_view text, std::string_view file, Monitor& monitor,
              const std::function<void(const Xml_element&)>& visit,
              const std::function<void(std::string_view)>& visit_text) {
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  if (!parser)
    throw std::bad_alloc();
  Xml_walk walk{parser.get(), monitor, visit, visit_text, text.size()};
  XML_SetUserData(walk.parser, &walk);
  set_handlers(walk.parser);
  if (XML_Parse(walk.parser, text.data(), int(text.size()), XML_TRUE) == XML_STATUS_OK)
    return;
  try {
    if (walk.thrown)
      std::rethrow_exception(walk.thrown);
    throw Failure(Status::UNREADABLE, std::string("the XML is damaged: ") +
                                          XML_ErrorString(XML_GetErrorCode(walk.parser)));
  } catch (const Failure& failure) {
    throw failure_at(
        quote(file) + ", line " + std::to_string(XML_GetCurrentLineNumber(walk.parser)), failure);
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
