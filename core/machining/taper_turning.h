#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

enum class TaperMethod : std::uint8_t { FormTool, CompoundRest, TailstockOffset, Attachment };
enum class TaperSurface : std::uint8_t { External, Internal };

struct TaperTurningJob {
    std::optional<Length> largeDiameter;
    std::optional<Length> smallDiameter;
    std::optional<Length> length;
    // At most one of these three.
    std::string designation;
    std::optional<Angle> includedAngle;
    std::optional<Ratio> taper;

    std::optional<Length> workLength; ///< between centres
    TaperSurface surface = TaperSurface::External;
    std::optional<TaperMethod> method;
    // Engineering defaults.
    Length compoundTravel = 100_mm;
    Length maxOffset = 15_mm;
    Angle maxAttachmentAngle = 10_deg;
};

struct TaperTurning {
    std::optional<Length> largeDiameter;
    std::optional<Length> smallDiameter;
    Length length;
    Ratio taper = 0; ///< (D − d)/l
    Ratio oneIn = 0;
    Angle includedAngle;
    Angle settingAngle;
    Length slantLength;
    std::optional<Length> tailstockOffset;
    std::optional<Length> approximateOffset;
    std::vector<TaperMethod> suitableMethods;
    std::optional<TaperMethod> method; ///< the one asked for, or else the first that suits
};

/// A taper's angles, the methods that can make it and their settings. Source: Mehta, Eq. 1.8 and 1.9.
[[nodiscard]] TaperTurning turnTaper(const TaperTurningJob& job, Working& work);

} // namespace swarf
