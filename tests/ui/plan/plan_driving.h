#pragma once

#include <QStringList>

class QWidget;

// Works the Plan tab as a user would.
namespace swarf::test {

/// `machine` is what is typed into the search.
void addOperationIn(QWidget& window, const QString& machine);

/// `kind` is a name of `stepKinds()`.
void addStepIn(QWidget& window, const QString& kind);

/// Clicks the row of the route that holds this text.
void selectRow(QWidget& window, const QString& text);

/// The route's rows, from the top.
[[nodiscard]] QStringList routeRows(const QWidget& window);

/// Types into a cell of the table, and presses Return.
void typeInCell(QWidget& window, int row, int column, const QString& text, const QString& table = "sheet");
[[nodiscard]] QString cellText(const QWidget& window, int row, int column, const QString& table = "sheet");

} // namespace swarf::test
