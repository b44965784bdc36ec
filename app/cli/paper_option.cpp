#include "cli/paper_option.h"

#include "base/refusal.h"

namespace swarf {

Option paperOption()
{
    return {"paper", "SIZE", msg("For a PDF: a4 (the default) or letter.")};
}

pdf::Paper invokedPaper(const Invocation& invocation)
{
    const QString name = invocation.option("paper").toLower();
    if (name == u"letter")
        return pdf::Paper::Letter;
    if (invocation.has("paper") && name != u"a4")
        refuse("paper", msg("The paper is a4 or letter, not “%1”.", invocation.option("paper").toStdString()));
    return pdf::Paper::A4;
}

} // namespace swarf
