#include "tooling/common/work_metal.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

/// Mehta, Table 6.4, in kgf/mm². The book prints the row for 110 to 120 kgf/mm² under cast iron; it is steel's.
double tabulatedPressure(const WorkMetal& metal)
{
    const double strength = metal.tableStrength();
    switch (metal.family) {
    case MetalFamily::Steel:
    case MetalFamily::StainlessSteel:
        return bandValue(
            strength, {{40, 138}, {50, 152}, {60, 164}, {70, 178}, {80, 200}, {90, 220}, {100, 236}, {110, 256}}, 272);
    case MetalFamily::CastIron:
        return bandValue(metal.hardness.value(), {{160, 100}, {180, 108}, {200, 114}, {220, 120}, {240, 128}}, 134);
    case MetalFamily::Copper:
        return 105;
    case MetalFamily::Brass:
        return 35;
    case MetalFamily::Bronze:
        return 55;
    case MetalFamily::Aluminium:
        return 40;
    case MetalFamily::HardenedAluminium:
        return bandValue(strength, {{25, 60}, {35, 80}}, 110);
    default:
        refuse("specific_cutting_force",
               msg("The table has no specific cutting force for babbitt or plastic. Give one."));
    }
}

} // namespace

double WorkMetal::tableStrength() const
{
    return std::floor(10 * (tensileStrength / fromKilogramsPerSquareMillimetre(1)) + 0.5 + slack) / 10;
}

bool WorkMetal::isSteel() const
{
    return family == MetalFamily::Steel || family == MetalFamily::StainlessSteel;
}

bool WorkMetal::isBrittle() const
{
    return isCastIron() || family == MetalFamily::Brass || family == MetalFamily::Bronze;
}

Stress fromKilogramsPerSquareMillimetre(double stress)
{
    return stress * oneKilogramForce / Area(1);
}

Stress designCuttingPressure(const WorkMetal& metal, const std::optional<Stress>& given, Working& work)
{
    if (given)
        return *given;
    return work.chosen(msg("Specific cutting force"), "k", fromKilogramsPerSquareMillimetre(tabulatedPressure(metal)),
                       mehtaTable("6.4"));
}

} // namespace swarf
