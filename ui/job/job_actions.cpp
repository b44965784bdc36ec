#include "job/job_actions.h"

#include "common/dialogs.h"
#include "common/input_form.h"
#include "common/print_preview.h"
#include "common/result_view.h"
#include "common/search_popup.h"
#include "job/add_to_plan.h"
#include "job/job_companion.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "job/solve_dialog.h"
#include "model/workspace.h"
#include "report/result_report.h"
#include "report/wording.h"
#include "report/worked_solution.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>

namespace swarf {
namespace {

constexpr int savedVersion = 1;

} // namespace

JobActions::JobActions(JobPage& page, QBoxLayout& bar) : QObject(&page), m_page(page)
{
    if (page.session().job().addsToPlan) {
        QPushButton* addButton = page.addButton(tr("Add to plan…"), [this] { add(); });
        addButton->setObjectName("add_to_plan");
        addButton->setDefault(true);
    }
    page.addButton(tr("Print…"), [this] { print(); })->setObjectName("print");
    page.addButton(tr("Copy"), [this] { copy(); })->setObjectName("copy");

    fillMoreMenu();
    auto* more = new QPushButton(tr("More"));
    more->setObjectName("more");
    more->setMenu(&page.moreMenu());
    bar.addStretch();
    bar.addWidget(more);
    page.resultView().setSolvable(true);
    connect(&page.resultView(), &ResultView::solveRequested, this, &JobActions::solve);
}

void JobActions::fillMoreMenu()
{
    QMenu& menu = m_page.moreMenu();
    const auto addItem = [&](const char* name, const QString& text, const std::function<void()>& action) {
        QAction* item = menu.addAction(text, this, action);
        item->setObjectName(name);
        return item;
    };
    QAction* solveItem = addItem("solve", tr("Solve for…"), [this] { solve({}); });
    connect(&m_page.session(), &JobSession::changed, this,
            [this, solveItem] { solveItem->setEnabled(m_page.session().result() != nullptr); });
    menu.addSeparator();
    addItem("save_job", tr("Save these values as…"), [this] { save(); });
    addItem("open_job", tr("Open saved values…"),
            [this] { chooseSaved([this](const QString& name) { openSaved(name); }); });
    addItem("remove_job", tr("Delete saved values…"),
            [this] { chooseSaved([this](const QString& name) { removeSaved(name); }); });
    addItem("reset_job", tr("Back to the worked example"), [this] { m_page.resetToExample(); });
    menu.addSeparator();
}

void JobActions::add() const
{
    if (m_page.onAddToPlan)
        m_page.onAddToPlan();
    else
        addToPlan(m_page.shell(), planOfferOf(m_page.shell(), m_page.session(), m_page.picks().setting()), &m_page);
}

void JobActions::print() const
{
    if (m_page.onPrint) {
        m_page.onPrint();
        return;
    }
    const JobSession& session = m_page.session();
    const Presenter presenter = m_page.shell().presenter();
    const auto make = [&](pdf::Paper paper) {
        return workedSolution(session.calculator(), *session.result(), presenter, paper);
    };
    PrintPreview(plainString(session.job().title, presenter), make, &m_page).exec();
}

void JobActions::copy() const
{
    const Presenter presenter = m_page.shell().presenter();
    std::string report = resultReport(*m_page.session().result(), presenter);
    if (const JobCompanion* companion = JobCompanion::of(m_page);
        companion != nullptr && companion->result() != nullptr)
        report += "\n" + resultReport(*companion->result(), presenter);
    QApplication::clipboard()->setText(QString::fromStdString(report));
    m_page.shell().notify(tr("The result and its working are on the clipboard."));
}

void JobActions::solve(const std::string& output) const
{
    JobSession& session = m_page.session();
    const Record given = session.effectiveValues();
    const std::vector<InputSpec>& inputs = session.calculator().inputs();
    std::vector<std::string> offered;
    for (const InputSpec& input : inputs) {
        const bool hidden =
            session.variant().fixed.has(input.name) || std::ranges::count(session.variant().hidden, input.name) > 0;
        if (isSeekable(input) && !hidden && applies(input, inputs, given))
            offered.push_back(input.name);
    }
    SolveDialog dialog(session.calculator(), given, offered, output, m_page.shell().units(), &m_page);
    if (dialog.exec() != QDialog::Accepted)
        return;
    session.setInputs(dialog.change());
    m_page.form().focusInput(dialog.change().begin()->name);
}

void JobActions::save()
{
    const QString name =
        QInputDialog::getText(&m_page, tr("Save these values"), tr("Name"), QLineEdit::Normal, m_savedName).trimmed();
    if (name.isEmpty())
        return;
    attempt(&m_page, [&] {
        Store& store = m_page.shell().workspace().store();
        if (store.document(documentKind(), name) &&
            !confirm(&m_page, tr("Replace what is saved as “%1”?").arg(name), tr("Replace")))
            return;
        // With the suggestions, so that a later change to the library does not change what was saved.
        const JobSession& session = m_page.session();
        Record saved{
            {"version", savedVersion}, {"calc", session.variant().calc}, {"inputs", session.effectiveValues()}};
        if (const JobCompanion* companion = JobCompanion::of(m_page))
            saved.set("companion", companion->valuesToSave());
        store.saveDocument(documentKind(), name, saved);
        m_savedName = name;
        m_page.shell().notify(tr("Saved as “%1”.").arg(name));
    });
}

void JobActions::openSaved(const QString& name)
{
    attempt(&m_page, [&] {
        const Record saved = m_page.shell().workspace().store().document(documentKind(), name).value_or(Record());
        const Record& inputs = saved["inputs"].record();
        if (saved["version"].number() > savedVersion)
            refuse("version", msg("“%1” was saved by a newer Swarf. Update to open it.", verbatim(name)));
        if (!variantFor(m_page.session().job(), saved["calc"].text(), inputs))
            refuse("calc", msg("“%1” does not hold values for this job.", verbatim(name)));
        JobCompanion::changeBoth(
            m_page, [&] { m_page.openCalculator(saved["calc"].text(), inputs); }, saved["companion"].record());
        m_savedName = name;
    });
}

void JobActions::removeSaved(const QString& name) const
{
    if (confirm(&m_page, tr("Delete what is saved as “%1”?").arg(name), tr("Delete")))
        attempt(&m_page, [&] { m_page.shell().workspace().store().removeDocument(documentKind(), name); });
}

void JobActions::chooseSaved(const std::function<void(const QString& name)>& action)
{
    std::vector<SearchEntry> entries;
    attempt(&m_page, [&] {
        for (const QString& name : m_page.shell().workspace().store().documentNames(documentKind()))
            entries.push_back({name, name});
    });
    if (entries.empty()) {
        m_page.shell().notify(tr("Nothing has been saved for this job yet."));
        return;
    }
    auto* popup = new SearchPopup(std::move(entries), tr("Its name"), &m_page);
    connect(popup, &SearchPopup::chosen, this, action);
    const QSize size = QSize(28, 22) * m_page.fontMetrics().height();
    popup->showAt(m_page.mapToGlobal(m_page.rect().center()) - QPoint(size.width(), size.height()) / 2, size);
}

QString JobActions::documentKind() const
{
    return QStringLiteral("job.") + QString::fromStdString(m_page.session().job().id);
}

} // namespace swarf
