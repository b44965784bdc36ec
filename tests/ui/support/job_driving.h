#pragma once

#include <QString>

class QWidget;

namespace swarf::test {

/// Clicks Add to plan, and agrees to the operation that is proposed.
void addToPlan(QWidget& page);

/// Clicks a button that opens a print preview, saves the PDF from there, and gives its bytes.
[[nodiscard]] QByteArray printedPdf(QWidget& page, const QString& button = "print");

} // namespace swarf::test
