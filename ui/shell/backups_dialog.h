#pragma once

#include "store/backups.h"

#include <QCoreApplication>
#include <QDialog>

class QTreeWidget;

namespace swarf {

class TextLabel;
class Workspace;

/// Lists the backups, makes one, checks the database, and restores.
class BackupsDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(BackupsDialog)

public:
    BackupsDialog(Workspace& workspace, QWidget* parent);

    /// Before the database is opened: if it is damaged or gone and there is a good backup, offers that.
    /// True if it was restored.
    static bool offerRecovery(const QString& database);

    /// Selects the last good backup if it finds damage.
    void check();

private:
    void fill();
    void backUpNow();
    void restoreSelected();
    void restoreFromFile();
    void restore(const QString& path, const QString& question);
    void say(const QString& words, bool good);

    Workspace& m_workspace;
    std::vector<Backup> m_backups;
    QTreeWidget* m_list;
    TextLabel* m_outcome;
    QPushButton* m_restore = nullptr;
};

} // namespace swarf
