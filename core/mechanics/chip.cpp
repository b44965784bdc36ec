#include "mechanics/chip.h"

#include "base/refusal.h"
#include "mechanics/cut_section.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Ratio thickestLikelyChip = 8;
/// A chip strained this little past fracture cracks only in places. Engineering default.
constexpr Ratio partialFracture = 1.1;

Length neededThickness(const ChipState& chip)
{
    if (!chip.thickness)
        refuse("uncut_thickness", msg("This measure of the chip needs the uncut thickness or the feed."));
    return *chip.thickness;
}

Ratio reductionByLength(const ChipData& data, Length length, const ChipState& chip, Working& work)
{
    const Text name = msg("Chip reduction");
    if (const auto mass = data.chipMass) {
        const Length thickness = neededThickness(chip);
        if (!chip.width)
            refuse("width_of_cut", msg("A weighed chip needs the width or the depth of cut."));
        return work.step(name, "ξ = 10^6·[m]/([ρ]·[l_c]·[h]·[b])",
                         *mass / (data.density * length * thickness * *chip.width), *mass, data.density, length,
                         thickness, *chip.width);
    }
    if (const auto uncut = data.uncutLength)
        return work.step(name, "ξ = [l]/[l_c]", *uncut / length, *uncut, length);
    if (const auto pipe = data.speeds.diameter)
        return work.step(name, "ξ = π·[D]/[l_c]", pi * *pipe / length, *pipe, length);
    refuse("uncut_length", msg("A chip’s length needs its mass, its length before the cut, or the diameter of the "
                               "slotted pipe that it came from."));
}

Ratio measuredReduction(const ChipData& data, const ChipState& chip, Working& work)
{
    if (const auto thickness = data.chipThickness) {
        const Length uncut = neededThickness(chip);
        return work.step(msg("Chip reduction"), "ξ = [h_c]/[h]", *thickness / uncut, *thickness, uncut);
    }
    if (const auto ratio = data.chipRatio)
        return work.step(msg("Chip reduction"), "ξ = 1/[r]", 1 / *ratio, *ratio);
    return data.chipLength ? reductionByLength(data, *data.chipLength, chip, work) : *data.chipReduction;
}

void addShear(ChipState& chip, Ratio reduction, Angle angle, Working& work)
{
    if (exceeds(1, reduction) || exceeds(reduction, thickestLikelyChip))
        work.warn(msg("The chip is %1 times as thick as the layer cut. Real chips are 1 to 8 times as thick, and most "
                      "1.5 to 4.",
                      reduction));
    const Angle rake = chip.rake;
    ChipShear shear{reduction, angle};
    shear.strain =
        work.step(msg("Shear strain"), "ε = cot [φ] + tan([φ] − [γ])", shearStrainAt(angle, rake), angle, rake);
    if (const auto thickness = chip.thickness) {
        shear.chipThickness = reduction * *thickness;
        shear.planeLength = work.step(msg("Length of the shear plane"), "l_s = [h]/sin [φ]", *thickness / sin(angle),
                                      *thickness, angle);
        if (chip.width)
            shear.area = work.step<Area>(msg("Area of the shear plane"), "A_s = [l_s]·[b]",
                                         *shear.planeLength * *chip.width, *shear.planeLength, *chip.width);
    }
    if (const auto speed = chip.speed) {
        shear.chipSpeed = work.step(msg("Chip speed"), "v_c = [v]/[ξ]", *speed / reduction, *speed, reduction);
        shear.shearSpeed = work.step(msg("Shear speed"), "v_s = [v]·cos [γ]/cos([φ] − [γ])",
                                     *speed * cos(rake) / cos(angle - rake), *speed, rake, angle);
    }
    chip.shear = shear;
}

ChipType chipTypeOf(Ratio strain, Ratio secondary, Ratio fracture)
{
    if (exceeds(strain, fracture))
        return ChipType::Discontinuous;
    if (exceeds(fracture, strain + secondary))
        return ChipType::Continuous;
    return exceeds(strain + secondary, partialFracture * fracture) ? ChipType::Element : ChipType::PartiallyContinuous;
}

} // namespace

std::string_view ChipData::measureName() const
{
    if (chipThickness)
        return "chip_thickness";
    if (chipRatio)
        return "chip_ratio";
    if (chipReduction)
        return "chip_reduction";
    if (shearAngle)
        return "shear_angle";
    return chipLength ? "chip_length" : "";
}

Ratio chipReductionAt(Angle shearAngle, Angle rake)
{
    return cos(shearAngle - rake) / sin(shearAngle);
}

Angle shearAngleOf(Ratio reduction, Angle rake)
{
    return arcTan2(cos(rake), reduction - sin(rake));
}

Ratio shearStrainAt(Angle shearAngle, Angle rake)
{
    return cot(shearAngle) + tan(shearAngle - rake);
}

void shearChipAt(ChipState& chip, Angle shearAngle, Working& work)
{
    const Ratio reduction = work.step(msg("Chip reduction"), "ξ = cos([φ] − [γ])/sin [φ]",
                                      chipReductionAt(shearAngle, chip.rake), shearAngle, chip.rake);
    addShear(chip, reduction, shearAngle, work);
}

ChipState chipStateOf(const ChipData& data, Working& work)
{
    const Angle rake = data.rakeAngle;
    const Angle edge = data.cuttingEdgeAngle;
    ChipState chip{rake, edge, data.uncutThickness, data.widthOfCut, completeSpeeds(data.speeds, work).cutting};
    if (data.feed)
        chip.thickness = thicknessOfFeed(*data.feed, edge, work);
    if (data.depthOfCut)
        chip.width = widthAlongEdge(*data.depthOfCut, edge, work);

    if (const auto angle = data.shearAngle) {
        if (!exceeds(90_deg, *angle - rake))
            refuse("shear_angle", msg("With a rake of %1 the shear angle must be below %2.", rake, 90_deg + rake));
        shearChipAt(chip, *angle, work);
    } else if (!data.measureName().empty()) {
        const Ratio reduction = measuredReduction(data, chip, work);
        if (!exceeds(reduction, sin(rake)))
            refuse(data.measureName(), msg("No shear plane gives a chip only %1 times as thick as the layer at a rake "
                                           "of %2. Check the measurement.",
                                           reduction, rake));
        const Angle shear = work.step(msg("Shear angle"), "φ = atan(cos [γ]/([ξ] − sin [γ]))",
                                      shearAngleOf(reduction, rake), rake, reduction);
        addShear(chip, reduction, shear, work);
    }
    return chip;
}

Length stickingLength(Length uncutThickness, Ratio reduction, Angle rake, Working& work)
{
    return work.step(msg("Sticking length"), "C_1 = [h]·([ξ]·(1 − tan [γ]) + 1/cos [γ])",
                     uncutThickness * (reduction * (1 - tan(rake)) + 1 / cos(rake)), uncutThickness, reduction, rake);
}

ChipFormation chipFormation(const ChipFormationJob& job, Working& work)
{
    ChipFormation result{.chip = chipStateOf(job.chip, work)};
    if (!result.chip.shear)
        refuse("chip_thickness", msg("Some measure of the chip is needed, such as its thickness."));
    const ChipShear& shear = *result.chip.shear;
    const Angle rake = result.chip.rake;
    if (const auto speed = shear.shearSpeed)
        result.strainRate = work.step<StrainRate>(msg("Strain rate"), "dε/dt = 1000·[v_s]/(60·[Δy])",
                                                  *speed / job.shearZoneThickness, *speed, job.shearZoneThickness);
    result.minimumStrain = work.step(msg("Least strain for this rake"), "ε_min = 2·cos [γ]/(1 + sin [γ])",
                                     2 * cos(rake) / (1 + sin(rake)), rake);
    result.shearFrontAngle = work.step(msg("Shear front angle"), "ψ = 45° + [γ]/2 − [φ]",
                                       45_deg + rake / 2 - shear.angle, rake, shear.angle);
    if (const auto thickness = result.chip.thickness) {
        const Length sticking = stickingLength(*thickness, shear.reduction, rake, work);
        result.stickingLength = sticking;
        result.contactLength = work.step(msg("Contact length"), "C = 2·[C_1]", 2 * sticking, sticking);
    }
    if (job.fractureStrain)
        result.type = chipTypeOf(shear.strain, job.secondaryStrain, *job.fractureStrain);
    return result;
}

} // namespace swarf
