#include "benchmarks/benchmark.h"
#include "common/shell.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QTabBar>
#include <QTemporaryDir>

namespace swarf::benchmark {
namespace {

template <class Widget>
Widget& shown(const QWidget& study, const char* name)
{
    QCoreApplication::processEvents();
    const QList<Widget*> all = study.findChildren<Widget*>(name);
    return **std::ranges::find_if(all, &QWidget::isVisible);
}

void reportKeystroke(const char* work, QLineEdit& field, const QStringList& texts)
{
    int turn = 0;
    const auto press = [&] {
        field.setText(texts[turn++ % 2]);
        emit field.textEdited(field.text());
        for (int round = 0; round < 4; ++round)
            QCoreApplication::processEvents();
    };
    field.setFocus();
    report({std::string("keystroke to repaint, set-up study, ") + work, medianMilliseconds(31, press), 16.0});
}

} // namespace

SWARF_BENCHMARK(setupStudyKeystroke)
{
    const QTemporaryDir folder;
    Workspace workspace(folder.filePath("study.db"));
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    QWidget& study = *window.shell().open("setup_study");
    auto& steps = shown<QTabBar>(study, "steps");

    reportKeystroke("V-block", shown<QLineEdit>(study, "diameter"), {"40h8", "40h9"});
    steps.setCurrentIndex(1);
    reportKeystroke("verdict on a V-block", shown<QLineEdit>(study, "diameter"), {"40h8", "40h9"});
    shown<QAbstractButton>(study, "locating.two_pins").click();
    reportKeystroke("verdict on two pins", shown<QLineEdit>(study, "hole"), {"16H7", "16H8"});
    steps.setCurrentIndex(2);
    reportKeystroke("clamping force", shown<QLineEdit>(study, "sliding_force"), {"800", "900"});
}

} // namespace swarf::benchmark
