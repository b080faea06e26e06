// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/whole_file.h"

#include "basics/failure.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <locale>
#include <optional>
#include <ostream>
#include <random>
#include <utility>

// Standard C++ does all but three refinements: descriptors, owners and files without a name.
#if defined(__unix__) || defined(__APPLE__)
#define EPSILON_UNFOLDING_POSIX_FILES
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace CGAL::Epsilon_unfolding::internal {

namespace {

namespace fs = std::filesystem;
using File_writer = std::function<void(std::ostream&)>;

// naming_the_path() turns this into a Failure.
[[noreturn]] void fail_with_errno(int cause) {
  throw std::system_error(cause, std::generic_category());
}

// An open file, as the buffer of a stream. Unlike std::filebuf, it tells why a write failed.
class Output_file : public std::streambuf {
public:
  explicit Output_file(std::FILE* file) : m_file(file) {
    if (file == nullptr)
      fail_with_errno(errno);
  }
  Output_file(const fs::path& path, const char* mode)
      : Output_file(std::fopen(path.string().c_str(), mode)) {}
  Output_file(const Output_file&) = delete;
  Output_file& operator=(const Output_file&) = delete;
  ~Output_file() override { close(); }

  void fill(const File_writer& write) {
    if (!write)
      return;
    std::vector<char> buffer(65536);
    setp(buffer.data(), buffer.data() + buffer.size());
    std::ostream out(this);
    out.imbue(std::locale::classic());
    write(out);
    sync();
    close();
    if (m_error != 0 || !out)
      fail_with_errno(m_error != 0 ? m_error : EIO);
  }

protected:
  // Errors are kept, not thrown: a writer may be called back from C.
  int sync() override {
    const auto count = std::size_t(pptr() - pbase());
    if (m_error == 0 && std::fwrite(pbase(), 1, count, m_file) != count)
      m_error = errno;
    setp(pbase(), epptr());
    return m_error == 0 ? 0 : -1;
  }

  int_type overflow(int_type character) override {
    if (sync() != 0)
      return traits_type::eof();
    return character == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(character));
  }

private:
  void close() {
    if (m_file != nullptr && std::fclose(std::exchange(m_file, nullptr)) != 0 && m_error == 0)
      m_error = errno;
  }

  std::FILE* m_file;
  int m_error = 0;
};

// A file beside the target, removed again unless it is moved into place. On Linux it can do
// without a name until then, and so vanish even if the process is killed.
class Temporary_file {
public:
  Temporary_file(const fs::path& target, [[maybe_unused]] bool is_nameless) : m_target(target) {
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    std::random_device random;
    m_name = folder / (".epsilon-unfold-" + std::to_string(random()) + std::to_string(random()));
#ifdef __linux__
    if (is_nameless && ::access("/proc/self/fd", X_OK) == 0)
      m_nameless = ::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
  }
  Temporary_file(const Temporary_file&) = delete;
  Temporary_file& operator=(const Temporary_file&) = delete;
  ~Temporary_file() {
    std::error_code moved;
    fs::remove(m_name, moved);
#ifdef __linux__
    ::close(m_nameless);
#endif
  }

  fs::path path() const {
    return m_nameless < 0 ? m_name : fs::path("/proc/self/fd") / std::to_string(m_nameless);
  }

  // Not every user may give a file away, and not every file system has permissions.
  void imitate_target() const {
#ifdef EPSILON_UNFOLDING_POSIX_FILES
    if (struct stat status{}; ::stat(m_target.c_str(), &status) == 0)
      std::ignore = ::chown(path().c_str(), status.st_uid, status.st_gid);
#endif
    std::error_code refused;
    fs::permissions(path(), fs::status(m_target).permissions() & fs::perms::all, refused);
  }

  void move_into_place() const {
#ifdef __linux__
    if (m_nameless >= 0 &&
        ::linkat(AT_FDCWD, path().c_str(), AT_FDCWD, m_name.c_str(), AT_SYMLINK_FOLLOW) != 0)
      fail_with_errno(errno);
#endif
    fs::rename(m_name, m_target);
  }

private:
  fs::path m_target, m_name;
  int m_nameless = -1;
};

bool names_a_descriptor(const fs::path& path) {
  const std::string name = path.filename().string();
  return (path.parent_path() == "/dev/fd" || path.parent_path() == "/proc/self/fd") &&
         !name.empty() && name.size() < 10 && name.find_first_not_of("0123456789") == name.npos;
}

// A link stays a link: what it points to is replaced, or made.
fs::path behind_links(fs::path path) {
  std::error_code absent;
  for (int links = 0; !names_a_descriptor(path) && fs::is_symlink(path, absent); ++links) {
    if (links == 40)
      fail_with_errno(ELOOP);
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

// Fills `temporary`, or else the target itself. With an empty `write` it only opens that.
void prepare(const std::string& path, const File_writer& write, bool is_nameless,
             std::optional<Temporary_file>& temporary) {
  const fs::path target = behind_links(path);
#ifdef EPSILON_UNFOLDING_POSIX_FILES
  if (names_a_descriptor(target))
    return Output_file(::fdopen(::dup(std::stoi(target.filename().string())), "wb")).fill(write);
#endif
  const fs::file_status old = fs::status(target);
  // A device or a pipe has no content to keep, and must stay what it is.
  if (fs::exists(old) ? !fs::is_regular_file(old) : !target.has_filename())
    return Output_file(target, "wb").fill(write);
  Output_file output(temporary.emplace(target, is_nameless).path(), "wb");
  if (fs::exists(old)) {
    const Output_file proof_of_permission(target, "ab");
    temporary->imitate_target();
  }
  output.fill(write);
}

void naming_the_path(const std::string& path, const std::function<void()>& step) {
  try {
    step();
  } catch (const std::system_error& error) {
    throw Failure(Status::UNWRITABLE, "cannot write " + path + ": " + error.code().message());
  }
}

} // namespace

void write_whole_file(const std::string& path, const File_writer& write) {
  naming_the_path(path, [&] {
    std::optional<Temporary_file> temporary;
    prepare(path, write, true, temporary);
    if (temporary && write)
      temporary->move_into_place();
  });
}

void write_whole_files(const std::vector<std::pair<std::string, std::string>>& files) {
  // A file without a name holds a descriptor, and a process may have as few as 256.
  constexpr std::size_t most_nameless = 32;
  std::vector<std::optional<Temporary_file>> temporaries(files.size());
  for (std::size_t i = 0; i < files.size(); ++i) {
    const auto write = [&](std::ostream& out) { out << files[i].second; };
    naming_the_path(files[i].first,
                    [&] { prepare(files[i].first, write, i < most_nameless, temporaries[i]); });
  }
  for (std::size_t i = 0; i < files.size(); ++i)
    if (temporaries[i])
      naming_the_path(files[i].first, [&] { temporaries[i]->move_into_place(); });
}

void rehearse_write(const std::string& path) {
  write_whole_file(path, {});
}

} // namespace CGAL::Epsilon_unfolding::internal
