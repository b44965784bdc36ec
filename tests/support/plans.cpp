#include "support/plans.h"

#include "base/presenter.h"
#include "exchange/plan_file.h"
#include "planning/editing.h"
#include "store/starter_data.h"
#include "support/paths.h"

namespace swarf::test {

Plan testPlan(const char* name)
{
    return readPlanFile(sourcePath(QStringLiteral("tests/data/plans/") + QLatin1String(name)), starterLibrary);
}

Plan barPlan(const char* material, Length diameter, Length length)
{
    Plan plan;
    setMaterial(plan, *starterLibrary().materialsNamed(material).at(0), starterLibrary());
    plan.part.stock = Stock{.diameter = diameter, .length = length};
    return plan;
}

std::size_t addOperationOn(Plan& plan, const char* machine)
{
    const Machine* found = findById(starterLibrary().machines, machine);
    if (found == nullptr)
        throw std::invalid_argument(machine);
    return addOperation(plan, found, starterLibrary());
}

StepPlace addTypedStep(Plan& plan, const char* kind, const Record& inputs)
{
    const auto found = std::ranges::find(stepKinds(), std::string_view(kind), &StepKind::name);
    if (found == stepKinds().end())
        throw std::invalid_argument(kind);
    const StepPlace place = addStep(plan, plan.operations.size() - 1, *found, starterLibrary());
    const Plan before = plan;
    plan.operations.back().steps.back().inputs.merge(inputs);
    refreshSuggestions(plan, before, starterLibrary());
    return place;
}

const Finding* findingOf(const Evaluation& evaluation, std::string_view code)
{
    const auto found = std::ranges::find(evaluation.findings, code, &Finding::code);
    return found != evaluation.findings.end() ? &*found : nullptr;
}

std::string complaints(const Evaluation& evaluation)
{
    std::string lines;
    for (const Finding& finding : evaluation.findings) {
        if (finding.severity != Severity::Note)
            lines += std::string(finding.code) + ": " + Presenter().plain(finding.message) + "\n";
    }
    return lines;
}

} // namespace swarf::test
