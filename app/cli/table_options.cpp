#include "cli/table_options.h"

#include "base/refusal.h"
#include "exchange/files.h"

namespace swarf {
namespace {

char separatorNamed(const QString& name)
{
    constexpr std::pair<const char*, char> separators[] = {
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}, {"bar", '|'}};
    for (const auto& [word, separator] : separators) {
        if (name == QLatin1String(word) || name == QLatin1Char(separator))
            return separator;
    }
    refuse("separator", msg("The separator must be one of: %1.", "comma, semicolon, tab, space, bar"));
}

DecimalMark decimalMarkNamed(const QString& name)
{
    if (name != u"point" && name != u"comma")
        refuse("decimal", msg("The decimal mark must be one of: %1.", "point, comma"));
    return name == u"point" ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace

std::vector<Option> withTableOptions(std::vector<Option> options)
{
    options.insert(options.end(),
                   {{"sheet", "NAME", msg("The sheet of a workbook; by default the first with a table.")},
                    {"header", "LINE", msg("The line that has the names of the columns; 0 if there is none.")},
                    {"separator", "NAME", msg("One of %1; by default guessed.", "comma, semicolon, tab, space, bar")},
                    {"decimal", "point|comma", msg("Settles what 1,250 and 1.250 mean.")},
                    {"encoding", "NAME", msg("Of a table that is not Unicode, such as windows-1251.")}});
    return options;
}

TableOptions invokedTableOptions(const Invocation& invocation)
{
    TableOptions options{invocation.option("sheet").toStdString(), invocation.option("encoding").toStdString()};
    if (invocation.has("separator"))
        options.separator = separatorNamed(invocation.option("separator"));
    if (invocation.has("decimal"))
        options.decimalMark = decimalMarkNamed(invocation.option("decimal"));
    if (invocation.has("header")) {
        bool isLine = false;
        options.headerLine = invocation.option("header").toUInt(&isLine);
        if (!isLine)
            refuse("header", msg("The line of the names must be a whole number."));
    }
    return options;
}

DataTable invokedTable(const Invocation& invocation, const QString& path)
{
    return readTable(readFile(path), invokedTableOptions(invocation));
}

} // namespace swarf
