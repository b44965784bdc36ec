#include "planning/plan_comparison.h"

#include "base/presenter.h"
#include "catalog/records.h"
#include "library/record_differences.h"
#include "planning/editing.h"
#include "planning/library_updates.h"
#include "planning/plan_text.h"
#include "planning/proven_cuts.h"

#include <algorithm>

namespace swarf {
namespace {

/// The places of one item in two lists; one is empty where that list lacks it.
struct Match {
    std::optional<std::size_t> before;
    std::optional<std::size_t> after;
};

/// Pairs the items that are most alike first. `closeness` is from 1 to 3, or 0 for two different things.
template <class T, class Closeness>
std::vector<Match> matched(const std::vector<T>& before, const std::vector<T>& after, Closeness closeness)
{
    std::vector<Match> matches(after.size());
    std::vector<bool> taken(before.size());
    for (const int least : {3, 2, 1}) {
        for (std::size_t at = 0; at < after.size(); ++at) {
            matches[at].after = at;
            for (std::size_t from = 0; from < before.size() && !matches[at].before; ++from) {
                if (!taken[from] && closeness(before[from], after[at]) >= least) {
                    taken[from] = true;
                    matches[at].before = from;
                }
            }
        }
    }
    for (std::size_t from = 0; from < before.size(); ++from) {
        if (!taken[from])
            matches.push_back({from, std::nullopt});
    }
    return matches;
}

int operationCloseness(const Operation& first, const Operation& second)
{
    const bool sameName = !first.name.empty() && first.name == second.name;
    if (first == second)
        return 3;
    if (first.machine == second.machine && first.name == second.name)
        return 2;
    return sameName || first.number == second.number ? 1 : 0;
}

/// For steps and set-ups.
template <class T>
int itemCloseness(const T& first, const T& second)
{
    if (first.calc != second.calc)
        return 0;
    const bool sameText = first.text == second.text;
    if (sameText && first.inputs == second.inputs)
        return 3;
    return (sameText && !first.text.empty()) || first.inputs == second.inputs ? 2 : 1;
}

Text valueText(const InputSpec* spec, const Value& value)
{
    if (value.isNull())
        return {};
    if (value.isRecord()) {
        std::vector<Text> fields;
        for (const Field& field : value.record())
            fields.push_back(notation("%1 %2", field.name, valueText(nullptr, field.value)));
        return Text::list(fields);
    }
    if (!value.list().empty() && value.list().front().isRecord()) {
        std::vector<Text> rows;
        for (const Value& row : value.list())
            rows.push_back(row["inputs"].isRecord() ? provenValuesText(row.record()) : valueText(nullptr, row));
        return Text::list(rows, "; ");
    }
    return spec != nullptr ? spec->shown(value) : FieldSpec().shown(value);
}

class Comparison {
public:
    Comparison(const Plan& before, const Plan& after)
        : m_before(before), m_after(after), m_former(evaluate(before)), m_now(evaluate(after, before, m_former))
    {
        compareTotals();
        comparePart();
        const std::vector<Match> matches = matched(before.operations, after.operations, operationCloseness);
        for (const Match& match : matches)
            compareOperation(match);
        compareOrder(msg("Route"), matches);
        compareCopies(before.machines, after.machines);
        compareCopies(before.tools, after.tools);
        if (before.part.material.cuttingGroup == after.part.material.cuttingGroup)
            compareCopies(before.cuttingData, after.cuttingData);
    }

    std::vector<PlanDifference> differences;

private:
    template <class T>
    void compareAmount(const Text& place, const Text& subject, const std::optional<T>& before,
                       const std::optional<T>& after)
    {
        const Text former = before ? textOf(*before) : Text();
        const Text now = after ? textOf(*after) : Text();
        if (Presenter().plain(former) != Presenter().plain(now))
            differences.push_back({place, subject, former, now});
    }

    void compareFields(const Text& place, const std::vector<InputSpec>& specs, const Record& before,
                       const Record& after)
    {
        for (const FieldDifference& field : differingFields(before, after)) {
            if (field.name == "suggested" || field.name == "source" || field.name == "id")
                continue;
            const InputSpec* spec = findField(specs, field.name);
            const Text unlisted =
                field.name == provenCutsField ? msg("Proven cutting data") : Text::verbatim(field.name);
            differences.push_back({place, spec != nullptr ? spec->label : unlisted, valueText(spec, field.before),
                                   valueText(spec, field.after)});
        }
    }

    template <class T>
    void compareRecords(const Text& place, const T& before, const T& after)
    {
        if (!(before == after))
            compareFields(place, fieldsOf<T>(), toRecord(before), toRecord(after));
    }

    /// True if both lists have the item.
    bool isInBoth(const Match& match, const Text& place, const Text& title)
    {
        if (!match.before)
            differences.push_back({place, msg("Added"), {}, title});
        else if (!match.after)
            differences.push_back({place, msg("Removed"), title, {}});
        return match.before && match.after;
    }

    void compareOrder(const Text& place, const std::vector<Match>& matches)
    {
        std::vector<std::size_t> order;
        for (const Match& match : matches) {
            if (match.before && match.after)
                order.push_back(*match.before + 1);
        }
        const auto listed = [&order] {
            std::vector<Text> numbers(order.size());
            std::ranges::transform(order, numbers.begin(), textOf<std::size_t>);
            return Text::list(numbers);
        };
        if (std::ranges::is_sorted(order))
            return;
        const Text now = listed();
        std::ranges::sort(order);
        differences.push_back({place, msg("Order"), listed(), now});
    }

    void compareTotals()
    {
        const Text place = msg("Totals");
        compareAmount<Time>(place, msg("Time a piece"), m_former.pieceTime, m_now.pieceTime);
        compareAmount<Time>(place, msg("Set-up time"), m_former.setupTime, m_now.setupTime);
        compareAmount<Money>(place, msg("Cost a piece"), m_former.cost, m_now.cost);
        compareAmount<std::size_t>(place, msg("Errors"), m_former.count(Severity::Error), m_now.count(Severity::Error));
        compareAmount<std::size_t>(place, msg("Warnings"), m_former.count(Severity::Warning),
                                   m_now.count(Severity::Warning));
    }

    void comparePart()
    {
        const Part& before = m_before.part;
        const Part& after = m_after.part;
        const Text place = msg("Part");
        compareRecords(place, before, after);
        compareRecords(place, m_before, m_after);
        if (before.material.id == after.material.id)
            compareRecords(Text::verbatim(after.material.fullName()), before.material, after.material);
        else
            differences.push_back(
                {place, msg("Material"), textOf(before.material.fullName()), textOf(after.material.fullName())});
        if (before.stock != after.stock)
            differences.push_back({place, msg("Stock"), before.stock ? before.stock->described() : Text(),
                                   after.stock ? after.stock->described() : Text()});
        compareFields(msg("Heat treatment"), {}, before.heatTreatment, after.heatTreatment);
        const auto sameId = [](const Value& first, const Value& second) { return first["id"] == second["id"] ? 3 : 0; };
        for (const Match& match : matched(before.features, after.features, sameId)) {
            const Value& feature = match.after ? after.features[*match.after] : before.features[*match.before];
            const Text title = msg("Feature %1", feature["id"].text());
            if (isInBoth(match, title, valueText(nullptr, feature)))
                compareFields(title, {}, before.features[*match.before].record(), feature.record());
        }
    }

    void compareOperation(const Match& match)
    {
        const Plan& owner = match.after ? m_after : m_before;
        const Operation& after = owner.operations[match.after ? *match.after : *match.before];
        const Text place = notation("%1 %2", after.number, operationTitle(owner, after));
        if (!isInBoth(match, place, operationTitle(owner, after)))
            return;
        const Operation& before = m_before.operations[*match.before];
        compareRecords(place, before, after);
        for (const Match& setups : matched(before.setups, after.setups, itemCloseness<Setup>)) {
            const Setup& setup = setups.after ? after.setups[*setups.after] : before.setups[*setups.before];
            if (isInBoth(setups, place, setupTitle(setup)))
                compareItem(notation("%1 %2", after.number, setupTitle(setup)), before.setups[*setups.before], setup,
                            m_now.operations[*match.after].setups[*setups.after]->calculator);
        }
        const std::vector<Match> matches = matched(before.steps, after.steps, itemCloseness<Step>);
        for (const Match& steps : matches) {
            const std::size_t index = steps.after ? *steps.after : *steps.before;
            const Step& step = (steps.after ? after : before).steps[index];
            const Text title = notation("%1.%2 %3", after.number, index + 1, stepTitle(step));
            if (!isInBoth(steps, title, stepTitle(step)))
                continue;
            const StepResult& result = m_now.step({*match.after, index});
            compareItem(title, before.steps[*steps.before], step, result.calculator);
            compareResults(title, m_former.step({*match.before, *steps.before}), result);
        }
        compareOrder(place, matches);
    }

    template <class T>
    void compareItem(const Text& place, const T& before, const T& after, const Calculator* calculator)
    {
        static const std::vector<InputSpec> unknown;
        compareRecords(place, before, after);
        compareFields(place, calculator != nullptr ? calculator->inputs() : unknown, before.inputs, after.inputs);
    }

    void compareResults(const Text& place, const StepResult& before, const StepResult& after)
    {
        compareAmount(place, msg("Spindle speed as run"), before.spindleSpeed, after.spindleSpeed);
        compareAmount(place, msg("Feed as run"), before.feed, after.feed);
        compareAmount(place, msg("Passes"), before.passes, after.passes);
        compareAmount<Time>(place, msg("Machining time"), before.machiningTime, after.machiningTime);
    }

    template <class T>
    void compareCopies(const std::vector<T>& before, const std::vector<T>& after)
    {
        for (const T& copy : after) {
            if (const T* former = findById(before, copy.id))
                compareRecords(Text::verbatim(copy.name.empty() ? copy.id : copy.name), *former, copy);
        }
    }

    const Plan& m_before;
    const Plan& m_after;
    Evaluation m_former;
    Evaluation m_now;
};

template <class T>
void takeCopy(std::vector<T>& copies, const std::vector<T>& updated, std::string_view id)
{
    for (T& copy : copies) {
        if (const T* fresh = copy.id == id ? findById(updated, id) : nullptr)
            copy = *fresh;
    }
}

} // namespace

std::vector<PlanDifference> comparePlans(const Plan& before, const Plan& after)
{
    return Comparison(before, after).differences;
}

Plan withUpdatedCopy(const Plan& plan, const Library& library, std::string_view table, std::string_view id)
{
    Plan updated = plan;
    updateCopies(updated, library);
    Plan next = plan;
    if (table == "materials" && plan.part.material.id == id && updated.part.material != plan.part.material)
        setMaterial(next, updated.part.material, library);
    else if (table == "machines")
        takeCopy(next.machines, updated.machines, id);
    else if (table == "tools")
        takeCopy(next.tools, updated.tools, id);
    else if (table == "cutting_data")
        takeCopy(next.cuttingData, updated.cuttingData, id);
    if (next != plan)
        refreshSuggestions(next, plan, library);
    return next;
}

} // namespace swarf
