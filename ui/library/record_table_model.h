#pragma once

#include "base/presenter.h"
#include "library/table_layouts.h"
#include "model/record_list.h"

#include <QAbstractTableModel>
#include <QCoreApplication>

namespace swarf {

/// The records of one table that pass a filter. Cells are put into words only when they are shown.
class RecordTableModel final : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(RecordTableModel)

public:
    RecordTableModel(const LibraryTable& table, const Library& library, QObject* parent);

    void setFilter(const RecordList::Filter& filter, UnitSystem units);
    /// Empty `changes` read the whole table again.
    void takeChanges(const RecordChanges& changes, const Library& library);

    [[nodiscard]] const RecordList& list() const { return m_list; }
    /// Null for a row that there is not.
    [[nodiscard]] const RecordList::Entry* entryAt(int row) const;
    /// −1 if it is not listed.
    [[nodiscard]] int rowOf(const std::string& id) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] QString textAt(const RecordList::Entry& entry, const InputSpec& field) const;

    const LibraryTable& m_table;
    std::vector<const InputSpec*> m_columns;
    RecordList m_list;
    RecordList::Filter m_filter;
    std::vector<const RecordList::Entry*> m_rows;
    Presenter m_presenter;
    std::string m_sortField;
    bool m_descending = false;
};

} // namespace swarf
