#include "library/measured_life.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "library/provenance.h"

namespace swarf {

TaylorLine testedTaylorLine(const Record& outputs)
{
    if (!outputs.has("taylor_exponent") || !outputs.has("taylor_constant"))
        refuse("taylor_constant", msg("This test does not give both n and C, so there is nothing to save."));
    TaylorLine line{outputs["taylor_exponent"].number(), CuttingSpeed(outputs["taylor_constant"].number())};
    if (!outputs.has("feed_exponent") && !outputs.has("depth_exponent"))
        return line;
    // Such a constant holds at a feed and depth of 1 mm; a plan needs it for a real cut.
    if (!outputs.has("tool_life"))
        refuse("feed", msg("These tests varied the feed or depth. Predict the life for your usual cut first; its "
                           "constant is then saved."));
    line.constant =
        CuttingSpeed(outputs["cutting_speed"].number() * std::pow(outputs["tool_life"].number(), line.exponent));
    return line;
}

const MeasuredLife* findMeasuredLife(const Library& library, std::string_view material, std::string_view toolMaterial)
{
    for (const MeasuredLife& life : library.measuredLives) {
        if (life.material == material && life.toolMaterial == toolMaterial)
            return &life;
    }
    return nullptr;
}

MeasuredLife measuredLifeOf(const TaylorLine& line, const Material& material, const std::string& toolMaterial,
                            const Library& library)
{
    const MeasuredLife* earlier = findMeasuredLife(library, material.id, toolMaterial);
    MeasuredLife life = earlier != nullptr ? *earlier
                                           : MeasuredLife{material.id + "." + toolMaterial,
                                                          material.fullName() + ", " + replaced(toolMaterial, "_", " "),
                                                          material.id, toolMaterial};
    while (earlier == nullptr && findById(library.measuredLives, life.id) != nullptr)
        life.id += "-2";
    life.taylorExponent = line.exponent;
    life.taylorConstant = line.constant;
    life.source = measuredSource;
    return life;
}

} // namespace swarf
