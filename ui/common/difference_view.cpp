#include "common/difference_view.h"

#include "common/text_label.h"
#include "planning/plan_comparison.h"
#include "report/wording.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace swarf {
namespace {

/// A tree asks for a cell's size without saying how wide its column is.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeWidget& tree) : QStyledItemDelegate(&tree), m_tree(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyleOptionViewItem sized = option;
        const int indent = index.column() == 0 && index.parent().isValid() ? 2 * m_tree.indentation() : 0;
        const bool spanned = m_tree.isFirstColumnSpanned(index.row(), index.parent());
        sized.rect =
            QRect(0, 0, (spanned ? m_tree.viewport()->width() : m_tree.columnWidth(index.column())) - indent, 1);
        return QStyledItemDelegate::sizeHint(sized, index);
    }

private:
    QTreeWidget& m_tree;
};

} // namespace

void wrapCells(QTreeWidget& tree)
{
    tree.setWordWrap(true);
    tree.setUniformRowHeights(false);
    tree.setItemDelegate(new WrappingDelegate(tree));
    QObject::connect(tree.header(), &QHeaderView::sectionResized, &tree, &QTreeView::doItemsLayout,
                     Qt::QueuedConnection);
}

DifferenceView::DifferenceView()
{
    setObjectName("differences");
    setAccessibleName(tr("Differences"));
    wrapCells(*this);
    setSides(tr("Before"), tr("After"));
    header()->setSectionResizeMode(QHeaderView::Stretch);
}

void DifferenceView::setSides(const QString& before, const QString& after)
{
    setHeaderLabels({tr("What differs"), before, after});
}

void DifferenceView::display(const std::vector<PlanDifference>& differences, const Presenter& presenter)
{
    clear();
    QFont bold = font();
    bold.setBold(true);
    QTreeWidgetItem* place = nullptr;
    for (const PlanDifference& difference : differences) {
        if (const QString title = plainString(difference.place, presenter);
            place == nullptr || place->text(0) != title) {
            place = new QTreeWidgetItem(this, {title});
            place->setFont(0, bold);
            place->setFirstColumnSpanned(true);
        }
        auto* row = new QTreeWidgetItem(place);
        int column = 0;
        for (const Text& text : {difference.subject, difference.before, difference.after}) {
            row->setText(column, text.empty() ? QStringLiteral("—") : plainString(text, presenter));
            row->setToolTip(column, plainToolTip(row->text(column)));
            ++column;
        }
    }
    if (differences.empty())
        addTopLevelItem(new QTreeWidgetItem({tr("Nothing differs.")}));
    expandAll();
}

QTreeWidget* columnList(const char* name, const QString& accessibleName, const QStringList& columns, int wide)
{
    auto* list = new QTreeWidget;
    list->setObjectName(name);
    list->setAccessibleName(accessibleName);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setHeaderLabels(columns);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->header()->setSectionResizeMode(wide, QHeaderView::Stretch);
    list->header()->setResizeContentsPrecision(50);
    return list;
}

} // namespace swarf
