#include "ui/support/test_window.h"

#include "job/job_page.h"
#include "model/workspace.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QSettings>
#include <QTest>

namespace swarf::test {

namespace {

void logUnlessOffscreenNotice(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (!message.startsWith(u"This plugin does not support"))
        std::fprintf(stderr, "%s\n", qPrintable(qFormatLogMessage(type, context, message)));
}

[[maybe_unused]] const QtMessageHandler formerHandler = qInstallMessageHandler(logUnlessOffscreenNotice);

/// Copying a database is much quicker than filling a new one.
QString starterDatabase()
{
    static const QTemporaryDir folder;
    const QString path = folder.filePath("starter.db");
    if (!QFile::exists(path))
        const Store filled(path);
    return path;
}

} // namespace

TestWindow::TestWindow() : TestWindow(standardTabs()) {}

TestWindow::TestWindow(std::vector<TabSpec> tabs) : m_tabs(std::move(tabs))
{
    QSettings().clear();
    EXPECT_TRUE(QFile::copy(starterDatabase(), file("swarf.db")));
    restart();
}

TestWindow::~TestWindow() = default;

QWidget& TestWindow::widget() const
{
    return *m_window;
}

Shell& TestWindow::shell() const
{
    return m_window->shell();
}

QWidget& TestWindow::open(const std::string& id) const
{
    QWidget* page = shell().open(id);
    if (page == nullptr)
        throwNotFound(QString::fromStdString(id));
    settle();
    return *page;
}

JobPage& TestWindow::openJob(const std::string& id) const
{
    return dynamic_cast<JobPage&>(open(id));
}

void TestWindow::restart()
{
    if (m_window)
        m_window->close();
    m_window.reset();
    m_workspace.reset();
    m_workspace = std::make_shared<Workspace>(file("swarf.db"));
    m_workspace->reopenLastPlan();
    m_window = std::make_unique<MainWindow>(*m_workspace, m_tabs);
    m_window->resize(1366, 768);
    m_window->show();
    m_window->activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(m_window.get()));
}

} // namespace swarf::test
