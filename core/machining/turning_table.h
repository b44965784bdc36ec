#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

enum class TableSteel : std::uint8_t { LowCarbon, LeadedMediumCarbon };
enum class TableToolMaterial : std::uint8_t { Hss, BrazedCarbide, IndexableCarbide, CoatedCarbide };

struct TurningTableJob {
    TableSteel material = TableSteel::LowCarbon;
    Hardness hardness;
    TableToolMaterial toolMaterial = TableToolMaterial::Hss;
    Length depthOfCut;
    std::optional<Length> diameter;
};

struct TurningTableEntry {
    Length depth;
    CuttingSpeed speed;
};

struct TurningTableAdvice {
    CuttingSpeed speed;
    Feed feed;
    std::string grade;
    Length tableDepth;
    RemovalRate nominalRemovalRate;
    std::optional<SpindleSpeed> spindleSpeed;
};

/// The table's speeds for this steel and tool, by rising depth. Refuses a hardness outside its bands.
[[nodiscard]] std::vector<TurningTableEntry> turningTableRow(TableSteel material, Hardness hardness,
                                                             TableToolMaterial toolMaterial);

/// A starting speed and feed, without interpolation. Source: Metcut's Machining Data Handbook, as given in
/// Fundamentals of Machining, Figure 20-4.
[[nodiscard]] TurningTableAdvice lookUpTurningTable(const TurningTableJob& job, Working& work);

} // namespace swarf
