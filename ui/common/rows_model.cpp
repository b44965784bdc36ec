#include "common/rows_model.h"

#include "catalog/result_text.h"
#include "common/field_text.h"
#include "report/wording.h"

#include <QFont>

#include <algorithm>

namespace swarf {
namespace {

/// Tabs separate cells if there are any; else semicolons; else ", "; else blanks; else commas.
QList<QStringList> cellsOf(const QString& text, bool oneColumn)
{
    QString separator = QStringLiteral("\t");
    for (const char* other : {";", ", ", " ", ","}) {
        if (!oneColumn && !text.contains(separator) && text.trimmed().contains(u'\n'))
            separator = QString::fromLatin1(other);
    }
    QList<QStringList> rows;
    for (const QString& line : text.split(u'\n')) {
        if (!line.trimmed().isEmpty())
            rows.append(line.split(separator, separator == u' ' ? Qt::SkipEmptyParts : Qt::KeepEmptyParts));
    }
    return rows;
}

bool isBlank(const Value& row)
{
    return row.record().empty();
}

bool sameColumn(const FieldSpec& one, const FieldSpec& other)
{
    return one.name == other.name && one.measure == other.measure;
}

/// A choice is centred, so that it does not run on from the number before it.
Qt::AlignmentFlag alignmentOf(const FieldSpec& column)
{
    if (column.kind == FieldKind::Choice)
        return Qt::AlignHCenter;
    return isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft;
}

} // namespace

RowsModel::RowsModel(bool editable, QObject* parent) : QAbstractTableModel(parent), m_editable(editable) {}

void RowsModel::setRows(const std::vector<FieldSpec>& columns, const List& rows, UnitSystem units)
{
    if (units == m_units && std::ranges::equal(columns, m_columns, sameColumn)) {
        if (rows != this->rows())
            replaceRows(rows);
        return;
    }
    beginResetModel();
    m_columns = columns;
    m_rows = rows;
    m_units = units;
    endResetModel();
}

List RowsModel::rows() const
{
    List filled = m_rows;
    std::erase_if(filled, isBlank);
    return filled;
}

void RowsModel::paste(const QString& text, const QModelIndex& corner)
{
    const int left = std::max(corner.column(), 0);
    QList<QStringList> lines = cellsOf(text, columnCount() - left == 1);
    const auto isHeading = [&](const QStringList& line) {
        int numeric = 0;
        int unreadable = 0;
        for (int at = 0; at < line.size() && left + at < columnCount(); ++at) {
            numeric += isNumeric(m_columns[left + at]) && !line[at].trimmed().isEmpty() ? 1 : 0;
            unreadable += readTyped(m_columns[left + at], line[at], m_units).fault.empty() ? 0 : 1;
        }
        return numeric > 0 && unreadable == numeric;
    };
    if (lines.size() > 1 && isHeading(lines.front()))
        lines.removeFirst();

    List rows = m_rows;
    int row = std::max(corner.row(), 0);
    for (const QStringList& line : lines) {
        for (int at = 0; at < line.size() && left + at < columnCount(); ++at)
            put(rows, row, left + at, readTyped(m_columns[left + at], line[at].trimmed(), m_units).value);
        ++row;
    }
    replaceRows(std::move(rows));
    onEdited();
}

void RowsModel::clearCells(const QModelIndexList& cells)
{
    List rows = m_rows;
    for (const QModelIndex& cell : cells)
        put(rows, cell.row(), cell.column(), {});
    std::erase_if(rows, isBlank);
    replaceRows(std::move(rows));
    onEdited();
}

void RowsModel::insertBlankRow(int row)
{
    List rows = m_rows;
    rows.insert(rows.begin() + std::clamp(row, 0, static_cast<int>(rows.size())), Record());
    replaceRows(std::move(rows));
}

QString RowsModel::copied(QModelIndexList cells) const
{
    QString text;
    if (cells.isEmpty()) {
        for (int column = 0; column < columnCount(); ++column) {
            text += headerData(column, Qt::Horizontal, Qt::AccessibleTextRole).toString();
            text += column + 1 < columnCount() ? u'\t' : u'\n';
            for (int row = 0; row < static_cast<int>(m_rows.size()); ++row)
                cells.append(index(row, column));
        }
    }
    std::sort(cells.begin(), cells.end());
    for (qsizetype at = 0; at < cells.size(); ++at) {
        text += data(cells[at], Qt::DisplayRole).toString();
        text += at + 1 < cells.size() && cells[at + 1].row() == cells[at].row() ? u'\t' : u'\n';
    }
    return text;
}

int RowsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size()) + (m_editable ? 1 : 0);
}

int RowsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant RowsModel::data(const QModelIndex& cell, int role) const
{
    const FieldSpec& column = m_columns[cell.column()];
    const Value& value = valueAt(cell);
    const bool ticked = m_editable && column.kind == FieldKind::Flag;
    if (role == Qt::CheckStateRole && ticked)
        return value.flag() ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | alignmentOf(column));
    if ((role != Qt::DisplayRole && role != Qt::EditRole) || ticked || value.isNull())
        return {};
    if (role == Qt::EditRole)
        return editText(column, value, m_units);
    if (!m_editable || column.kind == FieldKind::Choice)
        return plainString(column.shown(value, false), presenterFor(m_units));
    const QString text = editText(column, value, m_units);
    return value.isText() && !readTyped(column, text, m_units).fault.empty() ? QStringLiteral("⚠ ") + text : text;
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole && section < static_cast<int>(m_rows.size()) ? section + 1 : QVariant();
    if (section >= columnCount())
        return {};
    const FieldSpec& column = m_columns[section];
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
        return plainString(columnHeading(column, m_units), presenterFor(m_units));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignBottom | alignmentOf(column)) | Qt::TextWordWrap;
    if (role != Qt::DisplayRole)
        return {};
    // The joiner keeps "mm/rev" on one line.
    const QString unit = unitText(column, m_units).replace(u'/', QStringLiteral("/\u2060"));
    return plainString(column.label, presenterFor(m_units)) + (unit.isEmpty() ? unit : u'\n' + unit);
}

Qt::ItemFlags RowsModel::flags(const QModelIndex& cell) const
{
    const Qt::ItemFlags usual = QAbstractTableModel::flags(cell);
    if (!m_editable || !cell.isValid())
        return usual;
    return usual | (m_columns[cell.column()].kind == FieldKind::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool RowsModel::setData(const QModelIndex& cell, const QVariant& value, int role)
{
    // Opening and closing an editor must not store the rounded text.
    if (role == Qt::EditRole && value.toString() == data(cell, role).toString())
        return true;
    List rows = m_rows;
    put(rows, cell.row(), cell.column(),
        role == Qt::CheckStateRole ? Value(value.toInt() == Qt::Checked)
                                   : readTyped(m_columns[cell.column()], value.toString(), m_units).value);
    replaceRows(std::move(rows));
    onEdited();
    return true;
}

const Value& RowsModel::valueAt(const QModelIndex& cell) const
{
    static const Value none;
    return cell.row() < static_cast<int>(m_rows.size()) ? m_rows[cell.row()][m_columns[cell.column()].name] : none;
}

void RowsModel::put(List& rows, int row, int column, const Value& value) const
{
    if (row >= static_cast<int>(rows.size()))
        rows.resize(row + 1, Record());
    Record cells = rows[row].record();
    if (value.isNull())
        cells.erase(m_columns[column].name);
    else
        cells.set(m_columns[column].name, value);
    rows[row] = std::move(cells);
}

void RowsModel::replaceRows(List rows)
{
    const int before = rowCount();
    const int after = before + static_cast<int>(rows.size()) - static_cast<int>(m_rows.size());
    if (after > before)
        beginInsertRows({}, before, after - 1);
    else if (after < before)
        beginRemoveRows({}, after, before - 1);
    m_rows = std::move(rows);
    if (after > before)
        endInsertRows();
    else if (after < before)
        endRemoveRows();
    if (after > 0 && columnCount() > 0)
        emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
}

} // namespace swarf
