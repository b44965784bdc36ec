#include "benchmarks/lesson_drag.h"
#include "common/chart_view.h"
#include "common/table_source.h"
#include "units/writing.h"

#include <QDialog>
#include <QFile>
#include <QTimer>

namespace swarf::benchmark {
namespace {

constexpr int logRows = 1000000;

/// As LabVIEW writes three channels. Returns the size in bytes.
qint64 writeLog(const QString& path)
{
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write("LabVIEW Measurement\t\r\n***End_of_Header***\t\r\nX_Value\tFx\tFy\tFz\tComment\r\n");
    for (int row = 0; row < logRows; ++row) {
        const double load = (row > logRows / 5 ? 700 : 0) + 20 * std::sin(row);
        file.write(QByteArray::number(row / 1e4, 'f', 6));
        for (const double share : {0.35, 0.42, 1.0})
            file.write('\t' + QByteArray::number(share * load, 'f', 6));
        file.write("\r\n");
    }
    return file.size();
}

/// 0 where the system has no /proc to tell it.
double kilobytesOf(const QString& field)
{
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString::fromLatin1(status.readAll()).section(field, 1).section(u'k', 0, 0).toDouble();
}

void resetPeakMemory()
{
    if (QFile marks("/proc/self/clear_refs"); marks.open(QIODevice::WriteOnly))
        marks.write("5");
}

/// From the Import button through the preview to the painted chart.
void openLog(const QWidget& page, const QString& path)
{
    QTimer::singleShot(0, &page, [&] {
        auto* dialog = page.findChild<QDialog*>();
        dialog->findChild<TableSource*>()->openFile(path);
        QApplication::processEvents();
        dialog->accept();
    });
    page.findChild<QPushButton*>("import")->click();
    QApplication::processEvents();
    QApplication::processEvents();
}

} // namespace

SWARF_BENCHMARK(forceLog)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("cut.lvm");
    const double megabytes = static_cast<double>(writeLog(path)) / (1 << 20);
    Workspace workspace(folder.filePath("plans.db"));
    MainWindow window(workspace, standardTabs());
    window.resize(1366, 768);
    window.show();
    const QWidget& page = *window.shell().open("force_log");
    QApplication::processEvents();

    resetPeakMemory();
    const double before = kilobytesOf("VmRSS:");
    openLog(page, path);
    const double added = (kilobytesOf("VmHWM:") - before) / 1024;
    const std::string file = "a file of " + writeNumber(megabytes, 3) + " MB";
    report({"open and chart a force log of 1,000,000 rows", medianMilliseconds(5, [&] { openLog(page, path); }), 1000,
            file});
    if (before > 0)
        report({"peak memory added by that log", added, 3 * megabytes, file, "MB"});
    report({"drag to repaint, a window of that log",
            dragMilliseconds<ChartView>(page, {{}, "force_log", "chart", "cutting_from", {2, 0}}),
            16,
            {}});
}

} // namespace swarf::benchmark
