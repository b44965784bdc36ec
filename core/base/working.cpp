#include "base/working.h"

#include "base/markup.h"
#include "base/strings.h"
#include "units/writing.h"

#include <algorithm>
#include <stdexcept>

namespace swarf {
namespace {

/// The bracketed symbols of an equation, brackets included, each once.
std::vector<std::string> placeholdersOf(std::string_view equation)
{
    std::vector<std::string> found;
    for (std::size_t open = equation.find('['); open != std::string_view::npos; open = equation.find('[', open + 1)) {
        std::string placeholder(equation.substr(open, equation.find(']', open) + 1 - open));
        if (std::ranges::find(found, placeholder) == found.end())
            found.push_back(std::move(placeholder));
    }
    return found;
}

std::string operandText(Amount operand)
{
    constexpr int digits = 5;
    std::string number = writeNumber(operand.value, digits, operand.measure == Measure::Length ? 3 : 0);
    if (operand.measure == Measure::Angle)
        number += "°";
    return number.starts_with('-') ? "(−" + number.substr(1) + ")" : number;
}

} // namespace

std::string WorkingStep::formula() const
{
    return markScripts(replaced(replaced(equation, "[", ""), "]", ""));
}

std::string WorkingStep::substitution() const
{
    if (operands.empty())
        return {};
    const std::size_t equals = equation.find(" = ");
    std::string text = equals == std::string::npos ? equation : equation.substr(equals + 3);
    const std::vector<std::string> placeholders = placeholdersOf(equation);
    for (std::size_t index = 0; index < placeholders.size(); ++index) {
        const std::string number = operandText(operands.at(index));
        text = replaced(text, "^" + placeholders[index], "^{" + number + "}");
        text = replaced(text, placeholders[index], number);
    }
    return markScripts(text);
}

Working Working::silent()
{
    Working working;
    working.m_recording = false;
    return working;
}

void Working::warn(const Text& warning)
{
    m_warnings.push_back(warning);
}

void Working::note(const Text& remark)
{
    m_notes.push_back(remark);
}

bool Working::check(const Check& outcome)
{
    m_checks.push_back(outcome);
    if (!outcome.passed)
        warn(msg("Check failed: %1. %2", outcome.name, outcome.advice));
    return outcome.passed;
}

void Working::record(const Text& name, std::string_view equation, Amount result, std::initializer_list<Amount> operands)
{
    if (!m_recording)
        return;
    if (placeholdersOf(equation).size() != operands.size())
        throw std::logic_error("the operands do not match the symbols of " + std::string(equation));
    m_steps.push_back({.name = name, .equation = std::string(equation), .operands = operands, .result = result});
}

void Working::recordChoice(const Text& name, std::string_view symbol, Amount value, const Text& origin, bool estimate)
{
    if (m_recording)
        m_steps.push_back({name, std::string(symbol), {}, value, origin, estimate});
}

} // namespace swarf
