#pragma once

#include "store/releases.h"

#include <QCoreApplication>
#include <QDialog>

class QBoxLayout;
class QComboBox;
class QLineEdit;
class QTreeWidget;

namespace swarf {

class DifferenceView;
class PlanSession;
class TextLabel;

/// Releases the open plan, reprints its released revisions, and compares any two.
class RevisionsDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(RevisionsDialog)

public:
    RevisionsDialog(PlanSession& session, QWidget* parent);

private:
    QBoxLayout* makeReleaseRow();
    QBoxLayout* makeReleaseButtons();
    QBoxLayout* makeComparisonRow();
    QPushButton* makeButton(const char* name, const QString& text, void (RevisionsDialog::*action)());
    void fill();
    void release();
    void compare();
    void reprint();
    void saveIssuedCard();
    [[nodiscard]] const Release& selected() const;
    [[nodiscard]] QString nameOf(const Release& release) const;

    PlanSession& m_session;
    std::vector<Release> m_releases;
    QLineEdit* m_revision;
    QLineEdit* m_approver;
    TextLabel* m_outcome;
    QTreeWidget* m_list;
    QComboBox* m_before;
    QComboBox* m_after;
    DifferenceView* m_differences;
    std::vector<QWidget*> m_needRelease;
};

} // namespace swarf
