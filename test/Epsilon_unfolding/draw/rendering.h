// SPDX-License-Identifier: GPL-3.0-or-later
// Shows drawings in other programs, and finds where a point of the model is printed.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_DRAW_RENDERING_H
#define CGAL_EPSILON_UNFOLDING_TEST_DRAW_RENDERING_H

#include "io/image.h"
#include "kit/laid_out.h"

namespace drawings {

inline std::string shell_word(const std::string& path) {
  return " '" + path + "' ";
}

inline std::string first_on_path(const std::string& names) {
  const std::string found =
      output_of("for n in " + names + "; do command -v $n && break; done").value_or("");
  return found.substr(0, found.find('\n'));
}

inline bool has_cairo() {
  return bool(check_drawing_options("a.pdf", {}));
}

// Whether files with this extension can be written and shown here.
inline bool can_render(const std::string& extension) {
  if (extension == "svg")
    return !first_on_path("rsvg-convert").empty();
  return has_cairo() && (extension == "png" || !first_on_path("pdftoppm").empty());
}

inline int color_distance(const Rgb& a, const Rgb& b) {
  return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

// One page, at five pixels a millimetre.
struct Rendering {
  static constexpr double resolution = 127;
  static constexpr Length pixel = mm / 5;

  // `page` counts from 1, and matters only in a PDF.
  explicit Rendering(const std::string& path, std::size_t page = 1) {
    const std::string extension = path.substr(path.size() - 3), number = std::to_string(page);
    std::uint64_t pixels = internal::maximum_image_pixels;
    if (extension == "pdf") {
      std::istringstream in(
          output_of("pdftoppm -r 127 -f " + number + " -l " + number + shell_word(path)).value());
      std::string mark;
      in >> mark >> image.width >> image.height >> mark;
      const std::string bytes = in.str().substr(std::size_t(in.tellg()) + 1);
      image.pixels.assign(bytes.begin(), bytes.end());
      channels = 3;
    } else {
      image = internal::decode_image(
          extension == "png"
              ? text_of(path)
              : output_of("rsvg-convert -b white -d 127 -p 127" + shell_word(path)).value(),
          pixels);
    }
  }

  // Of a point that is measured from the top left, with y up.
  Rgb at(Point point) const {
    const std::size_t first =
        channels * std::size_t(-point.y / pixel * image.width + point.x / pixel);
    return {image.pixels.at(first), image.pixels.at(first + 1), image.pixels.at(first + 2)};
  }

  Image image;
  std::size_t channels = 4;
};

// Where the sheets of a drawing have the points of its net.
struct Sheet_finder {
  struct Point_on_sheet {
    std::size_t sheet;
    Point from_top_left;
  };

  // A PNG has all pages in one picture. The other formats have the sheets of a DXF.
  Sheet_finder(const Net& net, const Drawing_options& options, bool for_png = false)
      : scaled(scale_net(net, options, monitor)), flat(*scaled),
        kit(laid_out(flat, options, for_png ? Drawing_format::PNG : Drawing_format::DXF)),
        is_one_picture(for_png) {}

  // Nothing for a point near the border of a tile.
  std::optional<Point_on_sheet> find(std::size_t face, Point point) const {
    for (const Piece_on_sheet& place : kit.places) {
      const Point at = place.motion(point);
      if (place.piece != flat.pieces[face] ||
          (place.window && !place.window->grown(-mm).overlaps({at, at})))
        continue;
      const std::size_t page = page_of_sheet(kit, place.sheet);
      const Point corner = is_one_picture ? kit.spread.top_lefts[page] : Point();
      return Point_on_sheet{place.sheet,
                            at + Point{corner.x, -corner.y - kit.pages[page].page.size.y}};
    }
    return std::nullopt;
  }

  // The point of the model that a point of a face folds to.
  std::array<double, 3> folded(std::size_t face, Point point) const {
    const Box& box = flat.boxes[face];
    const double right = double(point.x - box.low.x) / double(box.width()),
                 up = double(point.y - box.low.y) / double(box.height());
    std::array<double, 3> sum = {};
    for (const std::uint32_t vertex : flat.net.faces[face]) {
      const Point at = flat.points[vertex];
      const double weight = (at.x == box.low.x    ? 1 - right
                             : at.x == box.high.x ? right
                                                  : 0) *
                            (at.y == box.low.y    ? 1 - up
                             : at.y == box.high.y ? up
                                                  : 0);
      for (int k = 0; k < 3; ++k)
        sum[k] += weight * flat.net.folded_points[vertex][k].to_double();
    }
    return sum;
  }

  internal::Monitor monitor;
  std::unique_ptr<const Scaled_net> scaled;
  const Scaled_net& flat;
  Kit kit;
  bool is_one_picture;
};

} // namespace drawings

#endif
