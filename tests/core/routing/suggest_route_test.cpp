#include "core/routing/random_parts.h"
#include "exchange/json.h"
#include "exchange/plan_file.h"
#include "parts/rule_tables.h"
#include "planning/cut_limits.h"
#include "routing/suggest_route.h"
#include "store/starter_data.h"
#include "support/paths.h"
#include "support/plans.h"

#include <QDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Plan part(const QString& name)
{
    return readPlanFile(sourcePath("tests/data/parts/" + name), starterLibrary);
}

Plan routed(const char* name, std::initializer_list<const char*> shop = {})
{
    Plan plan = part(name);
    for (const char* id : shop)
        plan.machines.push_back(*findById(starterLibrary().machines, id));
    return suggestRoute(plan, starterLibrary());
}

std::vector<std::string> processesOf(const Plan& plan, const char* feature)
{
    std::vector<std::string> processes;
    for (const Operation& operation : plan.operations) {
        for (const Step& step : operation.steps) {
            if (std::ranges::count(step.features, feature) > 0)
                processes.push_back(step.process);
        }
    }
    return processes;
}

const Operation& operationWith(const Plan& plan, const char* process)
{
    for (const Operation& operation : plan.operations) {
        if (std::ranges::count(operation.steps, process, &Step::process) > 0)
            return operation;
    }
    throw std::out_of_range(process);
}

void expectEndsAsThePart(const Plan& plan, const PartShape& shape)
{
    const Workpiece piece = workpieceAfter(plan, shape, plan.operations.size(), 0);
    for (const Length excess : piece.excess)
        EXPECT_NEAR(excess.value(), 0, 0.021);
    for (const auto& [wanted, made] : {std::pair(&shape.outside, &piece.outside), {&shape.inside, &piece.inside}}) {
        for (const Span& span : wanted->spans()) {
            const Length x = (span.from + span.to) / 2;
            const Length deviation = made->within(x - 0.001_mm, x + 0.001_mm).at(0).diameterAt(x) - span.diameterAt(x);
            const SizeLimits limits = span.maker ? shape.demands[*span.maker].limits : SizeLimits();
            EXPECT_TRUE(deviation > limits.lower - 0.001_mm && deviation < limits.upper + 0.001_mm)
                << deviation.value() << " mm off at " << x.value();
        }
    }
}

void expectCapableProcesses(const Plan& plan, const PartShape& shape)
{
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        const Capability* last = nullptr;
        const std::vector<std::string> processes = processesOf(plan, shape.features[index].id.c_str());
        ASSERT_FALSE(processes.empty()) << shape.features[index].id;
        for (const std::string& process : processes)
            last = capabilityOf(process) != nullptr ? capabilityOf(process) : last;
        const Demand& demand = shape.demands[index];
        if (last != nullptr) {
            EXPECT_TRUE(last->finestGrade <= demand.grade && last->finest <= demand.roughness)
                << shape.features[index].id;
        }
    }
}

void expectWithinMachines(const Plan& plan, const Evaluation& evaluation)
{
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        const Machine* machine = findById(plan.machines, plan.operations[at].machine);
        for (const auto& step : evaluation.operations[at].steps) {
            if (machine == nullptr || !step->load)
                continue;
            EXPECT_LE(step->load->motorPower.value(), machine->motorPower->value());
            EXPECT_LE(step->spindleSpeed->value(), machine->fastest()->value() + 1e-6);
            EXPECT_TRUE(machine->spindleSpeeds.empty() ||
                        std::ranges::count(machine->spindleSpeeds, *step->spindleSpeed) > 0);
        }
    }
}

void expectSound(const Plan& plan)
{
    const Evaluation evaluation = evaluate(plan);
    ASSERT_EQ(evaluation.count(Severity::Error), 0) << complaints(evaluation);
    EXPECT_EQ(findingOf(evaluation, "size"), nullptr) << complaints(evaluation);
    expectEndsAsThePart(plan, *evaluation.shape);
    expectCapableProcesses(plan, *evaluation.shape);
    expectWithinMachines(plan, evaluation);
}

TEST(SuggestRoute, PlansEveryTestPartSoundly)
{
    const QStringList names = QDir(sourcePath("tests/data/parts")).entryList(QDir::Files);
    ASSERT_GE(names.size(), 12);
    for (const QString& name : names) {
        SCOPED_TRACE(qPrintable(name));
        const Plan plan = suggestRoute(part(name), starterLibrary());
        expectSound(plan);
        EXPECT_EQ(findingOf(evaluate(plan), "sent_out"), nullptr);
        for (const Operation& operation : plan.operations) {
            for (const Step& step : operation.steps)
                EXPECT_FALSE(step.reason.empty() || step.process.empty()) << step.text;
        }
    }
}

TEST(SuggestRoute, PlansRandomPartsSoundly)
{
    const int rounds = qEnvironmentVariableIsSet("SWARF_ROUNDS") ? qEnvironmentVariableIntValue("SWARF_ROUNDS") : 60;
    for (int seed = 0; seed < rounds; ++seed) {
        Dice dice(seed);
        Plan plan = seed % 3 == 0 ? randomPrismaticPart(dice) : randomTurnedPart(dice);
        for (const Machine& machine : seed % 2 == 0 ? starterLibrary().machines : std::vector<Machine>()) {
            if (dice.whole(0, 2) == 0)
                plan.machines.push_back(machine);
        }
        SCOPED_TRACE("seed " + std::to_string(seed) + ", " + plan.part.material.id + ": " +
                     writeJson(plan.part.features, JsonLayout::Compact));
        expectSound(suggestRoute(plan, starterLibrary()));
    }
}

TEST(SuggestRoute, WorksSizesBackFromTheLastCut)
{
    const Plan plan = routed("pump-shaft.json");
    // ⌀40 and 3 of skin make a ⌀45 bar; 185 and 1.5 at each end.
    EXPECT_EQ(plan.part.stock->diameter, 45_mm);
    EXPECT_EQ(plan.part.stock->length, 188_mm);
    EXPECT_EQ(processesOf(plan, "left-seat"),
              (std::vector<std::string>{"rough_turning", "semi_finish_turning", "grinding"}));
    // 30 k6 is 30.002 to 30.015, and grinding takes 0.3.
    const Step& grinding = operationWith(plan, "grinding").steps.at(0);
    EXPECT_NEAR(grinding.inputs["diameter"].number(), 30.3, 1e-9);
    EXPECT_NEAR(grinding.inputs["diameter"].number() - 2 * grinding.inputs["allowance"].number(), 30.0085, 0.0006);
    EXPECT_NE(grinding.reason.find("IT6"), std::string::npos);
}

TEST(SuggestRoute, HoldsByTheShape)
{
    EXPECT_NE(operationWith(routed("pump-shaft.json"), "facing").workholding.find("tail centre"), std::string::npos);
    EXPECT_NE(operationWith(routed("slender-rod.json"), "facing").workholding.find("steady"), std::string::npos);
    EXPECT_EQ(operationWith(routed("flange.json"), "facing").workholding, "Three-jaw chuck");
}

TEST(SuggestRoute, GrindsHardSurfacesAfterTheHeatTreatment)
{
    const Plan plan = routed("hardened-pin.json");
    EXPECT_LT(operationWith(plan, "grooving").number, operationWith(plan, "heat_treatment").number);
    EXPECT_LT(operationWith(plan, "heat_treatment").number, operationWith(plan, "grinding").number);
}

TEST(SuggestRoute, AttachesTheSetUpsOfManualMachines)
{
    const Plan stud = routed("taper-stud.json", {"16k20", "6r82", "band-saw"});
    std::vector<std::string> calcs;
    for (const Operation& operation : stud.operations) {
        for (const swarf::Setup& setup : operation.setups)
            calcs.push_back(setup.calc);
    }
    std::ranges::sort(calcs);
    EXPECT_EQ(calcs, (std::vector<std::string>{"indexing.divisions", "lathe.change_gears", "lathe.taper"}));

    const Plan gear = routed("prime-gear.json");
    const swarf::Setup& indexing = operationWith(gear, "gear_cutting").setups.at(0);
    EXPECT_EQ(calculate(indexing.calc, indexing.inputs).outputs["method"].text(), "differential");
}

TEST(SuggestRoute, SendsOutWhatTheShopCannotMake)
{
    const Plan plan = routed("pump-shaft.json", {"16k20"});
    expectSound(plan);
    EXPECT_EQ(operationWith(plan, "grinding").machine, "");
    EXPECT_EQ(operationWith(plan, "threading").machine, "16k20");
    EXPECT_NE(complaints(evaluate(plan)).find("no machine of this kind: Cylindrical grinder"), std::string::npos);
}

TEST(SuggestRoute, WorksFromGivenStock)
{
    const Stock stocks[] = {{.shape = StockShape::Tube, .diameter = 50_mm, .innerDiameter = 35_mm, .length = 42_mm},
                            {.shape = StockShape::Hexagon, .across = 46_mm, .length = 70_mm},
                            {.shape = StockShape::Casting, .mass = Mass(0.5)},
                            {.diameter = 50_mm, .length = 40_mm}};
    for (const Stock& stock : stocks) {
        Plan plan = part("thin-bush.json");
        plan.part.stock = stock;
        expectSound(suggestRoute(plan, starterLibrary()));
    }
    Plan plan = part("thin-bush.json");
    plan.part.stock = Stock{.diameter = 40_mm, .length = 50_mm};
    EXPECT_EQ(refusedInput([&] { std::ignore = suggestRoute(plan, starterLibrary()); }), "stock");
}

TEST(SuggestRoute, RefusesContradictoryFeaturesById)
{
    const Record faulty[] = {
        {{"type", "bore"}, {"start", 0}, {"length", 20}, {"diameter", 29}},
        {{"type", "keyway"}, {"start", 170}, {"length", 30}, {"width", 6}, {"depth", 3}},
        {{"type", "outer_cylinder"}, {"start", 190}, {"length", 10}, {"diameter", 20}},
        {{"type", "outer_cylinder"}, {"start", 40}, {"length", 20}, {"diameter", 33}},
        {{"type", "groove"}, {"start", 80}, {"length", 3}, {"diameter", 41}},
        {{"type", "thread"}, {"start", 80}, {"length", 20}, {"diameter", 30}, {"pitch", 2}},
        {{"type", "bore"}, {"start", 90}, {"length", 20}, {"diameter", 10}},
        {{"type", "chamfer"}, {"start", 100}, {"length", 1}},
        {{"type", "bore"}, {"start", 0}, {"length", 20}, {"diameter", 10}, {"fit", "Q7"}},
        {{"type", "pocket"}, {"side", "top"}, {"x", 0}, {"y", 0}, {"length", 5}, {"width", 5}, {"depth", 5}},
        {{"type", "spline"}},
    };
    for (Record feature : faulty) {
        feature.set("id", "culprit");
        Plan plan = part("pump-shaft.json");
        plan.part.features.emplace_back(feature);
        EXPECT_EQ(refusedInput([&] { std::ignore = suggestRoute(plan, starterLibrary()); }), "culprit")
            << writeJson(feature);
    }
}

} // namespace
} // namespace swarf::test
