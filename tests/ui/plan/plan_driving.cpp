#include "ui/plan/plan_driving.h"

#include "ui/support/driving.h"

#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableView>
#include <QTest>
#include <QTreeWidget>

namespace swarf::test {

void addOperationIn(QWidget& window, const QString& machine)
{
    pick(window, "add_operation", machine);
}

void addStepIn(QWidget& window, const QString& kind)
{
    QMenu* menu = find<QPushButton>(window, "add_step").menu();
    menu->popup({});
    menu->close();
    trigger(*menu, "add." + kind);
}

void selectRow(QWidget& window, const QString& text)
{
    auto& tree = find<QTreeWidget>(window, "route");
    const QList<QTreeWidgetItem*> rows = tree.findItems(text, Qt::MatchContains | Qt::MatchRecursive);
    if (rows.isEmpty())
        throwNotFound(text);
    tree.scrollToItem(rows.first());
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualItemRect(rows.first()).center());
    settle();
}

QStringList routeRows(const QWidget& window)
{
    QStringList rows;
    for (QTreeWidgetItemIterator row(&find<QTreeWidget>(window, "route")); *row != nullptr; ++row)
        rows.append((*row)->text(0));
    return rows;
}

void typeInCell(QWidget& window, int row, int column, const QString& text, const QString& table)
{
    auto& sheet = find<QTableView>(window, table);
    QTest::mouseClick(sheet.viewport(), Qt::LeftButton, {},
                      sheet.visualRect(sheet.model()->index(row, column)).center());
    QTest::keyClick(&sheet, Qt::Key_F2);
    auto& editor = find<QLineEdit>(sheet);
    QTest::keyClick(&editor, Qt::Key_Delete);
    QTest::keyClicks(&editor, text);
    QTest::keyClick(&editor, Qt::Key_Return);
    settle();
}

QString cellText(const QWidget& window, int row, int column, const QString& table)
{
    return find<QTableView>(window, table).model()->index(row, column).data().toString();
}

} // namespace swarf::test
