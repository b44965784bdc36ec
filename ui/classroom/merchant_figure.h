#pragma once

#include "classroom/lesson.h"
#include "teaching/merchant_board.h"

#include <QCoreApplication>

class QBoxLayout;
class QToolButton;

namespace swarf {

class DrawingView;
class TextLabel;

/// Merchant's circle to drag and to build up, beside the velocities, the energy and the shear-angle theories.
class MerchantFigure final : public LessonFigure {
    Q_DECLARE_TR_FUNCTIONS(MerchantFigure)

public:
    explicit MerchantFigure(JobPage& page);

    void refresh(const LessonDisplay& display) override;
    [[nodiscard]] bool hasSteps() const override { return true; }
    void step(int direction) override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeOptions();
    QWidget* makeSteps();
    void connectDragging();
    void holdScale(const MerchantCircle& circle);
    void redraw();
    void showIn(DrawingView& view, const Drawing& drawing, const Result& result) const;

    JobPage& m_page;
    DrawingView* m_circle;
    DrawingView* m_velocities;
    DrawingView* m_energy;
    DrawingView* m_theories;
    TextLabel* m_caption;
    QWidget* m_options = nullptr;
    QWidget* m_steps = nullptr;
    QToolButton* m_back = nullptr;

    CircleView m_view;
    DragKeeps m_keeps = DragKeeps::Material;
    std::optional<MerchantCircle> m_pinned;
    double m_textScale = 0;
    bool m_revealed = true;
    bool m_dragging = false;
};

} // namespace swarf
