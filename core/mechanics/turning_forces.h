#pragma once

#include "machining/cut_blocks.h"
#include "mechanics/known_speeds.h"

#include <array>

// Scales the forces of a known turning cut to another. Source: Mehta, §3.5, Eq. 3.59 to 3.71, Tables 3.4 and 3.5.

namespace swarf {

enum class CutVariable : std::uint8_t {
    Depth,
    Feed,
    Speed,
    Rake,
    EdgeAngle,
    Inclination,
    NoseRadius,
    Strength,
    Hardness
};
enum class ScaledMetal : std::uint8_t { Steel, CastIron };
enum class ForceLawTool : std::uint8_t { Carbide, Hss };

/// A reference alone means that the variable stays as it was.
template <class T>
struct Altered {
    std::optional<T> reference;
    std::optional<T> value;
};

/// In the order cutting, radial, feed.
template <class T>
using ForceComponents = std::array<T, 3>;

struct TurningForcesJob {
    ScaledMetal metal = ScaledMetal::Steel;
    ForceLawTool tool = ForceLawTool::Carbide;
    ForceComponents<std::optional<Force>> referenceForces;
    Altered<Length> depth;
    Altered<Feed> feed;
    Altered<CuttingSpeed> speed;
    Altered<Angle> rake;
    Altered<Angle> edgeAngle;
    Altered<Angle> inclination;
    Altered<Length> noseRadius;
    Altered<Stress> strength;
    Altered<Hardness> hardness;
    Ratio speedExponent = 0.15;
    Ratio efficiency = usualEfficiency;
    std::optional<CutVariable> charted;
};

/// One variable of the cut, in the unit of its measure: the laws are empirical.
struct VariableChange {
    CutVariable variable = CutVariable::Feed;
    const char* name = "";
    Text label;
    Measure measure = Measure::Number;
    Altered<double> values;
};

struct TurningForces {
    ForceComponents<Ratio> factors{1, 1, 1};
    ForceComponents<std::optional<Force>> forces;
    std::optional<Force> resultant;
    std::optional<DrivePower> power;
};

/// Every variable, changed or not, in the order of `CutVariable`.
[[nodiscard]] std::vector<VariableChange> variablesOf(const TurningForcesJob& job);

/// What moving one variable does to each component.
[[nodiscard]] ForceComponents<Ratio> factorsOfChange(const TurningForcesJob& job, CutVariable variable, double from,
                                                     double to);

[[nodiscard]] ForceComponents<Text> forceComponentNames();

[[nodiscard]] TurningForces scaleTurningForces(const TurningForcesJob& job, Working& work);

} // namespace swarf
