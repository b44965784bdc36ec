#include "catalog/goal_seek.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/input_values.h"
#include "catalog/validation.h"

#include <algorithm>
#include <map>
#include <utility>

namespace swarf {
namespace {

template <class Spec>
const Spec& seekableNamed(const std::vector<Spec>& specs, const std::string& name, const char* option)
{
    const Spec* spec = findField(specs, name);
    if (spec != nullptr && isSeekable(*spec))
        return *spec;
    if (spec != nullptr)
        refuse(name, msg("“%1” is not a single number, so it cannot be part of a goal.", spec->label));
    std::vector<std::string> names;
    for (const Spec& each : specs) {
        if (isSeekable(each))
            names.push_back(each.name);
    }
    refuse(name.empty() ? option : name,
           msg("There is no “%1” here. The nearest name is “%2”.", shortened(name, 60), nearestName(name, names)));
}

double roundedTo(double value, int digits)
{
    const double shift = value == 0 ? 1 : std::pow(10, digits - 1 - std::floor(std::log10(abs(value))));
    return shift >= 1 ? std::round(value * shift) / shift : value;
}

class Seeker {
public:
    Seeker(const Calculator& calculator, const Record& given, const Goal& goal, const std::function<bool()>& carryOn)
        : m_calculator(calculator), m_input(seekableNamed(calculator.inputs(), goal.input, "for")),
          m_output(seekableNamed(calculator.outputs(), goal.output, "target")), m_given(given), m_target(goal.target),
          m_carryOn(carryOn)
    {
    }

    GoalOutcome seek()
    {
        if (!applies(m_input, m_calculator.inputs(), m_given))
            refuse(m_input.name, msg("“%1” does not apply with these inputs.", m_input.label));
        sweep(start());
        if (!m_best)
            refuseHopeless();
        if (!isMet())
            narrowDip();
        if (!isMet() && !m_stopped && isFlat())
            refuse(m_input.name,
                   msg("“%1” does not change with “%2”. Vary another input.", m_output.label, m_input.label));
        const double value = isMet() ? tidied(*m_best) : *m_best;
        return {value, m_calculator.run(inputsWith(value)), isMet()};
    }

private:
    using Miss = std::optional<double>;

    [[nodiscard]] Record inputsWith(double value) const
    {
        Record inputs = m_given;
        assignInput(inputs, m_calculator.inputs(), m_input.name, value);
        return inputs;
    }

    [[nodiscard]] double settable(double value) const
    {
        return m_input.kind == FieldKind::Count ? std::round(value) : value;
    }
    [[nodiscard]] double bestMiss() const { return m_best ? abs(*m_tried.at(*m_best)) : HUGE_VAL; }
    [[nodiscard]] double scale() const { return m_target != 0 ? abs(m_target) : 1; }
    [[nodiscard]] bool isMet() const { return bestMiss() <= 1e-7 * scale(); }
    [[nodiscard]] bool isExact() const { return bestMiss() <= 1e-13 * scale(); }

    /// The output less the target; empty where there is no such output.
    Miss missAt(double value)
    {
        if (const auto known = m_tried.find(value); known != m_tried.end())
            return known->second;
        m_stopped = m_stopped || (m_carryOn && !m_carryOn());
        if (m_stopped)
            return std::nullopt;
        Miss miss;
        try {
            const Result result = m_calculator.run(inputsWith(value), Working::silent());
            m_computedAny = true;
            if (result.outputs[m_output.name].isNumber())
                miss = result.outputs[m_output.name].number() - m_target;
        } catch (const Refusal& refusal) {
            if (!m_firstRefusal)
                m_firstRefusal = refusal;
        }
        m_tried[value] = miss;
        if (miss && abs(*miss) < bestMiss())
            m_best = value;
        return miss;
    }

    /// The first value that computes of: the given one, the default, the example's, those beside a like input's.
    double start()
    {
        std::vector<double> seeds;
        const auto offer = [&](const InputSpec& input, const Value& value, double factor) {
            Working unused = Working::silent();
            if (!value.isNull())
                seeds.push_back(settable(factor * validated(input, value, unused).number()));
        };
        for (const Value& value :
             {m_given[m_input.name], m_input.defaultValue, m_calculator.info().example[m_input.name]})
            offer(m_input, value, 1);
        const Range& range = m_input.range;
        seeds.push_back(
            settable(range.least && range.most ? (*range.least + *range.most) / 2 : range.least.value_or(0) + 1));
        for (const InputSpec& other : m_calculator.inputs()) {
            for (const double factor : {0.99, 1.01}) {
                if (isSeekable(other) && other.measure == m_input.measure)
                    offer(other, m_given[other.name], factor);
            }
        }
        const auto computes = std::ranges::find_if(seeds, [this](double seed) { return missAt(seed).has_value(); });
        return computes != seeds.end() ? *computes : seeds.front();
    }

    /// Ever longer strides to either side, which close in on a limit of the range without passing it.
    void sweep(double origin)
    {
        const std::optional<double> limits[] = {m_input.range.least, m_input.range.most};
        double reached[] = {origin, origin};
        for (double stride = 0.01; stride < 1e12 && !isMet(); stride *= stride < 100 ? 1.3 : 4) {
            for (int side = 0; side < 2 && !isMet(); ++side) {
                const double free = origin + (side == 0 ? -1 : 1) * stride * (origin != 0 ? abs(origin) : 1);
                const double next =
                    settable(limits[side] ? *limits[side] + (origin - *limits[side]) / (1 + stride) : free);
                bisect(std::exchange(reached[side], next), next);
            }
        }
        for (int side = 0; side < 2 && !isMet(); ++side)
            bisect(reached[side], limits[side].value_or(reached[side]));
    }

    /// Closes in on a change of sign between two values, or on the edge of what can be computed.
    void bisect(double near, double far)
    {
        const auto differ = [](Miss one, Miss other) {
            return one && other ? (*one < 0) != (*other < 0) : one || other;
        };
        if (!missAt(near))
            std::swap(near, far);
        for (int halving = 0; halving < 60 && !isExact(); ++halving) {
            const Miss atNear = missAt(near);
            const double middle = settable((near + far) / 2);
            if (!differ(atNear, missAt(far)) || middle == near || middle == far)
                return;
            (differ(atNear, missAt(middle)) ? far : near) = middle;
        }
    }

    /// The curve may touch or cross the target between two trials that both miss it on the same side.
    void narrowDip()
    {
        for (int round = 0; round < 50 && !isExact(); ++round) {
            const auto best = m_tried.find(*m_best);
            const double centre = best->first;
            const double below = best == m_tried.begin() ? centre : std::prev(best)->first;
            const double above = std::next(best) == m_tried.end() ? centre : std::next(best)->first;
            for (const double neighbour : {below, above})
                bisect(centre, settable((centre + neighbour) / 2));
        }
    }

    /// The shortest number that does as well, so that 2.5 is not given as 2.4999999999997.
    double tidied(double value)
    {
        const double allowed = std::max(bestMiss(), 1e-11 * scale());
        for (int digits = 1; digits < 12; ++digits) {
            const double shorter = roundedTo(value, digits);
            const Miss miss = abs(shorter - value) <= 0.01 * abs(value) ? missAt(shorter) : std::nullopt;
            if (miss && abs(*miss) <= allowed)
                return shorter;
        }
        return value;
    }

    [[nodiscard]] bool isFlat() const
    {
        const Miss best = m_tried.at(*m_best);
        return std::ranges::all_of(m_tried, [&](const auto& trial) { return !trial.second || trial.second == best; });
    }

    [[noreturn]] void refuseHopeless() const
    {
        if (m_firstRefusal && !m_computedAny)
            throw Refusal(*m_firstRefusal);
        refuse(m_output.name,
               m_stopped ? msg("The search was stopped.") : msg("These inputs do not give “%1”.", m_output.label));
    }

    const Calculator& m_calculator;
    const InputSpec& m_input;
    const OutputSpec& m_output;
    const Record& m_given;
    double m_target;
    const std::function<bool()>& m_carryOn;

    std::map<double, Miss> m_tried;
    std::optional<double> m_best;
    std::optional<Refusal> m_firstRefusal;
    bool m_computedAny = false;
    bool m_stopped = false;
};

} // namespace

bool isSeekable(const FieldSpec& field)
{
    return !field.isList && (field.kind == FieldKind::Number || field.kind == FieldKind::Count);
}

GoalOutcome seekGoal(const Calculator& calculator, const Record& given, const Goal& goal,
                     const std::function<bool()>& carryOn)
{
    return Seeker(calculator, given, goal, carryOn).seek();
}

Text goalSentence(const Calculator& calculator, const Goal& goal, const GoalOutcome& outcome)
{
    const InputSpec& input = *calculator.input(goal.input);
    const OutputSpec& output = *calculator.output(goal.output);
    const Text reached = output.shown(outcome.result.outputs[goal.output]);
    if (outcome.met)
        return msg("“%1” is %2 when “%3” is %4.", output.label, reached, input.label, input.shown(outcome.value));
    return msg("No value of “%1” makes “%2” %3. The nearest is %4, at %5.", input.label, output.label,
               output.shown(goal.target), reached, input.shown(outcome.value));
}

} // namespace swarf
