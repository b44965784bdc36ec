#include "catalog/machining/gearing/thread_cutting_inputs.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(ThreadCuttingInputs, GiveThePublishedRootOfEachForm)
{
    struct Case {
        const char* thread;
        double minorDiameter;
        double angle;
    };
    // From the thread tables: d₃ of ISO 724 and ISO 2904, 0.3932 in for BS 84 and 0.780 in for ASME B1.5.
    const Case cases[] = {{"M20", 16.933, 60}, {"Tr24x5", 18.5, 30}, {"1/2 BSW", 9.988, 55}, {"1-5 Acme", 19.812, 29}};
    for (const Case& each : cases) {
        SCOPED_TRACE(each.thread);
        const Result result = calculate("threading.single_point", threadCuttingInputs({{"thread", each.thread}}));
        EXPECT_NEAR(result.outputs["minor_diameter"].number(), each.minorDiameter, 0.002);
        EXPECT_EQ(result.outputs["thread_angle"].number(), each.angle);
    }
}

TEST(ThreadCuttingInputs, PutAWormsPitchLineOneModuleDown)
{
    const Record inputs = threadCuttingInputs({{"module", 2}}, {{"diameter", 32}});
    EXPECT_NEAR(inputs["pitch_diameter"].number(), 28, 1e-9);
    EXPECT_TRUE(threadCuttingInputs({{"required_ratio", 0.5}}).empty());
}

} // namespace
} // namespace swarf::test
