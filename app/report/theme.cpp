#include "report/theme.h"

namespace swarf {
namespace {

struct Shades {
    QRgb onLight;
    QRgb onDark;
};

/// In the order of `Ink`.
constexpr Shades shades[] = {
    {0x1A1D21, 0xE8EAED}, {0x5F6670, 0xA4ABB5}, {0x1F5FA8, 0x7DB4F5}, {0xB4500A, 0xF5A55F},
    {0x4A5A68, 0x9FB2C2}, {0x1F5FA8, 0x7DB4F5}, {0x1E7A3C, 0x6FCF8B}, {0xC42323, 0xFF8A80},
    {0x7B3FB0, 0xC9A0F2}, {0xB4500A, 0xF5A55F}, {0x0B7580, 0x5CCBD6},
};
static_assert(std::size(shades) == static_cast<std::size_t>(Ink::Teal) + 1);

} // namespace

Theme Theme::on(const QColor& paper)
{
    return {paper.lightness() < 128, paper};
}

QColor Theme::colour(Ink ink) const
{
    const Shades& pair = shades[static_cast<std::size_t>(ink)];
    return {dark ? pair.onDark : pair.onLight};
}

QColor Theme::tint(Ink ink, double share) const
{
    const QColor full = colour(ink);
    const auto mixed = [share](int inkPart, int paperPart) {
        return qRound(share * inkPart + (1 - share) * paperPart);
    };
    return {mixed(full.red(), paper.red()), mixed(full.green(), paper.green()), mixed(full.blue(), paper.blue())};
}

QColor Theme::highlight() const
{
    return {dark ? QRgb(0xFF7AD1) : QRgb(0xC2188A)};
}

} // namespace swarf
