#include "plan/sheet_view.h"

#include "base/refusal.h"
#include "common/field_text.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "plan/field_edits.h"
#include "plan/finding_marks.h"
#include "plan/sheet.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace swarf {

class SheetView::Model final : public QAbstractTableModel {
public:
    Model(PlanSession& session, QWidget& view) : QAbstractTableModel(&view), m_session(session), m_view(view) {}

    [[nodiscard]] const Sheet& sheet() const { return m_sheet; }

    void setSheet(Sheet sheet)
    {
        const bool sameShape = sheet.columns == m_sheet.columns &&
                               std::ranges::equal(sheet.rows, m_sheet.rows, {}, &SheetRow::item, &SheetRow::item);
        if (!sameShape)
            beginResetModel();
        m_sheet = std::move(sheet);
        m_marks.clear();
        for (const SheetRow& row : m_sheet.rows)
            m_marks.push_back(markOf(m_session, row.item));
        if (!sameShape) {
            endResetModel();
        } else if (!m_sheet.rows.empty()) {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
            emit headerDataChanged(Qt::Vertical, 0, rowCount({}) - 1);
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(m_sheet.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(m_sheet.columns.size());
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
        return index.isValid() && cellAt(index).field != nullptr ? usual | Qt::ItemIsEditable : usual;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const auto at = static_cast<std::size_t>(section);
        if (orientation == Qt::Vertical)
            return role == Qt::DisplayRole && at < m_sheet.rows.size() ? rowNumber(m_sheet.rows[at].item) : QVariant();
        if (at >= m_sheet.columns.size())
            return {};
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(m_sheet.columns[at]);
        if (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole)
            return m_sheet.columns[at].toolTip;
        return role == Qt::DisplayRole ? m_sheet.columns[at].heading : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const SheetCell& cell = cellAt(index);
        const FindingMark& mark = m_marks.at(index.row());
        const SheetColumn& column = m_sheet.columns.at(index.column());
        switch (role) {
        case Qt::DisplayRole:
            return index.column() == 0 ? mark.sign + cell.text.simplified() : cell.text;
        case Qt::EditRole:
            return cell.field != nullptr ? editText(*cell.field, cell.typed, m_session.shell().units()) : cell.text;
        case Qt::TextAlignmentRole:
            return alignmentOf(column);
        case Qt::ToolTipRole:
            return mark.toolTip.isEmpty() && column.isText ? plainToolTip(cell.text) : mark.toolTip;
        case Qt::BackgroundRole:
            return mark.sign.isEmpty() ? QVariant() : toneWash(mark.tone, m_view);
        case Qt::FontRole:
            return cell.suggested ? QFont(m_view.font().family(), m_view.font().pointSize(), -1, true) : QVariant();
        default:
            return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& text, int /*role*/) override
    {
        // Only looking into a cell must not store its rounding.
        if (text == data(index, Qt::EditRole) || cellAt(index).field == nullptr)
            return false;
        const SheetCell cell = cellAt(index);
        const RouteItem item = m_sheet.rows.at(index.row()).item;
        const TypedValue typed = readTyped(*cell.field, text.toString(), m_session.shell().units());
        try {
            store(item, cell, typed.value);
        } catch (const Refusal& fault) {
            m_session.shell().notify(m_session.words(fault.message()));
            return false;
        }
        if (typed.ambiguous)
            m_session.shell().notify(m_session.words(
                msg("“%1” was taken as %2.", text.toString().toStdString(), cell.field->shown(typed.value))));
        return true;
    }

private:
    [[nodiscard]] const SheetCell& cellAt(const QModelIndex& index) const
    {
        return m_sheet.rows.at(index.row()).cells.at(index.column());
    }

    [[nodiscard]] static QVariant alignmentOf(const SheetColumn& column)
    {
        return static_cast<int>(Qt::AlignVCenter | (column.isText ? Qt::AlignLeft : Qt::AlignRight));
    }

    [[nodiscard]] QVariant rowNumber(RouteItem item) const
    {
        if (item.kind == RouteItem::Kind::Step)
            return static_cast<int>(item.index) + 1;
        const std::vector<Operation>& operations = m_session.plan().operations;
        return item.operation < operations.size() ? operations[item.operation].number : QVariant();
    }

    void store(RouteItem item, const SheetCell& cell, const Value& value)
    {
        if (item.kind == RouteItem::Kind::Operation)
            setOperationField(m_session, item.operation, cell.field->name, value);
        else if (cell.isInput)
            setStepInput(m_session, item.place(), cell.field->name, value);
        else
            setStepField(m_session, item.place(), cell.field->name, value);
    }

    PlanSession& m_session;
    QWidget& m_view;
    Sheet m_sheet;
    std::vector<FindingMark> m_marks;
};

SheetView::SheetView(PlanSession& session) : m_session(session), m_model(new Model(session, *this))
{
    setObjectName("sheet");
    setAccessibleName(QCoreApplication::translate("SheetView", "Operation sheet"));
    setModel(m_model);
    setFrameShape(QFrame::NoFrame);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().height());
    horizontalHeader()->setHighlightSections(false);

    connect(&session, &PlanSession::changed, this, &SheetView::refresh);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& now) {
        // A row of the route opens by its number or its machine, so that the other cells can be typed into.
        if (!m_refreshing && now.isValid() && m_session.selection().kind != RouteItem::Kind::Part)
            m_session.select(m_model->sheet().rows.at(now.row()).item);
    });
    const auto open = [this](int row) { m_session.select(m_model->sheet().rows.at(row).item); };
    connect(verticalHeader(), &QHeaderView::sectionClicked, this, open);
    connect(this, &QTableView::activated, this, [open](const QModelIndex& index) {
        if (!index.flags().testFlag(Qt::ItemIsEditable))
            open(index.row());
    });
    refresh();
}

QSize SheetView::sizeHint() const
{
    constexpr int fewestRows = 3;
    constexpr int mostRows = 9;
    const int rows = std::clamp(m_model->rowCount({}), fewestRows, mostRows);
    return {QTableView::sizeHint().width(),
            horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() + 2};
}

void SheetView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void SheetView::refresh()
{
    const QScopedValueRollback refreshing(m_refreshing, true);
    const RouteItem selected = m_session.selection();
    const int rowsBefore = m_model->rowCount({});
    m_model->setSheet(selected.kind == RouteItem::Kind::Part ? routeSheet(m_session)
                                                             : stepSheet(m_session, selected.operation));
    if (selected.kind == RouteItem::Kind::Step)
        setCurrentIndex(m_model->index(static_cast<int>(selected.index), std::max(0, currentIndex().column())));
    else if (selected.kind != RouteItem::Kind::Part)
        selectionModel()->clear();
    fitColumns();
    if (rowsBefore != m_model->rowCount({}))
        updateGeometry();
}

/// Numbers get the width that they need, and the texts share the rest.
void SheetView::fitColumns()
{
    const Sheet& sheet = m_model->sheet();
    const QFontMetrics metrics = fontMetrics();
    const int padding = metrics.height() - 2;
    int left = viewport()->width();
    for (std::size_t column = 0; column < sheet.columns.size(); ++column) {
        if (sheet.columns[column].isText)
            continue;
        int width = metrics.size(0, sheet.columns[column].heading).width();
        for (const SheetRow& row : sheet.rows)
            width = std::max(width, metrics.horizontalAdvance(row.cells[column].text.left(12)));
        setColumnWidth(static_cast<int>(column), width + padding);
        left -= width + padding;
    }
    const auto texts = static_cast<int>(std::ranges::count(sheet.columns, true, &SheetColumn::isText));
    for (int column = 0; column < texts; ++column)
        setColumnWidth(column, std::max(left / texts, 7 * metrics.height()));
}

} // namespace swarf
