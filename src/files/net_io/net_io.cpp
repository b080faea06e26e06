// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Epsilon_unfolding/net_io.h>

#include "basics/vertex_range.h"
#include "fold/fold.h"
#include "fold/fold_records.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "io/whole_file.h"
#include "net_io/flat_files.h"
#include "read/parse.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace CGAL::Epsilon_unfolding {

namespace internal {

namespace {

std::optional<Net_format> net_format_named(std::string_view extension) {
  if (extension == "fold")
    return Net_format::FOLD;
  if (extension == "off")
    return Net_format::OFF;
  return extension == "obj" ? std::optional(Net_format::OBJ) : std::nullopt;
}

// Only what writing and reading back rely on: a net with a fault may well be worth saving.
void require_well_formed(const Net& net) {
  const auto fits = [](const auto& table, std::size_t size) {
    return table.empty() || table.size() == size;
  };
  const std::size_t faces = net.faces.size(), vertices = net.flat_points.size();
  if (!fits(net.folded_points, vertices) || !fits(net.colors, faces) || !fits(net.bands, faces) ||
      !fits(net.input_faces, faces))
    throw Failure(Status::INVALID_NET, "the tables of the net differ in length");
  if (faces == 0 || vertices == 0)
    throw Failure(Status::INVALID_NET, "the net has no face");
  require_vertices(net.faces, vertices, Status::INVALID_NET, "the net");
}

void write(std::ostream& out, const Net& net, Net_format format, const Visitor& visitor,
           unsigned threads) {
  Monitor monitor(visitor, 0, threads);
  monitor.report("write", 0);
  require_well_formed(net);
  if (format == Net_format::FOLD)
    write_fold(out, net, monitor);
  else
    write_flat_file(out, net, format, monitor);
  monitor.report("write", 1);
}

// A net within the default limit on faces can take more room than a model file may.
std::string read_net_bytes(const std::string& path) {
  std::error_code error;
  const std::uintmax_t size = path == "-" ? 0 : std::filesystem::file_size(path, error);
  if (error || size <= maximum_file_bytes)
    return read_bytes(path);
  check_limit(size, maximum_net_bytes, "bytes");
  std::string bytes(std::size_t(size), '\0');
  if (!std::ifstream(path, std::ios::binary).read(bytes.data(), std::streamsize(size)))
    throw Failure(Status::UNREADABLE, "cannot be read to its end");
  return bytes;
}

Net parse_net(std::string bytes, const std::string& path, const Visitor& visitor) {
  Monitor monitor(visitor);
  monitor.report("read", 0);
  if (detect_format(bytes, path) != Format::FOLD) {
    Model parsed = parse_model(bytes, path, {}, monitor).model;
    const bool is_utf16 = bytes.rfind("\xFF\xFE", 0) == 0 || bytes.rfind("\xFE\xFF", 0) == 0;
    return net_of_flat_file(std::move(parsed), is_utf16 ? decode_text(bytes) : std::move(bytes));
  }
  Net net = read_fold(decode_text(std::move(bytes)), monitor);
  if (net.flat_points.empty())
    throw Failure(Status::UNREADABLE, "this is no net: it has no flat frame to go with its 3D one");
  return net;
}

} // namespace

} // namespace internal

using internal::Failure;
using internal::guarded;

Outcome write_net(const std::string& path, const Net& net, const Visitor& visitor,
                  unsigned threads) {
  return guarded<Outcome>([&](Outcome&) {
    const std::optional<Net_format> format =
        internal::net_format_named(internal::extension_of(path));
    if (!format)
      throw Failure(Status::INVALID_OPTION, path + ": a net file ends in .fold, .off or .obj");
    internal::write_whole_file(
        path, [&](std::ostream& out) { internal::write(out, net, *format, visitor, threads); });
  });
}

Outcome write_net(std::ostream& out, const Net& net, Net_format format, const Visitor& visitor,
                  unsigned threads) {
  return guarded<Outcome>([&](Outcome&) {
    internal::write(out, net, format, visitor, threads);
    if (!out.flush())
      throw Failure(Status::UNWRITABLE, "cannot write the net to its stream");
  });
}

Outcome read_net(const std::string& path, Net& net, const Visitor& visitor) {
  Outcome outcome = guarded<Outcome>(
      [&](Outcome&) { net = internal::parse_net(internal::read_net_bytes(path), path, visitor); });
  if (!outcome)
    outcome.message.insert(0, (path == "-" ? "standard input" : path) + ": ");
  return outcome;
}

Outcome read_net(std::istream& in, Net& net, const Visitor& visitor) {
  return guarded<Outcome>([&](Outcome&) {
    std::string bytes;
    for (std::array<char, 4096> block{}; in.read(block.data(), block.size()).gcount() > 0;)
      bytes.append(block.data(), std::size_t(in.gcount()));
    if (!in.eof())
      throw Failure(Status::UNREADABLE, "cannot read the net from its stream");
    net = internal::parse_net(std::move(bytes), "-", visitor);
  });
}

} // namespace CGAL::Epsilon_unfolding
