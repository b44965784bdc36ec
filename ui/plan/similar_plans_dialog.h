#pragma once

#include "store/similar_plans.h"

#include <QCoreApplication>
#include <QDialog>

class QTreeWidget;

namespace swarf {

class PlanSession;

/// Lists the plans of parts like the open one, and copies a route from one of them.
class SimilarPlansDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SimilarPlansDialog)

public:
    SimilarPlansDialog(PlanSession& session, QWidget* parent);

private:
    void showRoute();
    void takeRoute();
    void openPlan();
    [[nodiscard]] StoredPlan selected() const;

    PlanSession& m_session;
    std::vector<SimilarPlan> m_similar;
    QTreeWidget* m_list;
    QTreeWidget* m_route;
};

} // namespace swarf
