#include "planning/pass_steps.h"

#include <algorithm>

namespace swarf {

std::vector<Step> turningStepsOf(const Result& conditions)
{
    constexpr const char* settings[] = {"depth_of_cut", "feed", "spindle_speed"};
    std::vector<Step> steps;
    for (const Value& pass : conditions.outputs["pass_table"].list()) {
        const std::string process = pass["kind"].text() + "_turning";
        const auto unchanged = [&](const char* name) { return steps.back().inputs[name] == pass[name]; };
        if (steps.empty() || steps.back().process != process || !std::ranges::all_of(settings, unchanged)) {
            Record inputs{{"diameter", pass["diameter"]}, {"length", conditions.inputs["length"]}, {"through", false}};
            for (const char* name : settings)
                inputs.set(name, pass[name]);
            if (conditions.inputs.has("cutting_edge_angle"))
                inputs.set("cutting_edge_angle", conditions.inputs["cutting_edge_angle"]);
            steps.push_back({.calc = "lathe.turning", .inputs = inputs, .process = process});
        }
        steps.back().inputs.set("final_diameter", pass["diameter"].number() - 2 * pass["depth_of_cut"].number());
    }
    if (!steps.empty())
        steps.back().inputs.set("final_diameter", conditions.inputs["final_diameter"]);
    return steps;
}

} // namespace swarf
