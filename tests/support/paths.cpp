#include "support/paths.h"

#include <QDir>

namespace swarf::test {

QString sourcePath(const QString& relative)
{
    return QDir(QStringLiteral(SWARF_SOURCE_DIR)).filePath(relative);
}

QString samplePath(const QString& relative)
{
    const QString folder = qEnvironmentVariable("SWARF_SAMPLES");
    return folder.isEmpty() || !QDir(folder).exists(relative) ? QString() : QDir(folder).filePath(relative);
}

} // namespace swarf::test
