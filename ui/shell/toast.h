#pragma once

#include <QWidget>

#include <functional>

class QPushButton;
class QTimer;

namespace swarf {

class TextLabel;

/// A message that floats at the foot of its parent for a few seconds.
class Toast final : public QWidget {
public:
    explicit Toast(QWidget* parent);

    void say(const QString& message, const QString& actionText, std::function<void()> action);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    TextLabel* m_message;
    QPushButton* m_button;
    QTimer* m_timer;
    std::function<void()> m_action;
};

} // namespace swarf
