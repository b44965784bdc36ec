#pragma once

#include "mechanics/force_log.h"

#include <QString>

class QWidget;

namespace swarf {

class JobPage;
struct Presenter;

/// Gives the page of wear.curve its Import button.
void offerWearImport(JobPage& page);

/// Gives the page of force.fit its Import button.
void offerForceTestImport(JobPage& page);

struct NamedLog {
    QString name;
    ForceLog log;
};

/// Empty if the user cancels.
[[nodiscard]] std::optional<NamedLog> askForceLog(QWidget* parent, const Presenter& presenter);

} // namespace swarf
