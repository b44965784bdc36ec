#include "wear/heat_partition.h"

namespace swarf {

HeatPartition partitionHeat(const HeatPartitionJob& job, Working& work)
{
    struct Shares {
        Ratio chip;
        Ratio work;
        Ratio tool;
        Ratio surroundings;
    };
    constexpr Shares table[] = {{0.71, 0.26, 0.019, 0.011}, {0.42, 0.50, 0.015, 0.065}, {0.21, 0.73, 0.022, 0.038}};
    const Shares& shares = table[static_cast<std::size_t>(job.material)];

    const auto power = work.step<Power>(msg("Power, all of it heat"), "P = [F_c]·[v]/60000",
                                        job.cuttingForce * job.cuttingSpeed, job.cuttingForce, job.cuttingSpeed);
    const auto part = [&](const Text& name, Ratio share) {
        return work.step(name, "Q = [k]·[P]", share * power, share, power);
    };
    work.note(msg("These fixed shares ignore the speed and suit only slow cuts: the faster the cut, the more the chip "
                  "carries off. In aluminium at 600 m/min they leave 73 % in the work, where the temperatures of the "
                  "cut give about 20 %."));
    return {power, part(msg("Heat to the chip"), shares.chip), part(msg("Heat to the work"), shares.work),
            part(msg("Heat to the tool"), shares.tool), part(msg("Heat to the surroundings"), shares.surroundings)};
}

} // namespace swarf
