#include "exchange/plan_file.h"

#include "base/refusal.h"
#include "exchange/files.h"
#include "exchange/json.h"

#include <QDir>

namespace swarf {

Plan readPlanFile(const QString& path, const LibrarySource& library)
{
    const Value file = parseJson(unicodeText(readFile(path)), "file");
    // Loading the library first would open a database that most plans do not need, so its refusal is told apart here.
    std::exception_ptr libraryFault;
    const auto watchedLibrary = [&]() -> const Library& {
        try {
            return library();
        } catch (const Refusal&) {
            libraryFault = std::current_exception();
            throw;
        }
    };
    try {
        return planFrom(file, watchedLibrary);
    } catch (const Refusal& fault) {
        if (libraryFault)
            std::rethrow_exception(libraryFault);
        if (fault.input() == "format" || fault.input() == "version")
            throw;
        refuse(fault.input(), msg("In the plan’s %1: %2", fault.input(), fault.message()));
    }
}

QByteArray planFileBytes(const Plan& plan)
{
    return QByteArray::fromStdString(writeJson(recordOf(plan))).trimmed() + '\n';
}

QStringList examplePlanPaths()
{
    QStringList paths;
    for (const QFileInfo& file : QDir(QStringLiteral(":/examples")).entryInfoList(QDir::Files, QDir::Name))
        paths.append(file.filePath());
    return paths;
}

} // namespace swarf
