#include "base/presenter.h"
#include "catalog/records.h"
#include "planning/designed_tool.h"
#include "planning/editing.h"
#include "store/starter_data.h"
#include "support/calculating.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

DesignedTool designed(const std::string& calc, const Record& changes = {})
{
    Record inputs = calculatorNamed(calc).info().example;
    inputs.merge(changes);
    DesignedTool design = designedTool(calc, inputs, calculate(calc, inputs), {}).value();
    design.tool.id = "designed";
    return design;
}

TEST(DesignedTool, EveryDesignMakesASoundLibraryRecordThatRepeatsIt)
{
    int designs = 0;
    for (const Calculator& calculator : allCalculators()) {
        const std::string calc(calculator.id());
        EXPECT_TRUE(designsATool(calc) || !calc.starts_with("design.")) << calc;
        if (!designsATool(calc))
            continue;
        ++designs;
        const Tool tool = designed(calc).tool;
        const Tool stored = fromRecord<Tool>(toRecord(tool));
        EXPECT_EQ(stored, tool) << calc;
        const Value& design = stored.extra[designField];
        EXPECT_EQ(calculate(design["calc"].text(), design["inputs"].record()).outputs,
                  calculator.run(calculator.info().example).outputs);
    }
    EXPECT_EQ(designs, 13);
}

TEST(DesignedTool, TheDrillHasItsDesignedSizes)
{
    // Table 6.6 of Mehta between 20 and 25 mm: 140 + 0.7·20 of flute.
    const Tool drill = designed("design.drill").tool;
    EXPECT_EQ(drill.name, "Twist drill ⌀23.5 × 154");
    EXPECT_EQ(drill.kind, "drill");
    EXPECT_EQ(drill.toolMaterial, "hss");
    EXPECT_EQ(drill.diameter, 23.5_mm);
    EXPECT_EQ(drill.pointAngle, 118_deg);
}

TEST(DesignedTool, ItsStepIsTimedOnceThePlannerHasAnswered)
{
    const std::tuple<const char*, Record, const char*> uses[] = {
        {"geometry.recommended_angles", {}, "16k20"},
        {"geometry.recommended_angles", {{"operation", "parting"}}, "16k20"},
        {"design.single_point", {}, "16k20"},
        {"design.single_point", {{"tool", "facing"}}, "16k20"},
        {"design.single_point", {{"tool", "parting"}, {"side_force", 0}, {"work_diameter", 40}}, "16k20"},
        {"design.single_point", {{"tool", "shaping"}}, "shaper"},
        {"design.form_tool", {}, "16k20"},
        {"design.drill", {}, "16k20"},
        {"design.tap", {}, "16k20"},
        {"design.plain_mill", {}, "6r82"},
        {"design.face_mill", {}, "6r82"},
        {"design.broach", {}, "broaching-machine"},
    };
    const Record answers{{"diameter", 40},    {"final_diameter", 36}, {"length", 30},       {"width", 30},
                         {"depth_of_cut", 1}, {"width_of_cut", 3},    {"cutting_speed", 10}};
    for (const auto& [calc, changes, machine] : uses) {
        const DesignedTool design = designed(calc, changes);
        SCOPED_TRACE(design.tool.name + ", " + design.tool.kind);
        Step step = design.step.value();
        for (const std::string& name : design.toAsk) {
            ASSERT_NE(calculatorNamed(step.calc).input(name), nullptr) << name;
            if (answers.has(name) && !step.inputs.has(name))
                step.inputs.set(name, answers[name]);
        }
        Plan plan = barPlan("EN8", 40_mm, 100_mm);
        const std::size_t operation = addOperationOn(plan, machine);
        step.tool = useTool(plan, design.tool, starterLibrary());
        addStep(plan, operation, step, starterLibrary());
        const Evaluation evaluation = evaluate(plan);
        EXPECT_TRUE(evaluation.complete) << complaints(evaluation);
        EXPECT_GT(evaluation.operations.at(0).machiningTime, 0_min);
    }
}

} // namespace
} // namespace swarf::test
