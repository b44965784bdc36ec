#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QScrollArea>

class QBoxLayout;
class QPushButton;

namespace swarf {

class TextLabel;

/// The plan's findings, errors first, each with its place and its fix. Hidden while there are none.
class FindingsList final : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(FindingsList)

public:
    explicit FindingsList(PlanSession& session);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Row {
        QWidget* box;
        QPushButton* place;
        TextLabel* message;
        QPushButton* feature;
        QPushButton* fix;
    };

    void refresh();
    void offerRoute();
    void addRow();
    void applyFix(const Finding& finding);
    void showRow(const Row& row, const Finding& finding) const;

    PlanSession& m_session;
    QBoxLayout* m_layout;
    TextLabel* m_more;
    std::vector<Row> m_rows;
    std::vector<Finding> m_shown;
};

} // namespace swarf
