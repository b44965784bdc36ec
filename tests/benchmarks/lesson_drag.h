#pragma once

#include "benchmarks/benchmark.h"
#include "common/shell.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPushButton>
#include <QTemporaryDir>

namespace swarf::benchmark {

struct LessonDrag {
    std::string title;
    const char* lesson;
    const char* view;   ///< its object name
    const char* handle; ///< its key
    QPointF step;
};

/// Swings the handle to and fro; each move lasts until the window has been painted.
template <class View>
[[nodiscard]] double dragMilliseconds(const QWidget& root, const LessonDrag& drag)
{
    QApplication::processEvents();
    auto* view = root.findChild<View*>(drag.view);
    const auto send = [&](QEvent::Type type, QPointF place) {
        QMouseEvent event(type, place, place, Qt::LeftButton, Qt::LeftButton, Qt::NoModifier);
        QApplication::sendEvent(view, &event);
        QApplication::processEvents();
        QApplication::processEvents();
    };
    const QPointF start = view->handlePlace(drag.handle).value();
    send(QEvent::MouseButtonPress, start);
    int move = 0;
    const double median =
        medianMilliseconds(81, [&] { send(QEvent::MouseMove, start + drag.step * (++move % 20 - 10)); });
    send(QEvent::MouseButtonRelease, start);
    return median;
}

/// One row for the lesson's page, and one for its presentation.
template <class View>
void reportLessonDrags(const LessonDrag& drag)
{
    constexpr double frameMilliseconds = 16;
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("plans.db"));
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    const QWidget* page = window.shell().open(drag.lesson);
    const std::string work = "drag to repaint, " + drag.title;
    report({work, dragMilliseconds<View>(*page, drag), frameMilliseconds, {}});

    page->findChild<QPushButton*>("present")->click();
    auto* presentation = page->findChild<QWidget*>("presentation");
    presentation->showNormal();
    presentation->resize(1920, 1080);
    presentation->findChild<QPushButton*>("reveal")->click();
    report({work + " presented at 1920 × 1080", dragMilliseconds<View>(*presentation, drag), frameMilliseconds, {}});
}

} // namespace swarf::benchmark
