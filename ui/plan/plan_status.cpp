#include "plan/plan_status.h"

#include "base/strings.h"
#include "common/dialogs.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "model/workspace.h"
#include "planning/library_updates.h"
#include "planning/plan_text.h"

#include <QBoxLayout>
#include <QLocale>
#include <QPushButton>

namespace swarf {

PlanStatus::PlanStatus(PlanSession& session)
    : m_session(session), m_totals(headingLabel({})->wrapping()), m_update(new QPushButton(tr("The library differs…"))),
      m_saved(new TextLabel({}, Tone::Muted)), m_saveFault((new TextLabel({}, Tone::Fault))->banner())
{
    m_totals->setObjectName("totals");
    m_saved->setObjectName("saved");
    m_update->setObjectName("update_copies");
    m_update->setFlat(true);
    m_update->hide();
    auto* line = new QHBoxLayout;
    line->addWidget(m_totals, 1);
    line->addWidget(m_update);
    line->addWidget(m_saved);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 5, 12, 5);
    layout->addWidget(m_saveFault);
    layout->addLayout(line);

    // Comparing reads the library, which neither the first paint nor a keystroke should wait for.
    constexpr int comparisonDelayMilliseconds = 300;
    m_comparison.setSingleShot(true);
    m_comparison.setInterval(comparisonDelayMilliseconds);
    connect(&m_comparison, &QTimer::timeout, this, &PlanStatus::compareWithLibrary);
    connect(&session.workspace(), &Workspace::libraryChanged, this, &PlanStatus::compareWithLibrary);
    connect(&session.workspace(), &Workspace::documentChanged, this, &PlanStatus::watchDocument);
    connect(&session, &PlanSession::changed, this, &PlanStatus::showTotals);
    connect(m_update, &QPushButton::clicked, this, &PlanStatus::offerUpdate);
    watchDocument();
    showTotals();
}

void PlanStatus::watchDocument()
{
    if (const PlanDocument* document = m_session.workspace().document()) {
        connect(document, &PlanDocument::saveStateChanged, this, &PlanStatus::showSaveState);
        connect(document, &PlanDocument::forked, this, [this] {
            m_session.shell().notify(
                tr("This plan was changed elsewhere meanwhile. That version is kept, and yours is saved beside it."));
        });
    }
    showSaveState();
}

void PlanStatus::showTotals()
{
    m_totals->setWords(totalsLine(m_session.plan(), m_session.evaluation()), m_session.presenter());
    m_totals->setTone(m_session.evaluation().complete ? Tone::Normal : Tone::Fault);
    m_comparison.start();
}

void PlanStatus::showSaveState()
{
    const PlanDocument* document = m_session.workspace().document();
    m_saveFault->setVisible(document != nullptr && !document->saveFault().empty());
    if (document == nullptr)
        return;
    m_saveFault->setWords(
        msg("✖ Not saved. %1 Your edits are still here: File › Export plan or Save the database elsewhere keeps them.",
            document->saveFault()),
        m_session.presenter());
    if (!document->isSaved())
        m_saved->setWords(document->saveFault().empty() ? tr("Saving…") : tr("Not saved"));
    else if (document->savedAt().isValid())
        m_saved->setWords(tr("Saved %1").arg(QLocale().toString(document->savedAt().time(), QStringLiteral("HH:mm"))));
    else
        m_saved->setWords(document->id() ? tr("Saved") : tr("Saved once you change it"));
}

void PlanStatus::compareWithLibrary()
{
    if (m_session.workspace().document() != nullptr)
        attempt(this, [this] { m_update->setVisible(!outdatedCopies(m_session.plan(), m_session.library()).empty()); });
}

void PlanStatus::offerUpdate()
{
    const QString names = QString::fromStdString(joined(outdatedCopies(m_session.plan(), m_session.library()), "\n"));
    if (confirm(this,
                tr("The plan keeps its own copies, and the library now has other data for:\n\n%1\n\nTake the "
                   "library’s? This can be undone.")
                    .arg(names),
                tr("Update the plan")))
        m_session.edit(tr("Update from the library"), [this](Plan& plan) { updateCopies(plan, m_session.library()); });
}

} // namespace swarf
