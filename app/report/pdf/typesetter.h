#pragma once

#include "diagram/layout/picture.h"
#include "report/pdf/table.h"

namespace swarf::pdf {

/// Marked text (see base/markup.h) in a type.
struct Words {
    std::string marked;
    Type type;

    [[nodiscard]] double lineHeight() const { return 1.32 * type.size; }
};

/// Measures text and breaks it into lines.
class Typesetter {
public:
    explicit Typesetter(const Presenter& presenter);

    /// In the document's language and units. Tabs and other control characters become spaces; line feeds stay.
    [[nodiscard]] Words words(const Paragraph& paragraph) const;
    [[nodiscard]] double width(const Words& line) const;
    [[nodiscard]] double widestWord(const Words& words) const;
    [[nodiscard]] double widestLine(const Words& words) const;
    /// Breaks at spaces, and inside a word only if it is wider than a line.
    [[nodiscard]] std::vector<Words> wrapped(const Words& words, double lineWidth) const;
    /// Drawings measure their labels with the same memory of widths.
    [[nodiscard]] const LayoutOptions& layoutOptions() const { return m_options; }

private:
    [[nodiscard]] double widthOf(std::string_view marked, Type type) const;
    [[nodiscard]] double widthOfLine(std::string_view line, Type type) const;
    [[nodiscard]] std::vector<std::string> piecesOf(const std::string& word, Type type, double lineWidth) const;
    void wrapLine(std::string_view text, Type type, double lineWidth, std::vector<Words>& lines) const;

    LayoutOptions m_options;
};

} // namespace swarf::pdf
