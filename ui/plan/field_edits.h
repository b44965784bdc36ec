#pragma once

#include "plan/plan_session.h"

// One field of one item, as the table and the side forms both edit it. A null value empties it. Each throws `Refusal`.
namespace swarf {

void setOperationField(PlanSession& session, std::size_t operation, const std::string& name, const Value& value);
void setStepField(PlanSession& session, StepPlace place, const std::string& name, const Value& value);
/// An input of the step's calculator. A faulty one is kept, and becomes a finding.
void setStepInput(PlanSession& session, StepPlace place, const std::string& name, const Value& value);

/// The plain fields of a step or operation as its form shows them: without those that are only suggested.
[[nodiscard]] Record typedFields(const Step& step);
[[nodiscard]] Record typedFields(const Operation& operation);

} // namespace swarf
