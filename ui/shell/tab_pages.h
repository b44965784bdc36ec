#pragma once

#include "job/job_spec.h"

#include <QCoreApplication>
#include <QStackedWidget>

class QTabBar;

namespace swarf {

/// The window's tabs, each built when it is first shown, and the way from any id to its page.
class TabPages final : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(TabPages)

public:
    TabPages(Shell& shell, std::vector<TabSpec> tabs, QTabBar& bar);

    [[nodiscard]] const std::vector<TabSpec>& tabs() const { return m_tabs; }
    /// A tab, a job or a calculator. Null if there is none of that id.
    QWidget* open(const std::string& id);
    /// The page of the first job that can take these inputs, as it is. Null for an unknown calculator.
    JobView* openJobFor(const std::string& calc, const Record& inputs);
    /// Empty before any tab has been shown.
    [[nodiscard]] std::string currentTab() const;

private:
    void addTab(TabSpec tab);
    QWidget* showTab(std::size_t index, const std::string& job = {});
    JobView* openPlainPage(const std::string& calc);

    Shell& m_shell;
    QTabBar& m_bar;
    std::vector<TabSpec> m_tabs;
    std::vector<QWidget*> m_built;
};

} // namespace swarf
