#include "benchmarks/benchmark.h"
#include "common/drawing_view.h"
#include "common/shell.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPushButton>
#include <QTemporaryDir>

namespace swarf::benchmark {
namespace {

constexpr double frameMilliseconds = 16;

/// Swings the tool's face to and fro; each move lasts until the window has been painted.
double dragMilliseconds(const QWidget& root)
{
    QApplication::processEvents();
    auto* circle = root.findChild<DrawingView*>("circle");
    const auto send = [&](QEvent::Type type, QPointF place) {
        QMouseEvent event(type, place, place, Qt::LeftButton, Qt::LeftButton, Qt::NoModifier);
        QApplication::sendEvent(circle, &event);
        QApplication::processEvents();
        QApplication::processEvents();
    };
    const QPointF start = circle->handlePlace("rake_angle").value_or(QPointF());
    send(QEvent::MouseButtonPress, start);
    int move = 0;
    const double median =
        medianMilliseconds(81, [&] { send(QEvent::MouseMove, start + QPointF(3 * (++move % 20 - 10), 0)); });
    send(QEvent::MouseButtonRelease, start);
    return median;
}

} // namespace

SWARF_BENCHMARK(merchantDrag)
{
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("plans.db"));
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    const QWidget* page = window.shell().open("mechanics.merchant");
    report({"drag to repaint, Merchant's circle", dragMilliseconds(*page), frameMilliseconds, {}});

    page->findChild<QPushButton*>("present")->click();
    auto* presentation = page->findChild<QWidget*>("presentation");
    presentation->showNormal();
    presentation->resize(1920, 1080);
    presentation->findChild<QPushButton*>("reveal")->click();
    report({"drag to repaint, Merchant's circle presented at 1920 × 1080",
            dragMilliseconds(*presentation),
            frameMilliseconds,
            {}});
}

} // namespace swarf::benchmark
