#include "job/job_tab.h"

#include "common/look.h"
#include "job/job_page.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QStackedWidget>
#include <QStyledItemDelegate>

namespace swarf {
namespace {

constexpr int jobRole = Qt::UserRole;

/// Titles wrap rather than being cut short; an item without a job is a group's heading.
class JobDelegate final : public QStyledItemDelegate {
public:
    explicit JobDelegate(QListWidget* list) : QStyledItemDelegate(list), m_list(*list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& item) const override
    {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool focused = selected && m_list.hasFocus();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (selected || (!isHeading(item) && option.state.testFlag(QStyle::State_MouseOver))) {
            painter->setPen(focused ? QPen(toneColour(Tone::Accent, m_list)) : QPen(Qt::NoPen));
            painter->setBrush(themeOf(m_list).tint(selected ? Ink::Blue : Ink::Normal, selected ? 0.15 : 0.05));
            painter->drawRoundedRect(QRectF(option.rect).adjusted(6.5, 0.5, -6.5, -0.5), 4, 4);
        }
        const Tone tone = selected ? Tone::Accent : Tone::Normal;
        painter->setPen(toneColour(isHeading(item) ? Tone::Muted : tone, m_list));
        painter->setFont(fontFor(item));
        painter->drawText(option.rect - marginsOf(item), Qt::TextWordWrap, item.data().toString());
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& item) const override
    {
        const QRect room = QRect(0, 0, m_list.viewport()->width(), 1000) - marginsOf(item);
        const QRect text = QFontMetrics(fontFor(item)).boundingRect(room, Qt::TextWordWrap, item.data().toString());
        return {m_list.viewport()->width(), (text + marginsOf(item)).height()};
    }

private:
    static bool isHeading(const QModelIndex& item) { return !item.data(jobRole).isValid(); }
    static QMargins marginsOf(const QModelIndex& item)
    {
        return {14, isHeading(item) ? 13 : 5, 10, isHeading(item) ? 3 : 5};
    }

    [[nodiscard]] QFont fontFor(const QModelIndex& item) const
    {
        QFont font = m_list.font();
        if (isHeading(item)) {
            font.setBold(true);
            font.setPointSizeF(0.88 * font.pointSizeF());
        }
        return font;
    }

    QListWidget& m_list;
};

} // namespace

JobTab::JobTab(Shell& shell, const std::vector<JobSpec>& jobs, QWidget* parent)
    : QWidget(parent), m_shell(shell), m_list(new QListWidget), m_stack(new QStackedWidget)
{
    m_list->setObjectName("jobs");
    m_list->setAccessibleName(tr("Jobs"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setItemDelegate(new JobDelegate(m_list));
    m_list->setResizeMode(QListView::Adjust);
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setFixedWidth(14 * fontMetrics().height());
    m_list->viewport()->setAttribute(Qt::WA_Hover);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_list);
    layout->addWidget(hairline(Qt::Vertical));
    layout->addWidget(m_stack, 1);

    for (const JobSpec& job : jobs)
        addJob(job);
    connect(m_list, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(jobRole).isValid())
            showJob(item->data(jobRole).toUInt());
    });
}

void JobTab::addJob(const JobSpec& job)
{
    const Presenter presenter = m_shell.presenter();
    const QString group = plainString(job.group, presenter);
    if (!group.isEmpty() && (m_jobs.empty() || plainString(m_jobs.back().group, presenter) != group))
        (new QListWidgetItem(group, m_list))->setFlags(Qt::NoItemFlags);
    m_jobs.push_back(completed(job));
    m_pages.push_back(nullptr);
    auto* item = new QListWidgetItem(plainString(m_jobs.back().title, presenter), m_list);
    item->setData(jobRole, static_cast<uint>(m_jobs.size() - 1));
}

JobView* JobTab::openJob(const std::string& id)
{
    for (int row = 0; row < m_list->count(); ++row) {
        const QVariant index = m_list->item(row)->data(jobRole);
        if (index.isValid() && m_jobs[index.toUInt()].id == id) {
            m_list->setCurrentRow(row);
            return currentPage();
        }
    }
    return nullptr;
}

JobView* JobTab::currentPage() const
{
    return static_cast<JobView*>(m_stack->currentWidget());
}

void JobTab::showEvent(QShowEvent* /*event*/)
{
    if (currentPage() == nullptr && !m_jobs.empty())
        openJob(m_jobs.front().id);
}

void JobTab::showJob(std::size_t index)
{
    const JobSpec& job = m_jobs[index];
    m_shell.setUndoStack(nullptr);
    if (m_pages[index] == nullptr) {
        m_pages[index] = job.makePage ? job.makePage(m_shell, job) : new JobPage(m_shell, job);
        m_stack->addWidget(m_pages[index]);
    }
    m_stack->setCurrentWidget(m_pages[index]);
    emit pageShown(m_pages[index]);
}

} // namespace swarf
