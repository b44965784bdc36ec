#include "job/job_session.h"

#include "catalog/catalog.h"

#include <QUndoStack>

#include <algorithm>

namespace swarf {

class JobSession::Change final : public QUndoCommand {
public:
    Change(JobSession& session, State next, std::string mergeKey)
        : QUndoCommand(JobSession::tr("change of inputs")), m_session(session), m_before(session.m_state),
          m_after(std::move(next)), m_mergeKey(std::move(mergeKey))
    {
    }

    void redo() override { m_session.adopt(m_after); }
    void undo() override { m_session.adopt(m_before); }
    [[nodiscard]] int id() const override { return m_mergeKey.empty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto& next = static_cast<const Change&>(*other);
        if (next.m_mergeKey != m_mergeKey)
            return false;
        m_after = next.m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    JobSession& m_session;
    State m_before;
    State m_after;
    std::string m_mergeKey;
};

JobSession::JobSession(const JobSpec& job, QObject* parent)
    : QObject(parent), m_job(completed(job)), m_undo(new QUndoStack(this))
{
    for (const JobVariant& each : m_job.variants)
        m_state.entries.push_back(exampleEntries(each));
    recalculate();
}

const Calculator& JobSession::calculator() const
{
    return calculatorNamed(variant().calc);
}

Record JobSession::effectiveValues() const
{
    const std::vector<InputSpec>& inputs = calculator().inputs();
    return applicableInputs(inputs, withSuggestions(inputs, m_values, m_suggestions));
}

void JobSession::setInput(const std::string& name, const Value& value)
{
    setInputs({{name, value}});
}

void JobSession::setInputs(const Record& changes)
{
    State next = m_state;
    Entries& entries = next.entries[next.variant];
    std::string names;
    for (const Field& field : changes) {
        assignInput(entries.typed, calculator().inputs(), field.name, field.value);
        assignInput(entries.example, calculator().inputs(), field.name, field.value);
        entries.example.erase(field.name);
        names += field.name + " ";
    }
    change(std::move(next), names);
}

void JobSession::setVariant(std::size_t index)
{
    change({std::min(index, m_job.variants.size() - 1), m_state.entries});
}

void JobSession::load(std::size_t variant, const Record& inputs)
{
    State next{variant, m_state.entries};
    next.entries.at(variant) = {inputs, {}};
    change(std::move(next));
}

void JobSession::resetToExample()
{
    State next = m_state;
    next.entries[next.variant] = exampleEntries(variant());
    change(std::move(next));
}

void JobSession::addAdviser(Adviser adviser)
{
    m_advisers.insert(m_advisers.begin(), std::move(adviser));
    recalculate();
}

void JobSession::addReviewer(Reviewer reviewer)
{
    m_reviewers.push_back(std::move(reviewer));
    recalculate();
}

void JobSession::recalculate()
{
    try {
        gatherValues();
        requireMissingData();
        const Record inputs = effectiveValues();
        m_result = calculator().run(inputs);
        for (const Reviewer& reviewer : m_reviewers)
            reviewer(inputs, m_result);
        m_refusal.reset();
    } catch (const Refusal& refusal) {
        m_refusal = refusal;
    }
    emit changed();
}

JobSession::Entries JobSession::exampleEntries(const JobVariant& variant) const
{
    Record example = variant.example;
    for (const std::string& name : variant.hidden)
        example.erase(name);
    return {{}, example};
}

void JobSession::change(State next, const std::string& mergeKey)
{
    if (next != m_state)
        m_undo->push(new Change(*this, std::move(next), mergeKey));
}

void JobSession::adopt(const State& state)
{
    if (std::exchange(m_state, state).variant != state.variant) {
        m_values = {};
        m_suggestions.clear();
        emit variantChanged();
    }
    recalculate();
}

void JobSession::gatherValues()
{
    const std::vector<InputSpec>& inputs = calculator().inputs();
    const Entries& entries = m_state.entries[m_state.variant];
    Record own = entries.typed;
    assignInputs(own, inputs, variant().fixed);
    m_values = entries.example;
    assignInputs(m_values, inputs, own);

    m_suggestions.clear();
    for (const Adviser& adviser : m_advisers) {
        for (SuggestedValue& suggestion : adviser(calculator(), m_values)) {
            const bool hidden = std::ranges::count(variant().hidden, suggestion.name) > 0;
            if (!hidden && findField(m_suggestions, suggestion.name) == nullptr)
                m_suggestions.push_back(std::move(suggestion));
        }
    }
    // The example gives way to a suggestion, even to one that says there are no data.
    for (const SuggestedValue& suggestion : m_suggestions) {
        assignInput(m_values, inputs, suggestion.name, suggestion.value);
        m_values.erase(suggestion.name);
    }
    m_values.merge(own);
}

void JobSession::requireMissingData() const
{
    const std::vector<InputSpec>& inputs = calculator().inputs();
    const Record given = effectiveValues();
    for (const SuggestedValue& suggestion : m_suggestions) {
        const InputSpec* input = findField(inputs, suggestion.name);
        if (input == nullptr || !suggestion.value.isNull() || suggestion.origin.empty() || given.has(input->name))
            continue;
        // A default would stand for some other material.
        const bool needed = input->required || input->groupRequired || input->isList || !input->defaultValue.isNull();
        if (needed && applies(*input, inputs, given) && !rivalGiven(*input, inputs, given))
            refuse(input->name, msg("%1 is needed. %2", input->label, suggestion.origin));
    }
}

} // namespace swarf
