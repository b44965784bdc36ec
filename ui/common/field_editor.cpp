#include "common/field_editor.h"

#include "common/quantity_field.h"
#include "common/table_field.h"
#include "report/wording.h"

#include <QCheckBox>
#include <QComboBox>

namespace swarf {
namespace {

class ChoiceField final : public QComboBox, public FieldEditor {
public:
    explicit ChoiceField(const InputSpec& input)
    {
        const Presenter presenter = presenterFor(UnitSystem::Metric);
        if (input.defaultValue.isNull())
            addItem(QStringLiteral("–"));
        for (const Choice& choice : input.choices)
            addItem(plainString(choice.label, presenter), QString::fromStdString(choice.name));
        setMaxVisibleItems(20);
        setFocusPolicy(Qt::StrongFocus);
        connect(this, &QComboBox::currentIndexChanged, this, [this] {
            onEdited(currentData().isValid() ? Value(currentData().toString().toStdString()) : Value());
        });
    }

    QWidget* widget() override { return this; }

    void display(const Value& value, const FieldFallback& fallback, UnitSystem /*units*/) override
    {
        const QSignalBlocker blocker(this);
        const Value& shown = value.isNull() ? fallback.value : value;
        setCurrentIndex(findData(shown.isNull() ? QVariant() : QString::fromStdString(shown.text())));
    }
};

class FlagField final : public QCheckBox, public FieldEditor {
public:
    FlagField()
    {
        connect(this, &QCheckBox::toggled, this, [this](bool on) { onEdited(on); });
    }

    QWidget* widget() override { return this; }

    void display(const Value& value, const FieldFallback& fallback, UnitSystem /*units*/) override
    {
        const QSignalBlocker blocker(this);
        setChecked((value.isNull() ? fallback.value : value).flag());
    }

protected:
    [[nodiscard]] bool hitButton(const QPoint& place) const override { return rect().contains(place); }
};

FieldEditor* editorFor(const InputSpec& input)
{
    if (input.kind == FieldKind::Table)
        return new TableField(input);
    if (input.kind == FieldKind::Choice && !input.isList)
        return new ChoiceField(input);
    if (input.kind == FieldKind::Flag && !input.isList)
        return new FlagField;
    return new QuantityField(input);
}

} // namespace

FieldEditor* makeFieldEditor(const InputSpec& input)
{
    FieldEditor* editor = editorFor(input);
    editor->widget()->setObjectName(QString::fromStdString(input.name));
    editor->widget()->setAccessibleName(plainString(input.label, presenterFor(UnitSystem::Metric)));
    return editor;
}

} // namespace swarf
