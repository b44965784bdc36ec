#include "plan/proven_cut_action.h"

#include "base/refusal.h"
#include "catalog/records.h"
#include "common/shell.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "planning/proven_cuts.h"

namespace swarf {

void saveProvenCut(PlanSession& session)
{
    if (session.selection().kind != RouteItem::Kind::Step)
        refuse("step", msg("Select the step whose speed and feed have worked."));
    const Plan& plan = session.plan();
    const StepPlace place = session.selection().place();
    const Record cut = provenCutOf(plan, place, session.evaluation().step(place),
                                   QDate::currentDate().toString(Qt::ISODate).toStdString());
    const Tool& used = *findById(plan.tools, plan.operations[place.operation].steps[place.index].tool);
    const Tool* known = findById(session.library().tools, used.id);
    if (known == nullptr || (used.source.empty() && known->name != used.name))
        refuse("tool",
               msg("Proven cutting data are kept with a tool of the library, and “%1” is only in this plan. Pick "
                   "the step’s tool from the library.",
                   used.name.empty() ? used.id : used.name));
    const Text message =
        msg("Saved: %1. This tool starts from them next time, in %2.", provenValuesText(cut), cut["setting"].text());
    session.workspace().saveRecord("tools", toRecord(withProvenCut(*known, cut)));
    session.shell().notify(session.words(message));
}

} // namespace swarf
