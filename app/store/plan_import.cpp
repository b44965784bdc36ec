#include "store/plan_import.h"

namespace swarf {

ImportedPlan importPlan(Store& store, const Plan& plan)
{
    const QString number = QString::fromStdString(plan.part.number);
    ImportedPlan imported;
    store.transaction([&] {
        for (const PlanEntry& entry : store.plans(number)) {
            if (entry.number != number || entry.revision.toStdString() != plan.part.revision)
                continue;
            if (store.plan(entry.id).value().plan == plan) {
                imported = {entry.id, ImportOutcome::Unchanged};
                return;
            }
            // Plans without a number are not versions of each other.
            if (!number.isEmpty())
                imported = {entry.id, ImportOutcome::Replaced};
        }
        if (imported.outcome == ImportOutcome::Replaced)
            store.movePlan(imported.id, PlanShelf::Deleted);
        imported.id = store.addPlan(plan).id;
    });
    return imported;
}

} // namespace swarf
