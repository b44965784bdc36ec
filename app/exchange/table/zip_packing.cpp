#include "exchange/table/zip_packing.h"

#include <QBuffer>
#include <quazipfile.h>

#include <stdexcept>

namespace swarf {

QByteArray zipBytes(const std::vector<ZipEntry>& entries)
{
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool packed = zip.open(QuaZip::mdCreate);
    for (const ZipEntry& entry : entries) {
        QuaZipFile file(&zip);
        packed = packed && file.open(QIODevice::WriteOnly, QuaZipNewInfo(entry.name)) &&
                 file.write(entry.bytes) == entry.bytes.size();
    }
    zip.close();
    if (!packed || zip.getZipError() != ZIP_OK)
        throw std::runtime_error("The zip archive could not be packed.");
    return buffer.data();
}

} // namespace swarf
