#include "plan/route_tree.h"

#include "common/text_label.h"
#include "plan/finding_marks.h"
#include "planning/plan_text.h"
#include "planning/step_kinds.h"

#include <QCoreApplication>
#include <QScopedValueRollback>

namespace swarf {
namespace {

using Kind = RouteItem::Kind;

/// Rows are kept and rewritten, which is quick and keeps what is folded and where the view is scrolled to.
void setChildCount(QTreeWidgetItem& parent, std::size_t count)
{
    const auto wanted = static_cast<int>(count);
    while (parent.childCount() > wanted)
        delete parent.takeChild(parent.childCount() - 1);
    while (parent.childCount() < wanted)
        (new QTreeWidgetItem(&parent))->setExpanded(true);
}

} // namespace

RouteTree::RouteTree(PlanSession& session) : m_session(session)
{
    setObjectName("route");
    setAccessibleName(QCoreApplication::translate("RouteTree", "Route"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(fontMetrics().height());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&session, &PlanSession::changed, this, &RouteTree::refresh);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row) {
        if (row != nullptr && !m_refreshing)
            m_session.select(itemIn(*row));
    });
    // The part's row is the current one already while a feature is selected.
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* row) { m_session.select(itemIn(*row)); });
    refresh();
}

void RouteTree::refresh()
{
    const QScopedValueRollback refreshing(m_refreshing, true);
    const Plan& plan = m_session.plan();
    setChildCount(*invisibleRootItem(), plan.operations.size() + 1);
    showRow(*topLevelItem(0), {}, m_session.words(planTitle(plan.part)));
    for (std::size_t index = 0; index < plan.operations.size(); ++index)
        showOperation(*topLevelItem(static_cast<int>(index) + 1), index);
    if (QTreeWidgetItem* selected = rowOf(m_session.selection()); selected != currentItem() || !selected->isSelected())
        setCurrentItem(selected);
}

void RouteTree::showOperation(QTreeWidgetItem& row, std::size_t index)
{
    const Operation& operation = m_session.plan().operations[index];
    showRow(row, {Kind::Operation, index},
            m_session.words(notation("%1  %2", operation.number, operationTitle(m_session.plan(), operation))));
    setChildCount(row, operation.setups.size() + operation.steps.size());
    int child = 0;
    for (std::size_t setup = 0; setup < operation.setups.size(); ++setup)
        showRow(*row.child(child++), {Kind::Setup, index, setup},
                m_session.words(notation("⚙  %1", setupTitle(operation.setups[setup]))));
    for (std::size_t step = 0; step < operation.steps.size(); ++step)
        showRow(*row.child(child++), {Kind::Step, index, step},
                m_session.words(notation("%1  %2", step + 1, stepTitle(operation.steps[step]))));
}

void RouteTree::showRow(QTreeWidgetItem& row, RouteItem item, const QString& title)
{
    const FindingMark mark = markOf(m_session, item);
    const QString text = mark.sign + title.simplified();
    if (row.text(0) == text && mark.sign.isEmpty())
        return;
    QFont rowFont = font();
    rowFont.setBold(item.kind == Kind::Part || item.kind == Kind::Operation);
    row.setFont(0, rowFont);
    row.setText(0, text);
    row.setToolTip(0, mark.toolTip.isEmpty() ? plainToolTip(title) : mark.toolTip);
    row.setData(0, Qt::ForegroundRole, mark.sign.isEmpty() ? QVariant() : QVariant(toneColour(mark.tone, *this)));
}

QTreeWidgetItem* RouteTree::rowOf(RouteItem item) const
{
    if (item.kind == Kind::Part)
        return topLevelItem(0);
    QTreeWidgetItem* operation = topLevelItem(static_cast<int>(item.operation) + 1);
    const std::size_t first = item.kind == Kind::Step ? m_session.plan().operations[item.operation].setups.size() : 0;
    return item.kind == Kind::Operation ? operation : operation->child(static_cast<int>(first + item.index));
}

RouteItem RouteTree::itemIn(QTreeWidgetItem& row) const
{
    const int top = indexOfTopLevelItem(row.parent() != nullptr ? row.parent() : &row);
    if (top <= 0)
        return {};
    const auto operation = static_cast<std::size_t>(top - 1);
    if (row.parent() == nullptr)
        return {Kind::Operation, operation};
    const auto child = static_cast<std::size_t>(row.parent()->indexOfChild(&row));
    const std::size_t setups = m_session.plan().operations.at(operation).setups.size();
    return child < setups ? RouteItem{Kind::Setup, operation, child} : RouteItem{Kind::Step, operation, child - setups};
}

} // namespace swarf
