#include "classroom/kienzle_dialog.h"
#include "classroom/lesson.h"
#include "classroom/measurement_imports.h"
#include "classroom/merchant_figure.h"

namespace swarf {
namespace {

Lesson merchantLesson()
{
    Lesson lesson = lessonOn(
        "mechanics.merchant",
        {{"rake_angle", -30, 45}, {"shear_angle", 5, 55}, {"cutting_force", 200, 4000}, {"thrust_force", -1000, 3000}});
    lesson.makeFigure = [](JobPage& page) { return new MerchantFigure(page); };
    return lesson;
}

Lesson fitLesson()
{
    Lesson lesson = lessonOn("force.fit", {{"cutting_edge_angle", 30, 95}});
    lesson.job.customise = [](JobPage& page) {
        offerForceTestImport(page);
        KienzleDialog::offerOn(page);
    };
    return lesson;
}

} // namespace

Chapter chipChapter()
{
    return {msg("The chip"),
            {lessonOn("chip.section", {}),
             lessonOn("chip.formation", {{"rake_angle", -25, 40}, {"chip_thickness"}, {"uncut_thickness"}}),
             lessonOn("mechanics.built_up_edge", {{"cutting_speed", 1, 120}, {"brittle"}, {"interrupted"}}),
             lessonOn("chip.breaker", {{"scheme"}, {"breaker_distance"}, {"breaker_height"}, {"feed"}})}};
}

Chapter forcesChapter()
{
    return {
        msg("Forces and power"),
        {merchantLesson(),
         lessonOn("mechanics.predict",
                  {{"theory"}, {"rake_angle", -20, 35}, {"friction_coefficient", 0, 1.5}, {"shear_stress"}}),
         withLibraryMaterial(
             lessonOn("mechanics.shear_stress", {{"method"}, {"tensile_strength"}, {"elongation"}, {"hardness"}})),
         lessonOn("mechanics.oblique",
                  {{"inclination_angle", -40, 40}, {"cutting_edge_angle", 30, 110}, {"feed_force"}, {"radial_force"}}),
         lessonOn("force.turning", {{"feed"}, {"depth_of_cut"}, {"chart_variable"}}),
         withLibraryMaterial(lessonOn("force.kienzle", {{"feed"}, {"depth_of_cut"}, {"rake_angle"}, {"wear_factor"}})),
         fitLesson(), withLibraryMaterial(lessonOn("force.drilling", {{"diameter"}, {"feed"}, {"cutting_speed"}})),
         lessonOn("force.milling", {{"direction"}, {"depth_of_cut", 1, 40}, {"feed_per_tooth"}, {"width_of_cut"}}),
         withLibraryMaterial(lessonOn("force.power", {})),
         lessonOn("mechanics.chatter",
                  {{"spindle_speed", 2000, 15000}, {"width_of_cut", 0.5, 18}, {"stiffness"}, {"damping_ratio"}})}};
}

} // namespace swarf
