#include "common/dialogs.h"
#include "common/shell.h"
#include "job/job_spec.h"
#include "model/workspace.h"
#include "plan/plan_browser.h"
#include "plan/plan_editor.h"
#include "plan/plan_outlets.h"
#include "plan/revisions_dialog.h"
#include "plan/similar_plans_dialog.h"

#include <QAction>
#include <QStackedWidget>

namespace swarf {
namespace {

/// The editor while a plan is open, otherwise the list of plans.
class PlanTab final : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanTab)

public:
    explicit PlanTab(Shell& shell) : m_session(new PlanSession(shell, this))
    {
        Workspace& workspace = shell.workspace();
        m_new = addFileAction("new_plan", tr("&New plan"), QKeySequence::New, [this, &workspace] {
            workspace.openNewPlan();
            m_session->reveal({}, "number");
        });
        m_plans = addFileAction("show_plans", tr("&Open a plan…"), QKeySequence::Open,
                                [&workspace] { workspace.closePlan(); });
        m_import =
            addFileAction("import_plan", tr("&Import a plan file…"), {}, [this] { importPlanFile(*m_session, this); });
        m_export = addFileAction("export_plan", tr("&Export plan…"), Qt::CTRL | Qt::Key_E,
                                 [this] { exportPlanFile(*m_session, this); });
        m_card = addFileAction("route_card", tr("&Route card…"), Qt::CTRL | Qt::Key_R,
                               [this] { previewRouteCard(*m_session, this); });
        m_revisions = addFileAction("revisions", tr("Release and compare re&visions…"), {},
                                    [this] { RevisionsDialog(*m_session, this).exec(); });
        m_similar = addFileAction("similar_plans", tr("Find a &similar part’s plan…"), {},
                                  [this] { SimilarPlansDialog(*m_session, this).exec(); });
        connect(&workspace, &Workspace::documentChanged, this, &PlanTab::showPage);
        showPage();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { m_session->shell().setUndoStack(nullptr); }

private:
    QAction* addFileAction(const char* name, const QString& text, const QKeySequence& keys,
                           const std::function<void()>& action)
    {
        auto* made = new QAction(text, this);
        made->setObjectName(name);
        made->setShortcut(keys);
        connect(made, &QAction::triggered, this, [this, action] {
            m_session->shell().open("plan");
            attempt(this, action);
        });
        m_session->shell().addMenuAction(Shell::Menu::File, made);
        return made;
    }

    /// Each page is built when it is first needed: a start shows only one of them.
    void showPage()
    {
        const bool open = m_session->workspace().document() != nullptr;
        m_export->setEnabled(open);
        m_card->setEnabled(open);
        m_revisions->setEnabled(open);
        m_similar->setEnabled(open);
        QWidget*& page = open ? m_editor : m_browser;
        if (page == nullptr) {
            page = open ? static_cast<QWidget*>(new PlanEditor(*m_session, m_plans, m_card))
                        : new PlanBrowser(*m_session, m_new, m_import);
            addWidget(page);
        }
        setCurrentWidget(page);
    }

    PlanSession* m_session;
    QAction* m_new = nullptr;
    QAction* m_plans = nullptr;
    QAction* m_import = nullptr;
    QAction* m_export = nullptr;
    QAction* m_card = nullptr;
    QAction* m_revisions = nullptr;
    QAction* m_similar = nullptr;
    QWidget* m_editor = nullptr;
    QWidget* m_browser = nullptr;
};

} // namespace

TabSpec planTab()
{
    return {
        .id = "plan", .title = msg("Plan"), .make = [](Shell& shell, const TabSpec&) { return new PlanTab(shell); }};
}

} // namespace swarf
