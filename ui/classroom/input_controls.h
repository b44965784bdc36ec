#pragma once

#include "classroom/lesson.h"
#include "units/measure.h"

class QBoxLayout;

namespace swarf {

struct InputSpec;

/// Large controls for a lesson's main inputs: a slider for a number, a list for a choice or flag.
/// Each has its input's name as its object name, and is hidden while that input does not apply.
class InputControls final : public QWidget {
public:
    InputControls(JobPage& page, const std::vector<LessonControl>& controls);

    /// Follows the session. Unless `revealed`, an input that was worked out and not given shows no number.
    void refresh(bool revealed);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeSlider(const InputSpec& input, const LessonControl& control);
    QWidget* makeList(const InputSpec& input);

    struct Row {
        const InputSpec* input;
        QWidget* widget;
        std::function<void(const Value&, bool hidden)> show;
    };

    JobPage& m_page;
    std::vector<Row> m_rows;
};

} // namespace swarf
