// A second Swarf for the tests of the store: counts up a plan's batch size and a time standard, and prints each number
// once it is saved. Arguments: the database, and how many times.

#include "base/refusal.h"
#include "store/store.h"

#include <QCoreApplication>

#include <iostream>

namespace swarf {
namespace {

int countUpPlan(Store& store)
{
    for (;;) {
        StoredPlan stored = store.plan(1).value();
        const int count = ++stored.plan.part.batchSize;
        stored.plan.part.name = std::to_string(count);
        if (store.savePlan(stored.key, stored.plan))
            return count;
    }
}

int countUpRecord(Store& store)
{
    for (;;) {
        const Record before = store.records(libraryTable("time_standards")).front();
        Record after = before;
        after.set("time", before["time"].number() + 1);
        try {
            store.changeRecords({{"time_standards", before, after}});
            return static_cast<int>(after["time"].number());
        } catch (const Refusal& fault) {
            if (fault.input() != "conflict")
                throw;
        }
    }
}

} // namespace
} // namespace swarf

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    swarf::Store store(QCoreApplication::arguments().value(1));
    for (int left = QCoreApplication::arguments().value(2).toInt(); left > 0; --left) {
        const int batch = swarf::countUpPlan(store);
        std::cout << "plan " << batch << std::endl;
        const int time = swarf::countUpRecord(store);
        std::cout << "record " << time << std::endl;
    }
}
