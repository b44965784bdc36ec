#pragma once

#include "parts/part_shape.h"

namespace swarf {

/// Keeps only a feature's first fault: the others tend to follow from it.
void addFault(PartShape& shape, std::size_t feature, const std::string& field, const Text& message);

/// Adds a fault for each feature that overlaps another, lies off the part or cannot exist.
void checkFeatures(PartShape& shape);

void checkTurnedFeatures(PartShape& shape);
void checkPrismaticFeatures(PartShape& shape);

} // namespace swarf
