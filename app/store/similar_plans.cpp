#include "store/similar_plans.h"

#include "base/strings.h"
#include "planning/similar_parts.h"
#include "store/database.h"

#include <algorithm>

namespace swarf {

std::vector<SimilarPlan> similarPlans(const Store& store, const Part& part, qint64 except, std::size_t most)
{
    constexpr Ratio leastLikeness = 0.5;
    const PartProfile wanted = profileOf(part);
    std::vector<std::pair<Ratio, qint64>> ranked;
    for (const Database::Row& row : store.database().rows(
             "SELECT id, cutting_group, form, across, length, features FROM plan_profiles JOIN plans ON id = plan "
             "WHERE deleted_at IS NULL AND id <> ?",
             {except})) {
        const std::string features = row[5].toString().toStdString();
        const PartProfile other{row[1].toString().toStdString(), row[2].toString().toStdString(),
                                Length(row[3].toDouble()), Length(row[4].toDouble()),
                                features.empty() ? std::vector<std::string>() : split(features, ' ')};
        if (const Ratio score = likeness(wanted, other); score >= leastLikeness)
            ranked.emplace_back(score, row[0].toLongLong());
    }
    std::ranges::sort(ranked, std::greater());
    ranked.resize(std::min(ranked.size(), most));

    std::vector<SimilarPlan> similar;
    for (const auto& [score, id] : ranked) {
        for (const Database::Row& row :
             store.database().rows("SELECT number, name, revision, material FROM plans WHERE id = ?", {id}))
            similar.push_back(
                {{id, row[0].toString(), row[1].toString(), row[2].toString(), row[3].toString()}, score});
    }
    return similar;
}

} // namespace swarf
