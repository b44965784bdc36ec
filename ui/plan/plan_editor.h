#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QWidget>

#include <array>

class QAction;
class QStackedWidget;

namespace swarf {

class RouteActions;
class SideForm;

/// The open plan: its route on the left, drawing, table and findings in the middle, the selected item's form on the
/// right.
class PlanEditor final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanEditor)

public:
    /// The two actions get buttons in the bar at its top.
    PlanEditor(PlanSession& session, QAction* showPlans, QAction* routeCard);

private:
    QWidget* makeBar(QAction* showPlans, QAction* routeCard);
    QWidget* makeMiddle();
    SideForm& currentForm();

    PlanSession& m_session;
    RouteActions* m_actions;
    QStackedWidget* m_side;
    std::array<SideForm*, 5> m_forms{}; ///< by kind of item, then the feature’s; each built when it is first needed
};

} // namespace swarf
