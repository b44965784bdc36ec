#include "library/import_dialog.h"

#include "base/refusal.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "exchange/library/import_fields.h"
#include "library/import_columns.h"
#include "library/import_lists.h"
#include "model/workspace.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QThread>

#include <atomic>

namespace swarf {
namespace {

constexpr int progressSteps = 100;

} // namespace

struct LibraryImportDialog::Job {
    std::unique_ptr<QThread> thread;
    std::atomic<bool> cancelled = false;
    LibraryImport import;
    Text fault;

    /// A connection to the database serves one thread only, so this opens its own.
    void run(const QString& database, const QString& path, const LibraryTable& table, const ImportOptions& options)
    {
        try {
            const std::vector<Record> held = Store(database).records(table);
            import = previewImport(path, table, held, options);
            fault = import.found.fault;
        } catch (const Refusal& refusal) {
            fault = refusal.message();
        } catch (const std::exception& failure) {
            fault = Text::verbatim(failure.what());
        }
    }
};

LibraryImportDialog::LibraryImportDialog(Shell& shell, const QString& path, const LibraryTable& table, QWidget* parent)
    : QDialog(parent), m_shell(shell), m_path(path), m_table(&table), m_summary((new TextLabel)->wrapping()),
      m_progress(new QProgressBar), m_pages(new QTabWidget), m_columns(new ImportColumns(shell.presenter())),
      m_added(addList("import_added")), m_skipped(addList("import_skipped")), m_notes(addList("import_notes"))
{
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    m_summary->setObjectName("import_summary");
    m_progress->setObjectName("import_progress");
    m_progress->setAccessibleName(tr("Reading the file"));
    m_pages->setObjectName("import_pages");
    m_pages->addTab(m_columns, tr("Columns"));
    m_columns->onCorrected = [this](std::vector<ColumnMapping> corrections) {
        m_options.columns = std::move(corrections);
        startReading();
    };

    auto* replace = new QCheckBox(tr("Replace records that have the same id"));
    replace->setObjectName("import_replace");
    connect(replace, &QCheckBox::toggled, this, [this](bool on) {
        m_options.replace = on;
        startReading();
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(replace);
    foot->addWidget(m_progress, 1);
    foot->addWidget(buttons, 1);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeChoices());
    layout->addWidget(m_summary);
    layout->addWidget(m_pages, 1);
    layout->addLayout(foot);
    resize(1040, 600);
    showLists({});
    startReading();
}

LibraryImportDialog::~LibraryImportDialog()
{
    stopReading();
}

LibraryImport LibraryImportDialog::takeImport()
{
    LibraryImport import = std::move(m_job->import);
    showLists({});
    return import;
}

QBoxLayout* LibraryImportDialog::makeChoices()
{
    auto* row = new QHBoxLayout;
    const auto onChoice = [this](QComboBox* choice, const std::function<void(int)>& take) {
        connect(choice, &QComboBox::currentIndexChanged, this, [this, take](int index) {
            take(index);
            startReading();
        });
    };
    QStringList titles;
    for (const LibraryTable& table : libraryTables())
        titles.append(plainString(table.title, m_shell.presenter()));
    QComboBox* table = addChoice(*row, "import_table", tr("&Into"), titles);
    table->setCurrentIndex(static_cast<int>(m_table - libraryTables().data()));
    onChoice(table, [this](int index) {
        m_table = &libraryTables().at(index);
        m_options.columns.clear();
    });
    onChoice(addChoice(*row, "import_unit", tr("&Unit"), {tr("as in the file"), "mm", tr("inch")}), [this](int index) {
        m_options.units = index == 0 ? std::nullopt : std::optional(static_cast<UnitSystem>(index - 1));
    });
    onChoice(addChoice(*row, "import_decimal", tr("&Decimal mark"), {tr("guessed"), tr("point"), tr("comma")}),
             [this](int index) {
                 m_options.table.decimalMark =
                     index == 0 ? std::nullopt : std::optional(static_cast<DecimalMark>(index));
             });
    const QStringList encodings{tr("guessed"), "windows-1250", "windows-1251", "windows-1252", "Shift_JIS", "GBK"};
    onChoice(addChoice(*row, "import_encoding", tr("&Encoding"), encodings), [this, encodings](int index) {
        m_options.table.encoding = index == 0 ? "" : encodings[index].toStdString();
    });
    m_sheet = addChoice(*row, "import_sheet", tr("&Sheet"), {tr("the first")});
    m_sheet->setEnabled(false);
    onChoice(m_sheet, [this](int index) {
        m_options.table.sheet = index == 0 ? "" : m_sheet->itemText(index).toStdString();
        m_options.columns.clear();
    });
    row->addStretch(1);
    return row;
}

QComboBox* LibraryImportDialog::addChoice(QBoxLayout& row, const char* name, const QString& label,
                                          const QStringList& entries)
{
    auto* choice = new QComboBox(this);
    choice->setObjectName(name);
    choice->setAccessibleName(QString(label).remove(u'&'));
    choice->addItems(entries);
    auto* caption = new QLabel(label);
    caption->setBuddy(choice);
    row.addWidget(caption);
    row.addWidget(choice);
    row.addSpacing(10);
    return choice;
}

QTableView* LibraryImportDialog::addList(const char* name)
{
    auto* list = new QTableView;
    list->setObjectName(name);
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    list->setTabKeyNavigation(false);
    list->setWordWrap(false);
    list->verticalHeader()->hide();
    list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    list->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    list->horizontalHeader()->setResizeContentsPrecision(100);
    list->horizontalHeader()->setStretchLastSection(true);
    m_pages->addTab(list, {});
    return list;
}

void LibraryImportDialog::startReading()
{
    stopReading();
    m_job = std::make_unique<Job>();
    Job* job = m_job.get();
    ImportOptions options = m_options;
    options.progress = [job, bar = m_progress](double share) {
        if (job->cancelled)
            throw std::runtime_error("cancelled");
        QMetaObject::invokeMethod(bar, [bar, share] { bar->setValue(static_cast<int>(share * progressSteps)); });
    };
    job->thread.reset(
        QThread::create([job, options, path = m_path, table = m_table, database = m_shell.workspace().store().path()] {
            job->run(database, path, *table, options);
        }));
    // With the thread as the receiver, a report that is still queued goes away with it.
    connect(job->thread.get(), &QThread::finished, job->thread.get(), [this] { showOutcome(); });
    m_import->setEnabled(false);
    m_progress->setValue(0);
    m_progress->show();
    m_summary->setWords(msg("Reading the file…"), m_shell.presenter());
    job->thread->start();
}

void LibraryImportDialog::stopReading()
{
    if (!m_job)
        return;
    m_job->cancelled = true;
    m_job->thread->wait();
    showLists({});
    m_job.reset();
}

void LibraryImportDialog::showOutcome()
{
    const FoundRecords& found = m_job->import.found;
    const Text counts = msg("%1. To be imported: %2. Skipped: %3. Notes: %4.", found.format, found.records.size(),
                            found.skipped.size(), found.notes.size());
    m_summary->setWords(m_job->fault.empty() ? counts : m_job->fault, m_shell.presenter());
    m_progress->hide();
    m_import->setEnabled(!found.records.empty());
    showLists(found);
    if (m_sheet->count() == 1 && found.sheets.size() > 1) {
        for (const std::string& name : found.sheets)
            m_sheet->addItem(QString::fromStdString(name));
        m_sheet->setEnabled(true);
    }
    // After a correction that was refused the columns stay, so that it can be taken back.
    if (!found.columns.empty() || m_options.columns.empty())
        m_columns->display(found.columns, mappableFields(*m_table), m_options.columns);
    m_pages->setTabVisible(m_pages->indexOf(m_columns), m_columns->rowCount() > 0);
    if (!found.fault.empty())
        m_pages->setCurrentWidget(m_columns);
    else if (found.records.empty() && !found.skipped.empty() && m_options.columns.empty())
        m_pages->setCurrentWidget(m_skipped);
}

void LibraryImportDialog::showLists(const FoundRecords& found)
{
    const auto show = [&](QTableView* list, const QString& title, QAbstractItemModel* model) {
        const std::unique_ptr<QAbstractItemModel> former(list->model());
        model->setParent(list);
        list->setModel(model);
        list->setAccessibleName(title);
        list->resizeColumnsToContents();
        for (int column = 0; column + 1 < model->columnCount(); ++column)
            list->setColumnWidth(column, std::min(list->columnWidth(column), 22 * fontMetrics().height()));
        m_pages->setTabText(m_pages->indexOf(list), QStringLiteral("%1 (%2)").arg(title).arg(model->rowCount()));
    };
    show(m_added, tr("To be imported"), foundRecordsModel(found.records, importFields(*m_table), m_shell.presenter()));
    show(m_skipped, tr("Skipped"), remarksModel(found.skipped, m_shell.presenter()));
    show(m_notes, tr("Notes"), remarksModel(found.notes, m_shell.presenter()));
}

} // namespace swarf
