#include "library/measured_force.h"

#include "base/refusal.h"
#include "library/provenance.h"

namespace swarf {

Material withMeasuredLaw(Material material, const KienzleLaw& law, const TestedTool& tool)
{
    if (law.exponent < 0 || law.exponent > largestKienzleExponent)
        refuse("thickness_exponent", msg("An exponent of %1 is outside 0 to %2, so plans could not use it. Check the "
                                         "tests, or add some at other feeds.",
                                         law.exponent, largestKienzleExponent));
    const Ratio rakeFactor = 1 - KienzleJob().rakeSensitivity * tool.rakeAngle.value();
    material.unitCuttingForce = law.unitForce / (rakeFactor * tool.wearFactor);
    material.thicknessExponent = law.exponent;
    for (const char* field : {"unit_cutting_force", "thickness_exponent"})
        material.source = withSource(material.source, field, measuredSource);
    return material;
}

} // namespace swarf
