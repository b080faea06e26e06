// SPDX-License-Identifier: GPL-3.0-or-later
// What of a glTF material shows on paper.
#include "read/formats.h"
#include "read/gltf/gltf_mesh.h"

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A colour and the texture that multiplies it.
struct Gltf_color_slot {
  std::vector<double> factor;
  int texture, uv_set;
  const tinygltf::Value* transform;

  Rgb color() const { return linear_to_rgb({factor[0], factor[1], factor[2]}); }
};

constexpr const char* texture_transform = "KHR_texture_transform";

Gltf_color_slot slot_of(const std::vector<double>& factor, const tinygltf::TextureInfo& info) {
  return {factor, info.index, info.texCoord, &gltf_extension(info.extensions, texture_transform)};
}

Gltf_color_slot base_slot(const tinygltf::Material& material) {
  Gltf_color_slot slot = slot_of(material.pbrMetallicRoughness.baseColorFactor,
                                 material.pbrMetallicRoughness.baseColorTexture);
  const tinygltf::Value& older =
      gltf_extension(material.extensions, "KHR_materials_pbrSpecularGlossiness");
  if (const tinygltf::Value& info = gltf_member(older, "diffuseTexture"); older.IsObject())
    slot = {gltf_numbers(gltf_member(older, "diffuseFactor"), {1, 1, 1, 1}),
            gltf_index(gltf_member(info, "index")), gltf_index(gltf_member(info, "texCoord"), 0),
            &gltf_member(gltf_member(info, "extensions"), texture_transform)};
  slot.factor.resize(4, 1);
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

Texture_store::Shared_image image_of_slot(Gltf_file& file, const Gltf_color_slot& slot,
                                          Texture_store& store, std::vector<std::string>& notes) {
  if (slot.texture < 0)
    return nullptr;
  const int source = gltf_item(file->textures, slot.texture, "texture").source;
  if (source >= 0)
    return store.decode(file.image_name(source), [&] { return file.image_bytes(source); });
  note_once(notes, "took no colours from textures that have no PNG or JPEG image");
  return nullptr;
}

// Whether a glow only lights up the paint that is there.
bool repeats_base(const Gltf_file& file, const Gltf_color_slot& glow, const Gltf_color_slot& base) {
  if (glow.texture < 0 || base.texture < 0)
    return glow.texture == base.texture && glow.color() == base.color();
  return gltf_item(file->textures, glow.texture, "texture").source ==
         gltf_item(file->textures, base.texture, "texture").source;
}

void lay_as_slot(const Gltf_file& file, const Gltf_color_slot& slot, Gltf_material& material) {
  material.uv_set = gltf_index(gltf_member(*slot.transform, "texCoord"), slot.uv_set);
  if (!material.texture || slot.texture < 0)
    return;
  set_uv_map(*slot.transform, *material.texture);
  if (const int number = gltf_item(file->textures, slot.texture, "texture").sampler; number >= 0) {
    const tinygltf::Sampler& sampler = gltf_item(file->samplers, number, "sampler");
    material.texture->wrapping = {wrapping_of_sampler(sampler.wrapS),
                                  wrapping_of_sampler(sampler.wrapT)};
  }
}

} // namespace

Gltf_material read_gltf_material(Gltf_file& file, int number, Texture_store& store,
                                 std::vector<std::string>& notes) {
  if (number < 0)
    return {};
  const tinygltf::Material& source = gltf_item(file->materials, number, "material");
  const Gltf_color_slot base = base_slot(source),
                        glow = slot_of(source.emissiveFactor, source.emissiveTexture);
  Texture_store::Shared_image image = image_of_slot(file, base, store, notes);
  Opacity_rule rule = opacity_rule_of(source, base.factor[3]);
  Gltf_material material;
  material.is_single_sided = !source.doubleSided;
  material.uses_opacity = source.alphaMode == "BLEND" || source.alphaMode == "MASK";
  if (glow.factor.size() == 3 && is_visible_glow(glow.color(), base.color())) {
    material.is_glow = store.is_nearly_black(base.color(), image);
    if (!material.is_glow && !repeats_base(file, glow, base))
      note_once(notes, glow_note);
  }
  if (material.is_glow && !repeats_base(file, glow, base)) {
    if (material.uses_opacity && image && least_opacity(*image) < 255)
      rule.mask = image.get();
    image = image_of_slot(file, glow, store, notes);
  }
  const std::vector<double>& factor = (material.is_glow ? glow : base).factor;
  material.factor = {factor[0], factor[1], factor[2]};
  material.texture = store.add(image, rule);
  lay_as_slot(file, material.is_glow && glow.texture >= 0 ? glow : base, material);
  return material;
}

} // namespace CGAL::Epsilon_unfolding::internal
