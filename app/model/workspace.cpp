#include "model/workspace.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "planning/editing.h"

#include <set>

namespace swarf {
namespace {

const QString lastPlanSetting = QStringLiteral("last_plan");

} // namespace

Workspace::Workspace(const QString& databasePath, QObject* parent) : QObject(parent), m_store(databasePath) {}

Workspace::~Workspace()
{
    if (m_document)
        m_document->save();
}

const Library& Workspace::library()
{
    return m_library ? *m_library : m_library.emplace(m_store.library());
}

void Workspace::saveRecord(std::string_view table, const Record& record)
{
    m_store.saveRecord(libraryTable(table), record);
    reloadLibrary();
}

void Workspace::removeRecord(std::string_view table, const std::string& id)
{
    m_store.removeRecord(libraryTable(table), id);
    reloadLibrary();
}

void Workspace::reloadLibrary()
{
    m_library = m_store.library();
    emit libraryChanged();
}

std::string Workspace::freshId(std::string_view table, const std::string& name)
{
    std::set<std::string> taken;
    for (const Record& record : m_store.records(libraryTable(table)))
        taken.insert(record["id"].text());
    // The prefix keeps it clear of starter records that a later version may bring.
    const std::string stem = "my-" + replaced(lowerCase(trimmed(name)), " ", "-");
    std::string id = stem;
    for (int copy = 2; taken.contains(id); ++copy)
        id = stem + "-" + std::to_string(copy);
    return id;
}

void Workspace::openPlan(qint64 id)
{
    if (m_document && m_document->id() == id)
        return;
    std::optional<StoredPlan> stored = m_store.plan(id);
    if (!stored)
        refuse("plan", msg("This plan has been deleted meanwhile."));
    replaceDocument(documentOf(std::move(stored->plan), stored->key));
}

void Workspace::openUnsaved(Plan plan)
{
    replaceDocument(documentOf(std::move(plan), {}));
}

void Workspace::openNewPlan(const std::optional<Material>& material)
{
    Plan plan;
    plan.date = QDate::currentDate().toString(Qt::ISODate).toStdString();
    // A shop's name and currency are the same from plan to plan.
    if (const std::vector<PlanEntry> recent = m_store.plans({}, PlanShelf::Current, 1); !recent.empty()) {
        const Plan last = m_store.plan(recent.front().id).value_or(StoredPlan()).plan;
        plan.company = last.company;
        plan.currency = last.currency;
    }
    if (material)
        setMaterial(plan, *material, library());
    openUnsaved(std::move(plan));
}

void Workspace::closePlan()
{
    replaceDocument(nullptr);
}

void Workspace::reopenLastPlan()
{
    if (std::optional<StoredPlan> stored = m_store.plan(m_store.setting(lastPlanSetting).toLongLong()))
        replaceDocument(documentOf(std::move(stored->plan), stored->key));
}

StepPlace Workspace::addStep(const Destination& destination, Step step, const std::optional<Tool>& tool)
{
    if (!m_document)
        openNewPlan(destination.material);
    StepPlace place;
    m_document->edit(tr("Add step"), [&](Plan& plan) {
        const std::size_t operation = operationFor(plan, destination);
        if (tool)
            step.tool = useTool(plan, *tool, library());
        place = swarf::addStep(plan, operation, std::move(step), library());
    });
    emit added(place, false);
    return place;
}

StepPlace Workspace::addSetups(const Destination& destination, const std::vector<Setup>& setups)
{
    if (!m_document)
        openNewPlan(destination.material);
    StepPlace place;
    m_document->edit(tr("Add set-up"), [&](Plan& plan) {
        place.operation = operationFor(plan, destination);
        std::vector<Setup>& all = plan.operations.at(place.operation).setups;
        place.index = all.size();
        all.insert(all.end(), setups.begin(), setups.end());
    });
    emit added(place, true);
    return place;
}

std::size_t Workspace::operationFor(Plan& plan, const Destination& destination)
{
    if (destination.material && plan.part.material == Material())
        setMaterial(plan, *destination.material, library());
    if (destination.operation)
        return *destination.operation;
    return addOperation(plan, destination.machine ? &*destination.machine : nullptr, library());
}

std::unique_ptr<PlanDocument> Workspace::documentOf(Plan plan, std::optional<PlanKey> key)
{
    return std::make_unique<PlanDocument>(
        m_store, [this]() -> const Library& { return library(); }, std::move(plan), key);
}

void Workspace::replaceDocument(std::unique_ptr<PlanDocument> document)
{
    if (m_document && !m_document->save())
        refuse("db", msg("%1 The open plan has edits that are not saved: export it to a file to keep them.",
                         m_document->saveFault()));
    // The former document lives until its views have let go of it.
    std::swap(m_document, document);
    if (m_document) {
        connect(m_document.get(), &PlanDocument::changed, this, &Workspace::planChanged);
        connect(m_document.get(), &PlanDocument::saveStateChanged, this, &Workspace::rememberOpenPlan);
        rememberOpenPlan();
    }
    emit documentChanged();
}

void Workspace::rememberOpenPlan()
{
    if (!m_document || !m_document->id() || !m_document->isSaved())
        return;
    try {
        const QString id = QString::number(*m_document->id());
        if (m_store.setting(lastPlanSetting) != id)
            m_store.setSetting(lastPlanSetting, id);
    } catch (const Refusal&) {
        // A read-only database still shows its plans; it only cannot remember which was open.
        return;
    }
}

} // namespace swarf
