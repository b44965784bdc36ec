#include "report/text_table.h"

#include "base/strings.h"

#include <algorithm>

namespace swarf {

std::string alignedColumns(const std::vector<TextRow>& rows, std::size_t indent)
{
    constexpr std::size_t gap = 2;
    std::vector<std::size_t> widths;
    for (const TextRow& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], characterCount(row[column]));
    }
    std::string text;
    for (const TextRow& row : rows) {
        std::string line(indent, ' ');
        for (std::size_t column = 0; column < row.size(); ++column)
            line.append(row[column]).append(widths[column] + gap - characterCount(row[column]), ' ');
        line.erase(line.find_last_not_of(' ') + 1);
        text.append(line).append("\n");
    }
    return text;
}

} // namespace swarf
