#pragma once

#include "base/working.h"
#include "catalog/field_spec.h"

#include <memory>

namespace swarf {

class Inputs;
class Outputs;
struct Drawing;

/// One calculator's typed job and result, behind an interface that does not know their types.
class Computation {
public:
    virtual ~Computation() = default;
    virtual void declareInputs(Inputs& in) = 0;
    virtual void compute(Working& work) = 0;
    virtual void declareOutputs(Outputs& out) const = 0;
    [[nodiscard]] virtual Text answer() const = 0;
    [[nodiscard]] virtual Drawing draw() const = 0;
};

struct Result {
    Record inputs; ///< as used: plain numbers, defaults filled in, those that do not apply left out
    Record outputs;
    std::vector<OutputSpec> outputSpecs;
    Working working;
    Text answer; ///< one sentence
    std::shared_ptr<const Computation> computation;

    /// Built on demand: a plan evaluates a hundred steps and draws one.
    [[nodiscard]] Drawing drawing() const;
};

struct CalculatorInfo {
    const char* id = "";
    Text title;
    Text question;
    Text source;
    Text keywords; ///< shop words that a search should find it by
    Text guidance; ///< a few lines on what to notice or how to choose
    Record example;
};

class Calculator {
public:
    using Factory = std::shared_ptr<Computation> (*)();

    Calculator(CalculatorInfo info, Factory factory);

    [[nodiscard]] const CalculatorInfo& info() const { return m_info; }
    [[nodiscard]] std::string_view id() const { return m_info.id; }
    [[nodiscard]] const std::vector<InputSpec>& inputs() const { return m_inputs; }
    [[nodiscard]] const std::vector<OutputSpec>& outputs() const { return m_outputs; }
    [[nodiscard]] const InputSpec* input(std::string_view name) const { return findField(m_inputs, name); }
    [[nodiscard]] const OutputSpec* output(std::string_view name) const { return findField(m_outputs, name); }

    /// Throws `Refusal`, naming an input. No number in a result is NaN or infinite.
    [[nodiscard]] Result run(const Record& given, Working working = {}) const;

private:
    CalculatorInfo m_info;
    Factory m_factory;
    std::vector<InputSpec> m_inputs;
    std::vector<OutputSpec> m_outputs;
};

} // namespace swarf
