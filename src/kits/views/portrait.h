// SPDX-License-Identifier: GPL-3.0-or-later
// Pictures of the assembled model. They are made of pixels, so a large model costs no more to
// print than a small one.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_PORTRAIT_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_PORTRAIT_H

#include "picture/picture.h"
#include "views/painted_view.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Adds the samples to a picture, four to a pixel, as large as they fit in `frame`. Gives their box.
Box add_samples(const Face_buffer& buffer, const std::vector<Rgb>& samples, const Box& frame,
                Picture& picture);

// A view from the front and above, and a smaller one from behind and below, side by side in
// `frame`. If the scene is spread, the solids bear their letters, in type of about `text_size`.
Picture draw_views(const Painted_model& model, const Scene& scene, const Box& frame,
                   Length text_size, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
