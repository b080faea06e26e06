// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/textures.h"

#include "basics/wording.h"
#include "soup/face_lists.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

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

// A clear face that is attached to visible ones stays, or it would leave a hole.
void leave_out_clear_objects(Model& model, const std::vector<Face_look>& looks,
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
  const auto clear =
      std::size_t(std::count_if(looks.begin(), looks.end(), [](const Face_look& look) {
        return look.opacity == Opacity::NONE;
      }));
  if (clear > 0 && clear == proper_faces(model.faces).size()) {
    repairs.emplace_back("ignored the transparency, since it would hide the whole model");
    make_opaque(model.paint.images);
    looks = looks_of(parsed, tints, monitor);
  } else if (clear > 0) {
    leave_out_clear_objects(model, looks, repairs);
  }
  parsed.face_textures = {};
  return {std::move(looks), std::move(parsed.corner_uvs)};
}

} // namespace CGAL::Epsilon_unfolding::internal
