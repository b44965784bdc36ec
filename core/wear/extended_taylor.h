#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

/// v·Tⁿ = C at one feed and depth. Source: Mehta, Eq. 4.9.
struct TaylorLine {
    Ratio exponent = 0;
    CuttingSpeed constant; ///< the speed for a life of one minute

    [[nodiscard]] CuttingSpeed speedFor(Time life) const { return constant / std::pow(life.value(), exponent); }
    [[nodiscard]] Time lifeAt(CuttingSpeed speed) const { return Time(std::pow(constant / speed, 1 / exponent)); }
    /// The same two, with a line of working.
    CuttingSpeed speedFor(Time life, const Text& name, Working& work) const;
    Time lifeAt(CuttingSpeed speed, const Text& name, Working& work) const;
};

/// v·Tⁿ·f^y·t^x = C, with f and t in mm. Source: Mehta, Eq. 4.10.
struct ExtendedTaylor {
    Ratio exponent = 0;
    CuttingSpeed constant;
    Ratio feedExponent = 0;
    Ratio depthExponent = 0;

    /// f^y·t^x.
    [[nodiscard]] Ratio cutTerm(Feed feed, Length depth) const;
    /// The line at this feed and depth, for a work material with this speed factor.
    [[nodiscard]] TaylorLine at(Feed feed, Length depth, Ratio speedFactor, Working& work) const;
};

/// The rows of Mehta, table 4.2: uncoated carbide turning steel of 735 MPa, or grey iron of 190 HB.
enum class TaylorData : std::uint8_t { CarbideSteel10Co, CarbideSteel6Co, CarbideCastIron };

[[nodiscard]] ExtendedTaylor tabulatedTaylor(TaylorData data, Feed feed, Length depth);

/// A law as the user gives it: a row of the table, or else constants.
struct TaylorRequest {
    std::optional<TaylorData> data;
    std::optional<Ratio> exponent;
    std::optional<CuttingSpeed> constant;
    Ratio feedExponent = 0;
    Ratio depthExponent = 0;
    Ratio speedFactor = 1;
};

/// Refuses a request that has neither a row nor both constants.
[[nodiscard]] ExtendedTaylor requestedTaylor(const TaylorRequest& request, Feed feed, Length depth, Working& work);

/// Says so if a row of the table has displaced constants that were given too.
void noteUnusedConstants(const TaylorRequest& request, Working& work);

/// n and C from the fit ln T = a − m·ln v.
[[nodiscard]] Ratio exponentFromSlope(Ratio slope, Working& work);
[[nodiscard]] CuttingSpeed constantFromFit(Ratio intercept, Ratio slope, Working& work);

/// The lives between which Taylor's law is trusted. Engineering default.
inline constexpr Time shortestTaylorLife = 1_min;
inline constexpr Time longestTaylorLife = 1000_min;

void warnOutsideTaylorRange(Time life, Working& work);

} // namespace swarf
