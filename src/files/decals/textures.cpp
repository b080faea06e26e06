// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the textured faces of a file into plain ones, pictures and clear ones.
#include "decals/painting.h"

#include "basics/wording.h"
#include "soup/face_lists.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Lossy tools leave opacities a little off.
Opacity opacity_of(std::uint8_t alpha) {
  return alpha >= 250 ? Opacity::FULL : alpha <= 5 ? Opacity::NONE : Opacity::PARTIAL;
}

// The first and the last pixel that a range shows; no more than one period of them.
std::array<std::int64_t, 2> pixel_range(double low, double high, std::int64_t size,
                                        Wrapping wrapping) {
  // A range that ends at a pixel's border is printed with few digits, and may pass it a little.
  const double pixels = double(size), margin = std::min((high - low) * pixels / 2, 0.05);
  const std::int64_t first = texel_number(low * pixels + margin);
  const std::int64_t last = std::max(first, texel_number(high * pixels - margin));
  if (wrapping == Wrapping::CLAMP)
    return {wrapped_texel(first, size, wrapping), wrapped_texel(last, size, wrapping)};
  if (last - first + 1 >= (wrapping == Wrapping::MIRROR ? 2 * size : size))
    return {0, size - 1};
  return {first, last};
}

Rgb mean_color(const Image& image, const std::array<Wrapping, 2>& wrapping,
               const std::array<std::int64_t, 4>& box) {
  const std::int64_t width = box[1] - box[0] + 1, height = box[3] - box[2] + 1;
  const std::int64_t across = std::min<std::int64_t>(width, 8),
                     up = std::min<std::int64_t>(height, 8);
  Texel_mean mean;
  for (std::int64_t i = 0; i < across * up; ++i)
    mean.add(texel_at(image, wrapping, box[0] + (2 * (i % across) + 1) * width / (2 * across),
                      box[2] + (2 * (i / across) + 1) * height / (2 * up)));
  return mean.color();
}

struct Texel_summary {
  bool is_uniform = true;
  Opacity opacity = Opacity::FULL;
  Rgb mean = {}; // of a sample of the pixels, each by its opacity
};

class Texel_reader {
public:
  explicit Texel_reader(const std::vector<std::shared_ptr<const Image>>& images)
      : m_images(images) {
    for (const std::shared_ptr<const Image>& image : images)
      m_is_opaque.push_back(opacity_of(least_opacity(*image)) == Opacity::FULL);
  }

  // Of the box from `low` to `high`. Past a budget of work a box is taken to be neither uniform nor
  // clear, which costs decals but never paints it wrong.
  Texel_summary summary(std::uint32_t image, const std::array<Wrapping, 2>& wrapping, const Uv& low,
                        const Uv& high) {
    const auto [left, right] = pixel_range(low[0], high[0], m_images[image]->width, wrapping[0]);
    const auto [bottom, top] = pixel_range(low[1], high[1], m_images[image]->height, wrapping[1]);
    const Pixel_box box{left, right, bottom, top};
    if ((right - left) * (top - bottom) < 64) // quicker to read than to look up
      return scan(image, wrapping, box);
    const auto [known, is_new] =
        m_known.try_emplace({{image, std::uint32_t(wrapping[0]), std::uint32_t(wrapping[1])}, box});
    if (is_new)
      known->second = scan(image, wrapping, box);
    return known->second;
  }

private:
  using Pixel_box = std::array<std::int64_t, 4>; // the first and last column, then row

  Texel_summary scan(std::uint32_t image, const std::array<Wrapping, 2>& wrapping,
                     const Pixel_box& box) {
    const Image& picture = *m_images[image];
    const Rgba first = texel_at(picture, wrapping, box[0], box[2]);
    Texel_summary summary{true, opacity_of(first[3]), mean_color(picture, wrapping, box)};
    const Opacity mixed = m_is_opaque[image] ? Opacity::FULL : Opacity::PARTIAL;
    for (std::int64_t row = box[2];
         row <= box[3] && (summary.is_uniform || summary.opacity != mixed); ++row) {
      m_budget -= box[1] - box[0] + 1;
      if (m_budget < 0 && (box[0] < box[1] || box[2] < box[3]))
        return {false, mixed, summary.mean};
      for (std::int64_t column = box[0]; column <= box[1]; ++column) {
        const Rgba texel = texel_at(picture, wrapping, column, row);
        if (texel == first)
          continue;
        summary.is_uniform = false;
        if (opacity_of(texel[3]) != summary.opacity)
          summary.opacity = Opacity::PARTIAL;
      }
    }
    return summary;
  }

  const std::vector<std::shared_ptr<const Image>>& m_images;
  std::vector<bool> m_is_opaque;
  std::map<std::pair<std::array<std::uint32_t, 3>, Pixel_box>, Texel_summary> m_known;
  std::int64_t m_budget = std::int64_t(1) << 28; // pixels: about a second
};

// Sets the model's colours too.
std::vector<Face_look> looks_of(Parsed_model& parsed, const std::vector<std::optional<Rgb>>& tints,
                                Monitor& monitor) {
  Model& model = parsed.model;
  Texel_reader reader(model.paint.images);
  std::vector<Face_look> looks(model.faces.size());
  std::vector<bool> is_picture(model.paint.images.size());
  for (std::size_t face = 0; face < looks.size(); ++face) {
    monitor.step("repair", face, 10 * looks.size());
    const std::optional<Face_texture>& texture = parsed.face_textures[face];
    if (!texture || model.faces[face].size() < 3)
      continue;
    Uv low = parsed.corner_uvs[texture->first_uv], high = low;
    for (std::size_t i = 1; i < model.faces[face].size(); ++i) {
      const auto [u, v] = parsed.corner_uvs[texture->first_uv + i];
      low = {std::min(low[0], u), std::min(low[1], v)};
      high = {std::max(high[0], u), std::max(high[1], v)};
    }
    const auto [is_uniform, opacity, mean] =
        reader.summary(texture->image, texture->wrapping, low, high);
    const bool is_plain = opacity == Opacity::NONE || (is_uniform && opacity == Opacity::FULL);
    looks[face] = {is_plain ? std::nullopt : texture, tints[face].value_or(Face_look().tint),
                   opacity, is_uniform};
    model.colors[face] =
        opacity == Opacity::NONE ? std::nullopt : std::optional(tinted(mean, looks[face].tint));
    if (!is_plain && !is_uniform)
      is_picture[texture->image] = true;
  }
  for (std::size_t face = 0; face < looks.size(); ++face)
    if (const std::optional<Face_texture>& texture = parsed.face_textures[face])
      looks[face].is_from_picture = is_picture[texture->image];
  return looks;
}

void make_opaque(std::vector<std::shared_ptr<const Image>>& images) {
  for (std::shared_ptr<const Image>& image : images) {
    Image opaque{image->width, image->height, image->pixels, {}};
    for (std::size_t at = 3; at < opaque.pixels.size(); at += 4)
      opaque.pixels[at] = 255;
    image = std::make_shared<const Image>(std::move(opaque));
  }
}

std::size_t count_clear(const std::vector<Face_look>& looks) {
  return std::size_t(std::count_if(looks.begin(), looks.end(), [](const Face_look& look) {
    return look.opacity == Opacity::NONE;
  }));
}

// A clear face that is attached to visible ones stays, or it would leave a hole.
void leave_out_clear(Model& model, const std::vector<Face_look>& looks,
                     std::vector<std::string>& repairs) {
  const auto is_clear = [&](std::uint32_t face) { return looks[face].opacity == Opacity::NONE; };
  const std::vector<std::uint32_t> places = number_places(model.points);
  const Face_list faces = proper_faces(model.faces);
  std::vector<bool> is_on_visible_face(places.size());
  for (const std::uint32_t face : faces)
    for (std::size_t i = 0; i < model.faces[face].size() && !is_clear(face); ++i)
      is_on_visible_face[places[model.faces[face][i]]] = true;
  const auto is_attached = [&](std::uint32_t face) {
    return std::any_of(model.faces[face].begin(), model.faces[face].end(),
                       [&](std::uint32_t vertex) { return is_on_visible_face[places[vertex]]; });
  };
  Face_list clear;
  std::size_t objects = 0;
  for (const Face_list& group : connected_as_made(model.faces, faces, places))
    if (std::all_of(group.begin(), group.end(), is_clear) &&
        (edges_pair_up(model.faces, group, places) ||
         std::none_of(group.begin(), group.end(), is_attached))) {
      clear.insert(clear.end(), group.begin(), group.end());
      ++objects;
    }
  if (objects == 0)
    return;
  leave_out(model, clear);
  repairs.push_back("left out " + counted(objects, "wholly transparent box or sheet",
                                          "wholly transparent boxes or sheets"));
}

} // namespace

Texturing take_textures(Parsed_model& parsed, std::vector<std::string>& repairs, Monitor& monitor) {
  if (parsed.face_textures.empty())
    return {};
  Model& model = parsed.model;
  model.colors.resize(model.faces.size());
  const std::vector<std::optional<Rgb>> tints = model.colors;
  std::vector<Face_look> looks = looks_of(parsed, tints, monitor);
  const std::size_t clear = count_clear(looks);
  if (clear > 0 && clear == proper_faces(model.faces).size()) {
    repairs.emplace_back("ignored the transparency, since it would hide the whole model");
    make_opaque(model.paint.images);
    looks = looks_of(parsed, tints, monitor);
  } else if (clear > 0) {
    leave_out_clear(model, looks, repairs);
  }
  parsed.face_textures = {};
  return {std::move(looks), std::move(parsed.corner_uvs)};
}

void leave_out_clear_objects(Parsed_model& parsed, std::vector<std::string>& repairs,
                             Monitor& monitor) {
  if (parsed.face_textures.empty())
    return;
  Model& model = parsed.model;
  model.colors.resize(model.faces.size());
  std::vector<std::optional<Rgb>> tints = model.colors;
  const std::vector<Face_look> looks = looks_of(parsed, tints, monitor);
  model.colors = std::move(tints);
  if (count_clear(looks) < proper_faces(model.faces).size())
    leave_out_clear(model, looks, repairs);
}

} // namespace CGAL::Epsilon_unfolding::internal
