#pragma once

#include "job/job_spec.h"

#include <QWidget>

class QListWidget;
class QStackedWidget;

namespace swarf {

/// A list of jobs in shop words beside the page of the chosen one. A page is built when it is first shown.
class JobTab : public QWidget {
    Q_OBJECT

public:
    JobTab(Shell& shell, const std::vector<JobSpec>& jobs, QWidget* parent = nullptr);

    void addJob(const JobSpec& job);
    /// Null if there is no such job.
    JobView* openJob(const std::string& id);
    [[nodiscard]] const std::vector<JobSpec>& jobs() const { return m_jobs; }
    /// Null until the tab has been shown or a job opened.
    [[nodiscard]] JobView* currentPage() const;

signals:
    void pageShown(swarf::JobView* page);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showJob(std::size_t index);

    Shell& m_shell;
    std::vector<JobSpec> m_jobs;
    std::vector<JobView*> m_pages;
    QListWidget* m_list;
    QStackedWidget* m_stack;
};

} // namespace swarf
