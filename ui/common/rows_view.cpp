#include "common/rows_view.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

#include <numeric>

namespace swarf {
namespace {

constexpr int cellPadding = 14;
constexpr int headingFlags = Qt::AlignCenter | Qt::TextWordWrap;

/// Headings wrap, so that a column need be no wider than its longest word.
class WrappingHeader final : public QHeaderView {
public:
    explicit WrappingHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent)
    {
        setDefaultAlignment(Qt::Alignment(headingFlags));
        setSectionResizeMode(QHeaderView::Fixed);
    }

    [[nodiscard]] QSize headingSize(int section, int width) const
    {
        const QString heading = model()->headerData(section, Qt::Horizontal).toString();
        return fontMetrics().boundingRect(QRect(0, 0, width, 0), headingFlags, heading).size();
    }
};

} // namespace

RowsView::RowsView(bool editable, QWidget* parent)
    : QTableView(parent), m_model(new RowsModel(editable, this)), m_editable(editable)
{
    setHorizontalHeader(new WrappingHeader(this));
    setModel(m_model);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setAlternatingRowColors(!editable);
    setHorizontalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    verticalHeader()->setVisible(editable);
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    connect(m_model, &RowsModel::modelReset, this, &RowsView::fitColumns);
    connect(m_model, &RowsModel::rowsInserted, this, &RowsView::fitColumns);
    connect(m_model, &RowsModel::rowsRemoved, this, &RowsView::fitHeight);
}

void RowsView::setRows(const std::vector<FieldSpec>& columns, const List& rows, UnitSystem units)
{
    m_model->setRows(columns, rows, units);
}

void RowsView::setMostRows(int count)
{
    m_mostRows = count;
    fitHeight();
}

void RowsView::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy))
        QApplication::clipboard()->setText(m_model->copied(selectedIndexes()));
    else if (m_editable && event->matches(QKeySequence::Paste))
        paste();
    else if (m_editable && event->matches(QKeySequence::Delete))
        m_model->clearCells(selectedIndexes());
    else if (m_editable && event->key() == Qt::Key_Insert)
        m_model->insertBlankRow(currentIndex().row());
    else
        QTableView::keyPressEvent(event);
}

void RowsView::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu menu(this);
    menu.addAction(tr("Copy the table"), this, [this] { QApplication::clipboard()->setText(m_model->copied({})); });
    if (m_editable) {
        menu.addAction(tr("Paste"), this, &RowsView::paste);
        menu.addSeparator();
        menu.addAction(tr("Insert a row"), this, [this] { m_model->insertBlankRow(currentIndex().row()); });
        menu.addAction(tr("Remove the selected rows"), this, &RowsView::removeSelectedRows);
        menu.addAction(tr("Remove all rows"), this, [this] {
            selectAll();
            removeSelectedRows();
        });
    }
    menu.exec(event->globalPos());
}

void RowsView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
}

void RowsView::fitColumns()
{
    constexpr int rowsMeasured = 20;
    auto* header = static_cast<WrappingHeader*>(horizontalHeader());
    const int count = m_model->columnCount();
    std::vector<int> widths;
    for (int column = 0; column < count; ++column) {
        int width = header->headingSize(column, 1).width();
        for (int row = 0; row < std::min(m_model->rowCount(), rowsMeasured); ++row)
            width = std::max(width, fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString()));
        widths.push_back(std::min(width, 400) + cellPadding);
    }
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    int height = 0;
    for (int column = 0; column < count; ++column) {
        const int width = widths[column] + (spare + column) / count;
        setColumnWidth(column, width);
        height = std::max(height, header->headingSize(column, width - cellPadding).height());
    }
    header->setFixedHeight(height + 8);
    fitHeight();
}

void RowsView::fitHeight()
{
    const int rows = std::min(m_model->rowCount(), m_mostRows);
    const int bar = horizontalHeader()->length() > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
    setFixedHeight(horizontalHeader()->height() + rows * verticalHeader()->defaultSectionSize() + bar +
                   2 * frameWidth());
}

void RowsView::paste()
{
    m_model->paste(QApplication::clipboard()->text(), currentIndex());
}

void RowsView::removeSelectedRows()
{
    QModelIndexList cells;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        const QModelIndex last = m_model->index(range.bottom(), m_model->columnCount() - 1);
        cells += QItemSelection(m_model->index(range.top(), 0), last).indexes();
    }
    m_model->clearCells(cells);
}

} // namespace swarf
