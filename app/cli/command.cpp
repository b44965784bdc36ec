#include "cli/command.h"

#include "base/refusal.h"
#include "exchange/files.h"

#include <QFileInfo>

namespace swarf {

bool Invocation::has(const char* name) const
{
    return options.contains(QLatin1String(name));
}

QString Invocation::option(const char* name) const
{
    const QStringList values = options.value(QLatin1String(name));
    return values.isEmpty() ? QString() : values.last();
}

QString Invocation::requiredOption(const char* name) const
{
    if (option(name).isEmpty())
        refuse(name, msg("The option --%1 is needed. See --help.", name));
    return option(name);
}

QString Invocation::argument(qsizetype index, const char* name) const
{
    if (index >= arguments.size())
        refuse(name, msg("The %1 is missing from the command. See --help.", name));
    return arguments[index];
}

Option outputOption()
{
    return {"output", "FILE", msg("The file to write.")};
}

Reply writeOutput(const Invocation& invocation, const QByteArray& bytes)
{
    const QString path = invocation.requiredOption("output");
    writeFile(path, bytes);
    return {Record{{"output", path.toStdString()}},
            invocation.presenter.plain(msg("Wrote %1", path.toStdString())) + "\n"};
}

QString outputFormat(const Invocation& invocation, const QStringList& known)
{
    QString format = QFileInfo(invocation.requiredOption("output")).suffix().toLower();
    if (!known.contains(format))
        refuse("output",
               msg("The output file’s name must end in one of: %1.", ("." + known.join(u", .")).toStdString()));
    return format;
}

} // namespace swarf
