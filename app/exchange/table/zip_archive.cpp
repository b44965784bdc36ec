#include "exchange/table/zip_archive.h"

#include "base/refusal.h"
#include "exchange/files.h"

#include <QBuffer>
#include <quazip.h>
#include <quazipfile.h>

namespace swarf {
namespace {

[[noreturn]] void refuseDamaged()
{
    refuse("file", msg("The file is damaged, cut short or locked with a password. Save it again without one."));
}

[[noreturn]] void refuseTooLarge()
{
    refuse("file", msg("Unzipped, the file is larger than the limit of 256 MB."));
}

} // namespace

struct ZipArchive::Parts {
    QBuffer buffer;
    QuaZip zip{&buffer};
    qint64 room = largestFileBytes;
};

ZipArchive::ZipArchive(const QByteArray& bytes) : m_parts(std::make_unique<Parts>())
{
    m_parts->buffer.setData(bytes);
    QuaZip& zip = m_parts->zip;
    if (!zip.open(QuaZip::mdUnzip))
        refuseDamaged();
    quint64 room = largestFileBytes;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        QuaZipFileInfo64 entry;
        if (!zip.getCurrentFileInfo(&entry))
            refuseDamaged();
        if (entry.uncompressedSize > room)
            refuseTooLarge();
        room -= entry.uncompressedSize;
    }
}

ZipArchive::~ZipArchive() = default;

std::optional<QByteArray> ZipArchive::read(const QString& name)
{
    if (!m_parts->zip.setCurrentFile(name, QuaZip::csInsensitive))
        return std::nullopt;
    QuaZipFile file(&m_parts->zip);
    if (!file.open(QIODevice::ReadOnly))
        refuseDamaged();
    // Unpacking stops at the size that the entry claims; if that was a lie, its checksum fails on closing.
    m_parts->room -= file.usize();
    if (m_parts->room < 0)
        refuseTooLarge();
    const qint64 size = file.usize();
    QByteArray bytes = file.read(size);
    file.close();
    if (bytes.size() != size || file.getZipError() != UNZ_OK)
        refuseDamaged();
    return bytes;
}

} // namespace swarf
