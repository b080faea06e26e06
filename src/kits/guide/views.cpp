// SPDX-License-Identifier: GPL-3.0-or-later
#include "guide/views.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// Across both views: 160 pixels to the inch on A4, each of four samples.
constexpr double samples_across = 2400;

} // namespace

Box add_samples(const Face_buffer& buffer, const std::vector<Rgb>& samples, const Box& frame,
                Picture& picture) {
  const auto image = std::make_shared<Image>();
  const auto columns = std::size_t(buffer.columns());
  image->width = std::uint32_t(buffer.columns() / 2);
  image->height = std::uint32_t(buffer.rows() / 2);
  image->pixels.assign(samples.size(), 255);
  std::uint8_t* pixel = image->pixels.data();
  for (std::size_t row = 0; row < samples.size(); row += 2 * columns)
    for (std::size_t i = row; i < row + columns; i += 2, pixel += 4)
      for (std::size_t k = 0; k < 3; ++k)
        pixel[k] = std::uint8_t((samples[i][k] + samples[i + 1][k] + samples[i + columns][k] +
                                 samples[i + columns + 1][k] + 2) /
                                4);
  const Length pitch = std::min(frame.width() / buffer.columns(), frame.height() / buffer.rows());
  const Point half = Point{buffer.columns() / 2, buffer.rows() / 2} * pitch;
  const Box box = {frame.centre() - half, frame.centre() + half};
  picture.add_image(image, box);
  return box;
}

Picture draw_views(const Painted_model& model, const Scene& scene, const Box& frame,
                   Length text_size, Monitor& monitor) {
  const Length split = frame.low.x + frame.width() * (scene.spread > 0 ? 55 : 60) / 100,
               foot = frame.low.y + 2 * text_size;
  const double pitch = double(std::max(frame.width(), frame.height())) / samples_across;
  Picture picture;
  for (const bool far_side : {false, true}) {
    monitor.report("write", 0.65);
    const Box part = far_side ? Box{{split + text_size, foot}, frame.high}
                              : Box{{frame.low.x, foot}, {split - text_size, frame.high.y}};
    const Box inner = scene.spread > 0 ? part.grown(-2 * text_size) : part;
    const Face_buffer buffer(model, scene, {far_side, far_side}, int(double(inner.width()) / pitch),
                             int(double(inner.height()) / pitch));
    const Box box = add_samples(buffer, shade(model, buffer), inner, picture);
    if (scene.spread > 0)
      add_callouts(model.solids, buffer, box, part, text_size, picture);
    picture.texts.push_back(
        {far_side ? "the far side, from below" : "from above",
         {part.centre().x, box.low.y - (inner.low.y - part.low.y) - text_size * 3 / 2},
         text_size * 8 / 10,
         Text::CENTRED});
  }
  return picture;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
