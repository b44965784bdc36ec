#include "base/refusal.h"
#include "catalog/records.h"
#include "catalog/result_text.h"
#include "common/fold.h"
#include "common/record_picker.h"
#include "common/text_label.h"
#include "plan/cut_gauge.h"
#include "plan/field_edits.h"
#include "plan/record_form.h"
#include "plan/resource_entries.h"
#include "plan/side_form.h"
#include "planning/editing.h"
#include "planning/placement.h"
#include "planning/standard_times.h"

#include <QCoreApplication>

namespace swarf {
namespace {

SuggestedValues suggestionsOf(const StepResult& result)
{
    SuggestedValues values;
    for (const SuggestedInput& suggestion : result.suggested)
        values.push_back({suggestion.name, suggestion.value, suggestion.origin});
    return values;
}

std::string workingLines(const StepResult& result, const Presenter& presenter)
{
    std::string lines;
    if (!result.result)
        return lines;
    for (const Working* working : {&result.result->working, &result.loadWorking}) {
        for (const WorkingStep& line : working->steps())
            lines += (lines.empty() ? "" : "\n") + presenter.marked(line.name) + ": " + equationLine(line, presenter);
    }
    return lines;
}

class StepForm final : public SideForm {
    Q_DECLARE_TR_FUNCTIONS(StepForm)

public:
    explicit StepForm(PlanSession& session)
        : SideForm(session), m_tool(new RecordPicker(tr("Tool"), [this] { return toolChoices(m_session, step()); })),
          m_inputs(new InputForm),
          m_fields(new RecordForm(
              fieldsOf<Step>(), {"text", "time", "auxiliary_time", "start", "features", "process", "locked"},
              [this](const std::string& name, const Value& value) { setStepField(m_session, place(), name, value); })),
          m_working((new TextLabel)->wrapping()), m_workingFold(new Fold(tr("Working"), m_working)),
          m_gauge(new CutGauge)
    {
        m_tool->setObjectName("pick.tool");
        m_toolRow = addPicker(tr("Tool"), m_tool, [this] { editTool(); });
        m_inputs->setNumbered(false);
        add(m_inputs);
        addHeading(tr("On the card"));
        add(m_fields);
        m_working->setObjectName("working");
        add(m_workingFold);
        addToFoot(m_gauge);
        connect(m_tool, &RecordPicker::picked, this, &StepForm::pickTool);
        connect(m_inputs, &InputForm::edited, this,
                [this](const std::string& name, const Value& value) { setStepInput(m_session, place(), name, value); });
        connect(m_inputs, &InputForm::focused, &session, &PlanSession::inputFocused);
        connect(m_workingFold, &Fold::toggled, this, &StepForm::refresh);
    }

    void refresh() override
    {
        const StepResult& result = m_session.evaluation().step(place());
        setTitle(stepTitle(step()));
        setReason(step().reason);
        showTool();
        showInputs(result);
        showFields();
        m_workingFold->setVisible(result.result.has_value());
        if (m_workingFold->isOpen())
            m_working->setMarked(workingLines(result, m_session.presenter()));
        m_gauge->setVisible(step().isComputed());
        m_gauge->showCut(result, findById(m_session.plan().machines, operation().machine), m_session.presenter());
    }

private:
    [[nodiscard]] StepPlace place() const { return m_session.selection().place(); }
    [[nodiscard]] const Operation& operation() const { return m_session.plan().operations.at(place().operation); }
    [[nodiscard]] const Step& step() const { return operation().steps.at(place().index); }
    [[nodiscard]] const Tool* tool() const { return findById(m_session.plan().tools, step().tool); }

    void showTool()
    {
        const QString id = QString::fromStdString(step().tool);
        const QString unnamed = id.isEmpty() ? tr("No tool") : id;
        const QString name =
            tool() != nullptr && !tool()->name.empty() ? QString::fromStdString(tool()->name) : unnamed;
        const bool suggested = isSuggested(step().suggested, "tool");
        m_tool->setCurrent(suggested ? QLatin1String(suggestedToolId) : id,
                           suggested && id.isEmpty() ? tr("Follows the sizes") : name);
        QFont font = m_tool->font();
        font.setItalic(suggested);
        m_tool->setFont(font);
        m_toolRow->setVisible(step().isComputed() || !id.isEmpty());
    }

    void showInputs(const StepResult& result)
    {
        m_inputs->setVisible(result.calculator != nullptr);
        if (result.calculator == nullptr)
            return;
        if (std::exchange(m_calculator, result.calculator) != result.calculator)
            m_inputs->setInputs(m_calculator->inputs());
        const auto fault = std::ranges::find(result.findings, std::string_view("input"), &Finding::code);
        const std::optional<Refusal> refusal =
            fault != result.findings.end() ? std::optional<Refusal>({fault->input, fault->message}) : std::nullopt;
        m_inputs->display(step().inputs, suggestionsWithWaysBack(result), refusal ? &*refusal : nullptr,
                          m_session.presenter().units);
    }

    /// Beside what is suggested now, what a typed speed, feed or depth would go back to.
    [[nodiscard]] SuggestedValues suggestionsWithWaysBack(const StepResult& result) const
    {
        SuggestedValues values = suggestionsOf(result);
        Step untyped = step();
        for (const char* name :
             {"cutting_speed", "spindle_speed", "feed", "feed_per_tooth", "feed_rate", "depth_of_cut"})
            untyped.inputs.erase(name);
        if (untyped.inputs.size() == step().inputs.size())
            return values;
        for (const SuggestedValue& value : suggestionsOf(evaluateStep(m_session.plan(), operation(), untyped))) {
            if (step().inputs.has(value.name))
                values.push_back(value);
        }
        return values;
    }

    void showFields()
    {
        SuggestedValues suggestions;
        std::vector<std::string> hidden{step().isComputed() ? "time" : "locked"};
        if (step().isComputed())
            suggestions.push_back(
                {"auxiliary_time",
                 standardAuxiliaryTime(m_session.plan(), operation(), step(), m_session.library()).value(),
                 msg("the library’s time standards")});
        if (isSuggested(step().suggested, "start") && step().start)
            suggestions.push_back({"start", step().start->value(), msg("from the end that faces the tool")});
        if (!step().isComputed() && step().auxiliaryTime == 0_min)
            hidden.emplace_back("auxiliary_time");
        if (!step().start && !step().calc.starts_with("lathe.") && !isPlaced(step()))
            hidden.emplace_back("start");
        m_fields->setHiddenInputs(hidden);
        m_fields->showRecord(typedFields(step()), suggestions, m_session.presenter().units);
    }

    void pickTool(const QString& id)
    {
        m_session.edit(tr("Change the tool"), [&, at = place()](Plan& plan) {
            Step& edited = plan.operations.at(at.operation).steps.at(at.index);
            markSuggested(edited.suggested, "tool", id == QLatin1String(suggestedToolId));
            if (const Tool* picked = findById(m_session.library().tools, id.toStdString()))
                useTool(plan, *picked, m_session.library());
            if (id != QLatin1String(suggestedToolId))
                edited.tool = id.toStdString();
        });
    }

    void editTool()
    {
        if (tool() == nullptr)
            return;
        const auto commit = [this](const Record& record, const std::string& field) {
            auto edited = fromRecord<Tool>(record);
            if (edited.taylorConstant != tool()->taylorConstant || edited.taylorExponent != tool()->taylorExponent ||
                tool()->taylorSource.empty())
                edited.taylorSource.clear();
            m_session.edit(
                tr("Change the tool"),
                [&](Plan& plan) { *std::ranges::find(plan.tools, edited.id, &Tool::id) = edited; }, "tool." + field);
        };
        editPlanCopy(this, tr("Tool"), fieldsOf<Tool>(), toRecord(*tool()), m_session.presenter().units, commit);
    }

    RecordPicker* m_tool;
    QWidget* m_toolRow = nullptr;
    InputForm* m_inputs;
    RecordForm* m_fields;
    TextLabel* m_working;
    Fold* m_workingFold;
    CutGauge* m_gauge;
    const Calculator* m_calculator = nullptr;
};

} // namespace

SideForm* makeStepForm(PlanSession& session)
{
    return new StepForm(session);
}

} // namespace swarf
