#include "planning/tool_choice.h"

#include "base/presenter.h"
#include "library/tool_life.h"
#include "planning/step_kinds.h"
#include "units/rounding.h"
#include "units/writing.h"

namespace swarf {
namespace {

// Engineering defaults.
constexpr Power leastPowerForCarbide = 1_kw;
constexpr Length deepestFinishingCut = 0.5_mm;
constexpr Ratio faceMillOverWidth = 1.25;
constexpr Ratio wheelShareOfBore = 0.8;
constexpr Length sameSize = 0.005_mm;
constexpr Length usualEndMill = 16_mm;
constexpr Length usualCylindricalWheel = 400_mm;
constexpr Length usualSurfaceWheel = 200_mm;

/// How far a tool is from the ideal one; empty if it cannot do the step.
using Misfit = std::optional<Length>;

Misfit largestUpTo(std::optional<Length> size, std::optional<Length> most)
{
    if (!size || !most)
        return 0_mm;
    return exceeds(*size, *most) ? Misfit() : *most - *size;
}

/// A tool that is too small can still do it in several lanes, so it only comes last.
Misfit smallestFrom(std::optional<Length> size, std::optional<Length> least)
{
    if (!size || !least)
        return 0_mm;
    return exceeds(*least, *size) ? 1000_mm + *least - *size : *size - *least;
}

std::optional<Length> scaled(std::optional<Length> length, Ratio factor)
{
    return length ? std::optional(factor * *length) : std::nullopt;
}

class Chooser {
public:
    Chooser(const Step& step, const StepKind& kind, const Machine* machine)
        : m_step(step), m_kind(kind), m_machine(machine)
    {
    }

    /// The diameter that the tool must have, where it cuts its own size.
    [[nodiscard]] std::optional<Length> exactDiameter() const
    {
        const std::string_view name = m_kind.name;
        if (name == "slot" || name == "keyway")
            return typed("diameter") ? typed("diameter") : typed("width_of_cut");
        const bool turns = m_step.calc.starts_with("drilling.") || m_step.calc.starts_with("milling.");
        return turns && name != "countersink" ? typed("diameter") : std::nullopt;
    }

    [[nodiscard]] bool needsSize() const
    {
        const std::string_view tool = m_kind.toolKind;
        const std::string_view name = m_kind.name;
        return tool == "drill" || tool == "reamer" || tool == "tap" || tool == "counterbore" || name == "slot" ||
               name == "keyway";
    }

    [[nodiscard]] Misfit misfit(const Tool& tool) const
    {
        if (const std::optional<Length> diameter = exactDiameter())
            return tool.diameter ? abs(*tool.diameter - *diameter) + pitchMisfit(tool) : Misfit();
        if (tool.kind == "turning")
            return abs(tool.noseRadius.value_or(0.8_mm) - (isFinishing() ? 0.4_mm : 0.8_mm));
        if (tool.kind == "boring")
            return largestUpTo(tool.smallestBore, typed("diameter"));
        if (tool.kind == "grooving")
            return largestUpTo(tool.widthOfCut, typed("width_of_cut").value_or(typed("groove_width").value_or(3_mm)));
        if (tool.kind == "plain_mill")
            return smallestFrom(tool.cuttingLength, typed("width_of_cut"));
        if (tool.kind == "face_mill")
            return smallestFrom(tool.diameter, scaled(typed("width_of_cut"), faceMillOverWidth));
        if (tool.kind == "end_mill")
            return smallestFrom(tool.diameter,
                                std::max(usualEndMill, faceMillOverWidth * typed("width_of_cut").value_or(0_mm)));
        if (tool.kind == "countersink")
            return smallestFrom(tool.diameter, typed("diameter"));
        return tool.kind == "wheel" ? wheelMisfit(tool) : 0_mm;
    }

    /// Lower is better. Tools that turn on a manual machine are of HSS: it has not the speed for small carbide ones.
    [[nodiscard]] int materialRank(const Tool& tool, const Material& work) const
    {
        const bool weak =
            m_machine != nullptr && m_machine->motorPower.value_or(leastPowerForCarbide) < leastPowerForCarbide;
        const bool cnc = m_machine != nullptr && m_machine->cnc;
        const bool inserts = !m_step.calc.starts_with("drilling.") && tool.kind != "end_mill" && tool.kind != "shaping";
        const bool slowWithHss = work.cuttingGroup.starts_with('S') || work.cuttingGroup == "M2";
        const bool wantsCarbide = !weak && (inserts || cnc || (slowWithHss && tool.kind == "end_mill"));
        if (tool.toolMaterial == "cbn")
            return -1;
        return (tool.toolMaterial == "hss") == wantsCarbide ? 1 : 0;
    }

private:
    [[nodiscard]] std::optional<Length> typed(const char* name) const { return typedLength(m_step, name); }

    [[nodiscard]] Length pitchMisfit(const Tool& tool) const
    {
        return tool.pitch && typed("pitch") ? abs(*tool.pitch - *typed("pitch")) : 0_mm;
    }

    [[nodiscard]] bool isFinishing() const
    {
        if (!m_step.process.empty())
            return m_step.process.find("finish") != std::string::npos;
        return typed("diameter") && typed("final_diameter") &&
               !exceeds(abs(*typed("diameter") - *typed("final_diameter")) / 2, deepestFinishingCut);
    }

    [[nodiscard]] Misfit wheelMisfit(const Tool& tool) const
    {
        if (m_kind.name == std::string_view("bore_grind"))
            return typed("diameter") ? largestUpTo(tool.wheelDiameter, scaled(typed("diameter"), wheelShareOfBore))
                                     : Misfit();
        if (m_machine == nullptr || !m_machine->wheelDiameter)
            return abs(tool.wheelDiameter.value_or(0_mm) -
                       (m_step.calc == "grinding.surface" ? usualSurfaceWheel : usualCylindricalWheel));
        const bool mounted = tool.wheelDiameter == m_machine->wheelDiameter && tool.wheelWidth == m_machine->wheelWidth;
        return mounted ? 0_mm : Misfit();
    }

    const Step& m_step;
    const StepKind& m_kind;
    const Machine* m_machine;
};

bool cutsMaterial(const Tool& tool, const Material& material, const Library& library)
{
    // A material without a group has no cutting data for any tool; the planner types the speeds.
    if (material.cuttingGroup.empty())
        return tool.toolMaterial != "cbn";
    const CuttingData* data = findCuttingData(library.cuttingData, material.cuttingGroup, tool.toolMaterial);
    return data != nullptr &&
           (tool.kind == "wheel" || tool.kind == "broach" || !speedBandFor(*data, tool.kind).empty());
}

/// A grooving or threading tool with a smallest bore is one for the inside.
bool entersBore(const Tool& tool, std::optional<Length> bore)
{
    if (tool.kind != "grooving" && tool.kind != "threading")
        return true;
    return bore ? tool.smallestBore && !exceeds(*tool.smallestBore, *bore) : !tool.smallestBore;
}

Tool resized(Tool tool, const StepKind& kind, Length diameter, std::optional<Length> pitch)
{
    std::string size = writeNumber(diameter.value(), 6);
    if (tool.pitch && pitch)
        size += " × " + writeNumber(pitch->value(), 6);
    // Another size of tap has another pitch, which only the planner knows.
    tool.pitch = tool.pitch ? pitch : std::nullopt;
    tool.diameter = diameter;
    tool.cuttingLength.reset();
    tool.id = tool.kind + " " + tool.toolMaterial + " " + size;
    tool.name = Presenter().plain(msg("%1: tool of ⌀%2 mm, not in the library", kind.label, size));
    return tool;
}

} // namespace

std::optional<Tool> chooseTool(const Step& step, const Material& material, const Machine* machine,
                               const Library& library, std::optional<Length> insideBore)
{
    const StepKind* kind = kindOf(step);
    if (kind == nullptr)
        return std::nullopt;
    const Chooser chooser(step, *kind, machine);
    const std::optional<Length> diameter = chooser.exactDiameter();
    if ((!diameter && chooser.needsSize()) || (diameter && *diameter <= 0_mm))
        return std::nullopt;

    if (step.calc == "threading.single_point" && step.inputs["surface"].text() == "internal")
        insideBore = typedLength(step, "diameter").value_or(0_mm) - typedLength(step, "pitch").value_or(0_mm);
    const Tool* best = nullptr;
    std::tuple<bool, int, double> bestRank;
    for (const Tool& tool : library.tools) {
        const Misfit misfit = tool.kind == kind->toolKind ? chooser.misfit(tool) : Misfit();
        if (!misfit || !entersBore(tool, insideBore) || !cutsMaterial(tool, material, library))
            continue;
        const std::tuple rank(diameter && *misfit > sameSize, chooser.materialRank(tool, material), misfit->value());
        if (best == nullptr || rank < bestRank) {
            best = &tool;
            bestRank = rank;
        }
    }
    if (best == nullptr)
        return std::nullopt;
    return std::get<bool>(bestRank) ? resized(*best, *kind, *diameter, typedLength(step, "pitch")) : *best;
}

} // namespace swarf
