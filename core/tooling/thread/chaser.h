#pragma once

#include "tooling/common/limit_checks.h"
#include "tooling/thread/screw_thread.h"

namespace swarf {

enum class ChaserConstruction : std::uint8_t { Circular, Prismatic };

struct ChaserJob {
    ScrewThreadJob thread;
    WindingHand hand = WindingHand::Right;
    ChaserConstruction construction = ChaserConstruction::Circular;
    int chaserStarts = 2;
    Ratio diameterRatio = 0.8;
    Angle chamferAngle{25};
    int sizingTeeth = 4;
};

struct ChaserDisc {
    Length pitchDiameter;
    Length lead;
    WindingHand hand = WindingHand::Right;
    Angle leadAngle;
    Length diameter;
    Length mountingHeight; ///< of its axis above the work's
    Length faceOffset;     ///< from its axis to the rake face
};

struct Chaser {
    ScrewThread thread;
    Angle flankClearance;
    Length chamferLength;
    Length risePerTooth;
    int cuttingTeeth = 0;
    Length width;
    std::optional<ChaserDisc> disc;
    Length profileDepth;
    Angle profileAngle;
    LimitChecks checks;
};

/// Source: Mehta, §5.6.2. Example 5.8 forgets that two starts double the lead, and sets the height from the diameter.
[[nodiscard]] Chaser designChaser(const ChaserJob& job, Working& work);

} // namespace swarf
