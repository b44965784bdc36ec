#pragma once

#include "planning/evaluation.h"
#include "store/store.h"

#include <QObject>
#include <QTimer>

class QUndoStack;

namespace swarf {

/// The open plan: its state, what follows from it, undo, and saving.
class PlanDocument : public QObject {
    Q_OBJECT

public:
    /// Without a `key` the plan is not in the database yet, and goes there with its first edit.
    PlanDocument(Store& store, std::function<const Library&()> library, Plan plan, std::optional<PlanKey> key);
    ~PlanDocument() override;

    /// Both are replaced by every edit: keep no reference past one.
    [[nodiscard]] const Plan& plan() const { return *m_plan; }
    [[nodiscard]] const Evaluation& evaluation() const { return m_evaluation; }
    /// The plan as it is now, to keep.
    [[nodiscard]] std::shared_ptr<const Plan> snapshot() const { return m_plan; }
    [[nodiscard]] QUndoStack& undoStack() const { return *m_undoStack; }
    [[nodiscard]] std::optional<qint64> id() const;

    /// One undo step. `change` works on a copy, so a `Refusal` from it leaves the plan as it was. Suggested tools and
    /// times follow. Edits in a row with the same `mergeKey` are one step, as the keystrokes in one field are.
    void edit(const QString& text, const std::function<void(Plan&)>& change, const QString& mergeKey = {});

    /// Saves now what would be saved within a second. False if it failed; the edits stay, and it is tried again.
    bool save();
    [[nodiscard]] bool isSaved() const { return !m_unsaved; }
    /// Invalid until this document has saved.
    [[nodiscard]] const QDateTime& savedAt() const { return m_savedAt; }
    /// Why the last save failed; empty if it did not.
    [[nodiscard]] const Text& saveFault() const { return m_saveFault; }
    /// For a plan that is being deleted.
    void abandon();

signals:
    void changed();
    void saveStateChanged();
    /// Someone else saved or deleted the plan meanwhile. Theirs stands, and this one goes on as a plan of its own.
    void forked();

private:
    class Edit;

    void show(std::shared_ptr<const Plan> plan);

    Store& m_store;
    std::function<const Library&()> m_library;
    std::shared_ptr<const Plan> m_plan;
    Evaluation m_evaluation;
    std::optional<PlanKey> m_key;
    QUndoStack* m_undoStack;
    QTimer m_saveTimer;
    bool m_unsaved = false;
    QDateTime m_savedAt;
    Text m_saveFault;
};

} // namespace swarf
