#pragma once

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <memory>
#include <span>
#include <vector>

namespace trama {

using Vec2 = glm::vec2;
using Vec3 = glm::vec3;

/// An array that never changes once made. Threads share it without locks, copies of a Document
/// cost nothing, and a reader sees that the content is new by comparing two pointers.
template <class T>
using Shared = std::shared_ptr<const std::vector<T>>;

template <class T>
Shared<T> share(std::vector<T> items) {
  return std::make_shared<const std::vector<T>>(std::move(items));
}

inline float squaredLength(const Vec3& vector) {
  return glm::dot(vector, vector);
}

inline bool isFlat(std::span<const Vec3> positions) {
  return std::all_of(positions.begin(), positions.end(), [](const Vec3& at) { return at.z == 0; });
}

}  // namespace trama
