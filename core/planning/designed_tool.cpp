#include "planning/designed_tool.h"

#include "base/presenter.h"
#include "catalog/calculator.h"

#include <algorithm>

namespace swarf {
namespace {

/// A design's outputs, over its inputs as used.
class Design {
public:
    explicit Design(const Result& result) : m_values(result.inputs) { m_values.merge(result.outputs); }

    [[nodiscard]] const Value& operator[](std::string_view name) const { return m_values[name]; }
    [[nodiscard]] bool is(std::string_view name, std::string_view choice) const
    {
        return m_values[name].text() == choice;
    }
    [[nodiscard]] std::optional<Length> length(std::string_view name) const { return m_values[name].as<Length>(); }
    [[nodiscard]] std::optional<Angle> angle(std::string_view name) const { return m_values[name].as<Angle>(); }
    [[nodiscard]] int count(std::string_view name) const { return static_cast<int>(m_values[name].number()); }
    /// For a tool's name.
    [[nodiscard]] Text size(std::string_view name) const { return bare(Length(m_values[name].number())); }

    /// Those of `names` that it has, after `fixed`.
    [[nodiscard]] Record with(Record fixed, std::initializer_list<const char*> names) const
    {
        for (const char* name : names) {
            if (m_values.has(name))
                fixed.set(name, m_values[name]);
        }
        return fixed;
    }

private:
    Record m_values;
};

struct Draft {
    Text name;
    DesignedTool made;
};

Step stepOf(const char* calc, Record inputs)
{
    return {.calc = calc, .inputs = std::move(inputs)};
}

DesignedTool singlePoint(const Design& design, const std::string& use)
{
    Tool tool{.kind = "turning", .rakeAngle = design.angle("rake_angle")};
    if (use == "parting") {
        tool.kind = "grooving";
        tool.widthOfCut = design.length("blade_width");
        Record inputs = design.with({{"operation", "parting"}}, {"feed", "diameter"});
        if (design.length("work_diameter"))
            inputs.set("diameter", design["work_diameter"]);
        return {tool, stepOf("lathe.facing", inputs), {"diameter"}};
    }
    tool.cuttingEdgeAngle = design.angle("cutting_edge_angle");
    const Record cut = design.with({}, {"depth_of_cut", "feed", "diameter"});
    if (use == "facing")
        return {tool, stepOf("lathe.facing", design.with({{"operation", "facing"}}, {"feed"})), {"diameter"}};
    if (use == "shaping") {
        tool.kind = "shaping";
        return {tool, stepOf("shaping.surface", design.with({}, {"feed"})), {"length", "width", "cutting_speed"}};
    }
    Step step = stepOf("lathe.turning", cut);
    if (use == "boring") {
        tool.kind = "boring";
        tool.shankDiameter = design.is("section", "round") ? design.length("shank_height") : std::nullopt;
        step.inputs.set("operation", "boring");
    }
    return {tool, step, {"diameter", "final_diameter", "length"}};
}

Draft groundTool(const Design& design)
{
    DesignedTool made = singlePoint(design, design["operation"].text());
    if (made.step->calc == "lathe.turning")
        made.step->inputs = design.with(made.step->inputs, {"length"});
    else
        made.toAsk.emplace_back("width_of_cut");
    return {msg("Lathe tool, edge %1, rake %2", *design.angle("cutting_edge_angle"), *design.angle("rake_angle")),
            made};
}

Draft tippedTool(const Design& design)
{
    const DesignedTool made = singlePoint(design, design["tool"].text());
    if (design.is("section", "round"))
        return {msg("Tipped tool ⌀%1", design.size("shank_height")), made};
    return {msg("Tipped tool %1 × %2", design.size("shank_width"), design.size("shank_height")), made};
}

/// Its kind is its own, so that no plan takes it for a plain groove of its width.
Draft formTool(const Design& design)
{
    const Text name = msg("Form tool, %1 wide, %2 deep", design.size("width"), design.size("profile_depth"));
    const Tool tool{.kind = "form", .rakeAngle = design.angle("rake_angle"), .widthOfCut = design.length("width")};
    if (design.is("surface", "internal"))
        return {name, {tool}};
    const auto diameterOf = [](const Value& point) { return point["diameter"].number(); };
    const auto [smallest, largest] = std::ranges::minmax(design["points"].list(), {}, diameterOf);
    const Record plunge{{"operation", "grooving"},
                        {"diameter", largest["diameter"]},
                        {"inner_diameter", smallest["diameter"]},
                        {"groove_width", design["width"]},
                        {"feed", design["feed"]}};
    return {name, {tool, stepOf("lathe.facing", plunge), {"diameter", "cutting_speed"}}};
}

Draft twistDrill(const Design& design)
{
    const Tool tool{.kind = "drill",
                    .diameter = design.length("diameter"),
                    .teeth = 2,
                    .pointAngle = design.angle("point_angle"),
                    .cuttingLength = design.length("flute_length")};
    const Record hole = design.with({{"operation", "drill"}, {"length", design["hole_depth"]}}, {"diameter"});
    return {msg("Twist drill ⌀%1 × %2", design.size("diameter"), design.size("flute_length")),
            {tool, stepOf("drilling.hole", hole), {"length", "through", "holes"}}};
}

Tool millingCutter(const Design& design, const char* kind)
{
    return {.kind = kind,
            .diameter = design.length("diameter"),
            .teeth = design.count("teeth"),
            .cuttingEdgeAngle = design.angle("cutting_edge_angle"),
            .rakeAngle = design.angle("rake_angle")};
}

Draft plainMill(const Design& design)
{
    Tool tool = millingCutter(design, "plain_mill");
    tool.cuttingLength = design.length("length");
    const Step step = stepOf("milling.slab", design.with({}, {"width_of_cut", "depth_of_cut", "feed_per_tooth"}));
    return {msg("Plain mill ⌀%1 × %2, %3 teeth", design.size("diameter"), design.size("length"), design.count("teeth")),
            {tool, step, {"length"}}};
}

Draft faceMill(const Design& design)
{
    const Step step = stepOf("milling.face", design.with({{"operation", "face"}}, {"width_of_cut"}));
    return {msg("Face mill ⌀%1, %2 teeth", design.size("diameter"), design.count("teeth")),
            {millingCutter(design, "face_mill"), step, {"length", "depth_of_cut"}}};
}

Draft broach(const Design& design)
{
    const Tool tool{.kind = "broach", .cuttingLength = design.length("toothed_length")};
    const Record pull = design.with({{"broach_length", design["toothed_length"]}}, {"length", "cutting_speed"});
    return {msg("Broach %1 to %2, %3 long", design.size("start_size"), design.size("final_size"),
                design.size("overall_length")),
            {tool, stepOf("shaping.broaching", pull), {"cutting_speed"}}};
}

Draft tap(const Design& design)
{
    const Tool tool{.kind = "tap", .diameter = design.length("diameter"), .pitch = design.length("pitch")};
    const Step step = stepOf("drilling.tapping", design.with({}, {"diameter", "pitch", "through", "taps_in_set"}));
    return {msg("Tap %1 × %2", design.size("diameter"), design.size("pitch")), {tool, step, {"length", "holes"}}};
}

Draft die(const Design& design)
{
    return {msg("Die %1 × %2", design.size("diameter"), design.size("pitch")),
            {{.kind = "die", .diameter = design.length("diameter"), .pitch = design.length("pitch")}}};
}

Draft chaser(const Design& design)
{
    return {msg("Chaser for a pitch of %1", design.size("pitch")),
            {{.kind = "chaser", .pitch = design.length("pitch")}}};
}

Draft moduleCutter(const Design& design)
{
    return {msg("Gear cutter, module %1, for %2 teeth", design.size("module"), design.count("gear_teeth")),
            {millingCutter(design, "gear_cutter")}};
}

Draft shaperCutter(const Design& design)
{
    return {msg("Shaper cutter, module %1, %2 teeth", design.size("module"), design.count("teeth")),
            {{.kind = "gear_shaper", .diameter = design.length("tip_diameter"), .teeth = design.count("teeth")}}};
}

Draft hob(const Design& design)
{
    return {msg("Hob ⌀%1, module %2", design.size("diameter"), design.size("module")), {millingCutter(design, "hob")}};
}

struct Drafter {
    std::string_view calc;
    Draft (*draft)(const Design& design);
};

constexpr Drafter drafters[] = {
    {"geometry.recommended_angles", groundTool},
    {"design.single_point", tippedTool},
    {"design.form_tool", formTool},
    {"design.drill", twistDrill},
    {"design.plain_mill", plainMill},
    {"design.face_mill", faceMill},
    {"design.broach", broach},
    {"design.tap", tap},
    {"design.die", die},
    {"threading.chaser", chaser},
    {"design.module_cutter", moduleCutter},
    {"design.gear_shaper", shaperCutter},
    {"design.hob", hob},
};

} // namespace

bool designsATool(std::string_view calc)
{
    return std::ranges::count(drafters, calc, &Drafter::calc) > 0;
}

std::optional<DesignedTool> designedTool(std::string_view calc, const Record& given, const Result& result,
                                         const Presenter& presenter)
{
    if (!designsATool(calc))
        return std::nullopt;
    const Design design(result);
    Draft draft = std::ranges::find(drafters, calc, &Drafter::calc)->draft(design);
    Tool& tool = draft.made.tool;
    tool.name = presenter.plain(draft.name);
    tool.toolMaterial = design.is("tool_material", "carbide") ? "carbide" : "hss";
    tool.source = "own design";
    tool.extra.set(designField, Record{{"version", designVersion}, {"calc", std::string(calc)}, {"inputs", given}});
    return std::move(draft.made);
}

} // namespace swarf
