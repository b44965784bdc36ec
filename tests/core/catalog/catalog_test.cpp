#include "catalog/catalog.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(Catalog, ListsEachCalculatorUnderItsOwnId)
{
    for (const Calculator& calculator : allCalculators())
        EXPECT_EQ(calculatorNamed(calculator.id()).id(), calculator.id());
    EXPECT_EQ(findCalculator("lathe"), nullptr);
}

} // namespace
} // namespace swarf::test
