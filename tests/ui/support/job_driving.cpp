#include "ui/support/job_driving.h"

#include "exchange/files.h"
#include "ui/support/driving.h"

#include <QTemporaryDir>

namespace swarf::test {

void addToPlan(QWidget& page)
{
    whenDialogOpens([](QWidget& dialog) {
        screenshot(dialog, "add-to-plan");
        click(dialog, "plan.add");
    });
    click(page, "add_to_plan");
}

QByteArray printedPdf(QWidget& page, const QString& button)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("printed.pdf");
    whenDialogOpens([&](QWidget& preview) {
        screenshot(preview, "print-preview");
        whenAskedForFile(path);
        click(preview, "save_pdf");
    });
    click(page, button);
    return readFile(path);
}

} // namespace swarf::test
