#include "library/library_exchange.h"

#include "common/dialogs.h"
#include "common/shell.h"
#include "exchange/library/library_export.h"
#include "exchange/library/library_file.h"
#include "library/import_dialog.h"
#include "library/library_tab.h"
#include "model/workspace.h"
#include "report/wording.h"

#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QTimer>
#include <QUndoStack>

namespace swarf {
namespace {

QString words(const LibraryTab& tab, const Text& text)
{
    return plainString(text, tab.shell().presenter());
}

/// False if the user cancelled.
bool importFile(LibraryTab& tab, const QString& path)
{
    LibraryImportDialog dialog(tab.shell(), path, tableForFile(path, tab.table()), &tab);
    return dialog.exec() == QDialog::Accepted && attempt(&tab, [&] {
               LibraryImport import = dialog.takeImport();
               const std::string firstId = import.changes.front().id();
               const Text done = msg("%1: %2 imported, %3 skipped.", import.table->title, import.changes.size(),
                                     import.found.skipped.size());
               tab.shell().workspace().changeRecords(words(tab, msg("Import")), std::move(import.changes));
               tab.showRecord(import.table->name, firstId);
               tab.shell().notify(words(tab, done));
           });
}

void askAndImport(LibraryTab& tab)
{
    const QString path =
        askOpenPath(&tab, words(tab, msg("Tool libraries, material cards and spreadsheets")) +
                              " (*.csv *.tsv *.txt *.xlsx *.tools *.json *.fctl *.fctb *.tbl *.camotics *.FCMat);;" +
                              words(tab, msg("All files")) + " (*)");
    if (!path.isEmpty())
        importFile(tab, path);
}

void askAndExport(LibraryTab& tab)
{
    QStringList filters{words(tab, msg("Workbook (*.xlsx)")), words(tab, msg("Text table (*.csv)"))};
    if (exportFormats(tab.table()).contains(u"tbl"))
        filters << words(tab, msg("FreeCAD tool library (*.fctl)")) << words(tab, msg("LinuxCNC tool table (*.tbl)"));
    const QString path = askSavePath(&tab, words(tab, tab.table().title), filters.join(u";;"));
    if (path.isEmpty())
        return;
    attempt(&tab, [&] {
        const UnitSystem units = tab.shell().units();
        tab.shell().notify(
            words(tab, exportSummary(exportLibrary(tab.table(), tab.listedRecords(), path, units), units)));
    });
}

class FileDrops final : public QObject {
public:
    explicit FileDrops(LibraryTab& tab) : QObject(&tab), m_tab(tab) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop)
            return false;
        auto* drop = static_cast<QDropEvent*>(event);
        QStringList paths;
        for (const QUrl& url : drop->mimeData()->urls()) {
            if (url.isLocalFile())
                paths.append(url.toLocalFile());
        }
        if (paths.isEmpty())
            return false;
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        // The program that the files come from waits until this event is over.
        if (event->type() == QEvent::Drop)
            QTimer::singleShot(0, this, [this, paths] { importAll(paths); });
        return true;
    }

private:
    void importAll(const QStringList& paths)
    {
        for (const QString& path : paths) {
            if (!importFile(m_tab, path))
                return;
        }
    }

    LibraryTab& m_tab;
};

void addButton(LibraryTab& tab, const char* name, const Text& label, const Text& tip, void (*action)(LibraryTab&))
{
    auto* button = new QPushButton(words(tab, label));
    button->setObjectName(name);
    button->setToolTip(words(tab, tip));
    QObject::connect(button, &QPushButton::clicked, &tab, [&tab, action] { action(tab); });
    tab.addTool(button);
}

} // namespace

void addExchange(LibraryTab& tab)
{
    addButton(tab, "import_records", msg("Import…"),
              msg("From Fusion, FreeCAD, LinuxCNC, CAMotics or a spreadsheet. You can also drop a file here."),
              askAndImport);
    addButton(tab, "export_records", msg("Export…"), msg("The records that are listed now."), askAndExport);
    tab.setAcceptDrops(true);
    tab.installEventFilter(new FileDrops(tab));
}

} // namespace swarf
