#pragma once

#include "base/value.h"
#include "common/linking_fields.h"
#include "units/measure.h"

#include <QCoreApplication>
#include <QDialog>

namespace swarf {

class InputForm;
class TextLabel;
class Workspace;

/// Edits one record of a library table, such as "machines" or "dividing_heads". Accepted, it has been saved.
class RecordEditor final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(RecordEditor)

public:
    /// A `record` without an id is a new one.
    RecordEditor(Workspace& workspace, std::string table, const Record& record, UnitSystem units, QWidget* parent);

    [[nodiscard]] const std::string& savedId() const { return m_savedId; }

private:
    void save(bool asNew);
    [[nodiscard]] Record editedRecord(bool asNew) const;

    Workspace& m_workspace;
    std::string m_table;
    Record m_original;
    std::optional<Record> m_stored; ///< the library's version when the dialog opened
    UnitSystem m_units;
    LinkingFields m_linking;
    std::string m_savedId;
    InputForm* m_form;
    TextLabel* m_fault;
};

} // namespace swarf
