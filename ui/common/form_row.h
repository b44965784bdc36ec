#pragma once

#include "catalog/input_values.h"
#include "common/field_editor.h"

#include <QCoreApplication>
#include <QWidget>

class QGridLayout;
class QToolButton;

namespace swarf {

class TextLabel;

/// One input of an `InputForm`: its label, its editor, and under them a fault or where the value came from.
class FormRow final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FormRow)

public:
    struct State {
        Value value;
        const SuggestedValue* suggestion = nullptr;
        bool rivalGiven = false;
        Text fault;
        UnitSystem units = UnitSystem::Metric;
    };

    explicit FormRow(const InputSpec& input);

    void display(const State& state);
    /// Puts "or" before the label of an input that stands in for the one above.
    void setAlternative(bool alternative);
    [[nodiscard]] const InputSpec& input() const { return m_input; }
    [[nodiscard]] FieldEditor& editor() const { return *m_editor; }
    [[nodiscard]] bool isFaulty() const;

private:
    [[nodiscard]] FieldFallback fallbackFor(const State& state) const;
    [[nodiscard]] Text faultIn(const State& state) const;
    void showNote(const State& state);
    void showWayBack(const State& state);

    InputSpec m_input;
    FieldEditor* m_editor;
    QGridLayout* m_grid;
    TextLabel* m_label;
    TextLabel* m_note;
    QToolButton* m_back = nullptr;
    bool m_alternative = false;
};

} // namespace swarf
