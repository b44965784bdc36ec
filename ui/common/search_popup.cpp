#include "common/search_popup.h"

#include "common/look.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QScreen>
#include <QStyledItemDelegate>

#include <algorithm>

namespace swarf {
namespace {

constexpr int idRole = Qt::UserRole;
constexpr int detailRole = Qt::UserRole + 1;

/// Lower case, with one blank before and after each word. A point between digits stays, for "1.0503" and "6.8".
QString wordsOf(const QString& text)
{
    const QString folded = text.normalized(QString::NormalizationForm_KD).toLower();
    QString words(u' ');
    for (qsizetype at = 0; at < folded.size(); ++at) {
        const QChar each = folded[at];
        const bool point = (each == u'.' || each == u',') && words.back().isDigit() && at + 1 < folded.size() &&
                           folded[at + 1].isDigit();
        if (each.isLetterOrNumber() || point)
            words += point ? u'.' : each;
        else if (!each.isMark() && words.back() != u' ')
            words += u' ';
    }
    return words.back() == u' ' ? words : words + u' ';
}

/// A whole word counts most, then the start of one, then letters anywhere.
int scoreIn(const QString& words, const QString& word)
{
    if (words.contains(u' ' + word))
        return words.contains(u' ' + word + u' ') ? 4 : 3;
    // "threads" and "tapers" should find "thread" and "taper".
    if (word.size() > 3 && word.back() == u's' && words.contains(u' ' + word.chopped(1)))
        return 2;
    return word.size() > 2 && QString(words).remove(u' ').contains(word) ? 1 : 0;
}

class EntryDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& item) const override
    {
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, themeOf(*option.widget).tint(Ink::Blue, 0.16));
        const QRect room = option.rect.adjusted(8, 4, -8, -4);
        const auto draw = [&](int role, Tone tone, Qt::Alignment where) {
            painter->setPen(toneColour(tone, *option.widget));
            painter->drawText(room, static_cast<int>(where),
                              option.fontMetrics.elidedText(item.data(role).toString(), Qt::ElideRight, room.width()));
        };
        draw(Qt::DisplayRole, Tone::Normal, Qt::AlignTop);
        draw(detailRole, Tone::Muted, Qt::AlignBottom);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*item*/) const override
    {
        return {0, 2 * option.fontMetrics.height() + 9};
    }
};

} // namespace

std::vector<std::size_t> matchingEntries(const std::vector<SearchEntry>& entries, const QString& query)
{
    const QStringList wanted = wordsOf(query).split(u' ', Qt::SkipEmptyParts);
    // "EN 8" means the name "EN8" rather than any two words.
    const QString runTogether = u' ' + wanted.join(QString()) + u' ';
    std::vector<std::pair<int, std::size_t>> scored;
    qsizetype mostFound = std::min<qsizetype>(wanted.size(), 1);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const SearchEntry& entry = entries[index];
        const QString title = wanted.isEmpty() ? QString() : wordsOf(entry.title);
        const QString rest = wanted.isEmpty() ? QString() : wordsOf(entry.detail + u' ' + entry.keywords);
        qsizetype found = 0;
        int score = 0;
        for (const QString& word : wanted) {
            const int ofWord = std::max(3 * scoreIn(title, word), 2 * scoreIn(rest, word));
            found += ofWord > 0 ? 1 : 0;
            score += ofWord;
        }
        if (wanted.size() > 1 && (title + rest).contains(runTogether)) {
            found = wanted.size();
            score = std::numeric_limits<int>::max();
        }
        if (found > mostFound)
            scored.clear();
        mostFound = std::max(mostFound, found);
        if (found == mostFound)
            scored.emplace_back(-score, index);
    }
    std::ranges::sort(scored);
    std::vector<std::size_t> places;
    places.reserve(scored.size());
    for (const auto& [score, index] : scored)
        places.push_back(index);
    return places;
}

SearchPopup::SearchPopup(std::vector<SearchEntry> entries, const QString& prompt, QWidget* parent)
    : QDialog(parent, Qt::Popup), m_entries(std::move(entries)), m_query(new QLineEdit), m_list(new QListWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    m_query->setObjectName("search");
    m_query->setPlaceholderText(prompt);
    m_query->setAccessibleName(prompt);
    m_query->setTextMargins(5, 2, 5, 2);
    m_list->setObjectName("matches");
    m_list->setAccessibleName(tr("Matches"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setUniformItemSizes(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setItemDelegate(new EntryDelegate(m_list));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(m_query);
    layout->addWidget(m_list);
    connect(m_query, &QLineEdit::textChanged, this, &SearchPopup::filter);
    connect(m_list, &QListWidget::itemClicked, this, &SearchPopup::choose);
    filter();
}

void SearchPopup::showAt(QPoint corner, QSize size, const QString& currentId, const QString& query)
{
    const QRect room = parentWidget()->screen()->availableGeometry();
    size = size.boundedTo(room.size());
    setGeometry({{std::clamp(corner.x(), room.left(), room.right() + 1 - size.width()),
                  std::clamp(corner.y(), room.top(), room.bottom() + 1 - size.height())},
                 size});
    show();
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->data(idRole) == currentId)
            m_list->setCurrentRow(row);
    }
    m_query->setText(query);
    m_query->setFocus();
}

void SearchPopup::keyPressEvent(QKeyEvent* event)
{
    constexpr int page = 8;
    const std::pair<int, int> moves[] = {
        {Qt::Key_Up, -1}, {Qt::Key_Down, 1}, {Qt::Key_PageUp, -page}, {Qt::Key_PageDown, page}};
    for (const auto& [key, rows] : moves) {
        if (event->key() == key)
            m_list->setCurrentRow(std::clamp(m_list->currentRow() + rows, 0, m_list->count() - 1));
    }
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        choose();
    else if (event->key() == Qt::Key_Escape)
        reject();
}

void SearchPopup::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::Dark));
    painter.setBrush(palette().base());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void SearchPopup::filter()
{
    constexpr std::size_t mostShown = 300;
    const std::vector<std::size_t> places = matchingEntries(m_entries, m_query->text());
    m_list->clear();
    for (std::size_t row = 0; row < std::min(places.size(), mostShown); ++row) {
        const SearchEntry& entry = m_entries[places[row]];
        auto* item = new QListWidgetItem(entry.title, m_list);
        item->setData(idRole, entry.id);
        item->setData(detailRole, entry.detail);
    }
    m_list->setCurrentRow(0);
    if (places.empty() || places.size() > mostShown) {
        const QString remark =
            places.empty() ? tr("Nothing matches. Try another word.") : tr("Type more to see the rest.");
        (new QListWidgetItem(remark, m_list))->setFlags(Qt::NoItemFlags);
    }
}

void SearchPopup::choose()
{
    const QListWidgetItem* item = m_list->currentItem();
    if (item == nullptr || !item->data(idRole).isValid())
        return;
    const QString id = item->data(idRole).toString();
    accept();
    emit chosen(id);
}

} // namespace swarf
