#pragma once

#include "base/refusal.h"
#include "catalog/calculator.h"
#include "catalog/input_values.h"
#include "job/job_spec.h"

#include <QObject>

class QUndoStack;

namespace swarf {

/// The values and the result of one job, without any widget. An input has the first of: what the user typed, what is
/// suggested for it, what the worked example gives it.
class JobSession : public QObject {
    Q_OBJECT

public:
    /// Called with the values given so far, before each calculation.
    using Adviser = std::function<SuggestedValues(const Calculator& calculator, const Record& given)>;
    /// Called with each result and the inputs that gave it; it may put another in its place.
    using Reviewer = std::function<void(const Record& inputs, Result& result)>;

    explicit JobSession(const JobSpec& job, QObject* parent = nullptr);

    [[nodiscard]] const JobSpec& job() const { return m_job; }
    [[nodiscard]] std::size_t variantIndex() const { return m_state.variant; }
    [[nodiscard]] const JobVariant& variant() const { return m_job.variants.at(m_state.variant); }
    [[nodiscard]] const Calculator& calculator() const;
    /// Typed, fixed or from the example: all but the suggestions.
    [[nodiscard]] const Record& values() const { return m_values; }
    /// Without the example's.
    [[nodiscard]] const Record& typedValues() const { return m_state.entries.at(m_state.variant).typed; }
    [[nodiscard]] const SuggestedValues& suggestions() const { return m_suggestions; }
    /// What the calculator is given.
    [[nodiscard]] Record effectiveValues() const;
    /// Null while the inputs are refused.
    [[nodiscard]] const Result* result() const { return m_refusal ? nullptr : &m_result; }
    [[nodiscard]] const Refusal* refusal() const { return m_refusal ? &*m_refusal : nullptr; }
    [[nodiscard]] QUndoStack& undoStack() const { return *m_undo; }

    // Each of these is one step of undo; a run of changes to the same inputs merges into one.
    void setInput(const std::string& name, const Value& value);
    void setInputs(const Record& changes);
    /// Each variant keeps its own values.
    void setVariant(std::size_t index);
    /// In place of all that the variant had, its example too.
    void load(std::size_t variant, const Record& inputs);
    void resetToExample();

    /// Of two suggestions for an input, that of the adviser added later counts. One with neither a value nor an origin
    /// only takes away the example's value.
    void addAdviser(Adviser adviser);
    void addReviewer(Reviewer reviewer);
    /// For when something that an adviser reads has changed.
    void recalculate();

signals:
    /// Before `changed`.
    void variantChanged();
    /// After each calculation, whether it gave a result or a refusal.
    void changed();

private:
    class Change;

    struct Entries {
        Record typed;
        Record example; ///< what is left of it

        bool operator==(const Entries&) const = default;
    };

    struct State {
        std::size_t variant = 0;
        std::vector<Entries> entries; ///< for each variant

        bool operator==(const State&) const = default;
    };

    [[nodiscard]] Entries exampleEntries(const JobVariant& variant) const;
    void change(State next, const std::string& mergeKey = {});
    void adopt(const State& state);
    void gatherValues();
    void requireMissingData() const;

    JobSpec m_job;
    State m_state;
    std::vector<Adviser> m_advisers;
    std::vector<Reviewer> m_reviewers;
    Record m_values;
    SuggestedValues m_suggestions;
    Result m_result;
    std::optional<Refusal> m_refusal;
    QUndoStack* m_undo;
};

} // namespace swarf
