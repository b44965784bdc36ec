#include "report/pdf/table.h"

namespace swarf::pdf {

Cell field(const Text& label, const Text& value, Type type)
{
    Cell cell(label, labelType);
    cell.paragraphs.push_back({value.empty() ? notation(" ") : value, type});
    return cell;
}

} // namespace swarf::pdf
