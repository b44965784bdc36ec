#pragma once

#include <QByteArray>
#include <QImage>
#include <QStringList>

// Reads a PDF with Poppler's tools, as someone else's program would. A tool that fails or is missing fails the test.

namespace swarf::test {

/// The text of each page, in the order in which it was painted, with one space for each run of white space.
[[nodiscard]] QStringList pdfPages(const QByteArray& pdf);
/// All pages as one text.
[[nodiscard]] std::string pdfText(const QByteArray& pdf);
/// `page` counts from 1.
[[nodiscard]] QImage pdfImage(const QByteArray& pdf, int page, int dotsPerInch);
/// What ZBar scans on a page that is printed in black and white, sorted.
[[nodiscard]] QStringList pdfBarcodes(const QByteArray& pdf, int page, int dotsPerInch);

} // namespace swarf::test
