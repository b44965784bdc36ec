#include "catalog/records.h"
#include "common/result_view.h"
#include "common/shell.h"
#include "plan/record_form.h"
#include "plan/side_form.h"
#include "planning/step_kinds.h"

#include <QCoreApplication>
#include <QPushButton>

namespace swarf {
namespace {

/// A set-up is changed in the wizard that made it; here it is only read.
class SetupForm final : public SideForm {
    Q_DECLARE_TR_FUNCTIONS(SetupForm)

public:
    explicit SetupForm(PlanSession& session)
        : SideForm(session),
          m_fields(new RecordForm(fieldsOf<Setup>(), {"text"},
                                  [this](const std::string&, const Value& value) { setText(value.text()); })),
          m_result(new ResultView)
    {
        auto* open = new QPushButton(tr("Change it in its wizard"));
        open->setObjectName("open_wizard");
        connect(open, &QPushButton::clicked, this,
                [this] { m_session.shell().openPlanItem({PlanItem::Kind::Setup, place().operation, place().index}); });
        add(open);
        add(m_fields);
        add(m_result);
    }

    void refresh() override
    {
        const Setup& setup = m_session.plan().operations.at(place().operation).setups.at(place().index);
        const SetupResult& computed = *m_session.evaluation().operations.at(place().operation).setups.at(place().index);
        setTitle(setupTitle(setup));
        m_fields->showRecord(toRecord(setup), {}, m_session.presenter().units);
        m_result->setUnits(m_session.presenter().units);
        if (computed.result) {
            m_result->setResult(*computed.result);
        } else {
            m_result->clear();
            m_result->setStale(computed.findings.at(0).message);
        }
    }

private:
    [[nodiscard]] StepPlace place() const { return m_session.selection().place(); }

    void setText(const std::string& text)
    {
        m_session.edit(
            tr("Change the set-up’s text"),
            [&](Plan& plan) { plan.operations.at(place().operation).setups.at(place().index).text = text; }, "text");
    }

    RecordForm* m_fields;
    ResultView* m_result;
};

} // namespace

SideForm* makeSetupForm(PlanSession& session)
{
    return new SetupForm(session);
}

} // namespace swarf
