#include "tool_design/design_library.h"

#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/record_editor.h"
#include "common/search_popup.h"
#include "common/shell.h"
#include "exchange/json.h"
#include "job/add_to_plan.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "model/workspace.h"
#include "tool_design/cut_dialog.h"

#include <QCryptographicHash>
#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace swarf {
namespace {

/// The library's record of this very design, if there is one. Otherwise the design gets an id made from its values,
/// because a plan keeps one tool for each id.
Tool withIdentity(Tool tool, const Library& library)
{
    const Value& design = tool.extra[designField];
    const auto same =
        std::ranges::find_if(library.tools, [&](const Tool& each) { return each.extra[designField] == design; });
    if (same != library.tools.end())
        return *same;
    const QByteArray values = QByteArray::fromStdString(writeJson(design, JsonLayout::Compact));
    tool.id = "design-" + QCryptographicHash::hash(values, QCryptographicHash::Sha256).toHex().left(10).toStdString();
    return tool;
}

} // namespace

DesignLibrary::DesignLibrary(JobPage& page) : QObject(&page), m_page(page)
{
    const std::vector<JobVariant>& variants = page.session().job().variants;
    if (!std::ranges::any_of(variants, designsATool, &JobVariant::calc))
        return;
    QPushButton* button = page.addButton(tr("Add to library…"), [this] { addToLibrary(); });
    button->setObjectName("add_to_library");
    connect(&page.session(), &JobSession::changed, button,
            [&page, button] { button->setVisible(designsATool(page.session().variant().calc)); });
    page.moreMenu()
        .addAction(tr("Open a design from the tool library…"), this, [this] { chooseFromLibrary(); })
        ->setObjectName("open_design");
    page.onAddToPlan = [this] { addToPlan(); };
}

std::optional<DesignedTool> DesignLibrary::design() const
{
    const JobSession& session = m_page.session();
    return designedTool(session.variant().calc, session.effectiveValues(), *session.result(),
                        m_page.shell().presenter());
}

void DesignLibrary::addToLibrary() const
{
    Shell& shell = m_page.shell();
    RecordEditor editor(shell.workspace(), "tools", toRecord(design().value().tool), shell.units(), &m_page);
    if (editor.exec() != QDialog::Accepted)
        return;
    const Tool* saved = findById(shell.workspace().library().tools, editor.savedId());
    shell.notify(tr("“%1” is in the tool library, for any step of a plan.").arg(QString::fromStdString(saved->name)));
}

void DesignLibrary::addToPlan() const
{
    Shell& shell = m_page.shell();
    const JobSession& session = m_page.session();
    PlanOffer offer = planOfferOf(shell, session, m_page.picks().setting());
    if (const std::optional<DesignedTool> designed = design(); designed && designed->step) {
        const Tool tool = withIdentity(designed->tool, shell.workspace().library());
        CutDialog dialog(*designed->step, designed->toAsk, tool.name, shell.units(), &m_page);
        if (dialog.exec() != QDialog::Accepted)
            return;
        offer.setting.tool = tool;
        offer.steps = {dialog.step()};
        offer.setups.clear();
        if (dialog.wantsDrawing())
            offer.setups.push_back({session.variant().calc, session.effectiveValues(), tool.name});
    }
    swarf::addToPlan(shell, offer, &m_page);
}

void DesignLibrary::chooseFromLibrary()
{
    std::vector<SearchEntry> entries;
    for (const Tool& tool : m_page.shell().workspace().library().tools) {
        if (designsATool(tool.extra[designField]["calc"].text()))
            entries.push_back({QString::fromStdString(tool.id), QString::fromStdString(tool.name)});
    }
    if (entries.empty()) {
        m_page.shell().notify(tr("No design has been added to the tool library yet."));
        return;
    }
    auto* popup = new SearchPopup(std::move(entries), tr("The tool’s name"), &m_page);
    connect(popup, &SearchPopup::chosen, this, [this](const QString& id) { open(id); });
    const int em = m_page.fontMetrics().height();
    popup->showAt(m_page.mapToGlobal(QPoint(2 * em, 2 * em)), QSize(28, 22) * em);
}

void DesignLibrary::open(const QString& toolId) const
{
    attempt(&m_page, [&] {
        const Tool* tool = findById(m_page.shell().workspace().library().tools, toolId.toStdString());
        if (tool == nullptr)
            return;
        const Value saved = tool->extra[designField];
        if (saved["version"].number() > designVersion)
            refuse("version", msg("“%1” was designed in a newer Swarf. Update to open it.", tool->name));
        m_page.shell().openWith(saved["calc"].text(), saved["inputs"].record());
    });
}

} // namespace swarf
