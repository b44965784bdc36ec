#include "common/look.h"

#include "common/flat_style.h"

#include <QApplication>
#include <QScrollArea>
#include <QToolTip>

namespace swarf {
namespace {

struct RoleShades {
    QPalette::ColorRole role;
    QRgb light;
    QRgb dark;
};

constexpr RoleShades roleShades[] = {
    {QPalette::Window, 0xF4F5F7, 0x24272C},      {QPalette::WindowText, 0x1A1D21, 0xE8EAED},
    {QPalette::Base, 0xFFFFFF, 0x1A1C20},        {QPalette::AlternateBase, 0xF7F8FA, 0x202328},
    {QPalette::Text, 0x1A1D21, 0xE8EAED},        {QPalette::PlaceholderText, 0x6B727C, 0x959CA6},
    {QPalette::Button, 0xFCFCFD, 0x32363D},      {QPalette::ButtonText, 0x1A1D21, 0xE8EAED},
    {QPalette::Highlight, 0x1F5FA8, 0x3473BD},   {QPalette::HighlightedText, 0xFFFFFF, 0xFFFFFF},
    {QPalette::Link, 0x1F5FA8, 0x7DB4F5},        {QPalette::LinkVisited, 0x1F5FA8, 0x7DB4F5},
    {QPalette::ToolTipBase, 0xFFFFFF, 0x32363D}, {QPalette::ToolTipText, 0x1A1D21, 0xE8EAED},
    {QPalette::Light, 0xFFFFFF, 0x454A53},       {QPalette::Midlight, 0xDFE2E7, 0x383C44},
    {QPalette::Mid, 0xC2C7CF, 0x50565F},         {QPalette::Dark, 0x9AA1AB, 0x717882},
    {QPalette::Shadow, 0x6B727C, 0x0E0F11},      {QPalette::BrightText, 0xFFFFFF, 0xFFFFFF},
};

QPalette paletteFor(bool dark)
{
    QPalette palette;
    for (const RoleShades& shades : roleShades)
        palette.setColor(shades.role, QColor(dark ? shades.dark : shades.light));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, palette.color(QPalette::Dark));
    return palette;
}

Ink inkOf(Tone tone)
{
    constexpr Ink inks[] = {Ink::Normal, Ink::Muted, Ink::Blue, Ink::Green, Ink::Orange, Ink::Red};
    return inks[static_cast<std::size_t>(tone)];
}

} // namespace

void applyLook(Appearance appearance)
{
    // The desktop's own palette can be read only until ours replaces it.
    static const bool desktopIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new FlatStyle);
    const QPalette palette =
        paletteFor(appearance == Appearance::System ? desktopIsDark : appearance == Appearance::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

Theme themeOf(const QWidget& widget)
{
    return Theme::on(widget.palette().color(QPalette::Active, QPalette::Base));
}

QColor toneColour(Tone tone, const QWidget& widget)
{
    return themeOf(widget).colour(inkOf(tone));
}

QColor toneWash(Tone tone, const QWidget& widget)
{
    const Theme theme = themeOf(widget);
    return theme.tint(inkOf(tone), theme.dark ? 0.13 : 0.08);
}

void setTextScale(QWidget& widget, double scale, bool bold)
{
    QFont font;
    font.setPointSizeF(QApplication::font().pointSizeF() * scale);
    font.setBold(bold);
    widget.setFont(font);
}

void setPaperBackground(QWidget& widget)
{
    widget.setBackgroundRole(QPalette::Base);
    widget.setAutoFillBackground(true);
}

QScrollArea* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setWidget(content);
    area->setBackgroundRole(content->backgroundRole());
    area->setAutoFillBackground(true);
    return area;
}

QWidget* hairline(Qt::Orientation orientation)
{
    auto* line = new QWidget;
    line->setBackgroundRole(QPalette::Midlight);
    line->setAutoFillBackground(true);
    if (orientation == Qt::Horizontal)
        line->setFixedHeight(1);
    else
        line->setFixedWidth(1);
    return line;
}

} // namespace swarf
