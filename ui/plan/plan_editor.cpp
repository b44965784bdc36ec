#include "plan/plan_editor.h"

#include "common/look.h"
#include "costing/costing_buttons.h"
#include "plan/findings_list.h"
#include "plan/part_panel.h"
#include "plan/plan_figure.h"
#include "plan/plan_status.h"
#include "plan/route_actions.h"
#include "plan/route_suggestion.h"
#include "plan/route_tree.h"
#include "plan/sheet_view.h"
#include "plan/side_form.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace swarf {
namespace {

QPushButton* buttonFor(QAction* action, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setObjectName(action->objectName());
    button->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

PlanEditor::PlanEditor(PlanSession& session, QAction* showPlans, QAction* routeCard)
    : m_session(session), m_actions(new RouteActions(session)), m_side(new QStackedWidget)
{
    auto* tree = new RouteTree(session);
    m_actions->serve(*tree);
    auto* columns = new QSplitter;
    columns->setChildrenCollapsible(false);
    columns->addWidget(tree);
    columns->addWidget(makeMiddle());
    columns->addWidget(m_side);
    columns->setStretchFactor(1, 1);
    const int unit = fontMetrics().height();
    m_side->setMinimumWidth(18 * unit);
    columns->setSizes({17 * unit, 44 * unit, 23 * unit});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeBar(showPlans, routeCard));
    layout->addWidget(hairline());
    layout->addWidget(columns, 1);
    layout->addWidget(hairline());
    layout->addWidget(new PlanStatus(session));

    connect(&session, &PlanSession::changed, this, [this] { currentForm().refresh(); });
    connect(&session, &PlanSession::fieldRequested, this,
            [this](const std::string& field) { currentForm().focusField(field); });
    currentForm().refresh();
}

QWidget* PlanEditor::makeBar(QAction* showPlans, QAction* routeCard)
{
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(10, 6, 12, 6);
    layout->addWidget(buttonFor(showPlans, tr("‹ Plans")));
    layout->addSpacing(12);
    auto* suggest = new QPushButton(tr("Su&ggest route…"));
    suggest->setObjectName("suggest_route");
    connect(suggest, &QPushButton::clicked, this, [this] { suggestRouteFor(m_session, this); });
    layout->addWidget(suggest);
    layout->addSpacing(8);
    layout->addWidget(m_actions);
    layout->addStretch(1);
    addCostingButtons(m_session, *layout);
    QPushButton* card = buttonFor(routeCard, tr("Route card…"));
    card->setDefault(true);
    layout->addWidget(card);
    return bar;
}

QWidget* PlanEditor::makeMiddle()
{
    auto* sheet = new SheetView(m_session);
    m_actions->serve(*sheet);
    auto* figure = new PlanFigure(m_session);
    figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    figure->setMinimumHeight(10 * fontMetrics().height());
    auto* middle = new QWidget;
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(figure, 1);
    layout->addWidget(hairline());
    layout->addWidget(new PartPanel(m_session, sheet));
    layout->addWidget(new FindingsList(m_session));
    return middle;
}

SideForm& PlanEditor::currentForm()
{
    constexpr std::array makers{makePartForm, makeOperationForm, makeStepForm, makeSetupForm, makeFeatureForm};
    const auto kind = m_session.feature() ? makers.size() - 1 : static_cast<std::size_t>(m_session.selection().kind);
    if (m_forms.at(kind) == nullptr) {
        m_forms.at(kind) = makers.at(kind)(m_session);
        m_side->addWidget(m_forms.at(kind));
    }
    m_side->setCurrentWidget(m_forms.at(kind));
    return *m_forms.at(kind);
}

} // namespace swarf
