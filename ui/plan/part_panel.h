#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QLineEdit;
class QMenu;
class QTabBar;

namespace swarf {

class FeatureTable;
class TextLabel;

/// Under the drawing: the sheet of the route or of an operation, or else the part's features with the ways to add one.
class PartPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PartPanel)

public:
    PartPanel(PlanSession& session, QWidget* sheet);

private:
    QWidget* makeButtons();
    QWidget* makeFeaturePage();
    void fillTypeMenu(QMenu& menu);
    void append(const Record& feature);
    void addTyped();
    void removeSelected();
    void refresh();
    void showPage();

    PlanSession& m_session;
    QWidget* m_sheet;
    QTabBar* m_tabs;
    FeatureTable* m_table;
    QLineEdit* m_entry;
    TextLabel* m_fault;
    QAction* m_remove;
    QWidget* m_buttons;
    QWidget* m_features;
    std::optional<bool> m_hadRoute;
};

} // namespace swarf
