// SPDX-License-Identifier: GPL-3.0-or-later
// What the file formats draw: areas, images, lines and text on pages.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_PICTURE_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_PICTURE_H

#include "picture/pens.h"

#include <memory>
#include <string>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Mirrors in the y axis, then turns, then shifts.
struct Motion {
  bool mirror = false;
  int quarter_turns = 0;
  Point shift;

  Point operator()(Point p) const {
    return turned({mirror ? -p.x : p.x, p.y}, quarter_turns) + shift;
  }
  Box operator()(const Box& box) const {
    return Box::spanning((*this)(box.low), (*this)(box.high));
  }
};

// Whether the image comes with a JPEG file.
bool is_jpeg(const Image& image);

// An image stretched over a parallelogram, which is given by where the image's own corners go.
struct Placed_image {
  std::shared_ptr<const Image> image;
  Point top_left, top_right, bottom_left;
  bool is_crisp = false; // its pixels are not to be blended when it is magnified

  // The map from its pixels to a page whose y points down from `top`, as SVG and Cairo list one.
  std::array<double, 6> matrix(Point top, double units_per_mm) const;
};

struct Area {
  // In the order of drawing.
  enum Role : std::uint8_t {
    CLEARANCE, // not drawn: it keeps other parts away from the marks beside a piece
    BLEED,     // colour past a cut
    PAPER,     // a face or a tab in its own colour, or whatever else takes room on a sheet
    PAINT,     // over that
    SHADOW,    // where a tab is glued; on the back page
    NUMBER     // goes wherever the numbers of seams go
  };

  // Plain colours are on level 0 or on this one, and their paint is on the levels after.
  static constexpr std::uint32_t first_upper_level = 1U << 30;

  Path polygon; // counter-clockwise
  Rgb color;
  Role role = PAPER;
  std::uint8_t opacity = 255;
  std::uint32_t level = 0; // areas of one role and level may be drawn in any order
  std::shared_ptr<const Placed_image> image = nullptr; // shown in place of the colour

  static Area showing(Path polygon, Placed_image placed, Role role = PAINT);
  bool takes_room() const { return role == PAPER || role == CLEARANCE; }
  bool is_on_back() const { return role >= SHADOW; } // if there is a back page
  bool is_paint() const { return level % first_upper_level != 0; }
  void move(const Motion& motion);
};

// Whether two areas can be filled as one, which leaves no hairline between them.
bool look_alike(const Area& a, const Area& b);

struct Text {
  enum Role { LEFT, CENTRED, RIGHT, SEAM_NUMBER };
  std::string words; // printable
  Point at;          // half a digit's height above the baseline
  Length size;
  Role role = LEFT; // a seam number is centred
  Rgb color = ink;
  int quarter_turns = 0;
  bool on_back = false; // if there is a back page; it is then in the colour of ink
};

// What every format draws: areas in their order, then lines, then text.
struct Picture {
  std::vector<Area> areas;
  std::array<std::vector<Path>, PEN_COUNT> lines;
  std::vector<Text> texts;

  // Of the areas that take room, and the lines.
  Box bounds() const;
  // Boxes that cover what takes room.
  std::vector<Box> footprint() const;
  // Text moves along, and stays readable.
  void move(const Motion& motion);
  void shift(Point by) { move({false, 0, by}); }
  void add(Picture other);
  // In lines of at most `width`, the first of which starts `at`. Gives their height.
  Length add_paragraph(const std::string& words, Point at, Length size, Length width,
                       const Rgb& color = ink);
  void add_image(std::shared_ptr<const Image> image, const Box& box);
};

struct Page {
  Point size; // the lower left corner is the origin
  Picture picture;
  std::array<Line_style, PEN_COUNT> styles;
  // Smoothing lets a hairline show between two colours, and is not needed under an outline.
  bool smooths_areas = false;
  Box foot = {};          // left free for the footer
  std::string place = {}; // for the footer, such as "sheet 2 of 5"
  std::vector<Layer> layers = {Layer::PRINT, Layer::VALLEY, Layer::MOUNTAIN, Layer::CUT};

  // The line under a 6 or a 9 may be thinner than a pixel.
  bool smooths(const Area& area) const { return smooths_areas || area.role == Area::NUMBER; }
};

// Pages of one size in rows, measured right and down.
struct Page_spread {
  std::vector<Point> top_lefts;
  Point size;
};

struct Segment {
  Point from, to;
  int weight = 1;
};

// The longest segments along which the weights add up to at least `least`, each place once.
std::vector<Segment> merged(std::vector<Segment> segments, int least = 1);

// The segments, end to end, in long paths.
std::vector<Path> joined(const std::vector<Segment>& segments);

// Replaces each dashed line of a page by its dashes.
void make_dashes_real(Page& page);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
