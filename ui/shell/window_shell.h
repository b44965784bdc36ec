#pragma once

#include "common/shell.h"

#include <QCoreApplication>

class QMenu;
class QUndoGroup;

namespace swarf {

class TabPages;
class Toast;

/// The main window's answers to what its tabs ask.
class WindowShell final : public Shell {
    Q_DECLARE_TR_FUNCTIONS(WindowShell)

public:
    struct Parts {
        TabPages* pages = nullptr;
        Toast* toast = nullptr;
        /// For each `Menu`, the action before which a tab's own are put.
        std::vector<std::pair<QMenu*, QAction*>> menus;
    };

    explicit WindowShell(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() const override;
    [[nodiscard]] UnitSystem units() const override;
    void setUnits(UnitSystem units);
    QWidget* open(const std::string& id) override;
    QWidget* openWith(const std::string& calc, const Record& inputs) override;
    QWidget* openPlanItem(PlanItem item) override;
    void notify(const QString& message, const QString& actionText, std::function<void()> action) override;
    void addMenuAction(Menu menu, QAction* action) override;
    void setUndoStack(QUndoStack* stack) override;
    [[nodiscard]] QUndoGroup& undoGroup() const { return *m_undo; }

    Parts parts;

private:
    Workspace& m_workspace;
    UnitSystem m_units;
    QUndoGroup* m_undo;
};

} // namespace swarf
