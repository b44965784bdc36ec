#include "classroom/force_log_page.h"

#include "classroom/lesson.h"
#include "classroom/measurement_imports.h"
#include "common/chart_view.h"
#include "common/input_form.h"
#include "common/text_label.h"
#include "diagram/mechanics/force_log_chart.h"
#include "job/job_page.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>
#include <QTimer>

namespace swarf {
namespace {

constexpr int margin = 12;
constexpr const char* lessonId = "force_log";

} // namespace

ForceLogPage::ForceLogPage(Shell& shell, const JobSpec& job)
    : m_shell(shell), m_form(new InputForm), m_chart(new ChartView),
      m_name((new TextLabel({}, Tone::Muted))->wrapping()), m_answer((new TextLabel)->banner()),
      m_forces(new QTableWidget(0, 5)), m_merchant(new QPushButton(tr("Show in Merchant’s circle"))),
      m_kienzle(new QPushButton(tr("Add to the Kienzle tests")))
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeSteps(job));
    layout->addWidget(hairline(Qt::Vertical));
    layout->addWidget(makeOutcome(), 1);

    connect(m_form, &InputForm::edited, this, [this] {
        m_values = m_form->values();
        refresh();
    });
    connect(m_chart, &ChartView::dragged, this, [this](const Record& changes) {
        m_values.merge(changes);
        refresh();
    });
    connect(&shell, &Shell::unitsChanged, this, &ForceLogPage::refresh);
    connect(m_merchant, &QPushButton::clicked, this,
            [this] { m_shell.openWith("mechanics.merchant", m_cut->merchantInputs); });
    connect(m_kienzle, &QPushButton::clicked, this, &ForceLogPage::addKienzleTest);
    m_chart->installEventFilter(this);
    showLog(tr("A made-up example"),
            {{"feed", 0.25}, {"depth_of_cut", 2}, {"rake_angle", 6}, {"chip_thickness", 0.55}, {"cutting_speed", 150}});
}

QWidget* ForceLogPage::makeSteps(const JobSpec& job)
{
    const Presenter presenter = m_shell.presenter();
    auto* button = new QPushButton(tr("Import from a file or the clipboard…"));
    button->setObjectName("import");
    connect(button, &QPushButton::clicked, this, &ForceLogPage::import);
    m_name->setObjectName("log");
    auto* steps = new QWidget;
    auto* layout = new QVBoxLayout(steps);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(4);
    layout->addWidget(headingLabel(plainString(job.title, presenter), 1.3)->wrapping());
    layout->addWidget((new TextLabel(plainString(job.question, presenter), Tone::Muted))->wrapping());
    layout->addWidget((new TextLabel(plainString(job.guidance, presenter), Tone::Muted))->wrapping());
    layout->addWidget(button);
    layout->addWidget(m_name);
    layout->addWidget(m_form);
    layout->addStretch(1);
    QScrollArea* area = scrolling(steps);
    area->setFixedWidth(23 * fontMetrics().height());
    return area;
}

QWidget* ForceLogPage::makeOutcome()
{
    m_answer->setObjectName("answer");
    m_chart->setAccessibleName(tr("Force log"));
    m_forces->setObjectName("forces");
    m_forces->setAccessibleName(tr("Mean forces"));
    m_forces->setHorizontalHeaderLabels(
        {tr("Channel"), tr("Idle mean"), tr("Cutting mean"), tr("Difference"), tr("Peak in the cut")});
    m_forces->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_forces->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_forces->setTabKeyNavigation(false);
    m_forces->setFixedHeight(m_forces->horizontalHeader()->sizeHint().height() +
                             3 * m_forces->verticalHeader()->defaultSectionSize() + 6);
    m_merchant->setObjectName("merchant");
    m_kienzle->setObjectName("kienzle");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch(1);
    buttons->addWidget(m_merchant);
    buttons->addWidget(m_kienzle);

    auto* outcome = new QWidget;
    auto* layout = new QVBoxLayout(outcome);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->addWidget(m_answer);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_forces);
    layout->addLayout(buttons);
    return outcome;
}

bool ForceLogPage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Wheel || event->type() == QEvent::MouseButtonRelease)
        QTimer::singleShot(0, this, &ForceLogPage::followZoom);
    return false;
}

void ForceLogPage::import()
{
    std::optional<NamedLog> named = askForceLog(this, m_shell.presenter());
    if (!named)
        return;
    // The next log of a series is of the same tool and depth, but seldom of the same feed.
    Record conditions;
    for (const char* name : {"depth_of_cut", "rake_angle", "cutting_edge_angle", "cutting_speed"}) {
        if (!m_isExample && m_values.has(name))
            conditions.set(name, m_values[name]);
    }
    m_isExample = false;
    m_log = std::move(named->log);
    showLog(named->name, conditions);
}

void ForceLogPage::showLog(const QString& name, const Record& conditions)
{
    m_name->setWords(name);
    m_values = guessLoggedCut(m_log);
    m_values.merge(conditions);
    m_chartedChannels.clear();
    m_form->setInputs(loggedCutInputs(m_log));
    m_chart->resetZoom();
    refresh();
}

/// Gives the part of the log that is in view its full detail.
void ForceLogPage::followZoom()
{
    const LogWindow inView{Seconds(m_chart->pointAt({0, 0}).x),
                           Seconds(m_chart->pointAt(m_chart->rect().topRight()).x)};
    m_curves = logCurves(m_log, m_chartedChannels, inView);
    m_chart->setChart(forceLogChart(m_log, m_curves, chosenWindows(m_values)));
}

void ForceLogPage::refresh()
{
    if (const std::vector<std::size_t> channels = chosenChannels(m_values); channels != m_chartedChannels) {
        m_chartedChannels = channels;
        m_curves = logCurves(m_log, channels);
    }
    m_chart->setUnits(m_shell.units());
    m_chart->setChart(forceLogChart(m_log, m_curves, chosenWindows(m_values)));
    std::optional<Refusal> refusal;
    try {
        m_cut = loggedCut(m_log, m_values);
    } catch (const Refusal& fault) {
        m_cut.reset();
        refusal = fault;
    }
    m_form->display(m_values, {}, refusal ? &*refusal : nullptr, m_shell.units());
    m_answer->setWords(m_cut ? m_cut->answer() : refusal->message(), m_shell.presenter());
    m_answer->setTone(m_cut ? Tone::Accent : Tone::Fault);
    m_merchant->setEnabled(m_cut.has_value());
    m_kienzle->setEnabled(m_cut.has_value());
    showForces();
}

void ForceLogPage::showForces()
{
    const Presenter presenter = m_shell.presenter();
    m_forces->setRowCount(m_cut ? static_cast<int>(m_cut->forces.size()) : 0);
    QStringList names;
    for (int row = 0; row < m_forces->rowCount(); ++row) {
        const LoggedForce& logged = m_cut->forces[static_cast<std::size_t>(row)];
        const CutLevels& levels = logged.levels;
        names.append(plainString(logged.name, presenter));
        int column = 0;
        for (const Text& text :
             {Text::verbatim(m_log.channels[logged.channel].name), levels.idle ? textOf(*levels.idle) : Text(),
              textOf(levels.cutting), textOf(levels.net()), textOf(levels.peak)}) {
            auto* item = new QTableWidgetItem(plainString(text, presenter));
            item->setTextAlignment(Qt::AlignCenter);
            m_forces->setItem(row, column++, item);
        }
    }
    m_forces->setVerticalHeaderLabels(names);
}

/// The tests gather on the page of the fit, where they can be edited and undone; its example is not kept.
void ForceLogPage::addKienzleTest()
{
    Record test;
    try {
        test = m_cut->kienzleTest();
    } catch (const Refusal& refusal) {
        m_form->focusInput(refusal.input());
        m_form->setFault(refusal.input(), refusal.message());
        return;
    }
    const auto* fit = qobject_cast<JobPage*>(m_shell.open("force.fit"));
    if (fit == nullptr)
        return;
    List tests = fit->session().typedValues()["tests"].list();
    if (std::ranges::count(tests, Value(test)) == 0)
        tests.emplace_back(test);
    fit->session().setInputs({{"tests", tests}, {"cutting_edge_angle", m_cut->merchantInputs["cutting_edge_angle"]}});
    m_shell.notify(tr("Tests so far: %1. A fit takes two feeds or more.").arg(tests.size()), tr("Next log"),
                   [&shell = m_shell] { shell.open(lessonId); });
}

Chapter measuredForcesChapter()
{
    return {msg("Measured forces"),
            {{.job = {.id = lessonId,
                      .title = msg("Forces from a dynamometer log"),
                      .question = msg("Which mean forces does my recording show?"),
                      .keywords = msg("dynamometer log import LabVIEW lvm Kistler DynoWare CSV idle offset mean force"),
                      .guidance =
                          msg("A dynamometer seldom reads zero before the cut. Drag the edges of one window over "
                              "the idle stretch and of the other over steady cutting: the force is the difference."),
                      .makePage = [](Shell& shell, const JobSpec& job) { return new ForceLogPage(shell, job); }}}}};
}

} // namespace swarf
