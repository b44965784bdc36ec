#pragma once

#include "plan/plan_session.h"

#include <QCoreApplication>
#include <QWidget>

class QProgressBar;

namespace swarf {

class TextLabel;

/// What the machine really does in the selected step, and how much of its motor that takes.
class CutGauge final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CutGauge)

public:
    CutGauge();

    void showCut(const StepResult& step, const Machine* machine, const Presenter& presenter);

private:
    void showLoad(const StepResult& step, const Machine* machine, const Presenter& presenter);

    TextLabel* m_setting;
    TextLabel* m_load;
    QProgressBar* m_bar;
    TextLabel* m_life;
};

} // namespace swarf
