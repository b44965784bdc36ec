#include "tooling/lathe/shank_beam.h"

namespace swarf {

Stress ShankBeam::stress(ShankSize size, Working& work) const
{
    const Text name = msg("Bending stress");
    const auto [width, height] = size;
    if (round)
        return work.step<Stress>(name, "σ = 32·[l]·√([P]² + [Q]²)/(π·[H]³)",
                                 32 * overhang * hypot(force, sideForce) / (pi * cubed(height)), overhang, force,
                                 sideForce, height);
    return work.step<Stress>(name, "σ = 6·[l]·([P]/[H] + [Q]/[B])/([B]·[H])",
                             6 * overhang * (force / height + sideForce / width) / (width * height), overhang, force,
                             height, sideForce, width);
}

Length ShankBeam::deflection(ShankSize size, Working& work) const
{
    const Text name = msg("Deflection of the tip");
    const auto [width, height] = size;
    const auto bending = force * cubed(overhang) / (modulus * width * cubed(height));
    if (round)
        return work.step<Length>(name, "δ = 64·[P]·[l]³/(3·π·[E]·[H]⁴)", 64 / (3 * pi) * bending, force, overhang,
                                 modulus, height);
    return work.step<Length>(name, "δ = 4·[P]·[l]³/([E]·[B]·[H]³)", 4 * bending, force, overhang, modulus, width,
                             height);
}

Length ShankBeam::widthForStress(Stress allowable, Working& work) const
{
    const Text name = msg("Width for strength");
    Working unrecorded = Working::silent();
    const Length width = 1_mm * std::cbrt(stress({1_mm, heightRatio * 1_mm}, unrecorded) / allowable);
    if (round)
        return work.step(name, "B_σ = ∛(32·[l]·√([P]² + [Q]²)/(π·[σ_a]))", width, overhang, force, sideForce,
                         allowable);
    return work.step(name, "B_σ = ∛(6·[l]·([P]/[n] + [Q])/([n]·[σ_a]))", width, overhang, force, heightRatio, sideForce,
                     allowable);
}

Length ShankBeam::widthForDeflection(Length allowable, Working& work) const
{
    const Text name = msg("Width for stiffness");
    Working unrecorded = Working::silent();
    const Length width = 1_mm * std::pow(deflection({1_mm, heightRatio * 1_mm}, unrecorded) / allowable, 0.25);
    if (round)
        return work.step(name, "B_δ = (64·[P]·[l]³/(3·π·[E]·[δ_a]))^{1/4}", width, force, overhang, modulus, allowable);
    return work.step(name, "B_δ = (4·[P]·[l]³/([E]·[n]³·[δ_a]))^{1/4}", width, force, overhang, modulus, heightRatio,
                     allowable);
}

} // namespace swarf
