#include "catalog/catalog.h"

#include "base/refusal.h"
#include "base/strings.h"

#include <algorithm>

namespace swarf {

#define CALCULATOR(make, id) Calculator make();
#include "catalog/calculator_list.h"
#undef CALCULATOR

namespace {

/// Making every calculator takes longer than running one, so a search makes only the one that it finds.
template <Calculator (*Make)()>
const Calculator& madeOnce()
{
    static const Calculator calculator = Make();
    return calculator;
}

struct Entry {
    std::string_view id;
    const Calculator& (*calculator)();
};

constexpr Entry entries[] = {
#define CALCULATOR(make, id) {id, madeOnce<make>},
#include "catalog/calculator_list.h"
#undef CALCULATOR
};

std::vector<Calculator> makeAll()
{
    std::vector<Calculator> calculators;
    calculators.reserve(std::size(entries));
    for (const Entry& entry : entries)
        calculators.push_back(entry.calculator());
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
    const Entry* found = std::ranges::find(entries, id, &Entry::id);
    return found != std::end(entries) ? &found->calculator() : nullptr;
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
