#include "exchange/files.h"
#include "support/paths.h"
#include "support/readers.h"

#include <QDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

/// A "seed" is a sound file for the fuzzer to start from; any other is one that it found a fault with.
TEST(Readers, AcceptTheirSeedsAndSurviveWhatFuzzingFound)
{
    for (const Reader& reader : readers()) {
        const QFileInfoList files =
            QDir(sourcePath(QStringLiteral("tests/data/fuzz/") + reader.name)).entryInfoList(QDir::Files);
        EXPECT_FALSE(files.isEmpty()) << reader.name;
        for (const QFileInfo& file : files) {
            SCOPED_TRACE(qPrintable(file.filePath()));
            bool accepted = false;
            EXPECT_NO_THROW(accepted = reader.accepts(readFile(file.filePath())));
            EXPECT_TRUE(accepted || !file.fileName().startsWith(u"seed"));
        }
    }
}

} // namespace
} // namespace swarf::test
