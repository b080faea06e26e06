// SPDX-License-Identifier: GPL-3.0-or-later
#include "tool/request.h"

#include "basics/failure.h"
#include "basics/standing.h"
#include "io/file_text.h"
#include "tool/options.h"

namespace CGAL::Epsilon_unfolding::tool {

namespace {

constexpr const char* unfold_footer = R"(Other commands, each with its own --help:
  epsilon-unfold check NET [--model MODEL]   check a net, from this or any other tool
  epsilon-unfold info MODEL                  print size, genus, bands and objects

Examples:
  epsilon-unfold box.off -o box.svg -o box.fold
  epsilon-unfold knight.vox --kit -o knight.pdf
  epsilon-unfold cup.stl --method epsilon --color-by-band --route -o cup.html
  epsilon-unfold models/*.vox -o nets/{name}.fold --json

Exit status: 0 done, 1 check found a fault, 2 wrong usage, 3 bad input,
4 a limit would be passed, 5 anything else.)";

constexpr const char* check_footer = R"(Examples:
  epsilon-unfold check box.fold --model box.off
  epsilon-unfold check theirs.obj --tolerance 1e-5 -o fault.svg

Exit status: 0 valid, 1 a fault was found, 2 wrong usage, 3 bad input,
4 a limit would be passed, 5 anything else.)";

constexpr const char* info_footer = R"(Examples:
  epsilon-unfold info knight.vox
  epsilon-unfold info models/*.stl --json)";

// Shows only the value that an option takes, not its rules.
struct Plain_formatter : CLI::Formatter {
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_type_size() == 0 ? "" : ' ' + option->get_type_name();
  }
};

void add_reading(Options& add, Request& request) {
  Reading_options& reading = request.reading;
  add.group("Reading a model");
  Choices<std::string> formats;
  for (const char* name : {"off", "obj", "stl", "ply", "vox", "gltf", "glb", "3mf", "fold"})
    formats.emplace_back(name, name);
  add.choice("--format", reading.format, formats, "Default: told from content and extension");
  add.value(
      "--snap", "LENGTH", reading.snapping_tolerance, length_from, "a length, such as 0.01",
      "Make coordinates this close equal; 0 moves nothing\n(default: remove only rounding noise)");
  add.count("--frame", reading.frame, std::size_t(0), "The animation frame of a VOX file, from 0");
  add.list("--object", "NAME", reading.objects,
           "Take only this object; may be repeated. info lists them");
  add.choice<int>("--up", reading.up, {{"x", 0}, {"y", 1}, {"z", 2}},
                  "Up in pictures (default: by the format and its exporter)");
  add.value(
      "--front", "DIRECTION", reading.front,
      [](const std::string& text) { return internal::front_from(internal::lower_case(text)); },
      "a direction, such as -z or +x", "The side that pictures show first, such as -z");
  add.choice<Holes>("--holes", reading.holes,
                    {{"refuse", Holes::REFUSE}, {"fill", Holes::FILL}, {"keep", Holes::KEEP}},
                    "Refuse an opening (default), cap it, or leave it open");
  add.flag("--join", reading.join, "Add cells to join solids that touch at edges or corners");
  add.value(
      "--simplify", "LENGTH", reading.simplify,
      [](const std::string& given) {
        return length_from(given) > Number() ? length_from(given) : std::nullopt;
      },
      "a positive length, such as 0.5",
      "Leave no face, wall or gap narrower than this, in\nmodel units: close ledges, and widen "
      "thin parts");
  add.flag("--box-slanted", reading.box_slanted, "Put boxes in the place of slanted faces");
  if (request.verb != Verb::INFO)
    add.flag("--no-cavities", request.settings.algorithm.cavities,
             "Leave out the walls of closed cavities", false);
}

void add_unfolding(Options& add, Settings& settings) {
  add.group("Unfolding");
  Choices<Method> methods;
  for (const Method method :
       {Method::AUTOMATIC, Method::EPSILON, Method::WINDING, Method::GRID, Method::SPIRAL})
    methods.emplace_back(to_string(method), method);
  add.choice("--method", settings.algorithm.method, methods,
             "auto (default): grid if it finds one piece, else spiral\n"
             "epsilon: the paper's recursive spiral, for genus zero\n"
             "winding: a spiral for any genus\n"
             "grid: wide pieces, as few as it finds\n"
             "spiral: epsilon where it applies, else winding");
  add.count("--seed", settings.random_seed, 0U, "The same seed gives the same net (default 0)");
  add.count("--max-faces", settings.maximum_number_of_faces, std::size_t(1),
            "Refuse a net with more faces (default " +
                std::to_string(default_maximum_number_of_faces) + ")");
  add.positive("--max-time", "SECONDS", settings.maximum_running_time,
               "Give up unfolding a model after this long");
}

void add_methods(Options& add, Algorithm& algorithm) {
  add.group("Grid method");
  add.count("--effort", algorithm.effort, 1U, "Search N times as long for short seams (default 1)");
  add.value("--min-width", "LENGTH", algorithm.minimum_width, length_from, "a length, such as 0.5",
            "Cut no strip narrower than this, in model units");
  add.value("--max-piece", "WxH", algorithm.maximum_piece_size, extent_from,
            "a width and a height, such as 30x20", "Make each piece fit this, in model units");
  add.flag("--room-for-tabs", algorithm.room_for_tabs, "Leave room beside seams (--tabs does too)");

  add.group("Spiral methods");
  add.choice<Slicer>("--slicer", algorithm.slicer,
                     {{"auto", Slicer::AUTOMATIC}, {"nef", Slicer::NEF}, {"sweep", Slicer::SWEEP}},
                     "What makes the bands (default: nef unless the model is large)");
  CLI::Option* axes = add.value("--axes", "YZ", algorithm.axes, axes_from, "two axes, such as yz",
                                "The axes that play the paper's y and z, such as xz");
  add.count("--root", algorithm.root, std::size_t(0), "epsilon: the root band; needs --axes")
      ->needs(axes);
  add.flag("--paper-order", algorithm.paper_order, "epsilon: visit children in the paper's order");
  add.flag("--no-steering,--straight-line", algorithm.no_steering,
           "winding: take the proved curve at once");
  add.flag("--keep-route", algorithm.keep_route, "Store the spiral's route in the FOLD file");
}

void add_picture(Options& add, Drawing_options& drawing) {
  add.group("Drawing");
  CLI::Option* scale = add.positive("--scale", "MM", drawing.scale, "Millimetres per model unit");
  CLI::Option* size = add.text(
      "--size", "MM|auto",
      "Or the longest side of the finished model; auto is\ncomfortable to build, and fills its "
      "sheets",
      [&](const std::string& given) {
        drawing.auto_size = internal::lower_case(given) == "auto";
        drawing.size = positive_from(given);
        if (!drawing.auto_size && !drawing.size)
          throw CLI::ValidationError(
              "--size takes a positive number, such as 120, or auto, not \"" + given + '"');
      });
  size->excludes(scale);
  add.text("--title", "TEXT", "Printed on each sheet (default: the file's name)",
           [&](const std::string& title) { drawing.title = title; });
  add.positive("--dpi", "N", drawing.resolution, "Pixels per inch of a PNG");
}

void add_kit(Options& add, Drawing_options& drawing) {
  add.value("--paper", "A4|Letter|WxH", drawing.paper, parse_paper,
            "A0 to A6, Letter, Legal, Tabloid, or a size such as 300x200 or 12x12in",
            "Cut the net into pieces that fit this sheet");
  add.count("--sheets", drawing.maximum_sheets, std::size_t(1),
            "With --paper: the largest size that fits N sheets")
      ->excludes("--size", "--scale");
  add.value("--margin", "MM", drawing.margin, real_from, "a length, such as 5",
            "Left blank round each sheet (default 10)");
  add.flag("--tile", drawing.tile, "With --paper: keep one piece, and tile it");
  add.flag("--tabs", drawing.tabs, "Give each seam a glue tab, or a loose strip");
  add.positive("--tab-width", "MM", drawing.tab_width, "How far a tab stands out (default 6)");
  add.flag("--numbers", drawing.numbers, "Number the seams (default: with --tabs or --paper)");
  add.flag("--no-numbers", drawing.numbers, "Do not", false);
  add.flag("--mirror", drawing.mirror, "Draw the inside, so that the print ends up hidden");
  add.choice<Marks>("--marks", drawing.marks,
                    {{"face", Marks::FACE},
                     {"outside", Marks::OUTSIDE},
                     {"back", Marks::BACK},
                     {"none", Marks::NONE}},
                    "Where numbers and fold lines go: on the faces (default),\nbeside them, on "
                    "back pages, or nowhere");
  add.value("--back-offset", "X,Y", drawing.back_offset, offset_from, "two lengths, such as 0.5,-1",
            "Move back pages right and up by so many millimetres");
  add.value("--layers", "LIST", drawing.layers, layers_from, "some of cut,mountain,valley,print",
            "SVG, DXF: only these of cut,mountain,valley,print");
  add.flag("--registration-marks", drawing.registration_marks,
           "The same marks in the file to print and the file to cut");
  add.flag("--real-dashes", drawing.real_dashes, "Draw each dash of a fold as a segment");
  add.flag("--color-by-band", drawing.color_by_band, "Colour a spiral's faces by band");
  add.flag("--route", drawing.route, "Draw a spiral's route");
}

void declare_verb(CLI::App& app, Request& request) {
  Options add(app);
  const char* const models =
      "OFF, OBJ, STL, PLY, VOX, glTF, GLB, 3MF or FOLD;\n- is standard input";
  if (request.verb == Verb::CHECK) {
    app.name("epsilon-unfold check")->footer(check_footer);
    app.description("Checks a net exactly, and says which checks it had the data for.");
    app.add_option("NET", request.inputs, "FOLD, flat OFF or flat OBJ; - is standard input");
    app.add_option("--model", request.model, "The surface that the net should cover")
        ->type_name("MODEL")
        ->check([](const std::string& path) { return path.empty() ? "the name is empty" : ""; });
    add.value("--tolerance", "LENGTH", request.tolerance, length_from, "a length, such as 1e-5",
              "Forgive faults no larger than this (default 0)");
    app.add_flag("--flat", request.flat_only, "Ignore the net's 3D points");
    add.list("-o,--output", "FILE", request.outputs,
             "Draw the net, with any fault marked:\n.svg .pdf .png .dxf .html");
  } else if (request.verb == Verb::INFO) {
    app.name("epsilon-unfold info")->footer(info_footer);
    app.description("Prints the size, shells, genus, bands and objects of a model.");
    app.add_option("MODEL", request.inputs, models);
  } else {
    app.name("epsilon-unfold")->footer(unfold_footer);
    app.description(
        "Cuts an orthogonal polyhedron open, lays it flat, and checks the net exactly.");
    app.add_option("MODEL", request.inputs, models);
    add.list("-o,--output", "FILE", request.outputs,
             "Write .fold .off .obj .svg .pdf .png .dxf or .html; may be\n"
             "repeated. {name} is the model's name; - is FOLD on\nstandard output");
    add.flag("--kit", request.kit,
             "Make a kit that can be built: choose paper, tabs, size,\nrepairs and simplifying, "
             "unless they are given");
  }
  app.get_option(request.verb == Verb::CHECK ? "NET" : "MODEL")->type_name("");
}

void declare_options(CLI::App& app, Request& request) {
  app.formatter(std::make_shared<Plain_formatter>());
  app.get_formatter()->column_width(26);
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", "epsilon-unfold " EPSILON_UNFOLDING_VERSION,
                       "Print the version");
  declare_verb(app, request);
  Options add(app);
  add.flag("--json", request.json, "Print one JSON object on standard output");
  add.flag("-q,--quiet", request.quiet, "Print only errors");
  add.count("--threads", request.settings.algorithm.threads, 0U, "Default: one per core");
  if (request.verb == Verb::UNFOLD)
    add_unfolding(add, request.settings);
  if (request.verb != Verb::INFO)
    add_picture(add, request.drawing);
  if (request.verb == Verb::UNFOLD)
    add_kit(add, request.drawing);
  add_reading(add, request);
  if (request.verb == Verb::UNFOLD)
    add_methods(add, request.settings.algorithm);
}

// Whether these are options and their values, and nothing else.
bool are_only_options(std::vector<std::string> arguments, Verb verb) {
  Request unused;
  unused.verb = verb;
  CLI::App app;
  declare_options(app, unused);
  std::reverse(arguments.begin(), arguments.end());
  try {
    app.parse(arguments);
  } catch (const CLI::ParseError&) {
    return false;
  }
  return unused.inputs.empty();
}

// Removes the verb. It is the first word that is neither an option nor an option's value.
Verb take_verb(std::vector<std::string>& arguments) {
  for (auto word = arguments.begin(); word != arguments.end() && *word != "--"; ++word) {
    if (*word != "check" && *word != "info")
      continue;
    const std::vector<std::string> before(arguments.begin(), word);
    if (are_only_options(before, Verb::UNFOLD) || are_only_options(before, Verb::CHECK)) {
      const Verb verb = *word == "check" ? Verb::CHECK : Verb::INFO;
      arguments.erase(word);
      return verb;
    }
  }
  return Verb::UNFOLD;
}

} // namespace

std::string parse_arguments(const std::vector<std::string>& arguments, Request& request) {
  std::vector<std::string> rest = arguments;
  request.verb = take_verb(rest);
  request.settings.algorithm.method = Method::AUTOMATIC;
  CLI::App app;
  declare_options(app, request);
  std::reverse(rest.begin(), rest.end());
  try {
    app.parse(rest);
    if (request.inputs.empty())
      throw CLI::ValidationError(request.verb == Verb::CHECK ? "name a net" : "name a model");
    for (const char* name : {"--sheets", "--tile"})
      if (request.verb == Verb::UNFOLD && app.count(name) > 0 && !request.drawing.paper &&
          !request.kit)
        throw CLI::RequiresError(name, "--paper");
  } catch (const CLI::CallForHelp&) {
    return app.help();
  } catch (const CLI::CallForVersion& version) {
    return version.what() + std::string("\n");
  } catch (const CLI::ParseError& error) {
    throw internal::Failure(Status::INVALID_OPTION,
                            error.what() + ("; see " + app.get_name() + " --help"));
  }
  request.has_holes_option = app.count("--holes") > 0;
  if (request.reading.box_slanted && !request.has_holes_option && !request.kit)
    request.reading.holes = Holes::FILL; // slanted faces leave holes behind
  // Known early, as the other options are checked against the paper.
  if (request.kit && !request.drawing.paper)
    request.drawing.paper.emplace();
  request.reading.threads = request.settings.algorithm.threads;
  return {};
}

} // namespace CGAL::Epsilon_unfolding::tool
