#pragma once

#include "base/text.h"

#include <initializer_list>
#include <string>
#include <vector>

namespace swarf {

/// One line of a worked solution.
struct WorkingStep {
    Text name;
    /// "n = 1000·[v]/(π·[D])": each symbol in brackets stands for an operand. Without brackets it is a bare symbol.
    std::string equation;
    std::vector<Amount> operands; ///< in the order in which their symbols first appear
    Amount result;
    Text origin; ///< of a value that was chosen, not computed: the table or rule
    bool estimate = false;

    /// "n = 1000·v/(π·D)", marked.
    [[nodiscard]] std::string formula() const;
    /// "1000·120/(π·50)", marked; empty when there are no operands. Always metric, like the constants in it.
    [[nodiscard]] std::string substitution() const;
};

/// A design check. Failing one is a result with a warning, never a refusal.
struct Check {
    Text name;
    bool passed = true;
    Amount margin;     ///< 0 is just enough
    Text advice;       ///< what to change if it fails
    std::string input; ///< the input that the advice is about
};

/// Collects the worked solution while a formula runs. `step` returns the value that it records,
/// so the solution cannot show one number while the formula goes on with another.
class Working {
public:
    /// Keeps warnings and checks but no steps: for searches and inner loops.
    [[nodiscard]] static Working silent();

    /// Name the type when `value` is a product: `work.step<Time>(msg("Time"), "T = [L]/[F]", travel / rate, travel,
    /// rate)`.
    template <class T, class... Operands>
    T step(const Text& name, std::string_view equation, T value, Operands... operands)
    {
        record(name, equation, amountOf(value), {amountOf(operands)...});
        return value;
    }

    /// A value taken from a table or a rule.
    template <class T>
    T chosen(const Text& name, std::string_view symbol, T value, const Text& origin)
    {
        recordChoice(name, symbol, amountOf(value), origin, false);
        return value;
    }

    /// The same for an engineering default: a value of ours that no source gives.
    template <class T>
    T estimated(const Text& name, std::string_view symbol, T value, const Text& origin)
    {
        recordChoice(name, symbol, amountOf(value), origin, true);
        return value;
    }

    /// The result stands, but something about it needs attention.
    void warn(const Text& warning);
    /// A remark that goes under the result.
    void note(const Text& remark);
    /// Also warns, with the advice, if the check failed. Returns whether it passed.
    bool check(const Check& outcome);

    [[nodiscard]] const std::vector<WorkingStep>& steps() const { return m_steps; }
    [[nodiscard]] const std::vector<Text>& warnings() const { return m_warnings; }
    [[nodiscard]] const std::vector<Text>& notes() const { return m_notes; }
    [[nodiscard]] const std::vector<Check>& checks() const { return m_checks; }

private:
    void record(const Text& name, std::string_view equation, Amount result, std::initializer_list<Amount> operands);
    void recordChoice(const Text& name, std::string_view symbol, Amount value, const Text& origin, bool estimate);

    bool m_recording = true;
    std::vector<WorkingStep> m_steps;
    std::vector<Text> m_warnings;
    std::vector<Text> m_notes;
    std::vector<Check> m_checks;
};

} // namespace swarf
