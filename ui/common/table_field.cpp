#include "common/table_field.h"

#include "report/wording.h"

#include <QComboBox>
#include <QLineEdit>
#include <QStyledItemDelegate>

namespace swarf {
namespace {

/// Commits at every keystroke, so that results follow typing in a cell too.
class CellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& cell) const override
    {
        auto* self = const_cast<CellDelegate*>(this);
        const FieldSpec& column = static_cast<const RowsModel*>(cell.model())->columns()[cell.column()];
        if (column.kind != FieldKind::Choice || column.isList) {
            auto* line = new QLineEdit(cell.data(Qt::EditRole).toString(), parent);
            line->setFrame(false);
            connect(line, &QLineEdit::textEdited, self, [self, line] { emit self->commitData(line); });
            return line;
        }
        auto* choices = new QComboBox(parent);
        choices->addItem(QStringLiteral("–"), QString());
        for (const Choice& choice : column.choices)
            choices->addItem(plainString(choice.label, presenterFor({})), QString::fromStdString(choice.name));
        choices->setCurrentIndex(std::max(0, choices->findData(cell.data(Qt::EditRole))));
        connect(choices, &QComboBox::currentIndexChanged, self, [self, choices] { emit self->commitData(choices); });
        return choices;
    }

    /// The editor keeps what is being typed.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*cell*/) const override {}

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& cell) const override
    {
        if (const auto* choices = qobject_cast<QComboBox*>(editor))
            model->setData(cell, choices->currentData());
        else if (const auto* line = qobject_cast<QLineEdit*>(editor); line->isModified())
            model->setData(cell, line->text());
    }
};

} // namespace

TableField::TableField(const InputSpec& input) : RowsView(true), m_columns(input.columns.begin(), input.columns.end())
{
    setItemDelegate(new CellDelegate(this));
    setMostRows(9);
    rowsModel().onEdited = [this] {
        const List rows = rowsModel().rows();
        onEdited(rows.empty() ? Value() : Value(rows));
    };
}

void TableField::display(const Value& value, const FieldFallback& fallback, UnitSystem units)
{
    setRows(m_columns, (value.isNull() && !isBeingTyped() ? fallback.value : value).list(), units);
}

bool TableField::isBeingTyped() const
{
    return state() == EditingState;
}

} // namespace swarf
