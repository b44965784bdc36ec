#pragma once

#include "optimising/optimiser.h"

#include <QCoreApplication>
#include <QDialog>

class QComboBox;
class QPushButton;
class QTableWidget;
class QTableWidgetItem;

namespace swarf {

class PlanSession;
class TextLabel;

/// The open plan's cuts before and after optimising, each with its limit and its lock. Apply is one undo step.
class OptimiseDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(OptimiseDialog)

public:
    OptimiseDialog(PlanSession& session, QWidget* parent);

    void accept() override;

private:
    void refresh();
    void showStep(int row, const OptimisedStep& step);
    void takeLock(const QTableWidgetItem* item);

    PlanSession& m_session;
    Plan m_start; ///< the open plan, with the locks as they are set here
    Optimisation m_found;
    QComboBox* m_aim;
    TextLabel* m_summary;
    QTableWidget* m_table;
    QPushButton* m_apply = nullptr;
};

/// As `optimise`. If that takes long it shows its progress, and Stop leaves the remaining steps as they are.
[[nodiscard]] Optimisation optimiseInView(const Plan& plan, Aim aim, const Library& library, QWidget* parent);

} // namespace swarf
