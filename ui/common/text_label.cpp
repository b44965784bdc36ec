#include "common/text_label.h"

#include "base/markup.h"

#include <QEvent>
#include <QPainter>

namespace swarf {

TextLabel::TextLabel(const QString& words, Tone tone, QWidget* parent) : QLabel(parent), m_tone(tone)
{
    setWords(words);
    setForegroundRole(QPalette::WindowText);
    applyTone();
}

void TextLabel::setWords(const QString& words)
{
    setTextFormat(Qt::PlainText);
    setText(words);
}

void TextLabel::setWords(const Text& text, const Presenter& presenter)
{
    setMarked(presenter.marked(text));
}

void TextLabel::setMarked(const std::string& marked)
{
    // Rich text costs several times as much, so only a text with scripts gets it.
    const bool scripted = withoutMarks(marked).size() != marked.size();
    setTextFormat(scripted ? Qt::RichText : Qt::PlainText);
    setText(scripted ? QString::fromStdString(htmlText(marked)).replace(u'\n', QStringLiteral("<br>"))
                     : QString::fromStdString(marked));
}

void TextLabel::setTone(Tone tone)
{
    if (std::exchange(m_tone, tone) == tone)
        return;
    applyTone();
    update();
}

TextLabel* TextLabel::wrapping()
{
    setWordWrap(true);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    return this;
}

TextLabel* TextLabel::banner()
{
    m_banner = true;
    setContentsMargins(12, 7, 10, 7);
    applyTone();
    return wrapping();
}

void TextLabel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        applyTone();
    QLabel::changeEvent(event);
}

void TextLabel::paintEvent(QPaintEvent* event)
{
    if (m_banner) {
        const Tone tone = isEnabled() ? m_tone : Tone::Muted;
        QPainter painter(this);
        painter.fillRect(rect(), toneWash(tone, *this));
        painter.fillRect(QRect(0, 0, 3, height()), toneColour(tone, *this));
    }
    QLabel::paintEvent(event);
}

void TextLabel::applyTone()
{
    const QColor colour = toneColour(m_banner && m_tone != Tone::Muted ? Tone::Normal : m_tone, *this);
    if (palette().color(QPalette::Active, QPalette::WindowText) == colour)
        return;
    QPalette toned;
    toned.setColor(QPalette::Active, QPalette::WindowText, colour);
    toned.setColor(QPalette::Inactive, QPalette::WindowText, colour);
    setPalette(toned);
}

TextLabel* headingLabel(const QString& words, double scale)
{
    auto* label = new TextLabel(words);
    setTextScale(*label, scale, true);
    return label;
}

QString plainToolTip(const QString& words)
{
    if (words.isEmpty())
        return {};
    return QStringLiteral("<qt>%1</qt>").arg(words.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

} // namespace swarf
