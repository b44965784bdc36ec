#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QStackedWidget>

namespace swarf {

class DrawingView;
class TextLabel;

/// The drawing of the selected item; where there is none yet, what to do next.
class PlanFigure final : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanFigure)

public:
    explicit PlanFigure(PlanSession& session);

private:
    void refresh();
    [[nodiscard]] const Result* shownResult() const;
    [[nodiscard]] QString hint() const;

    PlanSession& m_session;
    DrawingView* m_drawing;
    TextLabel* m_hint;
    std::optional<RouteItem> m_drawn;
};

} // namespace swarf
