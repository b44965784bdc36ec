#include "library/record_table_model.h"

#include "common/text_label.h"
#include "library/library.h"
#include "library/value_origin.h"
#include "report/wording.h"

#include <QFont>

namespace swarf {

RecordTableModel::RecordTableModel(const LibraryTable& table, const Library& library, QObject* parent)
    : QAbstractTableModel(parent), m_table(table), m_list(table, layoutOf(table.name).groupField, library)
{
    for (const std::string& column : layoutOf(table.name).columns)
        m_columns.push_back(findField(table.fields(), column));
}

void RecordTableModel::setFilter(const RecordList::Filter& filter, UnitSystem units)
{
    beginResetModel();
    m_filter = filter;
    m_presenter = presenterFor(units);
    m_rows = m_list.matching(m_filter);
    endResetModel();
}

void RecordTableModel::takeChanges(const RecordChanges& changes, const Library& library)
{
    beginResetModel();
    if (changes.empty()) {
        m_list = RecordList(m_table, layoutOf(m_table.name).groupField, library);
        m_list.sort(m_sortField, m_descending);
    } else {
        m_list.apply(changes);
    }
    m_rows = m_list.matching(m_filter);
    endResetModel();
}

void RecordTableModel::sort(int column, Qt::SortOrder order)
{
    m_sortField = column >= 0 && column < columnCount() ? m_columns[column]->name : std::string();
    m_descending = order == Qt::DescendingOrder;
    m_list.sort(m_sortField, m_descending);
    setFilter(m_filter, m_presenter.units);
}

const RecordList::Entry* RecordTableModel::entryAt(int row) const
{
    return row >= 0 && row < rowCount() ? m_rows[row] : nullptr;
}

int RecordTableModel::rowOf(const std::string& id) const
{
    for (int row = 0; row < rowCount() && !id.empty(); ++row) {
        if (m_rows[row]->record["id"].text() == id)
            return row;
    }
    return -1;
}

int RecordTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int RecordTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QString RecordTableModel::textAt(const RecordList::Entry& entry, const InputSpec& field) const
{
    if (field.name == "name")
        return QString::fromStdString(recordTitle(entry.record));
    const Text value = cellText(field, entry.record[field.name]);
    return plainString(withBasisSign(originOf(m_table.name, entry.record, field).basis, value), m_presenter);
}

QVariant RecordTableModel::data(const QModelIndex& index, int role) const
{
    const RecordList::Entry* entry = entryAt(index.row());
    if (entry == nullptr)
        return {};
    const InputSpec& field = *m_columns[index.column()];
    if (role == Qt::DisplayRole)
        return textAt(*entry, field);
    if (role == Qt::ToolTipRole) {
        const Text words =
            Text::list({verbatim(textAt(*entry, field)), originOf(m_table.name, entry->record, field).words}, " – ");
        return plainToolTip(plainString(words, m_presenter));
    }
    if (role != Qt::FontRole)
        return {};
    QFont font;
    font.setItalic(originOf(m_table.name, entry->record, field).basis == ValueBasis::Estimate);
    font.setBold(index.column() == 0 && entry->state != RecordState::Starter);
    return font;
}

QVariant RecordTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section >= columnCount())
        return {};
    return plainString(m_columns[section]->label, m_presenter);
}

} // namespace swarf
