#include "classroom/sweep_dialog.h"

#include "catalog/validation.h"
#include "classroom/lesson_tools.h"
#include "common/drawing_view.h"
#include "common/field_text.h"
#include "common/input_form.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "report/wording.h"
#include "teaching/sweep.h"

#include <QBoxLayout>
#include <QComboBox>

namespace swarf {
namespace {

std::string chosenName(const QComboBox& list)
{
    return list.currentData().toString().toStdString();
}

/// Keeps the choice if it is still there, and else takes `preferred`. True if the choice has changed.
bool refill(QComboBox& list, const std::vector<const FieldSpec*>& fields, const std::string& preferred,
            const Presenter& presenter)
{
    const QSignalBlocker blocker(list);
    const QVariant chosen = list.currentData();
    list.clear();
    for (const FieldSpec* field : fields)
        list.addItem(plainString(field->label, presenter), QString::fromStdString(field->name));
    const int kept = list.findData(chosen);
    list.setCurrentIndex(kept >= 0 ? kept : std::max(0, list.findData(QString::fromStdString(preferred))));
    return kept < 0;
}

InputSpec limitOf(const InputSpec& input, const char* name, const Text& label)
{
    InputSpec limit;
    limit.name = name;
    limit.label = label;
    limit.kind = input.kind;
    limit.measure = input.measure;
    limit.ownUnit = input.ownUnit;
    limit.required = true;
    return limit;
}

QComboBox* addList(QBoxLayout& layout, const char* name, const QString& label)
{
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setAccessibleName(label);
    list->setMaxVisibleItems(24);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    layout.addWidget(headingLabel(label));
    layout.addWidget(list);
    return list;
}

/// The lesson's first slider, or else the first number that is given.
std::string mainInput(const Lesson& lesson, const Result& result)
{
    for (const LessonControl& control : lesson.controls) {
        if (presentValue(result, control.input).isNumber())
            return control.input;
    }
    const Field* given = std::ranges::find_if(result.inputs, [](const Field& each) { return each.value.isNumber(); });
    return given != result.inputs.end() ? given->name : std::string();
}

} // namespace

SweepDialog::SweepDialog(LessonTools& tools)
    : QDialog(&tools.page()), m_tools(tools), m_span(new InputForm),
      m_fault((new TextLabel({}, Tone::Fault))->wrapping()), m_chart(new DrawingView)
{
    setObjectName("sweep.dialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(
        tr("Sweep: %1").arg(plainString(tools.page().session().job().title, tools.page().shell().presenter())));
    m_chart->setObjectName("sweep.chart");
    m_chart->setAccessibleName(tr("Sweep"));
    m_fault->setObjectName("sweep.fault");

    auto* side = new QWidget;
    side->setFixedWidth(18 * fontMetrics().height());
    auto* choices = new QVBoxLayout(side);
    m_output = addList(*choices, "sweep.output", tr("Chart"));
    m_input = addList(*choices, "sweep.input", tr("against"));
    choices->addWidget(m_span);
    choices->addWidget(m_fault);
    choices->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(side);
    layout->addWidget(m_chart, 1);
    resize(980, 520);

    connect(m_input, &QComboBox::currentIndexChanged, this, [this] {
        resetSpan();
        redraw();
    });
    connect(m_output, &QComboBox::currentIndexChanged, this, &SweepDialog::redraw);
    connect(m_span, &InputForm::edited, this, &SweepDialog::redraw);
    connect(&tools, &LessonTools::changed, this, &SweepDialog::listFields);
    listFields();
}

void SweepDialog::resizeEvent(QResizeEvent* /*event*/)
{
    // Enlarged for a projector, the chart's type grows with it.
    m_chart->setTextScale(std::max(1.0, height() / 560.0));
}

void SweepDialog::listFields()
{
    const JobSession& session = m_tools.page().session();
    if (const Result* result = session.result()) {
        const Presenter presenter = m_tools.page().shell().presenter();
        const std::vector<const InputSpec*> inputs = sweepableInputs(session.calculator(), result->inputs);
        if (refill(*m_input, {inputs.begin(), inputs.end()}, mainInput(m_tools.lesson(), *result), presenter))
            resetSpan();
        std::vector<const FieldSpec*> outputs;
        std::string headline;
        for (const OutputSpec& output : session.calculator().outputs()) {
            if (!result->outputs[output.name].isNumber())
                continue;
            outputs.push_back(&output);
            if (output.headline && headline.empty())
                headline = output.name;
        }
        refill(*m_output, outputs, headline, presenter);
    }
    redraw();
}

void SweepDialog::resetSpan()
{
    const JobSession& session = m_tools.page().session();
    const InputSpec* input = session.calculator().input(chosenName(*m_input));
    if (input == nullptr || !isNumeric(*input)) {
        m_span->setInputs({});
        return;
    }
    const Result* result = session.result();
    const Value present = result != nullptr ? presentValue(*result, input->name) : Value();
    const SweptRange span =
        spanAround(*input, present.as<double>().value_or(std::min(1.0, input->range.most.value_or(1))));
    m_span->setInputs({limitOf(*input, "sweep_from", msg("From")), limitOf(*input, "sweep_to", msg("To"))});
    m_span->setValues({{"sweep_from", span.from}, {"sweep_to", span.to}});
}

void SweepDialog::redraw()
{
    const JobSession& session = m_tools.page().session();
    const Presenter presenter = m_tools.page().shell().presenter();
    m_span->setUnits(presenter.units);
    m_chart->setUnits(presenter.units);
    try {
        if (const Refusal* refusal = session.refusal())
            refuse(refusal->input(), refusal->message());
        Working silent = Working::silent();
        const Record limits = validated(m_span->inputs(), m_span->values(), silent);
        const Sweep sweep{
            chosenName(*m_input), chosenName(*m_output), {limits["sweep_from"].number(), limits["sweep_to"].number()}};
        m_chart->setDrawing(drawSweep(session.calculator(), *session.result(), sweep, m_tools.pinned()));
        m_fault->setWords(QString());
    } catch (const Refusal& refusal) {
        m_fault->setWords(notation("⚠ %1", refusal.message()), presenter);
        m_chart->setStale(true);
    }
}

} // namespace swarf
