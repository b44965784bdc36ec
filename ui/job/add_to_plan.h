#pragma once

#include "planning/job_setting.h"

class QWidget;

namespace swarf {

class JobSession;
class Shell;

/// What a job has for the plan: steps, set-ups, or both.
struct PlanOffer {
    std::vector<Step> steps;
    std::vector<Setup> setups;
    JobSetting setting;
    std::vector<std::string> machineKinds; ///< that suit it, to propose an operation
    std::optional<std::size_t> operation;  ///< the one to propose, where the job knows it
};

/// A step if the result gives a machining time, else a set-up. The session must have a result.
[[nodiscard]] PlanOffer planOfferOf(Shell& shell, const JobSession& session, const JobSetting& setting);

/// Asks for the operation, then adds the whole offer to it as one step of undo. With no plan open it starts one.
bool addToPlan(Shell& shell, const PlanOffer& offer, QWidget* parent);

} // namespace swarf
