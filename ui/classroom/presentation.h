#pragma once

#include "classroom/lesson.h"

#include <QCoreApplication>

class QBoxLayout;
class QPushButton;

namespace swarf {

class InputControls;
class LessonTools;
class TextLabel;
class ValueGrid;

/// A lesson on the projector: the figure in large type and lines, the main inputs, and results that wait to be
/// revealed.
class Presentation final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Presentation)

public:
    /// A window over the lesson's page, which deletes itself when it is closed.
    explicit Presentation(LessonTools& tools);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeSide();
    QBoxLayout* makeButtons();
    void addKeys(const QList<QKeySequence>& keys, const std::function<void()>& action);
    void refresh();
    void showResults();

    LessonTools& m_tools;
    LessonFigure* m_figure;
    InputControls* m_controls;
    TextLabel* m_title;
    TextLabel* m_answer;
    TextLabel* m_warnings;
    TextLabel* m_guidance;
    ValueGrid* m_results;
    QWidget* m_side = nullptr;
    QWidget* m_buttonBar;
    QPushButton* m_reveal = nullptr;
    QPushButton* m_pin = nullptr;
    LessonDisplay m_display{.revealed = false};
};

} // namespace swarf
