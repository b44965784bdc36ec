#pragma once

#include "wear/extended_taylor.h"
#include "wear/regression.h"

namespace swarf {

/// One edge run to its end. It has one of the two speeds, and a life or a count of pieces.
struct LifeTest {
    std::optional<CuttingSpeed> cuttingSpeed;
    std::optional<SpindleSpeed> spindleSpeed;
    std::optional<Time> toolLife;
    std::optional<Ratio> pieces;
    std::optional<Feed> feed;
    std::optional<Length> depthOfCut;
};

struct LifeFitJob {
    std::vector<LifeTest> tests;
    Ratio confidence = 0.95;
    std::optional<Length> diameter;
    std::optional<Length> length;
    LifeTest asked; ///< the cut to predict
};

struct LifePrediction {
    double speed = 0; ///< on the scales of the fit
    double life = 0;
    std::optional<CuttingSpeed> cuttingSpeed;
    std::optional<SpindleSpeed> spindleSpeed;
    std::optional<Ratio> pieces;
    std::optional<Time> toolLife;
    std::optional<Time> shortest;
    std::optional<Time> longest;
};

/// The fit's speed is in m/min or else 1/min, and its life in minutes or else only relative; hence plain numbers.
struct LifeFit {
    bool byCuttingSpeed = true;
    bool inMinutes = true;
    std::vector<Observation> observations; ///< ln life against ln speed, then ln feed and ln depth if they vary
    Regression fit;
    Ratio quantile = 0;
    std::vector<double> shownFactors; ///< of the cut that was asked for, else the tests' means

    Ratio exponent = 0;
    std::optional<Ratio> feedExponent;
    std::optional<Ratio> depthExponent;
    std::optional<CuttingSpeed> constant;
    std::optional<Ratio> rSquared;
    std::optional<Ratio> exponentLow;
    std::optional<Ratio> exponentHigh;
    std::optional<LifePrediction> prediction;
};

/// The factor either side of the fitted life within which one new edge will fall.
[[nodiscard]] Ratio spreadOfOneEdge(const Regression& fit, Ratio quantile, const std::vector<double>& factors);

/// Taylor's constants from life tests, with life as the response. Source: Mehta, §4.4 and 4.5; the statistics are ours.
[[nodiscard]] LifeFit fitToolLife(const LifeFitJob& job, Working& work);

} // namespace swarf
