#pragma once

#include "common/rows_model.h"

#include <QCoreApplication>
#include <QTableView>

namespace swarf {

/// A list of records as a table that is as tall as its rows, up to a limit. It copies to a spreadsheet;
/// an editable one also pastes from one.
class RowsView : public QTableView {
    Q_DECLARE_TR_FUNCTIONS(RowsView)

public:
    explicit RowsView(bool editable, QWidget* parent = nullptr);

    void setRows(const std::vector<FieldSpec>& columns, const List& rows, UnitSystem units);
    /// Beyond this it scrolls.
    void setMostRows(int count);
    [[nodiscard]] RowsModel& rowsModel() const { return *m_model; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    void fitHeight();
    void paste();
    void removeSelectedRows();

    RowsModel* m_model;
    bool m_editable;
    int m_mostRows = 12;
};

} // namespace swarf
