#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace swarf {

/// Runs `action`. If that is refused or fails, says why in a message box and returns false.
bool attempt(QWidget* parent, const std::function<void()>& action);

/// A question in plain text; `verb` is on the button that agrees.
[[nodiscard]] bool confirm(QWidget* parent, const QString& question, const QString& verb);

// `filters` is as for QFileDialog. Both start in the folder last used, and give an empty path when cancelled.

/// A name typed without an extension gets that of the chosen filter.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& suggestedName, const QString& filters);
[[nodiscard]] QString askOpenPath(QWidget* parent, const QString& filters);

/// Asks where, then writes the bytes that `content` gives for the file's extension, such as "pdf".
bool saveAs(QWidget* parent, const QString& suggestedName, const QString& filters,
            const std::function<QByteArray(const QString& extension)>& content);

} // namespace swarf
