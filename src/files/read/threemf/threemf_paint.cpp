// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/threemf/threemf_paint.h"

#include "read/colors.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::string_view covered_texture_note =
    "took only the top layer where a texture lies under another";

} // namespace

void Threemf_painter::add_colors(const Threemf_group& group, const Corner_items& items,
                                 Triangle_paint& coat) {
  std::vector<Rgb> corners;
  for (const std::uint32_t item : items)
    corners.push_back(coat.color ? laid_over(group.colors[item], *coat.color)
                                 : rgb_of(group.colors[item]));
  if (coat.texture)
    note_once(m_notes, covered_texture_note);
  coat = {mean_color(corners, m_notes), {}, {}};
}

void Threemf_painter::add_texture(const Threemf_texture& source, Triangle_paint& coat) {
  const Texture_store::Shared_image image =
      m_store.decode(source.path, [&] { return m_archive.read(source.path); });
  if (!image)
    return;
  if (coat.texture)
    note_once(m_notes, covered_texture_note);
  coat.texture = m_store.add(image, {1, {}, coat.color.value_or(Rgb{255, 255, 255})});
  coat.texture->wrapping = source.wrapping;
}

void Threemf_painter::add_layer(const Threemf_part& part, std::uint32_t number,
                                const Corner_items& items, Triangle_paint& coat) {
  const auto entry = part.groups.find(number);
  const std::uint32_t last = *std::max_element(items.begin(), items.end());
  if (entry != part.groups.end() && last < entry->second.colors.size())
    return add_colors(entry->second, items, coat);
  if (entry == part.groups.end() || last >= entry->second.uvs.size() ||
      part.textures.count(entry->second.texture) == 0)
    return note_once(m_notes, "took no colours from properties that are missing or are mixtures");
  const Threemf_group& group = entry->second;
  add_texture(part.textures.at(group.texture), coat);
  coat.uvs = {group.uvs[items[0]], group.uvs[items[1]], group.uvs[items[2]]};
}

void Threemf_painter::paint_last_face(const Threemf_part& part, const Threemf_triangle& triangle,
                                      Parsed_model& mesh) {
  if (triangle.group == no_property)
    return;
  Triangle_paint coat;
  const Corner_items& items = triangle.properties;
  const auto entry = part.groups.find(triangle.group);
  if (entry == part.groups.end() ||
      *std::max_element(items.begin(), items.end()) >= entry->second.layer_items.size()) {
    add_layer(part, triangle.group, items, coat);
  } else {
    for (std::size_t layer = 0; layer < entry->second.layers.size(); ++layer) {
      Corner_items in_layer{};
      for (int k = 0; k < 3; ++k)
        if (const auto& listed = entry->second.layer_items[items[k]]; layer < listed.size())
          in_layer[k] = listed[layer];
      add_layer(part, entry->second.layers[layer], in_layer, coat);
    }
  }
  mesh.model.colors.back() = coat.texture ? Rgb{255, 255, 255} : coat.color;
  if (coat.texture)
    set_texture(mesh, mesh.model.faces.size() - 1, *coat.texture, coat.uvs);
}

} // namespace CGAL::Epsilon_unfolding::internal
