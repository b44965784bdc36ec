#include "cli/dispatch.h"
#include "model/application_setup.h"

#include <QGuiApplication>

#include <cstdio>
#include <memory>

namespace {

/// Without a desktop session Qt warns about a folder that we never use.
void logAllButRuntimeFolder(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message)
{
    if (!message.startsWith(u"QStandardPaths"))
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    QStringList words;
    for (int index = 1; index < argc; ++index)
        words.append(QString::fromLocal8Bit(argv[index]));
    if (!swarf::commandPaints(words))
        return std::make_unique<QCoreApplication>(argc, argv);
    // Painting needs fonts but no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler(logAllButRuntimeFolder);
    return std::make_unique<QGuiApplication>(argc, argv);
}

} // namespace

int main(int argc, char** argv)
{
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    swarf::setUpApplication();
    const swarf::Outcome outcome = swarf::runCommandLine(QCoreApplication::arguments().mid(1));
    std::fputs(outcome.errors.c_str(), stderr);
    const bool written = std::fwrite(outcome.output.data(), 1, outcome.output.size(), stdout) == outcome.output.size();
    return written && std::fflush(stdout) == 0 ? outcome.exitCode : 1;
}
