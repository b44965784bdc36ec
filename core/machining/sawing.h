#pragma once

#include "base/working.h"

#include <optional>
#include <string>

namespace swarf {

enum class SawKind : std::uint8_t { BandSaw, HackSaw };

struct SawingJob {
    SawKind machine = SawKind::BandSaw;
    std::optional<Length> diameter; ///< the section is one of diameter, width and area
    Length innerDiameter;
    std::optional<Length> width;
    Length height;
    std::optional<Area> area;
    std::optional<SawingRate> cuttingRate;
    std::string cuttingGroup;
    std::optional<Length> kerf;
    int cuts = 1;
    std::optional<Length> length; ///< of one blank
    Time settingTime;
};

struct Sawing {
    Area area;
    SawingRate cuttingRate;
    Length kerf;
    Time timePerCut;
    Time machiningTime;
    Time totalTime;
    Length kerfLoss;
    Volume removedVolume;
    std::optional<Length> stockLength;
    std::optional<Ratio> kerfShare;
};

/// What a band saw with a bimetal blade and coolant cuts in a cutting group. Engineering defaults.
struct BandSawRate {
    const char* group;
    Text material;
    std::optional<SawingRate> rate;
};

[[nodiscard]] const std::vector<BandSawRate>& bandSawRates();

/// Time and waste of sawing blanks from a bar. The whole method is an engineering default.
[[nodiscard]] Sawing sawOff(const SawingJob& job, Working& work);

} // namespace swarf
