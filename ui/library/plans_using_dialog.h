#pragma once

#include "planning/plan.h"

#include <QCoreApplication>
#include <QDialog>

class QTreeWidget;
class QTreeWidgetItem;

namespace swarf {

class DifferenceView;
class Shell;
class TextLabel;

/// The plans that have a copy of a record, what the library's version would change in each, and updating them.
class PlansUsingDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PlansUsingDialog)

public:
    PlansUsingDialog(Shell& shell, std::string table, const Record& record, QWidget* parent);

private:
    void checkSomePlans();
    void preview();
    void updateTicked();
    void updatePlan(QTreeWidgetItem& row);
    [[nodiscard]] std::optional<Plan> planOf(const QTreeWidgetItem& row) const;
    [[nodiscard]] Plan updated(const Plan& plan) const;

    Shell& m_shell;
    std::string m_table;
    std::string m_id;
    QTreeWidget* m_plans;
    DifferenceView* m_differences;
    TextLabel* m_summary;
    QPushButton* m_update = nullptr;
    int m_checked = 0;
    int m_outdated = 0;
};

} // namespace swarf
