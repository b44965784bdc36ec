#include "common/input_form.h"

#include "base/refusal.h"
#include "common/fold.h"
#include "common/form_row.h"
#include "common/text_label.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScopedValueRollback>
#include <QScrollArea>

#include <algorithm>

namespace swarf {
namespace {

constexpr int rowSpacing = 5;

QVBoxLayout* column(QWidget* owner, int spacing)
{
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

bool isShown(const FormRow* row)
{
    return !row->isHidden();
}

bool sameWords(const Text& one, const Text& other)
{
    return Presenter().plain(one) == Presenter().plain(other);
}

/// The inputs' own, in their order. A heading that only an extra has follows that of the extra before it.
std::vector<Text> orderedHeadings(const std::vector<InputSpec>& inputs, const std::vector<FormExtra>& extras,
                                  const Text& unheaded)
{
    std::vector<Text> headings;
    const auto placeOf = [&](const Text& heading, std::ptrdiff_t ifNew) {
        const Text& wanted = heading.empty() ? unheaded : heading;
        const auto known = std::ranges::find_if(headings, [&](const Text& each) { return sameWords(each, wanted); });
        const auto place = known != headings.end() ? known : headings.insert(headings.begin() + ifNew, wanted);
        return place - headings.begin();
    };
    for (const InputSpec& input : inputs) {
        if (!input.advanced)
            placeOf(input.section, std::ssize(headings));
    }
    std::ptrdiff_t next = 0;
    for (const FormExtra& extra : extras)
        next = placeOf(extra.section, next) + 1;
    return headings;
}

/// Makes the Tab key go through `part` as it is laid out, after `last`. Returns the new last.
QWidget* chainTabs(QWidget* last, QWidget* part)
{
    if ((part->focusPolicy() & Qt::TabFocus) != 0 && part != last) {
        QWidget::setTabOrder(last, part);
        return part;
    }
    for (int index = 0; part->layout() != nullptr && index < part->layout()->count(); ++index) {
        if (QWidget* child = part->layout()->itemAt(index)->widget())
            last = chainTabs(last, child);
    }
    return last;
}

void scrollTo(QWidget* field)
{
    for (QWidget* above = field->parentWidget(); above != nullptr; above = above->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(above))
            area->ensureWidgetVisible(field);
    }
}

} // namespace

InputForm::InputForm(QWidget* parent) : InputForm(std::vector<InputSpec>(), parent) {}

InputForm::InputForm(const std::vector<InputSpec>& inputs, QWidget* parent) : QWidget(parent)
{
    column(this, 0);
    setInputs(inputs);
}

void InputForm::setInputs(const std::vector<InputSpec>& inputs, const std::vector<FormExtra>& extras)
{
    m_inputs = inputs;
    m_values = {};
    m_lastSet = {};
    m_suggestions.clear();
    m_faultName.clear();
    m_sections.clear();
    for (const FormRow* row : std::exchange(m_rows, {}))
        row->editor().onEdited = [](const Value&) {};
    if (m_body != nullptr) {
        // This may have been called from one of its own fields.
        m_body->setParent(nullptr);
        m_body->deleteLater();
    }

    m_body = new QWidget;
    QVBoxLayout* body = column(m_body, 14);
    const Text unheaded = extras.empty() ? Text() : msg("Values");
    for (const Text& heading : orderedHeadings(m_inputs, extras, unheaded))
        sectionFor(heading, *body);
    for (const FormExtra& extra : extras) {
        Section& section = sectionFor(extra.section.empty() ? unheaded : extra.section, *body);
        section.box->layout()->addWidget(extra.widget);
        section.extras.push_back(extra.widget);
    }
    auto* folded = new QWidget;
    column(folded, rowSpacing);
    for (const InputSpec& input : m_inputs) {
        FormRow* row = makeRow(input);
        Section* section =
            input.advanced ? nullptr : &sectionFor(input.section.empty() ? unheaded : input.section, *body);
        (section != nullptr ? section->box : folded)->layout()->addWidget(row);
        if (section != nullptr)
            section->rows.push_back(row);
    }
    m_more = new Fold({}, folded);
    body->addWidget(m_more);
    body->addStretch();
    layout()->addWidget(m_body);
    // Qt puts new widgets last in the window's order, and orders only what can take the focus.
    setFocusPolicy(Qt::TabFocus);
    chainTabs(this, m_body);
    setFocusPolicy(Qt::NoFocus);
    refresh();
    m_body->show();
}

void InputForm::setValues(const Record& values)
{
    Record shown = values;
    for (const FormRow* row : m_rows) {
        const std::string& name = row->input().name;
        const bool echo = m_reporting || values[name] == m_lastSet[name] || !m_values.has(name);
        if (echo && row->editor().isBeingTyped())
            assignInput(shown, m_inputs, name, m_values[name]);
    }
    m_lastSet = values;
    m_values = std::move(shown);
    refresh();
}

void InputForm::setSuggestions(const SuggestedValues& suggestions)
{
    m_suggestions = suggestions;
    refresh();
}

void InputForm::setHiddenInputs(const std::vector<std::string>& names)
{
    m_hidden = names;
    refresh();
}

void InputForm::setUnits(UnitSystem units)
{
    if (std::exchange(m_units, units) != units)
        refresh();
}

void InputForm::setNumbered(bool numbered)
{
    m_numbered = numbered;
    refreshHeadings();
}

bool InputForm::setFault(const std::string& name, const Text& reason)
{
    m_faultName = name;
    m_fault = reason;
    refresh();
    const FormRow* row = rowNamed(name);
    return row != nullptr && isShown(row);
}

void InputForm::clearFault()
{
    if (!std::exchange(m_faultName, {}).empty())
        refresh();
}

void InputForm::display(const Record& values, const SuggestedValues& suggestions, const Refusal* refusal,
                        UnitSystem units)
{
    m_suggestions = suggestions;
    m_faultName = refusal != nullptr ? refusal->input() : std::string();
    m_fault = refusal != nullptr ? refusal->message() : Text();
    m_units = units;
    setValues(values);
}

void InputForm::focusInput(const std::string& name)
{
    const FormRow* row = rowNamed(name);
    if (row == nullptr)
        return;
    if (row->input().advanced)
        m_more->setOpen(true);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    row->editor().widget()->setFocus(Qt::ShortcutFocusReason);
    scrollTo(row->editor().widget());
}

Record InputForm::effectiveValues() const
{
    return applicableInputs(m_inputs, withSuggestions(m_inputs, m_values, m_suggestions));
}

QWidget* InputForm::field(const std::string& name) const
{
    const FormRow* row = rowNamed(name);
    return row != nullptr ? row->editor().widget() : nullptr;
}

bool InputForm::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusIn)
        emit focused(watched->objectName().toStdString());
    else if (event->type() == QEvent::FocusOut)
        emit focused({});
    return false;
}

InputForm::Section& InputForm::sectionFor(const Text& heading, QVBoxLayout& layout)
{
    for (Section& section : m_sections) {
        if (sameWords(section.heading, heading))
            return section;
    }
    Section section{heading, new QWidget, headingLabel({})->wrapping()};
    section.title->setTone(Tone::Accent);
    column(section.box, rowSpacing)->addWidget(section.title);
    layout.addWidget(section.box);
    return m_sections.emplace_back(std::move(section));
}

FormRow* InputForm::makeRow(const InputSpec& input)
{
    auto* row = new FormRow(input);
    row->editor().onEdited = [this, name = input.name](const Value& value) { takeEdit(std::string(name), value); };
    row->editor().widget()->installEventFilter(this);
    return m_rows.emplace_back(row);
}

FormRow* InputForm::rowNamed(const std::string& name) const
{
    const auto found = std::ranges::find_if(m_rows, [&](const FormRow* row) { return row->input().name == name; });
    return found != m_rows.end() ? *found : nullptr;
}

void InputForm::takeEdit(const std::string& name, const Value& value)
{
    assignInput(m_values, m_inputs, name, value);
    if (name == m_faultName)
        m_faultName.clear();
    refresh();
    const QScopedValueRollback reporting(m_reporting, true);
    emit edited(name, value);
}

void InputForm::refresh()
{
    const Record effective = withSuggestions(m_inputs, m_values, m_suggestions);
    const FormRow* above = nullptr;
    for (FormRow* row : m_rows) {
        const InputSpec& input = row->input();
        const bool shown =
            applies(input, m_inputs, effective) && std::ranges::find(m_hidden, input.name) == m_hidden.end();
        if (shown) {
            row->display({m_values[input.name], findField(m_suggestions, input.name),
                          rivalGiven(input, m_inputs, effective), input.name == m_faultName ? m_fault : Text(),
                          m_units});
        }
        row->setVisible(shown);
        const bool followsRival = shown && above != nullptr && !input.advanced &&
                                  std::ranges::count(input.alternatives, above->input().name) > 0;
        row->setAlternative(followsRival);
        above = shown && !input.advanced ? row : above;
        if (shown && input.advanced && row->isFaulty())
            m_more->setOpen(true);
    }
    refreshHeadings();
}

void InputForm::refreshHeadings()
{
    const auto isUsed = [](const Section& section) {
        return !section.extras.empty() || std::ranges::any_of(section.rows, isShown);
    };
    const auto isHeaded = [&](const Section& section) { return isUsed(section) && !section.heading.empty(); };
    m_headingCount = m_numbered ? static_cast<int>(std::ranges::count_if(m_sections, isHeaded)) : 0;
    const bool numbered = m_headingCount > 1;
    const Presenter presenter = presenterFor(m_units);
    int number = 0;
    for (const Section& section : m_sections) {
        section.box->setVisible(isUsed(section));
        section.title->setVisible(isHeaded(section));
        if (isHeaded(section))
            section.title->setWords(numbered ? notation("%1  %2", ++number, section.heading) : section.heading,
                                    presenter);
    }

    int folded = 0;
    int given = 0;
    for (const FormRow* row : m_rows) {
        if (!row->input().advanced || !isShown(row))
            continue;
        ++folded;
        given += m_values.has(row->input().name) ? 1 : 0;
    }
    m_more->setVisible(folded > 0);
    m_more->setTitle(given > 0 ? tr("More settings (%1 set)").arg(given) : tr("More settings"));
}

} // namespace swarf
