#include "exchange/table/text_decoding.h"

#include "base/refusal.h"

#include <QStringDecoder>

#include <algorithm>

namespace swarf {
namespace {

/// Decoding a piece at a time keeps a long log from being held a second time as UTF-16.
constexpr qsizetype pieceBytes = 1 << 16;

QByteArrayView pieceAt(const QByteArray& bytes, qsizetype start)
{
    return QByteArrayView(bytes).sliced(start, std::min(pieceBytes, bytes.size() - start));
}

bool isUtf8(const QByteArray& bytes)
{
    QStringDecoder decoder(QStringConverter::Utf8);
    const auto accepts = [&](QByteArrayView piece) { return !QString(decoder(piece)).isNull() && !decoder.hasError(); };
    for (qsizetype start = 0; start < bytes.size(); start += pieceBytes) {
        if (!accepts(pieceAt(bytes, start)) && decoder.hasError())
            return false;
    }
    // A last byte that starts a letter is a fault only once something follows it.
    return accepts("\n");
}

QByteArray transcoded(const QByteArray& bytes, QStringDecoder decoder)
{
    QStringEncoder encoder(QStringConverter::Utf8);
    QByteArray text;
    text.reserve(bytes.size() + pieceBytes);
    for (qsizetype start = 0; start < bytes.size(); start += pieceBytes) {
        const QString piece = decoder(pieceAt(bytes, start));
        text.append(QByteArray(encoder(piece)));
    }
    return text;
}

std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray& bytes)
{
    if (const auto encoding = QStringConverter::encodingForData(bytes))
        return encoding;
    if (bytes.size() < 4 || (bytes[0] == '\0') == (bytes[1] == '\0') || (bytes[0] == '\0') != (bytes[2] == '\0'))
        return std::nullopt;
    return bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

QByteArray asUtf8(const QByteArray& bytes, const std::string& encoding, std::vector<Text>& remarks)
{
    if (!encoding.empty()) {
        QStringDecoder named(encoding.c_str());
        if (!named.isValid())
            refuse("encoding", msg("“%1” is not a known encoding. Try UTF-8 or windows-1252.", encoding));
        return transcoded(bytes, std::move(named));
    }
    if (const auto marked = markedEncoding(bytes); marked && marked != QStringConverter::Utf8)
        return transcoded(bytes, QStringDecoder(*marked));
    if (isUtf8(bytes))
        return bytes;
    remarks.push_back(msg("The file is not UTF-8, so it was read in the Western encoding, Windows-1252. If its names "
                          "look wrong, choose another encoding."));
    QStringDecoder western("windows-1252");
    return transcoded(bytes, western.isValid() ? std::move(western) : QStringDecoder(QStringConverter::Latin1));
}

bool looksBinary(const QByteArray& text)
{
    const QByteArray start = text.left(4096);
    const auto control = [](char byte) { return byte > '\0' && byte < ' ' && (byte < '\t' || byte > '\r'); };
    return start.startsWith("%PDF") || std::ranges::count_if(start, control) > 2 + start.size() / 25 ||
           start.count('\0') > 2 + start.size() / 3;
}

} // namespace

QByteArray decodedText(const QByteArray& bytes, const std::string& encoding, std::vector<Text>& remarks)
{
    QByteArray text = asUtf8(bytes, encoding, remarks);
    if (looksBinary(text))
        refuse("file", msg("The file is not a table. Export the data as text, CSV or XLSX."));
    return text;
}

} // namespace swarf
