#include "report/card/sheets.h"
#include "units/unit_table.h"

namespace swarf::card {
namespace {

using namespace pdf;

template <class T>
Cell numberCell(const std::optional<T>& value, const Text& remark = {}, Type type = bodyType)
{
    return value ? withRemark(Cell(bare(*value), type), remark) : Cell();
}

/// The cutting columns of one step. Where a number means something special in its process, a remark says what.
class CutCells {
public:
    CutCells(const Step& step, const StepResult& cut, bool inBore, UnitSystem units)
        : m_calc(step.calc), m_cut(cut), m_inputs(cut.result->inputs), m_outputs(cut.result->outputs), m_inBore(inBore),
          m_units(units)
    {
    }

    [[nodiscard]] std::vector<Cell> all() const
    {
        return {diameter(),
                length(),
                numberCell(m_cut.depth),
                passes(),
                feed(),
                numberCell(m_cut.feedRate, {}, isMilling() || isGrinding() ? boldType : bodyType),
                spindle(),
                cuttingSpeed(),
                minutes(m_cut.machiningTime)};
    }

private:
    [[nodiscard]] bool isMilling() const { return m_calc.starts_with("milling."); }
    [[nodiscard]] bool isGrinding() const { return m_calc.starts_with("grinding."); }
    [[nodiscard]] bool keepsSurfaceSpeed() const { return m_inputs["speed_mode"].text() == "constant_surface"; }

    [[nodiscard]] Cell diameter() const
    {
        if (isMilling())
            return numberCell(m_cut.diameter, msg("cutter"));
        if (isGrinding())
            return numberCell(m_cut.diameter, msg("%1 off a side", bare(Length(m_inputs["allowance"].number()))));
        // The calculator always works from the larger diameter to the smaller; a groove in a bore is cut outwards.
        if (m_inBore && m_inputs["operation"].text() == "grooving" && m_cut.diameter)
            return numberCell(m_inputs["diameter"].as<Length>(), msg("from %1", bare(*m_cut.diameter)));
        const auto before = m_inputs[m_inputs.has("initial_diameter") ? "initial_diameter" : "diameter"].as<Length>();
        const bool changes = before && *before > 0_mm && before != m_cut.diameter;
        return numberCell(m_cut.diameter, changes ? msg("from %1", bare(*before)) : Text());
    }

    [[nodiscard]] Cell length() const
    {
        if (!m_cut.length && m_calc == "lathe.facing") {
            const Length across(m_inputs["diameter"].number() - m_inputs["inner_diameter"].number());
            return numberCell(std::optional(across / 2), msg("radial"));
        }
        const auto stroke = m_outputs["stroke_length"].as<Length>();
        return numberCell(m_cut.length, stroke ? msg("stroke %1", bare(*stroke)) : Text());
    }

    [[nodiscard]] Cell passes() const
    {
        const auto count = [](const Value& value) { return value.as<int>().value_or(1); };
        const int holes = count(m_inputs["holes"]);
        if (const int taps = count(m_outputs["taps_in_set"]); taps > 1)
            return numberCell(std::optional(taps), holes > 1 ? msg("taps in\n%1 holes", holes) : msg("taps"));
        if (holes > 1)
            return numberCell(m_cut.passes, msg("holes"));
        if (count(m_inputs["cuts"]) > 1)
            return numberCell(m_inputs["cuts"].as<int>(), msg("cuts"));
        const int lanes = count(m_inputs["lanes"]);
        return numberCell(m_cut.passes, lanes > 1 ? msg("× %1 lanes", lanes) : Text());
    }

    [[nodiscard]] Cell feed() const
    {
        const InputSpec* input = m_cut.calculator->input("feed");
        const OutputSpec* output = m_cut.calculator->output("feed");
        // A thread's feed is a size, and needs a size's digits.
        if (input == nullptr && output == nullptr && m_cut.feed)
            return numberCell(std::optional(Length(*m_cut.feed)), msg("lead"), boldType);
        const bool perStroke = (input != nullptr && input->measure == Measure::FeedPerStroke) ||
                               (output != nullptr && output->measure == Measure::FeedPerStroke);
        if (perStroke)
            return numberCell(m_cut.feed, textOf(unitOf(Measure::FeedPerStroke, m_units)), boldType);
        const auto perTooth = m_outputs["feed_per_tooth"].as<FeedPerTooth>();
        if (isMilling())
            return numberCell(m_cut.feed, perTooth ? msg("%1/tooth", bare(*perTooth)) : Text());
        return numberCell(m_cut.feed, {}, isGrinding() ? bodyType : boldType);
    }

    [[nodiscard]] Cell spindle() const
    {
        Text remark;
        if (const auto most = m_inputs["max_spindle_speed"].as<SpindleSpeed>(); most && keepsSurfaceSpeed())
            remark = msg("up to %1", bare(*most));
        else if (keepsSurfaceSpeed())
            remark = msg("first pass");
        else if (m_outputs.has("stroke_rate"))
            remark = msg("double strokes");
        else if (isGrinding())
            remark = msg("work");
        return numberCell(m_cut.spindleSpeed, remark, boldType);
    }

    [[nodiscard]] Cell cuttingSpeed() const
    {
        if (!isGrinding())
            return numberCell(m_cut.cuttingSpeed, keepsSurfaceSpeed() ? msg("constant") : Text());
        const auto wheel = m_outputs["cutting_speed"].as<CuttingSpeed>();
        return numberCell(m_cut.cuttingSpeed, wheel ? msg("work\n(wheel %1)", bare(*wheel)) : msg("work"));
    }

    const std::string& m_calc;
    const StepResult& m_cut;
    const Record& m_inputs;
    const Record& m_outputs;
    bool m_inBore;
    UnitSystem m_units;
};

constexpr std::size_t cutColumns = 9;

Row stepRow(const Source& source, StepPlace place)
{
    const Step& step = source.plan.operations[place.operation].steps[place.index];
    const StepResult& cut = source.evaluation.step(place);
    Row row{{textOf(place.index + 1), stepTitle(step), Cell(source.toolName(step.tool), smallType)}};
    const PartShape& shape = *source.evaluation.shape;
    const bool inBore = std::ranges::any_of(featuresOf(step, shape),
                                            [&](std::size_t index) { return shape.features[index].isInternal(); });
    if (cut.result)
        std::ranges::move(CutCells(step, cut, inBore, source.options.units).all(), std::back_inserter(row.cells));
    else if (cut.complete)
        row.cells.emplace_back(Text(), bodyType, cutColumns);
    else
        row.cells.emplace_back(msg("Not computed: see the errors above."), boldType, cutColumns);
    const Time typed = step.isComputed() ? 0_min : step.time.value_or(0_min);
    row.cells.emplace_back(minutes(step.auxiliaryTime + typed));
    return row;
}

} // namespace

Table stepTable(const Source& source, std::size_t operation)
{
    Table table{{{msg("Step"), Align::Right},
                 {msg("What to do")},
                 {msg("Tool")},
                 source.column(msg("Diameter"), Measure::Length),
                 source.column(msg("Length"), Measure::Length),
                 source.column(msg("Depth\nof cut"), Measure::Length),
                 {msg("Passes"), Align::Right},
                 source.column(msg("Feed"), Measure::Feed),
                 source.column(msg("Feed\nrate"), Measure::FeedRate),
                 source.column(msg("Spindle\nspeed"), Measure::SpindleSpeed),
                 source.column(msg("Cutting\nspeed"), Measure::CuttingSpeed),
                 source.column(msg("Cutting\ntime"), Measure::Time),
                 source.column(msg("Auxiliary\ntime"), Measure::Time)}};
    for (std::size_t index = 0; index < source.plan.operations[operation].steps.size(); ++index)
        table.rows.push_back(stepRow(source, {operation, index}));
    return table;
}

} // namespace swarf::card
