#include "common/form_row.h"

#include "base/refusal.h"
#include "base/working.h"
#include "catalog/validation.h"
#include "common/text_label.h"
#include "report/wording.h"

#include <QGridLayout>
#include <QToolButton>

namespace swarf {
namespace {

bool needsFullWidth(const InputSpec& input, const QWidget& editor)
{
    constexpr int widestBesideLabel = 175;
    const bool isProse =
        input.name == "text" || input.name == "name" || input.name == "note" || input.name == "workholding";
    return input.kind == FieldKind::Table || input.isList || isProse ||
           (input.kind == FieldKind::Choice && editor.sizeHint().width() > widestBesideLabel);
}

Text labelOf(const InputSpec& input)
{
    return *input.symbol != '\0' ? notation("%1, %2", input.label, notation(input.symbol)) : input.label;
}

QString helpFor(const InputSpec& input)
{
    std::vector<Text> names;
    for (const Choice& choice : input.isList ? input.choices : Choices())
        names.push_back(Text::verbatim(choice.name));
    const Text estimate = input.estimate ? msg("† An engineering default: no source gives it.") : Text();
    return plainString(Text::list({input.help, Text::list(names), estimate}, "\n"), presenterFor({}));
}

} // namespace

FormRow::FormRow(const InputSpec& input)
    : m_input(input), m_editor(makeFieldEditor(input)), m_grid(new QGridLayout(this)),
      m_label((new TextLabel)->wrapping()), m_note(new TextLabel)
{
    m_label->setWords(labelOf(input), presenterFor({}));
    QWidget* field = m_editor->widget();
    const bool fullWidth = needsFullWidth(input, *field);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field->setAccessibleDescription(helpFor(input));
    setToolTip(plainToolTip(helpFor(input)));
    setTextScale(*m_note->wrapping(), 0.9);
    m_note->setObjectName(QString::fromStdString(input.name + ".note"));

    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(6);
    m_grid->setVerticalSpacing(2);
    m_grid->setColumnStretch(0, 1);
    m_grid->setColumnStretch(1, 1);
    m_grid->addWidget(m_label, 0, 0, 1, fullWidth ? 2 : 1);
    m_grid->addWidget(field, fullWidth ? 1 : 0, fullWidth ? 0 : 1, 1, fullWidth ? 2 : 1);
    m_grid->addWidget(m_note, 2, 0, 1, 2);
    m_note->hide();
}

void FormRow::display(const State& state)
{
    m_editor->display(state.value, fallbackFor(state), state.units);
    showNote(state);
    showWayBack(state);
}

void FormRow::setAlternative(bool alternative)
{
    if (std::exchange(m_alternative, alternative) != alternative)
        m_label->setWords(alternative ? msg("or: %1", labelOf(m_input)) : labelOf(m_input), presenterFor({}));
}

bool FormRow::isFaulty() const
{
    return m_editor->widget()->property(faultProperty).toBool();
}

FieldFallback FormRow::fallbackFor(const State& state) const
{
    using Kind = FieldFallback::Kind;
    if (state.rivalGiven)
        return {};
    if (state.suggestion != nullptr && !state.suggestion->value.isNull())
        return {Kind::Suggested, state.suggestion->value};
    if (state.suggestion != nullptr && !state.suggestion->origin.empty() && !m_input.defaultValue.isNull())
        return {Kind::Needed};
    if (!m_input.defaultValue.isNull())
        return {m_input.estimate ? Kind::Estimate : Kind::Default, m_input.defaultValue};
    return {m_input.required ? Kind::Needed : Kind::None};
}

Text FormRow::faultIn(const State& state) const
{
    if (!state.fault.empty() || state.value.isNull() || m_input.kind == FieldKind::Table)
        return state.fault;
    try {
        Working unused = Working::silent();
        (void)validated(m_input, state.value, unused);
    } catch (const Refusal& refusal) {
        return refusal.message();
    }
    return {};
}

void FormRow::showNote(const State& state)
{
    const Text fault = faultIn(state);
    Text note = m_editor->remark();
    Tone tone = Tone::Warning;
    const bool suggested = state.suggestion != nullptr && state.value.isNull() && !state.rivalGiven;
    const bool noData = suggested && state.suggestion->value.isNull();
    if (!fault.empty()) {
        note = Text::list({notation("⚠ %1", fault), note}, " ");
        tone = Tone::Fault;
    } else if (suggested) {
        note = state.suggestion->origin;
        tone = noData ? Tone::Warning : Tone::Muted;
    }
    m_note->setWords(note, presenterFor(state.units));
    m_note->setTone(tone);
    m_note->setAlignment(tone == Tone::Muted ? Qt::AlignRight : Qt::AlignLeft);
    m_note->setVisible(!note.empty());
    if (isFaulty() == fault.empty()) {
        m_editor->widget()->setProperty(faultProperty, !fault.empty());
        m_editor->widget()->update();
    }
}

void FormRow::showWayBack(const State& state)
{
    const bool overridden = state.suggestion != nullptr && !state.suggestion->value.isNull() && !state.value.isNull();
    if (m_back == nullptr && !overridden)
        return;
    if (m_back == nullptr) {
        m_back = new QToolButton;
        m_back->setObjectName(QString::fromStdString(m_input.name + ".back"));
        m_back->setAutoRaise(true);
        m_back->setMaximumHeight(fontMetrics().height() + 4);
        setTextScale(*m_back, 0.9);
        m_grid->addWidget(m_back, 3, 0, 1, 2, Qt::AlignRight);
        setTabOrder(m_editor->widget(), m_back);
        connect(m_back, &QToolButton::clicked, this, [this] {
            m_editor->widget()->setFocus();
            m_editor->onEdited({});
        });
    }
    m_back->setVisible(overridden);
    if (!overridden)
        return;
    const Presenter presenter = presenterFor(state.units);
    const Value& value = state.suggestion->value;
    const QString shown = value.isList() ? tr("the suggested values") : plainString(m_input.shown(value), presenter);
    m_back->setText(tr("↺ Back to %1").arg(shown.left(36)).replace(u'&', QStringLiteral("&&")));
    m_back->setToolTip(plainToolTip(plainString(state.suggestion->origin, presenter)));
}

} // namespace swarf
