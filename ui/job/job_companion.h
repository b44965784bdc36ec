#pragma once

#include "catalog/calculator.h"
#include "common/shell.h"

#include <QObject>

#include <functional>

namespace swarf {

class JobPage;

/// A second calculation on a job's page, with fields of its own. As a child of the page it takes part in undo, Copy,
/// saved values and the way back from the plan.
class JobCompanion : public QObject {
public:
    struct ChangedStep {
        std::size_t index = 0;
        Record inputs;
    };

    explicit JobCompanion(JobPage& page);

    /// Null if the page has none.
    [[nodiscard]] static JobCompanion* of(const JobPage& page);
    /// Runs `changePage` and gives the page's companion, if there is one, these values, in one step of undo.
    static void changeBoth(JobPage& page, const std::function<void()>& changePage, const Record& typed);

    /// Null while there is none.
    [[nodiscard]] virtual const Result* result() const = 0;
    /// Its fields, with their suggestions.
    [[nodiscard]] virtual Record valuesToSave() const = 0;
    /// The item of the plan that the page now shows; empty when it lets go.
    virtual void link(std::optional<PlanItem> item) = 0;
    /// The step of that item's operation that must change with it. Refuses if its new values cannot be used.
    [[nodiscard]] virtual std::optional<ChangedStep> changedStep() const = 0;

protected:
    [[nodiscard]] const Record& typed() const { return m_typed; }
    /// One step of the page's undo, after which its session signals a change. A run with the same key merges.
    void setTyped(const Record& typed, const std::string& mergeKey = {});

private:
    class Change;

    JobPage& m_owner;
    Record m_typed;
};

} // namespace swarf
