#include "planning/part_checks.h"

#include "routing/stock_choice.h"
#include "units/rounding.h"

namespace swarf {
namespace {

Text turnedShortfall(const Stock& stock, const PartShape& shape)
{
    Length across = stock.shape == StockShape::Hexagon ? stock.across : stock.diameter;
    if (stock.shape == StockShape::Block)
        across = std::min(stock.width, stock.height);
    for (const Span& span : shape.baseOutside.spans()) {
        // Under flats the corners of a hexagon bar count.
        const auto covers = [&](const Feature& flats) {
            return flats.type == FeatureType::Flats && flats.start <= span.from + sameWithin &&
                   flats.end() >= span.to - sameWithin && !exceeds(flats.across, across);
        };
        const Length available = std::ranges::any_of(shape.features, covers) ? stock.swing().value() + 0.1_mm : across;
        if (exceeds(span.largest(), available))
            return msg("The stock is %1 across, and the part ⌀%2", across, span.largest());
    }
    if (exceeds(shape.length(), stock.length))
        return msg("The stock is %1 long, and the part %2", stock.length, shape.length());
    const Length bore = shape.baseInside.smallestIn(0_mm, shape.length());
    if (stock.shape == StockShape::Tube && exceeds(stock.innerDiameter, bore))
        return msg("The tube’s bore is ⌀%1, and the part’s smallest is ⌀%2", stock.innerDiameter, bore);
    return {};
}

Text prismaticShortfall(const Stock& stock, const PartShape& shape)
{
    const std::array<Length, 3> sizes = stockAlongPart(stock, shape.size);
    bool holds = stock.shape != StockShape::Tube;
    for (std::size_t axis = 0; axis < sizes.size(); ++axis) {
        holds = holds && !exceeds(shape.size.at(axis), sizes.at(axis));
        const bool alongBar = stock.shape != StockShape::Block && sizes.at(axis) == stock.length &&
                              sizes.at((axis + 1) % 3) == sizes.at((axis + 2) % 3);
        if (alongBar)
            holds = holds && !exceeds(hypot(shape.size.at((axis + 1) % 3), shape.size.at((axis + 2) % 3)),
                                      stock.swing().value());
    }
    return holds ? Text()
                 : msg("The stock does not hold a part of %1 × %2 × %3", bare(shape.size[0]), bare(shape.size[1]),
                       shape.size[2]);
}

} // namespace

Text stockShortfall(const Stock& stock, const PartShape& shape)
{
    if (stock.shape == StockShape::Casting || stock.shape == StockShape::Forging || !shape.isDescribed())
        return {};
    return shape.turned ? turnedShortfall(stock, shape) : prismaticShortfall(stock, shape);
}

void checkPart(const Plan& plan, const PartShape& shape, std::vector<Finding>& findings)
{
    for (const FeatureFault& fault : shape.faults)
        findings.push_back({.message = fault.message, .feature = fault.id, .input = fault.field});
    const Text shortfall = plan.part.stock && shape.faults.empty() ? stockShortfall(*plan.part.stock, shape) : Text();
    if (shortfall.empty())
        return;
    const Stock enough = chooseStock(shape).stock;
    findings.push_back({.code = "stock",
                        .message = msg("%1. This would do: %2.", shortfall, enough.described()),
                        .input = "shape",
                        .fix = Fix{msg("Take that stock"), [enough](Plan& changed) { changed.part.stock = enough; }}});
}

Text processLabel(std::string_view process)
{
    const std::pair<std::string_view, Text> labels[] = {{"sawing", msg("sawing")},
                                                        {"rough_turning", msg("rough turning")},
                                                        {"semi_finish_turning", msg("semi-finish turning")},
                                                        {"finish_turning", msg("finish turning")},
                                                        {"drilling", msg("drilling")},
                                                        {"rough_boring", msg("rough boring")},
                                                        {"finish_boring", msg("finish boring")},
                                                        {"fine_boring", msg("fine boring")},
                                                        {"reaming", msg("reaming")},
                                                        {"rough_milling", msg("rough milling")},
                                                        {"finish_milling", msg("finish milling")},
                                                        {"shaping", msg("shaping")},
                                                        {"broaching", msg("broaching")},
                                                        {"grinding", msg("grinding")},
                                                        {"honing", msg("honing")},
                                                        {"lapping", msg("lapping")},
                                                        {"tapping", msg("tapping")}};
    for (const auto& [name, label] : labels) {
        if (name == process)
            return label;
    }
    return Text::verbatim(process);
}

} // namespace swarf
