#include "common/flat_style.h"

#include "common/look.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace swarf {
namespace {

constexpr int controlHeight = 26;

bool has(const QStyleOption& option, QStyle::StateFlag flag)
{
    return option.state.testFlag(flag);
}

void drawRounded(QPainter& painter, const QRectF& rect, const QBrush& fill, const QColor& edge, double edgeWidth = 1)
{
    const double inset = edgeWidth / 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(edge, edgeWidth));
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(inset, inset, -inset, -inset), 4, 4);
    painter.restore();
}

void drawField(QPainter& painter, const QStyleOption& option, const QWidget* widget, const QBrush& fill)
{
    const bool focused = has(option, QStyle::State_HasFocus);
    QColor edge = option.palette.color(focused ? QPalette::Link : QPalette::Mid);
    if (widget != nullptr && widget->property(faultProperty).toBool())
        edge = toneColour(Tone::Fault, *widget);
    drawRounded(painter, option.rect, fill, edge, focused ? 2 : 1);
}

bool isPrimary(const QStyleOption* option)
{
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton) &&
           has(*option, QStyle::State_Enabled);
}

void drawButton(QPainter& painter, const QStyleOption& option)
{
    const bool primary = isPrimary(&option);
    QColor fill = option.palette.color(primary ? QPalette::Highlight : QPalette::Button);
    if (has(option, QStyle::State_Sunken) || has(option, QStyle::State_On))
        fill = fill.darker(114);
    else if (has(option, QStyle::State_MouseOver) && has(option, QStyle::State_Enabled))
        fill = fill.lightness() < 128 ? fill.lighter(115) : fill.darker(104);
    drawRounded(painter, option.rect, fill, primary ? fill : option.palette.color(QPalette::Mid));
}

void drawChevron(QPainter& painter, QPointF centre, const QColor& colour)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const QPointF points[] = {centre + QPointF(-3.5, -1.5), centre + QPointF(0, 2), centre + QPointF(3.5, -1.5)};
    painter.drawPolyline(points, 3);
    painter.restore();
}

void drawCheckBox(QPainter& painter, const QStyleOption& option)
{
    const bool on = has(option, QStyle::State_On);
    const QColor accent =
        option.palette.color(has(option, QStyle::State_Enabled) ? QPalette::Highlight : QPalette::Mid);
    drawRounded(painter, option.rect, on ? accent : option.palette.base(), on ? accent : option.palette.dark().color());
    if (!on && !has(option, QStyle::State_NoChange))
        return;
    const QPointF centre = QRectF(option.rect).center();
    const double slant = on ? 2.5 : 0;
    const QPointF tick[] = {centre + QPointF(-3.5, 0), centre + QPointF(-1, slant), centre + QPointF(3.5, -slant)};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(on ? option.palette.highlightedText() : option.palette.text(), 1.7));
    painter.drawPolyline(tick, 3);
    painter.restore();
}

void drawTab(QPainter& painter, const QStyleOption& option)
{
    const bool selected = has(option, QStyle::State_Selected);
    if (!selected && !has(option, QStyle::State_MouseOver))
        return;
    const QRect bar(option.rect.left() + 8, option.rect.bottom() - 2, option.rect.width() - 16, 3);
    painter.fillRect(bar, option.palette.color(selected ? QPalette::Link : QPalette::Mid));
}

void drawHeaderSection(QPainter& painter, const QStyleOption& option)
{
    const QRect& rect = option.rect;
    painter.fillRect(rect, option.palette.window());
    painter.fillRect(QRect(rect.left(), rect.bottom(), rect.width(), 1), option.palette.midlight());
    painter.fillRect(QRect(rect.right(), rect.top(), 1, rect.height()), option.palette.midlight());
}

void drawSplitter(QPainter& painter, const QStyleOption& option)
{
    const QRect& rect = option.rect;
    const QRect line = rect.width() < rect.height() ? QRect(rect.center().x(), rect.top(), 1, rect.height())
                                                    : QRect(rect.left(), rect.center().y(), rect.width(), 1);
    painter.fillRect(line, option.palette.midlight());
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        drawField(*painter, *option, widget, option->palette.base());
    } else if (element == PE_PanelButtonCommand) {
        drawButton(*painter, *option);
    } else if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) {
        drawCheckBox(*painter, *option);
    } else if (element == PE_Frame || element == PE_FrameTabWidget) {
        painter->save();
        const bool focused = element == PE_Frame && has(*option, State_HasFocus);
        painter->setPen(option->palette.color(focused ? QPalette::Link : QPalette::Midlight));
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    } else if (element != PE_FrameTabBarBase && element != PE_FrameStatusBarItem) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    if (element == CE_TabBarTabShape) {
        drawTab(*painter, *option);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        drawHeaderSection(*painter, *option);
    } else if (element == CE_Splitter) {
        drawSplitter(*painter, *option);
    } else if (const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option);
               combo != nullptr && element == CE_ComboBoxLabel) {
        QStyleOptionComboBox elided = *combo;
        const int icon = combo->currentIcon.isNull() ? 0 : combo->iconSize.width() + 4;
        const int room = subControlRect(CC_ComboBox, combo, SC_ComboBoxEditField, widget).width() - icon - 2;
        elided.currentText = painter->fontMetrics().elidedText(combo->currentText, Qt::ElideRight, room);
        QProxyStyle::drawControl(element, &elided, painter, widget);
    } else if (element == CE_PushButtonLabel && isPrimary(option)) {
        QStyleOptionButton button = *qstyleoption_cast<const QStyleOptionButton*>(option);
        button.palette.setBrush(QPalette::ButtonText, button.palette.highlightedText());
        QProxyStyle::drawControl(element, &button, painter, widget);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const
{
    if (control == CC_ComboBox) {
        drawField(*painter, *option, widget, option->palette.base());
        const QRectF arrow = subControlRect(control, option, SC_ComboBoxArrow, widget);
        drawChevron(*painter, arrow.center(), option->palette.color(QPalette::PlaceholderText));
    } else if (control == CC_ScrollBar) {
        const QRect slider = subControlRect(control, option, SC_ScrollBarSlider, widget);
        const QColor colour = option->palette.color(has(*option, State_MouseOver) ? QPalette::Dark : QPalette::Mid);
        const QPalette::ColorRole ground = widget != nullptr ? widget->backgroundRole() : QPalette::Window;
        painter->fillRect(option->rect, option->palette.brush(ground));
        drawRounded(*painter, slider.adjusted(3, 3, -3, -3), colour, colour);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const
{
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    switch (type) {
    case CT_ComboBox:
        // Qt measures the entries by their ink, which is less than they need to be drawn whole.
        return QSize(size.width() + 6, size.height()).expandedTo({0, controlHeight});
    case CT_LineEdit:
    case CT_SpinBox:
        return size.expandedTo({0, controlHeight});
    case CT_PushButton:
        return QSize(size.width() + 8, size.height()).expandedTo({0, controlHeight + 2});
    case CT_TabBarTab:
        return size + QSize(8, 8);
    case CT_ItemViewItem:
        return size + QSize(0, 6);
    default:
        return size;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_ScrollBarExtent:
        return 12;
    case PM_SplitterWidth:
        return 1;
    case PM_TabBarTabShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const
{
    switch (hint) {
    case SH_ComboBox_Popup:
    case SH_ComboBox_AllowWheelScrolling: // scrolling down a form must not change its choices
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
        return 0;
    case SH_Table_GridLineColor:
        return option != nullptr ? static_cast<int>(option->palette.color(QPalette::Midlight).rgba()) : 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

} // namespace swarf
