#include "catalog/machining/gearing/thread_cutting_inputs.h"

#include "base/refusal.h"
#include "machining/gearing/thread_designation.h"

#include <algorithm>

namespace swarf {
namespace {

std::optional<DesignatedThread> threadOf(const Record& inputs)
{
    constexpr std::pair<const char*, PitchSystem> pitches[] = {{"pitch", PitchSystem::Millimetres},
                                                               {"threads_per_inch", PitchSystem::ThreadsPerInch},
                                                               {"module", PitchSystem::Module},
                                                               {"diametral_pitch", PitchSystem::DiametralPitch}};
    for (const auto& [name, system] : pitches) {
        const bool worm = system == PitchSystem::Module || system == PitchSystem::DiametralPitch;
        if (inputs[name].number() > 0)
            return DesignatedThread{.family = worm ? ThreadFamily::Worm : ThreadFamily::Unstated,
                                    .pitch = {system, inputs[name].number()}};
    }
    try {
        return readThreadDesignation(inputs["thread"].text());
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

struct Profile {
    const char* form = "metric";
    std::optional<Angle> angle;
    std::optional<Length> depth;
    std::optional<Length> pitchLineDepth; ///< under the major diameter
};

/// What differs from the ISO profile of `form`. Unified threads have the metric one.
Profile profileOf(const DesignatedThread& thread, bool internal)
{
    const Length pitch = thread.pitch.length();
    if (thread.family == ThreadFamily::Whitworth) {
        // BS 84. A nut is bored larger than its basic size, so it is cut only from there to the major diameter.
        const Length depth = 0.640327 * pitch;
        return {"metric", 55_deg, internal ? std::nullopt : std::optional(depth), depth / 2};
    }
    if (thread.family == ThreadFamily::Acme) {
        // ASME B1.5: the root's allowance on the diameter is 0.020 in, or 0.010 in above 10 TPI.
        return {"trapezoidal", 29_deg, pitch / 2 + oneInch * (thread.pitch.number > 10 ? 0.005 : 0.010)};
    }
    if (thread.family == ThreadFamily::Worm) {
        // Engineering defaults: a module worm has 20° flanks, a diametral-pitch one 14.5°.
        const Length module = pitch / pi;
        return thread.pitch.system == PitchSystem::Module ? Profile{"trapezoidal", 40_deg, 2.2 * module, module}
                                                          : Profile{"trapezoidal", 29_deg, 2.157 * module, module};
    }
    return {thread.family == ThreadFamily::Trapezoidal ? "trapezoidal" : "metric"};
}

} // namespace

Record threadCuttingInputs(const Record& changeGearInputs, const Record& given)
{
    const std::optional<DesignatedThread> thread = threadOf(changeGearInputs);
    if (!thread)
        return {};
    const bool internal = given.has("surface") ? given["surface"] == Value("internal") : thread->internal;
    const Profile profile = profileOf(*thread, internal);
    Record inputs{{"form", profile.form},
                  {"pitch", thread->pitch.length().value()},
                  {"starts", std::max<double>(thread->starts, changeGearInputs["starts"].number())}};
    if (thread->diameter)
        inputs.set("diameter", thread->diameter->value());
    if (thread->internal)
        inputs.set("surface", "internal");
    if (profile.angle)
        inputs.set("thread_angle", profile.angle->value());
    if (profile.depth)
        inputs.set("thread_depth", profile.depth->value());
    const std::optional<Length> diameter = given.has("diameter") ? given["diameter"].as<Length>() : thread->diameter;
    if (profile.pitchLineDepth && diameter && *diameter > 2 * *profile.pitchLineDepth)
        inputs.set("pitch_diameter", (*diameter - 2 * *profile.pitchLineDepth).value());
    for (const char* shared : {"length", "spindle_speed"}) {
        if (changeGearInputs.has(shared))
            inputs.set(shared, changeGearInputs[shared]);
    }
    return inputs;
}

Record handAndStartsOf(const std::string& name)
{
    const std::optional<DesignatedThread> thread = threadOf({{"thread", name}});
    Record inputs;
    if (thread && thread->leftHand)
        inputs.set("hand", "left");
    if (thread && thread->starts > 1)
        inputs.set("starts", thread->starts);
    return inputs;
}

} // namespace swarf
