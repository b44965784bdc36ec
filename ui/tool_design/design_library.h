#pragma once

#include "planning/designed_tool.h"

#include <QCoreApplication>
#include <QObject>

namespace swarf {

class JobPage;

/// Takes a page's design into the tool library and back, and into a plan as the tool of a step.
class DesignLibrary final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DesignLibrary)

public:
    explicit DesignLibrary(JobPage& page);

private:
    [[nodiscard]] std::optional<DesignedTool> design() const;
    void addToLibrary() const;
    void addToPlan() const;
    void chooseFromLibrary();
    void open(const QString& toolId) const;

    JobPage& m_page;
};

} // namespace swarf
