#include "parts/rule_tables.h"
#include "planning/cut_limits.h"
#include "planning/part_checks.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Feed finestUsefulFeed = 0.04_mm_rev;

Finding findingAt(StepPlace place, const Feature& feature, Severity severity, const char* code, const Text& message)
{
    return {.severity = severity,
            .code = code,
            .message = message,
            .operation = place.operation,
            .step = place.index,
            .feature = feature.id};
}

void checkCapability(const Feature& feature, const Demand& demand, const Capability& capability, StepPlace place,
                     std::vector<Finding>& findings)
{
    const Text process = processLabel(capability.process);
    if (demand.grade < capability.finestGrade)
        findings.push_back(findingAt(place, feature, Severity::Error, "tolerance",
                                     msg("“%1” is IT%2, and %3 holds IT%4 at best. Follow it with a finer process.",
                                         feature.id, demand.grade, process, capability.finestGrade)));
    else if (demand.grade < capability.coarsestGrade)
        findings.push_back(findingAt(
            place, feature, Severity::Note, "tolerance",
            msg("“%1” is IT%2, which %3 holds only with care and a good machine.", feature.id, demand.grade, process)));
    if (exceeds(capability.finest, demand.roughness))
        findings.push_back(findingAt(place, feature, Severity::Error, "finish",
                                     msg("“%1” needs Ra %2, and %3 gives %4 at best. Follow it with a finer process.",
                                         feature.id, demand.roughness, process, capability.finest)));
    else if (feature.roughness && exceeds(capability.roughest, demand.roughness))
        findings.push_back(findingAt(place, feature, Severity::Note, "finish",
                                     msg("“%1” needs Ra %2, which %3 gives only with care and a good machine.",
                                         feature.id, demand.roughness, process)));
}

/// The coarsest feed of the machine that is not above `most`; empty if it has none.
std::optional<Feed> settableFeed(Feed most, const Machine* machine)
{
    std::optional<Feed> best;
    if (machine == nullptr || machine->feeds.empty())
        best = roundDownTo(most, 0.005_mm_rev);
    for (const Feed feed : machine != nullptr ? machine->feeds : std::vector<Feed>()) {
        if (!exceeds(feed, most))
            best = std::max(best.value_or(feed), feed);
    }
    const Feed finest = machine != nullptr ? machine->minFeed.value_or(0.005_mm_rev) : 0.005_mm_rev;
    return best >= finest ? best : std::nullopt;
}

void offerFeed(Finding& finding, const Text& fault, std::optional<Feed> feed, const Text& otherwise)
{
    finding.input = "feed";
    finding.message = notation("%1: %2.", fault, feed ? msg("feed at %1", *feed) : otherwise);
    if (feed)
        finding.fix = Fix{msg("Reduce feed"), [operation = *finding.operation, step = *finding.step, feed](Plan& plan) {
                              plan.operations.at(operation).steps.at(step).inputs.set("feed", feed->value());
                          }};
}

void checkCut(const Plan& plan, const Evaluation& evaluation, const CutLimits& limits, std::vector<Finding>& findings)
{
    const StepResult& result = evaluation.step(limits.place);
    const Feature& feature = evaluation.shape->features[limits.feature];
    const Machine* machine = findById(plan.machines, plan.operations[limits.place.operation].machine);
    if (result.feed && limits.coarsestFeed && exceeds(*result.feed, *limits.coarsestFeed)) {
        const Roughness wanted = feature.requiredRoughness();
        const Text fault = msg("The feed marks alone are Ra %1, and “%2” needs %3",
                               wanted * squared(*result.feed / *limits.coarsestFeed), feature.id, wanted);
        Finding finding = findingAt(limits.place, feature, Severity::Error, "finish", {});
        offerFeed(finding, fault, settableFeed(*limits.coarsestFeed, machine),
                  msg("use a tool with a larger nose radius"));
        findings.push_back(finding);
    }
    const std::optional<Force> force = result.load ? result.load->radialForce : std::nullopt;
    if (!force || !result.feed || !limits.stiffness || !exceeds(*force, *limits.greatestRadialForce()))
        return;
    // The force goes with the feed to the power 1 − m_c.
    const Ratio exponent = 1 - plan.part.material.thicknessExponent.value_or(0.25);
    const Feed light = *result.feed * std::pow(*limits.greatestRadialForce() / *force, 1 / exponent);
    const Text fault = msg("The cut bends the work by %1, more than a third of the tolerance of “%2”",
                           Length(*force / *limits.stiffness), feature.id);
    Finding finding = findingAt(limits.place, feature, Severity::Warning, "deflection", {});
    offerFeed(finding, fault, light >= finestUsefulFeed ? settableFeed(light, machine) : std::nullopt,
              msg("take a lighter last pass, or support the work with a centre or a steady"));
    findings.push_back(finding);
}

} // namespace

void checkLastCuts(const Plan& plan, const Evaluation& evaluation, std::vector<Finding>& findings)
{
    const PartShape& shape = *evaluation.shape;
    const std::vector<std::optional<StepPlace>> last = lastSizingSteps(plan, shape);
    for (std::size_t index = 0; index < last.size(); ++index) {
        if (last[index] && !shape.isFaulty(index))
            checkCapability(shape.features[index], shape.demands[index],
                            *capabilityOf(processOf(plan.operations[last[index]->operation].steps[last[index]->index])),
                            *last[index], findings);
    }
    for (const CutLimits& limits : cutLimitsOf(plan, shape))
        checkCut(plan, evaluation, limits, findings);
}

} // namespace swarf
