#include "milling/tick_list_window.h"

#include "common/dialogs.h"
#include "common/print_preview.h"
#include "common/text_label.h"
#include "report/wall_charts.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace swarf {

TickListWindow::TickListWindow(std::vector<CrankPosition> positions, const Text& setUp, const Presenter& presenter,
                               QWidget* parent)
    : QDialog(parent), m_positions(std::move(positions)), m_setUp(setUp), m_presenter(presenter),
      m_next(headingLabel({}, 1.6)->wrapping()), m_list(new QTreeWidget), m_tick(new QPushButton(tr("&Done, next"))),
      m_back(new QPushButton(tr("&Back")))
{
    setWindowTitle(tr("Tick list"));
    m_next->setObjectName("next");
    m_next->setMinimumHeight(3 * m_next->fontMetrics().lineSpacing());
    m_tick->setObjectName("tick");
    m_tick->setDefault(true);
    m_back->setObjectName("back");
    m_list->setAccessibleName(tr("Positions of the crank"));
    m_list->setHeaderLabels({tr("Division"), tr("Past hole 0"), tr("Stop at hole"), tr("Circle")});
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    for (const CrankPosition& position : m_positions) {
        auto* line = new QTreeWidgetItem(m_list, {QString::number(position.division), QString::number(position.passes),
                                                  QString::number(position.hole),
                                                  position.circle == 0 ? tr("any") : QString::number(position.circle)});
        line->setCheckState(0, Qt::Unchecked);
    }

    auto* printButton = new QPushButton(tr("&Print…"));
    printButton->setObjectName("print_list");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_tick, 1);
    buttons->addWidget(m_back);
    buttons->addWidget(printButton);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget((new TextLabel(plainString(setUp, presenter)))->wrapping());
    layout->addWidget(
        (new TextLabel(tr("Mark the starting hole as 0 and number the others from it."), Tone::Muted))->wrapping());
    layout->addWidget(m_next);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);
    resize(34 * fontMetrics().height(), 36 * fontMetrics().height());

    connect(m_tick, &QPushButton::clicked, this, [this] { setDone(m_done + 1); });
    connect(m_back, &QPushButton::clicked, this, [this] { setDone(m_done - 1); });
    connect(printButton, &QPushButton::clicked, this, &TickListWindow::print);
    connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* line) {
        setDone(m_list->indexOfTopLevelItem(line) + (line->checkState(0) == Qt::Checked ? 1 : 0));
    });
    setDone(0);
    m_tick->setFocus();
}

void TickListWindow::reject()
{
    const bool partDone = m_done > 0 && m_done < m_list->topLevelItemCount();
    if (!partDone ||
        confirm(this, tr("You have ticked as far as division %1. Close the list?").arg(m_done), tr("Close")))
        QDialog::reject();
}

void TickListWindow::setDone(int count)
{
    const int lines = m_list->topLevelItemCount();
    m_done = std::clamp(count, 0, lines);
    const QSignalBlocker blocker(m_list);
    for (int line = 0; line < lines; ++line)
        m_list->topLevelItem(line)->setCheckState(0, line < m_done ? Qt::Checked : Qt::Unchecked);
    m_list->setCurrentItem(m_list->topLevelItem(std::min(m_done, lines - 1)));
    m_list->scrollToItem(m_list->currentItem(), QAbstractItemView::PositionAtCenter);
    m_tick->setEnabled(m_done < lines);
    m_back->setEnabled(m_done > 0);
    m_next->setWords(instruction());
}

QString TickListWindow::instruction() const
{
    if (m_done == m_list->topLevelItemCount())
        return tr("All done: the work is back at its start.");
    const CrankPosition& next = m_positions[static_cast<std::size_t>(m_done)];
    const QString heading = tr("Division %1 of %2").arg(next.division).arg(m_positions.size()) + u'\n';
    if (next.circle == 0)
        return heading + plainString(CrankSetting{next.passes}.text(), m_presenter);
    if (next.passes == 0)
        return heading + tr("On to hole %1 of the %2 circle").arg(next.hole).arg(next.circle);
    if (next.hole == 0)
        return heading + tr("%1× to hole 0, and stop there").arg(next.passes);
    return heading +
           tr("%1× to hole 0, then hole %2 of the %3 circle").arg(next.passes).arg(next.hole).arg(next.circle);
}

void TickListWindow::print()
{
    const auto sheets = [this](pdf::Paper paper) { return tickListSheets(m_positions, m_setUp, m_presenter, paper); };
    PrintPreview(windowTitle(), sheets, this).exec();
}

} // namespace swarf
