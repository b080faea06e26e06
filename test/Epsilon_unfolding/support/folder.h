// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_TEST_EPSILON_UNFOLDING_SUPPORT_FOLDER_H
#define CGAL_EPSILON_UNFOLDING_TEST_EPSILON_UNFOLDING_SUPPORT_FOLDER_H

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

// A folder that lasts as long as a test.
class Folder {
public:
  Folder() : m_path(testing::TempDir() + "unfold-XXXXXX") {
    if (::mkdtemp(m_path.data()) == nullptr)
      throw std::runtime_error("cannot make " + m_path);
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
  }

  std::string operator/(const std::string& name) const { return m_path + '/' + name; }

  // Gives the file's path.
  std::string write(const std::string& name, const std::string& content) const {
    const std::filesystem::path path = *this / name;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << content;
    if (const char* const seeds = folder_for_seeds())
      std::ofstream(std::string(seeds) + '/' + std::to_string(std::hash<std::string>()(content)) +
                        '-' + path.filename().string(),
                    std::ios::binary)
          << content;
    return path.string();
  }

  std::string read(const std::string& name) const { return content_of(*this / name); }

  std::set<std::string> names() const {
    std::set<std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(m_path))
      found.insert(entry.path().filename());
    return found;
  }

  static std::string content_of(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
  }

private:
  // The fuzzers start from the files of the tests of formats. Thousands more, from the tests of
  // repairs, would use up a short pass.
  static const char* folder_for_seeds() {
    const testing::TestInfo* const test = testing::UnitTest::GetInstance()->current_test_info();
    const bool is_about_formats =
        test != nullptr && std::filesystem::path(test->file()).parent_path().filename() == "input";
    return is_about_formats ? std::getenv("EPSILON_UNFOLDING_SEEDS") : nullptr;
  }

  std::string m_path;
};

#endif
