#pragma once

#include "plan/plan_session.h"

#include <QTreeWidget>

namespace swarf {

/// The part, and its operations with their set-ups and steps.
class RouteTree final : public QTreeWidget {
public:
    explicit RouteTree(PlanSession& session);

private:
    void refresh();
    void showOperation(QTreeWidgetItem& row, std::size_t index);
    void showRow(QTreeWidgetItem& row, RouteItem item, const QString& title);
    [[nodiscard]] QTreeWidgetItem* rowOf(RouteItem item) const;
    [[nodiscard]] RouteItem itemIn(QTreeWidgetItem& row) const;

    PlanSession& m_session;
    bool m_refreshing = false;
};

} // namespace swarf
