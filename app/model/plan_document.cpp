#include "model/plan_document.h"

#include "base/refusal.h"
#include "planning/editing.h"

#include <QUndoStack>

namespace swarf {
namespace {

constexpr int saveDelayMilliseconds = 600;
constexpr int retryDelayMilliseconds = 15000;

/// Each undo step holds a whole plan, so a very long plan keeps fewer of them.
int undoLimitFor(const Plan& plan)
{
    std::size_t steps = 1;
    for (const Operation& operation : plan.operations)
        steps += operation.steps.size();
    return static_cast<int>(std::clamp<std::size_t>(100000 / steps, 10, 1000));
}

} // namespace

class PlanDocument::Edit final : public QUndoCommand {
public:
    Edit(PlanDocument& document, const QString& text, Plan after, QString mergeKey)
        : QUndoCommand(text), m_document(document), m_before(document.m_plan),
          m_after(std::make_shared<Plan>(std::move(after))), m_mergeKey(std::move(mergeKey))
    {
    }

    void redo() override { m_document.show(m_after); }
    void undo() override { m_document.show(m_before); }
    [[nodiscard]] int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto& next = static_cast<const Edit&>(*other);
        if (next.m_mergeKey != m_mergeKey)
            return false;
        m_after = next.m_after;
        setObsolete(*m_after == *m_before);
        return true;
    }

private:
    PlanDocument& m_document;
    std::shared_ptr<const Plan> m_before;
    std::shared_ptr<const Plan> m_after;
    QString m_mergeKey;
};

PlanDocument::PlanDocument(Store& store, std::function<const Library&()> library, Plan plan, std::optional<PlanKey> key)
    : m_store(store), m_library(std::move(library)), m_plan(std::make_shared<Plan>(std::move(plan))),
      m_evaluation(evaluate(*m_plan)), m_key(key), m_undoStack(new QUndoStack(this))
{
    m_undoStack->setUndoLimit(undoLimitFor(*m_plan));
    m_saveTimer.setSingleShot(true);
    connect(&m_saveTimer, &QTimer::timeout, this, &PlanDocument::save);
}

PlanDocument::~PlanDocument()
{
    blockSignals(true);
    save();
}

std::optional<qint64> PlanDocument::id() const
{
    return m_key ? std::optional(m_key->id) : std::nullopt;
}

void PlanDocument::edit(const QString& text, const std::function<void(Plan&)>& change, const QString& mergeKey)
{
    Plan next = *m_plan;
    change(next);
    if (next == *m_plan)
        return;
    refreshSuggestions(next, *m_plan, m_library());
    m_undoStack->push(new Edit(*this, text, std::move(next), mergeKey));
}

bool PlanDocument::save()
{
    if (!m_unsaved)
        return true;
    m_saveTimer.stop();
    bool conflict = false;
    try {
        const std::optional<PlanKey> saved = m_key ? m_store.savePlan(*m_key, *m_plan) : std::nullopt;
        const PlanKey key = saved ? *saved : m_store.addPlan(*m_plan);
        conflict = m_key && !saved;
        m_key = key;
        m_unsaved = false;
        m_savedAt = QDateTime::currentDateTime();
        m_saveFault = {};
    } catch (const Refusal& fault) {
        m_saveFault = fault.message();
        m_saveTimer.start(retryDelayMilliseconds);
    }
    emit saveStateChanged();
    if (conflict)
        emit forked();
    return !m_unsaved;
}

void PlanDocument::abandon()
{
    m_saveTimer.stop();
    m_unsaved = false;
}

void PlanDocument::show(std::shared_ptr<const Plan> plan)
{
    m_evaluation = evaluate(*plan, *m_plan, m_evaluation);
    m_plan = std::move(plan);
    m_unsaved = true;
    // Not restarted, so that steady typing cannot put saving off.
    if (!m_saveTimer.isActive())
        m_saveTimer.start(saveDelayMilliseconds);
    emit changed();
    emit saveStateChanged();
}

} // namespace swarf
