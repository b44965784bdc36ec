#pragma once

#include "catalog/mechanics/logged_cut.h"
#include "diagram/chart.h"
#include "job/job_view.h"

class QPushButton;
class QTableWidget;

namespace swarf {

class ChartView;
class InputForm;
class TextLabel;
struct JobSpec;

/// A dynamometer's log on a chart, with an idle and a cutting window whose means go on to other lessons.
class ForceLogPage : public JobView {
    Q_OBJECT

public:
    ForceLogPage(Shell& shell, const JobSpec& job);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeSteps(const JobSpec& job);
    QWidget* makeOutcome();
    void import();
    void showLog(const QString& name, const Record& conditions);
    void followZoom();
    void refresh();
    void showForces();
    void addKienzleTest();

    Shell& m_shell;
    ForceLog m_log = exampleForceLog();
    bool m_isExample = true;
    Record m_values;
    std::optional<LoggedCut> m_cut; ///< empty while the values are refused
    std::vector<std::size_t> m_chartedChannels;
    std::vector<Series> m_curves; ///< of those channels
    InputForm* m_form;
    ChartView* m_chart;
    TextLabel* m_name;
    TextLabel* m_answer;
    QTableWidget* m_forces;
    QPushButton* m_merchant;
    QPushButton* m_kienzle;
};

} // namespace swarf
