// SPDX-License-Identifier: GPL-3.0-or-later
// The colours and textures of a 3MF mesh's triangles.
#include "read/formats.h"
#include "read/threemf/threemf.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Corner_items = std::array<std::uint32_t, 3>;

// What the layers of a triangle come to so far. The solid is opaque, so they only cover each other.
struct Triangle_paint {
  Threemf_paint_source& source;
  std::optional<Rgb> object_color = {};
  std::optional<Rgb> color = {};
  std::optional<Texture> texture = {};
  std::vector<Uv> uvs = {};

  void add_colors(const Threemf_group& group, const Corner_items& items) {
    std::vector<Rgb> corners;
    for (const std::uint32_t item : items)
      corners.push_back(color ? laid_over(group.colors[item], *color) : rgb_of(group.colors[item]));
    cover_texture();
    color = mean_color(corners, source.notes);
  }

  void add_texture(const Threemf_texture& layer) {
    const Texture_store::Shared_image image =
        source.store.decode(layer.path, [&] { return source.archive.read(layer.path); });
    if (!image)
      return;
    if (!color && (layer.is_clear_beyond[0] || layer.is_clear_beyond[1]))
      color = object_color;
    const bool is_lowest = !color && !texture; // that one is opaque all over
    cover_texture();
    texture = is_lowest ? source.store.add(image, Opacity_rule::opaque())
                        : laid_on_color(image, layer.is_clear_beyond);
    texture->wrapping = layer.wrapping;
  }

  std::optional<Texture> laid_on_color(const Texture_store::Shared_image& image,
                                       const std::array<bool, 2>& is_clear_beyond) {
    const Opacity_rule rule{1, {}, color.value_or(Rgb{255, 255, 255})};
    Texture_store::Shared_image bordered;
    if (is_clear_beyond[0] || is_clear_beyond[1])
      bordered = source.store.with_clear_border(image, is_clear_beyond);
    std::optional<Texture> laid = source.store.add(bordered ? bordered : image, rule);
    for (int k = 0; k < 2; ++k)
      if (const double size = k == 0 ? image->width : image->height;
          bordered && is_clear_beyond[k]) {
        laid->to_image[k][k] = size / (size + 2);
        laid->to_image[k][2] = 1 / (size + 2);
      }
    return laid;
  }

  void cover_texture() {
    if (std::exchange(texture, std::nullopt))
      note_once(source.notes, "took only the top layer where a texture lies under another");
  }

  void add_layer(const Threemf_part& part, std::uint32_t number, const Corner_items& items) {
    const auto entry = part.groups.find(number);
    const std::uint32_t last = *std::max_element(items.begin(), items.end());
    if (entry != part.groups.end() && last < entry->second.colors.size())
      return add_colors(entry->second, items);
    if (entry == part.groups.end() || last >= entry->second.uvs.size() ||
        part.textures.count(entry->second.texture) == 0)
      return note_once(source.notes,
                       "took no colours from properties that are missing or are mixtures");
    const Threemf_group& group = entry->second;
    add_texture(part.textures.at(group.texture));
    uvs = {group.uvs[items[0]], group.uvs[items[1]], group.uvs[items[2]]};
  }
};

} // namespace

void paint_last_face(Threemf_paint_source source, const Threemf_part& part,
                     const Threemf_object& object, const Threemf_triangle& triangle,
                     Parsed_model& mesh) {
  if (triangle.group == no_property)
    return;
  Triangle_paint paint{source};
  if (const auto own = part.groups.find(object.group);
      own != part.groups.end() && object.property < own->second.colors.size())
    paint.object_color = rgb_of(own->second.colors[object.property]);
  const Corner_items& items = triangle.properties;
  const auto entry = part.groups.find(triangle.group);
  if (entry == part.groups.end() ||
      *std::max_element(items.begin(), items.end()) >= entry->second.layer_items.size()) {
    paint.add_layer(part, triangle.group, items);
  } else {
    for (std::size_t layer = 0; layer < entry->second.layers.size(); ++layer) {
      Corner_items in_layer{};
      for (int k = 0; k < 3; ++k)
        if (const auto& listed = entry->second.layer_items[items[k]]; layer < listed.size())
          in_layer[k] = listed[layer];
      paint.add_layer(part, entry->second.layers[layer], in_layer);
    }
  }
  mesh.model.colors.back() = paint.texture ? Rgb{255, 255, 255} : paint.color;
  if (paint.texture)
    set_texture(mesh, mesh.model.faces.size() - 1, *paint.texture, paint.uvs);
}

} // namespace CGAL::Epsilon_unfolding::internal
