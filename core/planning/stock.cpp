#include "planning/stock.h"

#include "base/refusal.h"
#include "catalog/inputs.h"
#include "catalog/records.h"

namespace swarf {
namespace {

Area sectionOf(const Stock& stock)
{
    switch (stock.shape) {
    case StockShape::Tube:
        return pi / 4 * (squared(stock.diameter) - squared(stock.innerDiameter));
    case StockShape::Hexagon:
        return std::numbers::sqrt3 / 2 * squared(stock.across);
    case StockShape::Block:
        return stock.width * stock.height;
    default:
        return pi / 4 * squared(stock.diameter);
    }
}

} // namespace

std::optional<Mass> Stock::massOf(std::optional<Density> density) const
{
    if (shape == StockShape::Casting || shape == StockShape::Forging)
        return mass;
    return density ? std::optional<Mass>(*density * sectionOf(*this) * length) : std::nullopt;
}

std::optional<Length> Stock::swing() const
{
    switch (shape) {
    case StockShape::Round:
    case StockShape::Tube:
        return diameter;
    case StockShape::Hexagon:
        return 2 / std::numbers::sqrt3 * across;
    case StockShape::Block:
        return hypot(width, height);
    default:
        return std::nullopt;
    }
}

Text Stock::described() const
{
    switch (shape) {
    case StockShape::Round:
        return msg("Round bar ⌀%1 × %2", bare(diameter), length);
    case StockShape::Tube:
        return msg("Tube ⌀%1/⌀%2 × %3", bare(diameter), bare(innerDiameter), length);
    case StockShape::Hexagon:
        return msg("Hexagon bar %1 across × %2", bare(across), length);
    case StockShape::Block:
        return msg("Block %1 × %2 × %3", bare(length), bare(width), height);
    case StockShape::Casting:
        return msg("Casting, %1", mass);
    case StockShape::Forging:
        break;
    }
    return msg("Forging, %1", mass);
}

void declareFields(Inputs& in, Stock& stock)
{
    in.choice("shape", stock.shape, msg("Shape"),
              {{StockShape::Round, "round", msg("Round bar")},
               {StockShape::Tube, "tube", msg("Tube")},
               {StockShape::Hexagon, "hexagon", msg("Hexagon bar")},
               {StockShape::Block, "block", msg("Block")},
               {StockShape::Casting, "casting", msg("Casting")},
               {StockShape::Forging, "forging", msg("Forging")}});
    in.required("diameter", stock.diameter, msg("Diameter")).when("shape", {"round", "tube"});
    in.required("inner_diameter", stock.innerDiameter, msg("Inner diameter")).when("shape", {"tube"});
    in.required("across", stock.across, msg("Across flats")).when("shape", {"hexagon"});
    in.required("length", stock.length, msg("Length")).when("shape", {"round", "tube", "hexagon", "block"});
    in.required("width", stock.width, msg("Width")).when("shape", {"block"});
    in.required("height", stock.height, msg("Height")).when("shape", {"block"});
    in.required("mass", stock.mass, msg("Mass")).when("shape", {"casting", "forging"});
}

Stock stockFrom(const Record& record)
{
    auto stock = fromRecord<Stock>(record);
    if (stock.shape == StockShape::Tube && stock.innerDiameter >= stock.diameter)
        refuse("inner_diameter", msg("The tube’s inner diameter, %1, must be below its diameter, %2.",
                                     stock.innerDiameter, stock.diameter));
    return stock;
}

} // namespace swarf
