#pragma once

#include "machining/cut_blocks.h"
#include "tooling/common/limit_checks.h"
#include "tooling/thread/screw_thread.h"

namespace swarf {

enum class ThreadToolRelief : std::uint8_t { Form, Flank };
enum class ThreadInfeed : std::uint8_t { ReducedFirst, ConstantArea, Equal };

struct SinglePointThreadJob {
    ScrewThreadJob thread;
    ThreadToolRelief relief = ThreadToolRelief::Form;
    Angle shim;
    bool longThread = false;
    std::optional<int> roughPasses;
    std::optional<int> finishingPasses;
    ThreadInfeed infeed = ThreadInfeed::ReducedFirst;
    std::optional<Length> length;
    Overruns overruns;
    SpeedRequest speed;
    Idle idle;
};

struct ThreadingPass {
    int number = 0;
    ToothDuty kind = ToothDuty::Rough;
    Length infeed;
    Length depth;
    Length diameter;
};

struct SinglePointThread {
    ScrewThread thread;
    Angle flankClearance;
    Angle deviation;
    Angle leadingClearance;
    Angle trailingClearance;
    std::optional<Angle> suggestedShim;
    Length profileDepth;
    Angle leadingHalfAngle;
    Angle trailingHalfAngle;
    std::optional<Length> noseRadius;
    int roughPasses = 0;
    int finishingPasses = 0;
    std::vector<ThreadingPass> passTable; ///< of each start
    std::optional<Speeds> speeds;
    std::optional<FeedRate> feedRate;
    std::optional<Length> travel;
    std::optional<Time> machiningTime;
    std::optional<Time> totalTime;
    LimitChecks checks;
};

/// The tool to grind, its working clearances, the infeed of each pass and the time.
/// Source: Mehta, §5.6.1. The book's tan μ = tan θ tan ε is a misprint for tan θ cos ε.
[[nodiscard]] SinglePointThread cutSinglePointThread(const SinglePointThreadJob& job, Working& work);

} // namespace swarf
