// SPDX-License-Identifier: GPL-3.0-or-later
#include "net/place_pieces.h"

#include "basics/vectors.h"
#include "containers/shelves.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Piece_frame {
  Piece* piece;
  Point_2 low;
  Number width, height;
};

Piece_frame frame_of(Piece& piece) {
  Point_2 low = piece.tiles.at(0).flat, high = low;
  for (const Tile& tile : piece.tiles) {
    const Point_2 top{tile.flat[0] + tile.width, tile.flat[1] + tile.height};
    for (int axis = 0; axis < 2; ++axis) {
      low[axis] = std::min(low[axis], tile.flat[axis]);
      high[axis] = std::max(high[axis], top[axis]);
    }
  }
  return {&piece, low, high[0] - low[0], high[1] - low[1]};
}

// A power of two near a thirtieth of the side of a square of this area.
Number gap_for(const Number& area) {
  Number gap = 1;
  while (gap * gap * 400 > area)
    gap /= 2;
  while (gap * gap * 1600 < area)
    gap *= 2;
  return gap;
}

void move_to(const Piece_frame& frame, const Point_2& corner) {
  const Point_2 shift{corner[0] - frame.low[0], corner[1] - frame.low[1]};
  const auto move = [&](Point_2& point) { point = {point[0] + shift[0], point[1] + shift[1]}; };
  for (Tile& tile : frame.piece->tiles)
    move(tile.flat);
  for (Route_point& point : frame.piece->route)
    move(point.flat);
}

} // namespace

void place_pieces_apart(std::vector<Piece>& pieces, const Number& scale) {
  std::vector<Piece_frame> frames;
  Number area;
  bool whole_numbers = true;
  for (Piece& piece : pieces) {
    const Piece_frame& frame = frames.emplace_back(frame_of(piece));
    area += frame.width * frame.height;
    whole_numbers =
        whole_numbers && (frame.width / scale).to_integer() && (frame.height / scale).to_integer();
  }
  if (frames.empty())
    return;
  std::stable_sort(frames.begin(), frames.end(),
                   [](const Piece_frame& a, const Piece_frame& b) { return a.height > b.height; });
  // The gap follows the typical piece. Pieces of whole size stay on whole coordinates.
  const Number gap =
      scale * std::max(gap_for(area / (scale * scale * frames.size())), Number(int(whole_numbers)));
  std::vector<std::array<Number, 2>> sizes;
  sizes.reserve(frames.size());
  for (const Piece_frame& frame : frames)
    sizes.push_back({frame.width, frame.height});
  const auto corners =
      pack_on_shelves(sizes, gap, [&](const Number& right) { return right * right > 2 * area; });
  for (std::size_t i = 0; i < frames.size(); ++i)
    move_to(frames[i], corners[i]);
}

void enlarge(Piece& piece, const Number& factor) {
  using vectors::operator*;
  for (Tile& tile : piece.tiles) {
    tile.flat = tile.flat * factor;
    tile.folded = tile.folded * factor;
    tile.width *= factor;
    tile.height *= factor;
  }
  for (Route_point& point : piece.route)
    point = {point.flat * factor, point.folded * factor};
}

} // namespace CGAL::Epsilon_unfolding::internal
