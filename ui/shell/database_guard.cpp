#include "shell/database_guard.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/shell.h"
#include "model/workspace.h"
#include "report/wording.h"
#include "shell/backups_dialog.h"

#include <QApplication>
#include <QDir>
#include <QMenu>

namespace swarf {

DatabaseGuard::DatabaseGuard(Shell& shell, QWidget& window) : QObject(&window), m_shell(shell), m_window(window)
{
    using namespace std::chrono_literals;
    window.installEventFilter(this);

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, timer] {
        timer->setInterval(5min);
        backUpIfDue();
    });
    // Soon, but not while the window is starting.
    timer->start(10s);
}

void DatabaseGuard::addActionsTo(QMenu& menu)
{
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& action) {
        menu.addAction(text, this, [this, action] { attempt(&m_window, action); })->setObjectName(name);
    };
    add("backups", tr("&Backups…"), [this] { showBackups(false); });
    add("continue_elsewhere", tr("Save the &database elsewhere…"), [this] { continueElsewhere(); });
}

void DatabaseGuard::backUpIfDue()
{
    const QString path = m_shell.workspace().store().path();
    const bool running =
        m_backingUp.valid() && m_backingUp.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
    if (running || !backupIsDue(path))
        return;
    m_backingUp = std::async(std::launch::async, [this, path] {
        try {
            backUp(path);
        } catch (const Refusal& fault) {
            QMetaObject::invokeMethod(
                this, [this, reason = fault.message()] { reportFailure(plainString(reason, m_shell.presenter())); },
                Qt::QueuedConnection);
        }
    });
}

void DatabaseGuard::reportFailure(const QString& reason)
{
    if (!std::exchange(m_failed, true))
        m_shell.notify(tr("No backup could be made. %1").arg(reason), tr("Backups…"),
                       [this] { attempt(&m_window, [this] { showBackups(true); }); });
}

bool DatabaseGuard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // Not under a dialog, which must save against the records that it showed.
    if (event->type() != QEvent::WindowActivate || QApplication::activeModalWidget() != nullptr)
        return false;
    try {
        m_shell.workspace().takeOutsideChanges();
    } catch (const Refusal& fault) {
        m_shell.notify(plainString(fault.message(), m_shell.presenter()));
    }
    return false;
}

void DatabaseGuard::showBackups(bool checking)
{
    if (m_backingUp.valid())
        m_backingUp.wait();
    BackupsDialog dialog(m_shell.workspace(), &m_window);
    if (checking)
        dialog.check();
    dialog.exec();
}

void DatabaseGuard::continueElsewhere()
{
    const QString path = askSavePath(&m_window, QStringLiteral("swarf.db"), tr("Swarf database (*.db)"));
    if (path.isEmpty())
        return;
    m_shell.workspace().continueIn(path);
    m_shell.notify(
        tr("Everything is now saved in %1. Next time, start Swarf with --db and that file, or restore from it.")
            .arg(QDir::toNativeSeparators(path)));
}

} // namespace swarf
