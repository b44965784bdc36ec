#include "planning/capacity.h"

#include "units/rounding.h"

namespace swarf {
namespace {

bool isOver(std::optional<Length> size, std::optional<Length> limit)
{
    return size && limit && exceeds(*size, *limit);
}

Text diameterFault(const Machine& machine, std::optional<Length> diameter)
{
    if (!isOver(diameter, machine.maxDiameter))
        return {};
    return msg("⌀%1 is more than the ⌀%2 that %3 takes. Use a larger machine.", *diameter, *machine.maxDiameter,
               machine.name);
}

Text lengthFault(const Machine& machine, std::optional<Length> length)
{
    if (!isOver(length, machine.maxLength))
        return {};
    return msg("A length of %1 is more than the %2 that %3 takes. Use a larger machine.", *length, *machine.maxLength,
               machine.name);
}

Text widthFault(const Machine& machine, std::optional<Length> width)
{
    if (!isOver(width, machine.maxWidth))
        return {};
    return msg("A width of %1 is more than the %2 that %3 takes. Use a larger machine.", *width, *machine.maxWidth,
               machine.name);
}

Text firstOf(const Text& fault, const Text& other)
{
    return fault.empty() ? other : fault;
}

} // namespace

bool canDo(MachineKind kind, const Step& step)
{
    using enum MachineKind;
    const std::string& calc = step.calc;
    const std::string& operation = step.inputs["operation"].text();
    if (calc == "lathe.turning" && operation == "boring")
        return kind == Lathe || kind == Mill;
    if (calc.starts_with("lathe.") || calc == "threading.single_point" || calc == "economics.cutting_conditions")
        return kind == Lathe;
    if (calc.starts_with("drilling.")) {
        const bool byHand = calc == "drilling.tapping" || operation == "ream";
        return kind == Lathe || kind == Mill || kind == Drill || (kind == Bench && byHand);
    }
    constexpr std::pair<std::string_view, MachineKind> onlyOn[] = {{"milling.", Mill},
                                                                   {"shaping.surface", Shaper},
                                                                   {"shaping.broaching", Broach},
                                                                   {"sawing.", Saw},
                                                                   {"grinding.cylindrical", CylindricalGrinder},
                                                                   {"grinding.surface", SurfaceGrinder}};
    for (const auto& [prefix, needed] : onlyOn) {
        if (calc.starts_with(prefix))
            return kind == needed;
    }
    return true;
}

Text sizeFault(const Machine& machine, const Step& step, const Result& result)
{
    const auto input = [&](const char* name) { return result.inputs[name].as<Length>(); };
    const auto output = [&](const char* name) { return result.outputs[name].as<Length>(); };
    switch (machine.kind) {
    case MachineKind::Lathe:
    case MachineKind::CylindricalGrinder:
        return firstOf(diameterFault(machine, std::max(input("diameter"), input("final_diameter"))),
                       lengthFault(machine, input("length")));
    case MachineKind::Drill:
        return result.inputs["operation"].text() == "drill" ? diameterFault(machine, input("diameter")) : Text();
    case MachineKind::Saw:
        return firstOf(diameterFault(machine, input("diameter")), widthFault(machine, input("width")));
    case MachineKind::Mill:
        return step.calc.starts_with("milling.") ? lengthFault(machine, output("travel")) : Text();
    case MachineKind::Shaper:
        return firstOf(lengthFault(machine, output("stroke_length")), widthFault(machine, input("width")));
    case MachineKind::Broach:
        return lengthFault(machine, output("travel"));
    case MachineKind::SurfaceGrinder:
        return firstOf(lengthFault(machine, input("length")), widthFault(machine, input("width")));
    case MachineKind::Bench:
        break;
    }
    return {};
}

Text stockFault(const Machine& machine, const Stock& stock)
{
    const bool sized = stock.shape != StockShape::Casting && stock.shape != StockShape::Forging;
    if (sized && machine.kind == MachineKind::Lathe)
        return firstOf(diameterFault(machine, stock.swing()), lengthFault(machine, stock.length));
    if (machine.kind == MachineKind::Saw && stock.shape != StockShape::Block)
        return diameterFault(machine, stock.swing());
    return {};
}

} // namespace swarf
