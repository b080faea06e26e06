// SPDX-License-Identifier: GPL-3.0-or-later
// Puts on a solid's boundary the paint that one colour for each face cannot hold.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_PAINTING_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_PAINTING_H

#include "decals/textures.h"
#include "soup/soup.h"

namespace CGAL::Epsilon_unfolding::internal {

// False if paint_boundary() would surely have nothing to do. Quick.
bool may_need_decals(const Model& model, const Texturing& texturing);

// Adds decals to `model`, whose faces `soup` holds, for the pictures and the slanted borders of
// colours on `boundary`. Each flat area with decals gets one colour, so that they cut no face.
// Where faces overlap, one that is partly clear lies over one that is not; then one that faces
// outward over one that does not; then the later over the earlier. Faces of `sheets` lie over all.
void paint_boundary(Model& model, const Soup& soup, const Texturing& texturing,
                    const Walls& boundary, const Face_list& sheets,
                    std::vector<std::string>& repairs, Monitor& monitor);

void remove_unused_images(Paint& paint);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
