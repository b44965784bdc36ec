#pragma once

#include "common/field_editor.h"
#include "common/rows_view.h"

namespace swarf {

/// The editor of a table input: typed cell by cell, or pasted.
class TableField final : public RowsView, public FieldEditor {
public:
    explicit TableField(const InputSpec& input);

    QWidget* widget() override { return this; }
    void display(const Value& value, const FieldFallback& fallback, UnitSystem units) override;
    [[nodiscard]] bool isBeingTyped() const override;

private:
    std::vector<FieldSpec> m_columns;
};

} // namespace swarf
