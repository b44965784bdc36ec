#include "support/pdf_reading.h"

#include "exchange/files.h"

#include <QProcess>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

QByteArray filtered(const QString& program, const QStringList& arguments, const QByteArray& input = {})
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool finished = process.waitForFinished(-1);
    EXPECT_TRUE(finished && process.exitCode() == 0)
        << qPrintable(program) << ": " << qPrintable(finished ? process.readAllStandardError() : process.errorString());
    return process.readAllStandardOutput();
}

/// As a portable bitmap or graymap.
QByteArray rendered(const QByteArray& pdf, int page, int dotsPerInch, const char* colours)
{
    const QString number = QString::number(page);
    return filtered("pdftoppm", {colours, "-r", QString::number(dotsPerInch), "-f", number, "-l", number, "-"}, pdf);
}

} // namespace

QStringList pdfPages(const QByteArray& pdf)
{
    QStringList pages = QString::fromUtf8(filtered("pdftotext", {"-raw", "-", "-"}, pdf)).split(u'\f');
    pages.removeLast();
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

std::string pdfText(const QByteArray& pdf)
{
    return pdfPages(pdf).join(u' ').toStdString();
}

QImage pdfImage(const QByteArray& pdf, int page, int dotsPerInch)
{
    return QImage::fromData(rendered(pdf, page, dotsPerInch, "-gray"));
}

QStringList pdfBarcodes(const QByteArray& pdf, int page, int dotsPerInch)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("page.pbm");
    writeFile(path, rendered(pdf, page, dotsPerInch, "-mono"));
    QStringList codes =
        QString::fromUtf8(filtered("zbarimg", {"--quiet", "--nodbus", "-Sdisable", "-Scode128.enable", path}))
            .split(u'\n', Qt::SkipEmptyParts);
    codes.sort();
    return codes;
}

} // namespace swarf::test
