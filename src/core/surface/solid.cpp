// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/Solid.h>

#include <algorithm>

namespace CGAL::Epsilon_unfolding {

Solid::Solid() : Solid({}, {}) {}

Solid::Solid(Model model, internal::Surface surface)
    : m_model(std::make_shared<const Model>(std::move(model))),
      m_surface(std::make_shared<const internal::Surface>(std::move(surface))) {}

bool Solid::has_cavities() const {
  return std::any_of(m_surface->shells.begin(), m_surface->shells.end(),
                     [](const internal::Shell& shell) { return shell.is_cavity; });
}

Model Solid::without_cavities() const {
  return internal::without_cavities(*m_surface);
}

} // namespace CGAL::Epsilon_unfolding
