#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QMenu;
class QPushButton;

namespace swarf {

struct StepKind;

/// The buttons that add to the route and arrange it, and the menu of the selected item.
class RouteActions final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RouteActions)

public:
    explicit RouteActions(PlanSession& session);

    /// Gives a view of the route the item's menu and its shortcuts.
    void serve(QWidget& view) const;

private:
    QAction* addItemAction(const char* name, const QString& text, const QKeySequence& keys,
                           const std::function<void()>& action);
    void makeItemMenu();
    void chooseMachine();
    void fillStepMenu();
    void addStepOf(const StepKind& kind);
    void refresh();

    PlanSession& m_session;
    QPushButton* m_addOperation;
    QPushButton* m_addStep;
    QMenu* m_itemMenu;
    QAction* m_up = nullptr;
    QAction* m_down = nullptr;
    QAction* m_copy = nullptr;
    QAction* m_remove = nullptr;
    QAction* m_wizard = nullptr;
    QAction* m_economics = nullptr;
};

} // namespace swarf
