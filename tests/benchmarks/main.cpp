#include "benchmarks/benchmark.h"
#include "model/application_setup.h"
#include "units/writing.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <map>

namespace swarf::benchmark {
namespace {

std::map<std::string, void (*)()>& benchmarks()
{
    static std::map<std::string, void (*)()> all;
    return all;
}

} // namespace

bool enlist(const char* name, void (*run)())
{
    return benchmarks().emplace(name, run).second;
}

void report(const Figure& figure)
{
    const auto withUnit = [&](double value) { return writeNumber(value, 3) + " " + figure.unit; };
    const std::string target =
        figure.limit ? withUnit(*figure.limit) + (figure.value <= *figure.limit ? ": met" : ": MISSED") : "";
    std::printf("| %s | %s | %s | %s |\n", figure.work.c_str(), withUnit(figure.value).c_str(), target.c_str(),
                figure.baseline.c_str());
    std::fflush(stdout);
}

double medianMilliseconds(int runs, const std::function<void()>& work)
{
    work();
    std::vector<double> times;
    QElapsedTimer timer;
    for (int run = 0; run < runs; ++run) {
        timer.start();
        work();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    return times.at(times.size() / 2);
}

void runProgram(const QString& name, const QStringList& arguments)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + u'/' + name, arguments);
    if (!process.waitForFinished() || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw std::runtime_error(name.toStdString() + " failed: " + process.readAllStandardError().toStdString());
}

std::string inMilliseconds(double milliseconds)
{
    return writeNumber(milliseconds, 3) + " ms";
}

} // namespace swarf::benchmark

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("SWARF_DB", home.filePath("swarf.db").toUtf8());
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    swarf::setUpApplication();

    const QStringList words = QApplication::arguments().mid(1);
    std::printf("| work | measured | target | baseline |\n|---|---|---|---|\n");
    for (const auto& entry : swarf::benchmark::benchmarks()) {
        const auto names = [&](const QString& word) {
            return QString::fromStdString(entry.first).contains(word, Qt::CaseInsensitive);
        };
        if (words.isEmpty() || std::ranges::any_of(words, names))
            entry.second();
    }
    return 0;
}
