#pragma once

#include "plan/plan_session.h"

#include <QTableView>

namespace swarf {

/// The steps of the selected operation, or with the part selected the whole route. Its cells can be typed into.
class SheetView final : public QTableView {
public:
    explicit SheetView(PlanSession& session);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void refresh();
    void fitColumns();

    PlanSession& m_session;
    Model* m_model;
    bool m_refreshing = false;
};

} // namespace swarf
