#pragma once

#include "catalog/calculator.h"

#include <array>

// A study of one set-up, from locating the part to paying for the fixture.

namespace swarf {

enum class StudyStage : std::uint8_t {
    Locate,
    Holding,
    Device,
    Drive,
    Bush,
    Index,
    Body,
    Class,
    Price,
    Payback,
    Compare
};

struct StudyStageInfo {
    StudyStage stage;
    const char* name; ///< in a saved study
    Text title;
    std::vector<std::string> calculators;
    bool goesOnPlan = false; ///< the operator needs it
};

inline constexpr std::size_t studyStageCount = 11;

/// Something for each stage of a study.
template <class T>
struct ByStage : std::array<T, studyStageCount> {
    [[nodiscard]] T& operator[](StudyStage stage) { return this->at(static_cast<std::size_t>(stage)); }
    [[nodiscard]] const T& operator[](StudyStage stage) const { return this->at(static_cast<std::size_t>(stage)); }
};

/// In the order in which values are carried.
[[nodiscard]] const ByStage<StudyStageInfo>& studyStages();

struct StageInputs {
    std::string calc;
    Record inputs; ///< without those that are carried from earlier stages
};

/// Empty for a stage that is left out.
using SetupStudy = ByStage<std::optional<StageInputs>>;

[[nodiscard]] Record studyRecord(const SetupStudy& study);
/// Refuses a newer or a damaged study.
[[nodiscard]] SetupStudy studyFrom(const Record& saved);

/// Both are null for a stage that is left out, and the result is for one that is refused. Neither is owned.
struct StageResult {
    const Calculator* calculator = nullptr;
    const Result* result = nullptr;

    [[nodiscard]] bool is(std::string_view id) const { return calculator != nullptr && calculator->id() == id; }
};
using StudyResults = ByStage<StageResult>;

/// A chuck needs no clamping device, and a screw nothing to drive it.
[[nodiscard]] bool stageApplies(StudyStage stage, const StudyResults& earlier);

/// The calculator to begin a stage with.
[[nodiscard]] std::string usualCalculator(StudyStage stage, const StudyResults& earlier);

} // namespace swarf
