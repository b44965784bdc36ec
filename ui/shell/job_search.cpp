#include "shell/job_search.h"

#include "catalog/catalog.h"
#include "report/wording.h"

#include <set>

namespace swarf {
namespace {

QString words(const std::vector<Text>& texts, const char* separator = " ")
{
    return plainString(Text::list(texts, separator), presenterFor({}));
}

Text keywordsOf(const CalculatorInfo& info)
{
    return Text::list({info.title, info.keywords, Text::verbatim(info.id)}, " ");
}

SearchEntry jobEntry(const TabSpec& tab, const JobSpec& job)
{
    std::vector<Text> keywords{job.group, job.keywords};
    Text question = job.question;
    for (const JobVariant& variant : job.variants) {
        const CalculatorInfo& info = calculatorNamed(variant.calc).info();
        keywords.push_back(variant.label);
        if (variant.calc == job.variants.front().calc)
            keywords.push_back(keywordsOf(info));
        if (question.empty())
            question = info.question;
    }
    return {QString::fromStdString(job.id), words({job.title}), words({tab.title, question}, " · "), words(keywords)};
}

} // namespace

std::vector<SearchEntry> searchEntries(const std::vector<TabSpec>& tabs)
{
    std::vector<SearchEntry> entries;
    std::set<std::string, std::less<>> listed;
    for (const TabSpec& tab : tabs) {
        for (const JobSpec& declared : tab.jobs) {
            const JobSpec job = completed(declared);
            entries.push_back(jobEntry(tab, job));
            if (!job.variants.empty())
                listed.insert(job.variants.front().calc);
        }
    }
    for (const Calculator& calculator : allCalculators()) {
        const CalculatorInfo& info = calculator.info();
        if (!listed.contains(calculator.id()))
            entries.push_back({info.id, words({info.title}), words({info.question}), words({keywordsOf(info)})});
    }
    for (const TabSpec& tab : tabs)
        entries.push_back({QString::fromStdString(tab.id), words({tab.title}), words({msg("Go to this tab")})});
    return entries;
}

} // namespace swarf
