#include "exchange/library/exported_files.h"

#include <set>

namespace swarf {

QByteArray asciiJson(const std::string& json)
{
    QByteArray bytes;
    for (const QChar letter : QString::fromStdString(json)) {
        if (letter.unicode() < 0x7f)
            bytes += letter.toLatin1();
        else
            bytes += "\\u" + QByteArray::number(letter.unicode(), 16).rightJustified(4, '0');
    }
    return bytes;
}

std::vector<int> distinctToolNumbers(const std::vector<Record>& tools)
{
    constexpr double highest = 99999;
    std::set<int> taken;
    std::vector<int> numbers;
    for (const Record& tool : tools) {
        const double own = tool["number"].number();
        const bool free = own >= 1 && own <= highest && taken.insert(static_cast<int>(own)).second;
        numbers.push_back(free ? static_cast<int>(own) : 0);
    }
    int next = 1;
    for (int& number : numbers) {
        while (number == 0) {
            number = taken.contains(next) ? 0 : next;
            ++next;
        }
    }
    return numbers;
}

} // namespace swarf
