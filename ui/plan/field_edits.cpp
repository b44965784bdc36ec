#include "plan/field_edits.h"

#include "catalog/catalog.h"
#include "catalog/records.h"
#include "planning/editing.h"
#include "planning/placement.h"

#include <QCoreApplication>

namespace swarf {
namespace {

QString changeText(const PlanSession& session, const std::vector<InputSpec>& fields, const std::string& name)
{
    const InputSpec* field = findField(fields, name);
    return QCoreApplication::translate("PlanEdits", "Change “%1”")
        .arg(field != nullptr ? session.words(field->label) : QString::fromStdString(name));
}

template <class T>
T withPlainField(const T& item, const std::string& name, const Value& value)
{
    return fromRecord<T>(withField(toRecord(item), fieldsOf<T>(), name, value));
}

template <class T>
Record withoutSuggested(const T& item)
{
    Record record = toRecord(item);
    for (const std::string& name : item.suggested)
        record.erase(name);
    return record;
}

} // namespace

void setOperationField(PlanSession& session, std::size_t operation, const std::string& name, const Value& value)
{
    const auto change = [&](Plan& plan) {
        Operation& old = plan.operations.at(operation);
        Operation next = withPlainField(old, name, value);
        next.setups = std::move(old.setups);
        next.steps = std::move(old.steps);
        if (name == "setup_time" || name == "handling_time")
            markSuggested(next.suggested, name, value.isNull());
        old = std::move(next);
    };
    session.edit(changeText(session, fieldsOf<Operation>(), name), change, name);
}

void setStepField(PlanSession& session, StepPlace place, const std::string& name, const Value& value)
{
    const auto change = [&](Plan& plan) {
        Step& old = plan.operations.at(place.operation).steps.at(place.index);
        Step next = withPlainField(old, name, value);
        next.inputs = std::move(old.inputs);
        if ((name == "auxiliary_time" && next.isComputed()) || (name == "start" && isPlaced(next)))
            markSuggested(next.suggested, name, value.isNull());
        old = std::move(next);
    };
    session.edit(changeText(session, fieldsOf<Step>(), name), change, name);
}

void setStepInput(PlanSession& session, StepPlace place, const std::string& name, const Value& value)
{
    const std::vector<InputSpec>& inputs =
        calculatorNamed(session.plan().operations.at(place.operation).steps.at(place.index).calc).inputs();
    const auto change = [&](Plan& plan) {
        Record& typed = plan.operations.at(place.operation).steps.at(place.index).inputs;
        typed = withField(typed, inputs, name, value);
    };
    session.edit(changeText(session, inputs, name), change, "inputs." + name);
}

Record typedFields(const Step& step)
{
    return withoutSuggested(step);
}

Record typedFields(const Operation& operation)
{
    return withoutSuggested(operation);
}

} // namespace swarf
