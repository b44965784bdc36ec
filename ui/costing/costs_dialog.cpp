#include "costing/costs_dialog.h"

#include "common/bar_chart_view.h"
#include "common/text_label.h"
#include "costing/breakdown.h"
#include "costing/read_only_table.h"
#include "plan/plan_session.h"
#include "planning/plan_text.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTabWidget>

namespace swarf {
namespace {

BarChartView* barsOf(const char* name, const Text& title, const BarChart& chart, const PlanSession& session)
{
    auto* view = new BarChartView;
    view->setObjectName(name);
    view->setChart(title, chart, session.presenter());
    return view;
}

QWidget* makeBreakdownPage(const PlanSession& session)
{
    const Plan& plan = session.plan();
    const Evaluation& evaluation = session.evaluation();
    TextLabel* summary = (new TextLabel({}, Tone::Accent))->banner();
    summary->setObjectName("summary");
    summary->setWords(breakdownSummary(plan, evaluation), session.presenter());
    const Text costTitle = plan.currency.empty() ? msg("Cost of a piece") : msg("Cost of a piece, %1", plan.currency);
    auto* charts = new QHBoxLayout;
    charts->addWidget(barsOf("time_chart", msg("Time of a piece with its share of set-up, min"),
                             timeBreakdown(plan, evaluation), session),
                      1);
    charts->addWidget(barsOf("cost_chart", costTitle, costBreakdown(plan, evaluation), session), 1);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(summary);
    layout->addLayout(charts, 1);
    return page;
}

} // namespace

void showCosts(const PlanSession& session, QWidget* parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(session.words(msg("Costs of %1", planTitle(session.plan().part))));
    auto* pages = new QTabWidget;
    pages->setObjectName("pages");
    pages->addTab(makeBreakdownPage(session), session.words(msg("Where it goes")));
    pages->addTab(makeComparisonPage(session), session.words(msg("Compare")));
    pages->addTab(makeCostSheetPage(session), session.words(msg("Cost sheet")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(pages, 1);
    layout->addWidget(buttons);
    // Return in a field must not close the dialog.
    for (QPushButton* button : dialog.findChildren<QPushButton*>())
        button->setAutoDefault(false);
    dialog.resize(roomyDialogSize(dialog));
    dialog.exec();
}

} // namespace swarf
