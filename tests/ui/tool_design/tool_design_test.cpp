#include "catalog/catalog.h"
#include "common/drawing_view.h"
#include "common/input_form.h"
#include "exchange/dxf/dxf_reader.h"
#include "exchange/files.h"
#include "job/job_page.h"
#include "model/workspace.h"
#include "planning/evaluation.h"
#include "support/pdf_reading.h"
#include "tool_design/tool_design_tab.h"
#include "ui/support/job_driving.h"
#include "ui/support/test_window.h"

#include <QDialog>
#include <QLineEdit>
#include <QTest>

#include <algorithm>

namespace swarf::test {
namespace {

/// A DXF of lines through `corners`, in the unit that `unitCode` is for $INSUNITS.
QByteArray dxfOf(const std::vector<Point>& corners, int unitCode)
{
    QString text =
        QString("0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n%1\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n").arg(unitCode);
    for (std::size_t index = 1; index < corners.size(); ++index) {
        const Point from = corners[index - 1];
        const Point to = corners[index];
        text += QString("0\nLINE\n8\n0\n10\n%1\n20\n%2\n11\n%3\n21\n%4\n").arg(from.x).arg(from.y).arg(to.x).arg(to.y);
    }
    return (text + "0\nENDSEC\n0\nEOF\n").toLatin1();
}

class ToolDesign : public testing::Test {
protected:
    static Value output(const JobPage& page, const char* name)
    {
        if (page.session().result() == nullptr)
            throw Refusal(*page.session().refusal());
        return page.session().result()->outputs[name];
    }

    QByteArray exported(JobPage& page, const QString& action, const QString& fileName) const
    {
        whenAskedForFile(window.file(fileName));
        trigger(page, action);
        return readFile(window.file(fileName));
    }

    void readContour(JobPage& page, const QByteArray& bytes, const std::function<void(QWidget&)>& inDialog) const
    {
        writeFile(window.file("part.dxf"), bytes);
        whenAskedForFile(window.file("part.dxf"));
        whenDialogOpens(inDialog);
        click(page, "read_dxf");
    }

    static void addToLibrary(JobPage& page, const QString& name)
    {
        whenDialogOpens([&](QWidget& editor) {
            type(editor, "name", name);
            screenshot(editor, "tool-design-library");
            click(editor, "save");
        });
        click(page, "add_to_library");
    }

    static void useInPlan(JobPage& page, const std::function<void(QWidget&)>& answer)
    {
        whenDialogOpens([&](QWidget& dialog) {
            answer(dialog);
            whenDialogOpens([](QWidget& destination) { click(destination, "plan.add"); });
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        click(page, "add_to_plan");
    }

    [[nodiscard]] const Plan& plan() const { return window.workspace().document()->plan(); }

    TestWindow window{{toolDesignTab()}};
};

TEST_F(ToolDesign, OffersEveryToolAndOpensOnAWorkedExample)
{
    const std::vector<JobSpec> jobs = toolDesignTab().jobs;
    for (const Calculator& calculator : allCalculators()) {
        const std::string_view id = calculator.id();
        if (!id.starts_with("design.") && !id.starts_with("geometry.") && !id.starts_with("threading."))
            continue;
        const auto offers = [&](const JobSpec& job) { return variantFor(completed(job), id, {}).has_value(); };
        EXPECT_TRUE(std::ranges::any_of(jobs, offers)) << id;
    }
    for (const JobSpec& job : jobs) {
        const std::string id = completed(job).id;
        const JobPage& page = window.openJob(id);
        ASSERT_NE(page.session().result(), nullptr) << id;
        EXPECT_TRUE(page.session().result()->working.warnings().empty()) << id;
        screenshot(window, "tool-design-" + QString::fromStdString(id));
    }
}

TEST_F(ToolDesign, TheMaterialIsPickedOnceForEveryTool)
{
    pick(window.openJob("design.drill"), "pick.material", "free-cutting brass");
    EXPECT_EQ(output(window.openJob("design.drill"), "helix_angle"), 10);
    EXPECT_EQ(output(window.openJob("design.form_tool"), "rake_angle"), 0);
    EXPECT_EQ(window.openJob("design.tap").session().result()->inputs["material"], "bronze_brass");
}

TEST_F(ToolDesign, AMaterialThatTheTablesLackIsNotGuessedAt)
{
    JobPage& page = window.openJob("design.drill");
    pick(page, "pick.material", "Ti-6Al-4V");
    ASSERT_NE(page.session().refusal(), nullptr);
    EXPECT_EQ(page.session().refusal()->input(), "material");
    EXPECT_FALSE(find(page, "export").isEnabled());
    EXPECT_FALSE(find(page, "add_to_library").isEnabled());
}

TEST_F(ToolDesign, AChosenValueShowsItsSourceAndGivesWay)
{
    JobPage& page = window.openJob("design.drill");
    EXPECT_TRUE(textOf(page, "helix_angle.note").contains("Table 5.1"));
    EXPECT_TRUE(textOf(page, "shank").contains("Morse taper"));
    type(page, "helix_angle", "45");
    EXPECT_NEAR(output(page, "flute_lead").number(), pi * 23.5, 1e-9);
    type(page, "helix_angle", "");
    EXPECT_EQ(output(page, "helix_angle"), 30);
}

TEST_F(ToolDesign, DraggingTheToolOffCentreChangesItsAngles)
{
    JobPage& page = window.openJob("geometry.working_angles");
    DrawingView& view = page.drawingView();
    type(page, "height_offset", "-0.5");
    settle();
    drag(view, view.handlePlace("height_offset").value(), view.placeOf({20, -3}));
    EXPECT_NEAR(page.session().values()["height_offset"].number(), -3, 0.3);
    EXPECT_LT(output(page, "working_rake_angle").number(), 10);
}

TEST_F(ToolDesign, ASignatureCanBeGivenAsSeparateAngles)
{
    JobPage& page = window.openJob("geometry.signature");
    choose(page, "variant", "Separate angles");
    type(page, "cutting_edge_angle", "90");
    EXPECT_NEAR(output(page, "rake_angle").number(), 14, 1e-9);
    EXPECT_NEAR(output(page, "inclination_angle").number(), 8, 1e-9);
}

TEST_F(ToolDesign, AContourInInchesIsReadFromADxf)
{
    constexpr int inches = 1;
    JobPage& page = window.openJob("design.form_tool");
    readContour(page, dxfOf({{0, 0.5}, {0.25, 0.5}, {0.75, 0.625}, {1, 0.625}}, inches), [](QWidget& dialog) {
        EXPECT_TRUE(textOf(dialog, "contour.remarks").contains("inch"));
        screenshot(dialog, "tool-design-contour");
        click(dialog, "contour.use");
    });
    EXPECT_NEAR(output(page, "width").number(), 25.4, 1e-6);
    EXPECT_NEAR(output(page, "profile_depth").number(), 3.175, 1e-6);
}

TEST_F(ToolDesign, AFileThatIsNoDxfLeavesTheContourAsItWas)
{
    JobPage& page = window.openJob("design.form_tool");
    const Value before = page.session().values()["profile"];
    for (const char* bytes : {"", "position,diameter\n0,20\n"}) {
        QString message;
        readContour(page, bytes, [&](QWidget& box) { message = textOf(box, "qt_msgbox_label"); });
        EXPECT_FALSE(message.isEmpty());
        EXPECT_EQ(page.session().values()["profile"], before);
    }
}

TEST_F(ToolDesign, TheProfileIsExportedAsDxfAndCsv)
{
    JobPage& page = window.openJob("design.form_tool");
    const double depth = output(page, "tool_depth").number();
    const DxfDrawing drawing = readDxf(exported(page, "export_dxf", "tool.dxf"));
    const auto isProfile = [&](const DxfCurve& curve) {
        const Box box = curve.path.bounds();
        return !curve.path.closed && abs(box.width() - 32) < 1e-6 && abs(box.height() - depth) < 1e-6;
    };
    EXPECT_TRUE(std::ranges::any_of(drawing.curves, isProfile));

    const QByteArrayList lines = exported(page, "export_points", "tool.csv").trimmed().split('\n');
    ASSERT_EQ(lines.size(), output(page, "points").list().size() + 1);
    EXPECT_NEAR(lines[1].split(',').at(3).toDouble(), depth, 1e-6);
}

TEST_F(ToolDesign, TheToolSheetHasTheTitleBlockAndTheWorkingOnRequest)
{
    JobPage& page = window.openJob("design.drill");
    pick(page, "pick.material", "EN 8");
    const std::string plain = pdfText(printedPdf(page));
    EXPECT_NE(plain.find("Twist drill ⌀23.5"), std::string::npos);
    EXPECT_NE(plain.find("1040"), std::string::npos);
    EXPECT_EQ(plain.find("Factor for the web"), std::string::npos);

    whenDialogOpens([](QWidget& preview) {
        click(preview, "sheet.working");
        whenDialogOpens([](QWidget& block) {
            find<QLineEdit>(block, "sheet.number").setText("<b>T-104</b>");
            click(block, "sheet.ok");
        });
        click(preview, "sheet.title_block");
        screenshot(preview, "tool-design-sheet");
    });
    click(page, "print");
    const std::string full = pdfText(printedPdf(page));
    EXPECT_NE(full.find("<b>T-104</b>"), std::string::npos);
    EXPECT_NE(full.find("Factor for the web"), std::string::npos);
}

TEST_F(ToolDesign, ADesignSavedByNameReopens)
{
    type(window.openJob("design.form_tool"), "rake_angle", "17");
    const Value points = output(window.openJob("design.form_tool"), "points");
    whenDialogOpens([](QWidget& dialog) {
        find<QLineEdit>(dialog).setText("Pulley groove");
        static_cast<QDialog&>(dialog).accept();
    });
    trigger(window.openJob("design.form_tool"), "save_job");
    window.restart();
    JobPage& page = window.openJob("design.form_tool");
    ASSERT_NE(output(page, "points"), points);
    trigger(page, "open_job");
    QTest::keyClick(&find(page, "search"), Qt::Key_Return);
    EXPECT_EQ(output(page, "points"), points);
}

TEST_F(ToolDesign, AToolInTheLibraryReopensItsDesign)
{
    type(window.openJob("design.face_mill"), "width_of_cut", "140");
    addToLibrary(window.openJob("design.face_mill"), "Big face mill");
    window.restart();
    const std::vector<Tool>& tools = window.workspace().library().tools;
    const auto saved = std::ranges::find(tools, "Big face mill", &Tool::name);
    ASSERT_NE(saved, tools.end());
    EXPECT_EQ(saved->diameter, 200_mm);

    JobPage& other = window.openJob("design.drill");
    trigger(other, "open_design");
    QTest::keyClick(&find(other, "search"), Qt::Key_Return);
    EXPECT_EQ(output(find<JobPage>(window), "diameter"), 200);
}

TEST_F(ToolDesign, ADesignedCutterMakesAStepOfThePlan)
{
    JobPage& page = window.openJob("design.plain_mill");
    pick(page, "pick.material", "EN 8");
    addToLibrary(page, "Slab cutter");
    useInPlan(page, [](QWidget& dialog) {
        click(dialog, "next");
        EXPECT_TRUE(dialog.isVisible()) << "the length is needed";
        screenshot(dialog, "tool-design-cut");
        type(dialog, "length", "200");
        click(dialog, "with_drawing");
    });
    const Operation& operation = plan().operations.at(0);
    EXPECT_EQ(findById(plan().tools, operation.steps.at(0).tool)->name, "Slab cutter");
    EXPECT_EQ(operation.setups.at(0).calc, "design.plain_mill");
    const Evaluation evaluation = evaluate(plan());
    ASSERT_TRUE(evaluation.complete);
    EXPECT_EQ(evaluation.step({0, 0}).result.value().inputs["diameter"], output(page, "diameter"));
    EXPECT_EQ(evaluation.step({0, 0}).result.value().inputs["teeth"], output(page, "teeth"));
}

TEST_F(ToolDesign, TwoDesignsOfOneNameStayTwoToolsInThePlan)
{
    JobPage& page = window.openJob("design.drill");
    pick(page, "pick.material", "EN 8");
    for (const char* angle : {"118", "135"}) {
        type(page, "point_angle", angle);
        useInPlan(page, [](QWidget&) {});
    }
    ASSERT_EQ(plan().tools.size(), 2U);
    EXPECT_EQ(plan().tools.back().pointAngle, 135_deg);
}

} // namespace
} // namespace swarf::test
