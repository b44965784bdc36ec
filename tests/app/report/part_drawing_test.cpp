#include "diagram/parts/part_drawings.h"
#include "exchange/plan_file.h"
#include "report/picture_painter.h"
#include "report/route_card.h"
#include "routing/suggest_route.h"
#include "store/starter_data.h"
#include "support/paths.h"
#include "support/pdf_reading.h"
#include "support/plans.h"

#include <QDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

const Library& library()
{
    static const Library starter = starterLibrary();
    return starter;
}

Plan partPlan(const QString& name)
{
    return readPlanFile(sourcePath("tests/data/parts/" + name), library);
}

/// Each text of the first view between bars.
std::string textsOf(const Drawing& drawing)
{
    const auto& scene = std::get<Scene>(drawing.panels.at(0).content);
    std::string texts = "|";
    for (const Scene::Label& label : scene.labels)
        texts += Presenter().plain(label.text) + "|";
    for (const Scene::Distance& distance : scene.distances)
        texts += Presenter().plain(distance.text) + "|";
    return texts;
}

std::string sketchTexts(const Plan& plan, std::size_t operation, std::optional<std::size_t> step = {})
{
    const PartShape shape = shapeOf(plan.part);
    return textsOf(drawWorkpiece(plan, shape, arrivingWorkpieces(plan, shape).at(operation), operation, step).drawing);
}

testing::AssertionResult has(const std::string& texts, const std::string& wanted)
{
    return testing::AssertionResult(texts.find(wanted) != std::string::npos) << texts;
}

TEST(PartDrawing, EveryFeatureHasItsCalloutAndEveryCardIsSound)
{
    for (const QString& name : QDir(sourcePath("tests/data/parts")).entryList({"*.json"})) {
        SCOPED_TRACE(name.toStdString());
        const Plan plan = suggestRoute(partPlan(name), library());
        const PartShape shape = shapeOf(plan.part);
        const Picture picture = layOut(drawPart(shape), {760, 380}, layoutOptions({}, 12));
        EXPECT_EQ(layoutFaults(picture), std::vector<std::string>());
        for (const Feature& feature : shape.features) {
            const auto names = [&](const PicturePanel& panel) {
                return std::ranges::count(panel.captions, feature.id, &Caption::key) > 0;
            };
            EXPECT_TRUE(std::ranges::any_of(picture.panels, names)) << feature.id;
        }
        EXPECT_EQ(routeCard(plan, evaluate(plan), {}).faults(), std::vector<std::string>());
    }
}

TEST(PartDrawing, AFaultyFeatureIsMarkedByName)
{
    Plan plan = partPlan("pump-shaft.json");
    plan.part.features.emplace_back(
        Record{{"id", "huge"}, {"type", "bore"}, {"start", 0}, {"length", 10}, {"diameter", 60}});
    EXPECT_TRUE(has(textsOf(drawPart(shapeOf(plan.part))), "|✕ huge: ⌀60|"));
}

// ISO 286: 30 k6 is +0.015/+0.002, 28 h9 is 0/−0.052.
TEST(WorkpieceSketch, GivesAnOperationOnlyItsOwnSizes)
{
    const Plan plan = suggestRoute(partPlan("pump-shaft.json"), library());
    const auto operationThat = [&](const char* process) {
        const auto does = [&](const Operation& each) {
            return std::ranges::count(each.steps, process, &Step::process) > 0;
        };
        return static_cast<std::size_t>(std::ranges::find_if(plan.operations, does) - plan.operations.begin());
    };
    const std::string turned = sketchTexts(plan, operationThat("facing"));
    EXPECT_TRUE(has(turned, "|⌀28 h9 (0/−0.052)\nRa 3.2|"));
    EXPECT_TRUE(has(turned, "|⌀30.3 ±"));
    EXPECT_TRUE(has(turned, "|chuck|"));
    EXPECT_FALSE(has(turned, "k6"));
    const std::string ground = sketchTexts(plan, operationThat("grinding"));
    EXPECT_TRUE(has(ground, "|⌀30 k6 (+0.015/+0.002)\nRa 0.8|"));
    EXPECT_FALSE(has(ground, "h9"));
}

TEST(WorkpieceSketch, AgreesWithTheTableOnAGrooveInABore)
{
    const Plan plan = suggestRoute(partPlan("threaded-cap.json"), library());
    const std::string card = pdfText(routeCard(plan, evaluate(plan), {}).pdf());
    EXPECT_TRUE(has(card, "36.5 from 34"));
}

TEST(WorkpieceSketch, ATypedPlanGetsSizesButNoInventedLimits)
{
    const Plan plan = testPlan("pump-shaft.json");
    EXPECT_EQ(sketchTexts(plan, 1, 3), "|⌀31.4|chuck|75|");
    const PartShape shape = shapeOf(plan.part);
    const std::vector<Workpiece> arriving = arrivingWorkpieces(plan, shape);
    // The groove has no start, and the keyway names no feature.
    EXPECT_EQ(drawWorkpiece(plan, shape, arriving[2], 2).unshown, std::vector<std::size_t>{5});
    EXPECT_FALSE(drawWorkpiece(plan, shape, arriving[3], 3).showsACut);
    const std::string card = pdfText(routeCard(plan, evaluate(plan), {}).pdf());
    EXPECT_TRUE(has(card, "soft jaws"));
    EXPECT_TRUE(has(card, "Each view has its own scale"));
}

} // namespace
} // namespace swarf::test
