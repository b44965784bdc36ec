#include "support/arithmetic.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace swarf::test {
namespace {

constexpr double degree = pi / 180;

struct Function {
    std::string_view name;
    double (*apply)(double);
};

constexpr Function functions[] = {
    {"√", [](double x) { return std::sqrt(x); }},
    {"∛", [](double x) { return std::cbrt(x); }},
    {"sin", [](double x) { return std::sin(x * degree); }},
    {"cos", [](double x) { return std::cos(x * degree); }},
    {"tan", [](double x) { return std::tan(x * degree); }},
    {"cot", [](double x) { return 1 / std::tan(x * degree); }},
    {"asin", [](double x) { return std::asin(std::clamp(x, -1.0, 1.0)) / degree; }},
    {"acos", [](double x) { return std::acos(std::clamp(x, -1.0, 1.0)) / degree; }},
    {"atan", [](double x) { return std::atan(x) / degree; }},
    {"acot", [](double x) { return 90 - std::atan(x) / degree; }},
    {"inv", [](double x) { return std::tan(x * degree) - x * degree; }},
    {"ln", [](double x) { return std::log(x); }},
    {"log", [](double x) { return std::log10(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"round", [](double x) { return std::floor(x + 0.5 + 1e-9); }},
};

class Evaluator {
public:
    explicit Evaluator(const WorkingStep& step) : m_operands(step.operands), m_rest(step.equation)
    {
        const std::size_t equals = m_rest.find(" = ");
        m_rest.remove_prefix(equals == std::string_view::npos ? 0 : equals + 3);
    }

    std::optional<double> run()
    {
        const double value = sum();
        return m_understood && m_rest.empty() ? std::optional(value) : std::nullopt;
    }

private:
    bool take(std::string_view token)
    {
        while (m_rest.starts_with(' '))
            m_rest.remove_prefix(1);
        const bool found = m_understood && m_rest.starts_with(token);
        m_rest.remove_prefix(found ? token.size() : 0);
        return found;
    }

    double closedBy(std::string_view token)
    {
        const double value = sum();
        m_understood = take(token);
        return value;
    }

    double sum()
    {
        double value = product();
        for (bool plus = take("+"); plus || take("−"); plus = take("+"))
            value += plus ? product() : -product();
        return value;
    }

    double product()
    {
        double value = power();
        for (bool divide = take("/"); divide || take("·") || take("×"); divide = take("/"))
            value = divide ? value / power() : value * power();
        return value;
    }

    double raised(double base)
    {
        if (take("^"))
            return std::pow(base, atom());
        if (take("²"))
            return base * base;
        if (take("³"))
            return base * base * base;
        return take("⁴") ? std::pow(base, 4) : base;
    }

    double power()
    {
        if (take("−"))
            return -power();
        for (const Function& function : functions) {
            if (!take(function.name))
                continue;
            const double exponent = std::log2(raised(2));
            return take("(") ? raised(std::pow(function.apply(closedBy(")")), exponent))
                             : std::pow(function.apply(power()), exponent);
        }
        return raised(atom());
    }

    double extreme(double sign)
    {
        double value = sign * sum();
        while (take(","))
            value = std::max(value, sign * sum());
        m_understood = take(")");
        return sign * value;
    }

    double operand()
    {
        const std::string_view symbol = m_rest.substr(0, m_rest.find(']'));
        m_rest.remove_prefix(symbol.size() + 1);
        if (std::ranges::find(m_symbols, symbol) == m_symbols.end())
            m_symbols.push_back(symbol);
        return m_operands.at(static_cast<std::size_t>(std::ranges::find(m_symbols, symbol) - m_symbols.begin())).value;
    }

    double number()
    {
        double value = 0;
        const auto [end, error] = std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), value);
        m_understood = m_understood && error == std::errc();
        m_rest.remove_prefix(static_cast<std::size_t>(end - m_rest.data()));
        take("°");
        return value;
    }

    double atom()
    {
        if (take("["))
            return operand();
        if (take("("))
            return closedBy(")");
        if (take("{"))
            return closedBy("}");
        if (take("|"))
            return std::abs(closedBy("|"));
        if (take("⌈"))
            return std::ceil(closedBy("⌉") - 1e-9);
        if (take("⌊"))
            return std::floor(closedBy("⌋") + 1e-9);
        if (take("min("))
            return extreme(-1);
        if (take("max("))
            return extreme(1);
        return take("π") ? pi : number();
    }

    const std::vector<Amount>& m_operands;
    std::string_view m_rest;
    std::vector<std::string_view> m_symbols;
    bool m_understood = true;
};

} // namespace

std::optional<double> workedByHand(const WorkingStep& step)
{
    return Evaluator(step).run();
}

} // namespace swarf::test
