#include "classroom/wear_figure.h"

#include "catalog/wear/wear_readings.h"
#include "common/chart_view.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QComboBox>

namespace swarf {
namespace {

constexpr std::size_t wearPane = 0;
constexpr std::size_t taylorPane = 1;

Text lawOf(const Record& outputs)
{
    const auto constant = outputs["taylor_constant"].as<CuttingSpeed>();
    return constant ? notation("v·T^{%1} = %2", outputs["taylor_exponent"].number(), *constant) : msg("no Taylor line");
}

} // namespace

WearFigure::WearFigure(JobPage& page)
    : ChartFigure(page), m_stageChoice(new QWidget), m_curves(new QComboBox), m_law(new TextLabel({}, Tone::Accent))
{
    pane(wearPane).view->setObjectName("chart.wear");
    pane(taylorPane).view->setObjectName("chart.taylor");
    m_law->setObjectName("law");
    m_law->setAlignment(Qt::AlignHCenter);
    m_law->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    pane(taylorPane).box->layout()->addWidget(m_law);

    m_curves->setObjectName("staged.curve");
    m_curves->setAccessibleName(tr("Stages of"));
    m_curves->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* choice = new QHBoxLayout(m_stageChoice);
    choice->setContentsMargins({});
    choice->addWidget(new TextLabel(m_curves->accessibleName()));
    choice->addWidget(m_curves);
    auto* tools = new QHBoxLayout;
    tools->setSpacing(14);
    tools->addWidget(m_stageChoice);
    tools->addWidget(
        (new TextLabel(tr("Drag the limit. Click a reading to leave it out, or to bring it back."), Tone::Muted))
            ->wrapping(),
        1);

    auto* charts = new QHBoxLayout;
    charts->addWidget(pane(wearPane).box, 17);
    charts->addWidget(pane(taylorPane).box, 10);
    for (const std::size_t index : {wearPane, taylorPane})
        pane(index).box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(charts, 1);
    layout->addLayout(tools);

    connect(pane(wearPane).view, &ChartView::clicked, this, &WearFigure::toggleReadingAt);
    connect(m_curves, &QComboBox::currentIndexChanged, this,
            [&page](int index) { page.session().setInput("shown_curve", index + 1); });
}

void WearFigure::conceal(Chart& chart, std::size_t index) const
{
    chart.bands.clear();
    chart.markers.clear();
    std::erase_if(chart.series, [&](const Series& series) {
        return index == taylorPane || series.plot == Plot::DashedLine || series.plot == Plot::DottedLine;
    });
}

void WearFigure::showResult(const Result& result, const LessonDisplay& display)
{
    m_law->setWords(display.revealed ? lawOf(result.outputs) : notation("v·T^n = C"), page().shell().presenter());
    setTextScale(*m_law, 1.2 * display.textScale, true);
    showCurveNames(result);
}

void WearFigure::showCurveNames(const Result& result)
{
    QStringList names;
    for (const Value& curve : result.outputs["curves"].list()) {
        const auto speed = curve["cutting_speed"].as<CuttingSpeed>();
        const Text series = curve.record().has("series") ? textOf(curve["series"].text()) : Text();
        names.append(plainString(Text::list({series, speed ? textOf(*speed) : Text()}), page().shell().presenter()));
    }
    const QSignalBlocker blocker(m_curves);
    QStringList listed;
    for (int index = 0; index < m_curves->count(); ++index)
        listed.append(m_curves->itemText(index));
    if (listed != names) {
        m_curves->clear();
        m_curves->addItems(names);
    }
    m_curves->setCurrentIndex(std::min(static_cast<int>(result.inputs["shown_curve"].number()), m_curves->count()) - 1);
    m_stageChoice->setHidden(names.size() < 2);
}

void WearFigure::toggleReadingAt(QPointF place)
{
    JobSession& session = page().session();
    if (session.result() == nullptr)
        return;
    const std::vector<Point> readings = wearReadingPlaces(session.result()->inputs);
    const auto distance = [&](Point reading) { return QLineF(pane(wearPane).view->placeOf(reading), place).length(); };
    const auto nearest = std::ranges::min_element(readings, {}, distance);
    if (distance(*nearest) > 0.7 * fontMetrics().height())
        return;
    List rows = session.values()["points"].list();
    Value& row = rows.at(static_cast<std::size_t>(nearest - readings.begin()));
    Record cells = row.record();
    if (cells["excluded"].flag())
        cells.erase("excluded");
    else
        cells.set("excluded", true);
    row = cells;
    session.setInput("points", rows);
}

} // namespace swarf
