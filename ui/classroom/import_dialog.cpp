#include "classroom/import_dialog.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "common/table_source.h"
#include "common/text_label.h"
#include "report/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace swarf {
namespace {

constexpr int roleRow = 0;
constexpr int unitRow = 1;
constexpr int firstDataRow = 2;
constexpr std::size_t rowsShown = 100;
constexpr std::size_t columnsShown = 256;

struct RoleLook {
    Text name;
    std::vector<std::string> units;
    bool repeats = false; ///< several columns may have it
};

RoleLook lookOf(ColumnRole role)
{
    const std::vector<std::string> forces{"N", "kN", "daN", "kgf", "lbf"};
    switch (role) {
    case ColumnRole::Time:
        return {msg("Time"), {"min", "s", "ms", "h"}};
    case ColumnRole::Wear:
        return {msg("Wear"), {"mm", "µm", "in", "thou"}, true};
    case ColumnRole::Series:
        return {msg("Series"), {}, true};
    case ColumnRole::Speed:
        return {msg("Speed"), {"m/min", "m/s", "ft/min"}};
    case ColumnRole::Channel:
        return {msg("Force"), forces, true};
    case ColumnRole::Feed:
        return {msg("Feed"), {"mm/rev", "in/rev"}};
    case ColumnRole::Depth:
        return {msg("Depth of cut"), {"mm", "in"}};
    case ColumnRole::CuttingForce:
        return {msg("Cutting force"), forces};
    default:
        return {notation("–"), {}, true};
    }
}

QString cellWords(std::string_view text)
{
    return QString::fromStdString(shortened(text, 24));
}

} // namespace

ImportDialog::ImportDialog(Purpose purpose, Presenter presenter, QWidget* parent)
    : QDialog(parent), m_purpose(std::move(purpose)), m_presenter(std::move(presenter)), m_source(new TableSource),
      m_preview(new QTableWidget), m_fields(new QFormLayout), m_outcome((new TextLabel)->banner())
{
    setWindowTitle(m_purpose.title);
    resize(58 * fontMetrics().height(), 36 * fontMetrics().height());
    m_preview->setObjectName("preview");
    m_preview->setAccessibleName(tr("The first rows of the table"));
    m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_preview->setSelectionMode(QAbstractItemView::NoSelection);
    m_preview->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_preview->setTabKeyNavigation(false);
    m_preview->setWordWrap(false);
    m_fields->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    m_outcome->setObjectName("outcome");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("accept");

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_source);
    layout->addWidget(m_preview, 1);
    layout->addLayout(m_fields);
    layout->addWidget(m_outcome);
    layout->addWidget(buttons);
    connect(m_source, &TableSource::changed, this, &ImportDialog::showTable);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    convert();
}

void ImportDialog::addField(const QString& label, QWidget* field)
{
    field->setAccessibleName(label);
    m_fields->addRow(label, field);
}

void ImportDialog::convert()
{
    const DataTable* table = m_source->table();
    Text fault = m_source->fault();
    std::vector<Text> lines{m_purpose.invitation};
    if (table != nullptr) {
        try {
            lines = table->remarks;
            const Text summary = m_purpose.convert(*table, m_uses, lines);
            lines.insert(lines.begin(), summary);
        } catch (const Refusal& refusal) {
            fault = refusal.message();
        }
    }
    m_import->setEnabled(table != nullptr && fault.empty());
    m_outcome->setWords(fault.empty() ? Text::list(lines, "\n") : fault, m_presenter);
    m_outcome->setTone(fault.empty() ? Tone::Accent : Tone::Fault);
}

void ImportDialog::showTable()
{
    m_preview->setRowCount(0);
    m_preview->setColumnCount(0);
    if (const DataTable* table = m_source->table()) {
        m_uses = m_purpose.guess(*table);
        showCells(*table);
        for (int column = 0; column < m_preview->columnCount(); ++column)
            addChoosers(column);
        m_preview->resizeColumnsToContents();
    }
    convert();
}

void ImportDialog::showCells(const DataTable& table)
{
    const std::size_t rows = std::min(table.rowCount(), rowsShown);
    const std::size_t columns = std::min(table.columns.size(), columnsShown);
    m_preview->setRowCount(firstDataRow + static_cast<int>(rows));
    m_preview->setColumnCount(static_cast<int>(columns));
    QStringList headings;
    for (std::size_t column = 0; column < columns; ++column) {
        const TableColumn& named = table.columns[column];
        headings.append(cellWords(named.name) + (named.unit.empty() ? QString() : " (" + cellWords(named.unit) + ")"));
    }
    QStringList lines{tr("Holds"), tr("Unit")};
    for (std::size_t row = 0; row < rows; ++row) {
        lines.append(QString::number(table.grid.lineOf(row)));
        const Cells cells = table.grid.cells(row);
        for (std::size_t column = 0; column < columns; ++column)
            m_preview->setItem(firstDataRow + static_cast<int>(row), static_cast<int>(column),
                               new QTableWidgetItem(cellWords(cellAt(cells, column))));
    }
    m_preview->setHorizontalHeaderLabels(headings);
    m_preview->setVerticalHeaderLabels(lines);
}

void ImportDialog::addChoosers(int column)
{
    const auto index = static_cast<std::size_t>(column);
    const QString name = QString::fromStdString(m_source->table()->columns[index].name);
    auto* roles = new QComboBox;
    roles->setObjectName("role." + name);
    roles->setAccessibleName(tr("What the column %1 holds").arg(name));
    roles->addItem(plainString(lookOf(ColumnRole::Unused).name, m_presenter), static_cast<int>(ColumnRole::Unused));
    for (const ColumnRole role : m_purpose.roles)
        roles->addItem(plainString(lookOf(role).name, m_presenter), static_cast<int>(role));
    auto* units = new QComboBox;
    units->setObjectName("unit." + name);
    units->setAccessibleName(tr("Unit of the column %1").arg(name));
    m_preview->setCellWidget(roleRow, column, roles);
    m_preview->setCellWidget(unitRow, column, units);
    showUse(column);
    connect(roles, &QComboBox::currentIndexChanged, this,
            [this, roles, column] { setRole(column, static_cast<ColumnRole>(roles->currentData().toInt())); });
    connect(units, &QComboBox::currentIndexChanged, this, [this, units, index] {
        m_uses[index] = {m_uses[index].role, units->currentData().toString().toStdString()};
        convert();
    });
}

void ImportDialog::showUse(int column)
{
    const ColumnUse& use = m_uses[static_cast<std::size_t>(column)];
    QComboBox& roles = chooser(roleRow, column);
    QComboBox& units = chooser(unitRow, column);
    const QSignalBlocker quietRoles(roles);
    const QSignalBlocker quietUnits(units);
    roles.setCurrentIndex(roles.findData(static_cast<int>(use.role)));
    units.clear();
    for (const std::string& unit : lookOf(use.role).units)
        units.addItem(QString::fromStdString(unit), QString::fromStdString(unit));
    if (use.role == ColumnRole::Time && std::ranges::count(m_purpose.roles, ColumnRole::Wear) > 0)
        units.addItem(tr("cycles"), cyclesUnit);
    const QString unit = QString::fromStdString(use.unit == "um" ? "µm" : use.unit);
    if (!unit.isEmpty() && units.findData(unit) < 0)
        units.addItem(unit, unit);
    units.setCurrentIndex(units.findData(unit));
    units.setEnabled(units.count() > 0);
    const bool used = use.role != ColumnRole::Unused;
    for (int row = firstDataRow; row < m_preview->rowCount(); ++row) {
        m_preview->item(row, column)->setForeground(toneColour(used ? Tone::Normal : Tone::Muted, *this));
        m_preview->item(row, column)->setBackground(used ? toneWash(Tone::Accent, *this) : QBrush());
    }
}

void ImportDialog::setRole(int column, ColumnRole role)
{
    for (const std::size_t rival : lookOf(role).repeats ? std::vector<std::size_t>() : columnsIn(m_uses, role)) {
        m_uses[rival] = {};
        if (rival < columnsShown)
            showUse(static_cast<int>(rival));
    }
    const auto index = static_cast<std::size_t>(column);
    m_uses[index] = useAs(*m_source->table(), index, role, m_purpose.clock);
    showUse(column);
    convert();
}

QComboBox& ImportDialog::chooser(int row, int column) const
{
    return *static_cast<QComboBox*>(m_preview->cellWidget(row, column));
}

} // namespace swarf
