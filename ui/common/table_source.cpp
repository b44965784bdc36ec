#include "common/table_source.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/text_label.h"
#include "exchange/files.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>
#include <QScopeGuard>
#include <QSpinBox>

namespace swarf {

TableSource::TableSource(QWidget* parent)
    : QWidget(parent), m_name(new TextLabel({}, Tone::Muted)), m_sheet(new QComboBox), m_separator(new QComboBox),
      m_decimal(new QComboBox), m_encoding(new QComboBox), m_header(new QSpinBox)
{
    auto* open = new QPushButton(tr("Open a file…"));
    open->setObjectName("open");
    connect(open, &QPushButton::clicked, this, [this] {
        const QString path =
            askOpenPath(this, tr("Tables (%1);;All files (*)").arg("*.csv *.tsv *.txt *.dat *.xlsx *.lvm"));
        if (!path.isEmpty())
            openFile(path);
    });
    auto* pasteButton = new QPushButton(tr("Paste"));
    pasteButton->setObjectName("paste");
    pasteButton->setShortcut(QKeySequence::Paste);
    connect(pasteButton, &QPushButton::clicked, this, &TableSource::paste);
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {open, pasteButton}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addWidget(m_name, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    m_options = makeOptions();
    m_options->setEnabled(false);
    layout->addWidget(m_options);
}

QWidget* TableSource::makeOptions()
{
    const QString guessed = tr("Guessed");
    for (QComboBox* box : {m_separator, m_decimal, m_encoding})
        box->addItem(guessed);
    for (const auto& [name, separator] :
         {std::pair(tr("Comma"), ','), {tr("Semicolon"), ';'}, {tr("Tab"), '\t'}, {tr("Space"), ' '}, {tr("Bar"), '|'}})
        m_separator->addItem(name, static_cast<int>(separator));
    m_decimal->addItem(tr("Point"), static_cast<int>(DecimalMark::Point));
    m_decimal->addItem(tr("Comma"), static_cast<int>(DecimalMark::Comma));
    for (const char* name :
         {"UTF-8", "UTF-16", "windows-1250", "windows-1251", "windows-1252", "IBM850", "Shift_JIS", "GBK", "EUC-KR"})
        m_encoding->addItem(name, name);
    m_header->setRange(-1, 9999);
    m_header->setValue(-1);
    m_header->setSpecialValueText(guessed);
    m_header->setKeyboardTracking(false);
    m_header->setToolTip(tr("0 if the columns have no names"));
    connect(m_header, &QSpinBox::valueChanged, this, &TableSource::read);
    for (QComboBox* box : {m_sheet, m_separator, m_decimal, m_encoding})
        connect(box, &QComboBox::currentIndexChanged, this, &TableSource::read);

    auto* panel = new QWidget;
    auto* grid = new QGridLayout(panel);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const std::tuple<QWidget*, const char*, QString> fields[] = {{m_header, "header", tr("Names in line")},
                                                                 {m_separator, "separator", tr("Separator")},
                                                                 {m_decimal, "decimal", tr("Decimal mark")},
                                                                 {m_encoding, "encoding", tr("Encoding")},
                                                                 {m_sheet, "sheet", tr("Sheet")}};
    int column = 0;
    for (const auto& [field, name, label] : fields) {
        field->setObjectName(name);
        field->setAccessibleName(label);
        grid->addWidget(new TextLabel(label), 0, column);
        grid->addWidget(field, 1, column);
        grid->setColumnStretch(column++, 1);
    }
    return panel;
}

void TableSource::openFile(const QString& path)
{
    start(path, {});
}

void TableSource::paste()
{
    start({}, QApplication::clipboard()->text().toUtf8());
}

QString TableSource::name() const
{
    return m_path.isEmpty() ? tr("From the clipboard") : QFileInfo(m_path).fileName();
}

TableOptions TableSource::options() const
{
    TableOptions chosen{m_sheet->currentText().toStdString(), m_encoding->currentData().toString().toStdString()};
    if (m_separator->currentIndex() > 0)
        chosen.separator = static_cast<char>(m_separator->currentData().toInt());
    if (m_decimal->currentIndex() > 0)
        chosen.decimalMark = static_cast<DecimalMark>(m_decimal->currentData().toInt());
    if (m_header->value() >= 0)
        chosen.headerLine = m_header->value();
    return chosen;
}

void TableSource::start(const QString& path, const QByteArray& pasted)
{
    m_path = path;
    m_pasted = pasted;
    m_name->setWords(name());
    m_options->setEnabled(true);
    for (QComboBox* box : {m_sheet, m_separator, m_decimal, m_encoding}) {
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(0);
        if (box == m_sheet)
            box->clear();
    }
    {
        const QSignalBlocker quiet(m_header);
        m_header->setValue(-1);
    }
    read();
}

void TableSource::read()
{
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restoreCursor = qScopeGuard(QApplication::restoreOverrideCursor);
    m_table.reset();
    m_fault = {};
    try {
        m_table = readTable(m_path.isEmpty() ? m_pasted : readFile(m_path), options());
    } catch (const Refusal& refusal) {
        m_fault = refusal.message();
    }
    if (m_table && m_sheet->count() == 0) {
        const QSignalBlocker quiet(m_sheet);
        for (const std::string& sheet : m_table->sheets)
            m_sheet->addItem(QString::fromStdString(sheet));
        m_sheet->setCurrentText(QString::fromStdString(m_table->sheet));
    }
    const bool workbook = m_sheet->count() > 0;
    m_sheet->setEnabled(workbook);
    for (QComboBox* box : {m_separator, m_decimal, m_encoding})
        box->setEnabled(!workbook);
    emit changed();
}

} // namespace swarf
