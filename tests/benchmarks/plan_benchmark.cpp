#include "benchmarks/benchmark.h"
#include "common/shell.h"
#include "exchange/plan_file.h"
#include "model/workspace.h"
#include "parts/feature_typing.h"
#include "parts/part_shape.h"
#include "planning/editing.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QApplication>
#include <QLineEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace swarf::benchmark {
namespace {

constexpr double frameMilliseconds = 16;

/// The first example, its longest operation repeated.
Plan planOfSteps(std::size_t steps, const Library& library)
{
    Plan plan = readPlanFile(examplePlanPaths().first(), [&]() -> const Library& { return library; });
    const Operation longest = plan.operations.at(2);
    while (stepCount(plan) < steps)
        plan.operations.push_back(longest);
    renumber(plan);
    return plan;
}

/// Types a digit and takes it back, in turn; each keystroke lasts until the window has been painted.
double keystrokeMilliseconds(QWidget& window, const char* field)
{
    QApplication::processEvents();
    const QList<QLineEdit*> lines = window.findChildren<QLineEdit*>(field);
    QLineEdit* line = *std::ranges::find_if(lines, &QWidget::isVisible);
    line->setFocus();
    line->end(false);
    bool typing = false;
    return medianMilliseconds(41, [&] {
        typing = !typing;
        QTest::keyClick(line, typing ? Qt::Key_1 : Qt::Key_Backspace);
        QApplication::processEvents();
        QApplication::processEvents();
    });
}

} // namespace

SWARF_BENCHMARK(planKeystroke)
{
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("plans.db"));
    const Plan plan = planOfSteps(100, workspace.library());
    workspace.openUnsaved(plan);
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    const std::string whole =
        "evaluating every step anew: " + inMilliseconds(medianMilliseconds(11, [&] { std::ignore = evaluate(plan); }));
    report({"keystroke to repaint, batch size of a 100-step plan", keystrokeMilliseconds(window, "batch_size"),
            frameMilliseconds, whole});
    emit workspace.added({2, 2}, false);
    report({"keystroke to repaint, a step of a 100-step plan", keystrokeMilliseconds(window, "length"),
            frameMilliseconds, whole});
}

SWARF_BENCHMARK(featureKeystroke)
{
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("plans.db"));
    Plan plan;
    for (int feature = 0; feature < 30; ++feature) {
        const std::string line = std::to_string(20 + 7 * feature % 30) + "h8 x 15 Ra 1.6";
        plan.part.features.emplace_back(typedFeature(line, plan.part.features, UnitSystem::Metric));
    }
    workspace.openUnsaved(plan);
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    window.findChild<QTableView*>("feature_table")->selectRow(4);
    report({"keystroke to repaint, a feature of a part of 30", keystrokeMilliseconds(window, "diameter"),
            frameMilliseconds,
            "reading the part: " + inMilliseconds(medianMilliseconds(11, [&] { std::ignore = shapeOf(plan.part); }))});
}

} // namespace swarf::benchmark
