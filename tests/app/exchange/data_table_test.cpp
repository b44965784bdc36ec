#include "base/presenter.h"
#include "base/refusal.h"
#include "exchange/files.h"
#include "exchange/table/columns.h"
#include "support/paths.h"

#include <QProcess>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QtEndian>
#include <gtest/gtest.h>

#include <random>

namespace swarf::test {
namespace {

using Numbers = std::vector<double>;

/// A missing number becomes −1, which can be compared.
Numbers numbersIn(const DataTable& table, const std::string& name, Measure measure = Measure::Number)
{
    Numbers numbers = readNumbers(table, {{columnNamed(table, name, "column"), measure}}).front();
    std::ranges::replace_if(numbers, [](double number) { return std::isnan(number); }, -1);
    return numbers;
}

void expectRefusal(const QByteArray& bytes, const std::string& cause, const TableOptions& options = {})
{
    try {
        const DataTable table = readTable(bytes, options);
        std::ignore = readNumbers(table, {{table.columns.size() - 1}});
        ADD_FAILURE() << "not refused: " << cause;
    } catch (const Refusal& refusal) {
        EXPECT_NE(std::string(refusal.what()).find(cause), std::string::npos) << refusal.what();
    }
}

QByteArray workbook()
{
    static const QByteArray bytes = [] {
        const QTemporaryDir folder;
        const QStringList arguments{sourcePath("tests/support/make_workbook.py"), folder.filePath("a.xlsx")};
        // The distribution's openpyxl belongs to the system's Python, which need not be the first on the path.
        if (QProcess::execute("/usr/bin/python3", arguments) != 0)
            QProcess::execute("python3", arguments);
        return readFile(folder.filePath("a.xlsx"));
    }();
    return bytes;
}

/// With the size that the archive states for its last entry changed.
QByteArray claiming(QByteArray zip, quint32 size)
{
    constexpr qsizetype sizeOffset = 24;
    qToLittleEndian(size, zip.data() + zip.lastIndexOf("PK\x01\x02") + sizeOffset);
    return zip;
}

TEST(DataTable, ReadsEverySpellingOfATableAlike)
{
    const QByteArray spellings[] = {
        "time,wear\n1.5,0.1\n3,\n4.5,0.25\n",
        "\xEF\xBB\xBFTime , Wear \r\n1.5, 0.1\r\n\r\n3, n/a\r\n  \r\n4.5, 2.5E-1",
        "time;wear\r1,5;0,1\r3;\r4,5;0,25\r;\r",
        "time\twear\tnote\n1,5\t0,1\t\n3\t\tchipped, a bit\n4,5\t+0,25\t\n",
        "\"time\",\"wear\"\n\"1,5\",\"0,1\"\n\"3\",\"\"\n\"4,5\",\"0,25\"\n",
        "sep=|\ntime|wear\n1.5|0.1\n3|\n4.5|0.25\n",
        "Test 7, dry\n\nOperator:;Lab\nSpeed;180\ntime;wear\nmin;mm\n1,5;0,1\n3;\n4,5;0,25\nTotal;0,35\n",
        "Clock,Microscope\ntime [min],wear (mm)\n1.5,0.1\n3,NaN\ntime [min],wear (mm)\n4.5,0.25\n",
        "```\n# from a script\ntime   wear\n 1,5   0,1\n 3     nan\n 4,5   0,25\n```\n",
        "| time | wear |\n| 1.5 | 0.1 |\n| 3 | |\n| ４.５ | 0.25 |\n",
        QStringEncoder(QStringConverter::Utf16LE,
                       QStringConverter::Flag::WriteBom)(u"time\twear\n1.5\t0.1\n3\t\n4.5\t0.25"),
        QStringEncoder(QStringConverter::Utf16BE)(u"time,wear\n1.5,0.1\n3,\n4.5,0.25"),
        ("LabVIEW Measurement\t\nDecimal_Separator\t,\n***End_of_Header***\t\n\nChannels\t2\nY_Unit_Label\tmin\tmm\n"
         "***End_of_Header***\nX_Value\ttime\twear\tComment\n\t1,500\t0,100\n\t3,000\t\nChannels\t2\nSamples\t1\t1\n"
         "***End_of_Header***\nX_Value\ttime\twear\tComment\n\t4,500\t0,250\n"),
        "DynoWare;Version 3\nSampling rate [Hz]:;10\nCycles:;1\ntime;wear\ns;mm\n1,5;0,1\n3;\nCycle No:;2\n4,5;0,25\n"};
    for (const QByteArray& spelling : spellings) {
        SCOPED_TRACE(spelling.toStdString());
        const DataTable table = readTable(spelling);
        EXPECT_EQ(numbersIn(table, "time"), (Numbers{1.5, 3, 4.5}));
        EXPECT_EQ(numbersIn(table, "wear"), (Numbers{0.1, -1, 0.25}));
    }
}

TEST(DataTable, KeepsTextsAndLineNumbers)
{
    const DataTable table =
        readTable("name,kind\r\n\r\n\"a, \"\"b\"\"\nc\",drill\r\n1/4\" mill,Gro\xCC\x88\xC3\x9F\r\n");
    EXPECT_EQ(table.grid.cell(0, 0), "a, \"b\"\nc");
    EXPECT_EQ(table.grid.cells(1), (Cells{"1/4\" mill", "Größ"}));
    EXPECT_EQ(table.grid.lineOf(0), 3U);
    EXPECT_EQ(table.grid.lineOf(1), 5U);
    EXPECT_EQ(readTable("teeth,gears\n40,20;30;40\n50,25;35;45\n").grid.cell(1, 1), "25;35;45");
}

TEST(DataTable, FindsUnitsAndDoesWithoutNames)
{
    const DataTable table = readTable("t,VB [µm],vc_m_min,Fz\ns,,,[kN]\n1,2,3,4\n");
    EXPECT_EQ(statedUnit(table.columns[0], Measure::Time), "s");
    EXPECT_EQ(statedUnit(table.columns[1], Measure::Length), "µm");
    EXPECT_EQ(statedUnit(table.columns[2], Measure::CuttingSpeed), "m/min");
    EXPECT_EQ(statedUnit(table.columns[3], Measure::Force), "kN");
    EXPECT_EQ(numbersIn(readTable("1\t\n2\t0,2\n3\t0,3\n"), "2"), (Numbers{-1, 0.2, 0.3}));
    EXPECT_EQ(numbersIn(readTable("Fz\n1,5\n2\n"), "Fz"), (Numbers{1.5, 2}));
    EXPECT_EQ(numbersIn(readTable("t,d\n1,2 cm\n2,5\n"), "d", Measure::Length), (Numbers{20, 5}));
    EXPECT_EQ(numbersIn(readTable("140,170\n1,2\n", {.headerLine = 1}), "170"), Numbers{2});
}

TEST(DataTable, SaysHowItReadWhatIsAmbiguous)
{
    const DataTable doubtful = readTable("n;F\n1;1,250\n");
    EXPECT_EQ(numbersIn(doubtful, "F"), Numbers{1.25});
    EXPECT_EQ(doubtful.remarks.size(), 1U);
    EXPECT_EQ(numbersIn(readTable("n;F\n1;1,250\n", {.decimalMark = DecimalMark::Point}), "F"), Numbers{1250});
    EXPECT_EQ(numbersIn(readTable("n;F\n0,5;1.250\n1;2.345,5\n2;1 234,5\n"), "F"), (Numbers{1250, 2345.5, 1234.5}));
    EXPECT_EQ(numbersIn(readTable("n;F\n0.5;1,250\n1;1.250\n"), "F"), (Numbers{1250, 1.25}));

    const QByteArray legacy = "n,name\n1,\xC4\xE0";
    EXPECT_EQ(readTable(legacy).grid.cell(0, 1), "Äà");
    EXPECT_EQ(readTable(legacy).remarks.size(), 1U);
    EXPECT_EQ(readTable(legacy, {.encoding = "windows-1251"}).grid.cell(0, 1), "Да");
    EXPECT_EQ(readTable("n,name\n1,caf\xE9").grid.cell(0, 1), "café");
}

TEST(DataTable, NamesTheCauseOfARefusal)
{
    expectRefusal("", "empty");
    expectRefusal("time,wear\n", "no rows of data");
    expectRefusal("time,wear\n1,0.1\n2,ca. 0.2\n3,0.3\n", "Line 3 has “ca. 0.2”");
    expectRefusal("time,wear\n1,0.1\n2,inf\n3,0.3\n", "Line 3 has “inf”");
    expectRefusal("time,wear\n1,0.1\n2,0,2\n3,0.3\n", "Line 3 has 3 cells");
    expectRefusal("time,wear\n1,5,0,1\n2,5,0,2\n", "both the separator and the decimal mark");
    expectRefusal("DynoWare,Version 3\nSampling rate [Hz]:,2000\nTime,Fz\ns,N\n0,0,1,5\n", "1 channels at 2000 Hz");
    expectRefusal("time,wear\n1,0.1\n2,\"0.2\n3,0.3\n", "line 3 is never closed");
    expectRefusal("a,b\n1," + QByteArray(10001, 'x'), "limit of 10000 characters");
    expectRefusal("1" + QByteArray(20000, ','), "more cells than the limit");
    expectRefusal(QByteArray(200, '\x02'), "not a table");
    expectRefusal("\xD0\xCF\x11\xE0", "old XLS");
    expectRefusal("a\n1\n", "not a known encoding", {.encoding = "klingon"});
}

TEST(DataTable, ReadsAWorkbook)
{
    const DataTable table = readTable(workbook());
    EXPECT_EQ(table.sheets, (std::vector<std::string>{"Cover", "Wear", "Cuts"}));
    EXPECT_EQ(numbersIn(table, "time", Measure::Seconds), (Numbers{90, 180, 25 * 3600}));
    EXPECT_EQ(numbersIn(table, "VB"), (Numbers{100, -1, 1.125}));
    EXPECT_EQ(table.columns[2].unit, "µm");
    EXPECT_EQ(table.grid.cell(0, 3), "größer");
    EXPECT_EQ(table.grid.cell(1, 3), "true");
    EXPECT_EQ(table.grid.cell(2, 3), "2024-05-03");
    EXPECT_EQ(table.grid.lineOf(2), 7U);
    EXPECT_NE(Presenter().plain(readTable(workbook(), {.sheet = "Cuts"}).remarks.at(0)).find("“1.200” in line 4"),
              std::string::npos);
    expectRefusal(workbook(), "Line 3 has “=2*50”", {.sheet = "cuts"});
    expectRefusal(workbook(), "The workbook has: Cover, Wear, Cuts", {.sheet = "Forces"});
}

TEST(DataTable, RefusesAWorkbookThatIsDamagedOrTooLarge)
{
    expectRefusal(workbook().left(1000), "damaged");
    expectRefusal(claiming(workbook(), 300000000), "limit of 256 MB");
    QByteArray understated = workbook();
    constexpr qsizetype sizeBeforeName = 22;
    qToLittleEndian(quint32{10}, understated.data() + understated.lastIndexOf("xl/workbook.xml") - sizeBeforeName);
    expectRefusal(understated, "damaged");
}

TEST(DataTable, ReadsOrRefusesAnyJumble)
{
    const QByteArray pieces[] = {",",   ";", "\t", "\n", "\n", "\r", "\"", " ",    "1",
                                 "250", ".", "-",  "mm", "t:", "(",  ")",  "\xE9", "Total"};
    std::mt19937 random(4);
    for (int trial = 0; trial < 3000; ++trial) {
        QByteArray text;
        while (random() % 25 != 0)
            text += pieces[random() % std::size(pieces)];
        try {
            const DataTable table = readTable(text);
            ASSERT_GT(table.rowCount(), 0U) << text.toStdString();
            EXPECT_EQ(readNumbers(table, {{0, Measure::Length}}).front().size(), table.rowCount());
        } catch (const Refusal& refusal) {
            EXPECT_EQ(refusal.input(), "file");
        }
    }
}

} // namespace
} // namespace swarf::test
