#include "exchange/files.h"

#include "base/refusal.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace swarf {

QByteArray readFile(const QString& path)
{
    const std::string name = path.toStdString();
    if (QFileInfo(path).isDir())
        refuse("file", msg("“%1” is a folder, not a file.", name));
    QFile file(path);
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        refuse("file", msg("“%1” cannot be opened: %2.", name, file.errorString().toStdString()));

    // A pipe or a device has no size to ask for, so it is read in pieces up to the limit.
    constexpr qint64 piece = 1 << 20;
    QByteArray bytes;
    while (file.size() <= largestFileBytes && bytes.size() <= largestFileBytes) {
        const QByteArray more = file.read(std::max(piece, file.size() - bytes.size()));
        if (file.error() != QFileDevice::NoError)
            refuse("file", msg("“%1” cannot be read: %2.", name, file.errorString().toStdString()));
        if (more.isEmpty())
            return bytes;
        bytes += more;
    }
    refuse("file", msg("“%1” is larger than the limit of 256 MB.", name));
}

std::string unicodeText(const QByteArray& bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        encoding = bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decode(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    const QString text = decode(bytes);
    if (decode.hasError())
        refuse("file", msg("The file is not Unicode text. If it is text in another encoding, save it as UTF-8."));
    return text.toStdString();
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        refuse("output", msg("“%1” cannot be written: %2.", path.toStdString(), file.errorString().toStdString()));
}

} // namespace swarf
