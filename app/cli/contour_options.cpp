#include "cli/contour_options.h"

#include "base/refusal.h"

namespace swarf {

std::vector<Option> contourOptionsAnd(std::initializer_list<Option> own)
{
    std::vector<Option> options{outputOption(),
                                {"layer", "NAME", msg("Read only this layer.")},
                                {"unit", "mm|inch", msg("The file’s unit, whatever it says itself.")},
                                {"axis", "Y", msg("Where the axis lies in the drawing.")}};
    options.insert(options.end(), own);
    return options;
}

DxfContourOptions invokedContourOptions(const Invocation& invocation)
{
    DxfContourOptions options{.layer = invocation.option("layer").toStdString()};
    if (invocation.has("unit")) {
        const QString unit = invocation.option("unit");
        if (unit != u"mm" && unit != u"inch")
            refuse("unit", msg("The unit must be mm or inch."));
        options.unit = unit == u"mm" ? 1_mm : oneInch;
    }
    if (invocation.has("axis")) {
        bool sound = false;
        options.axis = invocation.option("axis").replace(u',', u'.').toDouble(&sound);
        if (!sound || !(abs(*options.axis) < 1e9))
            refuse("axis", msg("The axis must be a number: its y in the drawing."));
    }
    return options;
}

} // namespace swarf
