#include "base/refusal.h"
#include "common/dialogs.h"
#include "exchange/plan_file.h"
#include "model/application_setup.h"
#include "model/workspace.h"
#include "shell/backups_dialog.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QIcon>
#include <QTimer>

namespace swarf {
namespace {

constexpr int badInput = 2;

/// A failure that no handler expected, such as a database that has become unreadable, must not end the program and
/// take the open plan with it.
class Application final : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::exception&) {
            reportLater(std::current_exception());
            return true;
        }
    }

private:
    void reportLater(const std::exception_ptr& failure)
    {
        if (std::exchange(m_reporting, true))
            return;
        QTimer::singleShot(0, this, [this, failure] {
            attempt(activeWindow(), [&] { std::rethrow_exception(failure); });
            m_reporting = false;
        });
    }

    bool m_reporting = false;
};

class QuitWhenPainted final : public QObject {
protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint)
            QTimer::singleShot(0, qApp, &QApplication::quit);
        return false;
    }
};

void declareOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription(
        QCoreApplication::translate("main", "Plans machining, from the drawing to the route card."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(
        {"db",
         QCoreApplication::translate("main", "The database; by default $SWARF_DB, or the one in your data folder."),
         "FILE"});
    parser.addOption({"open", QCoreApplication::translate("main", "Start on this tab, job or calculator."), "ID"});
    parser.addOption({"quit-when-painted", QCoreApplication::translate(
                                               "main", "Quit once the window is drawn: to time or check the start.")});
    parser.addPositionalArgument("PLAN_FILE", QCoreApplication::translate("main", "A plan to open."), "[PLAN_FILE]");
}

void openDatabase(std::optional<Workspace>& workspace, const QString& path)
{
    // A file that is gone would otherwise be made anew without a word.
    if (QFileInfo(path).size() == 0)
        BackupsDialog::offerRecovery(path);
    try {
        workspace.emplace(path);
    } catch (const Refusal&) {
        if (!BackupsDialog::offerRecovery(path))
            throw;
        workspace.emplace(path);
    }
}

void openFirstPlan(Workspace& workspace, const QString& path)
{
    if (path.isEmpty())
        workspace.reopenLastPlan();
    else
        workspace.openUnsaved(readPlanFile(path, [&]() -> const Library& { return workspace.library(); }));
}

int run(const QCommandLineParser& parser)
{
    std::optional<Workspace> workspace;
    if (!attempt(nullptr, [&] { openDatabase(workspace, databasePath(parser.value("db"))); }))
        return badInput;
    attempt(nullptr, [&] { openFirstPlan(*workspace, parser.positionalArguments().value(0)); });

    QuitWhenPainted quitter;
    MainWindow window(*workspace, standardTabs());
    if (parser.isSet("quit-when-painted"))
        window.installEventFilter(&quitter);
    const QString page = parser.value("open");
    const bool found = page.isEmpty() || window.shell().open(page.toStdString()) != nullptr;
    window.show();
    if (!found)
        window.shell().notify(
            QCoreApplication::translate("main", "There is no tab, job or calculator “%1”. Ctrl+K finds any of them.")
                .arg(page));
    return QApplication::exec();
}

} // namespace
} // namespace swarf

int main(int argc, char** argv)
{
    const swarf::Application application(argc, argv);
    swarf::setUpApplication();
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/swarf.svg")));
    QCommandLineParser parser;
    swarf::declareOptions(parser);
    parser.process(application);
    return swarf::run(parser);
}
