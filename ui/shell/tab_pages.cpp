#include "shell/tab_pages.h"

#include "catalog/catalog.h"
#include "job/job_tab.h"
#include "job/job_view.h"
#include "report/wording.h"

#include <QTabBar>

#include <algorithm>

namespace swarf {
namespace {

constexpr const char* plainTabId = "calculators";

JobTab* jobTabIn(QWidget* tab)
{
    auto* itself = qobject_cast<JobTab*>(tab);
    return itself != nullptr ? itself : tab->findChild<JobTab*>();
}

} // namespace

TabPages::TabPages(Shell& shell, std::vector<TabSpec> tabs, QTabBar& bar) : m_shell(shell), m_bar(bar)
{
    for (TabSpec& tab : tabs)
        addTab(std::move(tab));
    connect(&bar, &QTabBar::currentChanged, this, [this](int index) { showTab(index); });
}

QWidget* TabPages::open(const std::string& id)
{
    if (const auto tab = std::ranges::find(m_tabs, id, &TabSpec::id); tab != m_tabs.end())
        return showTab(tab - m_tabs.begin());
    if (JobView* page = openJobFor(id, {})) {
        page->openCalculator(id, {});
        return page;
    }
    for (std::size_t index = 0; index < m_tabs.size(); ++index) {
        if (std::ranges::count(m_tabs[index].jobs, id, &JobSpec::id) > 0)
            return showTab(index, id);
    }
    return nullptr;
}

JobView* TabPages::openJobFor(const std::string& calc, const Record& inputs)
{
    if (findCalculator(calc) == nullptr)
        return nullptr;
    // A job that is named after the calculator comes before one that only uses it.
    for (const bool named : {true, false}) {
        for (std::size_t index = 0; index < m_tabs.size(); ++index) {
            for (const JobSpec& declared : m_tabs[index].jobs) {
                const JobSpec job = completed(declared);
                if ((job.id == calc) == named && variantFor(job, calc, inputs))
                    return static_cast<JobView*>(showTab(index, job.id));
            }
        }
    }
    return openPlainPage(calc);
}

std::string TabPages::currentTab() const
{
    return currentWidget() != nullptr ? m_tabs[m_bar.currentIndex()].id : std::string();
}

void TabPages::addTab(TabSpec tab)
{
    const QSignalBlocker blocker(m_bar);
    m_bar.addTab(plainString(tab.title, m_shell.presenter()).replace(u'&', QStringLiteral("&&")));
    for (JobSpec& job : tab.jobs) {
        // Completing a job would build the whole catalogue, which the first paint can do without.
        if (job.id.empty())
            job.id = job.variants.empty() ? job.calc : job.variants.front().calc;
    }
    m_tabs.push_back(std::move(tab));
    m_built.push_back(nullptr);
}

QWidget* TabPages::showTab(std::size_t index, const std::string& job)
{
    const QSignalBlocker blocker(m_bar);
    m_bar.setCurrentIndex(static_cast<int>(index));
    const TabSpec& tab = m_tabs[index];
    if (m_built[index] == nullptr)
        m_built[index] = tab.make ? tab.make(m_shell, tab) : new JobTab(m_shell, tab.jobs);
    QWidget* built = m_built[index];
    if (built != currentWidget())
        m_shell.setUndoStack(nullptr);
    JobTab* jobs = job.empty() ? nullptr : jobTabIn(built);
    QWidget* page = jobs != nullptr ? jobs->openJob(job) : nullptr;
    if (indexOf(built) < 0)
        addWidget(built);
    setCurrentWidget(built);
    return job.empty() ? built : page;
}

JobView* TabPages::openPlainPage(const std::string& calc)
{
    if (m_tabs.empty() || m_tabs.back().id != plainTabId)
        addTab({plainTabId, msg("Other calculators")});
    const JobSpec job{.id = calc, .calc = calc};
    m_tabs.back().jobs.push_back(job);
    if (m_built.back() != nullptr)
        jobTabIn(m_built.back())->addJob(job);
    return static_cast<JobView*>(showTab(m_tabs.size() - 1, calc));
}

} // namespace swarf
