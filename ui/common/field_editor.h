#pragma once

#include "catalog/field_spec.h"

#include <functional>

class QWidget;

namespace swarf {

/// What a field shows while the user has typed nothing in it.
struct FieldFallback {
    enum class Kind : std::uint8_t { None, Needed, Default, Estimate, Suggested };

    Kind kind = Kind::None;
    Value value;

    bool operator==(const FieldFallback&) const = default;
};

/// What a form needs of the widget that edits one input.
class FieldEditor {
public:
    virtual ~FieldEditor() = default;

    [[nodiscard]] virtual QWidget* widget() = 0;
    /// Never reports back through `onEdited`.
    virtual void display(const Value& value, const FieldFallback& fallback, UnitSystem units) = 0;
    /// True while the field has the focus and holds text that the user has typed.
    [[nodiscard]] virtual bool isBeingTyped() const { return false; }
    /// How ambiguous text was understood; empty otherwise.
    [[nodiscard]] virtual Text remark() const { return {}; }

    std::function<void(const Value&)> onEdited;
};

/// The widget that suits the input, named after it. The widget and the editor are one object.
[[nodiscard]] FieldEditor* makeFieldEditor(const InputSpec& input);

} // namespace swarf
