#include "catalog/catalog.h"
#include "job/job_page.h"
#include "shell/job_search.h"
#include "shell/tabs.h"
#include "ui/support/test_window.h"

#include <QTest>

#include <set>

namespace swarf::test {
namespace {

TEST(MainWindow, FindsAJobByShopWordsWithoutBuildingOtherTabs)
{
    int built = 0;
    const auto counted = [&](Shell&, const TabSpec&) {
        ++built;
        return new QWidget;
    };
    TestWindow window(
        {{"first", msg("First"), {}, counted},
         {"second", msg("Second"), {}, counted},
         {"mill",
          msg("Mill"),
          {{.title = msg("Cut gear teeth"), .keywords = msg("sprocket"), .calc = "indexing.divisions"}}}});
    QTest::keyClick(&window.widget(), Qt::Key_K, Qt::ControlModifier);
    type(window, "search", "Sprockets");
    screenshot(*find(window, "search").window(), "search");
    QTest::keyClick(&find(window, "search"), Qt::Key_Return);
    EXPECT_EQ(find<JobPage>(window).session().variant().calc, "indexing.divisions");
    EXPECT_EQ(built, 1);
    EXPECT_TRUE(find<JobPage>(window).isAncestorOf(window.widget().focusWidget()));
}

TEST(MainWindow, ACalculatorWithoutAJobOpensInAPlainPage)
{
    const TestWindow window{std::vector<TabSpec>()};
    const JobPage& first = window.openJob("force.kienzle");
    EXPECT_TRUE(window.openJob("tolerance.fit").isVisible());
    EXPECT_EQ(&window.openJob("force.kienzle"), &first);
    EXPECT_EQ(window.shell().open("no.such"), nullptr);
}

TEST(MainWindow, RemembersTheUnits)
{
    TestWindow window{std::vector<TabSpec>()};
    trigger(window, "Inch");
    window.restart();
    EXPECT_EQ(textOf(window, "units"), "Inch");
}

TEST(MainWindow, EveryPageThatTheSearchOffersOpensOnAResultAndFits)
{
    const TestWindow window;
    std::set<QString> ids;
    for (const SearchEntry& entry : searchEntries(standardTabs())) {
        SCOPED_TRACE(entry.id.toStdString());
        EXPECT_TRUE(ids.insert(entry.id).second);
        const QWidget& page = window.open(entry.id.toStdString());
        if (const auto* job = dynamic_cast<const JobPage*>(&page)) {
            EXPECT_NE(job->session().result(), nullptr);
        }
        EXPECT_EQ(window.widget().size(), QSize(1366, 768));
        if (qEnvironmentVariableIsSet("SWARF_SCREENSHOTS"))
            screenshot(window, "page-" + entry.id);
    }
    EXPECT_GE(ids.size(), allCalculators().size());
}

TEST(Search, PutsTheTitleBeforeKeywordsAndForgivesSpelling)
{
    const std::vector<SearchEntry> entries{
        {"a", "Steel 1045", "C45 · 1.0503", "thread"}, {"b", "Cut a thread"}, {"c", "Fräser ⌀6.8", "EN8"}};
    using Places = std::vector<std::size_t>;
    EXPECT_EQ(matchingEntries(entries, "thread"), (Places{1, 0}));
    EXPECT_EQ(matchingEntries(entries, "how to cut threads"), Places{1});
    EXPECT_EQ(matchingEntries(entries, "1.0503"), Places{0});
    EXPECT_EQ(matchingEntries(entries, "fraser 6,8"), Places{2});
    EXPECT_EQ(matchingEntries(entries, "en 8"), Places{2});
    EXPECT_EQ(matchingEntries(entries, "zinc"), Places{});
}

} // namespace
} // namespace swarf::test
