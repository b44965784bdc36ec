#pragma once

#include "common/shell.h"

#include <QWidget>

namespace swarf {

/// Any page of a `JobTab`. One that is not a `JobPage` overrides what it can do.
class JobView : public QWidget {
public:
    using QWidget::QWidget;

    /// Turns to this calculator of the job. With no `inputs`, the page keeps its values.
    virtual void openCalculator(const std::string& /*calc*/, const Record& /*inputs*/) {}
    /// Takes the values of a step or set-up, to update it later. If it cannot, it is given them by `openCalculator`.
    virtual bool openPlanItem(PlanItem /*item*/) { return false; }
};

} // namespace swarf
