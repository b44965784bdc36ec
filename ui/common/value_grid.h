#pragma once

#include "common/look.h"

#include <QWidget>

#include <functional>

namespace swarf {

/// Labelled values in as many columns as fit. It paints them itself: a label for each would take too long to lay out
/// again at every keystroke.
class ValueGrid final : public QWidget {
public:
    struct Entry {
        std::string name;
        std::string label; ///< marked; see base/markup.h
        std::string value; ///< marked
        Tone tone = Tone::Normal;

        bool operator==(const Entry&) const = default;
    };

    /// A tile has its value in large type under its label; a line has it beside.
    enum class Look : std::uint8_t { Tiles, Lines };

    explicit ValueGrid(Look look, QWidget* parent = nullptr);

    /// Hides the grid if there are none.
    void setEntries(std::vector<Entry> entries);
    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] QRect placeOf(std::size_t entry) const;

    [[nodiscard]] int heightForWidth(int width) const override;

    /// At a click of either button on an entry.
    std::function<void(const Entry& entry, QPoint onScreen)> onPicked;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Widths {
        int label = 0;
        int value = 0;
    };

    [[nodiscard]] QFont valueFont() const;
    [[nodiscard]] int neededWidth(std::size_t entry) const;
    [[nodiscard]] int columnWidth(int width) const;
    [[nodiscard]] std::vector<QRect> places(int width) const;
    void paintEntry(QPainter& painter, std::size_t entry, const QRect& place) const;
    void measure();

    Look m_look;
    std::vector<Entry> m_entries;
    std::vector<Widths> m_widths;
};

} // namespace swarf
