#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;

namespace swarf {

struct SearchEntry {
    QString id;
    QString title;
    QString detail;   ///< under the title
    QString keywords; ///< searched, but not shown
};

/// The places in `entries` of those that hold every word of `query`, best first. Case, accents and punctuation do
/// not count. If no entry holds every word, those that hold the most.
[[nodiscard]] std::vector<std::size_t> matchingEntries(const std::vector<SearchEntry>& entries, const QString& query);

/// A line to type in above a list that follows it. It deletes itself when it closes.
class SearchPopup : public QDialog {
    Q_OBJECT

public:
    SearchPopup(std::vector<SearchEntry> entries, const QString& prompt, QWidget* parent);

    /// With its top left corner at `corner` on the screen, or as near as fits.
    void showAt(QPoint corner, QSize size, const QString& currentId = {}, const QString& query = {});

signals:
    void chosen(const QString& id);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void filter();
    void choose();

    std::vector<SearchEntry> m_entries;
    QLineEdit* m_query;
    QListWidget* m_list;
};

} // namespace swarf
