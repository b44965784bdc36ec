#include "base/presenter.h"
#include "parts/feature_editing.h"
#include "parts/feature_typing.h"
#include "parts/part_shape.h"
#include "planning/plan.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Part typedPart(std::initializer_list<const char*> lines, UnitSystem units = UnitSystem::Metric)
{
    Part part;
    for (const char* line : lines)
        part.features.emplace_back(typedFeature(line, part.features, units));
    return part;
}

/// Each feature's designation and start, and then each fault.
std::string described(const Part& part)
{
    const PartShape shape = shapeOf(part);
    std::vector<Text> lines;
    for (const Feature& feature : shape.features)
        lines.push_back(notation("%1 @%2", designationOf(feature), bare(feature.start)));
    for (const FeatureFault& fault : shape.faults)
        lines.push_back(fault.message);
    return Presenter().plain(Text::list(lines, "; "));
}

TEST(FeatureTyping, EachLineFollowsOnFromThoseBefore)
{
    EXPECT_EQ(described(typedPart({"Ø28h9 x 50 Ra 3.2", "keyway 8N9 x 4 x 36", "chamfer 1 at 0", "40 ±0.1 × 60",
                                   "groove 20x3", "M24x2 x 22", "chamfer 1,5x30", "10H7x20"})),
              "⌀28 h9 @0; keyway 8 N9 × 4 deep @7; chamfer 1 × 45° @0; ⌀40 +0.1/−0.1 @50; groove ⌀20 × 3 @110; "
              "M24 × 2 @113; chamfer 1.5 × 30° @133.5; ⌀10 H7 @0");
}

TEST(FeatureTyping, AThreadLiesOnTheDiameterThatSuitsIt)
{
    EXPECT_EQ(described(typedPart({"12 x 22", "M12 x 19", "taper 20 x 16 x 10", "16 x 30", "M16x1.5-6g x 20"})),
              "⌀12 @0; M12 × 1.75 @0; taper ⌀20 to ⌀16 @22; ⌀16 @32; M16 × 1.5 6g @42");
    EXPECT_EQ(described(typedPart({"40 x 20", "bore 18.5 x 20", "inside M20x1.5"})), "⌀40 @0; ⌀18.5 @0; M20 × 1.5 @0");
}

TEST(FeatureTyping, BareNumbersAreInTheUnitsThatAreShown)
{
    const Record feature = typedFeature("1 1/4 x 2 Ra 32", {}, UnitSystem::Inch);
    EXPECT_NEAR(feature["diameter"].number(), 31.75, 1e-9);
    EXPECT_NEAR(feature["length"].number(), 50.8, 1e-9);
    EXPECT_NEAR(feature["average_roughness"].number(), 0.8128, 1e-9);
}

TEST(FeatureTyping, RefusesWhatItCannotRead)
{
    for (const char* line : {"30", "x", "30 x", "30q6 x 10", "30 x -5", "30 x 10 x 4", "M24x2", "30 x 10 Ra", "hello",
                             "25H7/g6 x 10", "keyway 8 x 4", "chamfer"})
        EXPECT_NE(refusalMessage([&] { typedPart({line}); }), "") << line;
}

TEST(FeatureTyping, ASizeReadsBackAsItIsWritten)
{
    for (const char* line : {"30k6 x 9", "30 +0.05/-0.02 x 9", "M24x2-6g x 9", "keyway 8N9 x 4 x 9", "chamfer 2"}) {
        const Record feature = typedFeature(line, {}, UnitSystem::Metric);
        EXPECT_TRUE(withSizeText(feature, sizeText(feature, UnitSystem::Metric), UnitSystem::Metric) == feature)
            << line;
    }
}

TEST(FeatureEditing, ANewLengthMovesWhatFollowsUnlessItClosesAGap)
{
    Part part = typedPart({"20 x 30", "keyway 6 x 3 x 20", "chamfer 1", "16 x 10"});
    setFeatureLength(part.features, 0, 40_mm);
    EXPECT_EQ(described(part), "⌀20 @0; keyway 6 × 3 deep @5; chamfer 1 × 45° @39; ⌀16 @40");

    part = typedPart({"20 x 30", "16 x 10 at 35"});
    setFeatureLength(part.features, 0, 35_mm);
    EXPECT_EQ(described(part), "⌀20 @0; ⌀16 @35");
}

TEST(FeatureEditing, StepsFollowARenamedOrRemovedFeature)
{
    Plan plan{.part = typedPart({"20 x 30", "16 x 10"})};
    plan.operations.push_back({.steps = {{.features = {"diameter-1", "diameter-2"}}}});
    renameFeature(plan, 0, "seat");
    EXPECT_NE(refusalMessage([&] { renameFeature(plan, 1, "seat"); }), "");
    removeFeature(plan, 1);
    EXPECT_EQ(plan.operations[0].steps[0].features, std::vector<std::string>{"seat"});
}

TEST(FeatureEditing, EachTypeStartsWithSoundSizes)
{
    for (const Choice& choice : featureTypes()) {
        const auto type = static_cast<FeatureType>(choice.code);
        Part part = type > FeatureType::Holes ? Part{.size = {100_mm, 60_mm, 20_mm}} : typedPart({"40 x 50"});
        part.features.emplace_back(usualFeature(type, part.features, part.size));
        EXPECT_TRUE(shapeOf(part).faults.empty()) << described(part);
    }
}

} // namespace
} // namespace swarf::test
