// SPDX-License-Identifier: GPL-3.0-or-later
// Runs the real command, through a shell.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_TOOL_COMMAND_H
#define CGAL_EPSILON_UNFOLDING_TEST_TOOL_COMMAND_H

#include "io/json.h"
#include "support/folder.h"
#include "support/shapes.h"

#include <rapidjson/document.h>
#include <rapidjson/pointer.h>
#include <rapidjson/stringbuffer.h>

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using shapes::block;
using shapes::model_of;
using shapes::operator-; // NOLINT(misc-unused-using-decls): used on Voxels below
using Names = std::set<std::string>;

struct Ended {
  int code;
  std::string out, err;

  // The value at a JSON pointer, as JSON; standard output must be one object.
  std::string operator[](const char* pointer) const {
    rapidjson::Document document;
    document.Parse<rapidjson::kParseValidateEncodingFlag>(out.c_str());
    if (document.HasParseError() || !document.IsObject())
      return "not an object: " + out;
    const rapidjson::Value* value = rapidjson::Pointer(pointer).Get(document);
    if (value == nullptr)
      return "missing from " + out;
    if (value->IsString())
      return value->GetString();
    rapidjson::StringBuffer text;
    rapidjson::Writer<rapidjson::StringBuffer> writer(text);
    value->Accept(writer);
    return text.GetString();
  }
};

inline testing::AssertionResult holds(const std::string& text, const std::string& part) {
  return testing::AssertionResult(text.find(part) != std::string::npos) << text;
}

inline std::string off_of(const shapes::Model& model) {
  std::ostringstream text;
  text << "OFF\n" << model.points.size() << ' ' << model.faces.size() << " 0\n";
  for (const auto& [x, y, z] : model.points)
    text << x << ' ' << y << ' ' << z << '\n';
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    text << model.faces[f].size();
    for (const std::uint32_t vertex : model.faces[f])
      text << ' ' << vertex;
    text << '\n';
  }
  return text.str();
}

class Tool : public testing::Test {
protected:
  void SetUp() override { add("box.off", block({0, 0, 0}, {1, 2, 3})); }

  void add(const std::string& name, const shapes::Voxels& voxels) const {
    folder.write(name, off_of(model_of(voxels)));
  }

  // In the folder; `before` is shell text that goes ahead of the command.
  pid_t start(const std::string& arguments, const std::string& before = "") const {
    const std::string script = "cd '" + folder / "' && exec >'" + streams / "out' 2>'" +
                               streams / "err' </dev/null; " + before + " exec '" TOOL "' " +
                               arguments;
    const pid_t child = ::fork();
    if (child == 0) {
      std::signal(SIGINT, SIG_DFL);
      ::execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
      ::_exit(127);
    }
    return child;
  }

  // The code is the negated signal, if one ended the command.
  Ended finish(pid_t child) const {
    int status = 0;
    ::waitpid(child, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), streams.read("out"),
            streams.read("err")};
  }

  Ended run(const std::string& arguments, const std::string& before = "") const {
    return finish(start(arguments, before));
  }

  void expect_failure(const std::string& arguments, int code, const std::string& cause) const {
    const Ended ended = run(arguments + " --json");
    EXPECT_EQ(ended.code, code) << arguments;
    EXPECT_EQ(ended["/valid"], "false") << arguments;
    EXPECT_TRUE(holds(ended["/message"], cause)) << arguments;
    EXPECT_EQ(std::count(ended.err.begin(), ended.err.end(), '\n'), 1) << ended.err;
  }

  Folder folder, streams;
};

#endif
