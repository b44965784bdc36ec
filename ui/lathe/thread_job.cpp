#include "lathe/thread_job.h"

#include "catalog/catalog.h"
#include "catalog/machining/gearing/thread_cutting_inputs.h"
#include "common/drawing_view.h"
#include "common/input_form.h"
#include "common/print_preview.h"
#include "common/record_picker.h"
#include "common/result_view.h"
#include "common/rows_view.h"
#include "common/text_label.h"
#include "diagram/drawing.h"
#include "job/add_to_plan.h"
#include "job/job_companion.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "job/plan_link.h"
#include "lathe/linked_thread.h"
#include "report/wall_charts.h"
#include "report/wording.h"
#include "report/worked_solution.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QUndoStack>

namespace swarf {
namespace {

/// Slow enough to open the half nuts in time. Engineering default.
constexpr SpindleSpeed cautiousSpeed(100);

std::vector<InputSpec> cutInputsOf(const Calculator& calculator)
{
    std::vector<InputSpec> inputs;
    for (const char* name : {"diameter", "surface", "cutting_speed", "spindle_speed", "infeed"}) {
        InputSpec& input = inputs.emplace_back(*calculator.input(name));
        input.section = {};
        input.advanced = false;
    }
    return inputs;
}

/// Says nothing of grinding the tool: most threads are cut with an insert or to a gauge.
Text passesSentence(const Record& cut)
{
    const Text passes = msg("Feed in %1 over %2 passes at %3.", Length(cut["thread_depth"].number()),
                            cut["pass_table"].list().size(), SpindleSpeed(cut["spindle_speed"].number()));
    const std::optional<Time> time = cut["machining_time"].as<Time>();
    return Text::list({passes, time ? msg("That is %1 of cutting.", *time) : Text()}, " ");
}

/// Follows the page's thread with a second calculation: its passes and their time.
class ThreadCut final : public JobCompanion {
    Q_DECLARE_TR_FUNCTIONS(ThreadCut)

public:
    explicit ThreadCut(JobPage& page)
        : JobCompanion(page), m_page(page), m_cut(new JobSession(threadPassesJob(), this)),
          m_picks(new JobPicks(page.shell(), *m_cut)), m_form(new InputForm(cutInputsOf(m_cut->calculator())))
    {
        m_cut->addAdviser([this](const Calculator&, const Record&) {
            return m_picks->setting().material || linked()
                       ? SuggestedValues()
                       : SuggestedValues{{"spindle_speed", cautiousSpeed.value(), msg("a cautious start")}};
        });
        followStep(*m_cut, [this](const Record& inputs) {
            const std::optional<LinkedThread> thread = linked();
            return thread ? std::optional(thread->evaluateWith(inputs)) : std::nullopt;
        });
        addFields();
        addPanel();
        page.setDrawingSource([this](const Result& gears) { return drawingOf(gears); });
        page.onAddToPlan = [this] { addBoth(); };
        page.onPrint = [this] { print(); };
        connect(&page.session(), &JobSession::changed, this, &ThreadCut::followThread);
        connect(m_cut, &JobSession::changed, this, &ThreadCut::showCut);
        connect(&page.shell(), &Shell::unitsChanged, this, &ThreadCut::showCut);
        connect(m_form, &InputForm::edited, this, [this](const std::string& name, const Value& value) {
            Record values = typed();
            assignInput(values, m_form->inputs(), name, value);
            setTyped(values, name);
        });
    }

    /// Null if the thread or its cut is refused, or only a ratio is asked for.
    [[nodiscard]] const Result* result() const override { return m_thread.empty() ? nullptr : m_cut->result(); }

    [[nodiscard]] Record valuesToSave() const override
    {
        Record values = typed();
        for (const Field& field : m_cut->effectiveValues()) {
            if (hasField(field.name) && !m_thread.has(field.name))
                values.set(field.name, field.value);
        }
        return values;
    }

    void link(std::optional<PlanItem> item) override
    {
        m_item = item;
        const std::optional<LinkedThread> thread = linked();
        m_picks->setPickersEnabled(!thread);
        m_picks->setAside(thread.has_value());
        if (!thread)
            return;
        Record values;
        for (const Field& field : thread->ownInputs()) {
            if (hasField(field.name))
                values.set(field.name, field.value);
        }
        m_page.session().setInput("length", thread->step().inputs["length"]);
        setTyped(values);
        followThread();
    }

    [[nodiscard]] std::optional<ChangedStep> changedStep() const override
    {
        const std::optional<LinkedThread> thread = linked();
        if (!thread)
            return std::nullopt;
        if (result() == nullptr)
            refuse("thread", m_thread.empty() ? msg("Name the thread that the plan’s step is to cut.") : cutAnswer());
        return ChangedStep{thread->place().index, m_cut->values()};
    }

private:
    [[nodiscard]] bool hasField(const std::string& name) const { return findField(m_form->inputs(), name) != nullptr; }

    [[nodiscard]] std::optional<LinkedThread> linked() const
    {
        return m_item ? LinkedThread::ofGears(m_page.shell().workspace(), *m_item) : std::nullopt;
    }

    /// A pick replaces what was typed for the inputs that it changes.
    void followPick()
    {
        Record values;
        for (const Field& field : typed()) {
            if (m_cut->typedValues().has(field.name))
                values.set(field.name, field.value);
        }
        setTyped(values);
        followThread();
    }

    void addFields()
    {
        TextLabel* hint = (new TextLabel({}, Tone::Muted))->wrapping();
        hint->setWords(tr("Type it as on the drawing: M20x2.5, 1/2-13 UNC, Tr24x5 LH, 16 TPI, module 2."));
        m_page.addToForm(msg("Thread"), hint);
        auto* fields = new QWidget;
        auto* layout = new QVBoxLayout(fields);
        layout->setContentsMargins({});
        layout->setSpacing(4);
        for (const FormExtra& picker : m_picks->makePickers()) {
            if (picker.widget->findChild<QWidget*>("pick.machine") != nullptr) {
                delete picker.widget;
                continue;
            }
            layout->addWidget(picker.widget);
            connect(picker.widget->findChild<RecordPicker*>(), &RecordPicker::picked, this, &ThreadCut::followPick);
        }
        layout->addWidget(m_form);
        m_page.addToForm(msg("Cut"), fields);
    }

    void addPanel()
    {
        m_answer = headingLabel({})->wrapping();
        m_answer->setObjectName("cut.answer");
        m_warnings = (new TextLabel({}, Tone::Warning))->banner();
        m_passes = new RowsView(false);
        m_passes->setObjectName("cut.passes");
        m_passes->setAccessibleName(tr("Infeed of each pass"));
        m_passes->setMostRows(30);
        auto* panel = new QWidget;
        auto* layout = new QVBoxLayout(panel);
        layout->setContentsMargins({});
        for (QWidget* part : std::initializer_list<QWidget*>{m_answer, m_warnings, m_passes})
            layout->addWidget(part);
        m_page.resultView().addPanel(panel);
        m_details = m_page.addButton(
            tr("Tool details"), [this] { m_page.shell().openWith(m_cut->variant().calc, m_cut->effectiveValues()); },
            false);
        m_details->setObjectName("cut.details");
    }

    void followThread()
    {
        if (const Result* gears = m_page.session().result())
            m_thread = threadCuttingInputs(gears->inputs, typed());
        Record inputs = m_thread;
        const std::optional<LinkedThread> thread = linked();
        for (const Field& field : thread ? thread->ownInputs() : Record()) {
            if (!hasField(field.name))
                inputs.set(field.name, field.value);
        }
        assignInputs(inputs, m_cut->calculator().inputs(), typed());
        m_cut->load(0, inputs);
        m_cut->undoStack().clear();
        showCut();
    }

    [[nodiscard]] Text cutAnswer() const
    {
        if (const Result* cut = result())
            return passesSentence(cut->outputs);
        if (m_thread.empty())
            return {};
        return m_cut->values().has("diameter") ? m_cut->refusal()->message()
                                               : msg("Give the diameter to get the passes and their time.");
    }

    void showCut()
    {
        const Presenter presenter = m_page.shell().presenter();
        const Result* cut = result();
        SuggestedValues suggestions = m_cut->suggestions();
        for (const Field& field : m_thread)
            suggestions.insert(suggestions.begin(), {field.name, field.value, msg("from the thread’s name")});
        const Refusal* refusal = m_cut->values().has("diameter") ? m_cut->refusal() : nullptr;
        m_form->display(typed(), suggestions, refusal, presenter.units);
        m_answer->setWords(cutAnswer(), presenter);
        m_warnings->setVisible(cut != nullptr && !cut->working.warnings().empty());
        m_passes->setVisible(cut != nullptr);
        m_details->setEnabled(!m_thread.empty() && m_page.session().result() != nullptr);
        if (cut != nullptr) {
            const std::vector<OutputSpec>& columns = m_cut->calculator().output("pass_table")->columns;
            m_warnings->setWords(Text::list(cut->working.warnings(), "\n"), presenter);
            m_passes->setRows({columns.begin(), columns.end()}, cut->outputs["pass_table"].list(), presenter.units);
        }
        if (const Result* gears = m_page.session().result())
            m_page.drawingView().setDrawing(drawingOf(*gears));
    }

    [[nodiscard]] Drawing drawingOf(const Result& gears) const
    {
        Drawing drawing = gears.drawing();
        if (const Result* cut = result()) {
            drawing.panels.push_back(cut->drawing().panels.front());
            drawing.panels.front().weight = 1.4 * drawing.panels.back().weight;
        }
        return drawing;
    }

    void addBoth() const
    {
        Shell& shell = m_page.shell();
        PlanOffer offer = planOfferOf(shell, m_page.session(), m_page.picks().setting());
        if (result() != nullptr) {
            const PlanOffer passes = planOfferOf(shell, *m_cut, m_picks->setting());
            offer.steps = passes.steps;
            offer.setups.insert(offer.setups.end(), passes.setups.begin(), passes.setups.end());
            offer.setting.material = passes.setting.material;
            offer.setting.tool = passes.setting.tool;
        }
        addToPlan(shell, offer, &m_page);
    }

    void print() const
    {
        const JobSession& gears = m_page.session();
        const Presenter presenter = m_page.shell().presenter();
        const auto sheets = [&](pdf::Paper paper) {
            pdf::Document document = workedSolution(gears.calculator(), *gears.result(), presenter, paper);
            if (const Result* cut = result()) {
                document.newSheet(msg("Passes"));
                document.paragraph(passesSentence(cut->outputs), pdf::boldType);
                addWarnings(document, *cut);
                document.drawing(cut->drawing(), 90);
                addResults(document, *cut);
            }
            return document;
        };
        PrintPreview(plainString(gears.job().title, presenter), sheets, &m_page).exec();
    }

    JobPage& m_page;
    JobSession* m_cut;
    JobPicks* m_picks;
    InputForm* m_form;
    Record m_thread; ///< the cut's inputs that follow from the page's thread
    std::optional<PlanItem> m_item;
    TextLabel* m_answer = nullptr;
    TextLabel* m_warnings = nullptr;
    RowsView* m_passes = nullptr;
    QPushButton* m_details = nullptr;
};

void previewThreadChart(JobPage& page)
{
    const std::optional<Machine>& lathe = page.picks().setting().machine;
    const auto chart = [&](pdf::Paper paper) {
        const ThreadChartJob job = readThreadChartJob(page.session().effectiveValues());
        return threadWallChart(job, lathe ? lathe->name : "", page.shell().presenter(), paper);
    };
    PrintPreview(ThreadCut::tr("Thread chart"), chart, &page).exec();
}

void customiseThreadPage(JobPage& page)
{
    page.session().addAdviser([&page](const Calculator& calculator, const Record& given) {
        SuggestedValues values =
            page.picks().setting().machine ? SuggestedValues() : standardSetLists(calculator, given);
        for (const Field& field : handAndStartsOf(given["thread"].text()))
            values.push_back({field.name, field.value, msg("from the thread’s name")});
        return values;
    });
    page.addButton(
            ThreadCut::tr("Wall chart…"), [&page] { previewThreadChart(page); }, false)
        ->setObjectName("wall_chart");
    new ThreadCut(page);
}

} // namespace

JobSpec threadJob()
{
    Record example = calculatorNamed("lathe.change_gears").info().example;
    example.set("length", 25);
    return {.id = "thread",
            .group = msg("Cut"),
            .title = msg("Cut a thread"),
            .question = msg("Which of my gears cut this thread, how true is it, and how deep is each pass?"),
            .keywords = msg("wall chart thread chart infeed passes"),
            .variants = {{.calc = "lathe.change_gears", .example = example, .hidden = {"spindle_speed"}}},
            .machines = {"lathe"},
            .customise = customiseThreadPage};
}

JobSpec threadPassesJob()
{
    return {.id = "thread_passes",
            .group = msg("Cut"),
            .title = msg("Threading tool and passes"),
            .calc = "threading.single_point",
            .machines = {"lathe"},
            .tools = {"threading"}};
}

} // namespace swarf
