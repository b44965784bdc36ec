#include "exchange/lesson_file.h"

#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

std::string refusalOf(const char* file)
{
    return refusalMessage([&] { std::ignore = readLesson(file); });
}

TEST(LessonFile, ReadsTheFirstVersionAndWritesItBack)
{
    const LessonState state = readLesson(R"({"format": "swarf-lesson", "version": 1, "lesson": "chip.breaker",
        "calculator": "chip.breaker", "inputs": {"feed": 0.3}, "pinned": {"feed": 0.1}})");
    EXPECT_EQ(state.inputs["feed"].number(), 0.3);
    EXPECT_EQ(state.pinned["feed"].number(), 0.1);
    EXPECT_TRUE(readLesson(writeLesson(state)) == state);
}

TEST(LessonFile, SaysWhyAFileCannotBeOpened)
{
    EXPECT_TRUE(refusalOf("[1, 2]").starts_with("This is not a lesson"));
    EXPECT_TRUE(refusalOf(R"({"format": "swarf-lesson", "version": 2})").ends_with("Update Swarf to open it."));
    EXPECT_TRUE(refusalOf(R"({"format": "swarf-lesson", "version": 1})").starts_with("This lesson is damaged"));
    EXPECT_TRUE(refusalOf(R"({"format": "swarf-lesson", "calculator": "chip.breaker", "inputs": {"fed": 1}})")
                    .starts_with("The lesson has an input “fed”"));
}

} // namespace
} // namespace swarf::test
