#include "common/quantity_field.h"

#include "common/look.h"
#include "common/text_label.h"
#include "report/wording.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace swarf {
namespace {

constexpr int padding = 7;

bool isPlainNumber(const QString& text)
{
    const QString number = text.trimmed();
    return std::all_of(number.begin() + (number.startsWith(u'-') ? 1 : 0), number.end(),
                       [](QChar each) { return each.isDigit() || each == u'.' || each == u','; });
}

bool isUndoOrRedo(const QEvent& event)
{
    if (event.type() != QEvent::ShortcutOverride)
        return false;
    const auto& key = static_cast<const QKeyEvent&>(event);
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo);
}

} // namespace

QuantityField::QuantityField(FieldSpec field, QWidget* parent) : QLineEdit(parent), m_field(std::move(field))
{
    showSuffix();
    connect(this, &QLineEdit::textEdited, this, &QuantityField::readText);
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (m_typing && isNumeric(m_field))
            showValue();
        m_typing = false;
    });
}

QuantityField::QuantityField(Measure measure, QWidget* parent) : QuantityField(FieldSpec{.measure = measure}, parent) {}

void QuantityField::setValue(const Value& value)
{
    if (value == m_typed.value)
        return;
    m_typed = {value};
    showValue();
}

void QuantityField::setUnits(UnitSystem units)
{
    if (std::exchange(m_units, units) == units)
        return;
    showValue();
    showFallback();
}

void QuantityField::display(const Value& value, const FieldFallback& fallback, UnitSystem units)
{
    setUnits(units);
    setValue(value);
    if (std::exchange(m_fallback, fallback) != fallback)
        showFallback();
}

bool QuantityField::isBeingTyped() const
{
    return m_typing && window()->focusWidget() == this;
}

Text QuantityField::remark() const
{
    return m_typed.ambiguous ? msg("Read as %1: the comma is a decimal point.", m_field.shown(m_typed.value)) : Text();
}

bool QuantityField::event(QEvent* event)
{
    // Undo belongs to the document, where the window has one.
    if (isUndoOrRedo(*event))
        return false;
    if (event->type() == QEvent::PaletteChange)
        showFallback();
    // In a dialog's first field, typing replaces the number instead of going in front of it.
    if (event->type() == QEvent::FocusIn && static_cast<QFocusEvent*>(event)->reason() == Qt::ActiveWindowFocusReason &&
        isNumeric(m_field) && !m_field.isList && !m_typing)
        selectAll();
    if (event->type() == QEvent::ToolTip) {
        const QString shown = text().isEmpty() ? placeholderText() : text();
        if (fontMetrics().horizontalAdvance(shown + m_suffix) + 3 * padding > width()) {
            QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(shown), this);
            return true;
        }
    }
    return QLineEdit::event(event);
}

void QuantityField::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    // Cut off with no mark, "1000, 1250" would read as "1000, 12".
    const QRect room = rect().marginsRemoved(textMargins()).adjusted(3, 3, -2, -3);
    if (!hasFocus() && fontMetrics().horizontalAdvance(text()) > room.width()) {
        painter.fillRect(room.adjusted(-2, 0, 2, 0), palette().base());
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(room, Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
    }
    painter.setPen(toneColour(Tone::Muted, *this));
    painter.drawText(rect().adjusted(0, 0, -padding, 0), Qt::AlignRight | Qt::AlignVCenter, m_suffix);
}

void QuantityField::readText()
{
    m_typing = true;
    m_typed = readTyped(m_field, text(), m_units);
    showSuffix();
    const Value value = m_typed.value;
    if (onEdited) {
        onEdited(value);
    } else {
        setProperty(faultProperty, !m_typed.fault.empty());
        setToolTip(plainToolTip(plainString(m_typed.fault.empty() ? remark() : m_typed.fault, presenterFor(m_units))));
    }
    emit edited(value);
}

void QuantityField::showValue()
{
    m_typing = false;
    setText(editText(m_field, m_typed.value, m_units));
    if (!hasFocus())
        setCursorPosition(0);
    if (!onEdited)
        setProperty(faultProperty, !m_typed.fault.empty());
    showSuffix();
}

void QuantityField::showSuffix()
{
    m_suffix = unitText(m_field, m_units);
    if (m_typing && m_typed.value.isNumber() && (m_typed.ambiguous || !isPlainNumber(text()))) {
        const QString understood =
            QStringLiteral("= ") + plainString(m_field.shown(m_typed.value), presenterFor(m_units));
        const bool fits = fontMetrics().horizontalAdvance(text() + understood) + 4 * padding < width();
        m_suffix = fits ? understood : QString();
    }
    const QMargins margins(padding - 3, 0, fontMetrics().horizontalAdvance(m_suffix) + padding + 2, 0);
    if (margins != textMargins())
        setTextMargins(margins);
    update();
}

void QuantityField::showFallback()
{
    using Kind = FieldFallback::Kind;
    const QString shown = editText(m_field, m_fallback.value, m_units);
    if (m_fallback.kind == Kind::Needed)
        setPlaceholderText(tr("needed"));
    else
        setPlaceholderText(m_fallback.kind == Kind::Estimate ? shown + QStringLiteral(" †") : shown);

    const QColor colour = toneColour(m_fallback.kind == Kind::Suggested ? Tone::Accent : Tone::Muted, *this);
    if (palette().color(QPalette::PlaceholderText) == colour)
        return;
    QPalette toned;
    toned.setColor(QPalette::PlaceholderText, colour);
    setPalette(toned);
}

} // namespace swarf
