#pragma once

#include "optimising/cut_settings.h"
#include "optimising/cut_trial.h"

#include <array>

namespace swarf {

/// Finds the best of the settings listed for one step.
///
/// At a given number of passes the time goes with 1/(f·v), the force with f^(1 − m_c) and the power with force and
/// speed. So one evaluation of the lightest cut forecasts all the others, and only the best forecast has to be proved.
class CutSearch {
public:
    /// `context.step` has its speed, feed and depth typed. No faults are accepted but the `tolerated`, which are
    /// sorted.
    CutSearch(const StepContext& context, const CutJudge& judge, const SettingLister& lister, const PartLimits& part,
              std::vector<std::string_view> tolerated);

    /// Empty if no sound cut scores below `toBeat`.
    [[nodiscard]] std::optional<CutTrial> best(Ratio toBeat) const;

    /// In the order of `CutValue`.
    [[nodiscard]] std::array<Limit, 3> limitsOf(const CutTrial& chosen) const;

private:
    struct Cell {
        CutSetting<CuttingSpeed> speed;
        CutSetting<Feed> feed;
        Ratio force = 0; ///< in proportion
        std::optional<Time> life;
    };

    struct Forecast {
        Ratio score = 0;
        Limit broken = Limit::None;
    };

    [[nodiscard]] Cell cellAt(const CutSetting<CuttingSpeed>& speed, const CutSetting<Feed>& feed) const;
    [[nodiscard]] Step stepAt(const Cell& cell, const CutSetting<int>& passes) const;
    [[nodiscard]] Forecast forecast(const Cell& cell, const Cell& known, const CutTrial& trial) const;
    [[nodiscard]] Limit overload(const CutLoad& load, Ratio force, Ratio speed) const;
    [[nodiscard]] Limit reasonAgainst(const Forecast& bolder, const CutTrial& chosen) const;
    [[nodiscard]] std::optional<CutTrial> proved(std::vector<std::pair<Ratio, const Cell*>> hopes,
                                                 const CutSetting<int>& passes, Ratio toBeat) const;

    const StepContext& m_context;
    const CutJudge& m_judge;
    const SettingLister& m_lister;
    const PartLimits& m_part;
    std::vector<std::string_view> m_tolerated;
    CutSettings<CuttingSpeed> m_speeds;
    CutSettings<int> m_passes;
    std::vector<Cell> m_cells;
};

} // namespace swarf
