#include "catalog/define.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/fit_drawings.h"

namespace swarf {
namespace {

void testColumns(Inputs& in, ForceTest& test)
{
    in.add("feed", test.feed, msg("Feed"), "f");
    in.add("depth_of_cut", test.depthOfCut, msg("Depth of cut"), "t");
    in.required("cutting_force", test.cuttingForce, msg("Cutting force"), "F_c");
    in.add("uncut_thickness", test.uncutThickness, msg("Uncut thickness"), "h");
    in.add("width_of_cut", test.widthOfCut, msg("Uncut width"), "b");
    in.oneOf({"feed", "uncut_thickness"});
    in.oneOf({"depth_of_cut", "width_of_cut"});
}

void inputs(Inputs& in, KienzleFitJob& job)
{
    in.section(msg("Tests"));
    in.table<testColumns>("tests", job.tests, msg("Measured cuts"))
        .required()
        .items(2, 10000)
        .help(msg("Each needs a feed or an uncut thickness, a depth or an uncut width, and the force."));
    leadAngleInput(in, job.cuttingEdgeAngle);
}

void pointColumns(Outputs& out, const FittedForceTest& point)
{
    out.add("uncut_thickness", point.thickness, msg("Uncut thickness"), "h");
    out.add("uncut_width", point.width, msg("Uncut width"), "b");
    out.add("specific_cutting_force", point.specificForce, msg("Specific cutting force"), "k_c");
    out.add("fitted_force", point.fittedForce, msg("Force by the line"), "F_c");
}

void outputs(Outputs& out, const KienzleFit& fit)
{
    out.add("unit_cutting_force", fit.law.unitForce, msg("Unit cutting force"), "k_{c1.1}").headline();
    out.add("thickness_exponent", fit.law.exponent, msg("Thickness exponent"), "m_c").headline();
    out.add("r_squared", fit.rSquared, msg("Goodness of fit, of ln k_c"), "R²").headline();
    out.table<pointColumns>("points", fit.points, msg("The tests"));
}

Text answer(const KienzleFitJob& /*job*/, const KienzleFit& fit)
{
    return msg("The tests give k_{c1.1} = %1 and m_c = %2.", fit.law.unitForce, fit.law.exponent);
}

} // namespace

Calculator kienzleFitCalculator()
{
    const auto test = [](double feed, double force) {
        return Record{{"feed", feed}, {"depth_of_cut", 2}, {"cutting_force", force}};
    };
    return define<inputs, fitKienzle, outputs, answer, drawKienzleFit>({
        .id = "force.fit",
        .title = msg("Kienzle constants from tests"),
        .question = msg("I have measured the force at several feeds. What are my material’s constants?"),
        .source = msg("The law of Kienzle and Victor, fitted by least squares on logarithms"),
        .keywords = msg("Kienzle fit kc1.1 mc exponent measured dynamometer feed series regression"),
        .guidance = msg("On log-log axes the law is a straight line: its slope is the exponent, and its height at 1 mm "
                        "the unit force. That point usually lies beyond the tests, so spread the feeds widely. The "
                        "forces of this example are made up."),
        .example = {{"tests",
                     List{test(0.08, 455), test(0.12, 605), test(0.2, 925), test(0.3, 1240), test(0.45, 1720)}},
                    {"cutting_edge_angle", 75}},
    });
}

} // namespace swarf
