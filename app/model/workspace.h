#pragma once

#include "base/presenter.h"
#include "model/plan_document.h"

namespace swarf {

/// Where a wizard's result goes: into an operation of the open plan, or else into a new one on `machine`.
struct Destination {
    std::optional<std::size_t> operation;
    std::optional<Machine> machine;
    std::optional<Material> material; ///< for a plan that has to be started for it
};

/// What the tabs of one window share: the database, the library and the open plan.
class Workspace : public QObject {
    Q_OBJECT

public:
    /// Throws `Refusal` if the database cannot be used.
    explicit Workspace(const QString& databasePath, QObject* parent = nullptr);
    ~Workspace() override;

    [[nodiscard]] Store& store() { return m_store; }

    /// Read on first use. Replaced by every change: keep ids, not pointers.
    [[nodiscard]] const Library& library();
    /// One transaction and one step of `libraryUndo`, however many records. Throws `Refusal`, and then nothing has
    /// changed: under a field's name, under "db", or under "conflict" if a `before` is out of date.
    void changeRecords(const QString& text, RecordChanges changes);
    /// The same for one record. `table` is a name of `libraryTables()`; make `record` with `toRecord`.
    void saveRecord(std::string_view table, const Record& record);
    void removeRecord(std::string_view table, const std::string& id);
    /// After changing the store's records directly.
    void reloadLibrary();
    /// Reloads the library if another window or the command line has changed it.
    void takeOutsideChanges();
    [[nodiscard]] QUndoStack& libraryUndo() const { return *m_libraryUndo; }
    /// An id that no record of the table has, made from `name`.
    [[nodiscard]] std::string freshId(std::string_view table, const std::string& name);

    /// Null while no plan is open.
    [[nodiscard]] PlanDocument* document() const { return m_document.get(); }
    // Each of these closes the open plan first, and refuses if its edits cannot be saved.
    void openPlan(qint64 id);
    /// A plan that is not in the database; its first edit puts it there.
    void openUnsaved(Plan plan);
    void openNewPlan(const std::optional<Material>& material = {});
    void closePlan();
    /// Opens the plan that was open when the program last ran, if it is still there.
    void reopenLastPlan();

    /// One undo step each. With no plan open they start one. The step's `tool` is set from `tool`, or else suggested.
    StepPlace addStep(const Destination& destination, Step step, const std::optional<Tool>& tool = {});
    StepPlace addSetups(const Destination& destination, const std::vector<Setup>& setups);

    /// Puts a backup in place of the database, which is kept too. Edits that could not be saved go into it.
    void restore(const QString& backup);
    /// Copies the database to a new file and goes on there, for when the present one cannot be written.
    void continueIn(const QString& path);

signals:
    /// Just before `libraryChanged`. Empty if anything may have changed.
    void recordsChanged(const swarf::RecordChanges& changes);
    /// A step of `libraryUndo` could not be undone or redone, and has been dropped.
    void libraryUndoFailed(const swarf::Text& reason);
    void libraryChanged();
    /// Another plan is open, or none.
    void documentChanged();
    /// The open plan was edited, or an edit undone.
    void planChanged();
    /// For the Plan tab to select what was added.
    void added(swarf::StepPlace place, bool isSetup);

private:
    class LibraryEdit;

    void writeRecords(const RecordChanges& changes);
    void replaceDocument(std::unique_ptr<PlanDocument> document);
    [[nodiscard]] std::unique_ptr<PlanDocument> documentOf(Plan plan, std::optional<PlanKey> key);
    void rememberOpenPlan();
    std::size_t operationFor(Plan& plan, const Destination& destination);

    Store m_store;
    std::optional<Library> m_library;
    qint64 m_libraryEdition = 0;
    QUndoStack* m_libraryUndo;
    std::unique_ptr<PlanDocument> m_document;
};

} // namespace swarf
