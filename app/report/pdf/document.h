#pragma once

#include "report/pdf/page_setup.h"
#include "report/pdf/title_block.h"

#include <QByteArray>

class QPagedPaintDevice;

namespace swarf::pdf {

struct SetRow;

/// Sheets with a title block each, filled from top to bottom; what does not fit goes on to the next.
/// Sizes are in millimetres. Give a user's words as `Text::verbatim`, and they print as typed.
class Document {
public:
    Document(const TitleBlock& block, const Presenter& presenter, PageSetup setup = {});

    /// Unless this one is still empty. `kind` replaces the title block's from here on.
    void newSheet(const Text& kind = {});
    /// Goes to a new sheet if less than `height` is left on this one.
    void keepTogether(double height);
    /// Stays on one sheet with the start of what follows.
    void heading(const Text& text);
    void paragraph(const Text& text, Type type = bodyType);
    /// In a heavy frame, so that it is not missed in black and white.
    void banner(const Text& title, const std::vector<Text>& lines);
    /// One row of boxes, as on a form; see `field`.
    void fields(const std::vector<Cell>& cells);
    /// A row stays whole unless it is very tall.
    void table(const Table& table);
    /// Across the sheet. `roomLeft()` as the height fills the sheet.
    void drawing(const Drawing& drawing, double height, DrawingScale scale = DrawingScale::Fitted);
    /// Framed, `across` side by side, each under its caption.
    void drawings(const std::vector<std::pair<Text, Drawing>>& captioned, std::size_t across, double height);
    void space(double height);

    [[nodiscard]] double width() const { return m_frame.width(); }
    [[nodiscard]] double roomLeft() const { return m_frame.bottom() - m_top; }
    [[nodiscard]] const Presenter& presenter() const { return m_typesetter.layoutOptions().presenter; }
    [[nodiscard]] int sheetCount() const { return static_cast<int>(m_sheets.size()); }

    /// For a printer, a preview or a PDF writer. Sets the device's paper and heeds its page ranges.
    /// False if the device cannot be painted on.
    bool print(QPagedPaintDevice& device) const;
    [[nodiscard]] QByteArray pdf() const;
    /// Text outside the margins, and labels of drawings that collide, in words. Empty for a sound document.
    [[nodiscard]] std::vector<std::string> faults() const;

private:
    [[nodiscard]] double firstTop() const;
    void turnOver();
    void place(const SetRow& row);
    void flow(SetRow row, const SetRow* head, bool first);
    void flow(const Table& table);

    struct OpenHeading {
        std::size_t firstLine;
        double top;
    };

    PageSetup m_setup;
    Text m_title;
    Typesetter m_typesetter;
    QRectF m_frame;
    SetTitleBlock m_titleBlock;
    std::vector<Sheet> m_sheets;
    double m_top;
    std::optional<OpenHeading> m_openHeading; ///< while nothing stands under it
};

} // namespace swarf::pdf
