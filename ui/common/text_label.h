#pragma once

#include "base/presenter.h"
#include "common/look.h"

#include <QLabel>

namespace swarf {

/// A label for a `Text` or for plain words. Subscripts are real; a user's words are never read as markup.
class TextLabel : public QLabel {
public:
    explicit TextLabel(const QString& words = {}, Tone tone = Tone::Normal, QWidget* parent = nullptr);

    void setWords(const QString& words);
    void setWords(const Text& text, const Presenter& presenter);
    void setMarked(const std::string& marked);
    void setTone(Tone tone);
    /// Wraps at the width that the layout gives, and never asks for more.
    TextLabel* wrapping();
    /// Wraps, on a faint panel of its tone: for an answer, a warning or a fault.
    TextLabel* banner();

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void applyTone();

    Tone m_tone;
    bool m_banner = false;
};

/// A bold title; `scale` is against the application's font.
[[nodiscard]] TextLabel* headingLabel(const QString& words, double scale = 1);

/// `words` as a tooltip that wraps and shows any markup as typed.
[[nodiscard]] QString plainToolTip(const QString& words);

} // namespace swarf
