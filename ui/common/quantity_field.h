#pragma once

#include "common/field_editor.h"
#include "common/field_text.h"

#include <QLineEdit>

namespace swarf {

/// A line for a number in any unit of its measure, with fractions and sums; also for a list or for text.
/// Its value changes only when the user types, so the rounding of what it shows is never stored.
class QuantityField : public QLineEdit, public FieldEditor {
    Q_OBJECT

public:
    explicit QuantityField(FieldSpec field, QWidget* parent = nullptr);
    explicit QuantityField(Measure measure, QWidget* parent = nullptr);

    /// In the measure's own unit. Null when empty; the text itself when that cannot be read.
    [[nodiscard]] const Value& value() const { return m_typed.value; }
    /// Why the text cannot be read; empty if it can.
    [[nodiscard]] const Text& fault() const { return m_typed.fault; }
    void setValue(const Value& value);
    void setUnits(UnitSystem units);

    QWidget* widget() override { return this; }
    void display(const Value& value, const FieldFallback& fallback, UnitSystem units) override;
    [[nodiscard]] bool isBeingTyped() const override;
    [[nodiscard]] Text remark() const override;

signals:
    void edited(const swarf::Value& value);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void readText();
    void showValue();
    void showSuffix();
    void showFallback();

    FieldSpec m_field;
    UnitSystem m_units = UnitSystem::Metric;
    TypedValue m_typed;
    FieldFallback m_fallback;
    QString m_suffix;
    bool m_typing = false;
};

} // namespace swarf
