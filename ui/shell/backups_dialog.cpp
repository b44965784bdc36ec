#include "shell/backups_dialog.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/difference_view.h"
#include "common/text_label.h"
#include "model/workspace.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>

namespace swarf {
namespace {

QString timeOf(const Backup& backup)
{
    return backup.made.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss");
}

} // namespace

BackupsDialog::BackupsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace),
      m_list(columnList("backups", tr("Backups"), {tr("Made"), tr("Size")}, 0)), m_outcome((new TextLabel)->banner())
{
    setWindowTitle(tr("Backups"));
    m_outcome->setObjectName("outcome");
    m_outcome->hide();
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text, void (BackupsDialog::*action)()) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, action] { attempt(this, [&] { (this->*action)(); }); });
        buttons->addWidget(button);
        return button;
    };
    addButton("back_up", tr("Back up now"), &BackupsDialog::backUpNow);
    addButton("check", tr("Check the database"), &BackupsDialog::check);
    m_restore = addButton("restore", tr("Restore…"), &BackupsDialog::restoreSelected);
    addButton("restore_file", tr("Restore from a file…"), &BackupsDialog::restoreFromFile);
    buttons->addStretch(1);
    addButton("close", tr("Close"), &BackupsDialog::reject);

    const QString folder = QDir::toNativeSeparators(backupFolder(workspace.store().path()));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        (new TextLabel(tr("The library and all plans are backed up every hour in which they change, to %1. "
                          "Copy that folder to another disk from time to time.")
                           .arg(folder)))
            ->wrapping());
    layout->addWidget(m_list, 1);
    layout->addWidget(m_outcome);
    layout->addLayout(buttons);
    resize(QSize(44, 26) * fontMetrics().height());
    fill();
}

bool BackupsDialog::offerRecovery(const QString& database)
{
    if (backupsOf(database).empty())
        return false;
    QString damage;
    try {
        damage = damageIn(database);
    } catch (const Refusal&) {
        // Locked or forbidden is not damaged, and opening the database says which.
        return false;
    }
    const std::optional<Backup> good = damage.isEmpty() ? std::nullopt : lastGoodBackup(database);
    const QString question =
        tr("The database “%1” is damaged: %2.\n\nThe last good backup is of %3. Restore it? What is left "
           "of the damaged file is kept beside it.");
    if (!good ||
        !confirm(nullptr, question.arg(QDir::toNativeSeparators(database), damage, timeOf(*good)), tr("Restore")))
        return false;
    restoreBackup(database, good->path);
    return true;
}

void BackupsDialog::fill()
{
    m_backups = backupsOf(m_workspace.store().path());
    m_list->clear();
    for (const Backup& backup : m_backups)
        m_list->addTopLevelItem(new QTreeWidgetItem(
            {timeOf(backup), QLocale().formattedDataSize(backup.bytes, 1, QLocale::DataSizeSIFormat)}));
    m_list->setCurrentItem(m_list->topLevelItem(0));
    m_restore->setEnabled(!m_backups.empty());
}

void BackupsDialog::say(const QString& words, bool good)
{
    m_outcome->setWords((good ? QStringLiteral("✔ ") : QStringLiteral("✖ ")) + words);
    m_outcome->setTone(good ? Tone::Good : Tone::Fault);
    m_outcome->show();
}

void BackupsDialog::backUpNow()
{
    if (PlanDocument* open = m_workspace.document())
        open->save();
    backUp(m_workspace.store().path());
    fill();
    say(tr("The backup is made and checked."), true);
}

void BackupsDialog::check()
{
    const QString damage = damageIn(m_workspace.store().path());
    if (damage.isEmpty()) {
        say(tr("The database is sound."), true);
        return;
    }
    fill();
    const std::optional<Backup> good = lastGoodBackup(m_workspace.store().path());
    const QString advice = good ? tr("The last good backup is selected: restore it. The damaged file is kept.")
                                : tr("There is no good backup. Export the plans and tables that still open.");
    say(tr("The database is damaged: %1. %2").arg(damage, advice), false);
    if (good)
        m_list->setCurrentItem(m_list->topLevelItem(
            static_cast<int>(std::ranges::find(m_backups, good->path, &Backup::path) - m_backups.begin())));
}

void BackupsDialog::restoreSelected()
{
    const Backup backup = m_backups.at(std::max(m_list->currentIndex().row(), 0));
    restore(backup.path, tr("Put the library and all plans back to how they were at %1?").arg(timeOf(backup)));
}

void BackupsDialog::restoreFromFile()
{
    if (const QString path = askOpenPath(this, tr("Swarf database (*.db *.bak)")); !path.isEmpty())
        restore(path, tr("Replace the library and all plans with those of “%1”?").arg(QDir::toNativeSeparators(path)));
}

void BackupsDialog::restore(const QString& path, const QString& question)
{
    if (!confirm(this, tr("%1\n\nThe present database is kept too.").arg(question), tr("Restore")))
        return;
    const bool sound = damageIn(m_workspace.store().path()).isEmpty();
    m_workspace.restore(path);
    fill();
    say(sound ? tr("Restored. The newest backup holds what was there before.")
              : tr("Restored. The damaged file is beside the database, with “damaged” in its name."),
        true);
}

} // namespace swarf
