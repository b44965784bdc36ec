#include "catalog/catalog.h"

#include "base/refusal.h"
#include "base/strings.h"

#include <algorithm>

namespace swarf {

#define CALCULATOR(make) Calculator make();
#include "catalog/calculator_list.h"
#undef CALCULATOR

namespace {

using Maker = Calculator (*)();

constexpr Maker makers[] = {
#define CALCULATOR(make) make,
#include "catalog/calculator_list.h"
#undef CALCULATOR
};

std::vector<Calculator> makeAll()
{
    std::vector<Calculator> calculators;
    calculators.reserve(std::size(makers));
    for (const Maker make : makers)
        calculators.push_back(make());
    return calculators;
}

} // namespace

const std::vector<Calculator>& allCalculators()
{
    static const std::vector<Calculator> calculators = makeAll();
    return calculators;
}

const Calculator* findCalculator(std::string_view id)
{
    const auto found = std::ranges::find(allCalculators(), id, &Calculator::id);
    return found != allCalculators().end() ? &*found : nullptr;
}

const Calculator& calculatorNamed(std::string_view id)
{
    if (const Calculator* calculator = findCalculator(id))
        return *calculator;
    std::vector<std::string> ids;
    for (const Calculator& calculator : allCalculators())
        ids.emplace_back(calculator.id());
    refuse("calculator",
           msg("There is no calculator “%1”. The nearest id is “%2”.", shortened(id, 60), nearestName(id, ids)));
}

} // namespace swarf
