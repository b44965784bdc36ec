#include "shell/toast.h"

#include "common/text_label.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QTimer>

namespace swarf {

Toast::Toast(QWidget* parent)
    : QWidget(parent), m_message(new TextLabel), m_button(new QPushButton), m_timer(new QTimer(this))
{
    m_message->setObjectName("notice");
    m_button->setObjectName("notice.action");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(16, 9, 12, 9);
    layout->setSpacing(14);
    layout->addWidget(m_message->wrapping(), 1);
    layout->addWidget(m_button);
    m_timer->setSingleShot(true);
    connect(m_timer, &QTimer::timeout, this, &QWidget::hide);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(m_action, {})();
    });
    hide();
}

void Toast::say(const QString& message, const QString& actionText, std::function<void()> action)
{
    constexpr int aboveButtons = 54;
    m_action = std::move(action);
    m_message->setWords(message);
    m_button->setText(actionText);
    m_button->setHidden(!m_action);
    const int wanted = fontMetrics().horizontalAdvance(message) + 50 + (m_action ? m_button->sizeHint().width() : 0);
    const int width = std::min(wanted, parentWidget()->width() * 2 / 3);
    layout()->invalidate();
    resize(width, layout()->totalHeightForWidth(width));
    move((parentWidget()->width() - width) / 2, parentWidget()->height() - height() - aboveButtons);
    raise();
    show();
    m_timer->start(m_action ? 9000 : 4500);
}

void Toast::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(toneColour(Tone::Accent, *this));
    painter.setBrush(toneWash(Tone::Accent, *this));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace swarf
