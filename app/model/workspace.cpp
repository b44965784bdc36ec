#include "model/workspace.h"

#include "base/refusal.h"
#include "planning/editing.h"
#include "store/backups.h"
#include "store/database.h"

#include <QUndoStack>

namespace swarf {
namespace {

const QString lastPlanSetting = QStringLiteral("last_plan");
/// The window stands still while it waits for a lock, and it tries again anyway.
constexpr int patienceMilliseconds = 2000;

} // namespace

Workspace::Workspace(const QString& databasePath, QObject* parent)
    : QObject(parent), m_store(databasePath), m_libraryUndo(new QUndoStack(this))
{
    m_store.database().setPatience(patienceMilliseconds);
}

Workspace::~Workspace()
{
    if (m_document)
        m_document->save();
}

void Workspace::restore(const QString& backup)
{
    const std::shared_ptr<const Plan> unsaved = m_document && !m_document->save() ? m_document->snapshot() : nullptr;
    const QString path = m_store.path();
    restoreBackup(path, backup, [this] { m_store.database().close(); });
    m_store.reopen(path);
    m_store.database().setPatience(patienceMilliseconds);
    const std::optional<PlanKey> rescued = unsaved ? std::optional(m_store.addPlan(*unsaved)) : std::nullopt;
    if (m_document)
        m_document->abandon();
    m_libraryUndo->clear();
    replaceDocument(rescued ? documentOf(*unsaved, rescued) : nullptr);
    reloadLibrary();
}

void Workspace::continueIn(const QString& path)
{
    copyDatabase(m_store.path(), path);
    m_store.reopen(path);
    m_store.database().setPatience(patienceMilliseconds);
    if (m_document)
        m_document->save();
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
