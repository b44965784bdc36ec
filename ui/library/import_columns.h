#pragma once

#include "base/presenter.h"
#include "catalog/field_spec.h"
#include "exchange/library/found_records.h"

#include <QCoreApplication>
#include <QTableWidget>

class QComboBox;

namespace swarf {

/// A row for each column of a spreadsheet, with a choice of the field that it fills and of its unit.
class ImportColumns final : public QTableWidget {
    Q_DECLARE_TR_FUNCTIONS(ImportColumns)

public:
    explicit ImportColumns(Presenter presenter);

    /// `corrections` are those that led to `uses`.
    void display(const std::vector<ColumnMapping>& uses, const std::vector<InputSpec>& fields,
                 std::vector<ColumnMapping> corrections);

    /// Is given all the corrections so far.
    std::function<void(std::vector<ColumnMapping>)> onCorrected;

private:
    QComboBox& choiceAt(int row, int column);
    void correct(int row, bool withUnit);

    Presenter m_presenter;
    std::vector<ColumnMapping> m_corrections;
};

} // namespace swarf
