#pragma once

#include "catalog/input_values.h"

#include <QWidget>

class QVBoxLayout;

namespace swarf {

class Fold;
class FormRow;
class Refusal;
class TextLabel;

/// A widget of the owner's, such as a picker, at the top of a form's section.
struct FormExtra {
    Text section;
    QWidget* widget = nullptr;
};

/// The fields of any declared inputs, over a record of the values that the user has given.
/// Each field's object name is its input's name. Put a long form in `scrolling()`.
class InputForm : public QWidget {
    Q_OBJECT

public:
    explicit InputForm(QWidget* parent = nullptr);
    explicit InputForm(const std::vector<InputSpec>& inputs, QWidget* parent = nullptr);

    /// Builds the form anew, with no values. The sections of `extras` come first; the form owns their widgets,
    /// which survive the next call only if they are passed again.
    void setInputs(const std::vector<InputSpec>& inputs, const std::vector<FormExtra>& extras = {});
    /// Cheap enough for every keystroke. The field being typed in is left alone, unless its value really has been
    /// changed from outside, as by undo.
    void setValues(const Record& values);
    /// Each is shown, with its origin, in a field that the user has left empty.
    void setSuggestions(const SuggestedValues& suggestions);
    void setHiddenInputs(const std::vector<std::string>& names);
    void setUnits(UnitSystem units);
    /// Whether sections are numbered, as they are at first.
    void setNumbered(bool numbered);
    /// Marks the input with the reason. False if the form shows no such input: then say it elsewhere.
    /// A value that is unreadable or out of its range is marked without this.
    bool setFault(const std::string& name, const Text& reason);
    void clearFault();
    /// `setValues`, `setSuggestions`, `setFault` and `setUnits` in one, which is quicker. `refusal` may be null.
    void display(const Record& values, const SuggestedValues& suggestions, const Refusal* refusal, UnitSystem units);
    /// Unfolds it if need be.
    void focusInput(const std::string& name);

    [[nodiscard]] const std::vector<InputSpec>& inputs() const { return m_inputs; }
    /// What the user has given.
    [[nodiscard]] const Record& values() const { return m_values; }
    /// What to calculate with: those values and the suggestions, less the inputs that do not apply.
    [[nodiscard]] Record effectiveValues() const;
    /// How many sections are shown with a heading; 0 if they are not numbered.
    [[nodiscard]] int headingCount() const { return m_headingCount; }
    /// Null if there is no such input.
    [[nodiscard]] QWidget* field(const std::string& name) const;

signals:
    /// At each keystroke. `value` is null for an emptied field, and text for a number that cannot be read.
    /// `values()` has already lost the input's "one of" rivals; `assignInput` does the same to a record of your own.
    void edited(const std::string& name, const swarf::Value& value);
    /// With an empty name when the focus leaves the fields.
    void focused(const std::string& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Section {
        Text heading;
        QWidget* box = nullptr;
        TextLabel* title = nullptr;
        std::vector<FormRow*> rows;
        std::vector<QWidget*> extras;
    };

    Section& sectionFor(const Text& heading, QVBoxLayout& layout);
    FormRow* makeRow(const InputSpec& input);
    [[nodiscard]] FormRow* rowNamed(const std::string& name) const;
    void takeEdit(const std::string& name, const Value& value);
    void refresh();
    void refreshHeadings();

    std::vector<InputSpec> m_inputs;
    Record m_values;
    Record m_lastSet;
    SuggestedValues m_suggestions;
    std::vector<std::string> m_hidden;
    std::string m_faultName;
    Text m_fault;
    UnitSystem m_units = UnitSystem::Metric;
    int m_headingCount = 0;
    bool m_numbered = true;
    bool m_reporting = false;

    QWidget* m_body = nullptr;
    Fold* m_more = nullptr;
    std::vector<Section> m_sections;
    std::vector<FormRow*> m_rows;
};

} // namespace swarf
