#pragma once

#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/json.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {

/// Runs the library's commands on a database of its own.
class LibraryCommands : public testing::Test {
protected:
    Value run(QStringList words, int exitCode = 0) const
    {
        const Outcome outcome = runCommandLine(words << "--json" << "--db" << database);
        EXPECT_EQ(outcome.exitCode, exitCode) << outcome.output;
        return parseJson(outcome.output, "reply");
    }

    QString file(const QString& name, const QByteArray& bytes) const
    {
        writeFile(folder.filePath(name), bytes);
        return folder.filePath(name);
    }

    /// Imports the file, keeps the `reply`, and gives the records that the library has gained.
    List imported(const QString& kind, const QString& path, const QStringList& options = {})
    {
        reply = run(QStringList{"library", "import", kind, path} + options);
        const List all = run({"library", "list", kind}).list();
        return {all.end() - static_cast<std::ptrdiff_t>(reply["imported"].number()), all.end()};
    }

    /// The input under which the import is refused.
    std::string refusal(const QString& kind, const QString& path, const QStringList& options = {}) const
    {
        return run(QStringList{"library", "import", kind, path} + options, 2)["error"]["input"].text();
    }

    [[nodiscard]] std::vector<int> linesOf(const char* remarks) const
    {
        std::vector<int> lines;
        for (const Value& remark : reply[remarks].list()) {
            if (remark["line"].number() > 0)
                lines.push_back(static_cast<int>(remark["line"].number()));
        }
        return lines;
    }

    /// Exactly, so that 3.175 has stayed 3.175. A null stands for a field that must be absent.
    static void expectFields(const Value& record, const char* json)
    {
        const Value expected = parseJson(json, "expected");
        for (const Field& field : expected.record())
            EXPECT_EQ(writeJson(record[field.name]), writeJson(field.value))
                << field.name << " of " << record["name"].text();
    }

    QTemporaryDir folder;
    QString database = folder.filePath("shop.db");
    Value reply;
};

} // namespace swarf::test
