#include "optimising/cut_values.h"

#include <algorithm>

namespace swarf {

const char* cutValueName(CutValue value)
{
    constexpr std::array names{"speed", "feed", "passes"};
    return names.at(static_cast<std::size_t>(value));
}

Text cutValueLabel(CutValue value)
{
    return std::array{msg("Speed"), msg("Feed"), msg("Passes")}.at(static_cast<std::size_t>(value));
}

const std::vector<std::string>& inputsOf(CutValue value)
{
    static const std::array<std::vector<std::string>, 3> inputs{{{"cutting_speed", "spindle_speed", "stroke_rate"},
                                                                 {"feed", "feed_per_tooth", "feed_rate"},
                                                                 {"depth_of_cut", "passes"}}};
    return inputs.at(static_cast<std::size_t>(value));
}

bool isLocked(const Step& step, CutValue value)
{
    return std::ranges::find_first_of(step.locked, inputsOf(value)) != step.locked.end();
}

void setLocked(Step& step, CutValue value, bool locked)
{
    const std::vector<std::string>& inputs = inputsOf(value);
    std::erase_if(step.locked, [&](const std::string& name) { return std::ranges::count(inputs, name) > 0; });
    if (!locked)
        return;
    const auto typed = std::ranges::find_if(inputs, [&](const std::string& name) { return step.inputs.has(name); });
    step.locked.push_back(typed != inputs.end() ? *typed : inputs.front());
}

} // namespace swarf
