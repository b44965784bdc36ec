#include "classroom/input_controls.h"

#include "common/text_label.h"
#include "job/job_page.h"
#include "report/wording.h"
#include "teaching/sweep.h"
#include "units/rounding.h"
#include "units/unit_table.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QSlider>

namespace swarf {
namespace {

constexpr std::size_t mostControls = 5;

Value shownValue(const JobSession& session, const InputSpec& input)
{
    if (const Result* result = session.result())
        return presentValue(*result, input.name);
    const Value given = session.effectiveValues()[input.name];
    return given.isNull() ? input.defaultValue : given;
}

std::vector<LessonControl> givenNumbers(const JobSession& session)
{
    const Record given = session.effectiveValues();
    std::vector<LessonControl> controls;
    for (const InputSpec* input : sweepableInputs(session.calculator(), given)) {
        if (given[input->name].isNumber() && !input->advanced && controls.size() < mostControls)
            controls.push_back({input->name});
    }
    return controls;
}

/// A power of ten, or half of one, that cuts `width` into 40 to 200 steps.
double roundStep(double width)
{
    const double decade = std::pow(10, std::floor(std::log10(width / 40)));
    return width / decade > 200 ? 5 * decade : decade;
}

} // namespace

InputControls::InputControls(JobPage& page, const std::vector<LessonControl>& controls) : m_page(page)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    const JobSession& session = page.session();
    for (const LessonControl& control : controls.empty() ? givenNumbers(session) : controls) {
        const InputSpec* input = session.calculator().input(control.input);
        if (input == nullptr)
            continue;
        if (input->kind == FieldKind::Choice || input->kind == FieldKind::Flag)
            layout->addWidget(makeList(*input));
        else if (shownValue(session, *input).isNumber())
            layout->addWidget(makeSlider(*input, control));
    }
}

void InputControls::refresh(bool revealed)
{
    const JobSession& session = m_page.session();
    for (const Row& row : m_rows) {
        row.widget->setVisible(applies(*row.input, session.calculator().inputs(), session.values()));
        const bool workedOut = session.result() != nullptr && !session.result()->inputs.has(row.input->name);
        row.show(shownValue(session, *row.input), workedOut && !revealed);
    }
}

void InputControls::changeEvent(QEvent* event)
{
    if (event->type() != QEvent::FontChange)
        return;
    // A style draws a slider at one size, whatever the type round it.
    const int radius = fontMetrics().height() * 2 / 5;
    const QString sheet =
        QStringLiteral(
            "QSlider { min-height: %1px }"
            "QSlider::groove { height: 6px; border-radius: 3px; background: palette(mid) }"
            "QSlider::handle { width: %1px; margin: -%2px 0; border-radius: %3px; background: palette(dark) }"
            "QSlider::handle:focus, QSlider::handle:hover { background: palette(highlight) }")
            .arg(2 * radius)
            .arg(radius - 3)
            .arg(radius);
    for (QSlider* slider : findChildren<QSlider*>())
        slider->setStyleSheet(sheet);
}

QWidget* InputControls::makeSlider(const InputSpec& input, const LessonControl& control)
{
    const Presenter presenter = m_page.shell().presenter();
    const double start = shownValue(m_page.session(), input).number();
    const bool limited = control.least < control.most && start >= control.least && start <= control.most;
    const SweptRange span = limited ? SweptRange{control.least, control.most} : spanAround(input, start);
    const Conversion shown = displayConversion(input.measure, presenter.units);
    const double width = shown.back(span.to) - shown.back(span.from);
    const double step = input.kind == FieldKind::Count || width <= 0 ? 1 : roundStep(width);

    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(QString::fromStdString(input.name));
    slider->setAccessibleName(plainString(input.label, presenter));
    slider->setRange(roundUp(shown.back(span.from) / step), roundDown(shown.back(span.to) / step));
    connect(slider, &QSlider::valueChanged, this, [this, &input, shown, step](int steps) {
        m_page.session().setInput(input.name, shown.forward(steps * step));
    });

    auto* name = (new TextLabel)->wrapping();
    name->setWords(Text::list({input.label, *input.symbol != '\0' ? notation(input.symbol) : Text()}, " "), presenter);
    auto* number = new TextLabel({}, Tone::Accent);
    auto* row = new QWidget;
    auto* layout = new QGridLayout(row);
    layout->setContentsMargins({});
    layout->setVerticalSpacing(0);
    layout->setColumnStretch(0, 1);
    layout->addWidget(name, 0, 0);
    layout->addWidget(number, 0, 1);
    layout->addWidget(slider, 1, 0, 1, 2);
    m_rows.push_back({&input, row, [=, &input](const Value& value, bool hidden) {
                          if (!value.isNumber())
                              return;
                          const QSignalBlocker blocker(slider);
                          slider->setValue(roundNearest(shown.back(value.number()) / step));
                          number->setWords(hidden ? notation("?") : input.shown(value), presenter);
                      }});
    return row;
}

QWidget* InputControls::makeList(const InputSpec& input)
{
    const Presenter presenter = m_page.shell().presenter();
    const List values = valuesOfChoice(input);
    auto* list = new QComboBox;
    list->setObjectName(QString::fromStdString(input.name));
    list->setAccessibleName(plainString(input.label, presenter));
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const Value& value : values)
        list->addItem(plainString(input.shown(value), presenter), QString::fromStdString(value.text()));
    connect(list, &QComboBox::currentIndexChanged, this, [this, &input, values](int index) {
        m_page.session().setInput(input.name, values.at(static_cast<std::size_t>(index)));
    });

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget((new TextLabel(list->accessibleName()))->wrapping(), 2);
    layout->addWidget(list, 3);
    m_rows.push_back({&input, row, [=](const Value& value, bool /*hidden*/) {
                          const QSignalBlocker blocker(list);
                          list->setCurrentIndex(static_cast<int>(std::ranges::find(values, value) - values.begin()));
                      }});
    return row;
}

} // namespace swarf
