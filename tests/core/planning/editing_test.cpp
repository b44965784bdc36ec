#include "base/presenter.h"
#include "planning/editing.h"
#include "planning/library_updates.h"
#include "store/starter_data.h"
#include "support/calculating.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(Editing, TwoDiametersAndALengthAreEnoughOnEveryLatheAndMaterial)
{
    Dice dice(3);
    for (const Material& material : starterLibrary().materials) {
        for (const char* lathe : {"16k20", "colchester-master", "myford-ml7", "haas-st10"}) {
            const int diameter = dice.whole(12, 60);
            SCOPED_TRACE(material.id + " on " + lathe + " from " + std::to_string(diameter));
            Plan plan = barPlan(material.id.c_str(), Length(diameter), 100_mm);
            addOperationOn(plan, lathe);
            const StepPlace place =
                addTypedStep(plan, "turn", {{"final_diameter", diameter - dice.whole(1, 8)}, {"length", 40}});
            const Evaluation evaluation = evaluate(plan);
            ASSERT_EQ(evaluation.count(Severity::Error), 0) << complaints(evaluation);
            EXPECT_LE(evaluation.step(place).load.value().motorPower.value(),
                      0.9001 * plan.machines[0].motorPower->value());
        }
    }
}

TEST(Editing, EveryKindOfStepComputesFromItsSizesAlone)
{
    struct Case {
        const char* kind;
        const char* machine;
        Record sizes;
        const char* tool;
    };
    const Case cases[] = {
        {"face", "16k20", {}, "turn-rough"},
        {"turn", "16k20", {{"final_diameter", 49.4}, {"length", 30}}, "turn-finish"},
        {"turn", "myford-ml7", {{"final_diameter", 46}, {"length", 30}}, "turn-hss"},
        {"bore", "16k20", {{"diameter", 22}, {"final_diameter", 25}, {"length", 30}}, "bore-16"},
        {"groove", "16k20", {{"inner_diameter", 44}, {"groove_width", 4.5}}, "groove-4"},
        {"part", "16k20", {}, "groove-3"},
        {"thread", "16k20", {{"diameter", 20}, {"pitch", 2.5}, {"length", 30}}, "thread-60"},
        {"face_mill", "6r82", {{"length", 100}, {"width_of_cut", 60}, {"allowance", 2}}, "face-mill-80"},
        {"edge_mill", "6r82", {{"length", 100}, {"width_of_cut", 5}, {"allowance", 10}}, "end-mill-16"},
        {"slot", "6r82", {{"length", 100}, {"width_of_cut", 12}, {"allowance", 5}}, "end-mill-12"},
        {"keyway", "haas-vf2", {{"length", 30}, {"width_of_cut", 8}, {"allowance", 4}}, "end-mill-carbide-8"},
        {"slab_mill", "6r82", {{"length", 100}, {"width_of_cut", 60}, {"allowance", 3}}, "plain-mill-63"},
        {"drill", "2n135", {{"diameter", 10.2}, {"length", 20}}, "drill-10.2"},
        {"centre_drill", "16k20", {}, "centre-3.15"},
        {"core_drill", "2n135", {{"diameter", 24}, {"initial_diameter", 20}, {"length", 20}}, "drill-24"},
        {"ream", "2n135", {{"diameter", 12}, {"initial_diameter", 11.8}, {"length", 20}}, "reamer-12"},
        {"counterbore", "2n135", {{"diameter", 15}, {"initial_diameter", 9}, {"length", 8}}, "counterbore-15"},
        {"spot_face", "2n135", {{"diameter", 20}, {"initial_diameter", 11}, {"length", 1}}, "counterbore-20"},
        {"countersink", "2n135", {{"diameter", 14}, {"initial_diameter", 9}}, "countersink-16.5"},
        {"tap", "2n135", {{"diameter", 12}, {"length", 20}}, "tap-m12"},
        {"tap", "2n135", {{"diameter", 12}, {"pitch", 1.25}, {"length", 20}}, "tap-m12x1.25"},
        {"saw", "band-saw", {}, ""},
        {"shape", "shaper", {{"length", 200}, {"width", 60}, {"allowance", 3}}, "shaper-tool"},
        {"broach", "broaching-machine", {{"length", 40}, {"broach_length", 500}}, ""},
        {"grind", "cylindrical-grinder", {{"length", 80}, {"allowance", 0.15}}, "wheel-400"},
        {"plunge_grind", "cylindrical-grinder", {{"length", 25}, {"allowance", 0.15}}, "wheel-400"},
        {"bore_grind", "cylindrical-grinder", {{"diameter", 35}, {"length", 40}, {"allowance", 0.1}}, "wheel-25"},
        {"surface_grind", "surface-grinder", {{"length", 100}, {"width", 60}, {"allowance", 0.2}}, "wheel-200"},
    };
    for (const Case& each : cases) {
        SCOPED_TRACE(each.kind);
        Plan plan = barPlan("EN8", 50_mm, 120_mm);
        if (each.kind == std::string_view("bore"))
            plan.part.stock =
                Stock{.shape = StockShape::Tube, .diameter = 50_mm, .innerDiameter = 22_mm, .length = 120_mm};
        addOperationOn(plan, each.machine);
        addTypedStep(plan, each.kind, each.sizes);
        const Step& step = plan.operations[0].steps[0];
        EXPECT_EQ(complaints(evaluate(plan)), "");
        EXPECT_EQ(step.tool, each.tool);
        EXPECT_STREQ(kindOf(step)->name, each.kind);
        EXPECT_EQ(plan.tools.size(), step.tool.empty() ? 0 : 1) << "a tool that was only passing must not stay";
    }
}

TEST(Editing, NamesAToolThatTheLibraryLacks)
{
    Plan plan = barPlan("EN8", 50_mm, 120_mm);
    addOperationOn(plan, "2n135");
    addTypedStep(plan, "drill", {{"diameter", 13.7}, {"length", 20}});
    EXPECT_EQ(plan.tools.at(0).diameter, 13.7_mm);
    EXPECT_NE(plan.tools.at(0).name.find("not in the library"), std::string::npos);
}

TEST(Editing, PlacesCutsFromTheEndThatFacesTheTool)
{
    Plan plan = barPlan("EN8", 50_mm, 120_mm);
    addOperationOn(plan, "16k20");
    addTypedStep(plan, "face", {{"allowance", 2}});
    addTypedStep(plan, "turn", {{"final_diameter", 40}, {"length", 70}});
    EXPECT_EQ(plan.operations[0].steps[1].start, 48_mm);

    addOperationOn(plan, "16k20");
    addTypedStep(plan, "face", {{"allowance", 3}});
    addTypedStep(plan, "turn", {{"final_diameter", 45}, {"length", 20}});
    EXPECT_EQ(plan.operations[1].end, PartEnd::Left);
    EXPECT_EQ(plan.operations[1].steps[1].start, 0_mm);
    EXPECT_EQ(plan.operations[1].steps[1].inputs["diameter"].number(), 50) << "this end has not been turned";
    EXPECT_EQ(plan.operations[0].steps[1].start, 45_mm) << "facing the left end has moved the datum";
}

TEST(Editing, TakesTimesFromTheStandards)
{
    Plan plan = barPlan("EN8", 50_mm, 120_mm);
    addOperationOn(plan, "16k20");
    addTypedStep(plan, "turn", {{"final_diameter", 38}, {"length", 70}, {"depth_of_cut", 2}});
    addTypedStep(plan, "part", {});
    const Operation& operation = plan.operations[0];
    EXPECT_EQ(operation.setupTime, 28_min) << "20, and 4 for each of two tools";
    EXPECT_EQ(operation.handlingTime, 0.6_min) << "1.85 kg in a chuck";
    EXPECT_EQ(operation.steps[0].auxiliaryTime, 0.65_min) << "three passes at 0.15, the tool post and the speed at 0.1";
    EXPECT_EQ(Presenter().plain(stepTitle(operation.steps[0])), "Turn ⌀50 → ⌀38 × 70");
}

TEST(Editing, AnotherMaterialBringsItsOwnToolLifeAndSpeeds)
{
    Plan plan = barPlan("EN8", 100_mm, 120_mm);
    addOperationOn(plan, "haas-st10");
    const StepPlace place = addTypedStep(plan, "turn", {{"final_diameter", 99}, {"length", 70}});
    EXPECT_NEAR(evaluate(plan).step(place).cuttingSpeed.value().value(), 210, 1e-6) << "the middle of 170 to 250";
    setMaterial(plan, *starterLibrary().materialsNamed("Ti64").at(0), starterLibrary());
    const StepResult step = evaluate(plan).step(place);
    EXPECT_NEAR(step.cuttingSpeed.value().value(), 70, 1e-6) << "the middle of 60 to 80";
    EXPECT_NEAR(step.toolLife.value().value(), 15, 0.1);
}

TEST(LibraryUpdates, AreOfferedAndNeverMadeUnasked)
{
    Plan plan = barPlan("EN8", 50_mm, 120_mm);
    addOperationOn(plan, "16k20");
    addTypedStep(plan, "turn", {{"final_diameter", 40}, {"length", 70}});
    Library library = starterLibrary();
    EXPECT_TRUE(outdatedCopies(plan, library).empty());
    library.machines[0].rate = HourlyRate(99);
    EXPECT_EQ(outdatedCopies(plan, library), std::vector<std::string>{"16K20 centre lathe"});
    EXPECT_EQ(plan.machines[0].rate, HourlyRate(45));
    updateCopies(plan, library);
    EXPECT_EQ(plan.machines[0].rate, HourlyRate(99));
}

} // namespace
} // namespace swarf::test
