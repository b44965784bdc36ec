#include "common/dialogs.h"

#include "base/refusal.h"
#include "exchange/files.h"
#include "report/wording.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace swarf {
namespace {

constexpr const char* folderSetting = "window/folder";

void showFailure(QWidget* parent, const QString& reason)
{
    QMessageBox box(QMessageBox::Warning, QCoreApplication::applicationName(), reason, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

QString firstExtension(const QString& filter)
{
    return filter.section(QStringLiteral("*."), 1, 1).section(u')', 0, 0).trimmed();
}

QString withoutPathCharacters(QString name)
{
    for (const QChar forbidden : QStringLiteral("/\\:*?\"<>|"))
        name.replace(forbidden, u'-');
    return name;
}

QString chosenPath(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(folderSetting, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

bool attempt(QWidget* parent, const std::function<void()>& action)
{
    try {
        action();
        return true;
    } catch (const Refusal& refusal) {
        showFailure(parent, plainString(refusal.message(), presenterFor({})));
    } catch (const std::exception& failure) {
        showFailure(parent, QString::fromUtf8(failure.what()));
    }
    return false;
}

bool confirm(QWidget* parent, const QString& question, const QString& verb)
{
    QMessageBox box(QMessageBox::Question, QCoreApplication::applicationName(), question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* agree = box.addButton(verb, QMessageBox::AcceptRole);
    box.exec();
    return box.clickedButton() == agree;
}

QString askSavePath(QWidget* parent, const QString& suggestedName, const QString& filters)
{
    QFileDialog dialog(parent, {}, QSettings().value(folderSetting).toString(), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(firstExtension(filters));
    dialog.selectFile(withoutPathCharacters(suggestedName));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&dialog](const QString& filter) { dialog.setDefaultSuffix(firstExtension(filter)); });
    return chosenPath(dialog);
}

QString askOpenPath(QWidget* parent, const QString& filters)
{
    QFileDialog dialog(parent, {}, QSettings().value(folderSetting).toString(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

bool saveAs(QWidget* parent, const QString& suggestedName, const QString& filters,
            const std::function<QByteArray(const QString& extension)>& content)
{
    const QString path = askSavePath(parent, suggestedName, filters);
    return !path.isEmpty() && attempt(parent, [&] {
        const QString extension = QFileInfo(path).suffix().toLower();
        if (!filters.contains(QStringLiteral("*.%1)").arg(extension)) &&
            !filters.contains(QStringLiteral("*.%1 ").arg(extension)))
            refuse("output", msg("This cannot be saved as “.%1”. End the name in “.%2”.", verbatim(extension),
                                 verbatim(firstExtension(filters))));
        writeFile(path, content(extension));
    });
}

} // namespace swarf
