#include "common/bar_chart_view.h"

#include "common/look.h"
#include "common/text_label.h"
#include "report/wording.h"
#include "units/unit_table.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLineSeries>
#include <QToolTip>
#include <QValueAxis>

#include <array>

namespace swarf {
namespace {

/// Qt Charts gives an axis at most 40 % of the width, and clips what is wider.
constexpr double shareForNames = 0.36;

/// The parts of one name, a value for each bar.
struct Layer {
    QString name;
    Ink ink;
    std::vector<double> values;
};

/// Without the parts that are nothing in every bar.
std::vector<Layer> layersOf(const BarChart& chart, const Presenter& presenter)
{
    std::vector<Layer> layers;
    for (std::size_t bar = 0; bar < chart.bars.size(); ++bar) {
        for (const BarChart::Part& part : chart.bars[bar].parts) {
            const QString name = plainString(part.name, presenter);
            auto layer = std::ranges::find(layers, name, &Layer::name);
            if (layer == layers.end())
                layer = layers.insert(layer, {name, part.ink, std::vector<double>(chart.bars.size())});
            layer->values[bar] += part.value;
        }
    }
    std::erase_if(layers, [](const Layer& layer) { return std::ranges::max(layer.values) <= 0; });
    return layers;
}

QBrush brushOf(Ink ink, const Theme& theme)
{
    constexpr std::array hatchings{Qt::NoBrush,       Qt::BDiagPattern, Qt::VerPattern,
                                   Qt::Dense6Pattern, Qt::FDiagPattern, Qt::DiagCrossPattern};
    QImage tile(16, 16, QImage::Format_RGB32);
    tile.fill(theme.tint(ink, 0.55));
    const std::size_t fromBlue = static_cast<std::size_t>(ink) + hatchings.size() - static_cast<std::size_t>(Ink::Blue);
    QPainter(&tile).fillRect(tile.rect(), QBrush(theme.colour(ink), hatchings.at(fromBlue % hatchings.size())));
    return {tile};
}

/// Qt Charts reads every label as HTML, drops one that repeats, and stacks the bars upwards.
QStringList categoriesOf(const BarChart& chart, const Presenter& presenter, QFont font, int room)
{
    QStringList names;
    for (const BarChart::Bar& bar : chart.bars) {
        Amount total{0, chart.measure};
        for (const BarChart::Part& part : bar.parts)
            total.value += part.value;
        font.setBold(bar.emphasised);
        const QFontMetrics metrics(font);
        const QString sum = plainString(notation(" · %1", Text::amount(total, false)), presenter);
        const QString words =
            metrics.elidedText(plainString(bar.name, presenter), Qt::ElideRight, room - metrics.horizontalAdvance(sum));
        QString name = (words + sum).toHtmlEscaped();
        if (bar.emphasised)
            name = QStringLiteral("<b>%1</b>").arg(name);
        while (names.contains(name))
            name += QChar::Nbsp;
        names.prepend(name);
    }
    return names;
}

QBarSet* barSetOf(const Layer& layer, Measure measure, const Presenter& presenter, const Theme& theme)
{
    auto* set = new QBarSet(layer.name.toHtmlEscaped());
    for (auto value = layer.values.rbegin(); value != layer.values.rend(); ++value)
        set->append(displayConversion(measure, presenter.units).back(*value));
    set->setBrush(brushOf(layer.ink, theme));
    set->setPen(QPen(theme.colour(layer.ink), 0));
    QObject::connect(set, &QBarSet::hovered, set, [=](bool over, int index) {
        const Amount value{layer.values.at(layer.values.size() - 1 - static_cast<std::size_t>(index)), measure};
        const QString words = plainString(notation("%1: %2", verbatim(layer.name), value), presenter);
        QToolTip::showText(QCursor::pos(), over ? plainToolTip(words) : QString());
    });
    return set;
}

void addLimit(QChart& chart, double value, const QString& name, const QColor& colour)
{
    auto* line = new QLineSeries;
    line->setName(name);
    line->append(
        {{value, -0.5}, {value, static_cast<QBarCategoryAxis*>(chart.axes(Qt::Vertical).front())->count() - 0.5}});
    line->setPen(QPen(colour, 2, Qt::DashLine));
    chart.addSeries(line);
    for (QAbstractAxis* axis : chart.axes())
        line->attachAxis(axis);
}

void dress(QChart& chart, const QFont& font, const Theme& theme)
{
    QFont bold = font;
    bold.setBold(true);
    chart.setTitleFont(bold);
    chart.setTitleBrush(theme.colour(Ink::Normal));
    chart.setBackgroundBrush(theme.paper);
    chart.setBackgroundRoundness(0);
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setMargins({4, 4, 12, 0});
    chart.legend()->setAlignment(Qt::AlignBottom);
    chart.legend()->setFont(font);
    chart.legend()->setLabelColor(theme.colour(Ink::Normal));
    chart.legend()->setShowToolTips(true);
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsFont(font);
        axis->setLabelsColor(theme.colour(Ink::Normal));
        axis->setTruncateLabels(false);
        axis->setLinePenColor(theme.tint(Ink::Muted, 0.5));
        axis->setGridLineColor(theme.tint(Ink::Muted, 0.2));
    }
}

} // namespace

BarChartView::BarChartView(QWidget* parent) : QWidget(parent), m_view(new QChartView)
{
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
}

void BarChartView::setChart(const Text& title, BarChart chart, const Presenter& presenter)
{
    m_title = title;
    m_chart = std::move(chart);
    m_presenter = presenter;
    setAccessibleName(plainString(title, presenter));
    rebuild();
}

void BarChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        rebuild();
    QWidget::changeEvent(event);
}

void BarChartView::resizeEvent(QResizeEvent* /*event*/)
{
    rebuild();
}

void BarChartView::rebuild()
{
    const Theme theme = themeOf(*this);
    auto* series = new QHorizontalStackedBarSeries;
    series->setBarWidth(0.7);
    for (const Layer& layer : layersOf(m_chart, m_presenter))
        series->append(barSetOf(layer, m_chart.measure, m_presenter, theme));
    auto* chart = new QChart;
    chart->setTitle(htmlString(m_title, m_presenter));
    chart->addSeries(series);

    auto* names = new QBarCategoryAxis;
    names->append(categoriesOf(m_chart, m_presenter, font(), static_cast<int>(shareForNames * width())));
    names->setGridLineVisible(false);
    chart->addAxis(names, Qt::AlignLeft);
    series->attachAxis(names);
    auto* values = new QValueAxis;
    values->setLabelFormat("%g");
    chart->addAxis(values, Qt::AlignBottom);
    series->attachAxis(values);
    if (const std::optional<Chart::Guide>& limit = m_chart.limit) {
        const double value = displayConversion(m_chart.measure, m_presenter.units).back(limit->value);
        const double most = std::max(values->max(), value);
        addLimit(*chart, value, htmlString(limit->text, m_presenter), theme.colour(limit->ink));
        values->setRange(0, most);
    }
    values->applyNiceNumbers();
    dress(*chart, font(), theme);

    const std::unique_ptr<QChart> former(m_view->chart());
    m_view->setChart(chart);
}

} // namespace swarf
