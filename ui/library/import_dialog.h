#pragma once

#include "exchange/library/library_import.h"

#include <QCoreApplication>
#include <QDialog>

#include <memory>

class QBoxLayout;
class QComboBox;
class QProgressBar;
class QTabWidget;
class QTableView;

namespace swarf {

class ImportColumns;
class Shell;
class TextLabel;

/// Shows what a file would add to the library and what would be skipped, and lets the guesses be corrected.
/// The file is read in another thread, and again after each correction. It changes nothing itself.
class LibraryImportDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(LibraryImportDialog)

public:
    LibraryImportDialog(Shell& shell, const QString& path, const LibraryTable& table, QWidget* parent);
    ~LibraryImportDialog() override;

    /// Once it has been accepted.
    [[nodiscard]] LibraryImport takeImport();

private:
    struct Job;

    QBoxLayout* makeChoices();
    QComboBox* addChoice(QBoxLayout& row, const char* name, const QString& label, const QStringList& entries);
    QTableView* addList(const char* name);
    void startReading();
    void stopReading();
    void showOutcome();
    void showLists(const FoundRecords& found);

    Shell& m_shell;
    QString m_path;
    const LibraryTable* m_table;
    ImportOptions m_options;
    std::unique_ptr<Job> m_job;
    TextLabel* m_summary;
    QProgressBar* m_progress;
    QComboBox* m_sheet = nullptr;
    QTabWidget* m_pages;
    ImportColumns* m_columns;
    QTableView* m_added;
    QTableView* m_skipped;
    QTableView* m_notes;
    QPushButton* m_import = nullptr;
};

} // namespace swarf
