#include "plan/plan_outlets.h"

#include "common/dialogs.h"
#include "common/print_preview.h"
#include "common/shell.h"
#include "exchange/plan_file.h"
#include "exchange/plan_sheets.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "planning/plan_text.h"
#include "report/route_card.h"
#include "store/plan_import.h"

#include <QCheckBox>
#include <QComboBox>

namespace swarf {
namespace {

QString planFilter(const PlanSession& session)
{
    return session.words(msg("Swarf plan (*.json)"));
}

QComboBox* scopeChoice(const PlanSession& session)
{
    auto* scope = new QComboBox;
    scope->setObjectName("scope");
    scope->setAccessibleName(session.words(msg("What to print")));
    scope->addItem(session.words(msg("Whole card")));
    for (const Operation& operation : session.plan().operations)
        scope->addItem(session.words(msg("Only operation %1", operation.number)));
    return scope;
}

} // namespace

void previewRouteCard(const PlanSession& session, QWidget* parent)
{
    QComboBox* scope = scopeChoice(session);
    auto* costs = new QCheckBox(session.words(msg("With costs")));
    costs->setObjectName("costs");
    const auto make = [&](pdf::Paper paper) {
        RouteCardOptions options{.units = session.shell().units(), .paper = paper, .costs = costs->isChecked()};
        if (scope->currentIndex() > 0)
            options.operation = scope->currentIndex() - 1;
        return routeCard(session.plan(), session.evaluation(), options);
    };
    PrintPreview preview(session.words(planTitle(session.plan().part)), make, parent);
    preview.addOption(scope);
    preview.addOption(costs);
    QObject::connect(scope, &QComboBox::currentIndexChanged, &preview, &PrintPreview::refresh);
    QObject::connect(costs, &QCheckBox::toggled, &preview, &PrintPreview::refresh);
    preview.exec();
}

void exportPlanFile(const PlanSession& session, QWidget* parent)
{
    const QString filters = planFilter(session) + ";;" +
                            session.words(msg("Workbook: routing, steps and costs (*.xlsx)")) + ";;" +
                            session.words(msg("Routing for an ERP system (*.csv)"));
    saveAs(parent, session.words(planTitle(session.plan().part)), filters, [&](const QString& extension) {
        if (extension == u"json")
            return planFileBytes(session.plan());
        const auto write = extension == u"xlsx" ? planWorkbook : routingCsv;
        return write(session.plan(), session.evaluation(), session.shell().presenter());
    });
}

void importPlanFile(const PlanSession& session, QWidget* parent)
{
    const QString path = askOpenPath(parent, planFilter(session));
    if (path.isEmpty())
        return;
    attempt(parent, [&] {
        Workspace& workspace = session.workspace();
        const Plan plan = readPlanFile(path, [&]() -> const Library& { return session.library(); });
        workspace.closePlan();
        const ImportedPlan imported = importPlan(workspace.store(), plan);
        workspace.openPlan(imported.id);
        if (imported.outcome == ImportOutcome::Replaced)
            session.shell().notify(session.words(msg("The plan of the same number and revision is now among the "
                                                     "deleted plans, from where it can be restored.")));
    });
}

} // namespace swarf
