// SPDX-License-Identifier: GPL-3.0-or-later
#include "net/assemble.h"

#include "basics/chunks.h"
#include "net/flat_ranks.h"
#include "net/place_pieces.h"

#include <algorithm>
#include <iterator>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::vector<Tile> take_tiles(std::vector<Piece>& pieces) {
  std::vector<Tile> tiles = std::move(pieces.at(0).tiles);
  for (std::size_t p = 1; p < pieces.size(); ++p) {
    std::vector<Tile> more = std::move(pieces[p].tiles);
    std::move(more.begin(), more.end(), std::back_inserter(tiles));
  }
  return tiles;
}

void copy_from_model(const Model& model, Net& net) {
  if (!model.colors.empty())
    for (const std::uint32_t face : net.input_faces)
      net.colors.push_back(model.colors[face]);
  net.rotation = model.rotation;
  net.paint = model.paint;
  net.placements = model.placements;
  net.up = model.up;
  net.front = model.front;
  net.is_open = model.is_open;
}

} // namespace

Net assemble_net(std::vector<Piece> pieces, const Whole_grid& whole,
                 const std::vector<Pinch>& pinches, const Input_faces& input, Monitor& monitor) {
  monitor.report("net", 0.2);
  place_pieces_apart(pieces, whole.scale);
  std::vector<Tile> tiles = take_tiles(pieces);
  Flat_ranks ranks(tiles, monitor.threads());
  merge_tiles(tiles, ranks);
  monitor.report("net", 0.4);
  if (input.split_by_color(tiles))
    ranks = Flat_ranks(tiles, monitor.threads());

  Net net = join_tiles(tiles, ranks, whole, pinches, monitor);
  net.input_faces.resize(tiles.size());
  for_chunks(tiles.size(), monitor.threads(), [&](std::size_t first, std::size_t last) {
    monitor.report("net", 0.9);
    for (std::size_t t = first; t < last; ++t)
      net.input_faces[t] = input.face_under(tiles[t]);
  });
  if (std::any_of(tiles.begin(), tiles.end(), [](const Tile& tile) { return tile.band >= 0; }))
    for (const Tile& tile : tiles)
      net.bands.push_back(tile.band);
  for (Piece& piece : pieces)
    if (!piece.route.empty()) {
      enlarge(piece, 1 / whole.scale);
      net.routes.push_back(std::move(piece.route));
    }
  copy_from_model(input.model(), net);
  return net;
}

std::size_t count_faces(std::vector<Tile> tiles, const Input_faces& input, Monitor& monitor) {
  Flat_ranks ranks(tiles, monitor.threads());
  merge_tiles(tiles, ranks);
  input.split_by_color(tiles);
  return tiles.size();
}

} // namespace CGAL::Epsilon_unfolding::internal
