#pragma once

#include "base/presenter.h"
#include "exchange/readings/column_uses.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QPushButton;
class QTableWidget;

namespace swarf {

class TableSource;
class TextLabel;

/// Shows a table of measurements, with a guess at what each column holds and in which unit, for the user to correct.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    struct Purpose {
        QString title;
        Text invitation; ///< what the table should hold
        std::vector<ColumnRole> roles;
        const char* clock = "min";
        std::function<ColumnUses(const DataTable&)> guess;
        /// Called after each change. It keeps what it has read and says what that is, or throws `Refusal`.
        std::function<Text(const DataTable&, const ColumnUses&, std::vector<Text>& remarks)> convert;
    };

    ImportDialog(Purpose purpose, Presenter presenter, QWidget* parent);

    [[nodiscard]] TableSource& source() const { return *m_source; }
    /// A further setting, under the preview. Call `convert` when it changes.
    void addField(const QString& label, QWidget* field);
    void convert();

private:
    void showTable();
    void showCells(const DataTable& table);
    void addChoosers(int column);
    void showUse(int column);
    void setRole(int column, ColumnRole role);
    [[nodiscard]] QComboBox& chooser(int row, int column) const;

    Purpose m_purpose;
    Presenter m_presenter;
    ColumnUses m_uses;
    TableSource* m_source;
    QTableWidget* m_preview;
    QFormLayout* m_fields;
    TextLabel* m_outcome;
    QPushButton* m_import = nullptr;
};

} // namespace swarf
