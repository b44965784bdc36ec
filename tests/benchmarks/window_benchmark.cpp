#include "benchmarks/benchmark.h"
#include "catalog/catalog.h"
#include "catalog/goal_seek.h"
#include "common/field_text.h"
#include "common/input_form.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QFile>
#include <QLineEdit>
#include <QProcess>

namespace swarf::benchmark {
namespace {

constexpr double frameMilliseconds = 16;

/// Of a program that has been left to start up; empty where the system has no /proc to tell it.
std::optional<double> peakMegabytes(const QString& program)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + u'/' + program, {});
    process.waitForFinished(3000);
    QFile status(QStringLiteral("/proc/%1/status").arg(process.processId()));
    const QString text = status.open(QIODevice::ReadOnly) ? QString::fromLatin1(status.readAll()) : QString();
    process.kill();
    process.waitForFinished();
    const double kilobytes = text.section(QStringLiteral("VmHWM:"), 1).section(u'k', 0, 0).toDouble();
    return kilobytes > 0 ? std::optional(kilobytes / 1024) : std::nullopt;
}

void repaint()
{
    // Layouts ask their parents to lay out in turn, and the paint comes last.
    for (int round = 0; round < 4; ++round)
        QCoreApplication::processEvents();
}

/// Changes a field to and fro between two values that both give a result, as a key does.
std::function<void()> keystrokeFor(JobPage& page)
{
    for (const InputSpec& input : page.session().calculator().inputs()) {
        auto* field = qobject_cast<QLineEdit*>(page.form().field(input.name));
        const Value value = page.session().effectiveValues()[input.name];
        if (field == nullptr || !field->isVisible() || !isSeekable(input) || value.number() == 0)
            continue;
        const double other = input.kind == FieldKind::Count ? value.number() + 1 : value.number() * 1.01;
        const QStringList texts{editText(input, other, {}), editText(input, value, {})};
        auto press = [field, texts, turn = 0]() mutable {
            field->setText(texts[turn++ % 2]);
            emit field->textEdited(field->text());
        };
        field->setFocus();
        press();
        const bool computes = page.session().result() != nullptr;
        press();
        if (computes)
            return press;
    }
    return [&page] { page.session().recalculate(); };
}

double keystrokeMilliseconds(JobPage& page)
{
    repaint();
    const std::function<void()> press = keystrokeFor(page);
    return medianMilliseconds(15, [&] {
        press();
        repaint();
    });
}

} // namespace

SWARF_BENCHMARK(windowStart)
{
    const double empty = medianMilliseconds(15, [] { runProgram("empty_window"); });
    const double swarf = medianMilliseconds(15, [] { runProgram("swarf", {"--quit-when-painted"}); });
    report({"start to first paint, and exit", swarf, 3 * empty, "an empty QMainWindow: " + inMilliseconds(empty)});
    if (const std::optional<double> peak = peakMegabytes("swarf"))
        report({.work = "memory after the start", .value = *peak, .limit = 150, .unit = "MB"});
}

SWARF_BENCHMARK(windowKeystroke)
{
    Workspace workspace(databasePath());
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    std::vector<double> times;
    for (const Calculator& calculator : allCalculators()) {
        const std::string id(calculator.id());
        QWidget* opened = window.shell().open(id);
        repaint();
        auto* page = qobject_cast<JobPage*>(opened);
        for (JobPage* inner : opened->findChildren<JobPage*>())
            page = inner->isVisible() ? inner : page;
        if (page == nullptr)
            continue;
        times.push_back(keystrokeMilliseconds(*page));
        report({"keystroke to repaint, `" + id + "`", times.back(), frameMilliseconds});
    }
    std::ranges::sort(times);
    report({"keystroke to repaint, the slowest of " + std::to_string(times.size()) + " calculators", times.back(),
            frameMilliseconds, "their median: " + inMilliseconds(times[times.size() / 2])});

    auto& turning = dynamic_cast<JobPage&>(*window.shell().open("lathe.turning"));
    turning.picks().pick(JobPicks::Kind::Machine, "mini-lathe");
    turning.picks().pick(JobPicks::Kind::Material, "1045");
    report({"keystroke to repaint, turning with the cut fitted to a small lathe", keystrokeMilliseconds(turning),
            frameMilliseconds});
}

} // namespace swarf::benchmark
