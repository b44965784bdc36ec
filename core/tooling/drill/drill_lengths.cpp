#include "base/refusal.h"
#include "tooling/common/design_tables.h"
#include "tooling/drill/drill_standards.h"

namespace swarf {
namespace {

/// Lengths against the diameter.
struct SeriesLengths {
    DrillSeries series;
    std::vector<TableKnot> flute;
    std::vector<TableKnot> overall; ///< empty for a taper shank, whose length follows from its Morse number
};

/// Mehta, Tables 6.5 and 6.6, shortest first. The book has no carbide drills with a cylindrical shank.
std::vector<SeriesLengths> seriesFor(DrillShank shank, EdgeMaterial material)
{
    if (shank == DrillShank::Cylindrical)
        return {{DrillSeries::Short,
                 {{1, 6}, {1.5, 9}, {2, 12}, {5, 26}, {10, 45}, {15, 55}, {20, 65}},
                 {{1, 32}, {1.5, 36}, {2, 38}, {5, 63}, {10, 90}, {15, 110}, {20, 130}}},
                {DrillSeries::Normal,
                 {{0.25, 3}, {0.5, 6}, {1, 12}, {1.5, 18}, {2, 24}, {5, 52}, {10, 90}, {15, 115}, {20, 140}},
                 {{0.25, 20}, {0.5, 22}, {1, 34}, {1.5, 40}, {2, 50}, {5, 85}, {10, 135}, {15, 170}, {20, 205}}},
                {DrillSeries::Long,
                 {{2, 55}, {5, 85}, {10, 120}, {15, 145}, {20, 165}},
                 {{2, 85}, {5, 130}, {10, 185}, {15, 220}, {20, 255}}}};
    if (material == EdgeMaterial::Carbide)
        return {{DrillSeries::Short, {{10, 60}, {15, 75}, {20, 95}, {25, 115}, {30, 125}}},
                {DrillSeries::Normal, {{10, 90}, {15, 115}, {20, 135}, {25, 160}, {30, 175}}}};
    return {{DrillSeries::Normal,
             {{6, 60},
              {10, 90},
              {15, 115},
              {20, 140},
              {25, 160},
              {30, 175},
              {40, 200},
              {50, 220},
              {60, 235},
              {70, 250},
              {80, 260}}},
            {DrillSeries::Long, {{6, 150}, {10, 170}, {15, 190}, {20, 220}, {25, 245}, {30, 275}}}};
}

/// Mehta, Table 6.7, with the gauge diameters of the Morse tapers.
struct MorseRow {
    double upTo;
    int number;
    double inchesPerFoot;
    double gauge;
    double addition; ///< neck and shank
};
constexpr MorseRow morseRows[] = {{14, 1, 0.5986, 12.065, 80},    {23, 2, 0.5994, 17.780, 100},
                                  {31.5, 3, 0.6023, 23.825, 120}, {50.5, 4, 0.6232, 31.267, 150},
                                  {75, 5, 0.6315, 44.399, 185},   {80, 6, 0.6256, 63.348, 255}};

Length lengthAt(const std::vector<TableKnot>& knots, Length diameter)
{
    return Length(roundNearest(heldBetween(knots, diameter.value())));
}

SeriesLengths chooseSeries(const TwistDrillJob& job, const TwistDrill& drill, Length reach)
{
    const Length diameter = drill.blades.diameter;
    std::vector<SeriesLengths> made = seriesFor(drill.shank, job.toolMaterial);
    Length smallest(made.front().flute.front().key);
    for (const SeriesLengths& each : made)
        smallest = std::min(smallest, Length(each.flute.front().key));
    const Length largest(made.front().flute.back().key);
    std::erase_if(made, [&](const SeriesLengths& each) {
        return exceeds(each.flute.front().key, diameter.value()) || exceeds(diameter.value(), each.flute.back().key);
    });
    if (made.empty())
        refuse(job.shank ? "shank" : "tool_material",
               msg("Drills of this material and shank are listed from %1 to %2, not at %3. Choose another.", smallest,
                   largest, diameter));
    if (job.series) {
        const auto wanted = std::ranges::find(made, *job.series, &SeriesLengths::series);
        if (wanted == made.end())
            refuse("series", msg("That series has no drill of %1 with this shank. Leave the series open.", diameter));
        return *wanted;
    }
    const auto reaches = [&](const SeriesLengths& each) { return !exceeds(reach, lengthAt(each.flute, diameter)); };
    return *std::find_if(made.begin(), made.end() - 1, reaches);
}

/// Returns the length that it adds to the flutes.
Length fitMorseShank(const TwistDrillJob& job, TwistDrill& drill, Working& work)
{
    const Length diameter = drill.blades.diameter;
    const bool heavyCarbide = job.toolMaterial == EdgeMaterial::Carbide && exceeds(diameter, 26_mm);
    const Text name = msg("Morse taper");
    const int number = heavyCarbide ? givenOrEstimated(work, job.morseTaper, name, "No.", 4,
                                                       msg("as the lengths of %1 imply", mehtaTable("6.6")))
                                    : givenOrChosen(work, job.morseTaper, name, "No.",
                                                    firstRowUpTo(morseRows, diameter).number, mehtaTable("6.7"));
    const MorseRow& row = *std::ranges::find(morseRows, number, &MorseRow::number);
    const Angle half = work.step(msg("Half angle of the taper"), "β = atan([tpf]/24)", arcTan(row.inchesPerFoot / 24),
                                 row.inchesPerFoot);
    drill.morse = {number, half, Length(row.gauge)};
    return Length(row.addition);
}

} // namespace

void chooseDrillLengths(const TwistDrillJob& job, TwistDrill& drill, Working& work)
{
    const Length diameter = drill.blades.diameter;
    const bool tapered =
        exceeds(diameter, 14_mm) || (job.toolMaterial == EdgeMaterial::Carbide && !exceeds(10_mm, diameter));
    drill.shank = job.shank.value_or(tapered ? DrillShank::Taper : DrillShank::Cylindrical);
    drill.fluteAllowance = givenOrEstimated(work, job.fluteAllowance, msg("Flute clear of the hole"), "l_a", diameter,
                                            msg("one diameter"));
    const Length reach = work.step(msg("Flute needed"), "l_{min} = [l_h] + [l_a]", job.holeDepth + drill.fluteAllowance,
                                   job.holeDepth, drill.fluteAllowance);
    const SeriesLengths lengths = chooseSeries(job, drill, reach);
    drill.series = lengths.series;

    const bool taper = drill.shank == DrillShank::Taper;
    const Text table = mehtaTable(taper ? "6.6" : "6.5");
    const Length listedFlute = lengthAt(lengths.flute, diameter);
    drill.fluteLength = givenOrChosen(work, job.fluteLength, msg("Flute length"), "l", listedFlute, table);
    const Length shank = taper ? fitMorseShank(job, drill, work) : lengthAt(lengths.overall, diameter) - listedFlute;
    drill.length = givenOrChosen(work, job.length, msg("Overall length"), "L", drill.fluteLength + shank, table);
    if (!exceeds(drill.length, drill.fluteLength))
        refuse("length", msg("The drill must be longer than its flutes, which are %1.", drill.fluteLength));

    const bool couldBeLonger = job.series && !job.fluteLength && drill.series != DrillSeries::Long;
    drill.checks.add(work, MarginKind::Reach, drill.fluteLength / reach - 1, couldBeLonger ? "series" : "flute_length",
                     msg("The hole needs %1 of flute. Take a longer drill, or drill from both ends.", reach));
    if (exceeds(job.holeDepth, 10 * diameter))
        work.warn(msg("The hole is more than ten diameters deep. Peck, or use a deep-hole drill."));
}

} // namespace swarf
