// SPDX-License-Identifier: GPL-3.0-or-later
// What of a glTF material shows on paper.
#include "read/gltf/gltf_mesh.h"

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A colour and the texture that multiplies it.
struct Gltf_color_slot {
  std::vector<double> factor;
  int texture, uv_set;
  const tinygltf::Value* transform;
};

constexpr const char* texture_transform = "KHR_texture_transform";

Gltf_color_slot slot_of(const std::vector<double>& factor, const tinygltf::TextureInfo& info) {
  return {factor, info.index, info.texCoord, &gltf_extension(info.extensions, texture_transform)};
}

// Unlit models often are black, and glow in their colours.
Gltf_color_slot visible_slot(const tinygltf::Material& material) {
  Gltf_color_slot slot = slot_of(material.pbrMetallicRoughness.baseColorFactor,
                                 material.pbrMetallicRoughness.baseColorTexture);
  const tinygltf::Value& older =
      gltf_extension(material.extensions, "KHR_materials_pbrSpecularGlossiness");
  if (const tinygltf::Value& info = gltf_member(older, "diffuseTexture"); older.IsObject())
    slot = {gltf_numbers(gltf_member(older, "diffuseFactor"), {1, 1, 1, 1}),
            gltf_index(gltf_member(info, "index")), gltf_index(gltf_member(info, "texCoord"), 0),
            &gltf_member(gltf_member(info, "extensions"), texture_transform)};
  slot.factor.resize(4, 1);
  const double opacity = slot.factor[3];
  const bool is_black = slot.factor[0] == 0 && slot.factor[1] == 0 && slot.factor[2] == 0;
  if (is_black && material.emissiveFactor.size() == 3) {
    slot = slot_of(material.emissiveFactor, material.emissiveTexture);
    slot.factor.push_back(opacity);
  }
  return slot;
}

// glTF measures v from the top of the image.
void set_uv_map(const tinygltf::Value& transform, Texture& texture) {
  const std::vector<double> offset = gltf_numbers(gltf_member(transform, "offset"), {0, 0});
  const std::vector<double> scale = gltf_numbers(gltf_member(transform, "scale"), {1, 1});
  const double angle = gltf_number(gltf_member(transform, "rotation"), 0);
  // As floats, so that the last bit of a platform's sine does not show.
  const double cosine = float(std::cos(angle)), sine = float(std::sin(angle));
  texture.to_image = {{{cosine * scale[0], sine * scale[1], offset[0]},
                       {sine * scale[0], -cosine * scale[1], 1 - offset[1]}}};
}

Wrapping wrapping_of_sampler(int mode) {
  if (mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE)
    return Wrapping::CLAMP;
  return mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? Wrapping::MIRROR : Wrapping::REPEAT;
}

Opacity_rule opacity_rule_of(const tinygltf::Material& material, double factor) {
  if (material.alphaMode == "BLEND")
    return {factor};
  return material.alphaMode == "MASK" ? Opacity_rule{factor, material.alphaCutoff}
                                      : Opacity_rule::opaque();
}

} // namespace

Gltf_material read_gltf_material(Gltf_file& file, int number, Texture_store& store,
                                 std::vector<std::string>& notes) {
  if (number < 0)
    return {};
  const tinygltf::Material& source = gltf_item(file->materials, number, "material");
  const Gltf_color_slot slot = visible_slot(source);
  const tinygltf::Texture* const texture =
      slot.texture < 0 ? nullptr : &gltf_item(file->textures, slot.texture, "texture");
  Texture_store::Shared_image image;
  if (texture != nullptr && texture->source < 0)
    note_once(notes, "took no colours from textures that have no PNG or JPEG image");
  else if (texture != nullptr)
    image = store.decode(file.image_name(texture->source),
                         [&] { return file.image_bytes(texture->source); });
  Gltf_material material;
  material.factor = {slot.factor[0], slot.factor[1], slot.factor[2]};
  material.texture = store.add(image, opacity_rule_of(source, slot.factor[3]));
  material.uv_set = gltf_index(gltf_member(*slot.transform, "texCoord"), slot.uv_set);
  material.uses_opacity = source.alphaMode == "BLEND" || source.alphaMode == "MASK";
  if (!material.texture)
    return material;
  set_uv_map(*slot.transform, *material.texture);
  if (texture != nullptr && texture->sampler >= 0) {
    const tinygltf::Sampler& sampler = gltf_item(file->samplers, texture->sampler, "sampler");
    material.texture->wrapping = {wrapping_of_sampler(sampler.wrapS),
                                  wrapping_of_sampler(sampler.wrapT)};
  }
  return material;
}

} // namespace CGAL::Epsilon_unfolding::internal
