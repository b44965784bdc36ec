#pragma once

#include <QCoreApplication>
#include <QObject>

#include <functional>

class QBoxLayout;

namespace swarf {

class JobPage;

/// The buttons that a job's page ends in.
class JobActions final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(JobActions)

public:
    /// Those that the page's own `addButton` makes come first in `bar`; the rest go after a stretch.
    JobActions(JobPage& page, QBoxLayout& bar);

private:
    void fillMoreMenu();
    void add() const;
    void print() const;
    void copy() const;
    void solve(const std::string& output) const;
    void save();
    void openSaved(const QString& name);
    void removeSaved(const QString& name) const;
    void chooseSaved(const std::function<void(const QString& name)>& action);
    [[nodiscard]] QString documentKind() const;

    JobPage& m_page;
    QString m_savedName;
};

} // namespace swarf
