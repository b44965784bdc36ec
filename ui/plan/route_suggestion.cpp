#include "plan/route_suggestion.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "model/workspace.h"
#include "parts/part_shape.h"
#include "plan/plan_session.h"
#include "plan/resource_entries.h"
#include "routing/suggest_route.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace swarf {
namespace {

/// The absent ones are kept, a line each, so that a machine that is added to the library starts as in the shop.
constexpr QLatin1String absentSetting("machines_not_in_shop");

class ShopDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ShopDialog)

public:
    ShopDialog(const PlanSession& session, QWidget* parent) : QDialog(parent), m_list(new QListWidget)
    {
        setWindowTitle(tr("Suggest a route"));
        m_list->setObjectName("shop");
        m_list->setAccessibleName(tr("Machines in the shop"));
        const QStringList absent = session.workspace().store().setting(absentSetting).split(u'\n');
        for (const SearchEntry& machine : machineChoices(session)) {
            if (machine.id.isEmpty())
                continue;
            auto* item = new QListWidgetItem(machine.title, m_list);
            item->setData(Qt::UserRole, machine.id);
            item->setToolTip(plainToolTip(machine.detail));
            item->setCheckState(absent.contains(machine.id) ? Qt::Unchecked : Qt::Checked);
        }
        const bool replaces = !session.plan().operations.empty();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        QPushButton* agree =
            buttons->addButton(replaces ? tr("Replace the route") : tr("Suggest"), QDialogButtonBox::AcceptRole);
        agree->setObjectName("suggest");

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        const auto enable = [this, agree] { agree->setEnabled(!ids(Qt::Checked).isEmpty()); };
        connect(m_list, &QListWidget::itemChanged, this, enable);
        enable();

        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            (new TextLabel(tr("Tick the machines that your shop has. What they cannot make is sent out.")))
                ->wrapping());
        layout->addWidget(m_list, 1);
        if (replaces) {
            auto* warning = new TextLabel(
                tr("⚠ This plan has a route. It is replaced, with all your edits to it; Undo brings it back."),
                Tone::Warning);
            warning->setObjectName("replaces");
            layout->addWidget(warning->banner());
        }
        layout->addWidget(buttons);
        (replaces ? buttons->button(QDialogButtonBox::Cancel) : agree)->setDefault(true);
        resize(QSize(30, 28) * fontMetrics().height());
    }

    [[nodiscard]] QStringList ids(Qt::CheckState state) const
    {
        QStringList found;
        for (int row = 0; row < m_list->count(); ++row) {
            if (m_list->item(row)->checkState() == state)
                found.append(m_list->item(row)->data(Qt::UserRole).toString());
        }
        return found;
    }

private:
    QListWidget* m_list;
};

/// Empty if the planner thinks better of it. The plan's own copy of a machine counts, where it has one.
std::vector<Machine> askForShop(const PlanSession& session, QWidget* parent)
{
    ShopDialog dialog(session, parent);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    session.workspace().store().setSetting(absentSetting, dialog.ids(Qt::Unchecked).join(u'\n'));
    std::vector<Machine> shop;
    for (const QString& id : dialog.ids(Qt::Checked)) {
        const Machine* own = findById(session.plan().machines, id.toStdString());
        shop.push_back(own != nullptr ? *own : *findById(session.library().machines, id.toStdString()));
    }
    return shop;
}

void suggest(PlanSession& session, QWidget* parent)
{
    Plan part = session.plan();
    // A part that is sure to be refused is refused before any question.
    if (!part.part.features.empty() && session.evaluation().shape->faults.empty()) {
        part.machines = askForShop(session, parent);
        if (part.machines.empty())
            return;
    }
    Plan routed = suggestRoute(std::move(part), session.library(), session.presenter());
    session.edit(QCoreApplication::translate("ShopDialog", "Suggest a route"),
                 [&](Plan& plan) { plan = std::move(routed); });
    session.select({});
}

} // namespace

void suggestRouteFor(PlanSession& session, QWidget* parent)
{
    std::optional<std::string> refused;
    attempt(parent, [&] {
        try {
            suggest(session, parent);
        } catch (const Refusal& fault) {
            refused = fault.input();
            throw;
        }
    });
    if (refused && !session.revealFeature(*refused))
        session.reveal({}, refused == "stock" ? "shape" : *refused);
}

} // namespace swarf
