#include "common/result_view.h"

#include "base/markup.h"
#include "catalog/result_text.h"
#include "common/fold.h"
#include "common/rows_view.h"
#include "common/text_label.h"
#include "common/value_grid.h"
#include "report/wording.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QMenu>

#include <algorithm>

namespace swarf {
namespace {

void showLines(TextLabel& label, const std::vector<Text>& lines, const char* sign, const Presenter& presenter)
{
    std::string marked;
    for (const Text& line : lines)
        marked.append(marked.empty() ? "" : "\n").append(sign).append(presenter.marked(line));
    label.setMarked(marked);
    label.setHidden(lines.empty());
}

} // namespace

ResultView::ResultView(QWidget* parent)
    : QWidget(parent), m_answer((new TextLabel({}, Tone::Accent))->banner()), m_body(new QWidget),
      m_warnings((new TextLabel({}, Tone::Warning))->banner()), m_headlines(new ValueGrid(ValueGrid::Look::Tiles)),
      m_outputs(new ValueGrid(ValueGrid::Look::Lines)), m_checksTitle(headingLabel(tr("Checks"))),
      m_checks(new ValueGrid(ValueGrid::Look::Lines)), m_tableLayout(new QVBoxLayout),
      m_notes((new TextLabel({}, Tone::Muted))->wrapping()), m_working((new TextLabel)->wrapping()),
      m_workingFold(new Fold(tr("Working"), m_working))
{
    m_answer->setObjectName("answer");
    m_warnings->setObjectName("warnings");
    m_working->setObjectName("working");
    m_checks->setObjectName("checks");
    m_headlines->setAccessibleName(tr("Main results"));
    m_outputs->setAccessibleName(tr("Results"));
    m_checks->setAccessibleName(tr("Checks"));
    m_working->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setTextScale(*m_answer, 1.15);

    auto* body = new QVBoxLayout(m_body);
    body->setContentsMargins({});
    body->setSpacing(8);
    for (QWidget* part : std::initializer_list<QWidget*>{m_warnings, m_headlines, m_outputs, m_checksTitle, m_checks})
        body->addWidget(part);
    body->addLayout(m_tableLayout);
    body->addWidget(m_notes);
    body->addWidget(m_workingFold);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_answer);
    layout->addWidget(m_body);
    layout->addStretch();

    m_headlines->onPicked = [this](const ValueGrid::Entry& entry, QPoint place) { offerMenu(entry.name, place); };
    m_outputs->onPicked = m_headlines->onPicked;
    m_checks->onPicked = [this](const ValueGrid::Entry& entry, QPoint) { emit inputRequested(entry.name); };
    connect(m_workingFold, &Fold::toggled, this, &ResultView::showWorking);
    refresh();
}

void ResultView::setResult(const Result& result)
{
    m_result = result;
    m_staleReason = {};
    refresh();
}

void ResultView::setStale(const Text& reason)
{
    m_staleReason = reason.empty() ? msg("These results are out of date.") : reason;
    showAnswer();
}

void ResultView::clear()
{
    setResult({});
}

void ResultView::setUnits(UnitSystem units)
{
    if (std::exchange(m_units, units) != units)
        refresh();
}

void ResultView::setHiddenOutputs(std::vector<std::string> names)
{
    m_hidden = std::move(names);
    refresh();
}

void ResultView::setWorkingOpen(bool open)
{
    m_workingFold->setOpen(open);
}

void ResultView::addPanel(QWidget* panel)
{
    auto* body = static_cast<QVBoxLayout*>(m_body->layout());
    body->insertWidget(body->indexOf(m_outputs), panel);
}

QString ResultView::shownValue(const std::string& name) const
{
    for (const ValueGrid* grid : {m_headlines, m_outputs}) {
        if (const ValueGrid::Entry* entry = findField(grid->entries(), name))
            return QString::fromStdString(plainText(entry->value));
    }
    return {};
}

void ResultView::refresh()
{
    const Presenter presenter = presenterFor(m_units);
    showAnswer();
    showLines(*m_warnings, m_result.working.warnings(), "⚠ ", presenter);
    showOutputs();
    showChecks();
    showTables();
    showLines(*m_notes, m_result.working.notes(), "", presenter);
    showWorking();
}

void ResultView::showAnswer()
{
    const auto failed = [](const Check& check) { return !check.passed; };
    const Tone tone = std::ranges::any_of(m_result.working.checks(), failed) ? Tone::Warning : Tone::Accent;
    m_answer->setWords(isStale() ? notation("⚠ %1", m_staleReason) : m_result.answer, presenterFor(m_units));
    m_answer->setTone(isStale() ? Tone::Fault : tone);
    m_answer->setHidden(m_answer->text().isEmpty());
    m_body->setEnabled(!isStale());
}

bool ResultView::isShown(const OutputSpec& output) const
{
    return m_result.outputs.has(output.name) && std::ranges::find(m_hidden, output.name) == m_hidden.end();
}

void ResultView::showOutputs()
{
    const Presenter presenter = presenterFor(m_units);
    std::vector<ValueGrid::Entry> headlines;
    std::vector<ValueGrid::Entry> others;
    for (const OutputSpec& output : m_result.outputSpecs) {
        if (output.kind == FieldKind::Table || !isShown(output))
            continue;
        const Text label = Text::list({output.label, *output.symbol != '\0' ? notation(output.symbol) : Text()});
        (output.headline ? headlines : others)
            .push_back(
                {output.name, presenter.marked(label), presenter.marked(output.shown(m_result.outputs[output.name]))});
    }
    m_headlines->setEntries(std::move(headlines));
    m_outputs->setEntries(std::move(others));
}

void ResultView::showChecks()
{
    const Presenter presenter = presenterFor(m_units);
    std::vector<ValueGrid::Entry> entries;
    for (const Check& check : m_result.working.checks()) {
        const Text verdict = check.passed ? msg("margin %1", check.margin) : msg("fails, margin %1", check.margin);
        entries.push_back({check.input, (check.passed ? "✓ " : "✗ ") + presenter.marked(check.name),
                           presenter.marked(verdict), check.passed ? Tone::Good : Tone::Fault});
    }
    m_checksTitle->setHidden(entries.empty());
    m_checks->setEntries(std::move(entries));
}

void ResultView::showTables()
{
    std::size_t used = 0;
    for (const OutputSpec& output : m_result.outputSpecs) {
        const List& rows = m_result.outputs[output.name].list();
        if (output.kind != FieldKind::Table || !isShown(output) || rows.empty())
            continue;
        if (used == m_tables.size()) {
            m_tables.emplace_back(headingLabel({})->wrapping(), new RowsView(false));
            m_tableLayout->addWidget(m_tables.back().first);
            m_tableLayout->addWidget(m_tables.back().second);
        }
        std::vector<FieldSpec> columns;
        for (const OutputSpec& column : output.columns) {
            if (std::ranges::any_of(rows, [&](const Value& row) { return row.record().has(column.name); }))
                columns.push_back(column);
        }
        const auto& [title, table] = m_tables[used++];
        title->setWords(output.label, presenterFor(m_units));
        table->setObjectName(QString::fromStdString("result." + output.name));
        table->setAccessibleName(plainString(output.label, presenterFor(m_units)));
        table->setRows(columns, rows, m_units);
    }
    for (std::size_t index = 0; index < m_tables.size(); ++index) {
        m_tables[index].first->setHidden(index >= used);
        m_tables[index].second->setHidden(index >= used);
    }
}

void ResultView::showWorking()
{
    m_workingFold->setHidden(m_result.working.steps().empty());
    if (!m_workingFold->isOpen())
        return;
    const Presenter presenter = presenterFor(m_units);
    QString html;
    for (const WorkingStep& step : m_result.working.steps()) {
        html +=
            QStringLiteral("<p style='margin: 4px 0 0 0'><i>%1</i></p><p style='margin: 1px 0 0 16px'>%2</p>")
                .arg(htmlString(step.name, presenter), QString::fromStdString(htmlText(equationLine(step, presenter))));
    }
    m_working->setTextFormat(Qt::RichText);
    m_working->setText(html);
}

void ResultView::offerMenu(const std::string& name, QPoint onScreen)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (m_solvable && m_result.outputs[name].isNumber())
        menu->addAction(tr("Solve for…"), this, [this, name] { emit solveRequested(name); });
    menu->addAction(tr("Copy the value"), this,
                    [value = shownValue(name)] { QApplication::clipboard()->setText(value); });
    menu->popup(onScreen);
}

} // namespace swarf
