#include "catalog/calculator.h"

#include "base/refusal.h"
#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "diagram/drawing.h"

#include <algorithm>

namespace swarf {
namespace {

bool allFinite(const Value& value)
{
    const auto fieldIsFinite = [](const Field& field) { return allFinite(field.value); };
    return std::isfinite(value.number()) && std::ranges::all_of(value.list(), allFinite) &&
           std::ranges::all_of(value.record(), fieldIsFinite);
}

/// How many powers of ten the most extreme number in `value` lies from 1.
double extremity(const Value& value)
{
    double most = value.number() != 0 ? abs(std::log10(abs(value.number()))) : 0;
    for (const Value& item : value.list())
        most = std::max(most, extremity(item));
    for (const Field& field : value.record())
        most = std::max(most, extremity(field.value));
    return most;
}

/// The last guard, for an overflow that no formula foresaw. The most extreme input is the likeliest cause.
[[noreturn]] void refuseOverflow(const std::vector<InputSpec>& inputs, const Record& given, const Record& used)
{
    const auto suspicion = [&](const InputSpec& input) {
        return given.has(input.name) ? extremity(used[input.name]) : -1;
    };
    const InputSpec& culprit = *std::ranges::max_element(inputs, {}, suspicion);
    refuse(culprit.name, msg("These inputs have no finite result. Check “%1” first.", culprit.label));
}

} // namespace

Drawing Result::drawing() const
{
    return computation ? computation->draw() : Drawing();
}

Calculator::Calculator(CalculatorInfo info, Factory factory) : m_info(std::move(info)), m_factory(factory)
{
    const std::shared_ptr<Computation> blank = m_factory();
    Inputs in;
    blank->declareInputs(in);
    m_inputs = in.specs();
    Outputs out;
    blank->declareOutputs(out);
    m_outputs = std::move(out.specs);
}

Result Calculator::run(const Record& given, Working working) const
{
    const std::shared_ptr<Computation> computation = m_factory();
    Inputs in;
    computation->declareInputs(in);
    Record used = in.read(given, working);
    computation->compute(working);

    Outputs out;
    computation->declareOutputs(out);
    const auto finiteField = [](const Field& field) { return allFinite(field.value); };
    const auto finiteStep = [](const WorkingStep& step) { return std::isfinite(step.result.value); };
    if (!std::ranges::all_of(out.values, finiteField) || !std::ranges::all_of(working.steps(), finiteStep))
        refuseOverflow(m_inputs, given, used);
    return {std::move(used),    std::move(out.values), std::move(out.specs),
            std::move(working), computation->answer(), computation};
}

} // namespace swarf
