#include "costing/read_only_table.h"

#include <QHeaderView>
#include <QScreen>
#include <QTableWidget>

namespace swarf {

QTableWidget* readOnlyTable(const char* objectName, const QString& accessibleName)
{
    auto* table = new QTableWidget;
    table->setObjectName(objectName);
    table->setAccessibleName(accessibleName);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    table->horizontalHeader()->setHighlightSections(false);
    return table;
}

QTableWidgetItem& setCell(QTableWidget& table, int row, int column, const QString& text)
{
    if (table.item(row, column) == nullptr)
        table.setItem(row, column, new QTableWidgetItem);
    table.item(row, column)->setText(text);
    return *table.item(row, column);
}

void fitColumn(QTableWidget& table, int column)
{
    table.resizeColumnToContents(column);
    const int unit = table.fontMetrics().height();
    table.setColumnWidth(column, std::max(table.columnWidth(column) + unit, 6 * unit));
}

QSize roomyDialogSize(const QWidget& dialog)
{
    const int unit = dialog.fontMetrics().height();
    const QWidget* parent = dialog.parentWidget();
    const QSize room = parent != nullptr ? parent->window()->size() : dialog.screen()->availableSize();
    return QSize(76 * unit, 42 * unit).boundedTo(0.95 * room);
}

} // namespace swarf
