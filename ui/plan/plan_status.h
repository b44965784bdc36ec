#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

class QPushButton;

namespace swarf {

class TextLabel;

/// The line under the editor: the totals, whether the library has changed, and whether the plan is saved.
class PlanStatus final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanStatus)

public:
    explicit PlanStatus(PlanSession& session);

private:
    void watchDocument();
    void showTotals();
    void showSaveState();
    void compareWithLibrary();
    void offerUpdate();

    PlanSession& m_session;
    TextLabel* m_totals;
    QPushButton* m_update;
    TextLabel* m_saved;
    TextLabel* m_saveFault;
    QTimer m_comparison;
};

} // namespace swarf
