#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/json.h"
#include "report/picture_painter.h"
#include "support/arithmetic.h"
#include "support/calculating.h"
#include "support/cases.h"

#include <gtest/gtest.h>

#include <algorithm>

// What holds for every calculator in the registry. Run one with --gtest_filter='*/lathe_turning'.

namespace swarf::test {
namespace {

class EveryCalculator : public testing::TestWithParam<const Calculator*> {
protected:
    static const Calculator& calculator() { return *GetParam(); }

    /// The example, and every case that has a result.
    static std::vector<Record> soundInputs()
    {
        std::vector<Record> inputs{calculator().info().example};
        for (const Value& each : casesOf(calculator().id())) {
            if (!each.record().has("refuse"))
                inputs.push_back(each["inputs"].record());
        }
        return inputs;
    }

    static std::optional<Result> resultOrNamedRefusal(const Record& inputs)
    {
        try {
            return calculator().run(inputs);
        } catch (const Refusal& refusal) {
            EXPECT_NE(calculator().input(refusal.input()), nullptr) << refusal.what();
            return std::nullopt;
        }
    }

    /// Sound inputs with every number moved by up to a factor of 1.6; some will be refused.
    static std::vector<Record> variedInputs(int variants)
    {
        Dice dice(7);
        const std::vector<Record> sound = soundInputs();
        std::vector<Record> inputs = sound;
        for (int variant = 0; variant < variants; ++variant) {
            Record varied;
            for (const Field& field : sound[static_cast<std::size_t>(variant) % sound.size()]) {
                const double number = field.value.number() * std::pow(1.6, dice.between(-1, 1));
                const bool whole = calculator().input(field.name)->kind == FieldKind::Count;
                varied.set(field.name,
                           field.value.isNumber() ? Value(whole ? std::round(number) : number) : field.value);
            }
            inputs.push_back(varied);
        }
        return inputs;
    }
};

std::string faultsIn(const Drawing& drawing, Point size, UnitSystem units)
{
    return joined(layoutFaults(layOut(drawing, size, layoutOptions({units}, 12))), "; ");
}

TEST_P(EveryCalculator, ReproducesItsCases)
{
    const List cases = casesOf(calculator().id());
    EXPECT_FALSE(cases.empty());
    for (const Value& each : cases) {
        SCOPED_TRACE(each["id"].text());
        const Record& inputs = each["inputs"].record();
        if (each.record().has("refuse")) {
            const std::string named = refusedInput(calculator().id(), inputs);
            EXPECT_EQ(std::ranges::count(each["refuse"].list(), Value(named)), 1) << "refused under: " << named;
            continue;
        }
        const Result result = calculator().run(inputs);
        EXPECT_EQ(differences(each["expect"].record(), result.outputs, each["tol"].as<double>().value_or(1e-3)), "");
        if (each["warn"].isFlag()) {
            EXPECT_EQ(!result.working.warnings().empty(), each["warn"].flag());
        }
    }
}

TEST_P(EveryCalculator, IsDocumented)
{
    const CalculatorInfo& info = calculator().info();
    for (const Text& text : {info.title, info.question, info.source, info.keywords})
        EXPECT_FALSE(text.empty());
    for (const InputSpec& input : calculator().inputs()) {
        SCOPED_TRACE(input.name);
        EXPECT_FALSE(input.label.empty());
        EXPECT_EQ(calculator().input(input.name), &input) << "declared twice";
        EXPECT_TRUE(!input.defaultValue.isNumber() || input.range.contains(input.defaultValue.number()));
        for (const Condition& condition : input.conditions)
            EXPECT_NE(calculator().input(condition.input), nullptr);
    }
    EXPECT_TRUE(std::ranges::any_of(calculator().outputs(), &OutputSpec::headline));

    const Result example = calculator().run(info.example);
    EXPECT_FALSE(example.answer.empty());
    EXPECT_FALSE(example.working.steps().empty());
    for (const Field& output : example.outputs)
        EXPECT_NE(calculator().output(output.name), nullptr) << output.name << " is not declared for a blank result";
}

TEST_P(EveryCalculator, ShowsWorkingThatAddsUp)
{
    for (const Record& inputs : variedInputs(30)) {
        const std::optional<Result> result = resultOrNamedRefusal(inputs);
        for (const WorkingStep& step : result ? result->working.steps() : std::vector<WorkingStep>()) {
            if (step.operands.empty())
                continue;
            const std::optional<double> byHand = workedByHand(step);
            ASSERT_TRUE(byHand) << "cannot be worked from its own numbers: " << step.equation;
            ASSERT_NEAR(byHand.value_or(0), step.result.value, 1e-4 * abs(step.result.value) + 1e-6)
                << step.equation << " for " << writeJson(inputs, JsonLayout::Compact);
        }
    }
}

TEST_P(EveryCalculator, DrawsWithNoLabelOverlappingOrClipped)
{
    for (const Record& inputs : variedInputs(6)) {
        SCOPED_TRACE(writeJson(inputs, JsonLayout::Compact));
        if (const std::optional<Result> result = resultOrNamedRefusal(inputs)) {
            const Drawing drawing = result->drawing();
            ASSERT_FALSE(drawing.panels.empty());
            EXPECT_EQ(faultsIn(drawing, {640, 420}, UnitSystem::Metric), "");
            EXPECT_EQ(faultsIn(drawing, {960, 600}, UnitSystem::Inch), "");
        }
    }
}

TEST_P(EveryCalculator, AnswersOrRefusesByNameWhateverItIsGiven)
{
    const List hostile{0,    -1,     1e-300,      1e-9,           1e6,      1e12,   1e300, "", "many",
                       true, List{}, List{0, -1}, List{Record{}}, Record{}, Value()};
    for (const InputSpec& input : calculator().inputs()) {
        for (const Value& value : hostile) {
            SCOPED_TRACE(input.name + " = " + writeJson(value, JsonLayout::Compact));
            Record inputs = calculator().info().example;
            for (const std::string& rival : input.alternatives)
                inputs.erase(rival);
            inputs.set(input.name, value);
            const std::optional<Result> result = resultOrNamedRefusal(inputs);
            if (result && value.isNumber())
                std::ignore = faultsIn(result->drawing(), {640, 420}, UnitSystem::Metric);
        }
    }
}

std::vector<const Calculator*> registry()
{
    std::vector<const Calculator*> calculators;
    for (const Calculator& calculator : allCalculators())
        calculators.push_back(&calculator);
    return calculators;
}

INSTANTIATE_TEST_SUITE_P(Registry, EveryCalculator, testing::ValuesIn(registry()),
                         [](const auto& each) { return replaced(each.param->id(), ".", "_"); });

} // namespace
} // namespace swarf::test
