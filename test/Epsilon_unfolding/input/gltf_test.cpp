// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/parsed.h"
#include "io/file_text.h"

#include <CGAL/Epsilon_unfolding/unfold.h>

#include <gtest/gtest.h>

namespace {

using namespace files;

// A cube of side 0.1. Its accessors: 0 positions, 1 indices, 2 the same bytes as pairs for texture
// coordinates, 3 a colour of bytes for each vertex, 4 joints and 5 weights, 6 a strip of all faces,
// 7 indices that face inward, 8 the indices again as a sparse part alone.
struct Gltf {
  std::string nodes = R"({"mesh": 0})", roots = "0", material = "{}", attributes, more;
  std::string primitive = R"("indices": 1)", more_meshes, asset;

  static std::string buffer() {
    const Model model = shapes::triangulated(cube());
    std::string bytes;
    for (const Point_3& point : model.points)
      for (const Number& value : point)
        bytes += little_endian(value == 0 ? 0 : 0x3DCCCCCD);
    for (std::size_t face = 0; face < model.faces.size(); ++face)
      bytes.append(model.faces[face].begin(), model.faces[face].end());
    for (const unsigned element : {0xFF0037FFU, 0U, 0xFFU})
      for (int vertex = 0; vertex < 8; ++vertex)
        bytes += little_endian(element);
    bytes += std::string("\6\7\2\3\1\7\5\6\4\2\0\1\4\5\0\0", 16);
    for (int i = 0; i < 36; ++i)
      bytes += bytes[96 + 35 - i];
    for (char i = 0; i < 36; ++i)
      bytes += i;
    return bytes;
  }

  std::string json(const std::string& uri) const {
    const auto accessor = [](int offset, int type, int count, const std::string& rest) {
      return R"({"bufferView": 0, "byteOffset": )" + std::to_string(offset) +
             R"(, "componentType": )" + std::to_string(type) + R"(, "count": )" +
             std::to_string(count) + R"(, "type": )" + rest + '}';
    };
    const std::string unit = R"("VEC4", "normalized": true)";
    return R"({"scenes": [{"nodes": [)" + roots + R"(]}], "nodes": [)" + nodes +
           R"(], "meshes": [{"name": "die", "primitives": [{"material": 0, )" + primitive +
           R"(, "attributes": {"POSITION": 0)" + attributes + "}}]}" + more_meshes +
           R"(], "materials": [)" + material + R"(], "accessors": [)" +
           accessor(0, 5126, 8, R"("VEC3")") + ',' + accessor(96, 5121, 36, R"("SCALAR")") + ',' +
           accessor(96, 5121, 8, R"("VEC2")") + ',' + accessor(132, 5121, 8, unit) + ',' +
           accessor(164, 5121, 8, R"("VEC4")") + ',' + accessor(196, 5121, 8, unit) + ',' +
           accessor(228, 5121, 14, R"("SCALAR")") + ',' + accessor(244, 5121, 36, R"("SCALAR")") +
           R"(, {"componentType": 5121, "count": 36, "type": "SCALAR", "sparse": {"count": 36,
                 "indices": {"bufferView": 0, "byteOffset": 280, "componentType": 5121},
                 "values": {"bufferView": 0, "byteOffset": 96}}})" +
           R"(], "bufferViews": [{"buffer": 0, "byteLength": 316}], "buffers": [{)" + uri +
           R"("byteLength": 316}], )" + more + R"("asset": {)" + asset + R"("version": "2.0"}})";
  }

  std::string glb() const {
    const std::string text = json("");
    const std::string chunks = little_endian(text.size()) + "JSON" + text + little_endian(316) +
                               std::string("BIN\0", 4) + buffer();
    return "glTF" + little_endian(2) + little_endian(12 + chunks.size()) + chunks;
  }
};

Model die(const Point_3& low = {}) {
  const Number side = number("0.1");
  return box(low, {low[0] + side, low[1] + side, low[2] + side});
}

Reading read_nodes(const std::string& nodes, const Reading_options& options = {}) {
  Gltf file;
  file.nodes = nodes;
  return read("m.glb", file.glb(), options);
}

Parsed_model parse_gltf_material(const std::string& material,
                                 const std::string& nodes = Gltf().nodes) {
  Gltf file;
  file.nodes = nodes;
  file.material = material;
  file.attributes = R"(, "TEXCOORD_0": 2)";
  file.more = R"("textures": [{"source": 0, "sampler": 0}, {"source": 1}],
                 "images": [{"uri": "a%20b.png"}, {"uri": "red.png"}],
                 "samplers": [{"wrapS": 33071, "wrapT": 33648}],)";
  const Folder folder;
  folder.write("a b.png", png_of({9, 9, 9, 100}));
  folder.write("red.png", png_of({255, 0, 0, 255}));
  return parse_path(folder.write("m.glb", file.glb()));
}

TEST(Gltf, TakesItsBufferFromAChunkAFileOrAUri) {
  const Reading binary = read("m.glb", Gltf().glb());
  EXPECT_EQ(binary.outline(), outline(die()));
  EXPECT_EQ(binary.repairs, Names());
  EXPECT_EQ(binary.model.up, 1);
  const Folder folder;
  const std::string path = folder.write("m.json", Gltf().json(R"("uri": "a%20b.bin",)"));
  EXPECT_TRUE(read_path(path).says("buffer 'a b.bin': no such file"));
  const std::string buffer = folder.write("a b.bin", Gltf::buffer());
  EXPECT_EQ(read_path(path).outline(), outline(die()));
  EXPECT_EQ(parse_path(path).millimeters_per_unit, 1000);
  EXPECT_EQ(companion_files(path), Names({buffer}));
  const std::string uri = "data:;base64," + internal::to_base64(Gltf::buffer());
  EXPECT_EQ(read("m.gltf", Gltf().json(R"("uri": ")" + uri + "\",")).outline(), outline(die()));
}

TEST(Gltf, PlacesMeshesExactly) {
  const Reading turned = read_nodes(R"({"children": [1], "rotation": [0, 0, 0.7071068, 0.7071068]},
      {"mesh": 0, "translation": [0.20000000298023224, 0, 0], "scale": [3, -1, 1]})");
  EXPECT_EQ(turned.outline(),
            outline(box({0, number("0.2"), 0}, {number("0.1"), number("0.5"), number("0.1")})));
  EXPECT_EQ(turned.repairs, Names());
  EXPECT_EQ(
      read_nodes(R"({"mesh": 0, "matrix": [0,1,0,0, -1,0,0,0, 0,0,1,0, 0.1,2,3,1]})").outline(),
      outline(die({0, 2, 3})));
}

TEST(Gltf, TakesStripsSkinsAndInstances) {
  Gltf strip;
  strip.primitive = R"("indices": 6, "mode": 5)";
  EXPECT_EQ(read("m.glb", strip.glb()).outline(), outline(die()));
  Gltf skinned;
  skinned.nodes = R"({"translation": [7, 0, 0], "children": [1, 2]}, {"translation": [0, 1, 0]},
                     {"mesh": 0, "skin": 0, "translation": [0, 0, 9]})";
  skinned.attributes = R"(, "JOINTS_0": 4, "WEIGHTS_0": 5)";
  skinned.more = R"("skins": [{"joints": [1]}],)";
  EXPECT_EQ(read("m.glb", skinned.glb()).outline(), outline(die({7, 1, 0})));
  const Reading stacked = read_nodes(
      R"({"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 0}}}})");
  const Number side = number("0.2");
  EXPECT_EQ(stacked.outline(), outline(box({0, 0, 0}, {side, side, side})));
}

TEST(Gltf, NamesObjectsAndGroups) {
  const std::string nodes = R"({"children": [1, 3]}, {"name": "arm", "children": [2]},
      {"name": "hand", "mesh": 0, "translation": [1, 0, 0]}, {"mesh": 0})";
  EXPECT_EQ(names_of(read_nodes(nodes)), Names({"hand", "die"}));
  EXPECT_EQ(read_nodes(nodes, with_objects({"arm"})).outline(), outline(die({1, 0, 0})));
}

TEST(Gltf, MultipliesColoursInLinearLight) {
  Gltf file;
  file.material = R"({"pbrMetallicRoughness": {"baseColorFactor": [0.258183, 1, 1, 0]}})";
  EXPECT_EQ(areas_by_color(read("m.glb", file.glb()).model), Areas({{0x8BFFFF, number("0.06")}}));
  file.attributes = R"(, "COLOR_0": 3)";
  EXPECT_EQ(areas_by_color(read("m.glb", file.glb()).model), Areas({{0x8B8000, number("0.06")}}));
}

TEST(Gltf, HonoursEachAlphaMode) {
  const auto opacity = [](const std::string& mode) {
    return pixels_of(
               parse_gltf_material(
                   '{' + mode + R"("pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}})"))
        .at(3);
  };
  EXPECT_EQ(opacity(""), 255);
  EXPECT_EQ(opacity(R"("alphaMode": "BLEND",)"), 100);
  EXPECT_EQ(opacity(R"("alphaMode": "MASK",)"), 0);
  EXPECT_EQ(opacity(R"("alphaMode": "MASK", "alphaCutoff": 0.05,)"), 255);
}

TEST(Gltf, TurnsAndMirrorsTextureCoordinates) {
  const std::string material = R"({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}})";
  const Parsed_model plain = parse_gltf_material(material);
  const auto given = [&](int corner, int i) {
    return double(Gltf::buffer()[96 + 2 * plain.model.faces[0][corner] + i]);
  };
  EXPECT_EQ(uvs_of(plain)[0], (std::array{given(0, 0), 1 - given(0, 1)}));
  EXPECT_EQ(plain.face_textures[0].value().wrapping,
            (std::array{Wrapping::CLAMP, Wrapping::MIRROR}));
  const Uvs mirrored = uvs_of(parse_gltf_material(material, R"({"mesh": 0, "scale": [-1, 1, 1]})"));
  EXPECT_EQ(Uvs(mirrored.rbegin(), mirrored.rend()), uvs_of(plain));
  const Uvs turned = uvs_of(parse_gltf_material(replaced(material, "0}", R"(0, "extensions":
      {"KHR_texture_transform": {"offset": [0, 1], "rotation": 1.5707963267949, "scale": [2, 3]}}})")));
  for (int corner = 0; corner < 3; ++corner) {
    const auto [u, v] = uvs_of(plain)[corner];
    EXPECT_NEAR(turned[corner][0], 3 * (1 - v), 1e-9);
    EXPECT_NEAR(turned[corner][1], 2 * u, 1e-9);
  }
}

TEST(Gltf, ShowsTheTopRowWhereVIsZero) {
  Gltf file;
  file.material = R"({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}})";
  file.attributes = R"(, "TEXCOORD_0": 4)";
  file.more = R"("textures": [{"source": 0}], "images": [{"uri": "a.png"}],)";
  const Folder folder;
  folder.write("a.png", internal::encode_png({1, 2, {255, 0, 0, 255, 0, 0, 255, 255}, {}}));
  EXPECT_EQ(areas_by_color(read_path(folder.write("m.glb", file.glb())).model),
            Areas({{0xFF0000, number("0.06")}}));
}

TEST(Gltf, TakesTheGlowOfDarkMaterials) {
  const auto glowing = [](const std::string& base, const std::string& more = "") {
    return parse_gltf_material(
        R"({"emissiveFactor": [1, 1, 1], "emissiveTexture": {"index": 1}, )" + more +
        R"("pbrMetallicRoughness": {)" + base + "}}");
  };
  const std::string dark_picture = R"("baseColorTexture": {"index": 0})";
  for (const std::string& base : Names{dark_picture, R"("baseColorFactor": [0.01, 0, 0.01, 1])"}) {
    EXPECT_EQ(pixels_of(glowing(base)), Pixels({255, 0, 0, 255}));
    EXPECT_EQ(glowing(base).model.colors[0], Rgb({255, 255, 255}));
    EXPECT_EQ(glowing(base).notes, Names());
  }
  EXPECT_EQ(pixels_of(glowing(dark_picture, R"("alphaMode": "BLEND",)")), Pixels({255, 0, 0, 100}));
  EXPECT_EQ(glowing(R"("baseColorTexture": {"index": 1})").notes, Names());
  const Parsed_model blue = glowing(R"("baseColorFactor": [0, 0, 1, 1])");
  EXPECT_EQ(blue.model.colors[0], Rgb({0, 0, 255}));
  EXPECT_TRUE(notes(blue, "left out the emissive paint"));

  Gltf file;
  file.material = R"({"pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 1]},
                      "emissiveFactor": [0, 0, 1]})";
  file.attributes = R"(, "COLOR_0": 3)";
  EXPECT_EQ(areas_by_color(read("m.glb", file.glb()).model), Areas({{0x0000FF, number("0.06")}}));
  file.material = replaced(file.material, "[0, 0, 1]", "[0, 0, 0.01]");
  EXPECT_EQ(areas_by_color(read("m.glb", file.glb()).model), Areas({{0x000019, number("0.06")}}));
}

// A die in a box of three times its side. Mesh 0 faces outward, and mesh 1 inward.
Reading read_nested(int inner, int outer, const std::string& material = "{}") {
  Gltf file;
  file.material = material;
  file.more_meshes =
      R"(, {"primitives": [{"material": 0, "indices": 7, "attributes": {"POSITION": 0}}]})";
  file.roots = "0, 1";
  file.nodes = R"({"translation": [0.1, 0.1, 0.1], "mesh": )" + std::to_string(inner) +
               R"(}, {"scale": [-3, 3, 3], "translation": [0.3, 0, 0], "mesh": )" +
               std::to_string(outer) + '}';
  return read("m.glb", file.glb());
}

TEST(Gltf, LeavesOutAnOutlineHullButNoOtherMeshThatFacesInward) {
  const Number side = number("0.1");
  EXPECT_EQ(read_nested(0, 1).outline(), outline(die({side, side, side})));
  EXPECT_EQ(
      read_nested(0, 1).repairs,
      Names({"left out 1 outline hull: single-sided, facing inward, and around another mesh"}));
  for (const Reading& reading :
       {read_nested(1, 0), read_nested(1, 1), read_nested(0, 1, R"({"doubleSided": true})")}) {
    EXPECT_GE(areas_by_color(reading.model)[0xFFFFFF], number("0.54"));
    EXPECT_FALSE(reading.says("outline hull"));
  }
}

// Shapes with a colour at their vertices. A list of them is one primitive.
using Primitive = std::vector<std::pair<Model, unsigned>>;

Reading read_primitives(const std::vector<Primitive>& primitives) {
  std::string bytes, accessors, listed;
  for (std::size_t i = 0; i < primitives.size(); ++i) {
    const std::size_t start = bytes.size();
    for (const auto& [shape, color] : primitives[i]) {
      const Model model = shapes::triangulated(shape);
      for (std::size_t face = 0; face < model.faces.size(); ++face)
        for (const std::uint32_t vertex : model.faces[face]) {
          for (const Number& x : model.points[vertex])
            bytes += char(x.to_double());
          bytes += '\0' + little_endian(color | 0xFF000000);
        }
    }
    const std::string common = R"({"bufferView": 0, "componentType": 5121, "count": )" +
                               std::to_string((bytes.size() - start) / 8) + R"(, "byteOffset": )";
    accessors += (i > 0 ? "," : "") + common + std::to_string(start) + R"(, "type": "VEC3"},)";
    accessors += common + std::to_string(start + 4) + R"(, "type": "VEC4", "normalized": true})";
    listed += (i > 0 ? "," : "") + (R"({"attributes": {"POSITION": )" + std::to_string(2 * i)) +
              R"(, "COLOR_0": )" + std::to_string(2 * i + 1) + "}}";
  }
  const std::string length = R"("byteLength": )" + std::to_string(bytes.size());
  const Folder folder;
  folder.write("m.bin", bytes);
  return read_path(folder.write(
      "m.gltf", R"({"asset": {"version": "2.0"}, "nodes": [{"mesh": 0}], "accessors": [)" +
                    accessors + R"(], "meshes": [{"primitives": [)" + listed +
                    R"(]}], "bufferViews": [{"buffer": 0, "byteStride": 8, )" + length +
                    R"(}], "buffers": [{"uri": "m.bin", )" + length + "}]}"));
}

std::pair<Model, unsigned> red_box(int low, int high) {
  return {box({low, low, low}, {high, high, high}), 0xFF};
}

std::pair<Model, unsigned> inward(const Model& shape, unsigned color = 0) {
  Model turned;
  turned.points = shape.points;
  for (std::size_t face = 0; face < shape.faces.size(); ++face)
    turned.faces.push_back(std::vector(std::make_reverse_iterator(shape.faces[face].end()),
                                       std::make_reverse_iterator(shape.faces[face].begin())));
  return {turned, color};
}

TEST(Gltf, KeepsACavityOrAnInsideOutPartThatHasABodyInItsBox) {
  const Reading rattle =
      read_primitives({{red_box(0, 5)}, {inward(red_box(1, 4).first)}, {red_box(2, 3)}});
  EXPECT_EQ(describe(rattle.model).area, 150 + 54 + 6);
  const Model posts = box({0, 0, 0}, {1, 5, 5}) + box({4, 0, 0}, {5, 5, 5});
  EXPECT_EQ(describe(read_primitives({{inward(posts)}, {red_box(2, 3)}}).model).area, 70 + 70 + 6);
  const Reading hollow = read_primitives({{inward(red_box(0, 3).first, 0xFF), red_box(1, 2)}});
  EXPECT_EQ(describe(hollow.model).area, 54 + 6);
}

TEST(Gltf, FindsHullsThatAreFlushUnweldedOrInTheFiguresPrimitive) {
  const auto hull = inward(red_box(0, 4).first);
  const Model flush = box({1, 1, 0}, {3, 3, 3}), body = red_box(1, 3).first;
  EXPECT_EQ(read_primitives({{hull}, {{flush, 0xFF}}}).outline(), outline(flush));
  EXPECT_EQ(read_primitives({{hull, red_box(1, 3)}}).outline(), outline(body));
  EXPECT_EQ(read_primitives({{hull, red_box(1, 3)}, {red_box(1, 2)}}).outline(), outline(body));

  Model cracked = red_box(0, 4).first; // one side has a corner more than its neighbour
  const Polygons whole = std::exchange(cracked.faces, {});
  for (std::size_t face = 1; face < whole.size(); ++face)
    cracked.faces.push_back(std::vector(whole[face].begin(), whole[face].end()));
  Point_3 middle;
  for (int k = 0; k < 3; ++k)
    middle[k] = (cracked.points[whole[0][0]][k] + cracked.points[whole[0][1]][k]) / 2;
  cracked.points.push_back(middle);
  cracked.faces.push_back(std::vector{8U, whole[0][1], whole[0][2], whole[0][3], whole[0][0]});
  EXPECT_EQ(read_primitives({{inward(cracked)}, {red_box(1, 3)}}).outline(), outline(body));
}

TEST(Gltf, LeavesOutHiddenNodesWithTheirChildren) {
  const Reading reading = read_nodes(R"({"children": [1, 3]},
      {"children": [2], "extensions": {"KHR_node_visibility": {"visible": false}}},
      {"mesh": 0, "translation": [1, 0, 0]},
      {"mesh": 0, "extensions": {"KHR_node_visibility": {"visible": true}}})");
  EXPECT_EQ(reading.outline(), outline(die()));
  EXPECT_EQ(reading.repairs, Names({"left out 1 hidden object"}));
}

TEST(Gltf, NamesWhatItIgnores) {
  Gltf file;
  file.more = R"("extensionsRequired": ["KHR_materials_unlit", "ACME_fur"],)";
  EXPECT_EQ(read("m.glb", file.glb()).repairs,
            Names({"ignored 1 extension that the file requires: 'ACME_fur'"}));
  EXPECT_TRUE(read_nodes(R"({"mesh": 0, "weights": [0, 0.5]})").says("morph targets"));
  EXPECT_EQ(read_nodes(R"({"mesh": 0, "weights": [0, 0]})").repairs, Names());
}

TEST(Gltf, TakesWholeNumbersInAnyFormAndSparseIndices) {
  Gltf file;
  file.nodes = R"({"children": [1.0]}, {"mesh": 0.0})";
  for (const char* indices : {"1.0", "10e-1", "8"}) {
    file.primitive = std::string(R"("indices": )") + indices;
    EXPECT_EQ(read("m.glb", file.glb()).outline(), outline(die())) << indices;
  }
  EXPECT_TRUE(read_nodes(R"({"mesh": 0.5})").says("expected a whole number for 'mesh'"));
}

TEST(Gltf, WeighsEverySetOfJoints) {
  Gltf file;
  file.nodes = R"({"children": [1, 2]}, {"translation": [0, 1, 0]}, {"mesh": 0, "skin": 0})";
  file.attributes = R"(, "JOINTS_0": 4, "WEIGHTS_0": 4, "JOINTS_1": 4, "WEIGHTS_1": 5)";
  file.more = R"("skins": [{"joints": [1]}],)";
  EXPECT_EQ(read("m.glb", file.glb()).outline(), outline(die({0, 1, 0})));
  for (int set = 2; set <= 16; ++set)
    file.attributes += replaced(R"(, "JOINTS_#": 4)", "#", std::to_string(set)) +
                       replaced(R"(, "WEIGHTS_#": 4)", "#", std::to_string(set));
  EXPECT_EQ(read("m.glb", file.glb()).status, Status::TOO_LARGE);
}

TEST(Gltf, FacesForwardUnlessItsExporterDoesNot) {
  Gltf file;
  EXPECT_EQ(read("m.glb", file.glb()).model.front, (std::array{0, 0, 1}));
  file.asset = R"("generator": "Blockbench 4.12.4 glTF exporter",)";
  EXPECT_EQ(read("m.glb", file.glb()).model.front, (std::array{0, 0, -1}));
}

TEST(Gltf, FromBlockbenchBySketchfabFacesBackUnlessItWasTurnedThere) {
  Gltf file;
  const auto front = [&](const std::string& top, const std::string& name) {
    file.nodes = R"({"name": "Sketchfab_model", "children": [1], )" + top +
                 R"(}, {"mesh": 0, "name": ")" + name + "\"}";
    return read("m.glb", file.glb()).model.front.value()[2];
  };
  const std::string scaled = R"("scale": [2, 2, 2])", turned = R"("rotation": [0, 1, 0, 0])",
                    uuid = "01234567-89ab-cdef-0123-456789abcdef_0";
  file.material = R"({"alphaMode": "MASK", "alphaCutoff": 0.05})";
  EXPECT_EQ(front(scaled, "cube"), 1);
  file.asset = R"("generator": "Sketchfab-12.68.0",)";
  EXPECT_EQ(front(scaled, "cube"), -1);
  EXPECT_EQ(front(turned, "cube"), 1);
  file.material = R"({"alphaMode": "MASK", "alphaCutoff": 0.2})";
  EXPECT_EQ(front(scaled, "cube"), 1);
  EXPECT_EQ(front(scaled, uuid), -1);
  file.material = "{}";
  EXPECT_EQ(front(scaled, uuid), 1);
}

TEST(Gltf, RefusesDamagedFilesAndEndlessScenes) {
  EXPECT_TRUE(read_nodes(R"({"children": [1]}, {"children": [0]})").says("contains itself"));
  EXPECT_TRUE(read_nodes(R"({"children": [5]})").says("no node 5"));
  EXPECT_TRUE(read_nodes(R"({"mesh": 1})").says("no mesh 1"));
  EXPECT_TRUE(read_nodes(R"({"extras": )" + std::string(100000, '[')).says("levels of JSON"));
  EXPECT_EQ(read_nodes(R"({"mesh": 0, "scale": [1e300, 1, 1]})").status, Status::TOO_LARGE);
  std::string doubling;
  for (int next = 1; next < 60; ++next)
    doubling += replaced(R"({"children": [#, #]},)", "#", std::to_string(next));
  EXPECT_EQ(read_nodes(doubling + R"({"mesh": 0})").status, Status::TOO_LARGE);
  const std::string glb = Gltf().glb();
  EXPECT_TRUE(read("m.glb", replaced(glb, "\"count\": 8", "\"count\": 7")).says("no element 7"));
  EXPECT_TRUE(read("m.glb", replaced(glb, "\"byteOffset\": 96", "\"byteOffset\":310"))
                  .says("past the end"));
  for (std::size_t size = 4; size < glb.size(); size += 37)
    EXPECT_EQ(read("m.glb", glb.substr(0, size)).status, Status::UNREADABLE) << size;
  Gltf packed;
  packed.more = R"("extensionsRequired": ["KHR_draco_mesh_compression"],)";
  EXPECT_TRUE(read("m.glb", packed.glb()).says("export them uncompressed"));
}

} // namespace
