#include "benchmarks/benchmark.h"
#include "common/shell.h"
#include "job/job_page.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "tool_design/tool_design_tab.h"

#include <QApplication>
#include <QTemporaryDir>

namespace swarf::benchmark {
namespace {

/// Changes the first number of the example to and fro, or the clearance if it has none, until the window is painted.
/// The change is tiny, so that a standard size such as a thread's stays one.
double editMilliseconds(const JobPage& page)
{
    JobSession& session = page.session();
    Field edited("clearance_angle", 12);
    for (const Field& field : session.values()) {
        if (field.value.isNumber() && session.calculator().input(field.name)->kind == FieldKind::Number) {
            edited = field;
            break;
        }
    }
    int edit = 0;
    return medianMilliseconds(41, [&] {
        session.setInput(edited.name, edited.value.number() * (1 + 1e-12 * (++edit % 2)));
        QApplication::processEvents();
        QApplication::processEvents();
    });
}

} // namespace

SWARF_BENCHMARK(toolDesign)
{
    constexpr double frameMilliseconds = 16;
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("plans.db"));
    MainWindow window(workspace, {toolDesignTab()});
    window.resize(1366, 768);
    window.show();
    for (const JobSpec& job : toolDesignTab().jobs) {
        const std::string id = completed(job).id;
        auto* page = qobject_cast<JobPage*>(window.shell().open(id));
        page->session().setVariant(page->session().job().variants.size() - 1);
        report({"edit to repaint, " + id, editMilliseconds(*page), frameMilliseconds, {}});
    }
}

} // namespace swarf::benchmark
