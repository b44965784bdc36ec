#include "plan/findings_list.h"

#include "common/text_label.h"
#include "plan/finding_marks.h"
#include "plan/route_suggestion.h"
#include "planning/plan_text.h"

#include <QBoxLayout>
#include <QPushButton>

namespace swarf {
namespace {

constexpr std::size_t mostShown = 20;
constexpr int mostLines = 8;

} // namespace

FindingsList::FindingsList(PlanSession& session)
    : m_session(session), m_layout(new QVBoxLayout), m_more(new TextLabel({}, Tone::Muted))
{
    setObjectName("findings");
    setAccessibleName(tr("Findings"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* body = new QWidget;
    auto* outer = new QVBoxLayout(body);
    outer->setContentsMargins(6, 4, 10, 4);
    m_layout->setSpacing(2);
    outer->addLayout(m_layout);
    outer->addWidget(m_more);
    setWidget(body);
    connect(&session, &PlanSession::changed, this, &FindingsList::refresh);
    refresh();
}

QSize FindingsList::sizeHint() const
{
    return {0, std::min(widget()->heightForWidth(width()), mostLines * fontMetrics().height())};
}

void FindingsList::resizeEvent(QResizeEvent* event)
{
    QScrollArea::resizeEvent(event);
    updateGeometry();
}

void FindingsList::refresh()
{
    m_shown = m_session.evaluation().findings;
    offerRoute();
    // Those of the selected item lead, since that is what the planner is working on.
    const auto rank = [this](const Finding& finding) {
        return std::pair(itemOf(finding) != m_session.selection(), finding.severity);
    };
    std::ranges::stable_sort(m_shown, {}, rank);
    const std::size_t count = m_shown.size();
    m_shown.resize(std::min(count, mostShown));
    while (m_rows.size() < m_shown.size())
        addRow();
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        m_rows[index].box->setVisible(index < m_shown.size());
        if (index < m_shown.size())
            showRow(m_rows[index], m_shown[index]);
    }
    m_more->setVisible(count > mostShown);
    m_more->setWords(tr("%1 more show on their rows.").arg(count - m_shown.size()));
    setHidden(count == 0);
    updateGeometry();
}

/// One line in place of a finding for each feature; its fix has nothing to apply, since it asks first.
void FindingsList::offerRoute()
{
    const std::size_t count =
        std::erase_if(m_shown, [this](const Finding& finding) { return onlyLacksRoute(m_session.plan(), finding); });
    if (count > 0)
        m_shown.push_back({.severity = Severity::Note,
                           .code = "unmachined",
                           .message = msg("No operation makes the part’s features yet."),
                           .fix = Fix{msg("Suggest route…")}});
}

void FindingsList::addRow()
{
    const std::size_t index = m_rows.size();
    const Row row{new QWidget, new QPushButton, (new TextLabel)->wrapping(), new QPushButton, new QPushButton};
    row.place->setFlat(true);
    row.place->setObjectName(QStringLiteral("finding.place"));
    row.message->setObjectName(QStringLiteral("finding"));
    row.feature->setObjectName(QStringLiteral("finding.feature"));
    row.feature->setText(tr("Show feature"));
    row.fix->setObjectName(QStringLiteral("finding.fix"));
    auto* layout = new QHBoxLayout(row.box);
    layout->setContentsMargins({});
    layout->addWidget(row.place);
    layout->addWidget(row.message, 1);
    layout->addWidget(row.feature);
    layout->addWidget(row.fix);
    m_layout->addWidget(row.box);
    m_rows.push_back(row);

    connect(row.place, &QPushButton::clicked, this, [this, index] {
        const Finding finding = m_shown.at(index);
        if (finding.operation || finding.feature.empty() || !m_session.revealFeature(finding.feature, finding.input))
            m_session.reveal(itemOf(finding), finding.input);
    });
    connect(row.feature, &QPushButton::clicked, this,
            [this, index] { m_session.revealFeature(std::string(m_shown.at(index).feature)); });
    connect(row.fix, &QPushButton::clicked, this, [this, index] { applyFix(Finding(m_shown.at(index))); });
}

void FindingsList::applyFix(const Finding& finding)
{
    if (!finding.fix->apply) {
        suggestRouteFor(m_session, this);
        return;
    }
    m_session.rearrange(m_session.words(finding.fix->label), [&](Plan& plan) {
        finding.fix->apply(plan);
        return itemOf(finding);
    });
}

void FindingsList::showRow(const Row& row, const Finding& finding) const
{
    const QString place = QString::fromStdString(placeLabel(m_session.plan(), finding));
    const QString where = place.isEmpty() ? tr("Part") : place;
    row.place->setText(signOf(finding.severity) + u' ' + where);
    row.place->setAccessibleName(m_session.words(severityLabel(finding.severity)) + u' ' + where);
    row.message->setWords(finding.message, m_session.presenter());
    row.message->setTone(toneOf(finding.severity));
    row.feature->setVisible(finding.operation && !finding.feature.empty());
    row.fix->setVisible(finding.fix.has_value());
    if (finding.fix)
        row.fix->setText(m_session.words(finding.fix->label));
}

} // namespace swarf
