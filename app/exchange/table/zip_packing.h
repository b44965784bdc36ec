#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace swarf {

struct ZipEntry {
    QString name;
    QByteArray bytes;
};

[[nodiscard]] QByteArray zipBytes(const std::vector<ZipEntry>& entries);

} // namespace swarf
