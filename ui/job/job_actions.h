#pragma once

#include <QCoreApplication>
#include <QObject>

class QBoxLayout;

namespace swarf {

class JobPage;

/// The buttons that a job's page ends in.
class JobActions final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(JobActions)

public:
    JobActions(JobPage& page, QBoxLayout& buttons);

private:
    void copy() const;

    JobPage& m_page;
};

} // namespace swarf
