// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/parsed.h"
#include "input/zipped.h"

#include <gtest/gtest.h>

#include <sstream>

namespace {

using namespace files;

// The unit cube; its first triangle has `first` as further attributes.
std::string cube_object(int id, const std::string& attributes = "", const std::string& first = "") {
  const Model model = shapes::triangulated(cube());
  std::ostringstream xml;
  xml << "<object id='" << id << "' " << attributes << "><mesh><vertices>";
  for (const auto& [x, y, z] : model.points)
    xml << "<vertex x='" << x << "' y='" << y << "' z='" << z << "'/>\n";
  xml << "</vertices><triangles>";
  for (std::size_t i = 0; i < model.faces.size(); ++i)
    xml << "<triangle v1='" << model.faces[i][0] << "' v2='" << model.faces[i][1] << "' v3='"
        << model.faces[i][2] << "' " << (i == 0 ? first : "") << "/>\n";
  return xml.str() + "</triangles></mesh></object>";
}

std::string part_with(const std::string& resources,
                      const std::string& build = "<item objectid='1'/>") {
  return "<model><resources>" + resources + "</resources><build>" + build + "</build></model>";
}

Reading read_3mf(const std::string& root, Package others = {},
                 const Reading_options& options = {}) {
  others["3D/3dmodel.model"] = root;
  return read("m.3mf", zipped(others), options);
}

TEST(ThreeMf, FindsItsRootAndKeepsItsUnit) {
  const Folder folder;
  const std::string path = folder.write(
      "m.zip", zipped({{"_rels/.rels", "<Relationships><Relationship Target='/A%20b.model' "
                                       "Type='x/3dmodel'/></Relationships>"},
                       {"a b.model",
                        replaced(part_with(cube_object(1)), "<model>", "<model unit='inch'>")}}));
  EXPECT_EQ(read_path(path).outline(), outline(cube()));
  EXPECT_EQ(read_path(path).repairs, Names());
  EXPECT_EQ(parse_path(path).millimeters_per_unit, 25.4);
}

TEST(ThreeMf, PlacesComponentsOfOtherParts) {
  const std::string root =
      part_with("<object id='1' name='pair'><components><component p:path='/o.model' objectid='1' "
                "transform='0 2 0 1 0 0 0 0 1 0.1 0 0'/></components></object>" +
                    cube_object(2),
                "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0.2 5 0'/><item objectid='2'/>");
  const Package parts = {{"o.model", part_with(cube_object(1), "")}};
  const Reading reading = read_3mf(root, parts, with_objects({"pair"}));
  EXPECT_EQ(reading.outline(), outline(box({number("0.3"), 5, 0}, {number("1.3"), 7, 1})));
  EXPECT_EQ(reading.repairs, Names());
  EXPECT_EQ(names_of(reading), Names({"pair", "object2"}));
}

TEST(ThreeMf, TakesColoursTexturesAndLayers) {
  const auto parsed = [](const std::string& first) {
    const std::string resources =
        "<basematerials id='5'><base displaycolor='#000000'/><base "
        "displaycolor='#0000FF80'/></basematerials>"
        "<m:colorgroup id='6'><m:color color='#FF000033'/></m:colorgroup>"
        "<m:texture2d id='7' path='/t.png' tilestylev='mirror'/><m:texture2dgroup id='8' texid='7'>"
        "<m:tex2coord u='0' v='1'/><m:tex2coord u='2' v='3'/></m:texture2dgroup>"
        "<m:multiproperties id='9' pids='5 8'><m:multi pindices='1 0'/></m:multiproperties>"
        "<m:multiproperties id='10' pids='5 6'><m:multi pindices='1'/></m:multiproperties>";
    return parse_path(Folder().write(
        "m.3mf", zipped({{"3D/3dmodel.model",
                          part_with(resources + cube_object(1, "pid='5' pindex='1'", first))},
                         {"t.png", png_of({0, 255, 0, 51})}})));
  };
  EXPECT_EQ(parsed("").model.colors[0], Rgb({0, 0, 255}));
  EXPECT_EQ(parsed("p1='0'").model.colors[0], Rgb({0, 0, 0}));
  EXPECT_EQ(parsed("pid='6' p1='0'").model.colors[0], Rgb({255, 0, 0}));
  EXPECT_EQ(parsed("pid='10' p1='0'").model.colors[0], Rgb({51, 0, 204}));
  EXPECT_EQ(uvs_of(parsed("pid='8' p1='0' p2='1' p3='0'")), Uvs({{0, 1}, {2, 3}, {0, 1}}));
  EXPECT_EQ(parsed("pid='8' p1='0'").face_textures[0].value().wrapping[1], Wrapping::MIRROR);
  EXPECT_EQ(pixels_of(parsed("pid='9' p1='0'")), Pixels({0, 51, 204, 255}));
  EXPECT_TRUE(notes(parsed("pid='99' p1='0'"), "properties that are missing"));
  EXPECT_EQ(parsed("pid='6'").model.colors[0], Rgb({0, 0, 255}));
  EXPECT_EQ(pixels_of(parsed("pid='8' p1='0'")), Pixels({0, 255, 0, 255}));
}

TEST(ThreeMf, ShowsTheLayerBelowBeyondATextureThatIsNotTiled) {
  const auto parsed = [](const std::string& group, const std::string& first = "") {
    const std::string resources =
        "<colorgroup id='2'><color color='#0000FF'/></colorgroup>"
        "<texture2d id='3' path='/t.png' tilestyleu='none'/><texture2dgroup id='4' texid='3'>"
        "<tex2coord u='+2' v='0.25'/></texture2dgroup>"
        "<multiproperties id='5' pids='2 4'><multi pindices='0 0'/></multiproperties>";
    return parse_path(Folder().write(
        "m.3mf", zipped({{"3D/3dmodel.model", part_with(resources + cube_object(1, group, first))},
                         {"t.png", png_of({9, 9, 9, 255, 7, 7, 7, 255})}})));
  };
  EXPECT_EQ(pixels_of(parsed("pid='5'")),
            Pixels({0, 0, 255, 255, 9, 9, 9, 255, 7, 7, 7, 255, 0, 0, 255, 255}));
  EXPECT_EQ(uvs_of(parsed("pid='5'"))[0], (std::array{1.25, 0.25}));
  EXPECT_EQ(pixels_of(parsed("pid='4'")), Pixels({9, 9, 9, 255, 7, 7, 7, 255}));
  EXPECT_EQ(pixels_of(parsed("pid='2'", "pid='4' p1='0'")),
            Pixels({0, 0, 255, 255, 9, 9, 9, 255, 7, 7, 7, 255, 0, 0, 255, 255}));
}

TEST(ThreeMf, SaysThatItDoesNotMultiplyLayers) {
  const auto blended = [](const std::string& method) {
    return read_3mf(part_with("<multiproperties id='5' pids='2 4' blendmethods='" + method + "'/>" +
                              cube_object(1)));
  };
  EXPECT_EQ(blended("multiply").repairs,
            Names({"laid layers of colour over each other instead of multiplying them"}));
  EXPECT_EQ(blended("mix").repairs, Names());
}

// The areas by colour of two cubes that a slicer has these settings for.
Areas sliced_areas(const std::string& objects, const std::string& first_triangle = "") {
  return areas_by_color(
      read_3mf(
          part_with(cube_object(1, "", first_triangle) + cube_object(2),
                    "<item objectid='1'/><item objectid='2' transform='2 0 0 0 2 0 0 0 2 3 0 0'/>"),
          {{"Metadata/project_settings.config", R"({"filament_colour": ["#FF0000", "#00FF00"]})"},
           {"Metadata/model_settings.config", "<config>" + objects + "</config>"}})
          .model);
}

TEST(ThreeMf, TakesFilamentsOfObjectsAndOfTheirOnlyParts) {
  const std::string second = "<metadata key='extruder' value='2'/>";
  const Areas both = {{0xFF0000, 6}, {0x00FF00, 24}};
  EXPECT_EQ(sliced_areas("<object id='1'/><object id='2'>" + second + "</object>"), both);
  EXPECT_EQ(
      sliced_areas("<object id='1'/><object id='2'><part id='2'>" + second + "</part></object>"),
      both);
  EXPECT_EQ(sliced_areas("<object id='1'/><object id='2'/>"), Areas({{no_color, 30}}));
  EXPECT_EQ(sliced_areas("", "paint_color='4'"), Areas({{0xFF0000, 30}}));
}

TEST(ThreeMf, LeavesOutOnlyThePartsThatASlicerDoes) {
  const auto area_with = [](const std::string& form, const std::string& type) {
    return sliced_areas("<object id='2'>" + replaced(form, "#", type) + "</object>")[no_color];
  };
  for (const char* form :
       {"<part id='2' subtype='#'/>", "<part id='2'><metadata key='part_type' value='#'/></part>",
        "<volume firstid='0'><metadata key='volume_type' value='#'/></volume>"}) {
    for (const char* type : {"normal_part", "ModelPart", "another"})
      EXPECT_EQ(area_with(form, type), 30) << form << type;
    for (const char* type : {"support_blocker", "negative_part", "ParameterModifier"})
      EXPECT_EQ(area_with(form, type), 6) << form << type;
  }
}

TEST(ThreeMf, TellsApartTheCopiesOfASlicersPart) {
  std::string components;
  for (const char* x : {"0", "2", "4"})
    components += replaced("<component objectid='2' transform='1 0 0 0 1 0 0 0 1 # 0 0'/>", "#", x);
  const Reading reading = read_3mf(
      part_with(cube_object(2) + "<object id='1'><components>" + components +
                "</components></object>"),
      {{"Metadata/project_settings.config", R"({"filament_colour": ["#FF0000", "#00FF00"]})"},
       {"Metadata/model_settings.config",
        "<config><object id='1'><part id='2'/><part id='2' subtype='negative_part'/>"
        "<part id='2'><metadata key='extruder' value='2'/></part></object></config>"}});
  EXPECT_EQ(reading.outline(), outline(cube() + box({4, 0, 0}, {5, 1, 1})));
  EXPECT_EQ(areas_by_color(reading.model), Areas({{0xFF0000, 6}, {0x00FF00, 6}}));
}

TEST(ThreeMf, LeavesOutTheMeshesThatSteerCura) {
  const auto with = [](const std::string& setting, const std::string& value) {
    const std::string metadata = "<metadatagroup><metadata name='cura:" + setting + "'>" + value +
                                 "</metadata><metadata name='x'>True</metadata></metadatagroup>";
    return read_3mf(
        part_with(cube_object(1) + replaced(cube_object(2), "<mesh>", metadata + "<mesh>"),
                  "<item objectid='1'/><item objectid='2' transform='1 0 0 0 1 0 0 0 1 2 0 0'/>"));
  };
  for (const char* role : {"anti_overhang_mesh", "support_mesh", "infill_mesh", "cutting_mesh"}) {
    EXPECT_EQ(with(role, "True").outline(), outline(cube())) << role;
    EXPECT_TRUE(with(role, "True").says("left out a slicer's supports")) << role;
    EXPECT_EQ(with(role, "False").outline(), outline(cube() + box({2, 0, 0}, {3, 1, 1}))) << role;
  }
  const std::string older = "<settings><setting key='infill_mesh'>True</setting></settings><mesh>";
  EXPECT_TRUE(read_3mf(part_with(cube_object(1) + replaced(cube_object(2), "<mesh>", older),
                                 "<item objectid='1'/><item objectid='2'/>"))
                  .says("left out a slicer's supports"));
}

TEST(ThreeMf, ObeysNothingOfAForeignNamespace) {
  const std::string root =
      part_with(cube_object(1), "<q:item objectid='1'><build><item objectid='1'/></build></q:item>"
                                "<item q:transform='2 0 0 0 2 0 0 0 2 0 0 0' objectid='+1' "
                                "transform='1 0 0 0 1 0 0 0 1 +3 0 0'/>");
  const auto requiring = [&](const std::string& prefixes) {
    return read_3mf(replaced(
        root, "<model>",
        "<model xmlns:q='urn:fur' requiredextensions='" + prefixes +
            "' xmlns:z='http://schemas.microsoft.com/3dmanufacturing/production/2015/06'>"));
  };
  EXPECT_EQ(requiring("z").outline(), outline(box({3, 0, 0}, {4, 1, 1})));
  EXPECT_EQ(requiring("z").repairs, Names());
  EXPECT_EQ(requiring("z q").repairs,
            Names({"ignored 1 extension that the file requires: 'urn:fur'"}));
  EXPECT_TRUE(read_3mf(part_with(cube_object(1, "s:slicestackid='7'"))).says("stacks of slices"));
}

TEST(ThreeMf, TakesFilamentsAndLeavesOutModifiers) {
  const std::string root = part_with(
      cube_object(2) + cube_object(3) + cube_object(4) +
      "<object id='1'><components><component objectid='2'/>"
      "<component objectid='3' transform='1 0 0 0 1 0 0 0 1 2 0 0'/>"
      "<component objectid='4' transform='9 0 0 0 9 0 0 0 9 0 0 0'/></components></object>");
  const Reading reading = read_3mf(
      root, {{"Metadata/project_settings.config", R"({"filament_colour": ["#FF0000", "#00FF00"]})"},
             {"Metadata/model_settings.config",
              "<config><object id='1'><metadata key='name' value='dice'/><part id='2'/>"
              "<part id='3' subtype='normal_part'><metadata key='extruder' value='2'/></part>"
              "<part id='4' subtype='modifier_part'/></object></config>"}});
  EXPECT_EQ(areas_by_color(reading.model), Areas({{0xFF0000, 6}, {0x00FF00, 6}}));
  EXPECT_EQ(names_of(reading), Names({"dice"}));
  EXPECT_TRUE(reading.says("modifiers"));
}

TEST(ThreeMf, TakesTheFilamentThatABrushLeftOnMostOfATriangle) {
  const auto parsed = [](const std::string& code) {
    return parse_path(Folder().write(
        "m.3mf",
        zipped({{"3D/3dmodel.model",
                 part_with(cube_object(1, "", "slic3rpe:mmu_segmentation='" + code + "'"))},
                {"Metadata/Slic3r_PE.config", "; extruder_colour = \"\";#000002;\"\"\n; "
                                              "filament_colour = #000001;#FFFFFF;#000003\n"}})));
  };
  EXPECT_EQ(parsed("8").model.colors[0], Rgb({0, 0, 2}));
  EXPECT_EQ(parsed("8").model.colors[1], Rgb({0, 0, 1}));
  EXPECT_EQ(parsed("0C").model.colors[0], Rgb({0, 0, 3}));
  EXPECT_EQ(parsed("480C2").model.colors[0], Rgb({0, 0, 3}));
  EXPECT_TRUE(notes(parsed("480C2"), "several colours"));
  EXPECT_EQ(areas_by_color(parsed("").model), Areas({{no_color, 6}}));
}

TEST(ThreeMf, RefusesDamagedPackagesAndEndlessOnes) {
  const std::string root = part_with(cube_object(1));
  const Package package = {{"3D/3dmodel.model", root}};
  EXPECT_EQ(read("m.3mf", zipped(package, 1U << 30)).status, Status::TOO_LARGE);
  EXPECT_TRUE(read("m.3mf", zipped(package, 10)).says("damaged"));
  EXPECT_TRUE(read("m.3mf", replaced(zipped(package), "x='1'", "x='2'")).says("damaged"));
  EXPECT_TRUE(read("m.3mf", zipped(package).substr(0, 99)).says("cut short"));
  EXPECT_TRUE(read_3mf("<!DOCTYPE m [<!ENTITY a 'b'>]>" + root).says("document type"));
  EXPECT_TRUE(read_3mf(replaced(root, "v3='3'", "v3='8'")).says("line 9: there is no vertex 8"));
  EXPECT_EQ(read_3mf(replaced(root, "x='1'", "x='NaN'")).status, Status::NOT_FINITE);
  EXPECT_TRUE(read_3mf(part_with(cube_object(2))).says("object 1"));
  EXPECT_TRUE(read_3mf(replaced(std::string(99, '#'), "#", "<a>")).says("levels of XML"));
  const std::string twice = "<object id='#'><components><component objectid='@'/><component "
                            "objectid='@'/></components></object>";
  EXPECT_TRUE(
      read_3mf(part_with(replaced(replaced(twice, "#", "1"), "@", "1"))).says("contains itself"));
  std::string doubling = cube_object(60);
  for (int id = 1; id < 60; ++id)
    doubling += replaced(replaced(twice, "#", std::to_string(id)), "@", std::to_string(id + 1));
  EXPECT_EQ(read_3mf(part_with(doubling)).status, Status::TOO_LARGE);
}

} // namespace
