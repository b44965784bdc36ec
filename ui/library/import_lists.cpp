#include "library/import_lists.h"

#include "library/tool_words.h"
#include "report/wording.h"

#include <QAbstractTableModel>

namespace swarf {
namespace {

class TextRows final : public QAbstractTableModel {
public:
    using CellText = std::function<Text(std::size_t row, std::size_t column)>;

    TextRows(std::vector<Text> headings, std::size_t rows, CellText cell, Presenter presenter)
        : m_headings(std::move(headings)), m_rows(static_cast<int>(rows)), m_cell(std::move(cell)),
          m_presenter(std::move(presenter))
    {
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        const QString text = plainString(m_cell(index.row(), index.column()), m_presenter);
        return role == Qt::DisplayRole || text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
            return {};
        return plainString(m_headings.at(section), m_presenter);
    }

private:
    std::vector<Text> m_headings;
    int m_rows;
    CellText m_cell;
    Presenter m_presenter;
};

Text lineText(int line)
{
    return Text::verbatim(line > 0 ? std::to_string(line) : "");
}

} // namespace

QAbstractItemModel* foundRecordsModel(std::span<const FoundRecord> records, std::vector<InputSpec> fields,
                                      const Presenter& presenter)
{
    std::erase_if(fields, [&](const InputSpec& field) {
        const auto hasField = [&](const FoundRecord& found) { return found.record.has(field.name); };
        return field.name == "id" || field.name == "source" || std::ranges::none_of(records, hasField);
    });
    std::vector<Text> headings{msg("Line")};
    std::ranges::transform(fields, std::back_inserter(headings), &InputSpec::label);
    const auto cell = [records, fields](std::size_t row, std::size_t column) {
        if (column == 0)
            return lineText(records[row].line);
        const InputSpec& field = fields[column - 1];
        if (field.kind == FieldKind::Text && !field.isList)
            return toolWord(field.name, records[row].record[field.name].text());
        return records[row].record.has(field.name) ? field.shown(records[row].record[field.name]) : Text();
    };
    return new TextRows(headings, records.size(), cell, presenter);
}

QAbstractItemModel* remarksModel(std::span<const ImportRemark> remarks, const Presenter& presenter)
{
    const auto cell = [remarks](std::size_t row, std::size_t column) {
        return column == 0 ? lineText(remarks[row].line) : remarks[row].reason;
    };
    return new TextRows({msg("Line"), msg("Reason")}, remarks.size(), cell, presenter);
}

} // namespace swarf
