#include "common/shell.h"

#include "report/wording.h"

namespace swarf {

Presenter Shell::presenter() const
{
    return presenterFor(units());
}

} // namespace swarf
