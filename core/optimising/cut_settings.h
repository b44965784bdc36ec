#pragma once

#include "optimising/cut_ranges.h"

namespace swarf {

/// A value that the machine can be set to, and what to type to get it.
template <class T>
struct CutSetting {
    T real;
    const char* input = nullptr; ///< null for the step's own value
    Ratio typed = 0;             ///< in the input's unit
};

template <class T>
struct CutSettings {
    std::vector<CutSetting<T>> rising;
    Limit ceiling = Limit::None; ///< why there is none higher
};

/// Lists what a step's machine offers within the step's ranges: its steps, or a fine grid where it has none.
class SettingLister {
public:
    /// `context.step` has its speed, feed and depth typed. With `keepOwn` those are listed too, in range or not.
    SettingLister(const StepContext& context, const StepResult& start, const CutRanges& ranges, bool keepOwn);

    [[nodiscard]] CutSettings<CuttingSpeed> speeds() const;
    /// A turn. A table's feed rates give other feeds at each speed.
    [[nodiscard]] CutSettings<Feed> feeds(CuttingSpeed speed) const;
    /// Counts of passes, the fewest first; the ceiling is why there are no fewer.
    [[nodiscard]] CutSettings<int> passes() const;

private:
    [[nodiscard]] std::vector<CutSetting<CuttingSpeed>> steppedSpeeds() const;
    [[nodiscard]] std::vector<CutSetting<CuttingSpeed>> steplessSpeeds() const;
    [[nodiscard]] std::vector<CutSetting<Feed>> spindleFeeds() const;
    [[nodiscard]] std::vector<CutSetting<Feed>> toothFeeds() const;
    [[nodiscard]] std::vector<CutSetting<Feed>> tableFeeds(SpindleSpeed spindle) const;
    [[nodiscard]] Feed ownFeedAt(SpindleSpeed spindle) const;

    const Step& m_step;
    const Machine& m_machine;
    const StepResult& m_start;
    CutRanges m_ranges;
    bool m_keepOwn;
    bool m_milling;
    Length m_circumference;                    ///< cut in one turn or double stroke
    Feed m_askedFeed;                          ///< before the machine's steps
    std::vector<CutSetting<Feed>> m_turnFeeds; ///< those that do not depend on the speed
};

} // namespace swarf
