// SPDX-License-Identifier: GPL-3.0-or-later
// The way from a file's polygons to the boundary of a solid, and advice on options for it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LOAD_REPAIR_H
#define CGAL_EPSILON_UNFOLDING_SRC_LOAD_REPAIR_H

#include "read/parse.h"
#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

// A model as it was before its slanted details were boxed in, if they were. Which faces are slanted
// depends on the snapping tolerance, so advice on that starts from here.
using Unboxed = std::optional<Parsed_model>;

// Makes `parsed.model` the outward boundary of an orthogonal solid, and gives its surface.
// `result` is told of every repair. Joining is left to the caller, who may repair several times.
// Throws EMPTY, NOT_ORTHOGONAL, OPEN or SELF_INTERSECTING.
Surface repair(Parsed_model& parsed, const Unboxed& unboxed, const Reading_options& options,
               Reading_result& result, Monitor& monitor);

struct Repaired_model {
  Model model;
  Surface surface;
  bool has_sheets = false;
};

enum class Sheets { LEAVE_OUT, KEEP }; // as very thin solids, for simplifying to widen

// repair(), after boxing in slanted details if `options` say so; throws NOT_APPLICABLE if they are
// more than the share `most_boxed` of the area.
Repaired_model repair_with_stand_ins(Parsed_model parsed, Reading_options options,
                                     double most_boxed, Sheets wanted, Reading_result& result,
                                     Monitor& monitor);

// Reads a file as for simplifying, and adds to `options` the snapping, filling and boxing that it
// needs. What they state is kept, and so is Holes::REFUSE unless `may_choose_holes`. A join that
// adds nothing is reported only if `is_join_asked`.
Reading_result read_as_advised(const std::string& path, Reading_options& options,
                               bool may_choose_holes, bool is_join_asked, Repaired_model& repaired);

// The surface of a repaired model as a closed manifold of rectangles, each of one colour and
// listing every vertex on its sides. Where the solid touches itself, each side has its own
// vertices.
Model conforming_model(const Model& model, Monitor& monitor);

// Whether a model was refused for what its faces are, so that another reading might take it.
inline bool is_about_shape(Status status) {
  return status == Status::NOT_ORTHOGONAL || status == Status::OPEN ||
         status == Status::SELF_INTERSECTING;
}

struct Reading_trial {
  Status status;          // NOT_APPLICABLE if the model is read, but as another shape
  std::size_t solids = 0; // after any joining
  bool closes_faces = false;
};

// Reads the geometry of a model with `advice` added to `options`.
Reading_trial try_reading(const Parsed_model& parsed, const Reading_options& options,
                          const Reading_advice& advice, Monitor& monitor);

// False for a model that is exact, or too large to read several times.
bool may_advise_snapping(const Parsed_model& parsed);

// For a model that `options` got refused with `status`. Best first.
std::vector<Reading_advice> advice_on_refusal(const Parsed_model& parsed, const Unboxed& unboxed,
                                              const Reading_options& options, Status status,
                                              Monitor& monitor);

// For one that they read as `model`, if that is several solids with narrow gaps between them.
std::vector<Reading_advice> advice_on_gaps(const Parsed_model& parsed, const Unboxed& unboxed,
                                           const Reading_options& options, const Model& model,
                                           const Surface& surface, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
