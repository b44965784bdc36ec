#include "job/job_companion.h"

#include "job/job_page.h"

#include <QScopeGuard>
#include <QUndoStack>

namespace swarf {

class JobCompanion::Change final : public QUndoCommand {
public:
    Change(JobCompanion& companion, Record after, std::string mergeKey)
        : QUndoCommand(JobSession::tr("change of inputs")), m_companion(companion), m_before(companion.m_typed),
          m_after(std::move(after)), m_mergeKey(std::move(mergeKey))
    {
    }

    void redo() override { apply(m_after); }
    void undo() override { apply(m_before); }
    /// The session's own changes, on the same stack, are 1.
    [[nodiscard]] int id() const override { return m_mergeKey.empty() ? -1 : 2; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto& later = static_cast<const Change&>(*other);
        const bool merges = later.m_mergeKey == m_mergeKey;
        if (merges)
            m_after = later.m_after;
        setObsolete(m_after == m_before);
        return merges;
    }

private:
    void apply(const Record& typed) const
    {
        m_companion.m_typed = typed;
        m_companion.m_owner.session().recalculate();
    }

    JobCompanion& m_companion;
    Record m_before;
    Record m_after;
    std::string m_mergeKey;
};

JobCompanion::JobCompanion(JobPage& page) : QObject(&page), m_owner(page) {}

JobCompanion* JobCompanion::of(const JobPage& page)
{
    for (QObject* child : page.children()) {
        if (auto* companion = dynamic_cast<JobCompanion*>(child))
            return companion;
    }
    return nullptr;
}

void JobCompanion::changeBoth(JobPage& page, const std::function<void()>& changePage, const Record& typed)
{
    JobCompanion* companion = of(page);
    if (companion == nullptr || companion->m_typed == typed) {
        changePage();
        return;
    }
    QUndoStack& undo = page.session().undoStack();
    undo.beginMacro(JobSession::tr("change of inputs"));
    const auto endMacro = qScopeGuard([&undo] { undo.endMacro(); });
    changePage();
    companion->setTyped(typed);
}

void JobCompanion::setTyped(const Record& typed, const std::string& mergeKey)
{
    if (typed != m_typed)
        m_owner.session().undoStack().push(new Change(*this, typed, mergeKey));
}

} // namespace swarf
