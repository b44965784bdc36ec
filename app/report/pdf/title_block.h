#pragma once

#include "report/pdf/sheet.h"

namespace swarf::pdf {

/// The fields of ISO 7200. With only a title and a kind the block is one slim row.
struct TitleBlock {
    Text title;
    Text kind; ///< the type of document, as "Route sheet"
    Text owner;
    Text number;
    Text revision;
    Text date;
    Text author;
    Text approver;
    bool forSigning = false; ///< every box is printed, even an empty one
};

/// A title block, laid out once for all sheets.
class SetTitleBlock {
public:
    SetTitleBlock(const TitleBlock& block, const QRectF& frame, const Typesetter& typesetter);

    [[nodiscard]] double bottom() const { return m_bottom; }
    /// Each field that is too long for its box, in full.
    [[nodiscard]] const std::vector<Text>& overflow() const { return m_overflow; }
    /// `number` counts from 1.
    [[nodiscard]] Sheet filledIn(const Text& kind, int number, int count, const Typesetter& typesetter) const;

private:
    struct Entry;

    void addRow(const std::vector<Entry>& entries, const QRectF& frame, const Typesetter& typesetter);

    Sheet m_common;
    QRectF m_kindBox;
    QRectF m_sheetBox;
    double m_bottom = 0;
    std::vector<Text> m_overflow;
};

} // namespace swarf::pdf
