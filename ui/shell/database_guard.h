#pragma once

#include <QCoreApplication>
#include <QObject>

#include <future>

class QMenu;
class QWidget;

namespace swarf {

class Shell;

/// Looks after a window's database: backs it up in the background, takes in what others write to the library, and
/// puts the ways out of trouble in the File menu.
class DatabaseGuard final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DatabaseGuard)

public:
    DatabaseGuard(Shell& shell, QWidget& window);

    void addActionsTo(QMenu& menu);
    void backUpIfDue();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showBackups(bool checking);
    void continueElsewhere();
    void reportFailure(const QString& reason);

    Shell& m_shell;
    QWidget& m_window;
    bool m_failed = false;
    std::future<void> m_backingUp; ///< waits when it is destroyed
};

} // namespace swarf
