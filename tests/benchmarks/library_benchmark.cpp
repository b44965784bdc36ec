#include "benchmarks/benchmark.h"
#include "common/shell.h"
#include "exchange/plan_file.h"
#include "library/library_tab.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "shell/tabs.h"
#include "store/similar_plans.h"
#include "store/starter_data.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTest>

namespace swarf::benchmark {
namespace {

/// From the changed text to the repainted list, for the slowest of the searches.
double slowestSearch(QWidget& window, const char* field, const QStringList& searches)
{
    auto* search = window.findChild<QLineEdit*>(field);
    double slowest = 0;
    for (const QString& text : searches) {
        bool spaced = false;
        slowest = std::max(slowest, medianMilliseconds(9, [&] {
                               spaced = !spaced;
                               search->setText(spaced ? text + u' ' : text);
                               QApplication::processEvents();
                           }));
    }
    return slowest;
}

void showWindow(MainWindow& window)
{
    window.resize(1366, 768);
    window.show();
    std::ignore = QTest::qWaitForWindowExposed(&window);
}

} // namespace

SWARF_BENCHMARK(toolSearch)
{
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("shop.db"));
    const std::vector<Record> starter = libraryTable("tools").records(workspace.library());
    RecordChanges changes;
    for (std::size_t index = starter.size(); index < 50000; ++index) {
        Record tool = starter[index % starter.size()];
        tool.merge({{"id", "t" + std::to_string(index)}, {"name", tool["name"].text() + " T" + std::to_string(index)}});
        changes.push_back({"tools", std::nullopt, tool});
    }
    workspace.changeRecords({}, changes);
    MainWindow window(workspace, standardTabs());
    showWindow(window);
    QElapsedTimer opening;
    opening.start();
    workspace.reloadLibrary();
    static_cast<LibraryTab*>(window.shell().open("library"))->showRecord("tools", {});
    const std::string baseline =
        "reading and listing them, once: " + inMilliseconds(static_cast<double>(opening.elapsed()));
    report({"search 50,000 tools, keystroke to repainted list",
            slowestSearch(window, "search_library", {"d", "drill hss 8.5", "t49999", "nothing"}), 50, baseline});
}

SWARF_BENCHMARK(planSearch)
{
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("shop.db"));
    Plan plan = readPlanFile(examplePlanPaths().first(), starterLibrary);
    // A search never reads the routes, which would only make filling the database slow.
    plan = {.part = plan.part};
    workspace.store().transaction([&] {
        for (int index = 0; index < 10000; ++index) {
            plan.part.number = "P-" + std::to_string(index);
            workspace.store().addPlan(plan);
        }
    });
    MainWindow window(workspace, standardTabs());
    showWindow(window);
    const double similar =
        medianMilliseconds(5, [&] { std::ignore = similarPlans(workspace.store(), plan.part, 0, 50); });
    report({"search 10,000 plans, keystroke to repainted list",
            slowestSearch(window, "search_plans", {"p", "p-9999", "nothing"}), 50,
            "ranking them by likeness: " + inMilliseconds(similar)});
}

} // namespace swarf::benchmark
