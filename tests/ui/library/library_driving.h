#pragma once

#include "ui/support/driving.h"

#include <QTreeWidget>

namespace swarf::test {

/// Each row of a tree or list, its cells joined by " | ".
inline QStringList rowsOf(const QWidget& root, const char* name)
{
    QStringList rows;
    for (QTreeWidgetItemIterator row(&find<QTreeWidget>(root, name)); *row != nullptr; ++row) {
        QStringList cells;
        for (int column = 0; column < (*row)->columnCount(); ++column)
            cells.append((*row)->text(column));
        rows.append(cells.join(" | "));
    }
    return rows;
}

inline testing::AssertionResult hasRow(const QWidget& root, const char* name, const QString& text)
{
    const QString rows = rowsOf(root, name).join('\n');
    return rows.contains(text) ? testing::AssertionSuccess() : testing::AssertionFailure() << rows.toStdString();
}

} // namespace swarf::test
