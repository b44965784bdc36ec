#include "job/job_spec.h"

#include "catalog/catalog.h"

#include <algorithm>

namespace swarf {
namespace {

bool takes(const JobVariant& variant, const Record& inputs)
{
    const auto agrees = [&](const Field& fixed) {
        const InputSpec* input = calculatorNamed(variant.calc).input(fixed.name);
        const bool byDefault = input != nullptr && !inputs.has(fixed.name);
        return (byDefault ? input->defaultValue : inputs[fixed.name]) == fixed.value;
    };
    return inputs.empty() || std::ranges::all_of(variant.fixed, agrees);
}

} // namespace

JobSpec completed(JobSpec job)
{
    if (job.variants.empty() && !job.calc.empty())
        job.variants.push_back({job.calc});
    for (JobVariant& variant : job.variants) {
        const CalculatorInfo& info = calculatorNamed(variant.calc).info();
        if (variant.label.empty())
            variant.label = info.title;
        if (variant.example.empty())
            variant.example = info.example;
    }
    if (job.variants.empty())
        return job;
    if (job.id.empty())
        job.id = job.variants.front().calc;
    if (job.title.empty())
        job.title = job.variants.front().label;
    return job;
}

std::optional<std::size_t> variantFor(const JobSpec& job, std::string_view calc, const Record& inputs)
{
    for (std::size_t index = 0; index < job.variants.size(); ++index) {
        if (job.variants[index].calc == calc && takes(job.variants[index], inputs))
            return index;
    }
    return std::nullopt;
}

} // namespace swarf
