#pragma once

#include "planning/plan.h"

#include <QCoreApplication>
#include <QWidget>

class QPushButton;

namespace swarf {

class JobPage;
class Shell;
class TextLabel;

/// A strip over the lesson on cost and output, while that shows a step of the open plan. It sends a speed back.
class StepSpeedLink final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StepSpeedLink)

public:
    static void offerOn(JobPage& page);
    /// Shows the lesson with this step's numbers. Refuses a step that has no tool life.
    static void open(Shell& shell, StepPlace place);

private:
    struct Link {
        StepPlace place;
        Step step; ///< as it was when its numbers were taken
        Record inputs;
    };

    explicit StepSpeedLink(JobPage& page);

    void refresh();
    void followPlan();
    void send();

    JobPage& m_page;
    TextLabel* m_words;
    QPushButton* m_send;
    std::optional<Link> m_link;
};

} // namespace swarf
