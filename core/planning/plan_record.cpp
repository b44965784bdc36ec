#include "planning/plan_record.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/records.h"
#include "catalog/validation.h"
#include "library/tool_life.h"
#include "planning/editing.h"
#include "planning/step_suggestions.h"

#include <set>

namespace swarf {
namespace {

constexpr const char* formatName = "swarf-plan";

/// Runs `read`, and puts `path` in front of whatever it refuses.
template <class Read>
auto within(const std::string& path, Read read)
{
    try {
        return read();
    } catch (const Refusal& fault) {
        refuse(fault.input().empty() ? path : path + "." + fault.input(), fault.message());
    }
}

const Record& recordIn(const Value& value)
{
    if (!value.isRecord())
        refuse("", value.isNull() ? msg("This is missing.") : msg("This must be an object with named fields."));
    return value.record();
}

Value take(Record& extra, const char* name)
{
    Value value = extra[name];
    extra.erase(name);
    return value;
}

Record takeRecord(Record& extra, const char* name)
{
    const Value value = take(extra, name);
    return value.isNull() ? Record() : within(name, [&] { return recordIn(value); });
}

template <class Read>
auto takeList(Record& extra, const char* name, Read read)
{
    const Value value = take(extra, name);
    if (!value.isNull() && !value.isList())
        refuse(name, msg("This must be a list."));
    std::vector<decltype(read(value))> items;
    for (const Value& item : value.list())
        items.push_back(within(name + ("[" + std::to_string(items.size()) + "]"), [&] { return read(item); }));
    return items;
}

template <class T, class Write>
List listOf(const std::vector<T>& items, Write write)
{
    List list;
    list.reserve(items.size());
    for (const T& item : items)
        list.emplace_back(write(item));
    return list;
}

/// A step or a set-up.
template <class T>
T withInputsFrom(const Value& value)
{
    auto item = fromRecord<T>(recordIn(value));
    item.inputs = takeRecord(item.extra, "inputs");
    return item;
}

template <class T>
Record withInputsRecord(const T& item)
{
    Record record = toRecord(item);
    if (!item.calc.empty() || !item.inputs.empty())
        record.set("inputs", item.inputs);
    return record;
}

Operation operationFrom(const Value& value)
{
    auto operation = fromRecord<Operation>(recordIn(value));
    operation.setups = takeList(operation.extra, "setups", withInputsFrom<Setup>);
    operation.steps = takeList(operation.extra, "steps", withInputsFrom<Step>);
    return operation;
}

Record operationRecord(const Operation& operation)
{
    Record record = toRecord(operation);
    if (!operation.setups.empty())
        record.set("setups", listOf(operation.setups, withInputsRecord<Setup>));
    record.set("steps", listOf(operation.steps, withInputsRecord<Step>));
    return record;
}

void readMaterial(Part& part, const Value& value, const LibrarySource& library)
{
    if (!value.isText() && !value.isNumber()) {
        part.material = fromRecord<Material>(recordIn(value));
        return;
    }
    const std::string name = value.isText() ? value.text() : std::to_string(std::llround(value.number()));
    const std::vector<const Material*> found = library().materialsNamed(name);
    if (found.empty()) {
        std::vector<std::string> names;
        for (const Material& material : library().materials) {
            names.push_back(material.id);
            names.insert(names.end(), material.aliases.begin(), material.aliases.end());
        }
        refuse("", msg("The library has no material “%1”. The nearest name is “%2”.", shortened(name, 60),
                       nearestName(name, names)));
    }
    part.material = *found.front();
    part.ambiguousMaterial = found.size() > 1 ? name : "";
}

Part partFrom(const Value& value, const LibrarySource& library)
{
    auto part = fromRecord<Part>(recordIn(value));
    within("material", [&] { readMaterial(part, take(part.extra, "material"), library); });
    if (const Value stock = take(part.extra, "stock"); !stock.isNull())
        part.stock = within("stock", [&] { return stockFrom(recordIn(stock)); });
    part.features = takeList(part.extra, "features", [](const Value& feature) { return Value(recordIn(feature)); });
    part.heatTreatment = takeRecord(part.extra, "heat_treatment");
    return part;
}

Record partRecord(const Part& part)
{
    Record record = toRecord(part);
    record.set("material", toRecord(part.material));
    if (part.stock)
        record.set("stock", toRecord(*part.stock));
    if (!part.features.empty())
        record.set("features", part.features);
    if (!part.heatTreatment.empty())
        record.set("heat_treatment", part.heatTreatment);
    return record;
}

template <class T>
const T& libraryRecord(const std::vector<T>& records, const std::string& id)
{
    if (const T* record = findById(records, id))
        return *record;
    std::vector<std::string> ids;
    for (const T& record : records) {
        if (lowerCase(record.id) == lowerCase(id) || lowerCase(record.name) == lowerCase(id))
            return record;
        ids.push_back(record.id);
    }
    refuse("", msg("The library has no “%1”. The nearest id is “%2”.", shortened(id, 60), nearestName(id, ids)));
}

template <class T>
void refuseRepeatedIds(const std::vector<T>& records, const char* name)
{
    std::set<std::string_view> seen;
    for (const T& record : records) {
        if (!seen.insert(record.id).second)
            refuse(name, msg("The id “%1” is used twice.", record.id));
    }
}

/// A machine may hold its dividing head whole, in place of the id of one in the library.
Machine machineFrom(Record record)
{
    const Value head = record["dividing_head"].isRecord() ? take(record, "dividing_head") : Value();
    auto machine = fromRecord<Machine>(record);
    if (!head.isNull())
        machine.extra.set("dividing_head", head);
    return machine;
}

void readResources(Plan& plan, const LibrarySource& library)
{
    plan.machines = takeList(plan.extra, "machines", [&](const Value& value) {
        return value.isText() ? libraryRecord(library().machines, value.text()) : machineFrom(recordIn(value));
    });
    plan.tools = takeList(plan.extra, "tools", [&](const Value& value) {
        return value.isText()
                   ? withToolLife(libraryRecord(library().tools, value.text()), plan.part.material, library())
                   : fromRecord<Tool>(recordIn(value));
    });
    plan.cuttingData = takeList(plan.extra, "cutting_data",
                                [](const Value& value) { return fromRecord<CuttingData>(recordIn(value)); });
    refuseRepeatedIds(plan.machines, "machines");
    refuseRepeatedIds(plan.tools, "tools");
}

void checkFormat(const Value& file)
{
    if (file["format"].text() != formatName)
        refuse("format", msg("This is not a Swarf plan: it does not say \"format\": \"%1\".", formatName));
    const Value& version = file["version"];
    if (version.number() > planFormatVersion)
        refuse("version", msg("This plan was saved by a newer Swarf, in format %1; this one reads up to format %2. "
                              "Update Swarf to open it.",
                              version.number(), planFormatVersion));
    if (version != Value(planFormatVersion))
        refuse("version", msg("The plan’s \"version\" is missing or is not one that Swarf has ever written."));
}

void checkTextLengths(const Value& value, const std::string& name)
{
    if (value.text().size() > longestTextCharacters && characterCount(value.text()) > longestTextCharacters)
        refuse(name, msg("A text is longer than the limit of %1 characters.", longestTextCharacters));
    for (const Value& item : value.list())
        checkTextLengths(item, name);
    for (const Field& field : value.record())
        checkTextLengths(field.value, field.name);
}

void checkSize(const Value& file)
{
    std::size_t steps = 0;
    for (const Value& operation : file["operations"].list())
        steps += operation["steps"].list().size() + operation["setups"].list().size();
    checkPlanLimits(file["operations"].list().size(), steps);
    checkTextLengths(file, "file");
}

} // namespace

void checkPlanLimits(std::size_t operations, std::size_t steps)
{
    if (operations > mostOperations)
        refuse("operations", msg("The plan has %1 operations; the limit is %2.", operations, mostOperations));
    if (steps > mostSteps)
        refuse("steps", msg("The plan has %1 steps; the limit is %2.", steps, mostSteps));
}

Plan planFrom(const Value& file, const LibrarySource& library)
{
    checkFormat(file);
    checkSize(file);
    auto plan = fromRecord<Plan>(file.record());
    plan.extra.erase("format");
    plan.extra.erase("version");
    plan.part = within("part", [&] { return partFrom(take(plan.extra, "part"), library); });
    readResources(plan, library);
    plan.operations = takeList(plan.extra, "operations", operationFrom);
    if (lacksCuttingData(plan))
        copyCuttingData(plan, library());
    return plan;
}

Record recordOf(const Plan& plan)
{
    Record record{{"format", formatName}, {"version", planFormatVersion}};
    record.merge(toRecord(plan));
    record.set("part", partRecord(plan.part));
    record.set("machines", listOf(plan.machines, toRecord<Machine>));
    record.set("tools", listOf(plan.tools, toRecord<Tool>));
    record.set("operations", listOf(plan.operations, operationRecord));
    if (!plan.cuttingData.empty())
        record.set("cutting_data", listOf(plan.cuttingData, toRecord<CuttingData>));
    return record;
}

} // namespace swarf
