#include "cli/dispatch.h"
#include "exchange/files.h"
#include "report/worked_solution.h"
#include "support/calculating.h"
#include "support/pdf_reading.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

using namespace pdf;

Document blankDocument(PageSetup setup = {})
{
    return {{.title = notation("Trial"), .kind = notation("List")}, {}, setup};
}

Table numberedRows(int count)
{
    Table table{{{notation("Item")}, {notation("Length"), Align::Right}}};
    for (int row = 1; row <= count; ++row)
        table.rows.push_back({{notation("<%1>", row), textOf(25.4_mm)}});
    return table;
}

TEST(PdfDocument, RepeatsColumnHeadsNumbersItsSheetsAndLosesNoRow)
{
    Document document = blankDocument();
    document.table(numberedRows(120));
    const QStringList pages = pdfPages(document.pdf());
    ASSERT_EQ(pages.size(), 3);
    for (int page = 0; page < 3; ++page)
        EXPECT_TRUE(pages[page].contains(QString("Sheet %1 of 3 Item Length").arg(page + 1)))
            << qPrintable(pages[page]);
    for (int row = 1; row <= 120; ++row)
        EXPECT_EQ(pages.join(u' ').count(QString("<%1> 25.4 mm").arg(row)), 1) << row;
}

TEST(PdfDocument, PrintsAUsersWordsAsTypedAndSearchable)
{
    const std::string typed = "<b>Вал</b> & =1+1 a_b^2 %1 fine ⌀8";
    Document document = blankDocument();
    document.paragraph(Text::verbatim(typed));
    EXPECT_NE(pdfText(document.pdf()).find(typed), std::string::npos);
}

TEST(PdfDocument, WrapsAnEndlessWordOverSheetsWithoutLosingALetter)
{
    const Text endless = Text::verbatim(QString(10000, u'Ж').toStdString());
    Document document({.title = notation("Trial")}, {});
    document.table({{{notation("A")}, {notation("B")}}, {Row{{endless, notation("beside")}}}});
    EXPECT_GT(document.sheetCount(), 1);
    EXPECT_EQ(pdfPages(document.pdf()).join(u' ').count(u'Ж'), 10000);
    EXPECT_EQ(document.faults(), std::vector<std::string>());
}

TEST(PdfDocument, GivesInFullATitleThatItsBoxCannotHold)
{
    const std::string title = QString("long ").repeated(200).toStdString() + "end";
    const Document document({.title = Text::verbatim(title)}, {});
    EXPECT_NE(pdfText(document.pdf()).find(title), std::string::npos);
}

TEST(PdfDocument, AnEndlessColumnHeadLeavesRoomForTheRows)
{
    Table table = numberedRows(3);
    table.columns[0].heading = Text::verbatim(QString("head ").repeated(2000).toStdString());
    Document document = blankDocument();
    document.table(table);
    EXPECT_EQ(document.sheetCount(), 1);
    EXPECT_EQ(document.faults(), std::vector<std::string>());
}

TEST(PdfDocument, KeepsAHeadingWithWhatFollows)
{
    Document document = blankDocument();
    document.paragraph(notation("first"));
    document.space(document.roomLeft() - 40);
    document.heading(notation("Sketch"));
    document.drawing(calculate("lathe.turning", {{"diameter", 50}, {"cutting_speed", 90}}).drawing(), 100);
    const QStringList pages = pdfPages(document.pdf());
    ASSERT_EQ(pages.size(), 2);
    EXPECT_FALSE(pages[0].contains("Sketch"));
    EXPECT_TRUE(pages[1].contains("Sketch"));
}

TEST(PdfDocument, AStatedScaleIsTrueOnThePaper)
{
    Scene scene;
    scene.add(Path::polygon({{0, 0}, {254, 0}, {254, 40}, {0, 40}}), {Pen::None, Ink::Normal, Fill::Solid});
    Document document = blankDocument({Paper::Letter});
    document.drawing(Drawing().add({}, scene), 100, DrawingScale::Stated);
    const QByteArray bytes = document.pdf();
    EXPECT_NE(pdfText(bytes).find("Scale 1:2"), std::string::npos);

    const QImage page = pdfImage(bytes, 1, 100);
    EXPECT_EQ(page.size(), QSize(850, 1100));
    int dark = 0;
    for (int x = 0; x < page.width(); ++x)
        dark += qGray(page.pixel(x, 300)) < 128 ? 1 : 0;
    EXPECT_NEAR(dark, 500, 2); // 10 inches at 1:2
}

TEST(PdfDocument, HeedsADevicesPageRange)
{
    Document document = blankDocument();
    document.table(numberedRows(120));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageRanges(QPageRanges::fromString("2"));
    ASSERT_TRUE(document.print(writer));
    const QStringList pages = pdfPages(buffer.data());
    ASSERT_EQ(pages.size(), 1);
    EXPECT_TRUE(pages[0].contains("Sheet 2 of 3"));
}

TEST(WorkedSolution, EveryExampleFitsItsSheets)
{
    for (const Calculator& calculator : allCalculators()) {
        const Document document = workedSolution(calculator, calculator.run(calculator.info().example), {});
        EXPECT_EQ(document.faults(), std::vector<std::string>()) << calculator.id();
    }
}

TEST(WorkedSolution, TheDrawCommandWritesIt)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.pdf");
    ASSERT_EQ(runCommandLine({"draw", "lathe.turning", "diameter=50", "cutting_speed=100", "-o", path}).exitCode, 0);
    const std::string text = pdfText(readFile(path));
    for (const char* expected : {"Worked solution", "⌀50", "1000·100/(π·50) = 636.62 1/min", "Source: Mehta"})
        EXPECT_NE(text.find(expected), std::string::npos) << expected << " in " << text;
}

} // namespace
} // namespace swarf::test
