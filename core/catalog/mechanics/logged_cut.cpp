#include "catalog/mechanics/logged_cut.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "base/working.h"
#include "catalog/catalog.h"
#include "catalog/inputs.h"
#include "catalog/validation.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr const char* noChannel = "none";
constexpr const char* conditionNames[] = {"feed",           "depth_of_cut", "rake_angle", "cutting_edge_angle",
                                          "chip_thickness", "cutting_speed"};

struct Component {
    const char* input;
    const char* force; ///< its name in mechanics.merchant
    Text label;
    std::vector<std::string> usualNames;
};

std::vector<Component> components()
{
    return {
        {"cutting_channel", "cutting_force", msg("Cutting force"), {}},
        {"feed_channel",
         "feed_force",
         msg("Feed force"),
         {"ff", "feed force", "feed_force", "ft", "thrust", "fx", "fz"}},
        {"radial_channel", "radial_force", msg("Radial force"), {"fp", "fr", "radial force", "radial_force", "fy"}}};
}

std::optional<std::size_t> channelOf(const Value& choice)
{
    return choice.isText() && choice.text() != noChannel ? std::optional(std::stoul(choice.text())) : std::nullopt;
}

std::optional<LogWindow> windowIn(const Record& values, const std::string& name)
{
    const std::optional<Seconds> from = values[name + "_from"].as<Seconds>();
    const std::optional<Seconds> to = values[name + "_to"].as<Seconds>();
    return from && to ? std::optional(LogWindow{*from, *to}) : std::nullopt;
}

void checkWindows(const ForceLog& log, const Record& values, const CutWindows& windows)
{
    if (values.has("idle_from") != values.has("idle_to"))
        refuse(values.has("idle_to") ? "idle_from" : "idle_to", msg("Give both ends of the idle window, or neither."));
    for (const auto& [input, window] : {std::pair("idle_to", windows.idle), {"cutting_to", windows.cutting}}) {
        if (window && rowsIn(log, *window).size() == 0)
            refuse(input, msg("No sample lies in this window. The log runs from %1 to %2.", Seconds(log.times.front()),
                              Seconds(log.times.back())));
    }
    if (windows.idle && windows.idle->from < windows.cutting.to && windows.cutting.from < windows.idle->to)
        refuse("idle_to", msg("The two windows overlap. Move one of them."));
}

/// The channels from the largest force to the smallest.
std::vector<std::size_t> bySize(const ForceLog& log)
{
    std::vector<double> sizes;
    std::vector<std::size_t> order;
    for (const LogChannel& channel : log.channels) {
        order.push_back(order.size());
        sizes.push_back(abs(levelOf(channel, {0, log.times.size()}).value_or(ChannelLevel()).mean));
    }
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t channel) { return sizes[channel]; });
    return order;
}

} // namespace

Text LoggedCut::answer() const
{
    std::vector<Text> parts;
    for (const LoggedForce& each : forces)
        parts.push_back(notation("%1 %2", each.name, each.force));
    return windows.idle ? msg("With the idle offset taken out: %1.", Text::list(parts))
                        : msg("With no idle window to take an offset from: %1.", Text::list(parts));
}

Record LoggedCut::kienzleTest() const
{
    Record test;
    for (const char* name : {"feed", "depth_of_cut", "cutting_force"}) {
        if (!merchantInputs.has(name))
            refuse(name, msg("A test for the Kienzle constants needs the feed and the depth of cut."));
        test.set(name, merchantInputs[name]);
    }
    return test;
}

std::vector<InputSpec> loggedCutInputs(const ForceLog& log)
{
    Inputs in;
    Choices channels;
    for (const LogChannel& channel : log.channels)
        channels.emplace_back(std::to_string(channels.size()), Text::verbatim(channel.name));
    std::string channel;
    in.section(msg("Channels"));
    for (const Component& component : components()) {
        const bool first = in.specs().empty();
        InputRule rule = in.choice(component.input, channel, component.label, channels);
        if (first) {
            rule.required().help(msg("Dynamometers name their axes in different ways: check the guess."));
            channels.emplace_back(noChannel, msg("not measured"));
        }
    }
    bool pulledIn = false;
    in.add("pulled_in", pulledIn, msg("The tool is pulled into the work"))
        .help(msg("The feed and radial forces then count as negative; otherwise as positive, whatever their sign in "
                  "the log."))
        .advanced();
    std::optional<Seconds> time;
    in.section(msg("Windows"));
    in.add("idle_from", time, msg("Idle from")).anySign().help(msg("Leave both ends empty to take out no offset."));
    in.add("idle_to", time, msg("Idle to")).anySign();
    in.required("cutting_from", time, msg("Cutting from")).anySign();
    in.required("cutting_to", time, msg("Cutting to")).anySign();

    std::vector<InputSpec> inputs = in.specs();
    for (const char* name : conditionNames) {
        InputSpec& condition = inputs.emplace_back(*calculatorNamed("mechanics.merchant").input(name));
        condition.section = msg("Cut");
        condition.alternatives.clear();
        condition.advanced = false;
    }
    return inputs;
}

Record guessLoggedCut(const ForceLog& log)
{
    std::vector<std::size_t> unused = bySize(log);
    const CutWindows windows = guessWindows(log, unused.front());
    Record values{{"cutting_from", windows.cutting.from.value()}, {"cutting_to", windows.cutting.to.value()}};
    if (windows.idle)
        values.merge({{"idle_from", windows.idle->from.value()}, {"idle_to", windows.idle->to.value()}});
    for (const Component& component : components()) {
        auto found = std::ranges::find_if(unused, [&](std::size_t channel) {
            return std::ranges::count(component.usualNames, lowerCase(log.channels[channel].name)) > 0;
        });
        if (found == unused.end())
            found = unused.begin();
        values.set(component.input, unused.empty() ? noChannel : std::to_string(*found));
        if (!unused.empty())
            unused.erase(found);
    }
    return values;
}

std::vector<std::size_t> chosenChannels(const Record& values)
{
    std::vector<std::size_t> channels;
    for (const Component& component : components()) {
        if (const auto channel = channelOf(values[component.input]);
            channel && std::ranges::count(channels, *channel) == 0)
            channels.push_back(*channel);
    }
    return channels;
}

std::optional<CutWindows> chosenWindows(const Record& values)
{
    const std::optional<LogWindow> cutting = windowIn(values, "cutting");
    return cutting ? std::optional(CutWindows{windowIn(values, "idle"), *cutting}) : std::nullopt;
}

LoggedCut loggedCut(const ForceLog& log, const Record& values)
{
    Working silent = Working::silent();
    const Record valid = validated(loggedCutInputs(log), values, silent);
    LoggedCut cut{chosenWindows(valid).value()};
    checkWindows(log, valid, cut.windows);
    for (const Component& component : components()) {
        const std::optional<std::size_t> channel = channelOf(valid[component.input]);
        if (!channel)
            continue;
        if (std::ranges::count(cut.forces, *channel, &LoggedForce::channel) > 0)
            refuse(component.input,
                   msg("“%1” is chosen for two forces. Choose another for one of them.", log.channels[*channel].name));
        const std::optional<CutLevels> levels = levelsOf(log, *channel, cut.windows);
        if (!levels)
            refuse(component.input, msg("“%1” has only blanks in one of the windows.", log.channels[*channel].name));
        const bool negative = !cut.forces.empty() && valid["pulled_in"].flag();
        cut.forces.push_back({component.label, *channel, *levels, abs(levels->net()) * (negative ? -1 : 1)});
        cut.merchantInputs.set(component.force, cut.forces.back().force.value());
    }
    for (const char* name : conditionNames) {
        if (values.has(name))
            cut.merchantInputs.set(name, valid[name]);
    }
    return cut;
}

} // namespace swarf
