#pragma once

#include "common/input_form.h"

#include <functional>

namespace swarf {

/// A form over a typed record, which cannot hold a faulty value. What is refused stays in the form, marked,
/// until it is put right or the record changes from elsewhere.
class RecordForm final : public InputForm {
public:
    /// Gets the field that was edited; `values()` has them all. May throw `Refusal`.
    using Commit = std::function<void(const std::string& name, const Value& value)>;

    /// Only the `shown` fields, in that order; none means all.
    RecordForm(const std::vector<InputSpec>& fields, const std::vector<std::string>& shown, Commit commit);

    void showRecord(const Record& record, const SuggestedValues& suggestions, UnitSystem units);

private:
    Record m_record;
    bool m_refused = false;
};

/// Edits the plan's own copy of a library record; each change is at once an edit of the plan.
void editPlanCopy(QWidget* parent, const QString& title, const std::vector<InputSpec>& fields, const Record& record,
                  UnitSystem units, const std::function<void(const Record& record, const std::string& field)>& commit);

} // namespace swarf
