#pragma once

#include "base/presenter.h"
#include "planning/arranging.h"
#include "planning/evaluation.h"

#include <QObject>

namespace swarf {

class Shell;
class Workspace;

/// What the parts of the plan editor share: the open plan and the item selected in it.
class PlanSession : public QObject {
    Q_OBJECT

public:
    PlanSession(Shell& shell, QObject* parent);

    [[nodiscard]] Shell& shell() const { return m_shell; }
    [[nodiscard]] Workspace& workspace() const;
    [[nodiscard]] const Library& library() const;
    [[nodiscard]] Presenter presenter() const;
    [[nodiscard]] QString words(const Text& text) const;

    /// Both are empty while no plan is open.
    [[nodiscard]] const Plan& plan() const { return *m_plan; }
    [[nodiscard]] const Evaluation& evaluation() const;

    /// Always an item that the plan has.
    [[nodiscard]] RouteItem selection() const { return m_selection; }
    void select(RouteItem item);
    /// Selects the item and puts the cursor in one of its fields.
    void reveal(RouteItem item, const std::string& field);

    /// The row of the selected feature; there is one only while the part is the selected item.
    [[nodiscard]] std::optional<std::size_t> feature() const { return m_feature; }
    void selectFeature(std::optional<std::size_t> row);
    /// Selects the feature, a faulty one of that id first, and puts the cursor in its field. False if there is none.
    bool revealFeature(const std::string& id, const std::string& field = {});

    /// As `PlanDocument::edit`. Edits of the same `field` of the same item merge. Throws `Refusal`.
    void edit(const QString& text, const std::function<void(Plan&)>& change, const std::string& field = {});
    /// An edit that says which item to select afterwards. A refusal is shown, not thrown.
    void rearrange(const QString& text, const std::function<RouteItem(Plan&)>& change);

signals:
    /// The plan, the selection or the units.
    void changed();
    void fieldRequested(const std::string& field);
    /// The cursor has entered a field, whose dimension the drawing lights up; empty when it leaves.
    void inputFocused(const std::string& name);

private:
    void takeDocument();
    void takeChange();

    Shell& m_shell;
    std::shared_ptr<const Plan> m_plan;
    RouteItem m_selection;
    std::optional<std::size_t> m_feature;
    bool m_editing = false;
};

/// The item that a finding is about.
[[nodiscard]] RouteItem itemOf(const Finding& finding);

} // namespace swarf
