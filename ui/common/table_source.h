#pragma once

#include "exchange/table/data_table.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace swarf {

class TextLabel;

/// Gets a table from a file or the clipboard, and lets the user correct how it is read.
class TableSource : public QWidget {
    Q_OBJECT

public:
    explicit TableSource(QWidget* parent = nullptr);

    void openFile(const QString& path);
    void paste();

    /// Null before the first table, and while it is refused.
    [[nodiscard]] const DataTable* table() const { return m_table ? &*m_table : nullptr; }
    /// Why there is no table, if one was asked for.
    [[nodiscard]] const Text& fault() const { return m_fault; }
    /// The file's name, or a word for the clipboard.
    [[nodiscard]] QString name() const;

signals:
    void changed();

private:
    QWidget* makeOptions();
    [[nodiscard]] TableOptions options() const;
    void start(const QString& path, const QByteArray& pasted);
    void read();

    QString m_path; ///< a file is read again for each correction, so that a long one is not held twice
    QByteArray m_pasted;
    std::optional<DataTable> m_table;
    Text m_fault;
    TextLabel* m_name;
    QComboBox* m_sheet;
    QComboBox* m_separator;
    QComboBox* m_decimal;
    QComboBox* m_encoding;
    QSpinBox* m_header;
    QWidget* m_options = nullptr;
};

} // namespace swarf
