#include "base/presenter.h"
#include "library/equipment_map.h"
#include "library/material_map.h"
#include "store/starter_data.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

SuggestedValues inputsOf(const char* calc, const char* material)
{
    const Library& library = starterLibrary();
    return materialInputs(calculatorNamed(calc), {}, *findById(library.materials, material), nullptr, library);
}

Value suggested(const SuggestedValues& all, const char* name)
{
    const SuggestedValue* found = findField(all, name);
    return found != nullptr ? found->value : Value("not suggested");
}

TEST(MaterialMap, GivesEachCalculatorsOwnClass)
{
    struct Case {
        const char* calc;
        const char* material;
        Value expected;
    };
    const Case cases[] = {
        {"force.power", "1018", "steel_c15"},
        {"force.power", "1045", "steel_c35"},
        {"force.power", "4140-qt", "alloy_steel_300"},
        {"force.power", "c93200", "bronze"},
        {"force.power", "c11000", "copper"},
        {"force.power", "ti-6al-4v", {}},
        {"force.drilling", "304", "stainless_steel"},
        {"force.drilling", "6061", {}},
        {"heat.partition", "6061", "aluminium"},
        {"lathe.cutting_data", "1045", {}},
        {"design.drill", "7075", "hardened_aluminium"},
        {"design.drill", "c95400", "bronze"},
        {"design.broach", "c36000", "bronze_brass"},
        {"design.broach", "304", {}},
    };
    for (const Case& each : cases) {
        EXPECT_EQ(suggested(inputsOf(each.calc, each.material), "material"), each.expected)
            << each.calc << " " << each.material;
    }
}

TEST(MaterialMap, KienzleTakesTheConstantsInPlaceOfItsOwnTable)
{
    const SuggestedValues values = inputsOf("force.kienzle", "1045");
    EXPECT_EQ(suggested(values, "unit_cutting_force"), Value(1500));
    EXPECT_EQ(suggested(values, "thickness_exponent"), Value(0.22));
    EXPECT_TRUE(suggested(values, "material").isNull());
}

TEST(MaterialMap, SaysWhereThereAreNoData)
{
    const SuggestedValue hardness = *findField(inputsOf("lathe.cutting_data", "ptfe"), "hardness");
    EXPECT_TRUE(hardness.value.isNull());
    EXPECT_NE(Presenter().plain(hardness.origin).find("PTFE"), std::string::npos);
}

TEST(MaterialMap, ToolLifeIsMeasuredElsePublishedElseAPlaceholder)
{
    const SuggestedValues published = inputsOf("life.taylor", "1045");
    EXPECT_EQ(suggested(published, "taylor_data"), Value("carbide_steel_10co"));
    EXPECT_NEAR(suggested(published, "speed_factor").number(), 735.49875 / 650, 1e-9);

    const SuggestedValues placeholder = inputsOf("life.taylor", "6061");
    EXPECT_TRUE(suggested(placeholder, "taylor_data").isNull());
    EXPECT_NE(Presenter().plain(findField(placeholder, "taylor_constant")->origin).find("engineering default"),
              std::string::npos);

    Library library = starterLibrary();
    library.measuredLives.push_back({"test", "Test", "1045", "carbide", 0.27, 333_m_min});
    const SuggestedValues measured =
        materialInputs(calculatorNamed("life.taylor"), {}, *findById(library.materials, "1045"), nullptr, library);
    EXPECT_EQ(suggested(measured, "taylor_constant"), Value(333));
    EXPECT_TRUE(suggested(measured, "taylor_data").isNull());
}

TEST(MaterialMap, ThePowerLawOfForceAgreesWithKienzleAtAnyEdgeAngle)
{
    const Tool tool{.kind = "turning", .toolMaterial = "carbide", .cuttingEdgeAngle = 45_deg};
    const Library& library = starterLibrary();
    const SuggestedValues law = materialInputs(calculatorNamed("economics.cutting_conditions"), {},
                                               *findById(library.materials, "1045"), &tool, library);
    const Ratio sine = std::sqrt(0.5);
    const double kienzle = 1500 * (2 / sine) * std::pow(0.3 * sine, 1 - 0.22);
    EXPECT_NEAR(suggested(law, "force_constant").number() * 2 *
                    std::pow(0.3, suggested(law, "force_feed_exponent").number()),
                kienzle, 1e-6);
}

TEST(MaterialMap, EveryExampleStillComputesInSteelAndIronUnlessDataAreMissing)
{
    const Library& library = starterLibrary();
    for (const Calculator& calculator : allCalculators()) {
        for (const char* material : {"1020", "4140-qt", "gjl-250"}) {
            Record values = calculator.info().example;
            bool complete = true;
            for (const SuggestedValue& each :
                 materialInputs(calculator, values, *findById(library.materials, material), nullptr, library)) {
                assignInput(values, calculator.inputs(), each.name, each.value);
                complete = complete && (!each.value.isNull() || each.origin.empty());
            }
            const std::string refusal = refusalMessage([&] { (void)calculator.run(values); });
            EXPECT_TRUE(refusal.empty() || !complete) << calculator.id() << " in " << material << ": " << refusal;
        }
    }
}

TEST(EquipmentMap, AnInchLeadScrewReachesACalculatorThatTakesOnlyAPitch)
{
    const Machine mill{.kind = MachineKind::Mill, .leadScrewThreadsPerInch = 4};
    EXPECT_EQ(suggested(machineInputs(calculatorNamed("indexing.helical"), mill), "lead_screw_pitch"), Value(6.35));
}

TEST(EquipmentMap, AToolMaterialTakesTheCalculatorsNameForIt)
{
    const Calculator& handbook = calculatorNamed("lathe.cutting_data");
    const auto choiceFor = [&](const char* toolMaterial) {
        return suggested(toolInputs(handbook, {.toolMaterial = toolMaterial}, nullptr), "tool_material");
    };
    EXPECT_EQ(choiceFor("carbide"), Value("indexable_carbide"));
    EXPECT_EQ(choiceFor("coated_carbide"), Value("coated_carbide"));
    EXPECT_TRUE(choiceFor("cbn").isNull());
}

} // namespace
} // namespace swarf::test
