#pragma once

#include "common/shell.h"
#include "job/job_spec.h"
#include "ui/support/driving.h"

#include <QTemporaryDir>

namespace swarf {
class JobPage;
class MainWindow;
} // namespace swarf

namespace swarf::test {

/// The real window, shown at 1366 × 768, on a new database with the starter data.
class TestWindow {
public:
    TestWindow();
    explicit TestWindow(std::vector<TabSpec> tabs);
    ~TestWindow();

    [[nodiscard]] QWidget& widget() const;
    /// So that it can be given to `type`, `click` and the rest.
    operator QWidget&() const { return widget(); }
    [[nodiscard]] Shell& shell() const;
    [[nodiscard]] Workspace& workspace() const { return shell().workspace(); }

    /// A tab, job or calculator.
    QWidget& open(const std::string& id) const;
    /// The same, for one that has the standard page.
    JobPage& openJob(const std::string& id) const;
    /// Closes the program and starts it again on the same database.
    void restart();
    /// A path in a folder that lasts as long as this window.
    [[nodiscard]] QString file(const QString& name) const { return m_folder.filePath(name); }

private:
    QTemporaryDir m_folder;
    std::vector<TabSpec> m_tabs;
    std::shared_ptr<Workspace> m_workspace;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace swarf::test
