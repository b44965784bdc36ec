#pragma once

#include "base/working.h"

namespace swarf {

enum class HeatedMaterial : std::uint8_t { Steel, CastIron, Aluminium };

struct HeatPartitionJob {
    Force cuttingForce;
    CuttingSpeed cuttingSpeed;
    HeatedMaterial material = HeatedMaterial::Steel;
};

struct HeatPartition {
    Power power;
    Power toChip;
    Power toWork;
    Power toTool;
    Power toSurroundings;
};

/// All the power of the cut becomes heat, which divides in fixed shares. Source: Mehta, Eq. 4.1 to 4.3 and table 4.1.
[[nodiscard]] HeatPartition partitionHeat(const HeatPartitionJob& job, Working& work);

} // namespace swarf
