#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QStackedWidget>

class QCheckBox;

namespace swarf {

class DrawingView;
class TextLabel;

/// The drawing of the selected item; where there is none yet, what to do next.
class PlanFigure final : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanFigure)

public:
    explicit PlanFigure(PlanSession& session);

protected:
    /// A click in the part's drawing selects the nearest feature.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    /// The part, or the work as the selected item leaves it; no panels if the step's own drawing is to be shown.
    [[nodiscard]] Drawing workDrawing();
    [[nodiscard]] const Result* shownResult() const;
    [[nodiscard]] QString hint() const;

    PlanSession& m_session;
    DrawingView* m_drawing;
    TextLabel* m_hint;
    QCheckBox* m_cutAlone;
    std::optional<RouteItem> m_drawn;
};

} // namespace swarf
