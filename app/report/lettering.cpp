#include "report/lettering.h"

#include "base/markup.h"

#include <QPainter>

namespace swarf {
namespace {

// Text is set at one size and scaled, so that its width is the same on every device.
constexpr int referenceSize = 32;
constexpr double scriptShare = 0.74;

QFont referenceFont(bool bold)
{
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(referenceSize);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping would make "fi" a ligature, which a search of the PDF does not find.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setKerning(false);
    return font;
}

/// Arabic letters join, and only shaping picks their forms.
bool needsShaping(const std::string& words)
{
    constexpr std::string_view arabicLeadBytes = "\xD8\xD9\xDA\xDB";
    return words.find_first_of(arabicLeadBytes) != std::string::npos;
}

QFont shaped(QFont font)
{
    font.setStyleStrategy(QFont::PreferDefault);
    return font;
}

double shareOf(const TextRun& run)
{
    return run.script == Script::Normal ? 1 : scriptShare;
}

double dropOf(const TextRun& run)
{
    if (run.script == Script::Normal)
        return 0;
    return run.script == Script::Sub ? 0.18 : -0.33;
}

} // namespace

Lettering::Lettering()
    : m_regular(referenceFont(false)), m_bold(referenceFont(true)), m_regularMetrics(m_regular), m_boldMetrics(m_bold)
{
}

double Lettering::width(const std::string& marked, double size, bool bold) const
{
    const QFontMetricsF& plain = bold ? m_boldMetrics : m_regularMetrics;
    const QFontMetricsF metrics = needsShaping(marked) ? QFontMetricsF(shaped(bold ? m_bold : m_regular)) : plain;
    double sum = 0;
    for (const TextRun& run : runsOf(marked))
        sum += shareOf(run) * metrics.horizontalAdvance(QString::fromStdString(run.words));
    return sum * size / referenceSize;
}

void Lettering::draw(QPainter& painter, QPointF baseline, const std::string& marked, double size, bool bold) const
{
    const QTransform original = painter.transform();
    const std::vector<TextRun> runs = runsOf(marked);
    const QFont& font = bold ? m_bold : m_regular;
    painter.setFont(needsShaping(marked) ? shaped(font) : font);
    for (const TextRun& run : runs) {
        const double scale = shareOf(run) * size / referenceSize;
        painter.setTransform(QTransform(scale, 0, 0, scale, baseline.x(), baseline.y() + dropOf(run) * size) *
                             original);
        painter.drawText(QPointF(), QString::fromStdString(run.words));
        if (&run != &runs.back())
            baseline.rx() += shareOf(run) * width(run.words, size, bold);
    }
    painter.setTransform(original);
}

} // namespace swarf
