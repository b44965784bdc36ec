#include "store/starter_data.h"

#include "exchange/json.h"

#include <QCryptographicHash>
#include <QFile>

namespace swarf {
namespace {

/// Empty for a table that starts empty.
QByteArray starterBytes(const LibraryTable& table)
{
    QFile file(QStringLiteral(":/library/%1.json").arg(QLatin1String(table.name)));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

List starterRecords(const LibraryTable& table)
{
    const QByteArray bytes = starterBytes(table);
    return bytes.isEmpty() ? List() : parseJson(bytes.toStdString(), table.name).list();
}

const Library& starterLibrary()
{
    static const Library starter = [] {
        Library library;
        for (const LibraryTable& table : libraryTables()) {
            for (const Value& record : starterRecords(table))
                table.append(library, record.record());
        }
        return library;
    }();
    return starter;
}

QByteArray starterDigest()
{
    QCryptographicHash digest(QCryptographicHash::Sha1);
    for (const LibraryTable& table : libraryTables())
        digest.addData(starterBytes(table));
    return digest.result().toHex();
}

} // namespace swarf
