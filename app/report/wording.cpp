#include "report/wording.h"

#include "base/markup.h"

#include <QCoreApplication>

namespace swarf {

Presenter presenterFor(UnitSystem units)
{
    return {units, [](const char* source) { return QCoreApplication::translate("swarf", source).toStdString(); }};
}

QString plainString(const Text& text, const Presenter& presenter)
{
    return QString::fromStdString(presenter.plain(text));
}

QString htmlString(const Text& text, const Presenter& presenter)
{
    return QString::fromStdString(htmlText(presenter.marked(text)));
}

Text verbatim(const QString& words)
{
    return Text::verbatim(words.toStdString());
}

} // namespace swarf
