#include "costing/costing_buttons.h"

#include "common/dialogs.h"
#include "costing/costs_dialog.h"
#include "costing/optimise_dialog.h"
#include "plan/plan_session.h"

#include <QBoxLayout>
#include <QPushButton>

namespace swarf {

void addCostingButtons(PlanSession& session, QBoxLayout& bar)
{
    const auto add = [&](const char* name, const Text& label, void (*open)(PlanSession&, QWidget*)) {
        auto* button = new QPushButton(session.words(label));
        button->setObjectName(name);
        const auto follow = [button, &session] { button->setEnabled(!session.plan().operations.empty()); };
        follow();
        QObject::connect(&session, &PlanSession::changed, button, follow);
        QObject::connect(button, &QPushButton::clicked, button,
                         [button, open, &session] { attempt(button, [&] { open(session, button->window()); }); });
        bar.addWidget(button);
    };
    add("optimise", msg("Optimise…"), [](PlanSession& open, QWidget* parent) { OptimiseDialog(open, parent).exec(); });
    add("costs", msg("Costs…"), [](PlanSession& open, QWidget* parent) { showCosts(open, parent); });
}

} // namespace swarf
