#pragma once

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>

namespace swarf {

/// A zip file in memory. Refuses one that is damaged, or that unpacks to more than the limit for a file, whatever
/// sizes it claims.
class ZipArchive {
public:
    explicit ZipArchive(const QByteArray& bytes);
    ~ZipArchive();

    [[nodiscard]] static bool recognises(const QByteArray& bytes) { return bytes.startsWith("PK\x03\x04"); }

    /// Empty if there is no such entry.
    [[nodiscard]] std::optional<QByteArray> read(const QString& name);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace swarf
