#include "tooling/mill/face_mill.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

struct ListedMill {
    double diameter;
    int teeth;
    int coarseTeeth;
    double bore;
    double length;
};

constexpr ListedMill solidMills[] = {
    {40, 10, 10, 16, 32}, {50, 12, 12, 22, 36}, {63, 14, 8, 27, 40}, {80, 16, 10, 32, 45}, {100, 18, 12, 32, 50}};

/// The book prints the 125 mm cutter 10 long, between neighbours of 40 and 45.
constexpr ListedMill insertedHssMills[] = {{80, 10, 10, 27, 36},  {100, 10, 10, 32, 40}, {125, 14, 14, 40, 40},
                                           {160, 16, 16, 50, 45}, {200, 20, 20, 50, 45}, {250, 26, 26, 50, 45}};

/// The book starts at 80 mm; the three smaller ones follow common shell mills.
constexpr ListedMill carbideMills[] = {{40, 4, 4, 16, 40},    {50, 4, 4, 22, 40},    {63, 5, 5, 22, 40},
                                       {80, 8, 8, 27, 34},    {100, 8, 8, 32, 50},   {125, 8, 8, 40, 55},
                                       {160, 10, 10, 50, 60}, {200, 12, 12, 50, 60}, {250, 14, 14, 50, 75}};

struct MillFamily {
    std::span<const ListedMill> sizes;
    Ratio shortest; ///< the usual length, as a share of the diameter
    Ratio longest;
};

MillFamily familyOf(EdgeMaterial material, MillConstruction construction)
{
    if (material == EdgeMaterial::Carbide)
        return {carbideMills, 0.25, 0.5};
    return construction == MillConstruction::Solid ? MillFamily{solidMills, 0.5, 0.8}
                                                   : MillFamily{insertedHssMills, 0.2, 0.5};
}

const ListedMill& listedFor(const FaceMillJob& job, std::span<const ListedMill> sizes, Length required)
{
    const double wanted = job.diameter.value_or(required).value();
    const auto covers = [&](const ListedMill& each) { return !exceeds(wanted, each.diameter); };
    const ListedMill& listed = *std::find_if(sizes.begin(), sizes.end() - 1, covers);
    if (job.diameter && !nearlyEqual(wanted, listed.diameter)) {
        std::vector<Text> diameters;
        for (const ListedMill& each : sizes)
            diameters.push_back(textOf(Length(each.diameter)));
        refuse("diameter", msg("This kind of cutter is made in these sizes: %1.", Text::list(diameters)));
    }
    if (!exceeds(listed.diameter, job.width.value()))
        refuse("width_of_cut",
               msg("A cutter of %1 cannot cover %2 in one pass. Take several passes or a larger cutter.",
                   Length(listed.diameter), job.width));
    return listed;
}

int teethByFormula(const MillToothRequest& request, Length diameter, bool coarse, Working& work)
{
    const Text name = msg("Teeth by the formula");
    if (request.toolMaterial == EdgeMaterial::Hss) {
        const Ratio factor = coarse ? 1.2 : 2;
        return work.step(name, "Z_f = round([K]·√[D])", roundNearest(factor * sqrt(diameter.value())), factor,
                         diameter);
    }
    if (request.metal.isCastIron())
        return work.step(name, "Z_f = round(0.1·[D])", roundNearest(0.1 * diameter.value()), diameter);
    const int extra = exceeds(diameter, 200_mm) ? 2 : 0;
    return work.step(name, extra > 0 ? "Z_f = round(0.04·[D]) + 2" : "Z_f = round(0.04·[D])",
                     roundNearest(0.04 * diameter.value()) + extra, diameter);
}

void takeListedSize(const FaceMillJob& job, const ListedMill& listed, FaceMill& mill, Working& work)
{
    const MillToothRequest& request = job.request;
    const bool carbide = request.toolMaterial == EdgeMaterial::Carbide;
    const Length diameter(listed.diameter);
    const bool inBook = !carbide || diameter >= 80_mm;
    const Text origin = inBook ? msg("Mehta, Tables 6.10 to 6.13") : msg("common shell mills");
    const auto choose = inBook ? givenOrChosen<Length> : givenOrEstimated<Length>;
    mill.circle.diameter = choose(work, job.diameter, msg("Diameter"), "D", diameter, origin);
    mill.bore = choose(work, job.bore, msg("Bore"), "d", Length(listed.bore), origin);
    if (exceeds(mill.bore, 0.6 * diameter))
        refuse("bore_diameter", msg("The bore of this cutter can be at most %1.", 0.6 * diameter));
    mill.length = choose(work, job.length, msg("Length"), "L", Length(listed.length), origin);

    const bool coarse = request.stage == CutterDuty::Rough && diameter >= 63_mm;
    mill.tableTeeth = coarse ? listed.coarseTeeth : listed.teeth;
    mill.formulaTeeth = teethByFormula(request, diameter, coarse, work);
    const bool byFormula = carbide && request.metal.isCastIron();
    mill.circle.teeth =
        givenOrChosen(work, job.teeth, msg("Teeth"), "Z", byFormula ? mill.formulaTeeth : mill.tableTeeth,
                      byFormula ? msg("the formula, as the table is for steel") : origin);
}

} // namespace

FaceMill designFaceMill(const FaceMillJob& job, Working& work)
{
    const bool hss = job.request.toolMaterial == EdgeMaterial::Hss;
    FaceMill mill;
    mill.diameterRatio =
        givenOrChosen(work, job.diameterRatio, msg("Diameter to width"), "c", hss ? 1.1 : 1.4, mehtaSection("6.4.2"));
    mill.requiredDiameter = work.step(msg("Diameter needed"), "D_{min} = [c]·[B]", mill.diameterRatio * job.width,
                                      mill.diameterRatio, job.width);
    mill.construction = job.request.constructionAt(job.diameter.value_or(mill.requiredDiameter), largestSolidFaceMill);
    const MillFamily family = familyOf(job.request.toolMaterial, mill.construction);
    takeListedSize(job, listedFor(job, family.sizes, mill.requiredDiameter), mill, work);

    const auto [diameter, teeth] = mill.circle;
    mill.lengthRange = {family.shortest * diameter, family.longest * diameter};
    mill.circle.workOutPitch(work);
    mill.teethInCut = work.step(msg("Teeth in the cut"), "Z_c = [Z]·asin([B]/[D])/180°",
                                teeth * arcSin(job.width / diameter) / 180_deg, teeth, job.width, diameter);
    mill.teeth = faceMillTeeth(job.request, mill.construction, work);
    const Length least = (hss ? 1.1 : 1.2) * job.width;
    mill.checks.add(work, MarginKind::Coverage, diameter / least - 1, job.diameter ? "diameter" : "width_of_cut",
                    msg("Take a cutter of at least %1, or cut the width in two passes.", least));
    return mill;
}

} // namespace swarf
