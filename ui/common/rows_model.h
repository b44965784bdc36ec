#pragma once

#include "catalog/field_spec.h"

#include <QAbstractTableModel>

#include <functional>

namespace swarf {

/// A list of records as a table. An editable one ends in a blank row, and typing there adds another.
class RowsModel final : public QAbstractTableModel {
public:
    RowsModel(bool editable, QObject* parent);

    /// Keeps the view's selection and open editor unless the columns change.
    void setRows(const std::vector<FieldSpec>& columns, const List& rows, UnitSystem units);
    /// Without the blank ones.
    [[nodiscard]] List rows() const;
    [[nodiscard]] const std::vector<FieldSpec>& columns() const { return m_columns; }

    /// Cells of text, from `corner` rightwards and down. A first row of headings is passed over.
    void paste(const QString& text, const QModelIndex& corner);
    /// Rows that this leaves blank are removed.
    void clearCells(const QModelIndexList& cells);
    void insertBlankRow(int row);
    /// Separated by tabs, for a spreadsheet. With no `cells`, the whole table under its headings.
    [[nodiscard]] QString copied(QModelIndexList cells) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

    std::function<void()> onEdited;

private:
    [[nodiscard]] const Value& valueAt(const QModelIndex& cell) const;
    void put(List& rows, int row, int column, const Value& value) const;
    void replaceRows(List rows);

    std::vector<FieldSpec> m_columns;
    List m_rows;
    UnitSystem m_units = UnitSystem::Metric;
    bool m_editable;
};

} // namespace swarf
