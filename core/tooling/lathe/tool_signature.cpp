#include "tooling/lathe/tool_signature.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// From 0° to 180°.
Angle angleOfCotangent(Ratio cotangent)
{
    return 90_deg - arcTan(cotangent);
}

/// Works out an angle unless it was given.
template <class... Operands>
void fill(std::optional<Angle>& angle, Working& work, const Text& name, std::string_view equation, Angle value,
          Operands... operands)
{
    if (!angle)
        angle = work.step(name, equation, value, operands...);
}

/// The face is a plane, so each rake is linear in its two slopes: back·tan γ_b + side·tan γ_s = tangent.
struct FaceSlope {
    const char* input;
    Ratio back;
    Ratio side;
    Ratio tangent;
};

std::vector<FaceSlope> givenSlopes(const SignatureAngles& tool)
{
    const Angle edge = *tool.cuttingEdge;
    std::vector<FaceSlope> slopes;
    if (tool.backRake)
        slopes.push_back({"back_rake_angle", 1, 0, tan(*tool.backRake)});
    if (tool.sideRake)
        slopes.push_back({"side_rake_angle", 0, 1, tan(*tool.sideRake)});
    if (tool.rake)
        slopes.push_back({"rake_angle", cos(edge), sin(edge), tan(*tool.rake)});
    if (tool.inclination)
        slopes.push_back({"inclination_angle", sin(edge), -cos(edge), tan(*tool.inclination)});
    if (tool.normalRake && !tool.inclination)
        refuse("normal_rake_angle", msg("The normal rake fixes the face only together with the inclination."));
    if (tool.normalRake)
        slopes.push_back({"normal_rake_angle", cos(edge), sin(edge), tan(*tool.normalRake) / cos(*tool.inclination)});
    if (slopes.size() != 2)
        refuse(slopes.empty() ? "rake_angle" : slopes.back().input,
               msg("Give exactly two of back rake, side rake, orthogonal rake, normal rake and inclination, not %1.",
                   slopes.size()));
    return slopes;
}

void solveFace(SignatureAngles& tool, Working& work)
{
    const std::vector<FaceSlope> slopes = givenSlopes(tool);
    const FaceSlope& one = slopes.front();
    const FaceSlope& other = slopes.back();
    const Angle edge = *tool.cuttingEdge;
    const Ratio determinant = one.back * other.side - one.side * other.back;
    if (abs(determinant) < slack)
        refuse(other.input, msg("With the edge at %1 these two rakes lie in one plane. Give another pair.", edge));
    const Angle back = arcTan((one.tangent * other.side - one.side * other.tangent) / determinant);
    const Angle side = arcTan((one.back * other.tangent - one.tangent * other.back) / determinant);
    const Angle rake = arcTan(cos(edge) * tan(back) + sin(edge) * tan(side));
    const Angle inclination = arcTan(sin(edge) * tan(back) - cos(edge) * tan(side));

    // The working takes the step to the orthogonal system first, from whichever pair was given.
    if (tool.backRake && tool.sideRake)
        fill(tool.rake, work, msg("Orthogonal rake"), "γ_o = atan(cos[φ]·tan[γ_b] + sin[φ]·tan[γ_s])", rake, edge, back,
             side);
    else if (tool.normalRake)
        fill(tool.rake, work, msg("Orthogonal rake"), "γ_o = atan(tan[γ_n]/cos[λ])", rake, *tool.normalRake,
             inclination);
    else if (tool.backRake && tool.inclination)
        fill(tool.rake, work, msg("Orthogonal rake"), "γ_o = atan((tan[γ_b] − sin[φ]·tan[λ])/cos[φ])", rake, back, edge,
             inclination);
    else
        fill(tool.rake, work, msg("Orthogonal rake"), "γ_o = atan((tan[γ_s] + cos[φ]·tan[λ])/sin[φ])", rake, side, edge,
             inclination);
    if (tool.backRake && !tool.sideRake)
        fill(tool.inclination, work, msg("Inclination"), "λ = atan((tan[γ_b] − cos[φ]·tan[γ_o])/sin[φ])", inclination,
             back, edge, rake);
    else if (!tool.backRake)
        fill(tool.inclination, work, msg("Inclination"), "λ = atan((sin[φ]·tan[γ_o] − tan[γ_s])/cos[φ])", inclination,
             edge, rake, side);
    fill(tool.inclination, work, msg("Inclination"), "λ = atan(sin[φ]·tan[γ_b] − cos[φ]·tan[γ_s])", inclination, edge,
         back, side);
    fill(tool.backRake, work, msg("Back rake"), "γ_b = atan(cos[φ]·tan[γ_o] + sin[φ]·tan[λ])", back, edge, rake,
         inclination);
    fill(tool.sideRake, work, msg("Side rake"), "γ_s = atan(sin[φ]·tan[γ_o] − cos[φ]·tan[λ])", side, edge, rake,
         inclination);
    fill(tool.normalRake, work, msg("Normal rake"), "γ_n = atan(tan[γ_o]·cos[λ])", arcTan(tan(rake) * cos(inclination)),
         rake, inclination);
}

/// The name of the clearance that was given; null if none was.
const char* givenClearance(const SignatureAngles& tool)
{
    if (tool.clearance && (tool.sideClearance || tool.normalClearance))
        refuse("clearance_angle", msg("Give only one of the orthogonal, side and normal clearances."));
    if (tool.sideClearance && tool.normalClearance)
        refuse("normal_clearance_angle", msg("Give only one of the orthogonal, side and normal clearances."));
    if (tool.clearance)
        return "clearance_angle";
    if (tool.sideClearance)
        return "side_clearance_angle";
    return tool.normalClearance ? "normal_clearance_angle" : nullptr;
}

void solveMainFlank(ToolSignature& result, Working& work)
{
    SignatureAngles& tool = result.angles;
    const char* const given = givenClearance(tool);
    if (given == nullptr)
        return;
    const Angle edge = *tool.cuttingEdge;
    const Angle inclination = *tool.inclination;
    const Text name = msg("Orthogonal clearance");
    if (tool.sideClearance)
        fill(tool.clearance, work, name, "α_o = acot((cot[α_s] + cos[φ]·tan[λ])/sin[φ])",
             angleOfCotangent((cot(*tool.sideClearance) + cos(edge) * tan(inclination)) / sin(edge)),
             *tool.sideClearance, edge, inclination);
    if (tool.normalClearance)
        fill(tool.clearance, work, name, "α_o = acot(cot[α_n]/cos[λ])",
             angleOfCotangent(cot(*tool.normalClearance) / cos(inclination)), *tool.normalClearance, inclination);
    const Angle clearance = *tool.clearance;
    fill(tool.sideClearance, work, msg("Side clearance"), "α_s = acot(sin[φ]·cot[α_o] − cos[φ]·tan[λ])",
         angleOfCotangent(sin(edge) * cot(clearance) - cos(edge) * tan(inclination)), edge, clearance, inclination);
    fill(tool.normalClearance, work, msg("Normal clearance"), "α_n = acot(cot[α_o]·cos[λ])",
         angleOfCotangent(cot(clearance) * cos(inclination)), clearance, inclination);
    fill(result.backClearance, work, msg("Back clearance"), "α_b = acot(cos[φ]·cot[α_o] + sin[φ]·tan[λ])",
         angleOfCotangent(cos(edge) * cot(clearance) + sin(edge) * tan(inclination)), edge, clearance, inclination);
    fill(result.wedgeAngle, work, msg("Wedge angle"), "β = 90° − [γ_o] − [α_o]", 90_deg - *tool.rake - clearance,
         *tool.rake, clearance);
    if (!exceeds(*result.wedgeAngle, 0_deg))
        refuse(given, msg("A rake of %1 and a clearance of %2 leave no wedge. Reduce one.", *tool.rake, clearance));
}

void solveMinorFlank(ToolSignature& result, Working& work)
{
    SignatureAngles& tool = result.angles;
    if (tool.endClearance && tool.minorClearance)
        refuse("minor_clearance_angle", msg("Give only one of the end clearance and the minor clearance."));
    if (!tool.minorCuttingEdge) {
        if (tool.endClearance || tool.minorClearance)
            refuse("minor_cutting_edge_angle", msg("A clearance of the minor flank needs the minor edge’s angle."));
        return;
    }
    const Angle minor = *tool.minorCuttingEdge;
    fill(result.noseAngle, work, msg("Nose angle"), "ε = 180° − [φ] − [φ′]", 180_deg - *tool.cuttingEdge - minor,
         *tool.cuttingEdge, minor);
    if (!exceeds(*result.noseAngle, 0_deg))
        refuse("minor_cutting_edge_angle",
               msg("Edges at %1 and %2 leave no nose. Reduce one.", *tool.cuttingEdge, minor));
    fill(result.minorInclination, work, msg("Inclination of the minor edge"),
         "λ′ = atan(cos[φ′]·tan[γ_s] + sin[φ′]·tan[γ_b])",
         arcTan(cos(minor) * tan(*tool.sideRake) + sin(minor) * tan(*tool.backRake)), minor, *tool.sideRake,
         *tool.backRake);
    const Angle inclination = *result.minorInclination;
    if (tool.endClearance)
        fill(tool.minorClearance, work, msg("Minor clearance"), "α′_o = acot((cot[α_e] − sin[φ′]·tan[λ′])/cos[φ′])",
             angleOfCotangent((cot(*tool.endClearance) - sin(minor) * tan(inclination)) / cos(minor)),
             *tool.endClearance, minor, inclination);
    else if (tool.minorClearance)
        fill(tool.endClearance, work, msg("End clearance"), "α_e = acot(cos[φ′]·cot[α′_o] + sin[φ′]·tan[λ′])",
             angleOfCotangent(cos(minor) * cot(*tool.minorClearance) + sin(minor) * tan(inclination)), minor,
             *tool.minorClearance, inclination);
}

void solveEdge(SignatureAngles& tool, Working& work)
{
    if (tool.cuttingEdge.has_value() == tool.sideCuttingEdge.has_value())
        refuse("cutting_edge_angle",
               msg("Give a signature, or one of the cutting edge angle and the side cutting edge angle."));
    if (tool.cuttingEdge)
        fill(tool.sideCuttingEdge, work, msg("Side cutting edge angle"), "φ_s = 90° − [φ]", 90_deg - *tool.cuttingEdge,
             *tool.cuttingEdge);
    fill(tool.cuttingEdge, work, msg("Cutting edge angle"), "φ = 90° − [φ_s]", 90_deg - *tool.sideCuttingEdge,
         *tool.sideCuttingEdge);
}

ToolSignature solve(const SignatureAngles& given, Working& work)
{
    ToolSignature result{.angles = given};
    SignatureAngles& tool = result.angles;
    solveEdge(tool, work);
    solveFace(tool, work);
    result.steepestRake =
        work.step(msg("Steepest rake"), "γ_{max} = atan(√(tan²[γ_b] + tan²[γ_s]))",
                  arcTan(hypot(tan(*tool.backRake), tan(*tool.sideRake))), *tool.backRake, *tool.sideRake);
    solveMainFlank(result, work);
    solveMinorFlank(result, work);
    if (tool.clearance && tool.endClearance && tool.noseRadius) {
        result.asa = {tool.backRake->value(),      tool.sideRake->value(),         tool.endClearance->value(),
                      tool.sideClearance->value(), tool.minorCuttingEdge->value(), tool.sideCuttingEdge->value(),
                      tool.noseRadius->value()};
        result.orthogonal = {tool.inclination->value(),      tool.rake->value(),
                             tool.clearance->value(),        tool.minorClearance->value(),
                             tool.minorCuttingEdge->value(), tool.cuttingEdge->value(),
                             tool.noseRadius->value()};
    }
    return result;
}

SignatureAngles anglesOf(const std::vector<Ratio>& numbers, SignatureSystem system)
{
    const auto rakeAt = [&](std::size_t place) {
        if (abs(numbers.at(place)) > 60)
            refuse("signature", msg("Number %1 of the signature must be from −60 to 60.", place + 1));
        return Angle(numbers.at(place));
    };
    const auto angleAt = [&](std::size_t place, int above, int below) {
        if (numbers.at(place) <= above || numbers.at(place) >= below)
            refuse("signature", msg("Number %1 of the signature must lie between %2 and %3.", place + 1, above, below));
        return Angle(numbers.at(place));
    };
    if (numbers.at(6) < 0)
        refuse("signature", msg("The last number of the signature, the nose radius, cannot be negative."));
    SignatureAngles tool{.minorCuttingEdge = angleAt(4, 0, 90), .noseRadius = Length(numbers.at(6))};
    const bool asa = system == SignatureSystem::Asa;
    (asa ? tool.backRake : tool.inclination) = rakeAt(0);
    (asa ? tool.sideRake : tool.rake) = rakeAt(1);
    (asa ? tool.endClearance : tool.clearance) = angleAt(2, 0, 90);
    (asa ? tool.sideClearance : tool.minorClearance) = angleAt(3, 0, 90);
    (asa ? tool.sideCuttingEdge : tool.cuttingEdge) = asa ? angleAt(5, -90, 90) : angleAt(5, 0, 180);
    return tool;
}

} // namespace

ToolSignature convertSignature(const SignatureJob& job, Working& work)
{
    if (job.signature.empty())
        return solve(job.angles, work);
    if (job.angles != SignatureAngles{})
        refuse("signature", msg("Give a signature or separate angles, not both."));
    try {
        return solve(anglesOf(job.signature, job.system), work);
    } catch (const Refusal& fault) {
        refuse("signature", fault.message());
    }
}

} // namespace swarf
