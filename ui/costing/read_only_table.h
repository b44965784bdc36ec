#pragma once

#include <QSize>
#include <QString>

class QTableWidget;
class QTableWidgetItem;
class QWidget;

namespace swarf {

[[nodiscard]] QTableWidget* readOnlyTable(const char* objectName, const QString& accessibleName);

/// Keeps the cell's item if it has one, so that it is safe while that item's change is being signalled.
QTableWidgetItem& setCell(QTableWidget& table, int row, int column, const QString& text);

/// Wide enough for its heading and cells, with some air.
void fitColumn(QTableWidget& table, int column);

/// For a dialog of tables and charts; never larger than the screen.
[[nodiscard]] QSize roomyDialogSize(const QWidget& dialog);

} // namespace swarf
