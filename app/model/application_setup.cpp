#include "model/application_setup.h"

#include <QCoreApplication>

#include <clocale>

// Outside the namespace, as Q_INIT_RESOURCE demands. A static library's resources are not linked in unless named.
static void loadResources()
{
    Q_INIT_RESOURCE(swarf);
}

namespace swarf {

void setUpApplication()
{
    // Qt adopts the user's C locale, under which C libraries would read and write "1,5".
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName(QStringLiteral("Swarf"));
    QCoreApplication::setApplicationName(QStringLiteral("Swarf"));
    QCoreApplication::setApplicationVersion(QStringLiteral(SWARF_VERSION));
    loadResources();
}

} // namespace swarf
