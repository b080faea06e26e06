// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "io/whole_file.h"
#include "support/folder.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

using namespace CGAL::Epsilon_unfolding;
using Names = std::set<std::string>;
namespace fs = std::filesystem;

namespace {

Outcome write(const std::string& path, const std::string& text) {
  return internal::guarded<Outcome>(
      [&](Outcome&) { internal::write_whole_file(path, [&](std::ostream& out) { out << text; }); });
}

} // namespace

TEST(WholeFile, ReplacesAFileAndKeepsItsPermissions) {
  const Folder folder;
  fs::permissions(folder.write("a", "old"), fs::perms(0640));
  const std::string long_text(200'000, 'x');
  EXPECT_TRUE(write(folder / "a", long_text));
  EXPECT_EQ(folder.read("a"), long_text);
  EXPECT_EQ(fs::status(folder / "a").permissions(), fs::perms(0640));
  EXPECT_TRUE(write(folder / std::string(255, 'n'), ""));
  EXPECT_EQ(folder.names(), (Names{"a", std::string(255, 'n')}));
}

TEST(WholeFile, WritesThroughLinks) {
  const Folder folder;
  fs::create_symlink("second", folder / "first");
  fs::create_symlink("file", folder / "second");
  for (const char* text : {"made", "replaced"}) {
    EXPECT_TRUE(write(folder / "first", text));
    EXPECT_EQ(folder.read("file"), text);
    EXPECT_TRUE(fs::is_symlink(folder / "first") && fs::is_symlink(folder / "second"));
  }
  fs::create_symlink("loop", folder / "loop");
  EXPECT_EQ(write(folder / "loop", "").status, Status::UNWRITABLE);
}

TEST(WholeFile, AppendsToAnOpenDescriptorAndLeavesAPipeAPipe) {
  const Folder folder;
  const int log = ::open(folder.write("log", "one ").c_str(), O_WRONLY | O_APPEND);
  EXPECT_TRUE(write("/dev/fd/" + std::to_string(log), "two"));
  ::close(log);
  EXPECT_EQ(folder.read("log"), "one two");

  ASSERT_EQ(::mkfifo((folder / "pipe").c_str(), 0600), 0);
  const int reader = ::open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
  EXPECT_TRUE(write(folder / "pipe", "net"));
  std::array<char, 8> received{};
  EXPECT_EQ(::read(reader, received.data(), received.size()), 3);
  ::close(reader);
  EXPECT_TRUE(fs::is_fifo(folder / "pipe"));
}

TEST(WholeFile, NamesWhyAPathCannotBeWritten) {
  const Folder folder;
  EXPECT_EQ(write(folder / "no/a", "").message,
            "cannot write " + folder / "no/a" + ": No such file or directory");
  EXPECT_EQ(write(folder / ".", "").message, "cannot write " + folder / "." + ": Is a directory");
  EXPECT_EQ(write("", "").status, Status::UNWRITABLE);
  EXPECT_EQ(folder.names(), Names{});
  fs::permissions(folder.write("kept", "old"), fs::perms(0444));
  EXPECT_EQ(bool(write(folder / "kept", "new")), ::geteuid() == 0);
}

TEST(WholeFile, AWriteThatRunsOutOfRoomOrThrowsKeepsTheOldFile) {
  const Folder folder;
  folder.write("a", "old");
  rlimit usual{};
  ::getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit tight{1000, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  ::setrlimit(RLIMIT_FSIZE, &tight);
  const Outcome outcome = write(folder / "a", std::string(1001, 'x'));
  ::setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);
  EXPECT_EQ(outcome.status, Status::UNWRITABLE);

  const auto give_up = [](std::ostream& out) {
    out << std::string(100'000, 'x');
    throw std::bad_alloc();
  };
  EXPECT_THROW(internal::write_whole_file(folder / "a", give_up), std::bad_alloc);
  EXPECT_EQ(folder.read("a"), "old");
  EXPECT_EQ(folder.names(), Names{"a"});
}

TEST(WholeFile, SeveralAreReplacedTogetherOrNotAtAll) {
  const Folder folder;
  std::vector<std::pair<std::string, std::string>> files(40);
  for (std::size_t i = 0; i < files.size(); ++i)
    files[i] = {folder.write(std::to_string(i), "old"), "new"};
  files.emplace_back(folder / "no/a", "new");
  EXPECT_THROW(internal::write_whole_files(files), internal::Failure);
  EXPECT_EQ(folder.read("0"), "old");
  EXPECT_EQ(folder.names().size(), 40U);

  files.pop_back();
  internal::write_whole_files(files);
  EXPECT_EQ(folder.read("0"), "new");
  EXPECT_EQ(folder.read("39"), "new");
  EXPECT_EQ(folder.names().size(), 40U);
}
