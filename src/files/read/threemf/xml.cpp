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
  std::size_t size, elements = 0;
  std::vector<std::string> open = {""};
  std::exception_ptr thrown = {}; // it must not pass through Expat, which is C

  void start(const char* name, const char** attributes) {
    if (elements++ % 4096 == 0)
      monitor.report("read", double(XML_GetCurrentByteIndex(parser)) / double(size));
    check_limit(open.size(), maximum_nesting, "levels of XML");
    visit({without_prefix(name), open.back(), attributes});
    open.emplace_back(without_prefix(name));
  }

  void stop(const std::exception_ptr& cause) {
    thrown = cause;
    XML_StopParser(parser, XML_FALSE);
  }
};

void set_handlers(Xml_walk& walk) {
  XML_SetUserData(walk.parser, &walk);
  XML_SetStartElementHandler(walk.parser,
                             [](void* data, const char* name, const char** attributes) {
                               try {
                                 static_cast<Xml_walk*>(data)->start(name, attributes);
                               } catch (...) {
                                 static_cast<Xml_walk*>(data)->stop(std::current_exception());
                               }
                             });
  XML_SetEndElementHandler(walk.parser, [](void* data, const char*) {
    if (Xml_walk& state = *static_cast<Xml_walk*>(data); !state.thrown)
      state.open.pop_back();
  });
  XML_SetStartDoctypeDeclHandler(
      walk.parser, [](void* data, const char*, const char*, const char*, int) {
        static_cast<Xml_walk*>(data)->stop(
            std::make_exception_ptr(Failure(Status::UNREADABLE, "a document type is not allowed")));
      });
}

} // namespace

std::string_view Xml_element::operator[](std::string_view attribute) const {
  for (const char* const* at = attributes; *at != nullptr; at += 2)
    if (without_prefix(*at) == attribute) {
      std::string_view value = at[1];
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
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size())
    throw Failure(Status::UNREADABLE,
                  "expected a whole number for " + quote(attribute) + ", found " + quote(text));
  return value;
}

void read_xml(std::string_view text, std::string_view file, Monitor& monitor,
              const std::function<void(const Xml_element&)>& visit) {
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  if (!parser)
    throw std::bad_alloc();
  Xml_walk walk{parser.get(), monitor, visit, text.size()};
  set_handlers(walk);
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
