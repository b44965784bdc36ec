#pragma once

#include "common/shell.h"
#include "job/job_spec.h"

#include <QCoreApplication>
#include <QMainWindow>

class QTabBar;

namespace swarf {

class WindowShell;

/// The tabs, the menus, the search and the switch between metric and inch.
class MainWindow final : public QMainWindow {
    Q_DECLARE_TR_FUNCTIONS(MainWindow)

public:
    MainWindow(Workspace& workspace, std::vector<TabSpec> tabs);
    ~MainWindow() override;

    [[nodiscard]] Shell& shell() const;

protected:
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeHeader();
    void makeMenus();
    void addUnitActions(QMenu& menu);
    void addAppearanceActions(QMenu& menu);
    void addTabShortcuts();
    void showTitle();
    void search();
    void showAbout();

    std::unique_ptr<WindowShell> m_shell;
    QTabBar* m_tabBar;
};

} // namespace swarf
