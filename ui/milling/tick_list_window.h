#pragma once

#include "base/presenter.h"
#include "machining/gearing/index_head.h"

#include <QCoreApplication>
#include <QDialog>

class QPushButton;
class QTreeWidget;

namespace swarf {

class TextLabel;

/// The crank's positions, to tick off at the machine. It keeps its own copy, so that an edit on the page behind it
/// cannot lose the count.
class TickListWindow final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(TickListWindow)

public:
    TickListWindow(std::vector<CrankPosition> positions, const Text& setUp, const Presenter& presenter,
                   QWidget* parent);

    /// Asks first if the list is part done.
    void reject() override;

private:
    void setDone(int count);
    [[nodiscard]] QString instruction() const;
    void print();

    std::vector<CrankPosition> m_positions;
    Text m_setUp;
    Presenter m_presenter;
    int m_done = 0;
    TextLabel* m_next;
    QTreeWidget* m_list;
    QPushButton* m_tick;
    QPushButton* m_back;
};

} // namespace swarf
