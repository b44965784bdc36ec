#include "plan/plan_session.h"

#include "common/dialogs.h"
#include "common/shell.h"
#include "model/workspace.h"
#include "parts/part_shape.h"
#include "report/wording.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace swarf {

PlanSession::PlanSession(Shell& shell, QObject* parent) : QObject(parent), m_shell(shell)
{
    connect(&workspace(), &Workspace::documentChanged, this, &PlanSession::takeDocument);
    connect(&workspace(), &Workspace::planChanged, this, &PlanSession::takeChange);
    connect(&workspace(), &Workspace::added, this, [this](StepPlace place, bool isSetup) {
        select({isSetup ? RouteItem::Kind::Setup : RouteItem::Kind::Step, place.operation, place.index});
    });
    connect(&shell, &Shell::unitsChanged, this, &PlanSession::changed);
    takeDocument();
}

Workspace& PlanSession::workspace() const
{
    return m_shell.workspace();
}

const Library& PlanSession::library() const
{
    return workspace().library();
}

Presenter PlanSession::presenter() const
{
    return m_shell.presenter();
}

QString PlanSession::words(const Text& text) const
{
    return plainString(text, presenter());
}

const Evaluation& PlanSession::evaluation() const
{
    static const Evaluation none;
    return workspace().document() != nullptr ? workspace().document()->evaluation() : none;
}

void PlanSession::select(RouteItem item)
{
    item = nearestItem(plan(), item);
    const bool hadFeature = std::exchange(m_feature, std::nullopt).has_value();
    if (std::exchange(m_selection, item) != item || hadFeature)
        emit changed();
}

void PlanSession::selectFeature(std::optional<std::size_t> row)
{
    row = row < plan().part.features.size() ? row : std::nullopt;
    const bool wasInRoute = std::exchange(m_selection, {}) != RouteItem();
    if (std::exchange(m_feature, row) != row || wasInRoute)
        emit changed();
}

bool PlanSession::revealFeature(const std::string& id, const std::string& field)
{
    const List& features = plan().part.features;
    const std::vector<FeatureFault>& faults = evaluation().shape->faults;
    const auto fault = std::ranges::find(faults, id, &FeatureFault::id);
    const auto named = std::ranges::find(features, id, [](const Value& feature) { return feature["id"].text(); });
    const auto row = fault != faults.end() ? fault->row : static_cast<std::size_t>(named - features.begin());
    if (row >= features.size())
        return false;
    selectFeature(row);
    emit fieldRequested(field.empty() && fault != faults.end() ? fault->field : field);
    return true;
}

void PlanSession::reveal(RouteItem item, const std::string& field)
{
    select(item);
    emit fieldRequested(field);
}

void PlanSession::edit(const QString& text, const std::function<void(Plan&)>& change, const std::string& field)
{
    if (workspace().document() == nullptr)
        return;
    const QString item = QStringLiteral("%1/%2/%3/")
                             .arg(static_cast<int>(m_selection.kind))
                             .arg(m_selection.operation)
                             .arg(m_selection.index);
    const QScopedValueRollback editing(m_editing, true);
    workspace().document()->edit(text, change, field.empty() ? QString() : item + QString::fromStdString(field));
}

void PlanSession::rearrange(const QString& text, const std::function<RouteItem(Plan&)>& change)
{
    RouteItem next = m_selection;
    if (attempt(QApplication::activeWindow(), [&] { edit(text, [&](Plan& plan) { next = change(plan); }); }))
        select(next);
}

void PlanSession::takeDocument()
{
    m_plan = workspace().document() != nullptr ? workspace().document()->snapshot() : std::make_shared<Plan>();
    m_selection = {};
    m_feature.reset();
    emit changed();
}

void PlanSession::takeChange()
{
    const std::shared_ptr<const Plan> before = std::exchange(m_plan, workspace().document()->snapshot());
    // An undo must not change something out of sight.
    m_selection = m_editing ? nearestItem(plan(), m_selection) : changedItem(plan(), *before, m_selection);
    const List& features = plan().part.features;
    if (!m_editing && features != before->part.features)
        m_feature = std::ranges::mismatch(features, before->part.features).in1 - features.begin();
    if (m_selection != RouteItem() || m_feature >= features.size())
        m_feature.reset();
    emit changed();
}

RouteItem itemOf(const Finding& finding)
{
    if (!finding.operation)
        return {};
    if (finding.step)
        return {RouteItem::Kind::Step, *finding.operation, *finding.step};
    if (finding.setup)
        return {RouteItem::Kind::Setup, *finding.operation, *finding.setup};
    return {RouteItem::Kind::Operation, *finding.operation};
}

} // namespace swarf
