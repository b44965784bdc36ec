#pragma once

#include "store/store.h"

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QBoxLayout;
class QCheckBox;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace swarf {

class PlanSession;
class TextLabel;

/// The first page: start a plan, open an example, or find one in the database.
class PlanBrowser final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanBrowser)

public:
    PlanBrowser(PlanSession& session, QAction* newPlan, QAction* importPlan);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeStarts(QAction* newPlan, QAction* importPlan);
    QWidget* makeList();
    QPushButton* addButton(QBoxLayout& row, const char* name, const QString& text, void (PlanBrowser::*action)(qint64));
    void fill();
    void enableButtons();
    void withCurrent(void (PlanBrowser::*action)(qint64));
    void openPlan(qint64 id);
    void duplicatePlan(qint64 id);
    void deletePlan(qint64 id);
    void restorePlan(qint64 id);

    PlanSession& m_session;
    QLineEdit* m_search;
    QCheckBox* m_deleted;
    QTreeWidget* m_list;
    TextLabel* m_count;
    std::vector<QPushButton*> m_currentButtons;
    QPushButton* m_restore = nullptr;
};

} // namespace swarf
