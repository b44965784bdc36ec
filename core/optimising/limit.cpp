#include "optimising/limit.h"

namespace swarf {
namespace {

const std::pair<const char*, Text>& wordsOf(Limit limit)
{
    static const std::vector<std::pair<const char*, Text>> words{
        {"none", {}},
        {"locked", msg("locked")},
        {"machine", msg("the machine’s range")},
        {"library", msg("the library’s range")},
        {"no_data", msg("no cutting data")},
        {"power", msg("motor power")},
        {"torque", msg("spindle torque")},
        {"tool_life", msg("an edge must last the step")},
        {"wear", msg("wear outweighs the gain")},
        {"finish", msg("surface finish")},
        {"unknown_finish", msg("a finishing cut")},
        {"deflection", msg("bending of the work")},
        {"clamping", msg("the holding")},
        {"tool", msg("the tool’s strength")},
        {"work", msg("the work’s stiffness")},
        {"operator", msg("stopping by hand")},
        {"unchecked_load", msg("the load is not known")},
        {"one_pass", msg("one pass already")},
    };
    return words.at(static_cast<std::size_t>(limit));
}

} // namespace

const char* limitName(Limit limit)
{
    return wordsOf(limit).first;
}

Text limitLabel(Limit limit)
{
    return wordsOf(limit).second;
}

} // namespace swarf
