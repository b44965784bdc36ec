#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(TaperTurning, MorseTapersMatchThePublishedSmallEnds)
{
    // Diameters of the plug's small end in inches, numbers 0 to 7, from the tables of ASME B5.10.
    const double smallEnds[] = {0.252, 0.369, 0.572, 0.778, 1.020, 1.475, 2.116, 2.750};
    for (std::size_t number = 0; number < std::size(smallEnds); ++number) {
        const Result result = calculate("lathe.taper", {{"designation", "MT" + std::to_string(number)}});
        EXPECT_NEAR(result.outputs["small_diameter"].number(), 25.4 * smallEnds[number], 0.002) << number;
    }
}

TEST(TaperTurning, ReadsProportions)
{
    const std::pair<const char*, double> tapers[] = {
        {"1:20", 0.05}, {"1 in 50", 0.02}, {"7:24", 7.0 / 24}, {"3/4 in/ft", 0.0625}, {"Morse 2", 0.59941 / 12}};
    for (const auto& [name, taper] : tapers)
        EXPECT_NEAR(calculate("lathe.taper", {{"designation", name}, {"length", 40}}).outputs["taper"].number(), taper,
                    1e-9);
    for (const char* name : {"MT9", "1:0", "steep", "m"})
        EXPECT_EQ(refusedInput("lathe.taper", {{"designation", name}, {"length", 40}}), "designation") << name;
}

} // namespace
} // namespace swarf::test
