// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_READ_MODEL_H
#define CGAL_EPSILON_UNFOLDING_READ_MODEL_H

#include <CGAL/Epsilon_unfolding/Model.h>
#include <CGAL/Epsilon_unfolding/Settings.h>
#include <CGAL/Epsilon_unfolding/Solid.h>
#include <CGAL/Epsilon_unfolding/Status.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding {

/// \addtogroup PkgEpsilonUnfoldingIO
/// @{

/// What becomes of a true opening in a model.
enum class Holes {
  REFUSE, ///< reading fails with `Status::OPEN`
  FILL,   ///< it is capped
  KEEP    ///< it stays, and `Model::is_open` is set
};

/// How a model file is read.
struct Reading_options {
  /// Coordinates this close, in model units, are made equal; 0 never moves or turns anything.
  /// Unless it is set, only rounding noise is removed, and no real feature is closed up.
  std::optional<Number> snapping_tolerance;
  /// The animation frame of a VOX file, counted from 0.
  std::size_t frame = 0;
  /// `off`, `obj`, `stl`, `ply`, `vox`, `gltf`, `glb`, `3mf` or `fold`. If empty, the content and
  /// the extension decide.
  std::string format;
  /// Progress and cancelling.
  Visitor visitor;
  /// The axis (0, 1, 2) that is up in pictures. Unless set, that of the exporter which the file
  /// names; else y for OBJ and glTF and z for the rest.
  std::optional<int> up = {};
  /// What becomes of openings.
  Holes holes = Holes::REFUSE;
  /// The names of the objects, or of groups of them, to take; all if empty.
  std::vector<std::string> objects = {};
  /// Adds cells so that solids which touch only along an edge or at a corner become one.
  bool join = false;
  /// If false, a `Model` gets the file's polygons as they stand, orthogonal or not.
  bool repair = true;
  /// 0 for one per core; the model does not depend on it.
  unsigned threads = 0;
  /// Leaves no face, wall or gap narrower than this, in model units. Ledges and cracks close; thin
  /// parts are widened, and so are sheets with no thickness.
  std::optional<Number> simplify = {};
  /// Puts boxes in the place of slanted faces, which are else refused.
  bool box_slanted = false;
  /// The side that pictures show first, as in `Model::front`. Unless set, that of the file.
  std::optional<std::array<int, 3>> front = {};
};

/// One of the objects in a file.
struct Model_object {
  std::string name;      ///< as `Reading_options::objects` takes it; no two are the same
  std::size_t faces = 0; ///< how many it has in the file
};

/// Options to add to those given. They were tried: reading succeeds with them, and the model keeps
/// its extent, its walls and its parts.
struct Reading_advice {
  std::optional<Number> snapping_tolerance; ///< for `Reading_options::snapping_tolerance`
  std::optional<Holes> holes;               ///< for `Reading_options::holes`
  std::string text;                         ///< the same in the command's words
};

/// What reading a model did. Converts to `true` on success.
struct Reading_result : Outcome {
  std::vector<std::string> repairs; ///< one short line for each repair made, or colour not found
  double largest_move = 0;          ///< the most that snapping changed any coordinate
  /// Takes the points back to where the file had them, if the model was turned to its axes.
  std::optional<Rotation> rotation;
  /// All objects of the file, taken or not; filled even if the model is then refused.
  std::vector<Model_object> objects = {};
  /// After a refusal, a snapping tolerance with which reading succeeds, if one was found.
  std::optional<Number> suggested_snapping_tolerance = {};
  /// The length of the unit, where the format states one. Coordinates stay in that unit.
  std::optional<double> millimeters_per_unit = {};
  /// Best first. After a refusal, what makes the model readable; after a success, the snapping that
  /// closes narrow gaps between solids.
  std::vector<Reading_advice> advice = {};
  /// The faces, by their numbers in the file, that were left out, wholly or in part, for having
  /// empty space on both sides. Ascending.
  std::vector<std::uint32_t> sheets = {};
};

/// Reads an OFF, OBJ, STL, PLY, VOX, glTF, 3MF or FOLD file, and repairs it into the boundary of an
/// orthogonal solid. The path `-` is standard input. On failure `model` is unchanged.
Reading_result read_model(const std::string& path, Model& model,
                          const Reading_options& options = {});

/// The same, for a model that is to be unfolded as it is read. It is always repaired.
Reading_result read_model(const std::string& path, Solid& solid,
                          const Reading_options& options = {});

/// The material, image and buffer files that reading `path` may open, whichever objects are taken.
/// None for standard input or a pipe.
std::vector<std::string> companion_files(const std::string& path,
                                         const Reading_options& options = {});

/// @}

/// \cond
namespace internal {

// What read_mesh() copies: the same surface as a manifold, with no T-junctions.
Reading_result read_conforming_model(const std::string& path, Model& model,
                                     const Reading_options& options);

} // namespace internal
/// \endcond

} // namespace CGAL::Epsilon_unfolding

#endif
