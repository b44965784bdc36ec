#pragma once

#include <QCoreApplication>
#include <QDialog>

class QBoxLayout;
class QComboBox;

namespace swarf {

class DrawingView;
class InputForm;
class LessonTools;
class TextLabel;

/// Any result of a lesson charted against any of its inputs. It stays open beside the page and follows it.
class SweepDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SweepDialog)

public:
    explicit SweepDialog(LessonTools& tools);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void listFields();
    void resetSpan();
    void redraw();

    LessonTools& m_tools;
    QComboBox* m_input;
    QComboBox* m_output;
    InputForm* m_span;
    TextLabel* m_fault;
    DrawingView* m_chart;
};

} // namespace swarf
